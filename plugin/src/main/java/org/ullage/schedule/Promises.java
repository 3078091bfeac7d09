package org.ullage.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Site;

/** The stops that an earlier plan has in the days of a new one. */
public final class Promises {
  public static final Promises NONE = new Promises();

  /** A promised visit is not worth keeping for less than this share of its litres. */
  public static final double LEAST_SHARE = 0.5;

  /** Those of the earlier plan that fall in the new one's days. */
  private final List<Shift> shifts = new ArrayList<>();

  /** By the id of the site's stop and, for a will-call customer on its own, of the order. */
  private final Map<List<String>, List<Promise>> byCandidate = new HashMap<>();

  private final Set<Integer> days = new HashSet<>();

  /** One visit to a site. */
  public record Promise(int day, String vehicle, double litres) {}

  private Promises() {}

  public Promises(Plan earlier, Region region, Horizon horizon) {
    List<LocalDate> dates = horizon.dates();
    earlier.horizon().dates().stream()
        .filter(dates::contains)
        .forEach(date -> days.add(horizon.day(date)));
    earlier.shifts().stream()
        .filter(shift -> dates.contains(shift.date()))
        .sorted(Comparator.comparing(Shift::date))
        .forEach(shifts::add);
    for (Shift shift : shifts) {
      for (Stop stop : shift.stops()) {
        int day = horizon.day(shift.dateOf(stop));
        // A balance customer takes what happens to be left, and was promised nothing.
        if (region.hasCustomer(stop.customer()) && stop.reason() != Reason.BALANCE) {
          List<Promise> own =
              byCandidate.computeIfAbsent(
                  key(region, stop.customer(), stop.order()), key -> new ArrayList<>());
          boolean sameVisit = !own.isEmpty() && own.get(own.size() - 1).day == day;
          own.add(
              new Promise(
                  day,
                  shift.vehicle(),
                  stop.litres() + (sameVisit ? own.remove(own.size() - 1).litres : 0)));
        }
      }
    }
  }

  /** What a stop has in common with the candidate that it is for. */
  public static List<String> key(Region region, String customer, @Nullable String order) {
    Site site = region.site(region.customer(customer));
    return order == null || site.isShared() || site.stop().isTracked()
        ? List.of(site.stop().id())
        : List.of(customer, order);
  }

  public static List<String> key(Region region, Candidate candidate) {
    Order order = candidate.order();
    return key(region, candidate.customer().id(), order == null ? null : order.id());
  }

  /** In the order of their days. */
  public List<Promise> of(List<String> key) {
    return byCandidate.getOrDefault(key, List.of());
  }

  public List<Shift> shifts() {
    return Collections.unmodifiableList(shifts);
  }

  /** Whether the earlier plan has this day, with stops or without. */
  public boolean covers(int day) {
    return days.contains(day);
  }

  public int daysCovered() {
    return days.size();
  }
}
