package org.ullage.dispatch.model;

import static org.ullage.dispatch.model.LevelBounds.FULL_L;
import static org.ullage.dispatch.model.LevelBounds.SAFETY_L;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;

/** Says which tanks and orders must be at risk, which must not, and where it cannot tell. */
final class PlainRisks {
  /** Rounding may put a level this close to the safety stock on either side. */
  private static final double CLOSE_L = 1;

  private final PlainBook book;
  private final LocalDate today;
  private final List<Visit> visits = new ArrayList<>();

  private final LocalDate afterThePlan;

  /** The held customers who have a stop to come. A driver must be told, even if they could wait. */
  private final Set<String> barred = new HashSet<>();

  /** What the model says. */
  enum Verdict {
    AT_RISK,
    SAFE,
    UNKNOWN
  }

  /** What it says it of. */
  enum Subject {
    /** A managed tank whose usage is as stated. */
    STATED_TANK,
    LEARNT_TANK,
    OPEN_ORDER,
    /** A customer who has a stop on a day of their hold. */
    HELD_STOP,
    /** A will-call customer, a tank of which nothing is known, or a closed order. */
    OTHER
  }

  record Judgement(Subject subject, Verdict verdict, String why) {}

  /**
   * A stop that is still to come. It is not sure where a change by hand may have spoilt its shift.
   */
  private record Visit(LocalDate date, Stop stop, boolean sure) {}

  PlainRisks(PlainBook book, PlainPlans plans, LocalDate today) {
    this.book = book;
    this.today = today;
    LocalDate end =
        plans
            .current()
            .map(PlainPlans.Made::last)
            .filter(last -> !last.isBefore(today))
            .orElse(null);
    for (LocalDate date = today; end != null && !date.isAfter(end); date = date.plusDays(1)) {
      for (PlainPlans.Made made : plans.inForce(date).stream().toList()) {
        for (Shift shift : made.plan().shifts()) {
          if (shift.date().equals(date) && works(shift.vehicle(), date)) {
            note(made, shift);
          }
        }
      }
    }
    afterThePlan = end == null ? today.plusDays(7) : end.plusDays(1);
  }

  /** A hold with no last day is not followed beyond the plan. */
  private LocalDate nextChance(String id) {
    PlainRow customer = book.of(PlainTable.CUSTOMERS).get(id);
    LocalDate next = afterThePlan;
    while ((!works("T1", next) && !works("T2", next))
        || (!customer.is("hold", "yes") && isHeld(id, next))) {
      next = next.plusDays(1);
    }
    return next;
  }

  private boolean isHeld(String id, LocalDate date) {
    PlainRow customer = book.of(PlainTable.CUSTOMERS).get(id);
    return customer != null
        && customer.has("hold")
        && (customer.is("hold", "yes") || !customer.date("hold").isBefore(date));
  }

  /** By the id of each customer and order. */
  Map<String, Judgement> judge() {
    Map<String, Judgement> all = new TreeMap<>();
    book.of(PlainTable.CUSTOMERS)
        .forEach((id, customer) -> all.put(id, withBarredStop(id, ofTank(customer))));
    book.of(PlainTable.ORDERS).forEach((id, order) -> all.put(id, ofOrder(order)));
    return all;
  }

  private boolean works(String truck, LocalDate date) {
    return date.getDayOfWeek() != DayOfWeek.SUNDAY
        && book.rows(PlainTable.CLOSURES).stream()
            .noneMatch(
                off -> off.is("date", date) && (!off.has("vehicle") || off.is("vehicle", truck)));
  }

  private void note(PlainPlans.Made made, Shift shift) {
    boolean sure =
        shift.end().minutes() < 18 * 60
            && shift.trips().stream().allMatch(trip -> trip.litres() < Billing.TRUCK_L);
    for (Stop stop : shift.stops()) {
      boolean hasOutcome =
          book.tickets(stop.customer(), shift.date()).stream()
              .anyMatch(
                  ticket ->
                      !shift.date().equals(made.start())
                          || !made.knownTickets().contains(ticket.text("ticket")));
      if (!hasOutcome && isHeld(stop.customer(), shift.date())) {
        barred.add(stop.customer());
      } else if (!hasOutcome
          && ((stop.order() == null || isFill(stop))
              ? !isReadAfter(shift.date(), stop)
              : isStillOrdered(shift.date(), stop))) {
        visits.add(new Visit(shift.date(), stop, sure));
      }
    }
  }

  /**
   * Whether a gauge that was read after the truck was due shows that it has not filled the tank.
   */
  private boolean isReadAfter(LocalDate date, Stop stop) {
    return book.rows(PlainTable.READINGS, stop.customer()).stream()
        .filter(reading -> reading.is("date", date) && reading.has("time"))
        .max(Comparator.comparing(reading -> reading.text("time")))
        .filter(last -> (last.text("time") + ":00").compareTo(stop.start().toString()) > 0)
        .filter(last -> stop.partial() || last.number("level_l") < 0.95 * FULL_L)
        .isPresent();
  }

