package org.ullage.routing;

import java.util.List;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.DutyWindow;
import org.ullage.duty.Interval;
import org.ullage.duty.Pay;

/**
 * What ties one {@link Truck} to others, in a fleet whose shifts share vehicles, drivers or loads.
 * Those of one vehicle, and those of one driver, go out in the order of their days and hours.
 *
 * @param vehicle small and not negative, as {@code driver} is
 * @param window it agrees with the truck's hours
 * @param pay never less a minute than {@link ShiftRules#costPerMinute}
 * @param slowerPump the minutes that each litre takes beyond what its visit says
 * @param onBoard what the vehicle has before its first shift; not a number if it keeps nothing
 *     between shifts
 * @param weekDriving what earlier days leave of the driver's limit, for the seven days that end
 *     with this one; likewise {@code weekDuty}
 */
public record Duty(
    int vehicle,
    int driver,
    DutyWindow window,
    DutyLimits limits,
    Pay pay,
    double slowerPump,
    List<LoadingPoint> loadingPoints,
    double onBoard,
    double weekDriving,
    double weekDuty) {
  /** For a trip or a shift's end that has no loading, in place of the index of a loading point. */
  public static final int NO_LOADING = -1;

  /** Where a truck can be filled, and the hours in which a whole loading must fit. */
  public record LoadingPoint(int place, double minutes, List<Interval> hours) {}

  public Duty {
    loadingPoints = List.copyOf(loadingPoints);
  }

  public boolean keepsLoad() {
    return !Double.isNaN(onBoard);
  }
}
