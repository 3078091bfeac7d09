package org.ullage.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.region.Customer;

/**
 * The deliveries to one candidate within a plan, by day.
 *
 * @param harm how badly it breaks the promise, beyond what no schedule could avoid: about one for
 *     each day that a tank ends too low or an order is late, and more for an empty tank
 */
public record Schedule(List<Drop> drops, double harm) {
  private static final int MOST_COMBINATIONS = 8;

  public Schedule {
    drops = List.copyOf(drops);
  }

  public double litres() {
    return drops.stream().mapToDouble(Drop::litres).sum();
  }

  public double litresTo(Customer tank) {
    double litres = 0;
    for (Drop drop : drops) {
      for (TankDrop line : drop.lines()) {
        litres += line.customer().id().equals(tank.id()) ? line.litres() : 0;
      }
    }
    return litres;
  }

  public int firstDay() {
    return drops.get(0).day();
  }

  public Optional<Drop> dropOn(int day) {
    return drops.stream().filter(drop -> drop.day() == day).findFirst();
  }

  /** The sum of its days: of two schedules with as many drops, the later has the greater. */
  public int lateness() {
    return drops.stream().mapToInt(Drop::day).sum();
  }

  /**
   * With one window for each drop: in every combination or, where those are many, with all drops in
   * their first windows, all in their second, and so on.
   */
  public Stream<Schedule> inEachWindow() {
    int most = drops.stream().mapToInt(Drop::windows).max().orElse(1);
    if (most == 1) {
      return Stream.of(this);
    }
    double ways = drops.stream().mapToDouble(Drop::windows).reduce(1, (one, other) -> one * other);
    if (ways > MOST_COMBINATIONS) {
      return IntStream.range(0, most)
          .mapToObj(
              n ->
                  new Schedule(
                      drops.stream()
                          .map(drop -> drop.inWindow(Math.min(n, drop.windows() - 1)))
                          .toList(),
                      harm));
    }
    return IntStream.range(0, (int) ways).mapToObj(this::combination);
  }

  private Schedule combination(int number) {
    List<Drop> picked = new ArrayList<>();
    int rest = number;
    for (Drop drop : drops) {
      picked.add(drop.inWindow(rest % drop.windows()));
      rest /= drop.windows();
    }
    return new Schedule(picked, harm);
  }
}
