/** Each process, described once. WPS, OGC API and GeoTools' process SPI are derived from these. */
@NullMarked
package org.ullage.process;

import org.jspecify.annotations.NullMarked;
