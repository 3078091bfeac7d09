package org.ullage.planner.method;

import java.util.List;
import java.util.Objects;
import org.ullage.plan.Rules;
import org.ullage.plan.Totals;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;

/**
 * Makes the cost a litre within the plan least. That ratio is a price on litres, which each run of
 * the search takes from the run before (Dinkelbach's method).
 */
final class CostPerLitre {
  /** The shares of the effort. The first runs only find the price. */
  private static final List<Double> RUNS = List.of(0.03, 0.07, 0.9);

  /** A drop that can wait and is less than this share of the fill limit is not listed. */
  private static final double WORTHWHILE = 0.05;

  /** For a first price, a trip is taken to fill this share of its truck. */
  private static final double USUAL_LOAD = 0.5;

  private CostPerLitre() {}

  static Draft plan(PlanContext context) {
    Rules rules = context.settings().rules();
    List<Candidate> candidates =
        context.candidates(
            new CandidateScope(
                WORTHWHILE, Setting.MIN_DROP_L.numberIn(context.settings()), true, true));
    Router router = new Router(context, context.driveTable(candidates));
    double price = firstPrice(context, candidates);
    Router.Routed routed = null;
    for (double share : RUNS) {
      double perLitre = price;
      List<Offer> offers =
          candidates.stream()
              .map(
                  candidate ->
                      new Offer(
                          candidate,
                          candidate.schedules(),
                          schedule -> -perLitre * schedule.litres(),
                          0,
                          new Offer.CutPrices(0, perLitre)))
              .toList();
      routed = router.route(offers, Targets.NONE, share, routed == null ? null : routed.heated(1));
      Totals totals = Totals.of(routed.shifts(), rules);
      // With nothing worth a trip at this price, the ratio is higher.
      price = totals.litres() > 0 ? totals.costPer1000L() / 1000 : 2 * price;
    }
    return new Draft(
        Objects.requireNonNull(routed).shifts(),
        List.of(),
        List.of(
            "This plan makes its own cost a litre least. It is not balanced, and takes no thought for later weeks."));
  }

  private static double firstPrice(PlanContext context, List<Candidate> candidates) {
    double tripCost =
        candidates.stream()
            .mapToDouble(candidate -> context.reach().roundTripCost(candidate.customer()))
            .average()
            .orElse(0);
    double truckL =
        context.region().vehicles().stream().mapToDouble(Vehicle::capacityL).average().orElse(1);
    return (tripCost + context.settings().rules().costPerShift()) / (USUAL_LOAD * truckL);
  }
}
