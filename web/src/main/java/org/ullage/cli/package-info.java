/** The command line. Each command is thin: it reads, calls the planner or the store, and prints. */
@NullMarked
package org.ullage.cli;

import org.jspecify.annotations.NullMarked;
