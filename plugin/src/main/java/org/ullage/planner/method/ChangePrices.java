package org.ullage.planner.method;

import java.util.List;
import org.ullage.planner.setting.Setting;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Promises;

/** What a plan charges itself for departing from the earlier one that it keeps. */
final class ChangePrices {
  /** By day, in multiples of the setting: those who are served first have been told already. */
  private static final double[] BY_DAY = {2, 2, 0.6, 0.2};

  /** A stop that was not in the earlier plan breaks no promise, but it changes a driver's sheet. */
  private static final double NEW_STOP = 0.1;

  /**
   * Where the earlier plan has all the days, only new facts call for a change, so each costs this
   * much more.
   */
  private static final double IN_SAME_DAYS = 1.5;

  private final Promises promises;
  private final double unit;
  private final double extra;

  ChangePrices(PlanContext context) {
    promises = context.promises();
    unit = Setting.COST_PER_CHANGE.numberIn(context.settings());
    extra = context.keepsEveryDay() ? IN_SAME_DAYS : 0;
  }

  /** Of giving a stop of this day another day or another truck. */
  double ofMoving(int day) {
    return unit * (extra + BY_DAY[Math.min(day, BY_DAY.length - 1)]);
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
              ? unit * (extra + NEW_STOP)
              : 0;
    }
    return price;
  }
}
