package org.ullage.planner;

import java.util.List;
import java.util.stream.Stream;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.planner.edit.EmergencyDelivery;
import org.ullage.planner.edit.PlanChanges;
import org.ullage.planner.method.BalanceCustomers;
import org.ullage.planner.method.Draft;
import org.ullage.planner.method.LockCauses;
import org.ullage.planner.method.PlanContext;
import org.ullage.planner.setting.Setting;
import org.ullage.region.BadInputException;
import org.ullage.region.Handover;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;

/**
 * Decides which tank is filled on which day, with how much, from which depot and in which trip.
 *
 * <p>The same region, settings and seed give the same plan on any machine, unless a deadline or a
 * cancellation cuts the search short. A planner may be used from several threads.
 */
public final class Planner {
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
    PlanContext context = PlanContext.of(roads, region, horizon, settings, locks, progress);
    return plan(context, method);
  }

  /**
   * Makes a plan that starts from an earlier one, and gives a stop another day or truck only where
   * that pays. Its notes say what changed and why.
   */
  public Plan replan(
      Region region,
      Horizon horizon,
      Method method,
      List<Lock> locks,
      Plan earlier,
      Progress progress) {
    Region handedOver =
        region.handover().equals(Handover.NONE)
            ? region.toBuilder().handover(earlier.handoverOn(horizon.start(), region)).build()
            : region;
    PlanContext free = PlanContext.of(roads, handedOver, horizon, settings, locks, progress);
    PlanContext context = free.keeping(earlier);
    Plan plan = plan(Setting.COST_PER_CHANGE.numberIn(settings) > 0 ? context : free, method);
    return plan.with(
        plan.atRisk(),
        Stream.concat(plan.notes().stream(), PlanChanges.notes(context, plan).stream()).toList(),
        plan.locks());
  }

  /**
   * Puts one more delivery into a plan of this region, where it adds the least cost. No stop that
   * is under way or locked changes, and no other changes its truck or its turn. Only if there is no
   * other way do may-go stops give up their places. The plan's own settings apply.
   *
   * @throws BadInputException where no truck can make it that day
   */
  public Plan addEmergency(Region region, Plan plan, Emergency emergency) {
    PlanContext context = PlanContext.of(roads, region, plan);
    List<String> faults = PlanCheck.faults(context.region(), plan);
    if (plan.simulated() || !faults.isEmpty()) {
      throw new BadInputException(
          "The plan does not fit the region as it is now"
              + faults.stream().findFirst().map(fault -> " (" + fault + ")").orElse("")
              + ". Give the tables that it was made from, or plan again.");
    }
    Plan changed = context.plan(plan.method(), EmergencyDelivery.add(context, plan, emergency));
    return PlanCheck.passed(
        context.region(), changed.with(changed.atRisk(), changed.notes(), plan.locks()));
  }

  private Plan plan(PlanContext context, Method method) {
    Draft draft = method.plan(context);
    context.locks().requireKept(draft.shifts());
    if (Setting.BALANCE_CUSTOMERS.isOnIn(settings)) {
      draft =
          new Draft(
              BalanceCustomers.added(context, draft.shifts()), draft.clusters(), draft.notes());
    }
    Plan plan =
        LockCauses.proved(
            context,
            context.plan(method.toString(), draft),
            free -> free.plan(method.toString(), method.plan(free)));
    context.progress().at("Done", 1);
    return PlanCheck.passed(context.region(), plan);
  }
}
