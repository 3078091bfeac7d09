package org.ullage.region;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.DutyWindow;
import org.ullage.duty.Interval;

/**
 * When a region's customers and depots are open and its trucks and drivers at work, from their own
 * columns, the opening hours and the closures together. Times are minutes after the midnight that
 * begins the date that is asked about.
 */
public final class Rota {
  /** A shift with a night away is over within so many days. */
  private static final int DAYS = 3;

  /**
   * A stop belongs to the day on which it starts, so it starts a second before midnight at the
   * latest.
   */
  private static final List<Interval> ONE_DAY = List.of(new Interval(0, Interval.DAY - 1.0 / 60));

  /** Hours that run on from the day before make no shift of their own unless they are this long. */
  private static final double LEAST_AFTER_MIDNIGHT = 180;

  private final Region region;
  private final Map<String, DatedRows<OpenHours>> ofCustomers;
  private final Map<String, DatedRows<OpenHours>> ofDepots;
  private final Map<String, DatedRows<OpenHours>> ofDrivers;
  private final Map<LocalDate, List<Closure>> closures;
  private final Map<List<Object>, List<Interval>> known = new ConcurrentHashMap<>();

  Rota(Region region) {
    this.region = region;
    ofCustomers = DatedRows.of(region.openingHours(), OpenHours::customer, OpenHours::dates);
    ofDepots = DatedRows.of(region.openingHours(), OpenHours::depot, OpenHours::dates);
    ofDrivers = DatedRows.of(region.openingHours(), OpenHours::driver, OpenHours::dates);
    closures = region.closures().stream().collect(Collectors.groupingBy(Closure::date));
  }

  /** Whether the table of opening hours has rows for a tank of its site. */
  public boolean hasRows(Customer customer) {
    return !ofCustomers.isEmpty()
        && region.site(customer).tanks().stream()
            .anyMatch(tank -> ofCustomers.containsKey(tank.id()));
  }

  public boolean anyDepotHasRows() {
    return !ofDepots.isEmpty();
  }

  /** When a stop at this tank may start on the date. Holds are not seen here. */
  public List<Interval> ownHours(Customer tank, LocalDate date) {
    Access access = tank.access();
    DatedRows<OpenHours> rows = ofCustomers.get(tank.id());
    // Most customers share a few patterns, and every timing of a shift asks for each of its stops.
    return rows == null
        ? known.computeIfAbsent(
            List.of(access.days(), access.hours(), date.getDayOfWeek()),
            key -> ownHours(null, access, date))
        : ownHours(rows, access, date);
  }

  private static List<Interval> ownHours(
      @Nullable DatedRows<OpenHours> rows, Access access, LocalDate date) {
    return Interval.common(
            hours(rows, access.days(), access.hours(), date, 1, day -> false), ONE_DAY)
        .stream()
        // Hours that end at midnight leave no moment in the next day.
        .filter(open -> open.until() > 0)
        .toList();
  }

  /** The same for its whole site. */
  public List<Interval> open(Customer customer, LocalDate date) {
    return region.site(customer).tanks().stream()
        .map(tank -> ownHours(tank, date))
        .reduce(Interval::common)
        .orElseThrow();
  }

  /** Whether the tank takes a delivery on the date: with no hold, and with its site open. */
  public boolean isOpenOn(Customer customer, LocalDate date) {
    if (hasRows(customer)) {
      return !customer.hold().covers(date) && !open(customer, date).isEmpty();
    }
    return customer.isOpenOn(date)
        && (customer.site().isEmpty()
            || region.site(customer).stop().access().days().contains(date.getDayOfWeek()));
  }

  /** From the date on, for as long as a shift can last. */
  public List<Interval> open(Depot depot, LocalDate date) {
    return hours(
        ofDepots.get(depot.id()),
        Access.ANY.days(),
        depot.hours(),
        date,
        DAYS,
        day -> closures(day).anyMatch(closure -> closure.shuts(depot)));
  }

  /**
   * Those who may take the truck. In a region with no drivers that is one null, for the truck's
   * own.
   */
  public List<@Nullable Driver> drivers(Vehicle truck) {
    List<@Nullable Driver> drivers = new ArrayList<>();
    if (region.drivers().isEmpty()) {
      drivers.add(null);
    }
    region.drivers().stream().filter(driver -> driver.mayTake(truck)).forEach(drivers::add);
    return drivers;
  }

