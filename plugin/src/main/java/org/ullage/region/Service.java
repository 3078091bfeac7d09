package org.ullage.region;

/** Who decides that a tank is to be filled. */
public enum Service {
  /** Vendor-managed inventory: the distributor watches the level, and promises no run-out. */
  VMI,
  /** The customer places orders. */
  WILL_CALL
}
