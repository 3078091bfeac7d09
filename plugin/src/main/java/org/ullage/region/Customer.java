package org.ullage.region;

import org.jspecify.annotations.Nullable;

/**
 * A customer and their one tank.
 *
 * @param name empty where none is known
 * @param level the last known level; a managed tank needs one to be planned
 * @param usage the stated usage; a managed tank needs one to be planned
 */
public record Customer(
    String id,
    String name,
    Position position,
    Tank tank,
    Service service,
    @Nullable Level level,
    @Nullable Usage usage,
    Access access)
    implements Place {

  /** Whether the distributor answers for this tank's level. */
  public boolean isManaged() {
    return service == Service.VMI;
  }

  /** Whether it is managed and has the level and usage from which its level can be followed. */
  public boolean isTracked() {
    return isManaged() && level != null && usage != null;
  }

  public Customer withLevel(Level newLevel) {
    return new Customer(id, name, position, tank, service, newLevel, usage, access);
  }
}
