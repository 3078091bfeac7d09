/** The server: the map's page, and the routes that the page calls. */
@NullMarked
package org.ullage.http;

import org.jspecify.annotations.NullMarked;
