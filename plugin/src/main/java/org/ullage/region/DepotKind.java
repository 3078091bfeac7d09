package org.ullage.region;

/** What a depot is for. */
public enum DepotKind {
  /** Trucks are kept there, and load there. */
  BOTH,
  /** Trucks are kept there, but it has no gas. */
  BASE,
  /** Any truck that it admits may load there, and none is kept there. */
  TERMINAL
}
