package org.ullage.region;

import java.time.DayOfWeek;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.HoursLaw;

/**
 * Someone who drives trucks. A region with none has one for each truck.
 *
 * @param vehicles the ids of the trucks that they may take; empty for any
 * @param days those on which their hours begin
 * @param hours they run into the next day if they close before they open
 * @param law null for that of the settings
 */
public record Driver(
    String id,
    String name,
    Set<String> vehicles,
    Set<DayOfWeek> days,
    Hours hours,
    @Nullable HoursLaw law,
    OwnLimits limits,
    Wages wages) {
  public Driver {
    vehicles = Sorted.copyOf(vehicles);
    days = Sorted.copyOf(days);
  }

  /** With no limits and no wage of their own. */
  public Driver(String id, Set<String> vehicles, Set<DayOfWeek> days, Hours hours) {
    this(id, "", vehicles, days, hours, null, OwnLimits.NONE, Wages.NONE);
  }

  public Driver with(OwnLimits newLimits, Wages newWages) {
    return new Driver(id, name, vehicles, days, hours, law, newLimits, newWages);
  }

  public boolean mayTake(Vehicle truck) {
    return vehicles.isEmpty() || vehicles.contains(truck.id());
  }
}
