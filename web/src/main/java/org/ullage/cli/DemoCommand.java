package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.Importing;
import org.ullage.dispatch.PlanOrder;
import org.ullage.dispatch.Planning;
import org.ullage.generator.RegionGenerator;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;
import org.ullage.store.Author;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Invents a region, plans its week and serves the map.",
    footer = "%nExample:%n  ullage demo --osm county.osm.pbf")
final class DemoCommand implements Callable<Integer> {
  private static final String NAME = "demo";

  /** A setting that tells the demo's own region from a user's of the same name. */
  private static final Map<String, String> MARK = Map.of("demo.generated", "yes");

  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      description = "Puts the customers on this extract's roads, instead of invented ones.")
  private @Nullable Path osm;

  @Option(names = "--customers", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int customers = GenerateCommand.CUSTOMERS;

  @Override
  public Integer call() throws IOException {
    server.serve(spec.commandLine().getOut(), spec.commandLine().getErr(), this::prepare);
    return 0;
  }

  private String prepare(Dispatch dispatch) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (dispatch
        .find(NAME)
        .filter(state -> !state.stored().settings().keySet().containsAll(MARK.keySet()))
        .isPresent()) {
      throw new BadInputException(
          "You have a region of your own named " + NAME + ". Give the demo another --home.");
    }
    LocalDate monday = dispatch.today().with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    RegionGenerator generator = new RegionGenerator(customers, GenerateCommand.DEPOTS, 1);
    Path extract =
        osm != null ? osm : Files.createDirectories(server.home.roadCache()).resolve("demo.osm.gz");
    err.println("Inventing a region");
    if (osm == null) {
      generator.writeRoadsAndAddresses(extract);
    }
    try (OsmRoads roads = OsmRoads.open(extract, server.home.roadCache(), err::println)) {
      Region region = generator.withBackOffice(generator.populate(roads, monday), monday);
      dispatch
          .importing()
          .run(
              NAME,
              Importing.ReadFiles.whole(
                  generator.withAddresses(region, extract).toBuilder().settings(MARK).build()),
              Optional.of(extract),
              false,
              Author.COMMAND_LINE);
    }
    try (ConsoleProgress progress = new ConsoleProgress(err)) {
      Planning.Unsaved week =
          dispatch
              .planning()
              .make(
                  new PlanOrder(
                      NAME,
                      new PlanRequest(monday, PlanRequest.WEEK, Method.DEFAULT, Map.of()),
                      false,
                      ""),
                  progress);
      if (!progress.isCancelled()) {
        week.store();
      }
    }
    return "?region=" + NAME;
  }
}
