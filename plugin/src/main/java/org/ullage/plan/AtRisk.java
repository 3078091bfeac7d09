package org.ullage.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Units;

/**
 * A tank or an order whose promise the plan cannot keep.
 *
 * @param order the id of the order, where it is an order that is late
 * @param shortfall null where the cause is such that nobody can tell when it will go wrong
 */
public record AtRisk(
    String customer, @Nullable String order, @Nullable Shortfall shortfall, Cause cause) {

  /** The whole of it as a sentence, in metric units. */
  public String reason() {
    return reason(Units.METRIC);
  }

  public String reason(Units units) {
    return (shortfall == null ? "" : shortfall.text(order) + ": ") + cause.text(units);
  }

  /**
   * If it is put down to full trucks, the cause that a search proved for the same tank or order.
   *
   * @param planned the risks that the search left
   */
  public Optional<Cause> provedIn(List<AtRisk> planned) {
    return planned.stream()
        .filter(
            risk ->
                cause instanceof Cause.FleetFull
                    && risk.customer.equals(customer)
                    && Objects.equals(risk.order, order))
        .map(AtRisk::cause)
        .filter(found -> found instanceof Cause.FleetFull || found instanceof Cause.Locked)
        .findFirst();
  }

  /** With another cause, if it is put down to full trucks. The search alone can vouch for that. */
  public AtRisk insteadOfFleet(Cause other) {
    return cause instanceof Cause.FleetFull ? new AtRisk(customer, order, shortfall, other) : this;
  }
}
