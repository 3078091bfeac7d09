/** Reads a table from a user's own PostGIS database, as the file readers do from a file. */
@NullMarked
package org.ullage.postgis;

import org.jspecify.annotations.NullMarked;
