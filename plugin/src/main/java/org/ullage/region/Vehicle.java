package org.ullage.region;

import java.time.DayOfWeek;
import java.util.Set;

/**
 * A tanker, which works one shift a day from its own depot.
 *
 * @param type empty where none is stated
 * @param days all seven where there is no restriction
 * @param breakMinutes the midday break; zero for none
 */
public record Vehicle(
    String id,
    String depot,
    double capacityL,
    String type,
    Set<String> equipment,
    Set<DayOfWeek> days,
    Hours hours,
    double breakMinutes) {
  public Vehicle {
    equipment = Sorted.copyOf(equipment);
    days = Sorted.copyOf(days);
  }
}
