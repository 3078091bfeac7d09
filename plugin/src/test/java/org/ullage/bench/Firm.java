package org.ullage.bench;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.TUESDAY;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.files.RegionFiles;
import org.ullage.generator.RegionGenerator;
import org.ullage.region.Customer;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;

/**
 * A kind of distributor, from which a region is generated.
 *
 * @param sparse whether its customers are spread over six times the usual area
 * @param tight whether it has slow stops, and few more hours than its winter needs
 */
record Firm(int customers, int depots, boolean sparse, boolean tight) {
  static final List<Firm> ALL =
      List.of(
          new Firm(30, 1, false, false),
          new Firm(30, 1, true, false),
          new Firm(60, 1, true, true),
          new Firm(100, 1, false, false),
          new Firm(150, 1, true, false),
          new Firm(200, 1, false, true),
          new Firm(300, 2, true, false),
          new Firm(400, 2, false, false),
          new Firm(600, 1, true, true),
          new Firm(1000, 1, false, false),
          new Firm(1500, 2, false, true),
          new Firm(3000, 3, false, false));

  private static final int THINNING = 6;

  // The minutes a week that a tight fleet has for each customer.
  private static final double DENSE_MINUTES = 5;
  private static final double SPARSE_MINUTES = 7;

  String name() {
    return customers + (sparse ? "-sparse" : "-dense") + (tight ? "-tight" : "-loose");
  }

  Case generate(long seed) {
    Case full =
        Cases.generate(
            "all-" + name(),
            new RegionGenerator(
                customers * (sparse ? THINNING : 1), depots, 1000 * seed + customers),
            Year.START);
    Region all = full.region();
    List<Customer> own = all.customers().subList(0, customers);
    Set<String> ids = own.stream().map(Customer::id).collect(Collectors.toSet());
    Region.Builder region =
        all.toBuilder()
            .customers(own)
            .orders(all.orders().stream().filter(order -> ids.contains(order.customer())).toList());
    // Each depot's first truck can serve anybody.
    Stream<Vehicle> trucks =
        all.vehicles().stream()
            .filter(
                truck ->
                    truck.id().endsWith("-1")
                        || (!tight && (!sparse || truck.id().endsWith("-2"))));
    if (tight) {
      trucks = trucks.map(this::withFewHours);
      region.settings(
          Map.of("stop-minutes", "15", "litres-per-minute", "200", "load-minutes", "40"));
    }
    Case made = new Case(full.folder().resolveSibling(name()), full.extract());
    RegionFiles.write(region.vehicles(trucks.toList()).build(), made.folder());
    return made;
  }

  private Vehicle withFewHours(Vehicle truck) {
    double minutes = (sparse ? SPARSE_MINUTES : DENSE_MINUTES) * customers / depots;
    Set<DayOfWeek> days =
        minutes < 2000 ? EnumSet.of(TUESDAY, FRIDAY) : EnumSet.range(MONDAY, SATURDAY);
    double end = 360 + Math.max(300, Math.min(720, Math.rint(minutes / days.size())));
    return truck.toBuilder()
        .days(days)
        .hours(new Hours(TimeOfDay.of(6, 0), TimeOfDay.ofMinutes(end)))
        .build();
  }
}
