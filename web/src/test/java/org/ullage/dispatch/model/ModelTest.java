package org.ullage.dispatch.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.dispatch.model.PlainRisks.Subject;
import org.ullage.dispatch.model.PlainRisks.Verdict;
import org.ullage.store.Store;
import org.ullage.testing.Postgis;

/**
 * Random days at the desk, against a plain model of what must be stored and what must be at risk.
 * The model's classes begin with Plain, and use none of the product's logic.
 */
class ModelTest {
  private static final int SEQUENCES = 40;

  @ParameterizedTest
  @CsvSource({"h2gis, 0", "postgis, 1000"})
  void theDeskAgreesWithTheModel(String database, int firstSeed, @TempDir Path home) {
    Tally tally = new Tally();
    try (Store store =
            database.equals("h2gis") ? Store.embedded(home) : Store.postgis(Postgis.newDatabase());
        RoadLibrary library = new RoadLibrary(store, home, step -> {})) {
      for (int seed = firstSeed; seed < firstSeed + SEQUENCES; seed++) {
        new Sequence(store, library, seed, tally).run();
      }
    }

    assertThat(tally.decisive(Subject.STATED_TANK)).as("%s", tally).isGreaterThan(0.95);
    assertThat(tally.decisive(Subject.OPEN_ORDER)).as("%s", tally).isGreaterThan(0.95);
    assertThat(tally.decisive(Subject.LEARNT_TANK)).as("%s", tally).isGreaterThan(0.4);
    for (Subject subject : List.of(Subject.STATED_TANK, Subject.LEARNT_TANK, Subject.OPEN_ORDER)) {
      assertThat(tally.count(subject, Verdict.AT_RISK)).as("%s", tally).isGreaterThan(SEQUENCES);
      assertThat(tally.count(subject, Verdict.SAFE)).as("%s", tally).isGreaterThan(SEQUENCES);
    }
    assertThat(tally.count(Subject.HELD_STOP, Verdict.AT_RISK)).as("%s", tally).isPositive();
    for (String step : List.of("plan", "approval")) {
      assertThat(tally.steps.getOrDefault(step + " refused", 0))
          .as("%s", tally)
          .isLessThan(tally.steps.get(step) / 2);
    }
    assertThat(tally.steps.getOrDefault("change refused", 0))
        .as("%s", tally)
        .isLessThan(tally.steps.get("change by hand"));
  }

  /** In each, a plan is made again while a stop of its first day is done, failed or overdue. */
  @ParameterizedTest
  @ValueSource(ints = {254, 319, 575, 656, 1684})
  void theyAgreeOnAPlanThatIsMadeWhileTheDayIsUnderWay(int seed, @TempDir Path home) {
    Tally tally = new Tally();
    try (Store store = Store.embedded(home);
        RoadLibrary library = new RoadLibrary(store, home, step -> {})) {
      new Sequence(store, library, seed, tally).run();
    }

    assertThat(tally.steps.get("plan")).isGreaterThan(1);
  }
}
