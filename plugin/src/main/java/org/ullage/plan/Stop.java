package org.ullage.plan;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.TimeOfDay;

/**
 * One delivery.
 *
 * @param order the id of the order that it serves, if any
 * @param start when unloading begins
 * @param partial whether it leaves a managed tank below its fill limit
 * @param levelL a managed tank's level before the drop; null for a will-call customer
 * @param drive the drive to this stop
 */
public record Stop(
    String customer,
    @Nullable String order,
    TimeOfDay start,
    double litres,
    boolean partial,
    @Nullable Double levelL,
    Reason reason,
    Drive drive) {
  /** A stop that fills a tank, or brings as much as there is. It has no time and no drive yet. */
  public static Stop topUp(Customer tank, double levelL, double mostL, Reason reason) {
    double room = tank.tank().fillLimitL() - levelL;
    double litres = Math.floor(10 * Math.max(0, Math.min(room, mostL)) + 1e-6) / 10;
    return new Stop(
        tank.id(),
        null,
        ShiftTimer.UNTIMED,
        litres,
        litres < room - 0.25,
        Math.round(10 * levelL) / 10.0,
        reason,
        new Drive(0, 0));
  }

  public Stop at(TimeOfDay newStart, Drive newDrive) {
    return new Stop(customer, order, newStart, litres, partial, levelL, reason, newDrive);
  }

  /** Whether it brings a managed tank to its fill limit. */
  public boolean fillsTank() {
    return levelL != null && !partial;
  }

  /** Whether it is for a customer who has run out, so that the system must be checked for leaks. */
  public boolean isRunOut() {
    return reason == Reason.EMERGENCY && levelL != null && levelL < 1;
  }

  /** The same stop, serving this order. */
  public Stop forOrder(@Nullable String id) {
    return new Stop(customer, id, start, litres, partial, levelL, reason, drive);
  }

  /** What is left of it once its order is gone: a managed tank is still filled. */
  public @Nullable Stop withoutOrder() {
    return !fillsTank()
        ? null
        : new Stop(
            customer,
            null,
            start,
            litres,
            false,
            levelL,
            reason == Reason.ORDER ? Reason.MUST_GO : reason,
            drive);
  }

  /**
   * Whether, made on the date, it meets the order. A fill meets every order that may be delivered
   * then.
   */
  public boolean meets(Order wanted, LocalDate date) {
    return wanted.id().equals(order)
        || (fillsTank()
            && customer.equals(wanted.customer())
            && !date.isBefore(wanted.firstDate()));
  }

  /** Whether its litres are enough for the order. A managed tank may get less, if that fills it. */
  public boolean covers(Order wanted, Customer tank, Rules rules) {
    return fillsTank() || wanted.isCoveredBy(litres) || litres + 1 >= rules.mostDropL(tank);
  }

  /** The forecast level, unless this is an emergency: its caller has read the gauge. */
  public double levelBefore(double forecastL) {
    return reason == Reason.EMERGENCY && levelL != null ? levelL : forecastL;
  }
}
