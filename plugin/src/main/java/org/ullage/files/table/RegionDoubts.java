package org.ullage.files.table;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Place;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Tank;
import org.ullage.region.Units;
import org.ullage.region.Usage;
import org.ullage.region.Weather;
import org.ullage.region.schema.Table;

/**
 * Compares a region's tables with each other once they are read. A wrong unit or a wrong key gives
 * rows that each look right, and shows only here.
 */
final class RegionDoubts {
  /** A fill of less than this share of its tank is more likely a fee, or a slip. */
  private static final double TINY_FILL = 0.02;

  /** Fills are about half a tank. Read as litres, the same in gallons would be under this share. */
  private static final double SMALL_USUAL_FILL = 0.16;

  private static final int FEW = 5;
  private static final int LEAST_SPAN_DAYS = 300;
  private static final double FAR_FROM_PEERS = 8;
  private static final double FAR_FROM_STATED = 3;

  /** A rise of this share of a tank between two readings takes a delivery. */
  private static final double JUMP = 0.3;

  private final Region region;
  private final InputProblems findings;
  private final Units units;
  private final Map<String, List<Delivery>> tickets;

  private RegionDoubts(Region region, InputProblems findings) {
    this.region = region;
    this.findings = findings;
    units = Units.of(region.settings());
    tickets =
        region.deliveries().stream()
            .filter(ticket -> ticket.litres() > 0)
            .sorted(Comparator.comparing(Delivery::date))
            .collect(Collectors.groupingBy(Delivery::customer));
  }

  /** Warns of what looks wrong in the tables that were read. */
  static void check(Region region, Set<Table> read, InputProblems findings) {
    RegionDoubts doubts = new RegionDoubts(region, findings);
    if (read.contains(Table.CUSTOMERS) || read.contains(Table.DELIVERIES)) {
      doubts.checkTickets();
      doubts.checkUsage();
    }
    if (read.contains(Table.READINGS)) {
      doubts.checkReadings();
    }
    if (read.contains(Table.WEATHER)) {
      doubts.checkSeasons();
    }
  }

  private void checkTickets() {
    List<Double> shares = new ArrayList<>();
    for (Customer customer : region.customers()) {
      List<Delivery> fills = ticketsOf(customer).stream().filter(Delivery::filled).toList();
      fills.forEach(fill -> shares.add(fill.litres() / customer.tank().sizeL()));
      // Only the last fill can make a low tank look full, and a day's tickets count as one.
      if (!fills.isEmpty()) {
        LocalDate last = fills.get(fills.size() - 1).date();
        double litres =
            ticketsOf(customer).stream()
                .filter(each -> each.date().equals(last))
                .mapToDouble(Delivery::litres)
                .sum();
        if (litres < TINY_FILL * customer.tank().sizeL()) {
          findings.warn(
              "tanks whose last fill is tiny",
              0,
              "Customer %s counts as full on %s by a ticket of only %s, for a tank of %s. If that is a fee or a part fill, remove it or mark it."
                  .formatted(
                      InputProblems.quote(customer.id()),
                      last,
                      units.volumeText(litres),
                      units.volumeText(customer.tank().sizeL())));
        }
      }
    }
    if (shares.size() >= 3 && median(shares) < SMALL_USUAL_FILL) {
      findings.warn(
          String.format(
              Locale.ROOT,
              "The usual ticket is only %.0f%% of its tank. Check the units of the tickets and of the tanks.",
              100 * median(shares)));
    }
  }

  private void checkUsage() {
    Map<Long, List<Double>> bySize = new HashMap<>();
    Map<Customer, Double> yearly = new LinkedHashMap<>();
    for (Customer customer : region.customers()) {
      Double stated = Usage.litresOf(customer.usage());
      double delivered = deliveredInAYear(customer);
      if (stated != null && stated > 0 && isFar(delivered, stated, FAR_FROM_STATED)) {
        findings.warn(
            "tanks whose tickets and stated usage disagree",
            0,
            "Customer %s is said to use %s a year, but its tickets come to %s. Check the units, and that the tickets are its own."
                .formatted(
                    InputProblems.quote(customer.id()),
                    units.volumeText(stated),
                    units.volumeText(delivered)));
      }
      double litres = Double.isNaN(delivered) && stated != null ? stated : delivered;
      if (litres > 0 && customer.isManaged()) {
        yearly.put(customer, litres);
        bySize.computeIfAbsent(sizeClass(customer), each -> new ArrayList<>()).add(litres);
      }
    }
    bySize.values().forEach(Collections::sort);
    yearly.forEach(
        (customer, litres) -> {
          List<Double> peers = requireNonNull(bySize.get(sizeClass(customer)));
          double ofPeers = peers.get(peers.size() / 2);
          // Where tanks differ much anyway, it takes more to stand out.
          double spread = peers.get(3 * peers.size() / 4) / peers.get(peers.size() / 4);
          // Heavy users get the largest tank there is, and are filled more often.
          boolean isHeavy =
              litres > ofPeers
                  && bySize.size() > 2
                  && sizeClass(customer) == Collections.max(bySize.keySet());
          if (peers.size() >= FEW
              && !isHeavy
              && isFar(litres, ofPeers, Math.max(FAR_FROM_PEERS, Math.pow(spread, 5)))) {
            findings.warn(
                "tanks whose usage is far from that of similar tanks",
                0,
                "Customer %s uses %s a year, where tanks of its size use about %s. Check its size, its usage and its tickets."
                    .formatted(
                        InputProblems.quote(customer.id()),
                        units.volumeText(litres),
                        units.volumeText(ofPeers)));
          }
        });
  }

