package org.ullage.generator;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.DeliveryHold;
import org.ullage.region.FillCalendar;
import org.ullage.region.Monitor;
import org.ullage.region.Order;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Unit;
import org.ullage.region.Usage;

/**
 * Gives a plain region what a real back office has: sites, calendars, holds, monitors and tickets.
 * Positions, tanks, levels and usage stay as they are, though a few usages become K-factors. Each
 * customer gets at most one of these, and a region of a few hundred has every kind.
 */
final class BackOffice {
  // Shares of the managed tanks.
  private static final double AT_SITES = 0.02;
  private static final double ON_CALENDARS = 0.02;
  private static final double HELD = 0.004;
  private static final double MONITORED = 0.05;
  private static final double WITH_TICKETS = 0.3;
  private static final double WITH_TERMS = 0.01;

  private static final double SITE_KM = 0.3;
  private static final int SILENT_DAYS = 12;

  /** Every so many orders asks for a full tank. */
  private static final int FILL_ORDERS = 8;

  /** The heating degree days (°F) of the temperate year that serves where there is no weather. */
  private static final double DEGREE_DAYS_F = 5650;

  private final Region plain;
  private final Random random;
  private final LocalDate today;
  private final PastRecords past;
  private final Map<String, Customer> customers = new LinkedHashMap<>();

  /** The managed tanks that have been given nothing yet, in a random order. */
  private final List<Customer> free;

  private final int managed;

  BackOffice(Region plain, Random random, LocalDate today) {
    this.plain = plain;
    this.random = random;
    this.today = today;
    past = new PastRecords(plain, random, today);
    plain.customers().forEach(each -> customers.put(each.id(), each));
    // A tank that must be filled weekly, or takes gas only on some days, has enough that is
    // special.
    free =
        plain.customers().stream()
            .filter(
                each ->
                    each.isManaged() && each.access().equals(Access.ANY) && fillsAYear(each) < 20)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(free, random);
    managed = (int) plain.customers().stream().filter(Customer::isManaged).count();
  }

  Region region() {
    sites();
    give(
        ON_CALENDARS,
        tank -> calendar(tank).isPresent(),
        (tank, with) -> with.calendar(calendar(tank).orElseThrow()));
    holds();
    monitors();
    give(WITH_TERMS, tank -> true, (tank, with) -> with.stopMinutes(10.0 + 5 * random.nextInt(4)));
    give(
        WITH_TERMS,
        tank -> true,
        (tank, with) -> with.minDropL(50.0 * Math.round(0.3 * tank.tank().sizeL() / 50)));
    give(
        WITH_TERMS,
        tank ->
            requireNonNull(tank.usage()).profile().equals(Business.HEATING.name())
                && past.lasts(tank, requireNonNull(tank.level()).litres(), 14),
        (tank, with) -> with.usage(asKFactor(requireNonNull(tank.usage()))));
    take(WITH_TICKETS, tank -> true).forEach(past::addTickets);
    return plain.toBuilder()
        .customers(List.copyOf(customers.values()))
        .orders(orders())
        .deliveries(past.tickets())
        .readings(past.readings())
        .build();
  }

