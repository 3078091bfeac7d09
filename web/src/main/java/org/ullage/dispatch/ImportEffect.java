package org.ullage.dispatch;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.Learning;
import org.ullage.forecast.TankForecast;
import org.ullage.planner.Settings;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.Units;

/**
 * What an import does to today's forecast. Files that are each in order can still move a tank from
 * empty to full, and this is where the user can see that.
 */
final class ImportEffect {
  private static final int MOST_TANKS = 10;
  private static final int SOON_DAYS = 7;

  /** Due dates further off than this are all the same to a planner. */
  private static final int FAR_DAYS = 120;

  /** Any new fact moves a due date a little. */
  private static final int NOTABLE_DAYS = 3;

  /** The share of a tank by which its level may change before that needs a ticket to explain it. */
  private static final double JUMP = 0.3;

  private final LocalDate today;
  private final Units units;
  private final Map<String, DueTank> before;
  private final Map<String, DueTank> after;
  private final Set<String> withNewTickets;
  private final List<String> unknown;
  private final long unplaced;

  /** A tank that can be forecast. The days until it is due are at most {@link #FAR_DAYS}. */
  private record DueTank(Customer tank, double levelL, @Nullable LocalDate due, long days) {}

  ImportEffect(RegionState state, Region merged, LocalDate today) {
    this.today = today;
    units = Units.of(merged.settings());
    Region stored = state.stored();
    // The desk has most likely worked out today's forecast already.
    before = dueTanks(today.equals(state.today()) ? shown(state) : learnt(stored));
    after = dueTanks(learnt(merged));
    Set<Delivery> known = new HashSet<>(stored.deliveries());
    withNewTickets =
        merged.deliveries().stream()
            .filter(ticket -> !known.contains(ticket))
            .map(Delivery::customer)
            .collect(Collectors.toSet());
    unplaced = merged.customers().stream().filter(each -> !each.isPlaced()).count();
    unknown =
        merged.customers().stream()
            .filter(each -> each.isManaged() && !after.containsKey(each.id()))
            .map(Customer::id)
            .toList();
  }

  /** A summary, and then the tanks that move most. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (unplaced > 0) {
      lines.add(
          "Customers with no position, which are at risk until they are placed: " + unplaced + ".");
    }
    if (before.isEmpty() && after.isEmpty() && unknown.isEmpty()) {
      return lines;
    }
    lines.add(
        "Tanks due within %d days of %s: %d%s."
            .formatted(
                SOON_DAYS,
                today,
                dueSoon(after),
                before.isEmpty() ? "" : ", against " + dueSoon(before) + " before this import"));
    if (!unknown.isEmpty()) {
      lines.add(
          "Managed tanks with no due date, for want of a level or a usage: %d, such as %s."
              .formatted(unknown.size(), unknown.get(0)));
    }
    List<DueTank> moved =
        kept()
            .filter(each -> Math.abs(shift(each)) > NOTABLE_DAYS)
            .sorted(Comparator.comparingLong((DueTank each) -> -Math.abs(shift(each))))
            .toList();
    if (!moved.isEmpty()) {
      long sooner = moved.stream().filter(each -> shift(each) < 0).count();
      lines.add(
          "Due dates that move by more than %d days: %d sooner and %d later. These move most:"
              .formatted(NOTABLE_DAYS, sooner, moved.size() - sooner));
      moved.stream()
          .limit(MOST_TANKS)
          .forEach(
              each ->
                  lines.add(
                      "%s is due %s instead of %s, and holds %s instead of %s."
                          .formatted(
                              name(each),
                              due(each),
                              due(old(each)),
                              units.volumeText(each.levelL),
                              units.volumeText(old(each).levelL))));
    }
    return lines;
  }

  /** Of levels that jump, where no new ticket explains it. */
  List<String> warnings() {
    List<DueTank> jumped =
        kept()
            .filter(
                each -> {
                  double rise = (each.levelL - old(each).levelL) / each.tank.tank().sizeL();
                  return rise < -JUMP || (rise > JUMP && !withNewTickets.contains(each.tank.id()));
                })
            .toList();
    if (jumped.isEmpty()) {
      return List.of();
    }
    DueTank first = jumped.get(0);
    return List.of(
        "Levels that jump with this import, with no new ticket to explain it: %d, such as that of %s, from %s to %s. Check the files' units and ids."
            .formatted(
                jumped.size(),
                name(first),
                units.volumeText(old(first).levelL),
                units.volumeText(first.levelL)));
  }

  private static List<TankForecast> shown(RegionState state) {
    List<Customer> customers = state.stored().customers();
    return customers.isEmpty()
        ? List.of()
        : customers.stream()
            .map(Customer::id)
            .map(state.forecast()::of)
            .flatMap(Optional::stream)
            .toList();
  }

  private List<TankForecast> learnt(Region region) {
    return region.customers().isEmpty()
        ? List.of()
        : Learning.tanks(region, today, Settings.defaults().with(region.settings()).serviceLevel());
  }

  private Map<String, DueTank> dueTanks(List<TankForecast> forecasts) {
    Map<String, DueTank> dueTanks = new LinkedHashMap<>();
    forecasts.parallelStream()
        .filter(forecast -> forecast.tank().isTracked())
        .map(this::dueTank)
        .forEachOrdered(each -> dueTanks.put(each.tank.id(), each));
    return dueTanks;
  }

  private DueTank dueTank(TankForecast forecast) {
    LocalDate due = forecast.dueDate().orElse(null);
    long days = due == null ? FAR_DAYS : Math.min(FAR_DAYS, ChronoUnit.DAYS.between(today, due));
    return new DueTank(forecast.tank(), forecast.levelL(), due, days);
  }

  private Stream<DueTank> kept() {
    return after.values().stream().filter(each -> before.containsKey(each.tank.id()));
  }

  private DueTank old(DueTank forecast) {
    return requireNonNull(before.get(forecast.tank.id()));
  }

  private long shift(DueTank forecast) {
    return forecast.days - old(forecast).days;
  }

  private static long dueSoon(Map<String, DueTank> dueTanks) {
    return dueTanks.values().stream().filter(each -> each.days < SOON_DAYS).count();
  }

  private static String due(DueTank forecast) {
    return forecast.due == null ? "never" : "on " + forecast.due;
  }

  private static String name(DueTank forecast) {
    Customer tank = forecast.tank;
    return tank.name().isEmpty() ? tank.id() : tank.id() + " (" + tank.name() + ")";
  }
}
