package org.ullage.region;

import java.time.LocalDate;

/**
 * A delivery ticket.
 *
 * @param filled whether it brought the tank to its fill limit
 */
public record Delivery(String customer, LocalDate date, double litres, boolean filled) {}
