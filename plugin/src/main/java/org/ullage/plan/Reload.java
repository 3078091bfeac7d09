package org.ullage.plan;

import org.ullage.region.TimeOfDay;

/** A loading after a shift's last stop, for the truck's next shift, with the drive home from it. */
public record Reload(String depot, TimeOfDay start, Drive home) {}
