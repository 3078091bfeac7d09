package org.ullage.plan;

import org.jspecify.annotations.Nullable;

/**
 * A tank or an order whose promise the plan cannot keep.
 *
 * @param order the id of the order, where it is an order that is late
 */
public record AtRisk(String customer, @Nullable String order, String reason) {}
