package org.ullage.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;

/**
 * Where a truck stands in a shift, with the drive that brings it there.
 *
 * @param depot its id; empty at a customer
 * @param minutes how long it stands
 * @param stop null at a depot
 * @param loads whether the truck is filled there
 */
public record Halt(
    String depot,
    Drive drive,
    TimeOfDay start,
    double minutes,
    @Nullable Stop stop,
    boolean loads) {
  private static final Drive NO_DRIVE = new Drive(0, 0);

  /** Those of a shift in order, from its departure or first trip to its end. */
  public static List<Halt> of(Shift shift, Region region, Rules rules) {
    Vehicle truck = region.vehicle(shift.vehicle());
    List<Halt> halts = new ArrayList<>();
    Drive next = NO_DRIVE;
    Departure departure = shift.departure();
    if (departure != null) {
      halts.add(passing(shift.depot(), NO_DRIVE, departure.time()));
      next = departure.drive();
    }
    for (Trip trip : shift.trips()) {
      halts.add(
          trip.loads()
              ? loading(shift.sourceOf(trip), next, trip.loadStart(), region, rules)
              : passing(shift.depot(), next, trip.loadStart()));
      for (int place = 0; place < trip.stops().size(); place++) {
        Stop stop = trip.stops().get(place);
        halts.add(
            new Halt(
                "",
                stop.drive(),
                stop.start(),
                trip.minutesAt(place, region, rules, truck),
                stop,
                false));
      }
      next = trip.back();
    }
    Reload reload = shift.reload();
    if (reload != null) {
      halts.add(loading(reload.depot(), next, reload.start(), region, rules));
      next = reload.home();
    }
    halts.add(passing(shift.depot(), next, shift.end()));
    return halts;
  }

  /** When the truck can set off again. */
  public double end() {
    return start.minutes() + minutes;
  }

  private static Halt passing(String depot, Drive drive, TimeOfDay time) {
    return new Halt(depot, drive, time, 0, null, false);
  }

  private static Halt loading(
      String depot, Drive drive, TimeOfDay start, Region region, Rules rules) {
    return new Halt(
        depot,
        drive,
        start,
        region.hasDepot(depot) ? rules.loadMinutesAt(region.depot(depot)) : 0,
        null,
        true);
  }
}
