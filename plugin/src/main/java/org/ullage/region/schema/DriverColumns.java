package org.ullage.region.schema;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.HoursLaw;
import org.ullage.region.Driver;
import org.ullage.region.Hours;
import org.ullage.region.OwnLimits;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Wages;
import org.ullage.region.schema.Column.Trait;

/** The table {@code drivers}. */
public final class DriverColumns {
  public static final Column<Driver, String> ID =
      Column.id("id", Driver::id)
          .required()
          .alsoCalled("driver id, driver no, employee id, employee no, driver")
          .help("Any text.");
  public static final Column<Driver, String> NAME =
      Column.text("name", ColumnType.NAME, Driver::name)
          .alsoCalled("driver name")
          .help("The driver's name, for the sheets.");
  public static final Column<Driver, Set<String>> VEHICLES =
      Column.words("vehicles", Driver::vehicles)
          .alsoCalled("trucks, vehicle, truck, truck id, vehicle id")
          .label("Trucks")
          .help("A list of the trucks that they may take. With none they may take any.");
  public static final Column<Driver, Set<DayOfWeek>> DAYS =
      Column.days("days", Driver::days)
          .alsoCalled("working days, work days")
          .help("The days on which their hours begin.");
  public static final Column<Driver, TimeOfDay> START =
      SharedColumns.from("start", Driver::hours)
          .alsoCalled("start time, shift start")
          .label("Starts")
          .help("The earliest start of a shift.");
  public static final Column<Driver, TimeOfDay> END =
      SharedColumns.until("end", Driver::hours)
          .alsoCalled("end time, shift end")
          .label("Ends")
          .help("The latest end of a shift. If it is before `start`, it is on the next day.");
  public static final Column<Driver, HoursLaw> LIMITS =
      Column.choice(
              "limits",
              Driver::law,
              List.of(
                  Term.of(HoursLaw.US, "us", "US", "usa", "fmcsa"),
                  Term.of(HoursLaw.EU, "eu", "EU", "europe"),
                  Term.of(HoursLaw.OFF, "off", "No limits", "no, exempt")))
          .label("Legal limits")
          .help(
              "`us`, `eu` or `off`: [ready-made limits](fleet.md#legal-hours), in place of the setting `driver-limits`. Each of the next eight columns replaces one of them.");
  public static final Column<Driver, Double> DRIVE_H =
      limit("drive_h", OwnLimits::drivingH)
          .alsoCalled("driving hours, max driving hours")
          .label("Hours of driving in a shift")
          .help("The most hours of driving in a shift.");
  public static final Column<Driver, Double> DUTY_H =
      limit("duty_h", OwnLimits::dutyH)
          .alsoCalled("duty hours, max duty hours")
          .label("Hours of duty in a shift")
          .help("The most hours from a shift's start to its end.");
  public static final Column<Driver, Double> REST_H =
      limit("rest_h", OwnLimits::restH)
          .alsoCalled("rest hours")
          .label("Hours of rest between shifts")
          .help("The least hours between two shifts, and the length of a night away.");
  public static final Column<Driver, Double> WK_DRIVE_H =
      limit("wk_drive_h", OwnLimits::weekDrivingH)
          .alsoCalled("weekly driving hours")
          .label("Hours of driving in a week")
          .help("The most hours of driving in any seven days.");
  public static final Column<Driver, Double> WK_DUTY_H =
      limit("wk_duty_h", OwnLimits::weekDutyH)
          .alsoCalled("weekly hours, weekly duty hours")
          .label("Hours of duty in a week")
          .help("The most hours of duty in any seven days.");
  public static final Column<Driver, Double> BR_DRIVE_H =
      limit("br_drive_h", OwnLimits::drivingToBreakH)
          .label("Hours of driving before a break")
          .help("The most hours of driving without a break.");
  public static final Column<Driver, Double> BR_WORK_H =
      limit("br_work_h", OwnLimits::workToBreakH)
          .label("Hours of work before a break")
          .help("The most hours of any work without a break.");

  public static final Column<Driver, Double> BREAK_MIN =
      Column.<Driver>number("break_min", ColumnType.MINUTES, each -> each.limits().breakMinutes())
          .alsoCalled("break")
          .label("Break")
          .help("The length of such a break. With none it is the law's, or else 30.");
  public static final Column<Driver, Double> WAGE =
      cost("wage", Wages::perMinute)
          .label("Cost of a minute")
          .help("The cost of one minute, in place of the setting `cost-per-minute`.");
  public static final Column<Driver, Double> OVERTIME_H =
      cost("overtime_h", Wages::overtimeAfterH)
          .label("Hours before overtime")
          .help("The hours of a working day after which it is overtime.");
  public static final Column<Driver, Double> OT_WAGE =
      cost("ot_wage", Wages::perOvertimeMinute)
          .label("Cost of a minute of overtime")
          .help(
              "The cost of one minute of overtime. With none it is 1.5 times `wage`, and it is never less than `wage`.");
  public static final Column<Driver, Double> NIGHT_COST =
      cost("night_cost", Wages::perNight)
          .label("Cost of a night away")
          .help("The cost of a night away.");

  public static final Schema<Driver> SCHEMA =
      new Schema<>(
          Table.DRIVERS,
          List.of(
              ID,
              NAME,
              VEHICLES,
              DAYS,
              START,
              END,
              LIMITS,
              DRIVE_H,
              DUTY_H,
              REST_H,
              WK_DRIVE_H,
              WK_DUTY_H,
              BR_DRIVE_H,
              BR_WORK_H,
              BREAK_MIN,
              WAGE,
              OVERTIME_H,
              OT_WAGE,
              NIGHT_COST),
          List.of(ID),
          DriverColumns::driver,
          Region::drivers,
          Region.Builder::drivers);

  private DriverColumns() {}

  private static Driver driver(Cells<Driver> cells) {
    return new Driver(
        cells.get(ID),
        cells.get(NAME),
        cells.get(VEHICLES),
        cells.get(DAYS),
        new Hours(cells.get(START), cells.get(END)),
        cells.find(LIMITS),
        new OwnLimits(
            cells.find(DRIVE_H),
            cells.find(DUTY_H),
            cells.find(REST_H),
            cells.find(WK_DRIVE_H),
            cells.find(WK_DUTY_H),
            cells.find(BR_DRIVE_H),
            cells.find(BR_WORK_H),
            cells.find(BREAK_MIN)),
        new Wages(
            cells.find(WAGE), cells.find(OVERTIME_H), cells.find(OT_WAGE), cells.find(NIGHT_COST)));
  }

  private static Column<Driver, Double> limit(
      String name, Function<OwnLimits, @Nullable Double> part) {
    return Column.<Driver>number(name, ColumnType.NUMBER, each -> part.apply(each.limits()))
        .is(Trait.POSITIVE);
  }

  private static Column<Driver, Double> cost(String name, Function<Wages, @Nullable Double> part) {
    return Column.<Driver>number(name, ColumnType.NUMBER, each -> part.apply(each.wages()));
  }
}
