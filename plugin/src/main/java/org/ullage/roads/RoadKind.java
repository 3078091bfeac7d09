package org.ullage.roads;

/** How important a road is, for drawing it. */
public enum RoadKind {
  /** Service roads and tracks. */
  TRACK,
  LANE,
  SECONDARY,
  MAIN
}
