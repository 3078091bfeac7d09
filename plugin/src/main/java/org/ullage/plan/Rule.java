package org.ullage.plan;

/** Each way in which a plan can break the rules that docs/plans.md states. */
public enum Rule {
  TWO_SHIFTS("two shifts in a day"),
  OUTSIDE_PLAN("outside the plan's days"),
  GATES("more loadings than gates"),
  DAY_OFF("the vehicle does not work that day"),
  OTHER_DEPOT("not the vehicle's depot"),
  WORKING_HOURS("outside working hours"),
  EMPTY_TRIP("a trip has no stops"),
  CAPACITY("a trip exceeds the capacity"),
  TRUCK_TYPE("the vehicle lacks the type or equipment"),
  CUSTOMER_DAYS("closed that day"),
  CUSTOMER_HOURS("outside its hours"),
  HOLD("the customer is on hold"),
  NO_POSITION("the customer has no position"),
  NO_ROAD("no road that the truck may use that day leads there, or on from there"),
  DRIVE_TIME("a drive does not fit between two stops"),
  NO_BREAK("no break"),
  BREAK_HOUR("the break starts outside its hour"),
  BREAK_OVERLAP("the break overlaps loading or unloading"),
  NO_DRIVER("no driver who may take the truck"),
  TRUCK_OUT("the truck is not back from its last shift"),
  SHORT_REST("the driver is not back and rested from their last shift"),
  DRIVING_LIMIT("more driving than the driver's limit"),
  DUTY_LIMIT("longer on duty than the driver's limit"),
  BREAK_LIMIT("too long without a break"),
  WEEK_LIMIT("more hours in seven days than the driver's limit"),
  NIGHT_AWAY("a night away that is too short, or is not allowed"),
  MAY_NOT_LOAD("the truck may not load there"),
  LOADING_HOURS("a loading is outside its depot's hours"),
  NOT_ON_BOARD("the drops are more than the truck has on board"),
  SITE_SPLIT("the tanks of a site are not served in one stop"),
  SITE_TANK_SKIPPED("the truck is at its site, and leaves it unfilled"),
  SAFETY_STOCK("below its safety stock, and not at risk"),
  TWO_VISITS("two visits in a day"),
  OVERFILL("the drop does not fit the tank"),
  NOT_FILLED("not filled, and not marked partial"),
  OVER_RATION("the drop is more than the ration"),
  LEAST_DROP("less than its least drop, though it could wait"),
  CALENDAR_EARLY("filled before its calendar allows, though it could wait"),
  CALENDAR_MISSED("not filled when its calendar asks, and not at risk"),
  NOT_ORDERED("a delivery that nobody ordered"),
  ORDER_EARLY("the order is delivered too early"),
  NOT_AS_ORDERED("not as ordered"),
  ORDER_TWICE("delivered twice"),
  ORDER_MISSED("late or missed, and not at risk"),
  NOT_PLACED("it has no position, and is not at risk");

  private final String broken;

  Rule(String broken) {
    this.broken = broken;
  }

  /** Whether it is about tanks' levels or orders, and not about what a truck can do in a day. */
  public boolean isOfDeliveries() {
    return compareTo(SAFETY_STOCK) >= 0;
  }

  /** What is wrong, for people. */
  public String text() {
    return broken;
  }
}
