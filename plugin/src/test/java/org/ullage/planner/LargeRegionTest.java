package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.generator.RegionGenerator;
import org.ullage.plan.Figures;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;
import org.ullage.testing.Scenario;

/** A region that is just large enough to keep only its near distances, and to cache them. */
class LargeRegionTest {
  @TempDir private static Path folder;
  private static OsmRoads roads;
  private static Region region;

  private static OsmRoads roads(RegionGenerator generator, String name) throws IOException {
    generator.writeRoads(folder.resolve(name));
    return OsmRoads.open(folder.resolve(name), folder, step -> {});
  }

  @BeforeAll
  static void generate() throws IOException {
    RegionGenerator generator = new RegionGenerator(10_000, 10, 1);
    roads = roads(generator, "large.osm.gz");
    region = generator.populate(roads, Scenario.MONDAY);
  }

  @AfterAll
  static void close() {
    roads.close();
  }

  private static Plan plan(Method method, String threads, List<Lock> locks) {
    Settings settings = Settings.defaults().with(Map.of("effort", "0.04", "threads", threads));
    return new Planner(roads, settings).plan(region, Scenario.WEEK, method, locks, Progress.NONE);
  }

  /** The mean squared distance between two customers, which goes with their area. */
  private static double spread(Region generated) {
    List<Customer> all = generated.customers();
    double sum = 0;
    for (int n = 1; n < all.size(); n++) {
      sum += Math.pow(all.get(n).position().straightKmTo(all.get(n - 1).position()), 2);
    }
    return sum / all.size();
  }

  @Test
  void tenTimesTheCustomersCoverAboutTenTimesTheArea() throws IOException {
    RegionGenerator generator = new RegionGenerator(1000, 1, 1);
    try (OsmRoads few = roads(generator, "small.osm.gz")) {
      assertThat(spread(region) / spread(generator.populate(few, Scenario.MONDAY)))
          .isBetween(8.0, 12.5);
    }
  }

  @Test
  void aTripLockedAcrossTheRegionIsKeptAndNeitherCacheNorThreadsChangeThePlan() {
    List<Customer> fromTheWest =
        region.customers().stream()
            .filter(tank -> tank.isTracked() && tank.access().equals(Access.ANY))
            .filter(tank -> tank.level().litres() < tank.tank().fillLimitL() - 100)
            .sorted(Comparator.comparingDouble(tank -> tank.position().lon()))
            .toList();
    List<String> ends =
        Stream.of(0, fromTheWest.size() - 1).map(n -> fromTheWest.get(n).id()).toList();
    List<Lock> locks =
        ends.stream().map(id -> new Lock(Scenario.MONDAY, id, "D1-2", "across")).toList();
    assertThat(folder.resolve("distances")).doesNotExist();
    Plan cold = plan(Method.SEARCH, "1", locks);

    assertThat(cold.shifts().stream().flatMap(shift -> shift.trips().stream()))
        .anyMatch(trip -> trip.stops().stream().map(Stop::customer).toList().equals(ends));
    assertThat(cold.atRisk()).isEmpty();
    assertThat(Scenario.stops(cold)).as("enough for eight parts").hasSizeGreaterThan(800);
    assertThat(Figures.of(region, cold).dayImbalance()).isLessThan(0.1);
    assertThat(folder.resolve("distances")).isNotEmptyDirectory();
    assertThat(plan(Method.SEARCH, "5", locks)).isEqualTo(cold);
  }
}
