package org.ullage.region.schema;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.DeliveryHold;
import org.ullage.region.FillCalendar;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.Monitor;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Usage;
import org.ullage.region.schema.Column.Trait;

/** The table {@code customers}. */
public final class CustomerColumns {
  public static final Column<Customer, String> ID =
      Column.id("id", Customer::id)
          .required()
          .alsoCalled("tank id, " + SharedColumns.ACCOUNT_HEADINGS + ", feature id")
          .perhapsCalled("tank no, tank code, tank serial, tank serial no")
          .help("Any text: `00042` stays `00042`.");
  public static final Column<Customer, String> NAME =
      Column.text("name", ColumnType.NAME, Customer::name)
          .alsoCalled("customer name, cust name, account name, customer, client name, client")
          .help("The customer's name.");
  public static final Column<Customer, Double> LON =
      SharedColumns.<Customer>lon()
          .help(
              "The longitude, or the easting. A GIS layer's shapes replace `lon` and `lat`. Only a customer with an `address` may have no position.");
  public static final Column<Customer, Double> LAT = SharedColumns.lat();
  public static final Column<Customer, String> WKT = SharedColumns.wkt();
  public static final Column<Customer, Double> TANK_L =
      Column.<Customer>number("tank_l", ColumnType.BULK, each -> each.tank().sizeL())
          .required()
          .is(Trait.POSITIVE)
          .alsoCalled("tank size, tank capacity, tank volume")
          .withUnitCalled("tank")
          .alsoCalled("capacity, water capacity, tank cap, vessel size")
          .perhapsCalled("size, tank")
          .label("Tank size")
          .help("The size of the tank.");
  public static final Column<Customer, Double> FILL_PCT =
      Column.<Customer>number("fill_pct", ColumnType.PERCENT, each -> each.tank().fillPct())
          .ifBlank(Tank.DEFAULT_FILL_PCT)
          .alsoCalled("fill limit, max fill")
          .withUnitCalled("fill to")
          .label("Fill limit")
          .help("The fill limit, as a percentage of `tank_l`.");
  public static final Column<Customer, Double> SAFETY_PCT =
      Column.<Customer>number("safety_pct", ColumnType.PERCENT, each -> each.tank().safetyPct())
          .ifBlank(Tank.DEFAULT_SAFETY_PCT)
          .alsoCalled("safety stock, safety, reserve")
          .withUnitCalled("reserve level, min level, reorder level, reorder point")
          .label("Safety stock")
          .help("The safety stock, as a percentage of `tank_l`.");
  public static final Column<Customer, Double> LEVEL_L =
      Column.<Customer>number("level_l", ColumnType.LEVEL, each -> ofLevel(each, Level::litres))
          .is(Trait.NOT_IN_FORM)
          .alsoCalled("level, tank level, current level")
          .help("The level on the morning of `level_date`.");
  public static final Column<Customer, Double> LEVEL_PCT =
      Column.<Customer>number("level_pct", ColumnType.PERCENT, each -> null)
          .is(Trait.INPUT_ONLY)
          .alsoCalled("level, tank level, current level, gauge")
          .withUnitCalled("full, tank, current, last reading, gauge reading, fill level")
          .help("The same as a percentage of `tank_l`. If both are given, `level_l` counts.");
  public static final Column<Customer, LocalDate> LEVEL_DATE =
      Column.<Customer>date("level_date", each -> ofLevel(each, Level::date))
          .is(Trait.NOT_IN_FORM)
          .alsoCalled("date of level, reading date, gauge date, last reading date, date read")
          .help("The day of the level. A level needs it.");
  public static final Column<Customer, Double> USAGE_L_YR =
      Column.<Customer>number("usage_l_yr", ColumnType.BULK, each -> Usage.litresOf(each.usage()))
          .alsoCalled("annual usage, yearly usage, usage yr, annual consumption, usage, annual use")
          .withUnitCalled("annual, yearly, annual volume")
          .label("Yearly usage")
          .help("What the tank uses in a year.");
  public static final Column<Customer, String> PROFILE =
      Column.<Customer>text("profile", ColumnType.WORD, each -> Usage.profileOf(each.usage()))
          .ifBlank(null)
          .refersTo(Table.PROFILES)
          .alsoCalled("usage profile")
          .label("Usage profile")
          .help("How `usage_l_yr` is spread over the year. With none it is spread evenly.");
  public static final Column<Customer, Double> K_FACTOR =
      Column.<Customer>number("k_factor", ColumnType.NUMBER, each -> Usage.kFactorOf(each.usage()))
          .is(Trait.TOLERANT)
          .alsoCalled(kFactorHeadings())
          .label("K-factor (degree days °F a gallon)")
          .help(
              "Degree days (°F) a US gallon: the [first estimate of usage](forecast.md#k-factors), where `usage_l_yr` is blank. 0 is none.");
  public static final Column<Customer, Service> SERVICE =
      Column.choice(
              "service",
              Customer::service,
              List.of(
                  Term.of(
                      Service.VMI,
                      "vmi",
                      "Managed",
                      "managed",
                      "auto",
                      "automatic",
                      "autofill",
                      "keep full",
                      "auto delivery",
                      "automatic delivery",
                      "degree day",
                      "calendar"),
                  Term.of(
                      Service.WILL_CALL,
                      "will-call",
                      "Will-call",
                      "on call",
                      "on request",
                      "call in",
                      "wc")))
          .ifBlank(Service.VMI)
          .alsoCalled("service type, delivery type")
          .help(
              "`vmi` if the distributor watches the level, or `will-call` if the customer orders.");
  public static final Column<Customer, Set<DayOfWeek>> DAYS =
      Column.<Customer>days("days", each -> each.access().days())
          .alsoCalled("delivery days")
          .help("The days on which a truck may come, such as `Mon-Fri` or `Tue;Thu`.");
  public static final Column<Customer, TimeOfDay> OPENS =
      SharedColumns.<Customer>opens(each -> each.access().hours())
          .help("The earliest start of a stop.");
  public static final Column<Customer, TimeOfDay> CLOSES =
      SharedColumns.<Customer>closes(each -> each.access().hours())
          .help("The latest start of a stop, on the same day.");
  public static final Column<Customer, Set<String>> TRUCK_TYPE =
      Column.<Customer>words("truck_type", each -> each.access().truckTypes())
          .alsoCalled("truck types, vehicle type")
          .label("Truck types")
          .help("A list of types, of which a truck must be one. With none, any truck may come.");
  public static final Column<Customer, Set<String>> EQUIPMENT =
      Column.<Customer>words("equipment", each -> each.access().equipment())
          .help("A list of equipment, of which a truck needs all.");
  public static final Column<Customer, String> ADDRESS =
      Column.text("address", Customer::address)
          .is(Trait.FOR_DRIVER)
          .alsoCalled(
              "delivery address, service address, site address, street address, addr, address 1, address line 1, addr 1, full address, adresse, anschrift")
          .help(
              "Where the tank is, for the driver, and for suggesting a position where it has none.");
  public static final Column<Customer, String> PHONE =
      Column.text("phone", Customer::phone)
          .is(Trait.FOR_DRIVER)
          .alsoCalled("phone no, telephone, telephone no, tel, mobile")
          .help("Whom the driver can ring.");

