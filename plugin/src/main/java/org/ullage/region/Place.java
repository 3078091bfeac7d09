package org.ullage.region;

/** Somewhere a truck drives to. A customer and a depot may have the same id. */
public interface Place {
  String id();

  Position position();

  /** False for a customer who is known only by an address. No road leads to such a place. */
  default boolean isPlaced() {
    return position().isKnown();
  }

  /** Where the truck stops. */
  default Position entrance() {
    return position();
  }
}
