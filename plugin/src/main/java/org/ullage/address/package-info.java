/** Suggests a position for an address, from address points alone. It calls no outside service. */
@NullMarked
package org.ullage.address;

import org.jspecify.annotations.NullMarked;
