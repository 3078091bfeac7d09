package org.ullage.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Rest;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/**
 * One or more trips by one truck and driver, from their depot and back. Its times count from the
 * midnight that begins its date.
 *
 * @param departure null where it begins at its own depot, with its first trip
 * @param reload null where it ends with no loading
 */
public record Shift(
    LocalDate date,
    String vehicle,
    String depot,
    @Nullable TimeOfDay breakStart,
    TimeOfDay end,
    List<Trip> trips,
    Crew crew,
    @Nullable Departure departure,
    @Nullable Reload reload) {
  /** For shifts that have trips. */
  public static final Comparator<Shift> BY_START =
      Comparator.comparing(Shift::date).thenComparing(Shift::start);

  public Shift {
    trips = List.copyOf(trips);
  }

  /** One by the truck's own driver, with every loading in a trip. */
  public Shift(
      LocalDate date,
      String vehicle,
      String depot,
      @Nullable TimeOfDay breakStart,
      TimeOfDay end,
      List<Trip> trips) {
    this(date, vehicle, depot, breakStart, end, trips, Crew.OWN, null, null);
  }

  /** By date, then in the order of the region's vehicles, and then by time. */
  public static Comparator<Shift> inOrderOf(Region region) {
    Map<String, Integer> places = new HashMap<>();
    region.vehicles().forEach(truck -> places.put(truck.id(), places.size()));
    return Comparator.comparing(Shift::date)
        .thenComparingInt(shift -> places.getOrDefault(shift.vehicle, -1))
        .thenComparing(Shift::start);
  }

  public TimeOfDay start() {
    return departure == null ? trips.get(0).loadStart() : departure.time();
  }

  /** From its start to its end, with breaks and waiting but without a night away. */
  public double workMinutes() {
    return end.minutes()
        - start().minutes()
        - crew.nights().stream().mapToDouble(Rest::minutes).sum();
  }

  /** The day on which one of its stops starts. */
  public LocalDate dateOf(Stop stop) {
    return stop.start().equals(ShiftTimer.UNTIMED) ? date : date.plusDays(stop.start().day());
  }

  public List<Stop> stopsOn(LocalDate day) {
    return stops().stream().filter(stop -> dateOf(stop).equals(day)).toList();
  }

  /** Whether it is the same truck and driver's shift of the same date. */
  public boolean isLike(Shift other) {
    return date.equals(other.date)
        && vehicle.equals(other.vehicle)
        && crew.driver().equals(other.crew.driver());
  }

  /** The id of the depot at which a trip begins. */
  public String sourceOf(Trip trip) {
    return trip.source().isEmpty() ? depot : trip.source();
  }

  /** The id of the depot to which the trip with this number drives from its last stop. */
  public String endOf(int trip) {
    return trip + 1 < trips.size()
        ? sourceOf(trips.get(trip + 1))
        : reload == null ? depot : reload.depot();
  }

  /**
   * The places that a trip passes. The first and the last trips begin and end at the shift's depot.
   */
  public List<Place> placesOf(int trip, Region region) {
    List<Place> places = new ArrayList<>();
    if (trip == 0 && departure != null) {
      places.add(region.depot(depot));
    }
    places.add(region.depot(sourceOf(trips.get(trip))));
    trips.get(trip).stops().forEach(stop -> places.add(region.stopAt(stop.customer())));
    places.add(region.depot(endOf(trip)));
    if (trip == trips.size() - 1 && reload != null) {
      places.add(region.depot(depot));
    }
    return places;
  }

  /** The drives between those places. */
  public List<Drive> drivesOf(int trip) {
    List<Drive> drives = new ArrayList<>(trips.get(trip).drives());
    if (trip == 0 && departure != null) {
      drives.add(0, departure.drive());
    }
    if (trip == trips.size() - 1 && reload != null) {
      drives.add(reload.home());
    }
    return drives;
  }

  public List<Drive> drives() {
    return IntStream.range(0, trips.size())
        .boxed()
        .flatMap(trip -> drivesOf(trip).stream())
        .toList();
  }

  public double driveMinutes() {
    return drives().stream().mapToDouble(Drive::minutes).sum();
  }

  /** The ids of the depots that it needs. */
  public Stream<String> depots() {
    return Stream.concat(
            Stream.of(depot, endOf(trips.size() - 1)), trips.stream().map(this::sourceOf))
        .distinct();
  }

  /** What the truck has left after it, from what it had before. Each loading fills the truck. */
  public double leftL(double beforeL, double capacityL) {
    double litres = beforeL;
    for (Trip trip : trips) {
      litres = (trip.loads() ? capacityL : litres) - trip.drawnL();
    }
    return reload == null ? litres : capacityL;
  }

  public List<Stop> stops() {
    return trips.stream().flatMap(trip -> trip.stops().stream()).toList();
  }

  /** With other trips. Its break and its end are not yet put right. */
  public Shift withTrips(List<Trip> others) {
    return new Shift(date, vehicle, depot, breakStart, end, others, crew, departure, reload);
  }

  public Shift with(Crew other) {
    return new Shift(date, vehicle, depot, breakStart, end, trips, other, departure, reload);
  }

  /** Its trips, with one of them replaced. */
  public List<Trip> tripsWith(int number, Trip trip) {
    List<Trip> changed = new ArrayList<>(trips);
    changed.set(number, trip);
    return changed;
  }

  /**
   * Its trips with each stop changed, or with null taken out. Drives and times are not yet put
   * right.
   */
  public List<Trip> tripsWith(Function<Stop, @Nullable Stop> change) {
    return trips.stream()
        .map(
            trip ->
                trip.with(
                    trip.loadStart(),
                    trip.stops().stream().map(change).filter(Objects::nonNull).toList(),
                    trip.back()))
        .toList();
  }
}
