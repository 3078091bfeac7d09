package org.ullage.plan;

import static org.ullage.plan.Faults.inOrder;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.Rest;
import org.ullage.region.Region;

/**
 * Checks one shift against its driver's limits. A plan does not say how a drive is shared between
 * the two sides of a rest, so the driver is taken to drive as much before it as the limits allow.
 */
final class DutyCheck {
  private final Region region;
  private final DutyLimits limits;
  private final Shift shift;
  private final List<Halt> halts;
  private final Faults faults;
  private final Set<Rule> broken = EnumSet.noneOf(Rule.class);
  private double dayBegan;
  private double stretchBegan;
  private double driven;
  private double drivenInStretch;

  DutyCheck(Region region, DutyLimits limits, Shift shift, List<Halt> halts, Faults faults) {
    this.region = region;
    this.limits = limits;
    this.shift = shift;
    this.halts = halts;
    this.faults = faults;
  }

  void run() {
    dayBegan = halts.get(0).start().minutes();
    stretchBegan = dayBegan;
    Deque<Rest> rests = new ArrayDeque<>(shift.crew().rests());
    for (int n = 1; n < halts.size(); n++) {
      checkLeg(halts.get(n - 1).end(), halts.get(n), rests);
    }
    require(rests.isEmpty(), Rule.BREAK_OVERLAP);
    endStretch(shift.end().minutes(), true);
    List<Rest> nights = shift.crew().nights();
    require(
        nights.isEmpty()
            || (nights.size() == 1
                && limits.rest() > 0
                && inOrder(limits.rest(), nights.get(0).minutes())
                && shift.stops().stream()
                    .anyMatch(stop -> region.stopAt(stop.customer()).remote())),
        Rule.NIGHT_AWAY);
    broken.forEach(rule -> faults.require(false, Fault.Where.of(shift), rule));
  }

  private void checkLeg(double from, Halt to, Deque<Rest> rests) {
    double time = from;
    double left = to.drive().minutes();
    boolean anyRest = false;
    boolean night = false;
    while (!rests.isEmpty() && inOrder(rests.peek().end(), to.start().minutes())) {
      Rest rest = rests.remove();
      require(inOrder(time, rest.start()), Rule.BREAK_OVERLAP);
      double allowed =
          Math.min(
              limits.driving() - driven,
              limits.setBreaks() ? limits.drivingToBreak() - drivenInStretch : left);
      double before = Math.max(0, Math.min(left, Math.min(allowed, rest.start() - time)));
      drive(before);
      left -= before;
      if (rest.night() || inOrder(limits.breakMinutes(), rest.minutes())) {
        endStretch(rest.start(), rest.night());
        stretchBegan = rest.end();
        dayBegan = rest.night() ? rest.end() : dayBegan;
      }
      time = rest.end();
      anyRest = true;
      night |= rest.night();
    }
    drive(left);
    require(!anyRest || inOrder(time + left, to.start().minutes()), Rule.DRIVE_TIME);
    require(
        night
            || limits.rest() == 0
            || inOrder(to.start().minutes() - from - to.drive().minutes(), limits.rest()),
        Rule.NIGHT_AWAY);
  }

  private void drive(double minutes) {
    driven += minutes;
    drivenInStretch += minutes;
  }

  private void endStretch(double time, boolean endsDay) {
    require(
        !limits.setBreaks()
            || (inOrder(drivenInStretch, limits.drivingToBreak())
                && inOrder(time - stretchBegan, limits.workToBreak())),
        Rule.BREAK_LIMIT);
    drivenInStretch = 0;
    if (endsDay) {
      require(inOrder(driven, limits.driving()), Rule.DRIVING_LIMIT);
      require(inOrder(time - dayBegan, limits.duty()), Rule.DUTY_LIMIT);
      driven = 0;
    }
  }

  private void require(boolean holds, Rule rule) {
    if (!holds) {
      broken.add(rule);
    }
  }
}
