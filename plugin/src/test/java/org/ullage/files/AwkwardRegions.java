package org.ullage.files;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.HoursLaw;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Dates;
import org.ullage.region.Delivery;
import org.ullage.region.DeliveryHold;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.FillCalendar;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.Monitor;
import org.ullage.region.OpenHours;
import org.ullage.region.Order;
import org.ullage.region.OrderTerms;
import org.ullage.region.OwnLimits;
import org.ullage.region.Position;
import org.ullage.region.Profile;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.RoadRule;
import org.ullage.region.Service;
import org.ullage.region.StatedDistance;
import org.ullage.region.StatedUsage;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.TruckSize;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;
import org.ullage.region.Wages;
import org.ullage.region.Weather;

/** Regions of awkward but lawful values. */
final class AwkwardRegions {
  private static final List<String> NAMES =
      List.of(
          "",
          "Mill, The",
          "O'Neill \"Top\" Farm",
          "=SUM(A1)",
          "'+44",
          "Żółw;\tРека",
          "two\nlines",
          "NULL",
          "农场");
  private static final LocalDate DAY = LocalDate.of(2027, 10, 4);

  private static final Hours NIGHT = new Hours(TimeOfDay.of(22, 0), TimeOfDay.of(6, 30));

  private final Random random;

  private AwkwardRegions(long seed) {
    random = new Random(seed);
  }

  static Region of(long seed) {
    return new AwkwardRegions(seed).region();
  }

  private Region region() {
    return Region.builder()
        .depots(
            many(
                2,
                i ->
                    Depot.builder("D" + i, position())
                        .name(name())
                        .hours(hours())
                        .gates(random.nextInt(3))
                        .kind(i == 0 ? DepotKind.BASE : DepotKind.BOTH)
                        .loadMinutes(maybe(35.0))
                        .admits(i == 0 ? Set.of() : some("T1", "narrow"))
                        .build()))
        .profiles(List.of(new Profile("heating", many(12, i -> amount(0.1, 15)))))
        .vehicles(many(3, this::vehicle))
        .customers(many(12, this::customer))
        .orders(
            many(
                3,
                i ->
                    new Order(
                        "O" + i,
                        "00" + i,
                        DAY,
                        maybe(DAY.plusDays(2)),
                        DAY.plusDays(9),
                        i == 0 ? 0 : amount(100, 2000),
                        null,
                        i == 0,
                        maybe(DAY.plusDays(11)),
                        i % 2 == 0
                            ? OrderTerms.WHOLE
                            : new OrderTerms(80, TimeOfDay.of(8, 0), TimeOfDay.of(11, 30)))))
        .drivers(many(3, this::driver))
        .openingHours(many(6, this::openingHours))
        .statedUsage(
            many(
                3,
                i -> new StatedUsage("00" + i, dates(i), i == 2 ? NIGHT : hours(), amount(0, 900))))
        .closures(
            many(
                3,
                i ->
                    i == 2
                        ? new Closure(DAY, null, null, "01")
                        : new Closure(DAY.plusDays(i), maybe("T1"), maybe("D0"))))
        .deliveries(
            many(
                4,
                i ->
                    new Delivery(
                        "00" + i / 2, DAY.minusDays(i / 3), amount(1, 300), random.nextBoolean())))
        .readings(
            many(
                4,
                i ->
                    new Reading(
                        "00" + i,
                        DAY.minusDays(i),
                        amount(2, 99),
                        random.nextBoolean(),
                        null,
                        i < 2 ? "002" : "")))
        .weather(many(4, i -> new Weather(DAY.minusDays(i), amount(-30, 30))))
        .roadRules(many(4, this::roadRule))
        .distances(many(3, i -> new StatedDistance("D0", "00" + i, amount(0, 20), amount(0, 20))))
        .build();
  }

  private RoadRule roadRule(int i) {
    String shape =
        List.of(
                "",
                "POINT (-1.5 52.25)",
                "LINESTRING (-1.5 52.25, -1.4000001 52.3)",
                "POLYGON ((-2 52, -1 52, -1 53, -2 52))")
            .get(i);
    return new RoadRule(
        "R" + i,
        RoadRule.Kind.values()[i],
        i == 3 ? Double.valueOf(amount(2, 30)) : null,
        maybe(amount(2, 4)),
        shape,
        i == 0 ? Long.valueOf(5_000_000_000L) : null,
        maybe(DAY),
        maybe(DAY.plusDays(3)),
        detail());
  }

