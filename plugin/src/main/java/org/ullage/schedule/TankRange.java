package org.ullage.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** How far the drops of a site's only tank may be cut, with no harm. */
final class TankRange implements PartFillRange {
  /** The least part fill of a tank that could wait, as a share of its fill limit. */
  private static final double LEAST_SHARE = 0.3;

  private final TankDays tank;
  private final double minDropL;

  TankRange(TankDays tank, double minDropL) {
    this.tank = tank;
    this.minDropL = minDropL;
  }

  @Override
  public double[] leastL() {
    return tank.leastTotalsL();
  }

  @Override
  public double leastDropL() {
    return Math.max(Math.max(1, minDropL + 0.1), tank.needsGas ? 0 : LEAST_SHARE * tank.fillLimitL);
  }

  /**
   * A drop that follows a part fill is the larger for it, which a ration may not allow, and is due
   * at an earlier hour.
   */
  @Override
  public boolean allows(Schedule schedule) {
    return schedule.harm() == 0
        && (schedule.drops().size() == 1 || (!tank.chances.isRationed() && !tank.isHourly))
        && schedule.drops().stream().noneMatch(Drop::hasOrder);
  }

  @Override
  public Schedule cut(Schedule schedule, IntToDoubleFunction loadL) {
    List<Drop> drops = new ArrayList<>();
    double level = tank.expectedStartL;
    int day = 0;
    for (Drop drop : schedule.drops()) {
      for (; day < drop.day(); day++) {
        level = tank.expectedNextMorningL(day, level);
      }
      double litres =
          Math.min(tank.topUpL(day, level), TankDays.roundedDown(loadL.applyAsDouble(day)));
      drops.add(new Drop(day, List.of(tank.drop(level, litres, null, 0))));
      level += litres;
    }
    return new Schedule(drops, schedule.harm());
  }
}
