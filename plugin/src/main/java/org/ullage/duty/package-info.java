/**
 * The time of trucks and drivers: its limits, its cost and turns at the gates. Times are in
 * minutes.
 */
@NullMarked
package org.ullage.duty;

import org.jspecify.annotations.NullMarked;
