/** OGC WPS 1.0.0. */
@NullMarked
package org.ullage.http.wps;

import org.jspecify.annotations.NullMarked;
