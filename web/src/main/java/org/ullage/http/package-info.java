/** The server: who may come in, how a request finds its route, and the page's own routes. */
@NullMarked
package org.ullage.http;

import org.jspecify.annotations.NullMarked;
