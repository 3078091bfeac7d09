package org.ullage.forecast;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/**
 * The most that a tank has lately taken at once. Its stated size is often a guess, and this is not.
 */
final class LargestDrop {
  private static final int FEW = 8;
  private static final int KEPT = 12;

  private final Deque<Double> last = new ArrayDeque<>();

  void add(double litres) {
    last.addLast(litres);
    if (last.size() > KEPT) {
      last.removeFirst();
    }
  }

  /** Infinite until there have been a few. */
  double litres() {
    return last.size() < FEW ? Double.POSITIVE_INFINITY : Math.max(1, Collections.max(last));
  }
}
