package org.ullage.process;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ullage.files.output.report.StudyReport;
import org.ullage.planner.Progress;
import org.ullage.simulation.Study;
import org.ullage.simulation.StudyResult;
import org.ullage.simulation.StudyRun;

/** The process {@code study}. Each variant with each seed is a run of its own. */
final class StudyProcedure implements Procedure {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int WEEK = 7;

  /** What a run gives. */
  private static final String OUTCOME = "outcome";

  /** Carries the region's name to the report, since the runs get only its tables. */
  private static final String TITLE = "#title";

  private static final Input VARY =
      Input.of(
              "vary",
              Input.Type.TEXT,
              "KEY=A,B: values to try, as in alpha=0.35,0.45 or without-truck=each")
          .upTo(100);
  private static final Input ONE_AT_A_TIME =
      Input.choice(
          "one-at-a-time",
          "off",
          List.of("off", "on"),
          "Whether each key is changed by itself, and not in every combination");
  private static final Input SEEDS =
      Input.whole("seeds", 1, 1, 1000, "How many random seeds each variant is run with");
  private static final Input DAYS =
      Input.whole("days", WEEK, 1, 3653, "Up to 7 days are one plan, and more are simulated");
  private static final Input METHOD = Setup.METHOD.withoutDefault();
  private static final Input REPLAN_EVERY = SimulateProcedure.REPLAN_EVERY.withoutDefault();
  private static final Output VERDICT =
      new Output(
          "verdict", "What it would choose, and how far to trust that", Output.Notation.TEXT);
  private static final Output TABLE =
      new Output("table", "A row of figures for each variant", Output.Notation.CSV);
  private static final Output REPORT =
      new Output("report", "A page with the table and charts", Output.Notation.HTML);
  private static final Description DESCRIPTION =
      new Description(
          "study",
          "Study settings, methods or fleets",
          "Tries other settings, methods or fleets beside things as they are, and says which it would choose.",
          Setup.inputsWithSettings(
              Setup.ROADS,
              VARY,
              ONE_AT_A_TIME,
              SEEDS,
              Setup.START,
              DAYS,
              METHOD,
              REPLAN_EVERY,
              SimulateProcedure.FROM),
          List.of(VERDICT, TABLE, REPORT, Output.WARNINGS));

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Optional<Split> split(Arguments arguments, Environment environment) throws IOException {
    Setup setup = new Setup(arguments, environment);
    Arguments shared =
        setup.frozen().with(TITLE, arguments.find(Setup.REGION.id()).orElse("Your region"));
    return Optional.of(new Split(shared, study(setup, shared).runs().size()));
  }

  @Override
  public Map<String, Payload> run(Arguments arguments, Environment environment, Progress progress)
      throws IOException {
    Setup setup = new Setup(arguments, environment);
    StudyRun.Outcome outcome =
        study(setup, arguments)
            .runs()
            .get(arguments.run())
            .perform(setup.region, setup.roads(), List.of(), progress);
    return Map.of(OUTCOME, Payload.of(JSON.writeValueAsBytes(outcome)));
  }

  @Override
  public Map<String, Payload> gather(
      Arguments shared, Environment environment, List<Map<String, Payload>> results)
      throws IOException {
    Setup setup = new Setup(shared, environment);
    Study study = study(setup, shared);
    Map<StudyRun, StudyRun.Outcome> outcomes = new HashMap<>();
    List<StudyRun> runs = study.runs();
    for (int n = 0; n < runs.size(); n++) {
      outcomes.put(
          runs.get(n),
          JSON.readValue(
              requireNonNull(results.get(n).get(OUTCOME)).bytes(), StudyRun.Outcome.class));
    }
    StudyResult findings = study.findings(outcomes).orElseThrow();
    StudyReport report = StudyReport.of(shared.get(TITLE), findings);
    return Map.of(
        VERDICT.id(), Payload.of(String.join("\n", findings.verdict())),
        TABLE.id(), Payload.of(report.csv()),
        REPORT.id(), Payload.of(report.html()),
        Output.WARNINGS.id(), setup.warnings());
  }

  private static Study study(Setup setup, Arguments arguments) {
    Map<String, String> now = new HashMap<>(setup.settings().asMap());
    now.put(StudyRun.DAYS, DAYS.in(arguments));
    if (DAYS.wholeIn(arguments) > WEEK) {
      now.put(StudyRun.REPLAN_EVERY, String.valueOf(WEEK));
    }
    Stream.of(StudyRun.START, StudyRun.METHOD, StudyRun.REPLAN_EVERY, StudyRun.FROM)
        .forEach(key -> arguments.find(key).ifPresent(value -> now.put(key, value)));
    return new Study(
        setup.region,
        new StudyRun(now),
        Study.varied(arguments.all(VARY.id())),
        ONE_AT_A_TIME.in(arguments).equals("on"),
        SEEDS.wholeIn(arguments));
  }
}
