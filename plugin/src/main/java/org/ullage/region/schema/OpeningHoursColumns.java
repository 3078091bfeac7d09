package org.ullage.region.schema;

import java.util.List;
import org.ullage.region.Hours;
import org.ullage.region.OpenHours;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/** The table {@code opening_hours}. */
public final class OpeningHoursColumns {
  public static final Column<OpenHours, String> CUSTOMER =
      Column.id("customer", OpenHours::customer)
          .refersTo(Table.CUSTOMERS)
          .alsoCalled("customer id, tank id")
          .help("The customer whose hours these are. A row names one customer, depot or driver.");
  public static final Column<OpenHours, String> DEPOT =
      Column.id("depot", OpenHours::depot)
          .refersTo(Table.DEPOTS)
          .alsoCalled("depot id, terminal")
          .help("The depot or terminal.");
  public static final Column<OpenHours, String> DRIVER =
      Column.id("driver", OpenHours::driver)
          .refersTo(Table.DRIVERS)
          .alsoCalled("driver id")
          .help("The driver, whose roster this is.");
  public static final DatesColumns<OpenHours> DATES = new DatesColumns<>(OpenHours::dates);
  public static final Column<OpenHours, TimeOfDay> OPENS =
      SharedColumns.opens(OpenHours::hours)
          .alsoCalled("start, start time")
          .help("When the hours begin.");
  public static final Column<OpenHours, TimeOfDay> CLOSES =
      SharedColumns.closes(OpenHours::hours)
          .alsoCalled("end, end time")
          .help("When they end. If that is before `opens`, it is on the next day.");
  public static final Column<OpenHours, Boolean> CLOSED =
      Column.<OpenHours>yesOrNo("closed", row -> row.closed() ? true : null)
          .ifBlank(false)
          .alsoCalled("off, day off")
          .help("`yes` for no hours at all on those days.");

  public static final Schema<OpenHours> SCHEMA =
      new Schema<>(
          Table.OPENING_HOURS,
          List.of(
              CUSTOMER, DEPOT, DRIVER, DATES.date, DATES.until, DATES.days, OPENS, CLOSES, CLOSED),
          List.of(CUSTOMER, DEPOT, DRIVER, DATES.date, DATES.days, OPENS),
          cells ->
              new OpenHours(
                  cells.get(CUSTOMER),
                  cells.get(DEPOT),
                  cells.get(DRIVER),
                  DATES.of(cells),
                  new Hours(cells.get(OPENS), cells.get(CLOSES)),
                  cells.get(CLOSED)),
          Region::openingHours,
          Region.Builder::openingHours);

  private OpeningHoursColumns() {}
}
