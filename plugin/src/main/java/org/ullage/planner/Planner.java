package org.ullage.planner;

import java.util.List;
import org.ullage.forecast.Learning;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.schedule.Locks;
import org.ullage.schedule.Reach;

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
    Job job = job(region, horizon, settings, locks, progress, began);
    Draft draft = method.plan(job);
    job.locks().requireKept(draft.shifts());
    if (settings.text(Setting.BALANCE_CUSTOMERS).equals("on")) {
      draft =
          new Draft(BalanceCustomers.added(job, draft.shifts()), draft.clusters(), draft.notes());
    }
    progress.at("Done", 1);
    return PlanCheck.passed(job.region(), job.plan(method.toString(), draft));
  }

  /**
   * Puts one more delivery into a plan of this region, where it adds the least cost. No stop that
   * is under way or locked changes, and no other changes its truck or its turn. Only if there is no
   * other way do may-go stops give up their places. The plan's own settings apply.
   *
   * @throws BadInputException where no truck can make it that day
   */
  public Plan addEmergency(Region region, Plan plan, Emergency emergency) {
    Job job =
        job(
            region,
            plan.horizon(),
            Settings.of(plan),
            plan.locks(),
            Progress.NONE,
            System.nanoTime());
    List<String> faults = PlanCheck.faults(job.region(), plan);
    if (plan.simulated() || !faults.isEmpty()) {
      throw new BadInputException(
          "The plan does not fit the region as it is now"
              + faults.stream().findFirst().map(fault -> " (" + fault + ")").orElse("")
              + ". Give the tables that it was made from, or plan again.");
    }
    return PlanCheck.passed(
        job.region(), job.plan(plan.method(), EmergencyDelivery.add(job, plan, emergency)));
  }

  private Job job(
      Region given,
      Horizon horizon,
      Settings used,
      List<Lock> locks,
      Progress progress,
      long began) {
    progress.at("Forecasting", 0);
    Region region = Learning.apply(given, horizon.start(), used.serviceLevel());
    progress.at("Finding the roads to customers", 0.01);
    return new Job(
        region,
        horizon,
        used,
        roads,
        new Reach(region, roads, used.rules()),
        new Locks(locks, region, horizon),
        progress,
        began);
  }
}
