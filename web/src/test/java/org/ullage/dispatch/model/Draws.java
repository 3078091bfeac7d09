package org.ullage.dispatch.model;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A sequence's random choices. */
final class Draws {
  private final Random random;
  private final Set<Object> used = new HashSet<>();
  private int ids;

  Draws(long seed) {
    // The first draws of neighbouring seeds are alike.
    random = new Random(new Random(seed).nextLong());
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  <T> Optional<T> any(List<T> all) {
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
  }

  String either(String... words) {
    return words[random.nextInt(words.length)];
  }

  String id(String prefix) {
    return prefix + ++ids;
  }

  /** Mostly near the likely level. None repeats, which would look like a stuck monitor. */
  int gauge(double likelyL) {
    int level = oneIn(4) ? between(0, 190) : oneIn(8) ? between(0, 990) : (int) likelyL;
    level = Math.min(level, 990);
    for (int step = level < 500 ? 1 : -1; !used.add(level); ) {
      level += step;
    }
    return level;
  }

  /** No two orders of a customer have the same, so that one is always the most pressing. */
  LocalDate lastDay(String customer, LocalDate from) {
    LocalDate date = from.plusDays(oneIn(5) ? between(5, 12) : between(0, 4));
    while (!used.add(customer + date)) {
      date = date.plusDays(1);
    }
    return date;
  }

  /** A fill of about the room, a part fill, or a visit that failed. */
  PlainRow amount(double likelyL) {
    int roomL = Math.max(30, (int) (LevelBounds.FULL_L - likelyL) - between(0, 20));
    return oneIn(5)
        ? PlainRow.of("litres", 0, "filled", "no")
        : oneIn(3)
            ? PlainRow.of("litres", between(20, roomL), "filled", "no")
            : PlainRow.of("litres", roomL, "filled", "yes");
  }

  /** With no level. */
  PlainRow customer() {
    return PlainRow.of(
        "id",
        id("C"),
        "name",
        id("Name"),
        "lon",
        "5.0" + between(1, 9),
        "lat",
        52,
        "tank_l",
        1000,
        "fill_pct",
        100,
        "usage_l_yr",
        365 * between(8, 60),
        "service",
        oneIn(4) ? "will-call" : "vmi");
  }

  /** With no last day, or with one that may be past, in a plan or after it. */
  String hold(LocalDate today) {
    return oneIn(3) ? "yes" : today.plusDays(between(-1, 12)).toString();
  }

  PlainRow dayOff(LocalDate today) {
    return PlainRow.of(
        "date", today.plusDays(between(0, 7)), "vehicle", either("T1", "T1", "T2", ""));
  }
}
