package org.ullage.bench;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.duty.Interval;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Dates;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Horizon;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.OpenHours;
import org.ullage.region.Order;
import org.ullage.region.OrderTerms;
import org.ullage.region.OwnLimits;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.StatedDistance;
import org.ullage.region.StatedUsage;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;
import org.ullage.region.Wages;
import org.ullage.testing.Scenario;

/**
 * An instance of the ROADEF/EURO 2016 challenge as an ordinary region. A kg stands as a litre, a
 * place's id is its number in the file, and each trailer is a truck of a type of its own.
 */
final class RoadefRegion {
  /** Minute 0 of every instance. */
  static final LocalDate START = LocalDate.of(2016, 1, 4);

  private static final int DAY = Interval.DAY;
  private static final Hours WHOLE_MINUTES =
      new Hours(TimeOfDay.START_OF_DAY, TimeOfDay.of(23, 59));

  final Region region;
  final Horizon horizon;

  private final RoadefFile file;
  private final int end;
  private final boolean firstVersion;
  private final List<Position> positions;
  private final List<OpenHours> hours = new ArrayList<>();
  private final List<StatedUsage> usage = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();

  RoadefRegion(Path path) {
    file = RoadefFile.read(path);
    if (file.number("unit") != 60) {
      throw PublicSets.missing(path + " does not count its usage by the hour.");
    }
    end = 60 * (int) file.number("horizon");
    horizon = new Horizon(START, (end + DAY - 1) / DAY);
    firstVersion = file.list("drivers").get(0).child("LayoverDuration").isEmpty();
    double[][] km = file.matrix("DistMatrices");
    positions = layOut(km);
    region =
        Region.builder()
            .depots(
                Stream.concat(
                        Stream.of(
                            Depot.builder("0", positions.get(0)).kind(DepotKind.BASE).build()),
                        file.list("sources").stream().map(this::terminal))
                    .toList())
            .vehicles(file.list("trailers").stream().map(RoadefRegion::truck).toList())
            .drivers(file.list("drivers").stream().map(this::driver).toList())
            .customers(file.list("customers").stream().map(this::customer).toList())
            .orders(orders)
            .openingHours(hours)
            .statedUsage(usage)
            .distances(distances(km, file.matrix("timeMatrices")))
            .settings(
                Map.of(
                    "aim", "plan",
                    "cost-per-km",
                        plain(
                            file.list("trailers").stream()
                                .mapToDouble(each -> each.number("DistanceCost"))
                                .average()
                                .orElse(1)),
                    "cost-per-minute",
                        plain(
                            file.list("drivers").stream()
                                .mapToDouble(each -> each.number("TimeCost"))
                                .min()
                                .orElse(0)),
                    "cost-per-vehicle-day", "0",
                    // A place's setup time is all of a stop.
                    "litres-per-minute", "1000000000000"))
            .build();
  }

  private static String plain(double number) {
    return String.format(Locale.ROOT, "%.9f", number);
  }

  private static Vehicle truck(RoadefFile trailer) {
    String id = "T" + trailer.index();
    return Vehicle.builder(id, "0", trailer.number("Capacity"))
        .type(id)
        .loadL(trailer.number("InitialQuantity"))
        .build();
  }

  /** Where a list is empty, a word that no truck has keeps them all out. */
  private static Set<String> trucks(RoadefFile owner, String tag) {
    List<Integer> indexes = owner.indexes(tag);
    return indexes.isEmpty()
        ? Set.of("none")
        : indexes.stream().map(index -> "T" + index).collect(Collectors.toSet());
  }

  private Depot terminal(RoadefFile source) {
    return Depot.builder(String.valueOf(source.index()), positions.get(source.index()))
        .kind(DepotKind.TERMINAL)
        .loadMinutes(source.number("setupTime"))
        .admits(firstVersion ? Set.of() : trucks(source, "allowedTrailers"))
        .build();
  }

