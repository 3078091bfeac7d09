package org.ullage.plan;

import static org.ullage.plan.Faults.inOrder;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.duty.Rest;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Driver;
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
  private final @Nullable Driver driver;
  private final double middayMinutes;
  private final List<Halt> halts;
  private boolean rested;

  ShiftCheck(Region region, Rules rules, Shift shift, Faults faults) {
    this.region = region;
    this.rules = rules;
    this.shift = shift;
    this.faults = faults;
    vehicle = region.vehicle(shift.vehicle());
    where = Fault.Where.of(shift);
    driver = region.driver(shift.crew().driver());
    middayMinutes = rules.middayMinutes(vehicle, driver);
    halts = Halt.of(shift, region, rules);
  }

  void run() {
    faults.require(region.works(vehicle, shift.date()), where, Rule.DAY_OFF);
    faults.require(shift.depot().equals(vehicle.depot()), where, Rule.OTHER_DEPOT);
    faults.require(
        driver == null
            ? region.drivers().isEmpty() && shift.crew().driver().isEmpty()
            : driver.mayTake(vehicle),
        where,
        Rule.NO_DRIVER);
    if (region.works(vehicle, shift.date())) {
      faults.require(isInWorkingHours(), where, Rule.WORKING_HOURS);
    }
    for (Trip trip : shift.trips()) {
      faults.require(!trip.stops().isEmpty(), where, Rule.EMPTY_TRIP);
      faults.requireAtMost(trip.drawnL(), vehicle.capacityL(), where, Rule.CAPACITY);
      for (int place = 0; place < trip.stops().size(); place++) {
        checkAccess(trip.stops().get(place), trip.staysFor(place, region));
      }
      faults.require(
          trip.loads() || (shift.trips().indexOf(trip) == 0 && region.keepsLoad(vehicle)),
          where,
          Rule.NOT_ON_BOARD);
    }
    halts.stream().filter(halt -> halt.stop() == null).forEach(this::checkDepot);
    checkTimes();
    checkBreak();
    new DutyCheck(region, rules.limitsOf(driver), shift, halts, faults).run();
  }

  /** The work on each side of a night away may be in hours of its own. */
  private boolean isInWorkingHours() {
    List<Interval> hours = region.rota().working(vehicle, driver, shift.date());
    double from = shift.start().minutes();
    boolean within = true;
    for (Rest night : shift.crew().nights()) {
      within &= covers(hours, from, night.start());
      from = night.end();
    }
    return within && covers(hours, from, shift.end().minutes());
  }

  private void checkDepot(Halt halt) {
    faults.require(!halt.drive().equals(Drive.IMPOSSIBLE), where, Rule.NO_ROAD);
    if (halt.loads()) {
      boolean allowed =
          region.hasDepot(halt.depot())
              && region.depot(halt.depot()).loads(vehicle, rules.loadsAnywhere());
      faults.require(allowed, where, Rule.MAY_NOT_LOAD);
      faults.require(
          !allowed
              || halt.depot().equals(shift.depot())
              || covers(
                  region.rota().open(region.depot(halt.depot()), shift.date()),
                  halt.start().minutes(),
                  halt.end()),
          where,
          Rule.LOADING_HOURS);
    }
  }

  /** A stop that began within the hours may go on to the other tanks of its site. */
  private void checkAccess(Stop stop, boolean begun) {
    Customer customer = region.customer(stop.customer());
    Access access = customer.access();

    Fault.Where at = Fault.Where.of(shift, stop);
    faults.require(customer.isPlaced(), at, Rule.NO_POSITION);
    faults.require(!stop.drive().equals(Drive.IMPOSSIBLE), at, Rule.NO_ROAD);
    faults.require(access.admits(vehicle), at, Rule.TRUCK_TYPE);
    LocalDate date = shift.dateOf(stop);
    List<Interval> open = region.rota().ownHours(customer, date);
    double time = stop.start().clock().minutes();
    faults.require(!open.isEmpty(), at, Rule.CUSTOMER_DAYS);
    faults.require(
        open.isEmpty() || (begun ? inOrder(open.get(0).from(), time) : covers(open, time, time)),
        at,
        Rule.CUSTOMER_HOURS);
    faults.require(!customer.hold().covers(date), at, Rule.HOLD);
  }

  private void checkTimes() {
    for (int n = 1; n < halts.size(); n++) {
      checkGap(
          halts.get(n - 1).end(), halts.get(n).start().minutes(), halts.get(n).drive().minutes());
    }
  }

  /** Between two loadings or stops there is a drive, and perhaps the break. */
  private void checkGap(double from, double until, double driving) {
    TimeOfDay pause = shift.breakStart();
    boolean hasBreak =
        !rested
            && pause != null
            && inOrder(from, pause.minutes())
            && inOrder(pause.minutes() + middayMinutes, until);
    rested |= hasBreak;
    faults.require(
        inOrder(from + driving + (hasBreak ? middayMinutes : 0), until), where, Rule.DRIVE_TIME);
  }

  private void checkBreak() {
    TimeOfDay pause = shift.breakStart();
    if (pause == null) {
      boolean excused =
          middayMinutes == 0
              || !shift.crew().nights().isEmpty()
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

  private static boolean covers(List<Interval> hours, double from, double until) {
    return hours.stream()
        .anyMatch(open -> inOrder(open.from(), from) && inOrder(until, open.until()));
  }

  private static boolean isWithin(TimeOfDay time, Hours hours) {
    return inOrder(hours.opens().minutes(), time.minutes())
        && inOrder(time.minutes(), hours.closes().minutes());
  }
}
