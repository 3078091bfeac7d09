package org.ullage.dispatch.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The least and the most that one tank may hold today, and may use a day. While its known levels
 * are all of one day, its stated usage holds exactly. After that the usage is learnt, and may be
 * anything from half the lowest to twice the highest rate that its facts give.
 */
final class LevelBounds {
  static final double FULL_L = 1000;
  static final double SAFETY_L = 200;

  /** A gauge that rises by more than this with no ticket may be disbelieved. */
  private static final double RISE_L = 100;

  double leastL;
  double mostL;
  double leastUseL;
  double mostUseL;

  /** By the stated usage, with every fact believed. */
  double likelyL;

  /**
   * Whether the last that is known of it is surely, or may be, a reading below its safety stock.
   */
  boolean readLow;

  boolean mayHaveReadLow;

  private final List<Day> days = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private boolean begun;

  /** The lowest level that the forecast may be going by, plus what has come since. */
  private double lowestAnchorL;

  /** A known level, less all the gas that had come by then. */
  private record Point(LocalDate date, double leastL, double mostL) {}

  /** One day's facts. The gauges are in the order of time, and the tickets all have gas. */
  private record Day(LocalDate date, List<PlainRow> gauges, List<PlainRow> tickets) {
    /** The last one from before any delivery. */
    PlainRow morning() {
      return gauges.stream()
          .filter(gauge -> !isLate(gauge))
          .reduce((first, last) -> last)
          .orElse(null);
    }

    List<PlainRow> late() {
      return gauges.stream().filter(this::isLate).toList();
    }

    List<PlainRow> after(PlainRow gauge) {
      return tickets.stream()
          .filter(each -> each.text("time").compareTo(gauge.text("time")) >= 0)
          .toList();
    }

    private boolean isLate(PlainRow gauge) {
      return tickets.stream()
          .anyMatch(
              each -> each.has("time") && each.text("time").compareTo(gauge.text("time")) < 0);
    }
  }

  LevelBounds(PlainBook book, PlainRow customer, LocalDate today) {
    String id = customer.text("id");
    List<PlainRow> gauges = new ArrayList<>(book.rows(PlainTable.READINGS, id));
    gauges.sort(Comparator.comparing(gauge -> gauge.text("time")));
    if (customer.has("level_l")) {
      gauges.add(
          0, PlainRow.of("date", customer.text("level_date"), "level_l", customer.text("level_l")));
    }
    List<PlainRow> tickets =
        book.rows(PlainTable.DELIVERIES, id).stream().filter(PlainBook::hasGas).toList();
    Stream.concat(gauges.stream(), tickets.stream())
        .map(row -> row.date("date"))
        .distinct()
        .sorted()
        .forEach(date -> days.add(new Day(date, on(date, gauges), on(date, tickets))));
    double statedL = customer.number("usage_l_yr") / 365;
    findPoints();
    boundUsage(statedL);
    for (int n = 0; n < days.size(); n++) {
      live(days.get(n));
      long gap =
          ChronoUnit.DAYS.between(
              days.get(n).date, n + 1 < days.size() ? days.get(n + 1).date : today);
      leastL = Math.max(0, leastL - gap * mostUseL);
      mostL = Math.max(0, mostL - gap * leastUseL);
      likelyL = Math.max(0, likelyL - gap * statedL);
    }
  }

  boolean isKnown() {
    return !days.isEmpty();
  }

  boolean isLearnt() {
    return points.stream().map(Point::date).distinct().count() > 1;
  }

  private void findPoints() {
    double comeL = 0;
    for (Day day : days) {
      double litres = litres(day.tickets);
      for (PlainRow gauge : day.gauges) {
        double level = gauge.number("level_l");
        if (day.late().contains(gauge) || gauge.equals(day.morning())) {
          boolean mayBeAfter = day.late().contains(gauge) || level + litres > FULL_L;
          points.add(new Point(day.date, level - comeL - (mayBeAfter ? litres : 0), level - comeL));
        }
      }
      comeL += litres;
      if (fills(day.tickets) || (day.equals(days.get(0)) && day.morning() == null)) {
        double level = fills(day.tickets) ? FULL_L : guessL(litres);
        points.add(new Point(day.date, level - comeL, level - comeL));
      }
    }
  }

