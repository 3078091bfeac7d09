package org.ullage.plan;

/** A drive by road from one place to the next. */
public record Drive(double km, double minutes) {}
