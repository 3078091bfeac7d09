package org.ullage.schedule;

import java.util.Optional;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.DutyWindow;
import org.ullage.duty.Interval;

/**
 * One truck's quickest way from its depot to one customer and back, in minutes.
 *
 * @param out until it is there, with any loading that it needs on the way
 * @param drivingOut the part of that which is driving
 * @param stop how long it then stands
 */
record SoloDrive(double out, double drivingOut, double stop, double back) {
  /**
   * When in a turn the stop could start, if the shift had no other; nothing if it cannot be made.
   */
  Optional<Interval> starts(Turns.Turn turn, boolean remote) {
    DutyWindow window = turn.window();
    DutyLimits limits = turn.limits();
    int days = remote && window.allowsNight() ? 2 : 1;
    double driving = drivingOut + back;
    double breaks =
        limits.setBreaks()
            ? limits.breakMinutes()
                * Math.max(0, Math.ceil(driving / limits.drivingToBreak()) - days)
            : 0;
    if (driving > days * limits.driving() || out + stop + back + breaks > days * limits.duty()) {
      return Optional.empty();
    }
    double first = window.opens() + out + (drivingOut > limits.driving() ? limits.rest() : 0);
    double last = (days == 2 ? window.lastEnd() : window.closes()) - stop - back;
    double night = driving > limits.driving() ? limits.rest() : 0;
    return window.opens() + out + breaks + night <= last
        ? Optional.of(new Interval(first, last))
        : Optional.empty();
  }
}
