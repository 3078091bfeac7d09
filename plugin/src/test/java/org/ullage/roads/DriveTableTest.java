package org.ullage.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.plan.Cause;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.Tank;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;
import org.ullage.testing.Scenario;

/** Large tables, made small by keeping fewer neighbours. */
class DriveTableTest {
  private static final int NEIGHBOURS = 100;
  private static final List<Depot> DEPOTS = List.of(depot(10));

  @TempDir private Path folder;
  private final Watched roads = new Watched();

  /** Notes what it is asked for. */
  private static final class Watched implements Roads {
    private final Roads crow = new CrowRoads();
    private final Queue<List<Place>> asked = new ConcurrentLinkedQueue<>();

    @Override
    public Optional<Cause> obstacle(Place place) {
      return crow.obstacle(place);
    }

    @Override
    public DistanceMatrix matrix(List<? extends Place> from, List<? extends Place> to) {
      from.forEach(one -> to.forEach(other -> asked.add(List.of(one, other))));
      return crow.matrix(from, to);
    }

    @Override
    public List<Position> shape(Place from, Place to) {
      return crow.shape(from, to);
    }

    @Override
    public void close() {}
  }

  private static Depot depot(double km) {
    return Depot.builder("D", Scenario.at(km, 10)).gates(1).build();
  }

  private static Customer customer(String id, Position position) {
    return Customer.builder(id, position, new Tank(1000, 85, 20))
        .service(Service.WILL_CALL)
        .build();
  }

