package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.BusinessClock;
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
import org.ullage.store.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description =
        "Invents a region, plans its week and serves the desk in the middle of its first day.",
    footer = "%nExample:%n  ullage demo --osm county.osm.pbf")
final class DemoCommand implements Callable<Integer> {
  private static final String NAME = "demo";

  /** A setting that tells the demo's own region from a user's of the same name. */
  private static final Map<String, String> MARK = Map.of("demo.generated", "yes");

  private static final LocalTime OPENS_AT = LocalTime.of(10, 0);

  /** In a region's first week many tanks are due at once, so even days cost more than usual. */
  private static final Map<String, String> FIRST_WEEK = Map.of("balance-budget", "0.5");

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

  private ServerOptions.Greeting prepare(Dispatch dispatch) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (dispatch
        .find(NAME)
        .filter(state -> !state.stored().settings().keySet().containsAll(MARK.keySet()))
        .isPresent()) {
      throw new BadInputException(
          "You have a region of your own named " + NAME + ". Give the demo another --home.");
    }
    if (dispatch.find(NAME).isPresent()) {
      err.println("Replacing the earlier demo");
      dispatch.erasing().deleteRegion(NAME);
    }
    LocalDate monday = dispatch.today().with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    dispatch.practise(NAME, zone -> monday.atStartOfDay());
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
                      new PlanRequest(monday, PlanRequest.WEEK, Method.DEFAULT, FIRST_WEEK),
                      false,
                      ""),
                  progress);
      if (!progress.isCancelled()) {
        dispatch
            .reviewing()
            .approve(dispatch.store().plans().find(week.store()).orElseThrow(), true, User.LOCAL);
      }
    }
    dispatch.practise(
        NAME,
        server.time.isSet()
            ? server.time.clock()
            : BusinessClock.startingAt(monday.atTime(OPENS_AT)));
    return new ServerOptions.Greeting(
        "?region=" + NAME,
        new DemoMorning(dispatch, NAME)
            .play()
            .map(truck -> "driver?region=" + NAME + "&truck=" + truck)
            .orElse(""));
  }
}
