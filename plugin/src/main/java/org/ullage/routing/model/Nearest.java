package org.ullage.routing.model;

import java.util.Arrays;

/** Keeps the nearest few of many clients, without sorting them all. */
final class Nearest {
  private final int wanted;

  /** Each has a distance in its high half and a client in its low half. */
  private final long[] keys;

  private int count;
  private long farthest = Long.MAX_VALUE;

  Nearest(int wanted) {
    this.wanted = wanted;
    keys = new long[2 * wanted];
  }

  /** One client may have a negative distance, to come first. */
  void offer(int client, float distance) {
    // The bits of a float that is not negative sort as the float does.
    long key = (long) Float.floatToIntBits(distance) << 32 | client;
    if (key < farthest) {
      keys[count++] = key;
      if (count == keys.length) {
        Arrays.sort(keys);
        count = wanted;
        farthest = keys[wanted - 1];
      }
    }
  }

  int[] inOrder() {
    Arrays.sort(keys, 0, count);
    return Arrays.stream(keys, 0, Math.min(count, wanted)).mapToInt(key -> (int) key).toArray();
  }
}
