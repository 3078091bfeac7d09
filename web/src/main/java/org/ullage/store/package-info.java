/**
 * Regions and plans in a spatial database: embedded H2GIS, or PostGIS. The only user of its SQL.
 */
@NullMarked
package org.ullage.store;

import org.jspecify.annotations.NullMarked;
