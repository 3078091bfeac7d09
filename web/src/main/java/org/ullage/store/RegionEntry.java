package org.ullage.store;

import org.jspecify.annotations.Nullable;

/**
 * What the store knows of a region without loading its tables.
 *
 * @param revision rises with every import that changes something
 * @param roads the name of its extract among the {@link Extracts}
 */
public record RegionEntry(
    long id, String name, int revision, @Nullable String roads, @Nullable Long currentPlan) {}
