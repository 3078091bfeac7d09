package org.ullage.planner.method;

import java.util.List;
import org.ullage.planner.setting.Setting;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Promises;

/** What a plan charges itself for departing from the earlier one that it keeps. */
final class ChangePrices {
  /** By day, in multiples of the setting: those who are served first have been told already. */
  private static final double[] BY_DAY = {4, 4, 2, 1.5, 1};

  /** A stop that was not in the earlier plan breaks no promise, but it changes a driver's sheet. */
  private static final double NEW_STOP = 0.5;

  /** Where the earlier plan has all the days, nothing calls for new stops unless the facts do. */
  private static final double NEW_STOP_IN_SAME_DAYS = 1.5;

  private final Promises promises;
  private final double unit;
  private final double newStop;

  ChangePrices(PlanContext context) {
    promises = context.promises();
    unit = Setting.COST_PER_CHANGE.numberIn(context.settings());
    newStop = unit * (context.keepsEveryDay() ? NEW_STOP_IN_SAME_DAYS : NEW_STOP);
  }

  /** Of giving a stop of this day another day or another truck. */
  double ofMoving(int day) {
    return unit * BY_DAY[Math.min(day, BY_DAY.length - 1)];
  }

  double of(List<Promises.Promise> promised, List<Drop> drops) {
    double price = 0;
    for (Promises.Promise promise : promised) {
      price +=
          drops.stream().anyMatch(drop -> drop.day() == promise.day())
              ? 0
              : ofMoving(promise.day());
    }
    for (Drop drop : drops) {
      price +=
          promises.covers(drop.day())
                  && promised.stream().noneMatch(promise -> promise.day() == drop.day())
              ? newStop
              : 0;
    }
    return price;
  }
}
