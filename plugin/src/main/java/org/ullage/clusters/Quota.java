package org.ullage.clusters;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ullage.schedule.Capacity;

/**
 * How many deliveries to some of the seeds each day and depot should have.
 *
 * @param bounds by cell of {@link Capacity}
 */
record Quota(Predicate<Selected> counts, List<Bounds> bounds) {
  static Quota forAll(List<Bounds> bounds) {
    return new Quota(seed -> true, bounds);
  }

  /** The deliveries that are outside the bounds. */
  double slack(List<SeedDelivery> deliveries, Capacity capacity) {
    int[] made = new int[bounds.size()];
    deliveries.stream()
        .filter(delivery -> counts.test(delivery.seed()))
        .forEach(delivery -> made[capacity.cell(delivery.day(), delivery.depot())]++);
    return IntStream.range(0, made.length)
        .mapToDouble(cell -> bounds.get(cell).slack(made[cell]))
        .sum();
  }
}