  /** A fill is made whatever becomes of its order, and meets every order of its tank. */
  private static boolean isFill(Stop stop) {
    return stop.levelL() != null && !stop.partial();
  }

  private boolean isStillOrdered(LocalDate date, Stop stop) {
    PlainRow order = book.of(PlainTable.ORDERS).get(stop.order());
    return order != null
        && book.status(order).equals("open")
        && PlainBook.isKnown(order, today)
        && PlainBook.isKnown(order, date)
        && order.number("litres") <= stop.litres() + 1;
  }

  /** An order that is at risk tells of its customer too, and then the stop is not listed. */
  private Judgement withBarredStop(String id, Judgement tank) {
    if (!barred.contains(id)) {
      return tank;
    }
    boolean mayBeListed =
        book.rows(PlainTable.ORDERS, id).stream()
            .anyMatch(order -> ofOrder(order).verdict != Verdict.SAFE);
    return new Judgement(
        Subject.HELD_STOP,
        mayBeListed && tank.verdict != Verdict.AT_RISK ? Verdict.UNKNOWN : Verdict.AT_RISK,
        "it is held and has a stop");
  }

  private Judgement ofTank(PlainRow customer) {
    if (customer.is("service", "will-call")) {
      return new Judgement(Subject.OTHER, Verdict.SAFE, "will-call");
    }
    LevelBounds bounds = new LevelBounds(book, customer, today);
    if (!bounds.isKnown()) {
      return new Judgement(Subject.OTHER, Verdict.AT_RISK, "no level");
    }
    List<Visit> own =
        visits.stream().filter(visit -> customer.is("id", visit.stop.customer())).toList();
    LocalDate nextChance = nextChance(customer.text("id"));
    List<Visit> sure = own.stream().filter(Visit::sure).toList();
    boolean must =
        lowest(bounds.mostL, bounds.leastUseL, own, nextChance) < SAFETY_L - CLOSE_L
            || (bounds.readLow && isPlannedFuller(sure, bounds.mostL + CLOSE_L));
    boolean may =
        lowest(bounds.leastL, bounds.mostUseL, sure, nextChance) < SAFETY_L + CLOSE_L
            || (bounds.mayHaveReadLow && isPlannedFuller(own, bounds.leastL - CLOSE_L));
    return new Judgement(
        bounds.isLearnt() ? Subject.LEARNT_TANK : Subject.STATED_TANK,
        must ? Verdict.AT_RISK : may ? Verdict.UNKNOWN : Verdict.SAFE,
        "it holds %.0f to %.0f l, uses %.1f to %.1f a day until %s, and has the stops %s"
            .formatted(
                bounds.leastL, bounds.mostL, bounds.leastUseL, bounds.mostUseL, nextChance, own));
  }

  /** Whether today's stop was planned for a tank with clearly more in it. */
  private boolean isPlannedFuller(List<Visit> own, double levelL) {
    return own.stream()
        .anyMatch(
            visit ->
                visit.date.equals(today)
                    && visit.stop.levelL() != null
                    && levelL < visit.stop.levelL() - FULL_L / 20);
  }

  /** The lowest that a day ends on. */
  private double lowest(double startL, double useL, List<Visit> own, LocalDate nextChance) {
    double level = startL;
    double lowest = FULL_L;
    for (LocalDate date : today.datesUntil(nextChance).toList()) {
      for (Visit visit : own) {
        level = visit.date.equals(date) ? Math.min(FULL_L, level + visit.stop.litres()) : level;
      }
      level = Math.max(0, level - useL);
      lowest = Math.min(lowest, level);
    }
    return lowest;
  }

  private Judgement ofOrder(PlainRow order) {
    if (!book.status(order).equals("open") || !PlainBook.isKnown(order, today)) {
      return new Judgement(Subject.OTHER, Verdict.SAFE, "closed, or not yet known");
    }
    LocalDate latest = order.date("latest");
    List<Visit> own =
        visits.stream()
            .filter(
                visit ->
                    isFill(visit.stop)
                        ? order.is("customer", visit.stop.customer())
                        : visit.stop.order() != null && order.is("id", visit.stop.order()))
            .toList();
    boolean late =
        own.isEmpty()
            ? latest.isBefore(nextChance(order.text("customer")))
            : own.get(0).date.isAfter(latest);
    return new Judgement(
        Subject.OPEN_ORDER,
        late
            ? Verdict.AT_RISK
            : own.stream().allMatch(Visit::sure) ? Verdict.SAFE : Verdict.UNKNOWN,
        "it is due by %s, and has the stops %s".formatted(latest, own));
  }
}