  public static final Column<Customer, String> NOTES =
      Column.text("notes", Customer::notes)
          .is(Trait.FOR_DRIVER)
          .alsoCalled("driver notes, delivery notes, delivery instructions, instructions, note")
          .help("Anything else that the driver should know, such as a gate code or a dog.");

  public static final Column<Customer, Double> ENTRY_LON =
      Column.<Customer>number("entry_lon", ColumnType.LON_LAT, each -> ofEntry(each, Position::lon))
          .alsoCalled("entry longitude, entrance lon, entrance longitude")
          .label("Entry longitude")
          .help(
              "Where the truck stops, if the road nearest to the tank is the wrong one. It is always in WGS 84.");

  public static final Column<Customer, Double> ENTRY_LAT =
      Column.<Customer>number("entry_lat", ColumnType.LON_LAT, each -> ofEntry(each, Position::lat))
          .alsoCalled("entry latitude, entrance lat, entrance latitude")
          .label("Entry latitude")
          .help("The latitude of that entry point.");

  public static final Column<Customer, String> ACCOUNT =
      Column.text("account", Customer::account)
          .is(Trait.TOLERANT)
          .alsoCalled(SharedColumns.ACCOUNT_HEADINGS)
          .help(
              "The number of the account, where `id` is that of the tank. Tickets may name either.");
  public static final Column<Customer, String> SITE =
      Column.text("site", Customer::site)
          .is(Trait.TOLERANT)
          .alsoCalled("site id, site no, site code")
          .help("The same text for tanks that stand together. They are served in one stop.");

