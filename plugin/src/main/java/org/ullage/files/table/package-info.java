/** What a region's tables mean: their columns, their rows, and the checks between them. */
@NullMarked
package org.ullage.files.table;

import org.jspecify.annotations.NullMarked;