  private Driver driver(RoadefFile driver) {
    String id = "D" + driver.index();
    List<Interval> windows = new ArrayList<>();
    for (Interval window : windows(driver, 0)) {
      // Hours that touch are one to Ullage, and the days after the instance are all open.
      boolean touches =
          window.until() % DAY == 0
              || windows(driver, 0).stream().anyMatch(other -> other.from() == window.until());
      windows.add(new Interval(window.from(), window.until() - (touches ? 1 : 0)));
    }
    addHours(
        windows,
        DAY,
        (dates, own) ->
            new OpenHours("", "", id, dates, own == null ? Hours.ALL_DAY : own, own == null));
    double rest =
        Math.max(driver.number("minInterSHIFTDURATION"), driver.number("LayoverDuration"));
    return new Driver(id, trucks(driver, "trailer"), Access.ANY.days(), Hours.ALL_DAY)
        .with(
            new OwnLimits(
                driver.number("maxDrivingDuration") / 60,
                null,
                Math.max(1, rest) / 60,
                null,
                null,
                null,
                null,
                null),
            new Wages(driver.number("TimeCost"), null, null, driver.number("LayoverCost")));
  }

  private Customer customer(RoadefFile place) {
    String id = String.valueOf(place.index());
    double setup = place.number("setupTime");
    List<Interval> open =
        Interval.common(
            firstVersion ? List.of(new Interval(0, end)) : windows(place, setup),
            List.of(new Interval(0, end - 1)));
    if (!open.equals(List.of(new Interval(0, horizon.days() * DAY - 1)))) {
      addHours(
          open,
          DAY - 1,
          (dates, own) ->
              new OpenHours(id, "", "", dates, own == null ? Hours.ALL_DAY : own, own == null));
    }
    boolean callsIn = place.number("callIn") == 1;
    double size = callsIn ? addOrders(place, id) : place.number("Capacity");
    Customer.Builder customer =
        Customer.builder(
                id,
                positions.get(place.index()),
                new Tank(size, 100, callsIn ? 0 : 100 * place.number("SafetyLevel") / size))
            .access(
                new Access(
                    Access.ANY.days(), WHOLE_MINUTES, trucks(place, "allowedTrailers"), Set.of()))
            .stopMinutes(setup)
            .remote(place.number("LayoverCustomer") == 1);
    if (callsIn) {
      return customer.service(Service.WILL_CALL).build();
    }
    addUsage(place, id);
    return customer
        .level(new Level(place.number("InitialTankQuantity"), START))
        .usage(new Usage(0, ""))
        .minDropL(place.number("MinOperationQuantity"))
        .build();
  }

  /** The times at which something that takes so long can start. */
  private static List<Interval> windows(RoadefFile owner, double minutes) {
    return owner.list("timewindows").stream()
        .map(window -> new Interval(window.number("start"), window.number("end") - minutes))
        .filter(window -> window.minutes() >= 0)
        .sorted(Comparator.comparingDouble(Interval::from))
        .toList();
  }

  /** A row for each window on each day. A day of the instance with none gets null for its hours. */
  private void addHours(
      List<Interval> windows, int lastMinute, BiFunction<Dates, Hours, OpenHours> row) {
    for (int day = 0; day <= horizon.days(); day++) {
      Dates date = Dates.of(horizon.date(day));
      List<Interval> own =
          Interval.merged(
                  Interval.common(
                      windows, List.of(new Interval(day * DAY, day * DAY + lastMinute))))
              .stream()
              .map(window -> window.shifted(-DAY * horizon.day(date.date())))
              .filter(window -> window.until() > 0 && window.from() < DAY)
              .toList();
      own.forEach(
          window ->
              hours.add(
                  row.apply(
                      date,
                      new Hours(
                          TimeOfDay.ofMinutes(window.from()),
                          TimeOfDay.ofMinutes(window.until())))));
      if (own.isEmpty() && day < horizon.days()) {
        hours.add(row.apply(date, null));
      }
    }
  }