  public static final Column<Customer, String> HOLD =
      Column.<Customer>text("hold", ColumnType.HOLD, each -> each.hold().cell())
          .alsoCalled("on hold, credit hold, delivery hold, hold until, do not deliver")
          .example("yes, or 2027-10-31")
          .help("`yes`, or its last day. A held customer gets no gas.");
  public static final Column<Customer, String> HOLD_NOTE =
      Column.<Customer>text("hold_note", each -> each.hold().note())
          .alsoCalled("hold reason, reason for hold")
          .label("Reason for the hold")
          .help("Why the customer is held, such as credit or safety.");

  public static final Column<Customer, Integer> EVERY_DAYS =
      Column.<Customer>dayCount("every_days", each -> each.calendar().everyDays())
          .alsoCalled(
              "calendar days, delivery interval, interval days, days between deliveries, days between fills, fill every, deliver every")
          .label("Fill every (days)")
          .help(
              "For a calendar customer, the days from one fill to the next. Its tank is managed, whatever its `service`.");

  public static final Column<Customer, Integer> SLACK_DAYS =
      Column.<Customer>dayCount("slack_days", each -> each.calendar().slackDays())
          .alsoCalled("tolerance days, leeway days, give or take")
          .label("Give or take (days)")
          .help("How many days early or late a calendar fill may be.");

  public static final Column<Customer, LocalDate> LAST_FILL =
      Column.<Customer>date("last_fill", each -> each.calendar().lastFill())
          .is(Trait.TOLERANT)
          .alsoCalled(
              "last fill date, last filled, last delivery date, date of last delivery, last delivered")
          .label("Last fill")
          .help(
              "The day of the last fill, where no ticket shows it. A calendar counts from it, and a tank with no level is taken to have been full then.");

  public static final Column<Customer, Double> STOP_MIN =
      Column.number("stop_min", ColumnType.MINUTES, Customer::stopMinutes)
          .alsoCalled("stop time, service time, stop duration, time on site")
          .withUnitCalled("stop, service")
          .label("Fixed time of a stop")
          .help("The fixed part of a stop here, in place of the setting `stop-minutes`.");

  public static final Column<Customer, Double> MIN_DROP_L =
      Column.number("min_drop_l", ColumnType.LEVEL, Customer::minDropL)
          .alsoCalled("min drop, minimum drop, least drop, min delivery, minimum delivery")
          .label("Least drop")
          .help("The least delivery here, in place of the setting `min-drop-l`.");

  public static final Column<Customer, String> MONITOR =
      Column.<Customer>text("monitor", each -> each.monitor().serial())
          .is(Trait.TOLERANT)
          .alsoCalled(SharedColumns.MONITOR_HEADINGS)
          .label("Monitor's serial number")
          .help("The serial number of the tank's monitor. Readings may give it in place of `id`.");
  public static final Column<Customer, LocalDate> MONITOR_ON =
      Column.<Customer>date("monitor_on", each -> each.monitor().fitted())
          .is(Trait.TOLERANT)
          .alsoCalled("monitor fitted, monitor installed, monitor install date, monitor since")
          .label("Monitor fitted on")
          .help(
              "The day on which that monitor was fitted. Its older readings are not this tank's.");

  public static final Column<Customer, Boolean> REMOTE =
      Column.<Customer>yesOrNo("remote", each -> each.remote() ? true : null)
          .ifBlank(false)
          .is(Trait.TOLERANT)
          .label("Remote")
          .help("`yes` lets a shift that serves it have [a night away](fleet.md#a-night-away).");

