/**
 * The one search behind every method: schedules and a fleet in, shifts out. It knows places by
 * number, days by number and times as minutes after midnight, and nothing of tanks or roads.
 */
@NullMarked
package org.ullage.routing;

import org.jspecify.annotations.NullMarked;
