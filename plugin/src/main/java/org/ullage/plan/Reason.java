package org.ullage.plan;

/** Why a stop is in the plan. */
public enum Reason {
  /** The tank would otherwise fall below its safety stock. */
  MUST_GO,
  /** The tank could wait, but is worth filling now. */
  MAY_GO,
  /** The customer ordered it. */
  ORDER,

  /** The customer called after the day was planned. */
  EMERGENCY,

  /** A may-go tank at the trip's end, which takes the gas that is left. */
  BALANCE;

  /** A balance customer is skipped for less: the least economic delivery of Hulshof (2008). */
  public static final double LEAST_BALANCE_L = 200;

  /** Whether no promise hangs on the stop. */
  public boolean canWait() {
    return this == MAY_GO || this == BALANCE;
  }
}