  /** Only within the days that the tickets cover, since monitors often go further back. */
  private void checkReadings() {
    LocalDate first =
        region.deliveries().stream()
            .map(Delivery::date)
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.MAX);
    Map<String, List<Reading>> readings =
        region.readings().stream()
            .filter(each -> !each.date().isBefore(first))
            .collect(Collectors.groupingBy(Reading::customer));
    for (Customer customer : region.customers()) {
      Tank tank = customer.tank();
      List<Reading> own =
          readings.getOrDefault(customer.id(), List.of()).stream()
              .sorted(
                  Comparator.comparing(Reading::date)
                      .thenComparing(
                          Reading::time, Comparator.nullsFirst(Comparator.naturalOrder())))
              .toList();
      for (int at = own.size() - 1; at > 0; at--) {
        Reading before = own.get(at - 1);
        Reading after = own.get(at);
        if (after.litres(tank) - before.litres(tank) > JUMP * tank.sizeL()
            && ticketsOf(customer).stream()
                .noneMatch(
                    each ->
                        !each.date().isBefore(before.date().minusDays(1))
                            && !each.date().isAfter(after.date().plusDays(1)))) {
          findings.warn(
              "tanks whose level jumps with no ticket",
              0,
              "The level of customer %s jumps from %s to %s on %s, with no ticket. Check that its readings and its tickets are of the same tank."
                  .formatted(
                      InputProblems.quote(customer.id()),
                      units.volumeText(before.litres(tank)),
                      units.volumeText(after.litres(tank)),
                      after.date()));
          break;
        }
      }
    }
  }

  /** The tropics have no winter to go by. */
  private void checkSeasons() {
    double latitude =
        Stream.<Place>concat(region.depots().stream(), region.customers().stream())
            .filter(Place::isPlaced)
            .mapToDouble(place -> place.position().lat())
            .findFirst()
            .orElse(0);
    OptionalDouble winter = meanOf(latitude > 0 ? 1 : 7);
    OptionalDouble summer = meanOf(latitude > 0 ? 7 : 1);
    if (Math.abs(latitude) > 23
        && winter.isPresent()
        && summer.isPresent()
        && winter.getAsDouble() > summer.getAsDouble()) {
      findings.warn(
          String.format(
              Locale.ROOT,
              "The weather's winters (%.0f °C) are warmer than its summers (%.0f °C). Are these degree days, or another place's, or are day and month swapped?",
              winter.getAsDouble(),
              summer.getAsDouble()));
    } else if (Math.abs(latitude) > 40 && winter.orElse(0) > 18) {
      findings.warn(
          String.format(
              Locale.ROOT,
              "The weather's winters average %.0f °C, which is too warm for this latitude. Are these °F, or degree days?",
              winter.orElse(0)));
    }
  }

  /** Of a month and its two neighbours. */
  private OptionalDouble meanOf(int month) {
    return region.weather().stream()
        .filter(day -> Math.floorMod(day.date().getMonthValue() - month + 1, 12) <= 2)
        .mapToDouble(Weather::meanC)
        .average();
  }

  /** NaN unless its tickets span most of a year. The first replaced what was used before that. */
  private double deliveredInAYear(Customer customer) {
    List<Delivery> own = ticketsOf(customer);
    long days =
        own.size() < 3
            ? 0
            : ChronoUnit.DAYS.between(own.get(0).date(), own.get(own.size() - 1).date());
    return days < LEAST_SPAN_DAYS
        ? Double.NaN
        : 365 * own.stream().skip(1).mapToDouble(Delivery::litres).sum() / days;
  }

  private List<Delivery> ticketsOf(Customer customer) {
    return tickets.getOrDefault(customer.id(), List.of());
  }

  /** Sizes within a factor of two. */
  private static long sizeClass(Customer customer) {
    return Math.getExponent(customer.tank().sizeL());
  }

  private static boolean isFar(double value, double usual, double factor) {
    return value > factor * usual || value < usual / factor;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
