package org.ullage.plan;

import java.time.LocalDate;

/** A planner's word that a customer is to get no stop up to and on a day. */
public record Skip(String customer, LocalDate until) {}
