package org.ullage.schedule;

import org.jspecify.annotations.Nullable;
import org.ullage.plan.Reason;
import org.ullage.region.Customer;
import org.ullage.region.Order;

/**
 * What one tank gets at a stop.
 *
 * @param levelL a managed tank's level before it; null for a will-call customer
 * @param partial whether it leaves a managed tank below its fill limit
 * @param reserveL the room to leave on the truck, in case it turns out larger
 */
public record TankDrop(
    Customer customer,
    double litres,
    @Nullable Double levelL,
    boolean partial,
    @Nullable Order order,
    double reserveL,
    Reason reason) {
  static TankDrop of(Customer customer, Order order, double litres) {
    return new TankDrop(customer, litres, null, false, order, 0, Reason.ORDER);
  }
}
