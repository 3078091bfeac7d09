package org.ullage.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.HoursLaw;
import org.ullage.duty.Pay;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;

/**
 * The times and prices by which a plan is made and judged.
 *
 * @param breakFrom a shift that starts before this and ends after {@code breakUntil} has a break,
 *     which starts between the two
 * @param ration the largest drop, as a share of its tank's fill limit
 * @param law the limits on the hours of a driver who has none of their own
 * @param loadsAnywhere whether a truck may load at the depots of the others
 */
public record Rules(
    double loadMinutes,
    double stopMinutes,
    double litresPerMinute,
    TimeOfDay breakFrom,
    TimeOfDay breakUntil,
    double costPerKm,
    double costPerMinute,
    double costPerVehicleDay,
    double ration,
    HoursLaw law,
    boolean loadsAnywhere) {
  public static final Rules DEFAULT =
      new Rules(
          20, 5, 1000, TimeOfDay.of(12, 0), TimeOfDay.of(13, 0), 1, 1, 100, 1, HoursLaw.OFF, false);

  /** How long a stop with this drop takes, at a customer with no stop time of its own. */
  public double minutesToUnload(double litres) {
    return stopMinutes + litres / litresPerMinute;
  }

  /** The same at this customer. */
  public double minutesToUnload(Customer customer, double litres) {
    Double own = customer.stopMinutes();
    return (own == null ? stopMinutes : own) + litres / litresPerMinute;
  }

  /** The same with this truck's pump. */
  public double minutesToUnload(Customer customer, double litres, Vehicle truck) {
    return minutesToUnload(customer, 0) + litres / pumpOf(truck);
  }

  /** In litres a minute. */
  public double pumpOf(Vehicle truck) {
    return Objects.requireNonNullElse(truck.pumpLMin(), litresPerMinute);
  }

  public double loadMinutesAt(Depot depot) {
    return Objects.requireNonNullElse(depot.loadMinutes(), loadMinutes);
  }

  /** Null stands for a truck's own driver, here and in the next two. */
  public DutyLimits limitsOf(@Nullable Driver driver) {
    return driver == null
        ? law.limits
        : driver.limits().over(Objects.requireNonNullElse(driver.law(), law).limits);
  }

  public Pay payOf(@Nullable Driver driver) {
    return driver == null ? Pay.flat(costPerMinute) : driver.wages().pay(costPerMinute);
  }

  /** The length of the truck's midday break, unless the driver's limits place the breaks. */
  public double middayMinutes(Vehicle truck, @Nullable Driver driver) {
    return limitsOf(driver).setBreaks() ? 0 : truck.breakMinutes();
  }

  /**
   * Whether each truck is its own driver with no limits, starts each day empty, loads only at home
   * and has the usual pump. No shift then depends on another day's.
   */
  public boolean isPlain(Region region) {
    return law == HoursLaw.OFF
        && !loadsAnywhere
        && region.drivers().isEmpty()
        && !region.rota().anyDepotHasRows()
        && region.vehicles().stream()
            .allMatch(truck -> truck.pumpLMin() == null && truck.loadL() == null)
        && region.depots().stream()
            .allMatch(
                depot ->
                    depot.kind() == DepotKind.BOTH
                        && depot.loadMinutes() == null
                        && depot.admits().isEmpty());
  }

  /** The most that one drop may be. */
  public double mostDropL(Customer customer) {
    return Math.floor(10 * ration * customer.tank().fillLimitL() + 1e-6) / 10;
  }

  /** What meets the order: its litres, as far as the tank and the ration allow. */
  public double litresFor(Order order, Customer customer) {
    return Math.min(order.litres(), mostDropL(customer));
  }

  /** What sending a truck out costs before it drives: its day and one loading. */
  public double costPerShift() {
    return costPerVehicleDay + costPerMinute * loadMinutes;
  }

  /**
   * With the lowest wage and the fastest pump of a region's fleet, to which each shift's own then
   * add.
   */
  public Rules atBest(Region region) {
    return new Rules(
        loadMinutes,
        stopMinutes,
        region.vehicles().stream().mapToDouble(this::pumpOf).max().orElse(litresPerMinute),
        breakFrom,
        breakUntil,
        costPerKm,
        region.drivers().stream()
            .mapToDouble(driver -> payOf(driver).perMinute())
            .min()
            .orElse(costPerMinute),
        costPerVehicleDay,
        ration,
        law,
        loadsAnywhere);
  }

  /** The least that meets the order. */
  public double leastFor(Order order, Customer customer) {
    return Math.min(
        litresFor(order, customer),
        order.terms().leastPct() == 100 ? order.litres() : Math.ceil(10 * order.leastL()) / 10);
  }
}
