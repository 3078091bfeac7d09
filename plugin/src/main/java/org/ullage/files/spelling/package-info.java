/** Numbers, dates, times and weekdays as people write them. */
@NullMarked
package org.ullage.files.spelling;

import org.jspecify.annotations.NullMarked;
