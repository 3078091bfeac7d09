package org.ullage.plan;

import org.ullage.region.TimeOfDay;

/** The start of a shift whose first loading is away from its own depot, with the drive there. */
public record Departure(TimeOfDay time, Drive drive) {}
