package org.ullage.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.duty.HoursLaw;
import org.ullage.files.RegionFiles;
import org.ullage.files.output.Export;
import org.ullage.generator.RegionGenerator;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.planner.Method;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.process.Arguments;
import org.ullage.process.Payload;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Dates;
import org.ullage.region.DeliveryHold;
import org.ullage.region.Driver;
import org.ullage.region.FillCalendar;
import org.ullage.region.Hours;
import org.ullage.region.Monitor;
import org.ullage.region.OpenHours;
import org.ullage.region.OwnLimits;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.RoadRule;
import org.ullage.region.StatedDistance;
import org.ullage.region.StatedUsage;
import org.ullage.region.Tank;
import org.ullage.region.Units;
import org.ullage.region.Usage;
import org.ullage.region.Wages;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Histories;
import org.ullage.testing.Postgis;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

/**
 * Writes a database of each kind with something in every table, and beside them what they hold as
 * plain files. {@link ReleasedFormatsTest} runs it for a new format. A released one is never
 * rewritten.
 */
final class FormatFixture {
  static final User PLANNER = new User("dispatch", Role.PLANNER);
  static final String PASSWORD = "the fixture's password";

  /** It has what the first random customers lack. */
  private static final Customer NEWCOMER =
      Customer.builder("new", Position.UNKNOWN, new Tank(1200, 85, 20))
          .calendar(new FillCalendar(28, 2, Scenario.WEEK.date(-20)))
          .stopMinutes(12.0)
          .minDropL(300.0)
          .monitor(new Monitor("00A1", Scenario.WEEK.date(-90)))
          .usage(Usage.stated(null, "", 6.5))
          .build();

  static final Seat SEAT = new Seat("north", "P1", "");
  static final DriverEntries.Received PIN =
      new DriverEntries.Received(
          "zoe",
          "an-entry",
          DriverEntries.Topic.PIN,
          Scenario.MONDAY,
          "T0",
          "P1",
          "C1",
          "",
          new Position(0.5, 0.25));
  static final Decisions.Taken DECISION =
      new Decisions.Taken(
          Scenario.MONDAY,
          List.of(
              new Decisions.WrittenRow(
                  "closures", null, Map.of("date", "2027-10-06", "vehicle", "T0"))));

  private FormatFixture() {}

  static void write(Path zip, Path scratch) throws IOException {
    Path osm = scratch.resolve("roads.osm.gz");
    new RegionGenerator(20, 1, 1).writeRoads(osm);
    String postgis = Postgis.newDatabase();
    try (FileSystem files = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      Files.copy(osm, files.getPath("roads.osm.gz"));
      try (Store store = Store.embedded(scratch)) {
        fill(store, osm, files.getPath("h2gis"));
      }
      try (Store store = Store.postgis(postgis)) {
        fill(store, osm, files.getPath("postgis"));
      }
      Files.copy(scratch.resolve("ullage.mv.db"), files.getPath("h2gis/ullage.mv.db"));
      Files.writeString(files.getPath("postgis/ullage.sql"), Postgis.dump(postgis));
    }
  }

