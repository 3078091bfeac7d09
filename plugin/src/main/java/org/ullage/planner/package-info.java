/** The entry point: {@link org.ullage.planner.Planner}, its methods and its settings. */
@NullMarked
package org.ullage.planner;

import org.jspecify.annotations.NullMarked;
