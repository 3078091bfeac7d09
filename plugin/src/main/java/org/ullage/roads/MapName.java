package org.ullage.roads;

import org.ullage.region.Position;

/**
 * A name to write on a map.
 *
 * @param rank 0 for a city, 1 for a town, 2 for a village and 3 for a hamlet; for a road, 0
 * @param degrees by which a road's name is turned clockwise, to lie along it
 */
public record MapName(String text, Position position, int rank, double degrees) {}
