/** Invents regions, for the demo and for tuning and testing on more than a few real ones. */
@NullMarked
package org.ullage.generator;

import org.jspecify.annotations.NullMarked;
