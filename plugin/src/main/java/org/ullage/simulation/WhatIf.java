package org.ullage.simulation;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.region.BadInputException;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** A change to the fleet that a study can try. Its value is {@link #NONE}, or a list with ";". */
enum WhatIf {
  /** These trucks are gone. */
  WITHOUT_TRUCK,
  /** These depots are shut, and their trucks move to the nearest of the others. */
  CLOSED_DEPOT,
  /** These drivers are gone. */
  WITHOUT_DRIVER,
  /** No truck may load at these terminals. */
  WITHOUT_TERMINAL,
  /** Every truck works on these weekdays. */
  DAYS_ON,
  /** No truck works on these weekdays. */
  DAYS_OFF;

  static final String NONE = "none";

  private static final String EACH = "each";

  static Optional<WhatIf> named(String key) {
    return Arrays.stream(values()).filter(each -> each.key().equals(key)).findFirst();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The value itself, or every truck, driver, depot or weekday in turn for "each". */
  List<String> spelledOut(Region region, String value) {
    List<String> names = names(region);
    if (names.isEmpty()) {
      throw new BadInputException(
          "%s cannot be varied, since the region has none to do without.".formatted(key()));
    }
    return value.equals(EACH) && !names.contains(EACH) ? names : List.of(value);
  }

  /** The value in its one spelling. */
  String tidy(Region region, String value) {
    List<String> named = named(region, value);
    return named.isEmpty() ? NONE : String.join(";", named);
  }

  Region applyTo(Region region, String value) {
    List<String> named = named(region, value);
    if (named.isEmpty()) {
      return region;
    }
    List<Vehicle> trucks =
        switch (this) {
          case WITHOUT_TRUCK ->
              region.vehicles().stream().filter(truck -> !named.contains(truck.id())).toList();
          case CLOSED_DEPOT -> movedOutOf(region, named);
          case WITHOUT_DRIVER, WITHOUT_TERMINAL -> region.vehicles();
          case DAYS_ON, DAYS_OFF ->
              region.vehicles().stream().map(truck -> withDays(truck, named)).toList();
        };
    List<Driver> drivers =
        region.drivers().stream()
            .filter(driver -> this != WITHOUT_DRIVER || !named.contains(driver.id()))
            .toList();
    if (trucks.stream()
        .allMatch(
            truck ->
                truck.days().isEmpty()
                    || (!region.drivers().isEmpty()
                        && drivers.stream().noneMatch(driver -> driver.mayTake(truck))))) {
      throw new BadInputException(
          key() + "=" + value + " leaves no truck at work. Keep at least one.");
    }
    return region.toBuilder()
        .vehicles(trucks)
        .drivers(drivers)
        .depots(
            region.depots().stream()
                .filter(
                    depot ->
                        (this != CLOSED_DEPOT && this != WITHOUT_TERMINAL)
                            || !named.contains(depot.id()))
                .toList())
        .build();
  }

  private List<String> names(Region region) {
    return switch (this) {
      case WITHOUT_TRUCK -> region.vehicles().stream().map(Vehicle::id).toList();
      case CLOSED_DEPOT -> region.depots().stream().map(Depot::id).toList();
      case WITHOUT_DRIVER -> region.drivers().stream().map(Driver::id).toList();
      case WITHOUT_TERMINAL ->
          region.depots().stream()
              .filter(depot -> depot.kind() == DepotKind.TERMINAL)
              .map(Depot::id)
              .toList();
      case DAYS_ON, DAYS_OFF -> Arrays.stream(DayOfWeek.values()).map(WhatIf::name).toList();
    };
  }

  /** In the region's order. */
  private List<String> named(Region region, String value) {
    List<String> names = names(region);
    if (value.equals(NONE)) {
      return List.of();
    }
    Set<String> named =
        (names.contains(value) ? List.of(value) : List.of(value.split(";", -1)))
            .stream().map(word -> among(names, word.strip())).collect(Collectors.toSet());
    return names.stream().filter(named::contains).toList();
  }

  private String among(List<String> names, String word) {
    boolean days = this == DAYS_ON || this == DAYS_OFF;
    return names.stream()
        .filter(name -> days ? name.equalsIgnoreCase(word) : name.equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s names \"%s\". Choose from %s, joined by \";\", or each."
                        .formatted(key(), word, String.join(", ", names))));
  }

  private static List<Vehicle> movedOutOf(Region region, List<String> closed) {
    // A depot that has no trucks today may be off the roads, and is not in use.
    List<Depot> open =
        region.vehicles().stream()
            .map(Vehicle::depot)
            .filter(depot -> !closed.contains(depot))
            .distinct()
            .map(region::depot)
            .toList();
    if (open.isEmpty()) {
      return List.of();
    }
    return region.vehicles().stream()
        .map(
            truck ->
                closed.contains(truck.depot())
                    ? copy(
                        truck, nearest(open, region.depot(truck.depot()).position()), truck.days())
                    : truck)
        .toList();
  }

  private static String nearest(List<Depot> depots, Position to) {
    return Collections.min(
            depots, Comparator.comparingDouble(depot -> to.straightKmTo(depot.position())))
        .id();
  }

  private Vehicle withDays(Vehicle truck, List<String> named) {
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    days.removeIf(
        day -> named.contains(name(day)) ? this == DAYS_OFF : !truck.days().contains(day));
    return copy(truck, truck.depot(), days);
  }

  private static Vehicle copy(Vehicle truck, String depot, Set<DayOfWeek> days) {
    return truck.toBuilder().depot(depot).days(days).build();
  }

  private static String name(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }
}
