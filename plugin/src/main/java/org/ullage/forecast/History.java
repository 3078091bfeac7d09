package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Level;
import org.ullage.region.Reading;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;

/** One tank's tickets and readings up to some date, as marks in the order of time. */
final class History {
  /** Readings no further apart than this come from a monitor. */
  static final int MONITOR_DAYS = 7;

  /** A monitor that shows the very same level this often is stuck. */
  private static final int STUCK_READINGS = 3;

  /** After part fills of so many tankfuls, a guess at the level beats adding them up. */
  private static final double TANKFULS = 3;

  /** The share of a tank that is taken to be left when a part fill comes. */
  private static final double USUALLY_LEFT = 0.3;

  private static final Comparator<Reading> BY_TIME =
      Comparator.comparing(Reading::date)
          .thenComparing(Reading::time, Comparator.nullsFirst(Comparator.naturalOrder()));

  final Customer customer;
  final List<KnownLevel> marks = new ArrayList<>();

  /** Each day's tickets, added up. */
  final List<Ticket> tickets = new ArrayList<>();

  /** Whether the newest reading was passed over, as that of a stuck monitor. */
  boolean stuck;

  private double deliveredL;
  private double lastReadingL = Double.NaN;
  private int lastReadingDay;
  private double deliveredAtReadingL;
  private int repeats;

  /** The litres of one epoch day. */
  record Ticket(int day, double litres, boolean filled) {}

  /** The lists are the tank's own, in any order. */
  History(Customer customer, List<Delivery> deliveries, List<Reading> readings, LocalDate until) {
    this.customer = customer;
    for (Delivery delivery :
        deliveries.stream().sorted(Comparator.comparing(Delivery::date)).toList()) {
      int day = (int) delivery.date().toEpochDay();
      Ticket same =
          !tickets.isEmpty() && tickets.get(tickets.size() - 1).day == day
              ? tickets.remove(tickets.size() - 1)
              : new Ticket(day, 0, false);
      tickets.add(
          new Ticket(day, same.litres + delivery.litres(), same.filled || delivery.filled()));
    }
    // Of two levels on one morning the later row counts, and a reading before the stated level.
    NavigableMap<Integer, KnownLevel> gauged = new TreeMap<>();
    LocalDate lastFill = customer.calendar().lastFill();
    // With nothing else to go by, the day of the last fill gives a level.
    Level stated =
        customer.level() == null && lastFill != null && deliveries.isEmpty()
            ? new Level(customer.tank().fillLimitL(), lastFill)
            : customer.level();
    if (stated != null && !stated.date().isAfter(until)) {
      int day = (int) stated.date().toEpochDay();
      gauged.put(day, new KnownLevel(KnownLevel.Kind.STATED, day, stated.litres(), 0));
    }
    Map<Integer, KnownLevel> afterTickets =
        readings.isEmpty() ? Map.of() : place(readings, deliveries, gauged);
    for (Ticket ticket : tickets) {
      while (!gauged.isEmpty() && gauged.firstKey() <= ticket.day) {
        KnownLevel mark = gauged.pollFirstEntry().getValue();
        // A driver who reads the gauge after pumping has not given the morning's level.
        boolean afterwards =
            mark.day() == ticket.day && mark.levelL() + ticket.litres > customer.tank().sizeL();
        add(mark, afterwards ? ticket.litres : 0);
      }
      add(ticket);
      KnownLevel after = afterTickets.get(ticket.day);
      if (after != null) {
        add(after, 0);
      }
    }
    gauged.values().forEach(mark -> add(mark, 0));
  }

  double deliveredSince(KnownLevel mark) {
    return deliveredL - mark.deliveredL();
  }

  /** The newest reading, if no gas has come and no level has been stated since. */
  Optional<Level> lastReading() {
    return !Double.isNaN(lastReadingL) && deliveredL == deliveredAtReadingL
        ? Optional.of(new Level(lastReadingL, LocalDate.ofEpochDay(lastReadingDay)))
        : Optional.empty();
  }

