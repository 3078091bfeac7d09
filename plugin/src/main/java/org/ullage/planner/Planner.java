package org.ullage.planner;

import java.util.List;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Locks;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Risks;

/**
 * Decides which tank is filled on which day, with how much, from which depot and in which trip.
 *
 * <p>The same region, settings and seed give the same plan on any machine, unless a deadline or a
 * cancellation cuts the search short. A planner may be used from several threads.
 */
public final class Planner {
  /** Forecasts further out are guesses, and the schedules grow past counting. */
  private static final int MOST_DAYS = 35;

  private final Roads roads;
  private final Settings settings;

  public Planner(Roads roads, Settings settings) {
    this.roads = roads;
    this.settings = settings;
  }

  /**
   * Makes a plan that has passed the check of its rules.
   *
   * @throws BadInputException where the region cannot be planned for these days
   */
  public Plan plan(Region region, Horizon horizon, Method method, Progress progress) {
    return plan(region, horizon, method, List.of(), progress);
  }

  /**
   * Makes a plan around stops and trips that are fixed.
   *
   * @throws BadInputException also where a lock cannot be kept
   */
  public Plan plan(
      Region region, Horizon horizon, Method method, List<Lock> locks, Progress progress) {
    long began = System.nanoTime();
    if (horizon.days() > MOST_DAYS) {
      throw new BadInputException(
          "A plan covers at most "
              + MOST_DAYS
              + " days, not "
              + horizon.days()
              + ". To look further ahead, simulate.");
    }
    progress.at("Finding the roads to customers", 0);
    Reach reach = new Reach(region, roads, settings.rules());
    Job job =
        new Job(
            region,
            horizon,
            settings,
            roads,
            reach,
            new Locks(locks, region, horizon),
            progress,
            began);
    Draft draft = method.plan(job);
    job.locks().requireKept(draft.shifts());
    Plan plan =
        new Plan(
            horizon,
            method.toString(),
            false,
            settings.asMap(),
            settings.rules(),
            draft.shifts(),
            DrivenClusters.of(region, draft.shifts(), draft.clusters()),
            new Risks(region, horizon, reach, draft.shifts())
                .find(Candidates.openOrders(region, horizon), order -> 0),
            draft.notes());
    progress.at("Done", 1);
    return PlanCheck.passed(region, plan);
  }
}
