package org.ullage.plan;

import static org.ullage.plan.Faults.inOrder;

import java.util.List;
import org.ullage.region.Access;
import org.ullage.region.Customer;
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
  private final Fault.Where where;
  private boolean rested;

  ShiftCheck(Region region, Rules rules, Shift shift, Faults faults) {
    this.region = region;
    this.rules = rules;
    this.shift = shift;
    this.faults = faults;
    vehicle = region.vehicle(shift.vehicle());
    where = Fault.Where.of(shift);
  }

  void run() {
    faults.require(region.works(vehicle, shift.date()), where, Rule.DAY_OFF);
    faults.require(shift.depot().equals(vehicle.depot()), where, Rule.OTHER_DEPOT);
    for (Hours hours : List.of(vehicle.hours(), region.depot(vehicle.depot()).hours())) {
      faults.require(
          isWithin(shift.start(), hours) && isWithin(shift.end(), hours),
          where,
          Rule.WORKING_HOURS);
    }
    for (Trip trip : shift.trips()) {
      faults.require(!trip.stops().isEmpty(), where, Rule.EMPTY_TRIP);
      faults.requireAtMost(trip.litres(), vehicle.capacityL(), where, Rule.CAPACITY);
      for (int place = 0; place < trip.stops().size(); place++) {
        checkAccess(trip.stops().get(place), trip.staysFor(place, region));
      }
      faults.require(!trip.back().equals(Drive.IMPOSSIBLE), where, Rule.NO_ROAD);
    }
    checkTimes();
    checkBreak();
  }

  /** A stop that began within the hours may go on to the other tanks of its site. */
  private void checkAccess(Stop stop, boolean begun) {
    Customer customer = region.customer(stop.customer());
    Access access = customer.access();

    Fault.Where at = Fault.Where.of(shift, stop);
    faults.require(customer.isPlaced(), at, Rule.NO_POSITION);
    faults.require(!stop.drive().equals(Drive.IMPOSSIBLE), at, Rule.NO_ROAD);
    faults.require(access.admits(vehicle), at, Rule.TRUCK_TYPE);
    faults.require(access.days().contains(shift.date().getDayOfWeek()), at, Rule.CUSTOMER_DAYS);
    faults.require(
        isWithin(
            stop.start(),
            begun ? new Hours(access.hours().opens(), TimeOfDay.END_OF_DAY) : access.hours()),
        at,
        Rule.CUSTOMER_HOURS);
    faults.require(!customer.hold().covers(shift.date()), at, Rule.HOLD);
  }

  private void checkTimes() {
    double free = shift.start().minutes();
    double driveHome = 0;
    for (Trip trip : shift.trips()) {
      checkGap(free, trip.loadStart().minutes(), driveHome);
      free = trip.loadStart().minutes() + rules.loadMinutes();
      for (int place = 0; place < trip.stops().size(); place++) {
        Stop stop = trip.stops().get(place);
        checkGap(free, stop.start().minutes(), stop.drive().minutes());
        free = stop.start().minutes() + trip.minutesAt(place, region, rules);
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
        Rule.DRIVE_TIME);
  }

  private void checkBreak() {
    TimeOfDay pause = shift.breakStart();
    if (pause == null) {
      boolean excused =
          vehicle.breakMinutes() == 0
              || inOrder(rules.breakFrom().minutes(), shift.start().minutes())
              || inOrder(shift.end().minutes(), rules.breakUntil().minutes());
      faults.require(excused, where, Rule.NO_BREAK);
    } else {
      faults.require(
          isWithin(pause, new Hours(rules.breakFrom(), rules.breakUntil())),
          where,
          Rule.BREAK_HOUR);
      faults.require(rested, where, Rule.BREAK_OVERLAP);
    }
  }

  private static boolean isWithin(TimeOfDay time, Hours hours) {
    return inOrder(hours.opens().minutes(), time.minutes())
        && inOrder(time.minutes(), hours.closes().minutes());
  }
}
