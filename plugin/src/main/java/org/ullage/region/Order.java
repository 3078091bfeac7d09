package org.ullage.region;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;

/**
 * A customer's own request, delivered at one go.
 *
 * @param litres of an order to fill the tank, an estimate; zero until the forecast has made one
 * @param status null for an order from a file that gives none
 * @param isFill whether it asks for a full tank, and not for an amount
 * @param doneOn the day on which it was marked as done, if that was after its last day
 */
public record Order(
    String id,
    String customer,
    LocalDate placed,
    @Nullable LocalDate earliest,
    LocalDate latest,
    double litres,
    @Nullable OrderStatus status,
    boolean isFill,
    @Nullable LocalDate doneOn,
    OrderTerms terms) {

  /** An estimate moves with each day and reading, so a stop may fall this far short of it. */
  private static final double LEAST_OF_ESTIMATE = 0.5;

  /** One for an amount. */
  public Order(
      String id,
      String customer,
      LocalDate placed,
      @Nullable LocalDate earliest,
      LocalDate latest,
      double litres,
      @Nullable OrderStatus status) {
    this(id, customer, placed, earliest, latest, litres, status, false, null, OrderTerms.WHOLE);
  }

  /** One for an amount, with no status. */
  public Order(
      String id,
      String customer,
      LocalDate placed,
      @Nullable LocalDate earliest,
      LocalDate latest,
      double litres) {
    this(id, customer, placed, earliest, latest, litres, null);
  }

  /** An order with a status is known on the day that it is placed, and any other from the next. */
  public boolean isKnownOn(LocalDate date) {
    return !knownFrom().isAfter(date);
  }

  /** Whether a plan that starts on the date must still deliver it. */
  public boolean isOpenOn(LocalDate date) {
    return status == null ? !latest.isBefore(date) : status == OrderStatus.OPEN;
  }

  /** The first date on which it may be delivered. */
  public LocalDate firstDate() {
    return earliest != null && earliest.isAfter(placed) ? earliest : knownFrom();
  }

  public Order withStatus(@Nullable OrderStatus newStatus) {
    return new Order(
        id, customer, placed, earliest, latest, litres, newStatus, isFill, doneOn, terms);
  }

  /** The same order as one to fill the tank, which is thought to take so many litres. */
  public Order toFill(double estimatedL) {
    return new Order(
        id, customer, placed, earliest, latest, estimatedL, status, true, doneOn, terms);
  }

  public Order withDoneOn(@Nullable LocalDate date) {
    return new Order(id, customer, placed, earliest, latest, litres, status, isFill, date, terms);
  }

  public Order withTerms(OrderTerms newTerms) {
    return new Order(
        id, customer, placed, earliest, latest, litres, status, isFill, doneOn, newTerms);
  }

  /** The least that meets it. */
  public double leastL() {
    return terms.leastPct() == 100 ? litres : litres * terms.leastPct() / 100;
  }

  /** When on the date a stop for it may start and be in time, as far as its own hours go. */
  public Interval hoursOn(LocalDate date) {
    TimeOfDay from = date.equals(earliest == null ? placed : earliest) ? terms.from() : null;
    TimeOfDay until = date.equals(latest) ? terms.until() : null;
    return new Interval(
        from == null ? 0 : from.minutes(), until == null ? Interval.DAY : until.minutes());
  }

  /** Whether a stop that starts at this time on the date is too late for it. */
  public boolean isPast(LocalDate date, TimeOfDay time) {
    return date.isAfter(latest) || time.minutes() > hoursOn(date).until() + 0.05;
  }

  /** Whether a stop that is planned for so many litres brings enough for it. */
  public boolean isCoveredBy(double plannedL) {
    return plannedL + 1 >= (isFill ? LEAST_OF_ESTIMATE * litres : leastL());
  }

  /** The same order as one that has been delivered, so that it is not open on the date. */
  public Order endedBefore(LocalDate date) {
    if (!isOpenOn(date)) {
      return this;
    }
    return status == null
        ? new Order(
            id, customer, placed, null, date.minusDays(1), litres, null, isFill, doneOn, terms)
        : withStatus(OrderStatus.DONE);
  }

  /** The same order, given until the date if its last day has passed. */
  public Order stillDueOn(LocalDate date) {
    return latest.isBefore(date)
        ? new Order(
            id,
            customer,
            placed,
            earliest,
            date,
            litres,
            status,
            isFill,
            doneOn,
            new OrderTerms(terms.leastPct(), terms.from(), null))
        : this;
  }

  private LocalDate knownFrom() {
    return status == null ? placed.plusDays(1) : placed;
  }
}
