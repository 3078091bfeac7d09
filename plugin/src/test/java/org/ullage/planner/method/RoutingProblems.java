package org.ullage.planner.method;

import java.util.List;
import java.util.Map;
import org.ullage.plan.Totals;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Progress;
import org.ullage.region.Region;
import org.ullage.roads.DriveTable;
import org.ullage.routing.Problem;
import org.ullage.routing.Result;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** A region's week as the search gets it, for tests of the search with a real fleet. */
public final class RoutingProblems {
  /** What each litre is worth. */
  public static final double WORTH = 0.15;

  private final PlanContext context;
  private final FleetDrives drives;
  private final RoutingProblem stated;

  public RoutingProblems(Region region, boolean byChances) {
    context =
        PlanContext.of(
            new CrowRoads(),
            region,
            Scenario.WEEK,
            PlanRequest.settings(region, Map.of()),
            List.of(),
            Progress.NONE);
    List<Candidate> candidates = context.candidates(new CandidateScope(0.2, 0, true, byChances));
    DriveTable table = context.driveTable(candidates);
    drives = new FleetDrives(context, table);
    stated =
        new RoutingProblem(
            context,
            table,
            drives,
            candidates.stream()
                .map(
                    each ->
                        new Offer(
                            each,
                            each.schedules(),
                            schedule -> -WORTH * schedule.litres(),
                            0,
                            new Offer.CutPrices(0, WORTH)))
                .toList(),
            Targets.NONE);
  }

  public Problem problem() {
    return stated.problem;
  }

  /** The cost of the result's shifts, as a plan's totals give it. */
  public double costOfShifts(Result result) {
    return Totals.of(RoutedShifts.of(context, stated, drives, result), context.settings().rules())
        .cost();
  }
}
