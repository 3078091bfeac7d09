package org.ullage.planner;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ullage.region.BadInputException;

/** A way to choose which tank is filled on which day. */
public enum Method {
  /** Days, litres and routes chosen together, with an eye on the year. */
  SEARCH,
  /** Hulshof's method: clusters around the tanks that must be filled. */
  CLUSTERS,
  /** Each tank on its last possible day: common practice, and the yardstick. */
  LATEST;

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

  Draft plan(Job job) {
    return switch (this) {
      case SEARCH -> SearchMethod.plan(job);
      case CLUSTERS -> ClustersMethod.plan(job);
      case LATEST -> LatestMethod.plan(job);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
