package org.ullage.dispatch;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.RegionForecast;
import org.ullage.plan.AtRisk;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.roads.Approach;
import org.ullage.roads.Roads;
import org.ullage.schedule.Reach;
import org.ullage.store.Regions;

/**
 * One revision of a stored region, with what is costly to work out from it. The next revision takes
 * over as much of that as still holds.
 */
final class Facts {
  /** A road that opens within so many days is no reason to say that a customer is never served. */
  private static final int REACH_DAYS = 31;

  private static final int PLANS_KEPT = 16;

  final int revision;
  final Region stored;
  final Settings settings;
  final ZoneId zone;
  private final @Nullable String roads;
  private final LocalDate newest;

  private @Nullable RegionForecast forecast;

  /** The customers with facts that the forecast has not seen; null if it has seen them all. */
  private @Nullable Set<String> unseen;

  private @Nullable Reach reach;
  private @Nullable LocalDate reachFrom;

  /** By plan. */
  private final Map<Long, BarredRoutes> barred = new HashMap<>();

  private final Map<LocalDate, List<Approach>> unreachable = new HashMap<>();
  private @Nullable RegionDate date;
  private final Map<List<Object>, List<AtRisk>> risks = new HashMap<>();

  Facts(Regions.Loaded loaded) {
    revision = loaded.entry().revision();
    stored = loaded.region();
    roads = loaded.entry().roads();
    settings = PlanRequest.settings(stored, Map.of());
    zone = Setting.TIME_ZONE.zoneIn(settings);
    newest = stored.defaultStart(LocalDate.MIN);
  }

  /**
   * The next revision.
   *
   * @param tables those that differ
   * @param customers those whose own rows, tickets or readings differ
   */
  synchronized Facts next(Regions.Loaded loaded, Set<Table> tables, Set<String> customers) {
    Facts next = new Facts(loaded);
    if (!stored.settings().equals(next.stored.settings()) || !Objects.equals(roads, next.roads)) {
      return next;
    }
    if (Collections.disjoint(tables, Set.of(Table.WEATHER, Table.PROFILES, Table.DEPOTS))) {
      next.forecast = forecast;
      next.unseen = new HashSet<>(customers);
      next.unseen.addAll(unseen == null ? Set.of() : unseen);
    }
    if (tables.stream().allMatch(table -> table.isHistory() || table == Table.ORDERS)) {
      next.reach = reach;
      next.reachFrom = reachFrom;
      next.barred.putAll(barred);
      next.unreachable.putAll(unreachable);
    }
    return next;
  }

  /** The region's date, given the clock's. */
  LocalDate today(LocalDate byClock) {
    return newest.isAfter(byClock) ? date().given(byClock) : byClock;
  }

  private synchronized RegionDate date() {
    if (date == null) {
      date = RegionDate.of(stored);
    }
    return date;
  }

  /**
   * The region as a plan from {@code start} must see it: with no tickets or readings from after
   * today, and with every order open that has not been served or cancelled.
   */
  Region known(LocalDate today, LocalDate start) {
    Region.Builder known =
        stored.toBuilder().orders(OrderBook.keptOpen(stored.orders(), today, start));
    if (newest.isAfter(today)) {
      LocalDate last = start.isAfter(today) ? start : today;
      known
          .customers(stored.customers().stream().map(each -> each.withoutLevelAfter(last)).toList())
          .deliveries(
              stored.deliveries().stream().filter(each -> !each.date().isAfter(today)).toList())
          .readings(
              stored.readings().stream().filter(each -> !each.date().isAfter(today)).toList());
    }
    return known.build();
  }

  synchronized RegionForecast forecast(LocalDate today) {
    if (forecast == null || !forecast.date().equals(today)) {
      forecast = new RegionForecast(known(today, today), today, settings.serviceLevel());
    } else if (unseen != null) {
      forecast = forecast.updated(known(today, today), unseen);
    }
    unseen = null;
    return forecast;
  }

  synchronized Reach reach(Supplier<Roads> itsRoads, LocalDate today) {
    if (reach == null || !today.equals(reachFrom)) {
      reach = new Reach(stored, itsRoads.get(), settings.rules(), new Horizon(today, REACH_DAYS));
      reachFrom = today;
    }
    return reach;
  }

  /** Of each class of truck to each customer that it cannot reach today. */
  synchronized List<Approach> unreachable(Supplier<Roads> itsRoads, LocalDate today) {
    return unreachable.computeIfAbsent(
        today,
        date ->
            Approach.of(stored, itsRoads.get(), date, stored.customers()).stream()
                .filter(each -> !each.isPossible())
                .toList());
  }

  synchronized BarredRoutes barred(long plan, Supplier<BarredRoutes> find) {
    if (barred.size() > PLANS_KEPT) {
      barred.clear();
    }
    return barred.computeIfAbsent(plan, id -> find.get());
  }

  /** Keeps those of the last day and plans that were asked about. */
  synchronized List<AtRisk> risks(LocalDate today, List<Long> plans, Supplier<List<AtRisk>> find) {
    List<Object> key = List.of(today, plans);
    risks.keySet().retainAll(Set.of(key));
    return risks.computeIfAbsent(key, each -> find.get());
  }
}
