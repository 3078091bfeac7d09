/** A plan as files: for programs, for GIS, for spreadsheets and for people. */
@NullMarked
package org.ullage.files.output;

import org.jspecify.annotations.NullMarked;
