package org.ullage.schedule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.plan.Cause;
import org.ullage.plan.Rules;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.region.Vehicle;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.Roads;

/**
 * Which trucks could serve a customer, if each had nothing else to do that day.
 *
 * <p>Customers are measured a batch at a time, when one of the batch is first asked about, and only
 * the conclusions are kept. So the roads must stay open while it is used.
 */
public final class Reach {
  private static final int BATCH = 4096;

  /**
   * A truck that cannot serve a customer in the plan, or in so many days after it, is taken never
   * to.
   */
  private static final int DAYS_AFTER = 28;

  private final Region region;
  final Rules rules;
  private final FleetRoads roads;
  private final Turns turns;
  private final boolean plain;
  private final List<LocalDate> dates;
  private final Map<String, Integer> customerIndex = new HashMap<>();
  private final Map<List<Roads>, Survey> surveys = new ConcurrentHashMap<>();
  private final Map<LocalDate, Survey> byDate = new ConcurrentHashMap<>();

  /** Of the plan's days and the rest of the year together. */
  private final Survey overall;

  private final Map<List<Object>, Double> largestByTheHour = new ConcurrentHashMap<>();
  private final Map<BitSet, AbleTrucks> fleets = new ConcurrentHashMap<>();

  /** {@code hindrance} says why the fleet is empty, if it is. */
  private record Finding(AbleTrucks fleet, RoundTrips.Found found) {}

  /** The trucks that can serve some customer. Most customers share theirs with many others. */
  private record AbleTrucks(
      List<Vehicle> trucks, double meanCapacityL, Map<LocalDate, Double> largestL) {}

  /** What holds for every customer on one set of days. */
  private final class Survey {
    private final Function<List<Customer>, List<RoundTrips.Found>> measure;
    private final Map<Integer, List<Finding>> batches = new ConcurrentHashMap<>();

    Survey(Function<List<Customer>, List<RoundTrips.Found>> measure) {
      this.measure = measure;
    }

    Finding of(Customer customer) {
      int index = requireNonNull(customerIndex.get(customer.id()));
      List<Finding> batch = batches.get(index / BATCH);
      if (batch == null) {
        // Measuring borrows other threads, so it holds no lock. Two that race find the same.
        int first = index / BATCH * BATCH;
        batch =
            measure
                .apply(
                    region
                        .customers()
                        .subList(first, Math.min(region.customers().size(), first + BATCH))
                        .stream()
                        .map(each -> region.site(each).stop())
                        .toList())
                .stream()
                .map(
                    found ->
                        new Finding(
                            fleets.computeIfAbsent(found.trucks(), Reach.this::fleet), found))
                .toList();
        batches.put(index / BATCH, batch);
      }
      return batch.get(index % BATCH);
    }
  }

  /** For no days in particular, by the road limits that hold all year. */
  public Reach(Region region, Roads roads, Rules rules) {
    this(region, roads, rules, List.of());
  }

  /** A road that is open only on some of these days counts too. */
  public Reach(Region region, Roads roads, Rules rules, Horizon horizon) {
    this(region, roads, rules, horizon.dates());
  }

  private Reach(Region region, Roads roads, Rules rules, List<LocalDate> dates) {
    this.region = region;
    this.rules = rules;
    this.roads = new FleetRoads(region, roads);
    this.dates = dates;
    turns = new Turns(region, rules);
    plain = rules.isPlain(region);
    region.depots().forEach(this::requireRoad);
    region.customers().forEach(customer -> customerIndex.put(customer.id(), customerIndex.size()));
    List<Survey> all =
        Stream.concat(Stream.of(survey(null)), dates.stream().map(this::on)).distinct().toList();
    overall =
        all.size() == 1
            ? all.get(0)
            : new Survey(
                batch ->
                    batch.stream()
                        .map(
                            customer ->
                                all.stream()
                                    .map(each -> each.of(customer).found)
                                    .reduce(RoundTrips.Found::or)
                                    .orElseThrow())
                        .toList());
  }

  public FleetRoads roads() {
    return roads;
  }

  public Turns turns() {
    return turns;
  }

  /** Whether the times at which a truck can come differ from day to day, or matter to its level. */
  boolean goesByTheHour(Customer customer) {
    return !finding(customer).found.drives().isEmpty();
  }

