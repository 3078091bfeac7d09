package org.ullage.plan;

import static org.ullage.plan.Faults.inOrder;

import java.util.List;
import org.ullage.region.Access;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;

/** Checks one shift: its truck, its loads, its customers' restrictions, its times and its break. */
final class ShiftCheck {
  private final Region region;
  private final Rules rules;
  private final Shift shift;
  private final Vehicle vehicle;
  private final Faults faults;
  private final String where;
  private boolean rested;

  ShiftCheck(Region region, Rules rules, Shift shift, Faults faults) {
    this.region = region;
    this.rules = rules;
    this.shift = shift;
    this.faults = faults;
    vehicle = region.vehicle(shift.vehicle());
    where = shift.date() + " " + shift.vehicle();
  }

  void run() {
    faults.require(
        region.works(vehicle, shift.date()), where, "the vehicle does not work that day");
    faults.require(shift.depot().equals(vehicle.depot()), where, "not the vehicle's depot");
    for (Hours hours : List.of(vehicle.hours(), region.depot(vehicle.depot()).hours())) {
      faults.require(
          isWithin(shift.start(), hours) && isWithin(shift.end(), hours),
          where,
          "outside working hours");
    }
    for (Trip trip : shift.trips()) {
      faults.require(!trip.stops().isEmpty(), where, "a trip has no stops");
      faults.require(
          trip.litres() <= vehicle.capacityL() + Faults.SLACK_L,
          where,
          "a trip exceeds the capacity");
      trip.stops().forEach(this::checkAccess);
    }
    checkTimes();
    checkBreak();
  }

  private void checkAccess(Stop stop) {
    Access access = region.customer(stop.customer()).access();
    String at = where + " at " + stop.customer();
    faults.require(access.admits(vehicle), at, "the vehicle lacks the type or equipment");
    faults.require(access.days().contains(shift.date().getDayOfWeek()), at, "closed that day");
    faults.require(isWithin(stop.start(), access.hours()), at, "outside its hours");
  }

  private void checkTimes() {
    double free = shift.start().minutes();
    double driveHome = 0;
    for (Trip trip : shift.trips()) {
      checkGap(free, trip.loadStart().minutes(), driveHome);
      free = trip.loadStart().minutes() + rules.loadMinutes();
      for (Stop stop : trip.stops()) {
        checkGap(free, stop.start().minutes(), stop.drive().minutes());
        free = stop.start().minutes() + rules.minutesToUnload(stop.litres());
      }
      driveHome = trip.back().minutes();
    }
    checkGap(free, shift.end().minutes(), driveHome);
  }

  /** Between two loadings or stops there is a drive, and perhaps the break. */
  private void checkGap(double from, double until, double driving) {
    TimeOfDay pause = shift.breakStart();
    boolean hasBreak =
        !rested
            && pause != null
            && inOrder(from, pause.minutes())
            && inOrder(pause.minutes() + vehicle.breakMinutes(), until);
    rested |= hasBreak;
    faults.require(
        inOrder(from + driving + (hasBreak ? vehicle.breakMinutes() : 0), until),
        where,
        "a drive does not fit between two stops");
  }

  private void checkBreak() {
    TimeOfDay pause = shift.breakStart();
    if (pause == null) {
      boolean excused =
          vehicle.breakMinutes() == 0
              || inOrder(rules.breakFrom().minutes(), shift.start().minutes())
              || inOrder(shift.end().minutes(), rules.breakUntil().minutes());
      faults.require(excused, where, "no break");
    } else {
      faults.require(
          isWithin(pause, new Hours(rules.breakFrom(), rules.breakUntil())),
          where,
          "the break starts outside its hour");
      faults.require(rested, where, "the break overlaps loading or unloading");
    }
  }

  private static boolean isWithin(TimeOfDay time, Hours hours) {
    return inOrder(hours.opens().minutes(), time.minutes())
        && inOrder(time.minutes(), hours.closes().minutes());
  }
}