  public static final Schema<Customer> SCHEMA =
      new Schema<>(
          Table.CUSTOMERS,
          List.of(
              ID,
              NAME,
              LON,
              LAT,
              WKT,
              TANK_L,
              FILL_PCT,
              SAFETY_PCT,
              LEVEL_L,
              LEVEL_PCT,
              LEVEL_DATE,
              USAGE_L_YR,
              PROFILE,
              SERVICE,
              DAYS,
              OPENS,
              CLOSES,
              TRUCK_TYPE,
              EQUIPMENT,
              ADDRESS,
              PHONE,
              NOTES,
              ENTRY_LON,
              ENTRY_LAT,
              ACCOUNT,
              SITE,
              HOLD,
              HOLD_NOTE,
              EVERY_DAYS,
              SLACK_DAYS,
              LAST_FILL,
              STOP_MIN,
              MIN_DROP_L,
              K_FACTOR,
              MONITOR,
              MONITOR_ON,
              REMOTE),
          List.of(ID),
          CustomerColumns::customer,
          Region::customers,
          Region.Builder::customers);

  private CustomerColumns() {}

  private static Customer customer(Cells<Customer> cells) {
    Double litres = cells.find(LEVEL_L);
    LocalDate date = cells.find(LEVEL_DATE);
    Double lon = cells.find(LON);
    Double lat = cells.find(LAT);
    Double entryLon = cells.find(ENTRY_LON);
    Double entryLat = cells.find(ENTRY_LAT);
    return Customer.builder(
            cells.get(ID),
            lon == null || lat == null ? Position.UNKNOWN : new Position(lon, lat),
            new Tank(cells.get(TANK_L), cells.get(FILL_PCT), cells.get(SAFETY_PCT)))
        .name(cells.get(NAME))
        .service(cells.get(SERVICE))
        .level(litres == null || date == null ? null : new Level(litres, date))
        .usage(
            Usage.stated(
                cells.find(USAGE_L_YR),
                Objects.toString(cells.find(PROFILE), ""),
                cells.find(K_FACTOR)))
        .access(
            Access.of(
                cells.get(DAYS),
                new Hours(cells.get(OPENS), cells.get(CLOSES)),
                cells.get(TRUCK_TYPE),
                cells.get(EQUIPMENT)))
        .address(cells.get(ADDRESS))
        .phone(cells.get(PHONE))
        .notes(cells.get(NOTES))
        .entry(entryLon == null || entryLat == null ? null : new Position(entryLon, entryLat))
        .account(cells.get(ACCOUNT))
        .site(cells.get(SITE))
        .monitor(new Monitor(cells.get(MONITOR), cells.find(MONITOR_ON)))
        .hold(DeliveryHold.of(cells.get(HOLD), cells.get(HOLD_NOTE)))
        .calendar(
            new FillCalendar(cells.get(EVERY_DAYS), cells.get(SLACK_DAYS), cells.find(LAST_FILL)))
        .stopMinutes(cells.find(STOP_MIN))
        .minDropL(cells.find(MIN_DROP_L))
        .remote(cells.get(REMOTE))
        .build();
  }

  private static <V> @Nullable V ofLevel(Customer customer, Function<Level, V> part) {
    Level level = customer.level();
    return level == null ? null : part.apply(level);
  }

  private static @Nullable Double ofEntry(Customer customer, Function<Position, Double> part) {
    Position entry = customer.entry();
    return entry == null ? null : part.apply(entry);
  }

  /** Its names, alone and with a unit. A heading's "per", "degree" and "dd" do not count. */
  private static String kFactorHeadings() {
    List<String> units =
        List.of(
            ("days gal, days f gal, f gal, hdd gal, gal, gal day, gal day f, gal hdd, days l, days c l,"
                    + " c l, hdd l, l, l day, l day c, l hdd, days impgal, impgal, metric")
                .split(", ", -1));
    Stream<String> named =
        Stream.of(
                "k factor",
                "current k factor",
                "current k",
                "winter k factor",
                "winter k",
                "k factor winter",
                "heat k",
                "k fact",
                "kfac",
                "k value",
                "kf",
                "k",
                "metric k factor")
            .flatMap(
                name ->
                    Stream.concat(Stream.of(name), units.stream().map(unit -> name + " " + unit)));
    return named.collect(Collectors.joining(", "))
        + ", degree days per gallon, degree days per litre, gallons per degree day, litres per degree day,"
        + " hdd per gallon, hdd per litre, gallons per hdd, litres per hdd";
  }
}