  /**
   * For a customer that goes by the hour: when on the date one truck or another could start a stop.
   */
  List<Interval> starts(Customer customer, LocalDate date) {
    List<Interval> open = region.rota().open(customer, date);
    return Interval.merged(
        vehiclesOn(customer, date)
            .flatMap(truck -> starts(customer, truck, date, open).stream())
            .toList());
  }

  /** When on the date the customer's site is open. */
  List<Interval> open(Customer customer, LocalDate date) {
    return region.rota().open(customer, date);
  }

  /** The trucks that may come, and can be there and back within everyone's hours on some day. */
  public List<Vehicle> vehicles(Customer customer) {
    return finding(customer).fleet.trucks;
  }

  /** Those that work on the date and have a road then, if the customer is open then. */
  public Stream<Vehicle> vehiclesOn(Customer customer, LocalDate date) {
    if (!isOpenOn(customer, date)) {
      return Stream.empty();
    }
    Stream<Vehicle> trucks = fleetOn(customer, date).trucks.stream();
    if (!goesByTheHour(customer)) {
      return trucks.filter(truck -> region.works(truck, date));
    }
    List<Interval> open = open(customer, date);
    return trucks.filter(truck -> !starts(customer, truck, date, open).isEmpty());
  }

  /** The most that one truck can bring on the date; zero where none can come. */
  public double largestDropL(Customer customer, LocalDate date) {
    if (!isOpenOn(customer, date)) {
      return 0;
    }
    if (goesByTheHour(customer)) {
      return largestByTheHour.computeIfAbsent(
          List.of(customer.id(), date), key -> largestByTheHour(customer, date));
    }
    return fleetOn(customer, date)
        .largestL
        .computeIfAbsent(
            date, key -> vehiclesOn(customer, key).mapToDouble(Vehicle::capacityL).max().orElse(0));
  }

  /** The cost of the cheapest drive from a depot that can serve the customer, and back. */
  public double roundTripCost(Customer customer) {
    return finding(customer).found.cost();
  }

  /** The cheapest depot's trucks, and the minutes that they drive there and back. */
  RoundTrips.NearestDepot nearest(Customer customer) {
    return finding(customer).found.nearest();
  }

  /** Why no road leads to the customer from any truck's depot. */
  Optional<Cause> noRoad(Customer customer) {
    if (!customer.isPlaced()) {
      return Optional.of(new Cause.NoPosition());
    }
    if (region.vehicles().isEmpty()
        || finding(customer).found.hindrance() != RoundTrips.Hindrance.ROADS) {
      return Optional.empty();
    }
    return Optional.of(
        barrier(customer, dates.isEmpty() ? null : dates.get(0)).orElse(new Cause.CutOff()));
  }

  /** What keeps every truck that could otherwise serve the customer away on the date. */
  Optional<Cause> shutOff(Customer customer, LocalDate date) {
    return isShutOff(customer, date) ? barrier(customer, date) : Optional.empty();
  }

  /**
   * Whether trucks can serve the customer on some days, but have no road that will do on the date.
   */
  boolean isShutOff(Customer customer, LocalDate date) {
    return !vehicles(customer).isEmpty() && fleetOn(customer, date).trucks.isEmpty();
  }

  /** Why no truck can ever serve the customer. */
  public Optional<Cause> neverServed(Customer customer) {
    if (!vehicles(customer).isEmpty()) {
      return Optional.empty();
    }
    return noRoad(customer).or(() -> Optional.of(whyNoTruck(customer)));
  }

  /** That of its {@link #vehicles}. */
  double meanCapacityL(Customer customer) {
    return finding(customer).fleet.meanCapacityL;
  }

  private Cause whyNoTruck(Customer customer) {
    return switch (finding(customer).found.hindrance()) {
      case HOURS -> new Cause.OpeningHours();
      case DAYS -> new Cause.OpeningDays();
      // Some truck has a road, but perhaps none of those that the customer admits.
      default ->
          region.vehicles().stream().anyMatch(customer.access()::admits)
              ? barrier(customer, dates.isEmpty() ? null : dates.get(0))
                  .orElse(new Cause.TruckType())
              : new Cause.TruckType();
    };
  }

  /**
   * What stops the lightest truck that the customer admits, from the nearest depot that has one.
   */
  private Optional<Cause> barrier(Customer customer, @Nullable LocalDate date) {
    return region.vehicles().stream()
        .min(
            Comparator.comparing((Vehicle truck) -> !customer.access().admits(truck))
                .thenComparingDouble(truck -> truck.size().weightT())
                .thenComparingDouble(
                    truck ->
                        region.depot(truck.depot()).position().straightKmTo(customer.position())))
        .flatMap(truck -> roads.of(truck, date).barrier(region.depot(truck.depot()), customer));
  }

