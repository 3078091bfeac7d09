package org.ullage.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Plan;
import org.ullage.planner.edit.Happened;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.store.RegionEntry;
import org.ullage.store.Store;

/** Reads stored plans, and keeps the last few. A plan never changes within its region's epoch. */
final class StoredPlans {
  private static final int KEPT = 16;

  private final Store store;
  private final Cache<List<Long>, Parsed> kept = Caffeine.newBuilder().maximumSize(KEPT).build();

  /** A plan, and the tickets that it was planned from. */
  record Parsed(Plan plan, Set<String> knownTickets) {
    /** By date and customer: the tickets that tell how its stops went. */
    Map<List<Object>, List<Delivery>> outcomes(Region region, LocalDate today) {
      return region.deliveries().stream()
          .filter(
              ticket ->
                  !ticket.date().isBefore(plan.horizon().start())
                      && !ticket.date().isAfter(today)
                      && !knownTickets.contains(ticket.ticket()))
          .collect(Collectors.groupingBy(ticket -> List.of(ticket.date(), ticket.customer())));
    }

    Happened happened(Region region, LocalDateTime now) {
      Map<List<Object>, List<Delivery>> tickets = outcomes(region, now.toLocalDate());
      return new Happened(
          now,
          (date, customer) -> tickets.getOrDefault(List.<Object>of(date, customer), List.of()));
    }
  }

  StoredPlans(Store store) {
    this.store = store;
  }

  Optional<Parsed> find(RegionEntry region, @Nullable Long id) {
    if (id == null) {
      return Optional.empty();
    }
    List<Long> key = List.of(region.epoch(), id);
    Parsed parsed = kept.getIfPresent(key);
    if (parsed != null) {
      return Optional.of(parsed);
    }
    Optional<Parsed> read =
        store
            .plans()
            .find(id)
            .map(
                stored ->
                    new Parsed(PlanJsonReader.read(stored.document()), stored.knownTickets()));
    read.ifPresent(found -> kept.put(key, found));
    return read;
  }
}
