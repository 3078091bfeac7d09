/** Usage, levels and due dates of managed tanks. */
@NullMarked
package org.ullage.forecast;

import org.jspecify.annotations.NullMarked;
