package org.ullage.plan;

/** Why a stop is in the plan. */
public enum Reason {
  /** The tank would otherwise fall below its safety stock. */
  MUST_GO,
  /** The tank could wait, but is worth filling now. */
  MAY_GO,
  /** The customer ordered it. */
  ORDER
}