  /** One to a km², and a third of them crowded into a town. */
  private static List<Customer> customers(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            n -> {
              double side = Math.sqrt(count) / (n % 3 == 0 ? 10 : 1);
              return customer(
                  "C" + n,
                  Scenario.at(5 + side * random.nextDouble(), 5 + side * random.nextDouble()));
            })
        .toList();
  }

  private static DriveTable uncached(List<Customer> customers) {
    return new DriveTable(new CrowRoads(), DEPOTS, customers, 0, NEIGHBOURS, null);
  }

  private DriveTable cached(List<Customer> customers) {
    roads.asked.clear();
    return new DriveTable(roads, DEPOTS, customers, 0, NEIGHBOURS, new DriveCache(folder, "crow"));
  }

  private static long kept(DriveTable driveTable) {
    return IntStream.range(0, driveTable.size())
        .mapToLong(place -> driveTable.near(place).length)
        .sum();
  }

  private static void assertSameDrives(DriveTable one, DriveTable other) {
    assertThat(Arrays.deepEquals(one.matrix().km, other.matrix().km)).as("km").isTrue();
    assertThat(Arrays.deepEquals(one.matrix().minutes, other.matrix().minutes)).as("min").isTrue();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void theDrivesKeptGrowWithTheCustomersAndNotTheirSquare() {
    assertThat((double) kept(uncached(customers(6000))) / kept(uncached(customers(1500))))
        .isBetween(3.0, 5.0);
  }

  @Test
  void everyCustomerHasItsDepotAndItsNearestInTownAndCountry() {
    List<Customer> customers = customers(1500);
    DriveTable driveTable = uncached(customers);
    for (Customer customer : customers) {
      int at = driveTable.index(customer);
      List<Place> wanted = new ArrayList<>(DEPOTS);
      customers.stream()
          .filter(other -> driveTable.straightKm(at, driveTable.index(other)) < 1.5)
          .sorted(
              Comparator.comparingDouble(
                  other -> driveTable.straightKm(at, driveTable.index(other))))
          .limit(3)
          .forEach(wanted::add);

      assertThat(driveTable.near(at)).hasSizeGreaterThan(NEIGHBOURS);
      assertThat(wanted)
          .allMatch(
              near ->
                  Double.isFinite(driveTable.km(customer, near) + driveTable.km(near, customer)));
    }
  }

  @Test
  void customersAtOneAddressAreTiledToo() {
    DriveTable driveTable =
        uncached(
            IntStream.range(0, 1000).mapToObj(n -> customer("C" + n, Scenario.at(3, 3))).toList());

    assertThat(kept(driveTable)).isBetween(1000L * NEIGHBOURS, 1000L * 1000 / 2);
  }

  @Test
  void onRoadsAKeptDriveIsThatOfTheWholeMatrixEvenFromTheCache() {
    assertKeptDrivesAreThoseOfTheWholeMatrix(Cases.medium());
  }

  @Reference
  @Test
  void soItIsOnRealRoads(ReferenceData data) {
    assertKeptDrivesAreThoseOfTheWholeMatrix(data.named("vermont"));
  }

  private void assertKeptDrivesAreThoseOfTheWholeMatrix(Case input) {
    Region region = input.region();
    List<Customer> customers = region.customers().subList(0, 800);
    try (OsmRoads real = input.roads()) {
      DriveCache cache = new DriveCache(folder, input.name());
      DriveTable earlier =
          new DriveTable(real, region.depots(), customers.subList(0, 700), 0, NEIGHBOURS, cache);
      DriveTable tiled = new DriveTable(real, region.depots(), customers, 0, NEIGHBOURS, cache);
      DriveTable whole = new DriveTable(real, region.depots(), customers);

      assertThat(kept(tiled)).isBetween(kept(earlier) / 2, kept(whole) / 2);
      for (int place = 0; place < whole.size(); place++) {
        int from = place;
        assertThat(
                IntStream.range(0, whole.size())
                    .filter(to -> tiled.matrix().connects(from, to))
                    .toArray())
            .isEqualTo(tiled.near(from));
        assertThat(Arrays.stream(tiled.near(from)))
            .allMatch(
                to ->
                    tiled.matrix().km(from, to) == whole.matrix().km(from, to)
                        && tiled.matrix().minutes(from, to) == whole.matrix().minutes(from, to));
      }
    }
  }

  @Test
  void farCustomersCanBeJoined() {
    Customer west = customer("W", Scenario.at(1, 1));
    Customer east = customer("E", Scenario.at(45, 45));
    DriveTable driveTable =
        uncached(Stream.concat(customers(1500).stream(), Stream.of(west, east)).toList());
    DriveTable joined =
        driveTable.joining(List.of(List.of(west, east, customer("absent", west.position()))));

    assertThat(driveTable.km(west, east)).isInfinite();
    assertThat(joined.km(east, west))
        .isEqualTo((float) east.position().straightKmTo(west.position()));
    assertThat(joined.km(DEPOTS.get(0), east)).isEqualTo(driveTable.km(DEPOTS.get(0), east));
    assertThat(joined.joining(List.of(List.of(west, east)))).isSameAs(joined);
  }

  @Test
  void aSecondRunMeasuresOnlyTheDrivesOfACustomerWhoMoved() {
    List<Customer> customers = new ArrayList<>(customers(1000));
    DriveTable cold = cached(customers);
    assertThat(roads.asked.size()).isEqualTo(kept(cold));

    assertSameDrives(cached(customers), cold);
    assertThat(roads.asked).isEmpty();

    Position old = customers.get(7).position();
    Customer moved = customer("C7", new Position(old.lon() + 0.002, old.lat()));
    customers.set(7, moved);
    DriveTable updated = cached(customers);
    assertSameDrives(updated, uncached(customers));
    // The edge of a neighbourhood may have moved too.
    assertThat(roads.asked.stream().filter(drive -> !drive.contains(moved)))
        .allMatch(drive -> Double.isInfinite(cold.km(drive.get(0), drive.get(1))));
    assertThat(roads.asked.size()).isBetween(2 * NEIGHBOURS, (int) kept(cold) / 100);
  }

  @Test
  void aDamagedCacheIsMeasuredAgainAndFixed() throws IOException {
    List<Customer> customers = customers(400);
    DriveTable cold = cached(customers);
    Path file = files().get(0);
    List<UnaryOperator<byte[]>> damages =
        List.of(
            bytes -> new byte[0],
            bytes -> Arrays.copyOf(bytes, bytes.length / 2),
            bytes -> flipped(bytes, 0),
            bytes -> flipped(bytes, bytes.length / 2));
    for (UnaryOperator<byte[]> damage : damages) {
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, damage.apply(whole.clone()));

      assertSameDrives(cached(customers), cold);
      assertThat(roads.asked.size()).isEqualTo(kept(cold));
      assertThat(file).hasBinaryContent(whole);
    }
  }

  private static byte[] flipped(byte[] bytes, int at) {
    bytes[at] = (byte) (bytes[at] ^ 0x40);
    return bytes;
  }

  @Test
  void aCacheThatCannotBeWrittenChangesNothing() throws IOException {
    DriveCache blocked = new DriveCache(Files.createFile(folder.resolve("a file")), "crow");
    List<Customer> customers = customers(400);

    assertSameDrives(
        new DriveTable(roads, DEPOTS, customers, 0, NEIGHBOURS, blocked), uncached(customers));
  }

  @Test
  void theCacheKeepsEightRegions() throws IOException {
    for (int km = 1; km <= 10; km++) {
      DriveTable driveTable =
          new DriveTable(
              roads, List.of(depot(km)), customers(5), 0, 5, new DriveCache(folder, "crow"));
      assertThat(driveTable.size()).isEqualTo(6);
    }
    assertThat(files()).hasSize(8);
  }
}