  private Vehicle vehicle(int i) {
    return Vehicle.builder("T" + i, "D" + i % 2, amount(5000, 20_000))
        .type("narrow")
        .equipment(some("long hose", "pump"))
        .days(days())
        .hours(hours())
        .breakMinutes(15 * random.nextInt(4))
        .pumpLMin(maybe(amount(100, 900)))
        .loadL(i == 0 ? Double.valueOf(amount(0, 5000)) : null)
        .loadDate(i == 0 ? maybe(DAY) : null)
        .size(
            new TruckSize(amount(3, 40), amount(2, 4), amount(1, 2), amount(5, 18), amount(2, 12)))
        .build();
  }

  private Driver driver(int i) {
    return new Driver(
        "0" + i,
        name(),
        some("T0", "T1"),
        days(),
        i == 0 ? NIGHT : hours(),
        maybe(HoursLaw.values()[i]),
        new OwnLimits(
            maybe(amount(5, 11)),
            maybe(amount(8, 14)),
            maybe(amount(8, 12)),
            maybe(amount(30, 60)),
            maybe(amount(40, 70)),
            maybe(amount(3, 8)),
            maybe(amount(4, 6)),
            maybe(45.0)),
        new Wages(
            maybe(amount(0.3, 2)),
            maybe(amount(6, 9)),
            maybe(amount(2, 3)),
            maybe(amount(20, 200))));
  }

  private OpenHours openingHours(int i) {
    return new OpenHours(
        i % 3 == 0 ? "001" : "",
        i % 3 == 1 ? "D1" : "",
        i % 3 == 2 ? "01" : "",
        dates(i / 2),
        i == 5 ? NIGHT : i == 4 ? Hours.ALL_DAY : hours(),
        i == 4);
  }

  /** Every week, one date, or a stretch of dates. */
  private Dates dates(int kind) {
    return kind == 0
        ? Dates.weekly(days())
        : kind == 1 ? Dates.of(DAY) : new Dates(DAY.plusDays(1), DAY.plusDays(20), days());
  }

  private Customer customer(int i) {
    Tank tank = new Tank(amount(300, 9000), amount(60, 100), amount(5, 40));
    Position at = position();
    boolean unplaced = i % 5 == 3;
    return Customer.builder("00" + i, unplaced ? Position.UNKNOWN : at, tank)
        .entry(maybe(new Position(at.lon(), Math.rint(100 * at.lat()) / 100)))
        .name(name())
        .service(random.nextBoolean() ? Service.VMI : Service.WILL_CALL)
        .level(maybe(new Level(amount(0, 300), DAY.minusDays(random.nextInt(40)))))
        .usage(
            maybe(
                new Usage(
                    amount(50, 40_000),
                    random.nextBoolean() ? "heating" : "",
                    maybe(amount(1, 30)),
                    null)))
        .access(new Access(days(), hours(), some("narrow", "6x4"), some("long hose", "pump")))
        .address(detail() + (unplaced ? "12" : ""))
        .phone(detail())
        .notes(detail())
        .account(detail())
        .site(detail())
        .monitor(new Monitor(i % 2 == 0 ? "00" + i : "", maybe(DAY)))
        .calendar(
            new FillCalendar(7 * random.nextInt(3), random.nextInt(3), maybe(DAY.minusDays(9))))
        .stopMinutes(maybe(5.0 * random.nextInt(4)))
        .minDropL(maybe(amount(100, 300)))
        .remote(random.nextBoolean())
        .hold(DeliveryHold.of(List.of("", "yes", "2027-10-09").get(random.nextInt(3)), detail()))
        .build();
  }

  /** Unlike a name, a detail that says NULL is blank. */
  private String detail() {
    return name().replace("NULL", "");
  }

  private String name() {
    return NAMES.get(random.nextInt(NAMES.size()));
  }

  private Position position() {
    return new Position(amount(-2, -1), amount(52, 53));
  }

  /** With up to three decimals, since three look like thousands. */
  private double amount(double least, double most) {
    double scale = Math.pow(10, random.nextInt(4));
    return Math.ceil(scale * (least + (most - least) * random.nextDouble())) / scale + 0.0;
  }

  private Hours hours() {
    return random.nextBoolean()
        ? Hours.ALL_DAY
        : new Hours(TimeOfDay.of(random.nextInt(12), 30), TimeOfDay.of(13 + random.nextInt(12), 0));
  }

  private Set<DayOfWeek> days() {
    Set<DayOfWeek> days = some(DayOfWeek.values());
    return days.isEmpty() ? Access.ANY.days() : days;
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  private <T> Set<T> some(T... all) {
    return Arrays.stream(all).filter(item -> random.nextBoolean()).collect(Collectors.toSet());
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  private static <T> List<T> many(int count, IntFunction<T> make) {
    return IntStream.range(0, count).mapToObj(make).toList();
  }
}
