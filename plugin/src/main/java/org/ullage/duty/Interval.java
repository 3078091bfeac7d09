package org.ullage.duty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of time, in minutes after some midnight. */
public record Interval(double from, double until) {
  public static final int DAY = 1440;

  public Interval shifted(double minutes) {
    return new Interval(from + minutes, until + minutes);
  }

  public double minutes() {
    return until - from;
  }

  /** In order, with those that touch or overlap joined. */
  public static List<Interval> merged(List<Interval> intervals) {
    List<Interval> merged = new ArrayList<>();
    for (Interval next :
        intervals.stream().sorted(Comparator.comparingDouble(Interval::from)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && next.from <= merged.get(last).until) {
        merged.set(
            last,
            new Interval(merged.get(last).from, Math.max(merged.get(last).until, next.until)));
      } else {
        merged.add(next);
      }
    }
    return merged;
  }

  /** What two lists in order have in common, single moments included. */
  public static List<Interval> common(List<Interval> one, List<Interval> other) {
    List<Interval> common = new ArrayList<>();
    for (Interval first : one) {
      for (Interval second : other) {
        if (first.from <= second.until && second.from <= first.until) {
          common.add(
              new Interval(Math.max(first.from, second.from), Math.min(first.until, second.until)));
        }
      }
    }
    return common;
  }

  /**
   * The first moment from this time at which so many minutes fit in one of them; infinite if none.
   */
  public static double firstFit(List<Interval> intervals, double time, double minutes) {
    for (Interval interval : intervals) {
      double start = Math.max(time, interval.from);
      if (start + minutes <= interval.until + 1e-6) {
        return start;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
