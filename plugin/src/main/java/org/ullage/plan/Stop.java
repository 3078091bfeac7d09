package org.ullage.plan;

import org.jspecify.annotations.Nullable;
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
    Drive drive) {}