  /** The nearest neighbours become one customer's two tanks. */
  private void sites() {
    List<Customer> byLatitude =
        free.stream().sorted(Comparator.comparingDouble(each -> each.position().lat())).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int n = 0; n < byLatitude.size(); n++) {
      Position at = byLatitude.get(n).position();
      for (Customer other : byLatitude.subList(n + 1, byLatitude.size())) {
        if (at.straightKmTo(new Position(at.lon(), other.position().lat())) > SITE_KM) {
          break;
        } else if (at.straightKmTo(other.position()) <= SITE_KM) {
          pairs.add(new Pair(byLatitude.get(n), other));
        }
      }
    }
    pairs.sort(
        Comparator.comparingDouble(
            pair -> pair.one.position().straightKmTo(pair.other.position())));
    Set<String> used = new HashSet<>();
    for (Pair pair : pairs) {
      if (used.size() < count(AT_SITES)
          && !used.contains(pair.one.id())
          && !used.contains(pair.other.id())) {
        String site = "S" + (used.size() / 2 + 1);
        for (Customer tank : List.of(pair.one, pair.other)) {
          used.add(tank.id());
          customers.put(tank.id(), tank.toBuilder().name(pair.one.name()).site(site).build());
        }
      }
    }
    free.removeIf(each -> used.contains(each.id()));
  }

  private record Pair(Customer one, Customer other) {}

  /** The longest usual interval that the tank lasts in winter, if its level fits that. */
  private Optional<FillCalendar> calendar(Customer tank) {
    LocalDate filled = past.lastFill(tank);
    return Stream.of(56, 42, 28, 14)
        .filter(days -> past.lasts(tank, tank.tank().fillLimitL(), days + 3))
        .findFirst()
        .filter(
            days ->
                !filled.plusDays(days).isBefore(today) && filled.getDayOfWeek() != DayOfWeek.SUNDAY)
        .map(days -> new FillCalendar(days, 3, filled));
  }

  /** None leaves a tank or an order short, so that a newcomer's first plan is in order. */
  private void holds() {
    give(
        HELD,
        tank -> past.lasts(tank, requireNonNull(tank.level()).litres(), 35),
        (tank, with) ->
            with.hold(
                new DeliveryHold(today.plusDays(7L + random.nextInt(21)), "Account overdue")));
    Set<String> ordering = plain.orders().stream().map(Order::customer).collect(Collectors.toSet());
    plain.customers().stream()
        .filter(each -> !each.isManaged() && !ordering.contains(each.id()))
        .findFirst()
        .ifPresent(
            tank ->
                customers.put(
                    tank.id(),
                    tank.toBuilder()
                        .hold(new DeliveryHold(LocalDate.MAX, "The tank failed its inspection"))
                        .build()));
  }

  /** They are on tanks that are filled often. One has gone silent, on a tank that is not low. */
  private void monitors() {
    List<Customer> tanks =
        new ArrayList<>(
            take(
                0,
                tank ->
                    fillsAYear(tank) > 2
                        && past.lasts(tank, requireNonNull(tank.level()).litres(), 21)));
    int silent = tanks.size();
    tanks.addAll(take(MONITORED, tank -> fillsAYear(tank) > 3));
    for (int n = 0; n < tanks.size(); n++) {
      Customer tank =
          tanks.get(n).toBuilder().monitor(new Monitor("M" + (400_001 + n), null)).build();
      customers.put(tank.id(), tank);
      past.addTicketsAndReadings(tank, n < silent ? today.minusDays(SILENT_DAYS) : today);
    }
  }

  /** As an older system would have it. */
  private static Usage asKFactor(Usage usage) {
    double gallons = usage.litresPerYear() / Unit.GALLONS.inMetric();
    return new Usage(Double.NaN, "", Math.round(10 * DEGREE_DAYS_F / gallons) / 10.0, null);
  }

  private List<Order> orders() {
    return IntStream.range(0, plain.orders().size())
        .mapToObj(
            n -> n % FILL_ORDERS == 1 ? plain.orders().get(n).toFill(0) : plain.orders().get(n))
        .toList();
  }

  private void give(
      double share, Predicate<Customer> suits, BiConsumer<Customer, Customer.Builder> change) {
    for (Customer tank : take(share, suits)) {
      Customer.Builder changed = tank.toBuilder();
      change.accept(tank, changed);
      customers.put(tank.id(), changed.build());
    }
  }

  private List<Customer> take(double share, Predicate<Customer> suits) {
    List<Customer> taken = free.stream().filter(suits).limit(count(share)).toList();
    free.removeAll(Set.copyOf(taken));
    return taken;
  }

  /** At least one. */
  private long count(double share) {
    return Math.max(1, Math.round(share * managed));
  }

  private static double fillsAYear(Customer tank) {
    return requireNonNull(tank.usage()).litresPerYear() / tank.tank().sizeL();
  }
}
