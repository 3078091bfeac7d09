package org.ullage.region.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.BadInputException;

/** A region's tables, each after those that it refers to. */
public enum Table {
  DEPOTS,
  PROFILES,
  VEHICLES,
  DRIVERS,
  CUSTOMERS,
  ORDERS,
  CLOSURES,
  DELIVERIES,
  READINGS,
  WEATHER,
  DISTANCES,
  ROAD_RULES,
  OPENING_HOURS,
  STATED_USAGE;

  public static Table named(String name) {
    for (Table table : values()) {
      if (table.toString().equalsIgnoreCase(name)) {
        return table;
      }
    }
    String all =
        Arrays.stream(values()).map(Table::toString).sorted().collect(Collectors.joining(", "));
    throw new BadInputException("There is no table \"" + name + "\". Choose from " + all + ".");
  }

  public Schema<?> schema() {
    return switch (this) {
      case DEPOTS -> DepotColumns.SCHEMA;
      case PROFILES -> ProfileColumns.SCHEMA;
      case VEHICLES -> VehicleColumns.SCHEMA;
      case DRIVERS -> DriverColumns.SCHEMA;
      case OPENING_HOURS -> OpeningHoursColumns.SCHEMA;
      case STATED_USAGE -> StatedUsageColumns.SCHEMA;
      case CUSTOMERS -> CustomerColumns.SCHEMA;
      case ORDERS -> OrderColumns.SCHEMA;
      case CLOSURES -> ClosureColumns.SCHEMA;
      case DELIVERIES -> DeliveryColumns.SCHEMA;
      case READINGS -> ReadingColumns.SCHEMA;
      case WEATHER -> WeatherColumns.SCHEMA;
      case DISTANCES -> DistanceColumns.SCHEMA;
      case ROAD_RULES -> RoadRuleColumns.SCHEMA;
    };
  }

  /** Those that a file may have. */
  public List<Column<?, ?>> columns() {
    return Stream.concat(schema().columns().stream(), ExportColumns.of(this).stream()).toList();
  }

  /** Whether every region has it. */
  public boolean isRequired() {
    return this == CUSTOMERS || this == DEPOTS || this == VEHICLES;
  }

  /** Whether it tells of the past, so that an import adds to it, and its order means nothing. */
  public boolean isHistory() {
    return this == DELIVERIES || this == READINGS || this == WEATHER;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
