package org.ullage.clusters;

import org.ullage.schedule.Drop;
import org.ullage.schedule.Schedule;

/** One delivery to a seed, from a depot that is given by its index in the region. */
record SeedDelivery(Selected seed, Schedule schedule, Drop drop, int depot) {
  int day() {
    return drop.day();
  }
}
