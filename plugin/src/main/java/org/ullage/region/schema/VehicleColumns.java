package org.ullage.region.schema;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.TruckSize;
import org.ullage.region.Vehicle;
import org.ullage.region.schema.Column.Trait;

/** The table {@code vehicles}. */
public final class VehicleColumns {
  public static final Column<Vehicle, String> ID =
      Column.id("id", Vehicle::id)
          .required()
          .alsoCalled("vehicle id, truck id, vehicle no, truck no, vehicle, truck")
          .help("Any text.");
  public static final Column<Vehicle, String> DEPOT =
      Column.id("depot", Vehicle::depot)
          .required()
          .refersTo(Table.DEPOTS)
          .alsoCalled("depot id, home depot")
          .help("The depot at which its shifts start and end.");
  public static final Column<Vehicle, Double> CAPACITY_L =
      Column.number("capacity_l", ColumnType.BULK, Vehicle::capacityL)
          .required()
          .is(Trait.POSITIVE)
          .alsoCalled("capacity, payload")
          .label("Capacity")
          .help("The most that it carries on a trip.");
  public static final Column<Vehicle, String> TYPE =
      Column.text("type", ColumnType.WORD, Vehicle::type)
          .alsoCalled("truck type, vehicle type")
          .help("A word that customers can ask for in `truck_type`.");
  public static final Column<Vehicle, Set<String>> EQUIPMENT =
      Column.words("equipment", Vehicle::equipment)
          .help("A list of what it carries, such as `long-hose`.");
  public static final Column<Vehicle, Set<DayOfWeek>> DAYS =
      Column.days("days", Vehicle::days)
          .alsoCalled("working days, work days")
          .help("The days on which it works.");
  public static final Column<Vehicle, TimeOfDay> START =
      SharedColumns.from("start", Vehicle::hours)
          .alsoCalled("start time, shift start")
          .label("Starts")
          .help("The earliest start of its shift.");
  public static final Column<Vehicle, TimeOfDay> END =
      SharedColumns.until("end", Vehicle::hours)
          .alsoCalled("end time, shift end")
          .label("Ends")
          .help("The latest end of its shift, on the same day.");
  public static final Column<Vehicle, Double> BREAK_MIN =
      Column.number("break_min", ColumnType.MINUTES, Vehicle::breakMinutes)
          .ifBlank(0.0)
          .alsoCalled("break")
          .label("Break")
          .help("The length of the midday break.");

  public static final Column<Vehicle, Double> WEIGHT_T =
      size("weight_t", ColumnType.TONNES, TruckSize::weightT)
          .label("Weight")
          .help(
              "Its weight when it is fully loaded, in tonnes. Road limits are compared with this and the next four.");

  public static final Column<Vehicle, Double> HEIGHT_M =
      size("height_m", ColumnType.METRES, TruckSize::heightM)
          .label("Height")
          .help("Its height in metres.");

  public static final Column<Vehicle, Double> WIDTH_M =
      size("width_m", ColumnType.METRES, TruckSize::widthM)
          .label("Width")
          .help("Its width in metres.");

  public static final Column<Vehicle, Double> LENGTH_M =
      size("length_m", ColumnType.METRES, TruckSize::lengthM)
          .label("Length")
          .help("Its length in metres.");

  public static final Column<Vehicle, Double> AXLE_T =
      size("axle_t", ColumnType.TONNES, TruckSize::axleT)
          .label("Axle load")
          .help("The load on its heaviest axle, in tonnes.");

  public static final Column<Vehicle, Double> PUMP_L_MIN =
      Column.number("pump_l_min", ColumnType.LEVEL, Vehicle::pumpLMin)
          .is(Trait.POSITIVE)
          .label("Pumped in a minute")
          .help(
              "The litres that it pumps in a minute, in place of the setting `litres-per-minute`.");
  public static final Column<Vehicle, Double> LOAD_L =
      Column.number("load_l", ColumnType.LEVEL, Vehicle::loadL)
          .alsoCalled("on board")
          .label("On board")
          .help(
              "What it has on board at the start. With any number here, 0 too, it [keeps its load](fleet.md#loads-kept-on-board) between shifts.");
  public static final Column<Vehicle, LocalDate> LOAD_DATE =
      Column.date("load_date", Vehicle::loadDate)
          .label("On board on")
          .help("The morning on which it had that load.");

  public static final Schema<Vehicle> SCHEMA =
      new Schema<>(
          Table.VEHICLES,
          List.of(
              ID,
              DEPOT,
              CAPACITY_L,
              TYPE,
              EQUIPMENT,
              DAYS,
              START,
              END,
              BREAK_MIN,
              WEIGHT_T,
              HEIGHT_M,
              WIDTH_M,
              LENGTH_M,
              AXLE_T,
              PUMP_L_MIN,
              LOAD_L,
              LOAD_DATE),
          List.of(ID),
          VehicleColumns::vehicle,
          Region::vehicles,
          Region.Builder::vehicles);

  private VehicleColumns() {}

  private static Vehicle vehicle(Cells<Vehicle> cells) {
    return Vehicle.builder(cells.get(ID), cells.get(DEPOT), cells.get(CAPACITY_L))
        .type(cells.get(TYPE))
        .equipment(cells.get(EQUIPMENT))
        .days(cells.get(DAYS))
        .hours(new Hours(cells.get(START), cells.get(END)))
        .breakMinutes(cells.get(BREAK_MIN))
        .size(
            new TruckSize(
                cells.get(WEIGHT_T),
                cells.get(HEIGHT_M),
                cells.get(WIDTH_M),
                cells.get(LENGTH_M),
                cells.get(AXLE_T)))
        .pumpLMin(cells.find(PUMP_L_MIN))
        .loadL(cells.find(LOAD_L))
        .loadDate(cells.find(LOAD_DATE))
        .build();
  }

  private static Column<Vehicle, Double> size(
      String name, ColumnType type, Function<TruckSize, Double> part) {
    return Column.<Vehicle>number(name, type, truck -> part.apply(truck.size()))
        .is(Trait.POSITIVE)
        .ifBlank(part.apply(TruckSize.STANDARD));
  }
}
