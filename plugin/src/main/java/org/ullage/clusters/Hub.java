package org.ullage.clusters;

import java.util.List;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Vehicle;

/**
 * Where a depot's trucks will be on a day, and so what a drop can join: a seed delivery, or a
 * centre of gravity.
 *
 * @param trucks those of the depot that could serve the customer that day
 */
record Hub(Customer at, int day, Depot depot, List<Vehicle> trucks) {}
