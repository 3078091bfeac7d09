package org.ullage.clusters;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Areas;

/**
 * A fixed weekday for each part of a region, as a dispatcher would draw them. Each zone has litres
 * for its day's trucks. A small firm has only as many zones as it has loads in a week, and a large
 * one is first divided into districts.
 */
public final class WeekdayZones {
  /** A zone is worth a day of its own once it takes this many loads a week. */
  private static final double LOADS_A_ZONE = 1.5;

  private static final double LOADS_A_DISTRICT = 30;

  /**
   * A weekday with less than this share of the busiest day's trucks is kept for tanks that cannot
   * wait.
   */
  private static final double LEAST_SHARE = 0.7;

  /** So many tanks place a district's zones as well as all of them. */
  private static final int SAMPLE = 300;

  private final Areas districts;
  private final Map<Integer, Centres> zones = new HashMap<>();
  private final List<DayOfWeek> weekdays;

  /** They go by all the tanks and the usual week, so they stay put from one plan to the next. */
  public WeekdayZones(Region region) {
    List<Customer> tanks =
        region.customers().stream().filter(each -> each.isTracked() && each.isPlaced()).toList();
    double loads =
        tanks.stream().mapToDouble(WeekdayZones::weeklyL).sum()
            / region.vehicles().stream().mapToDouble(Vehicle::capacityL).average().orElse(1);
    double most =
        Arrays.stream(DayOfWeek.values())
            .mapToDouble(day -> capacityL(region, day))
            .max()
            .orElse(0);
    List<DayOfWeek> full =
        Arrays.stream(DayOfWeek.values())
            .filter(day -> capacityL(region, day) >= LEAST_SHARE * most)
            .toList();
    int count = (int) Math.max(1, Math.min(full.size(), Math.round(loads / LOADS_A_ZONE)));
    weekdays = IntStream.range(0, count).mapToObj(n -> full.get(n * full.size() / count)).toList();
    double[] shares =
        weekdays.stream().mapToDouble(day -> Math.max(1, capacityL(region, day))).toArray();
    districts =
        new Areas(
            sample(tanks, 10 * SAMPLE).stream().map(Customer::position).toList(),
            (int) Math.max(1, Math.round(loads / LOADS_A_DISTRICT)));
    tanks.stream()
        .collect(Collectors.groupingBy(tank -> districts.of(tank.position())))
        .forEach(
            (district, all) -> {
              List<Customer> some = sample(all, SAMPLE);
              // Fill limits stand in for litres, since a forecast would move the zones as it
              // changed.
              zones.put(
                  district,
                  new Centres(
                      some.stream().map(Customer::position).toList(),
                      some.stream().mapToDouble(tank -> tank.tank().fillLimitL()).toArray(),
                      shares));
            });
  }

  public DayOfWeek of(Customer customer) {
    Centres own = zones.get(districts.of(customer.position()));
    return weekdays.get(own == null ? 0 : own.of(customer.position()));
  }

  private static List<Customer> sample(List<Customer> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(n -> all.get((int) ((long) n * all.size() / count)))
        .toList();
  }

  private static double weeklyL(Customer tank) {
    return Objects.requireNonNull(tank.usage()).litresPerYear() * 7 / 365;
  }

  private static double capacityL(Region region, DayOfWeek day) {
    return region.vehicles().stream()
        .filter(truck -> truck.days().contains(day))
        .mapToDouble(Vehicle::capacityL)
        .sum();
  }
}
