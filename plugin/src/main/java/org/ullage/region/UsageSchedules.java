package org.ullage.region;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ullage.duty.Interval;

/** The usage that a region's customers state, by the hour. */
public final class UsageSchedules {
  public static final int HOURS = 24;

  private final Map<String, DatedRows<StatedUsage>> rows;
  private final Map<List<Object>, Optional<double[]>> known = new ConcurrentHashMap<>();

  UsageSchedules(List<StatedUsage> stated) {
    rows = DatedRows.of(stated, StatedUsage::customer, StatedUsage::dates);
  }

  public boolean has(Customer customer) {
    return rows.containsKey(customer.id());
  }

  /** The litres in each hour of the date, not to be changed; nothing where no row touches it. */
  public Optional<double[]> on(Customer customer, LocalDate date) {
    DatedRows<StatedUsage> own = rows.get(customer.id());
    return own == null
        ? Optional.empty()
        : known.computeIfAbsent(List.of(customer.id(), date), key -> spread(own, date));
  }

  /** Whether its rows speak for the date. A weekly schedule does so for its idle days too. */
  public boolean covers(Customer customer, LocalDate date) {
    return on(customer, date).isPresent();
  }

  private static Optional<double[]> spread(DatedRows<StatedUsage> own, LocalDate date) {
    double[] litres = new double[HOURS];
    boolean touched = own.anyWeekly();
    for (int back = 0; back <= 1; back++) {
      for (StatedUsage row : own.on(date.minusDays(back))) {
        Interval time = row.hours().interval().shifted(-back * Interval.DAY);
        touched |= time.until() > 0;
        for (int hour = 0; hour < HOURS; hour++) {
          double minutes =
              Math.min(time.until(), 60.0 * hour + 60) - Math.max(time.from(), 60.0 * hour);
          litres[hour] += minutes > 0 ? row.litres() * minutes / time.minutes() : 0;
        }
      }
    }
    return touched ? Optional.of(litres) : Optional.empty();
  }
}
