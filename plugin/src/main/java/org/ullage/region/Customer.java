package org.ullage.region;

import org.jspecify.annotations.Nullable;

/**
 * A customer and their one tank.
 *
 * @param name empty where none is known
 * @param level the last known level; a managed tank needs one, or a history, to be planned
 * @param usage likewise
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
    return isManaged() && level != null && usage != null && usage.hasLitres();
  }

  public Customer withLevel(Level newLevel) {
    return new Customer(id, name, position, tank, service, newLevel, usage, access);
  }

  public Customer with(@Nullable Level newLevel, @Nullable Usage newUsage) {
    return new Customer(id, name, position, tank, service, newLevel, newUsage, access);
  }

  /** What a plan allows for; nothing where the usage is stated. */
  public Caution caution() {
    Estimate estimate = usage == null ? null : usage.estimate();
    return estimate == null ? Caution.NONE : estimate.caution();
  }
}
