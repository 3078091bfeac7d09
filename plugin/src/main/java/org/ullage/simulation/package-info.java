/** The closed loop: plan, drive, let the tanks drain, and plan again. */
@NullMarked
package org.ullage.simulation;

import org.jspecify.annotations.NullMarked;