  /** One row for each run of hours with the same usage. */
  private void addUsage(RoadefFile place, String id) {
    double[] byHour =
        place.list("Forecast").stream().limit(end / 60).mapToDouble(RoadefFile::value).toArray();
    int first = 0;
    for (int hour = 1; hour <= byHour.length; hour++) {
      if (hour == byHour.length || hour % 24 == 0 || byHour[hour] != byHour[first]) {
        usage.add(
            new StatedUsage(
                id,
                Dates.of(horizon.date(first / 24)),
                new Hours(TimeOfDay.of(first % 24, 0), TimeOfDay.of((hour - 1) % 24 + 1, 0)),
                (hour - first) * byHour[first]));
        first = hour;
      }
    }
  }

  /**
   * A drop counts towards every order that is open at the time, so each keeps only hours of its
   * own. Returns a size of tank that holds any of them.
   */
  private double addOrders(RoadefFile place, String id) {
    List<RoadefFile> own =
        place.list("orders").stream()
            .sorted(Comparator.comparingDouble(order -> order.number("earliestTime")))
            .toList();
    for (int n = 0; n < own.size(); n++) {
      RoadefFile order = own.get(n);
      int from =
          (int)
              Math.max(
                  order.number("earliestTime"),
                  n == 0 ? 0 : own.get(n - 1).number("latestTime") + 1);
      double closes = order.number("latestTime");
      int until =
          (int)
              Math.min(
                  closes == end ? end - 1 : closes,
                  n + 1 < own.size() ? own.get(n + 1).number("earliestTime") - 1 : closes);
      if (from <= until && from < end) {
        LocalDate latest =
            horizon.date(closes > end ? Math.max(until / DAY, horizon.days() + 7) : until / DAY);
        orders.add(
            new Order(
                    id + "-" + (n + 1),
                    id,
                    START.minusDays(1),
                    horizon.date(from / DAY),
                    latest,
                    order.number("Quantity"))
                .withTerms(
                    new OrderTerms(
                        Math.max(1, order.number("orderQuantityFlexibility")),
                        TimeOfDay.ofMinutes(from % DAY),
                        TimeOfDay.ofMinutes(until % DAY))));
      }
    }
    return 1 + own.stream().mapToDouble(order -> order.number("Quantity")).max().orElse(0);
  }

  private static List<StatedDistance> distances(double[][] km, double[][] minutes) {
    List<StatedDistance> drives = new ArrayList<>();
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        if (from != to) {
          drives.add(
              new StatedDistance(
                  String.valueOf(from), String.valueOf(to), km[from][to], minutes[from][to]));
        }
      }
    }
    return drives;
  }

  /**
   * The files have no positions. These are for the map alone, from the distances to three places.
   */
  private static List<Position> layOut(double[][] km) {
    int far =
        IntStream.range(0, km.length)
            .boxed()
            .max(Comparator.comparingDouble(place -> km[0][place]))
            .orElse(0);
    double[] x = new double[km.length];
    double[] y = new double[km.length];
    for (int place = 0; place < km.length; place++) {
      x[place] =
          (km[0][place] * km[0][place] - km[far][place] * km[far][place] + km[0][far] * km[0][far])
              / (2 * Math.max(1, km[0][far]));
      y[place] = Math.sqrt(Math.max(0, km[0][place] * km[0][place] - x[place] * x[place]));
    }
    int aside =
        IntStream.range(0, km.length)
            .boxed()
            .max(Comparator.comparingDouble(place -> y[place]))
            .orElse(0);
    return IntStream.range(0, km.length)
        .mapToObj(
            place -> {
              double east = x[place] - x[aside];
              boolean sameSide =
                  Math.abs(Math.hypot(east, y[place] - y[aside]) - km[aside][place])
                      <= Math.abs(Math.hypot(east, y[place] + y[aside]) - km[aside][place]);
              // A reader takes a place at 0, 0 for one that was not found.
              return Scenario.at(1000 + x[place], sameSide ? y[place] : -y[place]);
            })
        .toList();
  }
}
