/** What WPS and OGC API share: taking a process's inputs, and making a job of them. */
@NullMarked
package org.ullage.http.execution;

import org.jspecify.annotations.NullMarked;
