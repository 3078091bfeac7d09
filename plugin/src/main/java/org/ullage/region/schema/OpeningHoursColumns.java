package org.ullage.region.schema;

import java.util.List;
import org.ullage.region.Hours;
import org.ullage.region.OpeningHours;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/** The table {@code opening_hours}. */
public final class OpeningHoursColumns {
  public static final Column<OpeningHours, String> CUSTOMER =
      Column.id("customer", OpeningHours::customer)
          .refersTo(Table.CUSTOMERS)
          .alsoCalled("customer id, tank id")
          .help("The customer whose hours these are. A row names one customer, depot or driver.");
  public static final Column<OpeningHours, String> DEPOT =
      Column.id("depot", OpeningHours::depot)
          .refersTo(Table.DEPOTS)
          .alsoCalled("depot id, terminal")
          .help("The depot or terminal.");
  public static final Column<OpeningHours, String> DRIVER =
      Column.id("driver", OpeningHours::driver)
          .refersTo(Table.DRIVERS)
          .alsoCalled("driver id")
          .help("The driver, whose roster this is.");
  public static final DatesColumns<OpeningHours> DATES = new DatesColumns<>(OpeningHours::dates);
  public static final Column<OpeningHours, TimeOfDay> OPENS =
      SharedColumns.opens(OpeningHours::hours)
          .alsoCalled("start, start time")
          .help("When the hours begin.");
  public static final Column<OpeningHours, TimeOfDay> CLOSES =
      SharedColumns.closes(OpeningHours::hours)
          .alsoCalled("end, end time")
          .help("When they end. If that is before `opens`, it is on the next day.");
  public static final Column<OpeningHours, Boolean> CLOSED =
      Column.<OpeningHours>yesOrNo("closed", row -> row.closed() ? true : null)
          .ifBlank(false)
          .alsoCalled("off, day off")
          .help("`yes` for no hours at all on those days.");

  public static final Schema<OpeningHours> SCHEMA =
      new Schema<>(
          Table.OPENING_HOURS,
          List.of(
              CUSTOMER, DEPOT, DRIVER, DATES.date, DATES.until, DATES.days, OPENS, CLOSES, CLOSED),
          List.of(CUSTOMER, DEPOT, DRIVER, DATES.date, DATES.days, OPENS),
          cells ->
              new OpeningHours(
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
