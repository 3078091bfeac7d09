/** Work that takes a while: the queue, the workers, and each kind of job. */
@NullMarked
package org.ullage.jobs;

import org.jspecify.annotations.NullMarked;
