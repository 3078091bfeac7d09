package org.ullage.dispatch;

import java.util.Set;
import org.ullage.address.Address;
import org.ullage.region.Customer;

/**
 * What becomes of a customer's stored position when its address changes, and no new position comes
 * with that. A position that is kept for the wrong house would send a truck there.
 */
final class StoredPin {
  static final Set<String> POSITION = Set.of("lon", "lat");

  /** An entry point belongs to the position, and goes with it. */
  static final Set<String> WITH_ENTRY = Set.of("lon", "lat", "entry_lon", "entry_lat");

  private StoredPin() {}

  /** Whether the file leaves it to the store to say where a customer is. */
  static boolean isReliedOn(Object stored, Object inFile) {
    return stored instanceof Customer ours
        && inFile instanceof Customer theirs
        && ours.isPlaced()
        && !theirs.isPlaced();
  }

  /** {@code imported} is the address that the last import brought, if any. */
  static boolean hasMoved(String imported, String stored, String inFile) {
    return (imported.isEmpty() || differ(imported, inFile)) && differ(stored, inFile);
  }

  /** Whether someone has given a customer another address, and left its position. */
  static boolean isLeftBehind(Customer before, Customer after) {
    return after.isPlaced()
        && after.position().equals(before.position())
        && differ(before.address(), after.address());
  }

  /** A blank address says nothing of where a customer is. */
  private static boolean differ(String one, String other) {
    return !one.isEmpty()
        && !other.isEmpty()
        && !one.equals(other)
        && !new Address(one).agreesWith(new Address(other));
  }
}
