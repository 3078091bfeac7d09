package org.ullage.region;

import java.time.LocalDate;

/** What a tank held on the morning of a date, before any delivery. */
public record Level(double litres, LocalDate date) {}
