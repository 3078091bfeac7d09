package org.ullage.region;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A customer's own request, delivered once and whole. */
public record Order(
    String id,
    String customer,
    LocalDate placed,
    @Nullable LocalDate earliest,
    LocalDate latest,
    double litres) {

  /** An order is known from the day after it is placed. */
  public boolean isKnownOn(LocalDate date) {
    return placed.isBefore(date);
  }

  /** The first date on which it may be delivered. */
  public LocalDate firstDate() {
    return earliest != null && earliest.isAfter(placed) ? earliest : placed.plusDays(1);
  }

  /** The same order as one that has been delivered: its last day is before the date. */
  public Order endedBefore(LocalDate date) {
    return latest.isBefore(date)
        ? this
        : new Order(id, customer, placed, null, date.minusDays(1), litres);
  }

  /** The same order, given until the date if its last day has passed. */
  public Order stillDueOn(LocalDate date) {
    return latest.isBefore(date) ? new Order(id, customer, placed, earliest, date, litres) : this;
  }
}
