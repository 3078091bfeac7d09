package org.ullage.schedule;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** How far a will-call order with a tolerance may be cut. */
record OrderRange(double leastDropL, int days) implements PartFillRange {
  @Override
  public double[] leastL() {
    return new double[days];
  }

  @Override
  public boolean allows(Schedule schedule) {
    return true;
  }

  @Override
  public Schedule cut(Schedule schedule, IntToDoubleFunction loadL) {
    Drop drop = schedule.drops().get(0);
    TankDrop whole = drop.lines().get(0);
    double litres = Math.max(leastDropL, TankDays.roundedDown(loadL.applyAsDouble(drop.day())));
    return new Schedule(
        List.of(
            new Drop(
                drop.day(),
                List.of(
                    TankDrop.of(whole.customer(), Objects.requireNonNull(whole.order()), litres)))),
        schedule.harm());
  }
}
