package org.ullage.planner.method;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Shortfall;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** Blames a lock, and not the trucks, for a risk that the same plan without locks does not have. */
public final class LockCauses {
  private LockCauses() {}

  /** {@code planner} is called only if there are locks, and the trucks are said to be full. */
  public static Plan proved(PlanContext context, Plan plan, Function<PlanContext, Plan> planner) {
    if (plan.locks().isEmpty()
        || plan.atRisk().stream().noneMatch(risk -> risk.cause() instanceof Cause.FleetFull)
        || context.progress().isCancelled()) {
      return plan;
    }
    List<AtRisk> anyway = planner.apply(context.unlocked()).atRisk();
    // With as many at risk either way, the locks only choose who goes short.
    boolean fewer = anyway.size() < plan.atRisk().size();
    return plan.with(
        plan.atRisk().stream()
            .map(
                risk ->
                    fewer && risk.provedIn(anyway).isEmpty()
                        ? lockInTheWay(context, risk).map(risk::insteadOfFleet).orElse(risk)
                        : risk)
            .toList(),
        plan.notes(),
        plan.locks());
  }

  /**
   * One on its own site, or else the last before it goes short that could take one of its trucks.
   */
  private static Optional<Cause> lockInTheWay(PlanContext context, AtRisk risk) {
    Region region = context.region();
    Customer customer = region.customer(risk.customer());
    Shortfall shortfall = risk.shortfall();
    List<Vehicle> trucks = context.reach().vehicles(customer);
    return context.locks().all().stream()
        .filter(
            lock ->
                !Collections.disjoint(
                    trucks,
                    lock.vehicle() == null
                        ? context.reach().vehicles(region.customer(lock.customer()))
                        : List.of(region.vehicle(lock.vehicle()))))
        .max(
            Comparator.comparing((Lock lock) -> region.site(customer).has(lock.customer()))
                .thenComparing(lock -> shortfall == null || !lock.date().isAfter(shortfall.date()))
                .thenComparing(Lock::date))
        .map(lock -> new Cause.Locked(lock.customer(), lock.date()));
  }
}
