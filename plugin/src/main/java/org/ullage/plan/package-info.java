/** A plan, its figures, and the check of its rules. */
@NullMarked
package org.ullage.plan;

import org.jspecify.annotations.NullMarked;
