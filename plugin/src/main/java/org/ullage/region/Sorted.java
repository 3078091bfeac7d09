package org.ullage.region;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** Sets that iterate alike in every run, which those of {@code Set.copyOf} do not. */
final class Sorted {
  private Sorted() {}

  static <T extends Comparable<T>> Set<T> copyOf(Set<T> items) {
    return items.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(items));
  }
}
