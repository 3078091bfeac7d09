/** What the planner's page asks of the server. These routes belong to the page, and may change. */
@NullMarked
package org.ullage.http.desk;

import org.jspecify.annotations.NullMarked;
