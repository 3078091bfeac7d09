package org.ullage.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.DutyWindow;
import org.ullage.duty.Interval;
import org.ullage.plan.Rules;
import org.ullage.region.Customer;
import org.ullage.region.Driver;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/**
 * The shifts that each truck could make on each day, with each of its drivers. Safe to use from
 * several threads.
 */
public final class Turns {
  private final Region region;
  private final Rules rules;
  private final boolean anyRemote;
  private final boolean plain;
  private final Map<List<Object>, List<Turn>> known = new ConcurrentHashMap<>();

  /** {@code driver} is null for the truck's own. */
  public record Turn(@Nullable Driver driver, DutyWindow window, DutyLimits limits) {}

  Turns(Region region, Rules rules) {
    this.region = region;
    this.rules = rules;
    plain = rules.isPlain(region);
    anyRemote = region.customers().stream().anyMatch(Customer::remote);
  }

  /**
   * Those that could start on the date, once the truck and the driver are back from before the
   * plan.
   */
  public List<Turn> of(Vehicle truck, LocalDate date) {
    return known.computeIfAbsent(List.of(truck.id(), date), key -> find(truck, date));
  }

  /** About how long the truck can be out on the date, with a week's limit shared over its days. */
  double minutes(Vehicle truck, LocalDate date) {
    if (plain) {
      return region.works(truck, date) ? region.workingHours(truck).minutes() : 0;
    }
    double minutes = 0;
    for (Turn turn : of(truck, date)) {
      Driver driver = turn.driver;
      // A driver takes one truck at a time.
      long trucks = driver == null ? 1 : region.vehicles().stream().filter(driver::mayTake).count();
      double ownDay =
          Math.min(
              turn.limits.duty(),
              turn.limits.weekDuty() / (driver == null ? truck.days() : driver.days()).size());
      minutes += Math.min(turn.window.closes() - turn.window.opens(), ownDay) / trucks;
    }
    return Math.min(minutes, Interval.DAY);
  }

  private List<Turn> find(Vehicle truck, LocalDate date) {
    List<Turn> turns = new ArrayList<>();
    for (Driver driver : region.rota().drivers(truck)) {
      DutyLimits limits = rules.limitsOf(driver);
      double free =
          region
              .handover()
              .freeAt(truck.id(), driver == null ? "" : driver.id(), date, limits.rest());
      for (DutyWindow window : region.rota().windows(truck, driver, date)) {
        if (free < window.latestStart()) {
          turns.add(
              new Turn(
                  driver,
                  (anyRemote && limits.rest() > 0 ? window : window.withoutNight()).from(free),
                  limits));
        }
      }
    }
    return turns;
  }
}
