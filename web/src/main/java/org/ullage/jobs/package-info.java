/** Work on stored regions that takes a while: opening their roads, and planning them. */
@NullMarked
package org.ullage.jobs;

import org.jspecify.annotations.NullMarked;
