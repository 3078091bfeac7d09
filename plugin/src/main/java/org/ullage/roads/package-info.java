/** Distances and road shapes. The only user of GraphHopper. */
@NullMarked
package org.ullage.roads;

import org.jspecify.annotations.NullMarked;