  /**
   * A road rule that shuts a depot in is no error: its customers are at risk, and the rule is
   * named.
   */
  private void requireRoad(Depot depot) {
    List<Optional<Cause>> obstacles =
        region.vehicles().stream()
            .filter(truck -> truck.depot().equals(depot.id()))
            .map(
                truck ->
                    roads
                        .of(truck, null)
                        .obstacle(depot)
                        .filter(
                            cause ->
                                !(cause instanceof Cause.RoadLimit limit)
                                    || limit.rule().isEmpty()))
            .toList();
    if (!obstacles.isEmpty() && obstacles.stream().allMatch(Optional::isPresent)) {
      throw new BadInputException(
          "No truck can leave depot "
              + depot.id()
              + ": "
              + obstacles.get(0).orElseThrow().text(Units.of(region.settings()))
              + ". Check that its lon and lat are not swapped, and that the roads cover this region.");
    }
  }

  private boolean isOpenOn(Customer customer, LocalDate date) {
    return region.rota().isOpenOn(customer, date);
  }

  private double largestByTheHour(Customer customer, LocalDate date) {
    List<Interval> open = open(customer, date);
    double largest = 0;
    for (Vehicle truck : fleetOn(customer, date).trucks) {
      largest =
          truck.capacityL() > largest && !starts(customer, truck, date, open).isEmpty()
              ? truck.capacityL()
              : largest;
    }
    return largest;
  }

  private List<Interval> starts(
      Customer customer, Vehicle truck, LocalDate date, List<Interval> open) {
    SoloDrive drive = on(date).of(customer).found.drives().get(truck.id());
    return drive == null ? List.of() : starts(customer, truck, drive, date, open);
  }

  /** A shift of the day before may come too, unless that is before the plan. */
  private List<Interval> starts(
      Customer customer, Vehicle truck, SoloDrive drive, LocalDate date, List<Interval> open) {
    List<Interval> starts = new ArrayList<>();
    for (int back = plain || (!dates.isEmpty() && date.equals(dates.get(0))) ? 0 : 1;
        back >= 0;
        back--) {
      for (Turns.Turn turn : turns.of(truck, date.minusDays(back))) {
        // One that is not remote may still share the night away of one that is.
        Optional<Interval> own =
            drive
                .starts(turn, region.site(customer).stop().remote())
                .or(() -> drive.starts(turn, true));
        if (own.isPresent()) {
          starts.addAll(Interval.common(List.of(own.get().shifted(-back * Interval.DAY)), open));
        }
      }
    }
    return starts;
  }

  /** With no days in particular, any drive that can be made at all fits. */
  private boolean everFits(Customer customer, Vehicle truck, SoloDrive drive) {
    return dates.isEmpty()
        ? Double.isFinite(drive.out())
        : dates
            .get(0)
            .datesUntil(dates.get(0).plusDays(dates.size() + (long) DAYS_AFTER))
            .anyMatch(
                date -> !starts(customer, truck, drive, date, open(customer, date)).isEmpty());
  }

  private Finding finding(Customer customer) {
    return overall.of(customer);
  }

  /** The roads of a day are not prepared for the sake of a customer whom no truck ever serves. */
  private AbleTrucks fleetOn(Customer customer, LocalDate date) {
    AbleTrucks ever = finding(customer).fleet;
    return ever.trucks.isEmpty() ? ever : on(date).of(customer).fleet;
  }

  private Survey on(LocalDate date) {
    return byDate.computeIfAbsent(date, this::survey);
  }

  private Survey survey(@Nullable LocalDate date) {
    return surveys.computeIfAbsent(
        roads.on(date),
        ofTrucks ->
            new Survey(
                batch -> {
                  RoundTrips trips = new RoundTrips(region, rules, ofTrucks, batch, this::everFits);
                  return IntStream.range(0, batch.size()).mapToObj(trips::to).toList();
                }));
  }

  private AbleTrucks fleet(BitSet numbers) {
    List<Vehicle> trucks = numbers.stream().mapToObj(region.vehicles()::get).toList();
    return new AbleTrucks(
        trucks,
        trucks.stream().mapToDouble(Vehicle::capacityL).average().orElse(1),
        new ConcurrentHashMap<>());
  }
}
