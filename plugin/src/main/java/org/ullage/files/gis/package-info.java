/** Readers of GIS layers: shapefile, GeoPackage and GeoJSON. */
@NullMarked
package org.ullage.files.gis;

import org.jspecify.annotations.NullMarked;