  private void boundUsage(double statedL) {
    leastUseL = statedL;
    mostUseL = statedL;
    for (Point from : points) {
      for (Point until : points) {
        long between = ChronoUnit.DAYS.between(from.date, until.date);
        if (between > 0) {
          leastUseL = Math.min(leastUseL, Math.max(0, from.leastL - until.mostL) / between);
          mostUseL = Math.max(mostUseL, (from.mostL - until.leastL) / between);
        }
      }
    }
    if (isLearnt()) {
      leastUseL /= 2;
      mostUseL *= 2;
    }
  }

  private void live(Day day) {
    double litres = litres(day.tickets);
    PlainRow morning = day.morning();
    if (morning != null) {
      double level = morning.number("level_l");
      // A driver may have read the gauge after pumping.
      read(
          level + litres > FULL_L ? Math.max(0, level - litres) : level,
          level,
          morning.has("customer"));
    }
    if (litres > 0) {
      deliver(day, litres);
    }
    if (morning != null
        && morning.has("time")
        && day.tickets.stream().anyMatch(ticket -> !ticket.has("time"))) {
      // A ticket with no time may have come before the gauge was read.
      leastL = Math.min(leastL, morning.number("level_l"));
      mayHaveReadLow |= leastL < SAFETY_L;
    }
    List<PlainRow> late = day.late();
    if (!late.isEmpty() && !fills(day.after(late.get(late.size() - 1)))) {
      PlainRow last = late.get(late.size() - 1);
      double level = Math.min(FULL_L, last.number("level_l") + litres(day.after(last)));
      // Nobody knows whether a ticket with no time came after it.
      boolean sure = day.tickets.stream().allMatch(ticket -> ticket.has("time"));
      read(level, sure ? level : FULL_L, true);
      readLow &= sure && day.after(last).isEmpty();
    }
  }

  private void read(double fromL, double toL, boolean isReading) {
    boolean believed = !begun || toL <= lowestAnchorL + RISE_L;
    leastL = believed ? fromL : Math.min(leastL, fromL);
    lowestAnchorL = believed ? fromL : Math.min(lowestAnchorL, fromL);
    mostL = toL;
    likelyL = toL;
    readLow = isReading && toL < SAFETY_L;
    mayHaveReadLow = isReading && fromL < SAFETY_L;
    begun = true;
  }

  private void deliver(Day day, double litres) {
    boolean filled = fills(day.tickets);
    if (!begun) {
      leastL = filled ? FULL_L : guessL(litres);
      mostL = leastL;
      likelyL = leastL;
      lowestAnchorL = leastL;
    } else {
      // Once usage is learnt, a small fill may be taken to have left room.
      leastL = filled && !isLearnt() ? FULL_L : Math.min(FULL_L, leastL + litres);
      mostL = filled ? FULL_L : Math.min(FULL_L, mostL + litres);
      likelyL = filled ? FULL_L : Math.min(FULL_L, likelyL + litres);
      lowestAnchorL = filled ? FULL_L : lowestAnchorL + litres;
    }
    readLow = false;
    mayHaveReadLow = false;
    begun = true;
  }

  /** A part fill that is the first fact is taken to have found the tank at 30%. */
  private static double guessL(double litres) {
    return Math.min(FULL_L, 0.3 * FULL_L + litres);
  }

  private static List<PlainRow> on(LocalDate date, List<PlainRow> rows) {
    return rows.stream().filter(row -> row.is("date", date)).toList();
  }

  private static double litres(List<PlainRow> tickets) {
    return tickets.stream().mapToDouble(ticket -> ticket.number("litres")).sum();
  }

  private static boolean fills(List<PlainRow> tickets) {
    return tickets.stream().anyMatch(ticket -> ticket.is("filled", "yes"));
  }
}
