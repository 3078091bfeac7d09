/** Which tanks and orders are candidates, their delivery schedules, and workload targets. */
@NullMarked
package org.ullage.schedule;

import org.jspecify.annotations.NullMarked;
