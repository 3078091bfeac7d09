package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.plan.Skip;
import org.ullage.region.DeliveryHold;
import org.ullage.region.Region;

/**
 * Keeps the customers that a planner has left out from the next plan. To the planner each is on
 * hold.
 */
public final class Skips {
  private Skips() {}

  /** Makes a plan that has those of the skips which are not over. */
  public static Plan planned(
      Region region, LocalDate start, List<Skip> given, Function<Region, Plan> planner) {
    List<Skip> skips =
        given.stream()
            .filter(skip -> region.hasCustomer(skip.customer()) && !skip.until().isBefore(start))
            .toList();
    Map<String, LocalDate> held = new HashMap<>();
    skips.stream()
        .filter(skip -> !region.customer(skip.customer()).hold().covers(skip.until()))
        .forEach(skip -> held.put(skip.customer(), skip.until()));
    if (held.isEmpty()) {
      return planner.apply(region).skipping(skips);
    }
    Plan plan =
        planner.apply(
            region.toBuilder()
                .customers(
                    region.customers().stream()
                        .map(
                            each ->
                                Optional.ofNullable(held.get(each.id()))
                                    .map(
                                        until ->
                                            each.toBuilder()
                                                .hold(new DeliveryHold(until, ""))
                                                .build())
                                    .orElse(each))
                        .toList())
                .build());
    List<AtRisk> risks =
        plan.atRisk().stream()
            .map(
                risk ->
                    risk.cause() instanceof Cause.Hold && held.containsKey(risk.customer())
                        ? new AtRisk(
                            risk.customer(),
                            risk.order(),
                            risk.shortfall(),
                            cause(skips, risk.customer()).orElseThrow())
                        : risk)
            .toList();
    return plan.with(risks, plan.notes(), plan.locks()).skipping(skips);
  }

  /** Nothing for a customer that is not left out. */
  public static Optional<Cause> cause(List<Skip> skips, String customer) {
    return skips.stream()
        .filter(skip -> skip.customer().equals(customer))
        .findFirst()
        .map(skip -> new Cause.Skipped(skip.until()));
  }
}
