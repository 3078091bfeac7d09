/** What a region is: customers and their tanks, depots, vehicles and orders. Uses nothing. */
@NullMarked
package org.ullage.region;

import org.jspecify.annotations.NullMarked;
