package org.ullage.region;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * When, and by which trucks, a customer may be visited.
 *
 * @param days all seven where there is no restriction
 * @param truckTypes a truck needs any one of these; empty allows every type
 * @param equipment a truck needs all of these
 */
public record Access(
    Set<DayOfWeek> days, Hours hours, Set<String> truckTypes, Set<String> equipment) {
  public static final Access ANY =
      new Access(EnumSet.allOf(DayOfWeek.class), Hours.ALL_DAY, Set.of(), Set.of());

  public Access {
    days = Sorted.copyOf(days);
    truckTypes = Sorted.copyOf(truckTypes);
    equipment = Sorted.copyOf(equipment);
  }

  /** Few customers have restrictions of their own, and sharing the rest halves the memory. */
  public static Access of(
      Set<DayOfWeek> days, Hours hours, Set<String> truckTypes, Set<String> equipment) {
    boolean any =
        days.equals(ANY.days)
            && hours.equals(ANY.hours)
            && truckTypes.isEmpty()
            && equipment.isEmpty();
    return any ? ANY : new Access(days, hours, truckTypes, equipment);
  }

  /** Whether the vehicle is of an allowed type and has the equipment. */
  public boolean admits(Vehicle vehicle) {
    return (truckTypes.isEmpty() || truckTypes.contains(vehicle.type()))
        && vehicle.equipment().containsAll(equipment);
  }

  /** What suits both; nothing where they have no hour or no type of truck in common. */
  Optional<Access> and(Access other) {
    Set<DayOfWeek> bothDays = new HashSet<>(days);
    bothDays.retainAll(other.days);
    Hours bothHours = hours.and(other.hours);
    Set<String> types = new HashSet<>(truckTypes.isEmpty() ? other.truckTypes : truckTypes);
    types.retainAll(other.truckTypes.isEmpty() ? truckTypes : other.truckTypes);
    Set<String> allEquipment = new HashSet<>(equipment);
    allEquipment.addAll(other.equipment);
    boolean clash =
        bothHours.opens().compareTo(bothHours.closes()) > 0
            || (types.isEmpty() && !truckTypes.isEmpty());
    return clash ? Optional.empty() : Optional.of(of(bothDays, bothHours, types, allEquipment));
  }
}