  /** When the truck, its depot and the driver are all at work, from the date on. */
  public List<Interval> working(Vehicle truck, @Nullable Driver driver, LocalDate date) {
    return known.computeIfAbsent(
        List.of(truck.id(), driver == null ? "" : driver.id(), date),
        key -> {
          List<Interval> own = new ArrayList<>();
          for (int day = -1; day < DAYS; day++) {
            if (isInService(truck, date.plusDays(day))) {
              own.add(truck.hours().interval().shifted(day * Interval.DAY));
            }
          }
          // A truck that is its own driver works within one day.
          List<Interval> both =
              Interval.common(
                  driver == null ? own : Interval.merged(own),
                  open(region.depot(truck.depot()), date));
          return (driver == null ? both : Interval.common(both, roster(driver, date)))
              .stream().filter(span -> span.minutes() > 0 && span.until() > 0).toList();
        });
  }

  /** The driver's own hours, from the date on. A day off cancels those that would begin on it. */
  public List<Interval> roster(Driver driver, LocalDate date) {
    return hours(
        ofDrivers.get(driver.id()),
        driver.days(),
        driver.hours(),
        date,
        DAYS,
        day -> closures(day).anyMatch(closure -> closure.excuses(driver)));
  }

  /**
   * The shifts that could start on the date. A night away may join two regular working days, while
   * a roster with dates is taken to the letter.
   */
  public List<DutyWindow> windows(Vehicle truck, @Nullable Driver driver, LocalDate date) {
    List<Interval> spans = working(truck, driver, date);
    DatedRows<OpenHours> rows = driver == null ? null : ofDrivers.get(driver.id());
    boolean regular = rows == null || !rows.anyDated();
    List<DutyWindow> windows = new ArrayList<>();
    for (int n = 0; n < spans.size() && spans.get(n).from() < Interval.DAY; n++) {
      Interval span = spans.get(n);
      if (span.from() >= 0 || span.until() >= LEAST_AFTER_MIDNIGHT) {
        Interval next = n + 1 < spans.size() ? spans.get(n + 1) : null;
        Interval after =
            regular
                    && next != null
                    && next.from() >= Interval.DAY
                    && next.from() < 2 * Interval.DAY
                    && span.until() <= Interval.DAY
                ? next
                : span;
        windows.add(
            new DutyWindow(
                Math.max(0, span.from()),
                Math.min(span.until(), Interval.DAY - 1),
                Math.min(span.until(), 2 * Interval.DAY),
                Math.max(0, after.from()),
                after.until()));
      }
    }
    return windows;
  }

  /** Whether the truck can be out at some time on the date. */
  boolean works(Vehicle truck, LocalDate date) {
    if (region.drivers().isEmpty() && ofDepots.isEmpty()) {
      return isInService(truck, date);
    }
    return drivers(truck).stream()
        .flatMap(driver -> working(truck, driver, date).stream())
        .anyMatch(span -> span.from() < Interval.DAY);
  }

  /** For how many minutes of the date one driver or another could have the truck out. */
  public double minutes(Vehicle truck, LocalDate date) {
    List<Interval> any =
        Interval.merged(
            drivers(truck).stream()
                .flatMap(driver -> working(truck, driver, date).stream())
                .toList());
    return Interval.common(any, List.of(new Interval(0, Interval.DAY))).stream()
        .mapToDouble(Interval::minutes)
        .sum();
  }

  private boolean isInService(Vehicle truck, LocalDate date) {
    return truck.days().contains(date.getDayOfWeek())
        && closures(date).noneMatch(closure -> closure.stops(truck));
  }

  private Stream<Closure> closures(LocalDate date) {
    return closures.getOrDefault(date, List.of()).stream();
  }

  /** Those that begin on so many days from the date, and on the day before. */
  private static List<Interval> hours(
      @Nullable DatedRows<OpenHours> rows,
      Set<DayOfWeek> days,
      Hours usual,
      LocalDate date,
      int count,
      Predicate<LocalDate> isOff) {
    List<Interval> all = new ArrayList<>();
    for (int day = -1; day < count; day++) {
      LocalDate each = date.plusDays(day);
      List<OpenHours> own = rows == null ? List.of() : rows.on(each);
      if (isOff.test(each) || own.stream().anyMatch(OpenHours::closed)) {
        continue;
      }
      for (OpenHours row : own) {
        all.add(row.hours().interval().shifted(day * Interval.DAY));
      }
      if (own.isEmpty()
          && (rows == null || !rows.anyWeekly())
          && days.contains(each.getDayOfWeek())) {
        all.add(usual.interval().shifted(day * Interval.DAY));
      }
    }
    return Interval.merged(all);
  }
}
