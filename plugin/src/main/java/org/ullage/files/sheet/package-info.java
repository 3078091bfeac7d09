/**
 * A table as a file holds it, before its columns mean anything, and the readers of plain tables.
 */
@NullMarked
package org.ullage.files.sheet;

import org.jspecify.annotations.NullMarked;
