package org.ullage.planner.edit;

import java.time.LocalDate;

/**
 * A change to what is still to come of one shift.
 *
 * @param driver empty where the truck is its own
 * @param toVehicle the truck that it is given to; empty for the same
 * @param toDriver likewise; empty for the same or, if they cannot take that truck, for whoever can
 */
public record RouteChange(
    Action action, LocalDate date, String vehicle, String driver, String toVehicle, String toDriver)
    implements Edit {
  /** What is done. */
  public enum Action {
    GIVE,
    /** Each trip keeps its truck, its stops and their order. */
    LOCK,
    UNLOCK,
    /** Puts each trip's stops in the cheapest order that is found. */
    TIDY
  }

  @Override
  public String summary() {
    String route = "the route of " + vehicle + " on " + date;
    return switch (action) {
      case GIVE -> "Gave " + route + " to " + (toVehicle + " " + toDriver).strip();
      case LOCK -> "Locked " + route;
      case UNLOCK -> "Unlocked " + route;
      case TIDY -> "Tidied " + route;
    };
  }
}
