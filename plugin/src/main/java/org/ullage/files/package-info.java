/** Regions in files: finding a folder's tables, opening each in its format, writing them clean. */
@NullMarked
package org.ullage.files;

import org.jspecify.annotations.NullMarked;
