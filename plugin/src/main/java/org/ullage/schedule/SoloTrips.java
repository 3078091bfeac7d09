package org.ullage.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/**
 * A quick proof that a fleet is ample: every stop gets a trip of its own from its nearest depot,
 * and the trucks still have hours to spare.
 */
public final class SoloTrips {
  /** The rest of a shift is left for breaks, gates and opening hours. */
  private static final double USABLE_SHARE = 0.8;

  private SoloTrips() {}

  /** False says only that this is no proof. */
  public static boolean canServe(Region region, Horizon horizon, Reach reach, List<Candidate> due) {
    if (!reach.rules.isPlain(region)) {
      return due.isEmpty();
    }
    Map<String, double[]> freeMinutes = new HashMap<>();
    for (Vehicle truck : region.vehicles()) {

      double[] free = new double[horizon.days()];
      Arrays.fill(free, USABLE_SHARE * region.workingHours(truck).minutes());
      freeMinutes.put(truck.id(), free);
    }
    for (Candidate candidate :
        due.stream().sorted(Comparator.comparingInt(each -> each.schedules().size())).toList()) {
      if (candidate.schedules().stream()
          .noneMatch(schedule -> book(region, horizon, reach, candidate, schedule, freeMinutes))) {
        return false;
      }
    }
    return true;
  }

  private static boolean book(
      Region region,
      Horizon horizon,
      Reach reach,
      Candidate candidate,
      Schedule schedule,
      Map<String, double[]> freeMinutes) {
    RoundTrips.NearestDepot nearest = reach.nearest(candidate.customer());
    String depot = region.depots().get(nearest.depot()).id();
    List<Runnable> bookings = new ArrayList<>();
    for (Drop drop : schedule.drops()) {
      double minutes =
          reach.rules.loadMinutes()
              + nearest.minutes()
              + reach.rules.minutesToUnload(candidate.customer(), drop.loadL());
      Optional<double[]> free =
          reach
              .vehiclesOn(drop.lines().get(0).customer(), horizon.date(drop.day()))
              .filter(truck -> truck.depot().equals(depot) && truck.capacityL() >= drop.loadL())
              .map(truck -> Objects.requireNonNull(freeMinutes.get(truck.id())))
              .filter(own -> own[drop.day()] >= minutes)
              .max(Comparator.comparingDouble(own -> own[drop.day()]));
      if (free.isEmpty()) {
        return false;
      }
      bookings.add(() -> free.get()[drop.day()] -= minutes);
    }
    bookings.forEach(Runnable::run);
    return true;
  }
}