  private static void fill(Store store, Path osm, Path expected) throws IOException {
    Region stated = RandomRegions.of(5, 24);
    Region region =
        Histories.of(stated, Scenario.MONDAY, 1, 1, 3).toBuilder()
            .customers(
                Stream.concat(stated.customers().stream(), Stream.of(NEWCOMER))
                    .map(
                        each ->
                            each.toBuilder()
                                .name("Żółw \"" + each.id() + "\"")
                                .account("A-" + each.id())
                                .hold(DeliveryHold.of("2027-01-31", "Credit"))
                                .address("1 Mill Lane")
                                .phone("+44 1632 960000")
                                .build())
                    .toList())
            .drivers(
                List.of(
                    new Driver(
                        "P1",
                        "Zoë",
                        Set.of(),
                        Access.ANY.days(),
                        Hours.ALL_DAY,
                        HoursLaw.EU,
                        new OwnLimits(8.5, null, null, null, null, null, null, 40.0),
                        new Wages(0.9, 8.0, null, 60.0))))
            .openingHours(
                List.of(
                    new OpenHours(
                        "C1",
                        "",
                        "",
                        Dates.of(Scenario.WEEK.date(1)),
                        Scenario.hours(9, 15),
                        false)))
            .statedUsage(
                List.of(
                    new StatedUsage(
                        "C2", Dates.of(Scenario.WEEK.date(3)), Scenario.hours(22, 4), 12.5)))
            .closures(
                List.of(
                    new Closure(Scenario.WEEK.date(4), null, null, "P1"),
                    new Closure(Scenario.WEEK.date(2), "T0", null),
                    new Closure(Scenario.WEEK.date(9), null, null)))
            .distances(List.of(new StatedDistance("D0", "C1", 1.25, 2)))
            .roadRules(
                List.of(
                    new RoadRule(
                        "mill", RoadRule.Kind.LIMIT, 7.5, 3.2, "", 42L, null, null, "Weak bridge"),
                    new RoadRule(
                        "works",
                        RoadRule.Kind.CLOSED,
                        null,
                        null,
                        "LINESTRING (0.9 0.9, 0.91 0.92)",
                        null,
                        Scenario.WEEK.date(1),
                        Scenario.WEEK.date(3),
                        "")))
            .settings(Map.of("alpha", "0.45", "units", "us"))
            .build();
    store.regions().save("north", region, Optional.of(osm), false);
    RegionFiles.write(region, expected.resolve("north"));

    addPlans(store, region, expected);
    addUserAndJobs(store, expected);
    addDay(store);
  }

  private static void addPlans(Store store, Region region, Path expected) throws IOException {
    RegionEntry entry = store.regions().find("north").orElseThrow();
    Plans.Made first = StoreTest.plan(region, Method.SEARCH);
    long planned =
        store
            .plans()
            .add(entry, first, Optional.of(StoreTest.plan(region, Method.LATEST)), PLANNER);
    store.versions().approve(entry, planned, PLANNER);
    Shift shift = first.plan().shifts().get(0);
    Change lock =
        new Change(Change.Kind.LOCK, shift.stops().get(0).customer(), shift.date(), null, null);
    Plan locked =
        PlanEditor.of(new CrowRoads(), region, first.plan(), false, Happened.NOTHING)
            .with(lock)
            .plan();
    long last =
        store
            .plans()
            .addChange(
                entry,
                store.plans().find(planned).orElseThrow(),
                Plans.Made.of(locked, region, new CrowRoads()),
                PLANNER,
                "Locked")
            .orElseThrow();
    for (long id = 1; id <= last; id++) {
      Plans.Stored plan = store.plans().find(id).orElseThrow();
      Files.writeString(expected.resolve("plan-" + id + ".json"), plan.document());
      for (Export layer : List.of(Export.STOPS, Export.ROUTES, Export.CLUSTERS)) {
        try (OutputStream out =
            Files.newOutputStream(expected.resolve("plan-" + id + "-" + layer.fileName))) {
          layer.write(store.plans().layers(plan), Units.METRIC, out);
        }
      }
    }
  }

  private static void addDay(Store store) {
    RegionEntry entry = store.regions().find("north").orElseThrow();
    store.accounts().put(PIN.author(), SEAT, PASSWORD);
    store.driverEntries().add(entry, PIN);
    store.decisions().add(entry.currentPlan(), DECISION);
  }

  private static void addUserAndJobs(Store store, Path expected) throws IOException {
    store.accounts().put(PLANNER, PASSWORD);
    Files.writeString(expected.resolve("token.txt"), store.accounts().newKey(PLANNER, null));
    Arguments asked =
        new Arguments(
            Map.of("region", List.of("north")),
            Map.of("weather", Payload.of("date,mean_c\n2027-10-01,9\n")));
    Job done =
        store
            .jobs()
            .add(new Job.JobOrder("forecast", asked, PLANNER.name(), null, ""), 9)
            .orElseThrow();
    store
        .attempts()
        .succeed(
            store.attempts().take(done.id()).orElseThrow(),
            Map.of("result", Payload.of("Ø")),
            () -> {});
    Job waiting =
        store
            .jobs()
            .add(new Job.JobOrder("forecast", asked, PLANNER.name(), null, ""), 9)
            .orElseThrow();
    Files.write(expected.resolve("jobs.txt"), List.of(done.id(), waiting.id()));
  }
}
