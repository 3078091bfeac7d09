package org.ullage.planner.edit;

/** One thing that a planner does to a plan by hand. */
public sealed interface Edit permits Change, RouteChange {
  /** In a few words, for a list of versions. */
  String summary();
}
