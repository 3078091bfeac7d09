package org.ullage.clusters;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.schedule.Schedule;

/**
 * One thing that can happen to a clustered customer.
 *
 * @param schedule null where it is forwarded to a later plan
 * @param seeds for each drop of the schedule the index of its seed delivery, or {@link #NO_SEED}
 */
record MemberOption(@Nullable Schedule schedule, List<Integer> seeds, double cost) {
  static final int NO_SEED = -1;

  /** Told of the litres that an option brings to a seed delivery. */
  interface LoadTaker {
    void add(int seed, double litres);
  }

  void forEachLoad(LoadTaker load) {
    for (int n = 0; schedule != null && n < seeds.size(); n++) {
      if (seeds.get(n) != NO_SEED) {
        load.add(seeds.get(n), schedule.drops().get(n).litres());
      }
    }
  }
}
