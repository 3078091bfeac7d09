package org.ullage.schedule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ullage.plan.Departure;
import org.ullage.plan.Drive;
import org.ullage.plan.Plan;
import org.ullage.plan.Reload;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.Roads;

/** Measures and times a shift again, after its stops have changed. */
public final class Rerouting {
  /** A drive whose length differs by less than this has not changed. */
  private static final double SAME_KM = 0.002;

  private final Region region;

  private final FleetRoads roads;
  private final Rules rules;
  private final Map<Roads, Map<List<Place>, Drive>> known = new HashMap<>();

  public Rerouting(Region region, Roads roads, Rules rules) {
    this.region = region;
    this.roads = new FleetRoads(region, roads);
    this.rules = rules;
  }

  /** Remembers the drives of shifts as they stand, so that only new ones are measured. */
  public void learn(List<Shift> shifts) {
    for (Shift shift : shifts) {
      Map<List<Place>, Drive> drives = drives(roads.of(shift));
      for (int trip = 0; trip < shift.trips().size(); trip++) {
        List<Place> places = shift.placesOf(trip, region);
        List<Drive> own = shift.drivesOf(trip);
        for (int leg = 0; leg < own.size(); leg++) {
          drives.put(places.subList(leg, leg + 2), own.get(leg));
        }
      }
    }
  }

  /**
   * Measures many of some trucks' drives on a day at once, which is far quicker than one by one.
   */
  public void measure(
      List<Vehicle> trucks, LocalDate date, List<? extends Place> from, List<? extends Place> to) {
    trucks.stream()
        .map(truck -> roads.of(truck, date))
        .distinct()
        .forEach(own -> measure(own, from, to));
  }

  private void measure(Roads own, List<? extends Place> from, List<? extends Place> to) {
    Map<List<Place>, Drive> drives = drives(own);
    if (from.stream()
        .allMatch(
            here -> to.stream().allMatch(there -> drives.containsKey(List.of(here, there))))) {
      return;
    }
    DistanceMatrix matrix = own.matrix(from, to);
    for (int row = 0; row < from.size(); row++) {
      for (int column = 0; column < to.size(); column++) {

        boolean joined = matrix.connects(row, column);
        drives.putIfAbsent(
            List.of(from.get(row), to.get(column)),
            joined
                ? Drive.rounded(matrix.km(row, column), matrix.minutes(row, column))
                : Drive.IMPOSSIBLE);
      }
    }
  }

  /**
   * The shift with these trips, of which the empty ones are left out; nothing if all are.
   *
   * @param others and {@code now} as for {@link ShiftTimer#time}
   */
  public Optional<Shift> with(Shift shift, List<Trip> trips, List<Shift> others, double now) {
    List<Trip> kept = new ArrayList<>();
    for (Trip trip : trips.stream().filter(each -> !each.stops().isEmpty()).toList()) {
      // Only a first trip can use what is on board.
      kept.add(trip.loads() || kept.isEmpty() ? trip : trip.loadedAt(kept.get(0).source()));
    }
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ShiftTimer.time(
                region,
                rules,
                measured(shift.withTrips(kept)),
                others.stream().filter(other -> !other.equals(shift)).toList(),
                region.handover(),
                now));
  }

  private Shift measured(Shift shift) {
    Depot home = region.depot(shift.depot());
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : shift.trips()) {
      Place here = region.depot(shift.sourceOf(trip));
      List<Stop> stops = new ArrayList<>();
      for (Stop stop : trip.stops()) {
        Customer next = region.stopAt(stop.customer());
        stops.add(stop.at(stop.start(), drive(shift, here, next)));
        here = next;
      }
      trips.add(
          trip.with(
              trip.loadStart(),
              stops,
              drive(shift, here, region.depot(shift.endOf(trips.size())))));
    }
    String first = shift.sourceOf(trips.get(0));
    Reload reload = shift.reload();
    return new Shift(
        shift.date(),
        shift.vehicle(),
        shift.depot(),
        shift.breakStart(),
        shift.end(),
        trips,
        shift.crew(),
        first.equals(home.id())
            ? null
            : new Departure(shift.start(), drive(shift, home, region.depot(first))),
        reload == null
            ? null
            : new Reload(
                reload.depot(), reload.start(), drive(shift, region.depot(reload.depot()), home)));
  }

  /** The plan's shifts from a day on that the roads and their rules would now send another way. */
  public static List<Shift> outdated(Region region, Roads roads, Plan plan, LocalDate from) {
    Rerouting rerouting = new Rerouting(region, roads, plan.rules());
    return plan.shifts().stream()
        .filter(shift -> !shift.date().isBefore(from))
        .filter(
            shift ->
                rerouting.with(shift, shift.trips(), List.of(), 0).stream()
                    .anyMatch(anew -> !drivesAsFar(shift, anew)))
        .toList();
  }

  public static boolean drivesAsFar(Shift shift, Shift other) {
    List<Drive> before = shift.drives();
    List<Drive> now = other.drives();
    return before.size() == now.size()
        && IntStream.range(0, now.size())
            .allMatch(n -> Math.abs(before.get(n).km() - now.get(n).km()) < SAME_KM);
  }

  /** As the shift's truck would make it. */
  public Drive drive(Shift shift, Place from, Place to) {
    if (from.equals(to)) {
      return new Drive(0, 0);
    }

    Map<List<Place>, Drive> drives = drives(roads.of(shift));
    if (!drives.containsKey(List.of(from, to))) {
      measure(roads.of(shift), List.of(from), List.of(to));
    }
    return requireNonNull(drives.get(List.of(from, to)));
  }

  private Map<List<Place>, Drive> drives(Roads own) {
    return known.computeIfAbsent(own, key -> new HashMap<>());
  }
}
