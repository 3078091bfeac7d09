/**
 * The method of Hulshof (2008): seeds, clusters, and the two integer programs that give them days;
 * and the Period Scheduler, from which it grew. The only user of OR-Tools.
 */
@NullMarked
package org.ullage.clusters;

import org.jspecify.annotations.NullMarked;
