package org.ullage.region.schema;

import java.time.LocalDate;
import java.util.List;
import org.ullage.region.Closure;
import org.ullage.region.Region;

/** The table {@code closures}. */
public final class ClosureColumns {
  public static final Column<Closure, LocalDate> DATE =
      Column.date("date", Closure::date)
          .required()
          .alsoCalled("day")
          .help("The day off. With no vehicle, depot or driver it is a holiday for all.");
  public static final Column<Closure, String> VEHICLE =
      Column.id("vehicle", Closure::vehicle)
          .refersTo(Table.VEHICLES)
          .alsoCalled("vehicle id, truck id, truck")
          .help("The truck that stays at home.");
  public static final Column<Closure, String> DEPOT =
      Column.id("depot", Closure::depot)
          .refersTo(Table.DEPOTS)
          .alsoCalled("depot id")
          .help("The depot that is closed.");

  public static final Column<Closure, String> DRIVER =
      Column.id("driver", Closure::driver)
          .refersTo(Table.DRIVERS)
          .alsoCalled("driver id")
          .help("The driver who has the day off.");

  public static final Schema<Closure> SCHEMA =
      new Schema<>(
          Table.CLOSURES,
          List.of(DATE, VEHICLE, DEPOT, DRIVER),
          List.of(DATE, VEHICLE, DEPOT, DRIVER),
          cells ->
              new Closure(
                  cells.get(DATE), cells.find(VEHICLE), cells.find(DEPOT), cells.find(DRIVER)),
          Region::closures,
          Region.Builder::closures);

  private ClosureColumns() {}
}
