package org.ullage.region;

/**
 * The hours of one customer, depot or driver on some dates. The other two ids are empty.
 *
 * @param hours they run into the next day if they close before they open
 * @param closed whether it has no hours at all on those dates
 */
public record OpenHours(
    String customer, String depot, String driver, Dates dates, Hours hours, boolean closed) {}
