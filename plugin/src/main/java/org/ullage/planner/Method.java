package org.ullage.planner;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ullage.planner.method.ClustersMethod;
import org.ullage.planner.method.Draft;
import org.ullage.planner.method.LatestMethod;
import org.ullage.planner.method.PeriodMethod;
import org.ullage.planner.method.PlanContext;
import org.ullage.planner.method.SearchMethod;
import org.ullage.planner.method.ZonesMethod;
import org.ullage.planner.setting.Setting;
import org.ullage.region.BadInputException;

/** A way to choose which tank is filled on which day. */
public enum Method {
  /** Days, litres and routes chosen together, with an eye on the year. */
  SEARCH,
  /** Hulshof's method: clusters around the tanks that must be filled. */
  CLUSTERS,
  /** Each tank on its last possible day: common practice. */
  LATEST,
  /** The Period Scheduler, which Hulshof set out to improve: a fixed area for each weekday. */
  PERIOD,
  /**
   * A weekday for each zone, with top-ups on the way: a competent dispatcher, and the yardstick.
   */
  ZONES;

  public static final Method DEFAULT = SEARCH;

  /** The method of this name, as {@link #toString} gives it. */
  public static Method named(String name) {
    for (Method method : values()) {
      if (method.toString().equalsIgnoreCase(name.strip())) {
        return method;
      }
    }
    throw new BadInputException(
        "There is no method \""
            + name
            + "\". Choose from "
            + Arrays.stream(values()).map(Method::toString).collect(Collectors.joining(", "))
            + ".");
  }

  /** Whether the setting of this name has any bearing on the method's plans. */
  public boolean reads(String key) {
    return Setting.named(key).filter(setting -> setting.isFor(this)).isPresent();
  }

  Draft plan(PlanContext context) {
    return switch (this) {
      case SEARCH -> SearchMethod.plan(context);
      case CLUSTERS -> ClustersMethod.plan(context);
      case LATEST -> LatestMethod.plan(context);
      case ZONES -> ZonesMethod.plan(context);
      case PERIOD -> PeriodMethod.plan(context);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
