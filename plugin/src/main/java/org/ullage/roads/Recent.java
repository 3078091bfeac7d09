package org.ullage.roads;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values that were asked for most recently. Safe to use from several threads. */
final class Recent<K, V> {
  private final int most;
  private final Map<K, Cached<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  /** Its own lock, so that a value that is slow to make holds up only those who want it. */
  private static final class Cached<V> {
    private @Nullable V value;

    synchronized V get(Supplier<V> make) {
      if (value == null) {
        value = make.get();
      }
      return value;
    }
  }

  Recent(int most) {
    this.most = most;
  }

  V get(K key, Supplier<V> make) {
    return slot(key).get(make);
  }

  private synchronized Cached<V> slot(K key) {
    Cached<V> slot = slots.computeIfAbsent(key, each -> new Cached<>());
    if (slots.size() > most) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