  /**
   * Puts the readings of mornings in {@code gauged}, and returns those that came after a day's
   * tickets.
   */
  private Map<Integer, KnownLevel> place(
      List<Reading> readings, List<Delivery> deliveries, Map<Integer, KnownLevel> gauged) {
    Map<LocalDate, List<Delivery>> timed =
        deliveries.stream()
            .filter(ticket -> ticket.time() != null && ticket.litres() > 0)
            .collect(Collectors.groupingBy(Delivery::date));
    Map<Integer, KnownLevel> afterTickets = new HashMap<>();
    Map<Integer, Ticket> byDay =
        tickets.stream().collect(Collectors.toMap(Ticket::day, ticket -> ticket));
    Reading previous = null;
    for (Reading reading : readings.stream().sorted(BY_TIME).toList()) {
      int day = (int) reading.date().toEpochDay();
      Ticket untimed = timed.containsKey(reading.date()) ? null : byDay.get(day);
      boolean afterUntimed =
          untimed != null
              && untimed.litres > 0
              && (afterTickets.containsKey(day)
                  || DayOrder.isAfter(reading, untimed, previous, customer.tank()));
      KnownLevel mark =
          afterUntimed
              ? new KnownLevel(
                  KnownLevel.Kind.READING, day, reading.litres(customer.tank()), 0, true)
              : mark(reading, timed.getOrDefault(reading.date(), List.of()));
      (mark.afterTickets() ? afterTickets : gauged).put(day, mark);
      previous = reading;
    }
    return afterTickets;
  }

  /**
   * A reading is the morning's unless a ticket came before it and no fill came after it. It then
   * has the last word on its day, with the part fills that followed it.
   *
   * @param timed the day's tickets that have gas and a time
   */
  private KnownLevel mark(Reading reading, List<Delivery> timed) {
    TimeOfDay time = reading.time();
    List<Delivery> later =
        timed.stream()
            .filter(ticket -> time == null || time.compareTo(requireNonNull(ticket.time())) <= 0)
            .toList();
    boolean after = later.size() < timed.size() && later.stream().noneMatch(Delivery::filled);
    double levelL = reading.litres(customer.tank());
    if (after) {
      levelL =
          Math.min(
              Math.max(levelL, customer.tank().fillLimitL()),
              levelL + later.stream().mapToDouble(Delivery::litres).sum());
    }
    return new KnownLevel(
        KnownLevel.Kind.READING, (int) reading.date().toEpochDay(), levelL, 0, after);
  }

  private void add(KnownLevel gauge, double alreadyInL) {
    if (gauge.kind() == KnownLevel.Kind.READING) {
      boolean same =
          gauge.levelL() == lastReadingL && gauge.day() - lastReadingDay <= 2 * MONITOR_DAYS;
      repeats = same ? repeats + 1 : 1;
      lastReadingL = gauge.levelL();
      lastReadingDay = gauge.day();
      deliveredAtReadingL = deliveredL;
      boolean missedADelivery = same && !marks.isEmpty() && !last().isGauged();
      stuck = repeats >= STUCK_READINGS || missedADelivery;
      if (stuck) {
        return;
      }
    } else {
      // A level that was stated since is newer than any reading.
      deliveredAtReadingL = Double.NaN;
    }
    marks.add(
        new KnownLevel(
            gauge.kind(),
            gauge.day(),
            Math.max(0, gauge.levelL() - alreadyInL),
            deliveredL,
            gauge.afterTickets()));
  }

  private void add(Ticket ticket) {
    Tank tank = customer.tank();
    deliveredL += ticket.litres;
    if (ticket.filled) {
      marks.add(new KnownLevel(KnownLevel.Kind.FILL, ticket.day, tank.fillLimitL(), deliveredL));
    } else if (ticket.litres > 0
        && (marks.isEmpty() || deliveredL - last().deliveredL() >= TANKFULS * tank.fillLimitL())) {
      double guess = Math.min(tank.fillLimitL(), USUALLY_LEFT * tank.sizeL() + ticket.litres);
      marks.add(new KnownLevel(KnownLevel.Kind.PART_FILL, ticket.day, guess, deliveredL));
    }
  }

  private KnownLevel last() {
    return marks.get(marks.size() - 1);
  }
}
