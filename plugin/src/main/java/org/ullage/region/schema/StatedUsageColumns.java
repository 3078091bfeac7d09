package org.ullage.region.schema;

import java.util.List;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.StatedUsage;
import org.ullage.region.TimeOfDay;

/** The table {@code stated_usage}. */
public final class StatedUsageColumns {
  public static final Column<StatedUsage, String> CUSTOMER =
      Column.id("customer", StatedUsage::customer)
          .required()
          .refersTo(Table.CUSTOMERS)
          .alsoCalled("customer id, tank id")
          .help("The customer's `id`.");
  public static final DatesColumns<StatedUsage> DATES = new DatesColumns<>(StatedUsage::dates);
  public static final Column<StatedUsage, TimeOfDay> START =
      SharedColumns.from("start", StatedUsage::hours)
          .alsoCalled("start time, time")
          .label("Starts")
          .help("When the usage begins. With no times it lasts all day.");
  public static final Column<StatedUsage, TimeOfDay> END =
      SharedColumns.until("end", StatedUsage::hours)
          .alsoCalled("end time")
          .label("Ends")
          .help("When it ends. If that is before `start`, it is on the next day.");
  public static final Column<StatedUsage, Double> LITRES =
      Column.number("litres", ColumnType.LEVEL, StatedUsage::litres)
          .required()
          .alsoCalled("usage, quantity, volume")
          .withUnitCalled("used, ")
          .label("Amount")
          .help("What is used in those hours, on each of those days.");

  public static final Schema<StatedUsage> SCHEMA =
      new Schema<>(
          Table.STATED_USAGE,
          List.of(CUSTOMER, DATES.date, DATES.until, DATES.days, START, END, LITRES),
          List.of(CUSTOMER, DATES.date, DATES.days, START),
          cells ->
              new StatedUsage(
                  cells.get(CUSTOMER),
                  DATES.of(cells),
                  new Hours(cells.get(START), cells.get(END)),
                  cells.get(LITRES)),
          Region::statedUsage,
          Region.Builder::statedUsage);

  private StatedUsageColumns() {}
}
