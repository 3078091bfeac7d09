/** OGC API - Processes 1.0 and OGC API - Features 1.0. */
@NullMarked
package org.ullage.http.ogc;

import org.jspecify.annotations.NullMarked;
