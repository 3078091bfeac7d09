/**
 * What a region is: customers and their tanks, depots, vehicles and orders. Uses only the limits on
 * duty.
 */
@NullMarked
package org.ullage.region;

import org.jspecify.annotations.NullMarked;
