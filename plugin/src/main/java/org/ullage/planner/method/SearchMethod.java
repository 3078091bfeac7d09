package org.ullage.planner.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ullage.plan.Rules;
import org.ullage.plan.Totals;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.roads.DriveTable;
import org.ullage.schedule.Areas;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;
import org.ullage.schedule.Drop;
import org.ullage.schedule.FleetLoad;
import org.ullage.schedule.Outlook;
import org.ullage.schedule.PartFillRange;
import org.ullage.schedule.Schedule;

/**
 * Chooses days, litres and routes together. The search gets every schedule, each credited with what
 * its litres save in later weeks, and a target for each day from the plan of the year.
 */
public final class SearchMethod {
  /** A drop that can wait and is less than this share of the fill limit is not worth weighing. */
  private static final double WORTHWHILE = 0.2;

  /** What an order that could wait is worth now, as a share of the price of a last resort. */
  private static final double ORDER_WORTH = 0.15;

  /** A stop is offered if it saves this share of its own minutes. Balance may pay for the rest. */
  private static final double LEAST_GAIN = 0.6;

  /**
   * While the tanks are stocked for a fleet that will fall behind, a litre earns up to this share
   * of its cost.
   */
  private static final double STOCKING_BONUS = 0.9;

  private static final double STOCKING_EFFORT = 0.6;

  private SearchMethod() {}

  public static Draft plan(PlanContext context) {
    Settings settings = context.settings();
    if (Setting.AIM.textIn(settings).equals("plan")) {
      return CostPerLitre.plan(context);
    }
    List<Candidate> candidates = candidates(context);
    DriveTable driveTable = context.driveTable(candidates);
    Outlook outlook = outlook(context, candidates, driveTable);
    List<Offer> offers =
        candidates.stream()
            .map(candidate -> offer(context, outlook, candidate))
            .filter(offer -> mayPay(context, offer))
            .toList();
    double targetL = targetL(outlook, candidates);
    Router router = new Router(context, driveTable);
    Balancing.Balanced balanced =
        new Balancing(context, router, offers, areas(context), targetL, outlook).plan();
    WeeksAhead ahead = new WeeksAhead(context, router, offers, balanced.routed());
    double urgency = outlook.urgency(ahead.shifts);
    if (urgency > 0 && !context.keepsEveryDay()) {
      double bonus =
          STOCKING_BONUS
              * urgency
              * Totals.of(balanced.routed().shifts(), settings.rules()).costPer1000L()
              / 1000;
      offers = offers.stream().map(offer -> offer.withBonus(bonus)).toList();
      balanced =
          new Balancing.Balanced(
              router.route(offers, areas(context), STOCKING_EFFORT, balanced.routed().heated(1)),
              List.of(
                  "The trucks will fall behind in the weeks to come, so this plan uses their hours to stock the tanks, and is not balanced."));
      ahead = new WeeksAhead(context, router, offers, balanced.routed());
    }
    Units units = Units.of(settings.asMap());
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The plan of the year asks for "
                    + units.volumeText(Math.rint(targetL))
                    + " in these days."));
    notes.addAll(balanced.notes());
    notes.addAll(ahead.notes);
    outlook
        .shortWeek(ahead.shifts)
        .ifPresent(
            date ->
                notes.add(
                    "At the pace of this plan, the fleet will not keep up with the usage from about "
                        + date
                        + ". Add trucks or hours before then."));
    return new Draft(ahead.shifts, List.of(), notes);
  }

  /** The litres that the plan of the year brings to managed tanks in each of the next 52 weeks. */
  public static List<Double> yearL(PlanContext context) {
    List<Candidate> candidates = candidates(context);
    return outlook(context, candidates, context.driveTable(candidates)).weeklyL();
  }

  private static List<Candidate> candidates(PlanContext context) {
    return context.candidates(
        new CandidateScope(WORTHWHILE, Setting.MIN_DROP_L.numberIn(context.settings()), true));
  }

  private static Outlook outlook(
      PlanContext context, List<Candidate> candidates, DriveTable driveTable) {
    context.progress().at("Planning the year", 0.1);
    FleetLoad load = new FleetLoad(context.region(), context.reach(), context.horizon());
    return new Outlook(
        context.region(),
        context.horizon(),
        context.reach(),
        load,
        candidates,
        driveTable,
        load.flatten(Setting.FLATTEN.numberIn(context.settings())));
  }

  private static Offer offer(PlanContext context, Outlook outlook, Candidate candidate) {
    List<DoubleUnaryOperator> savings = candidate.tanks().stream().map(outlook::saving).toList();
    double orderWorth = ORDER_WORTH * context.lastResortPrice(candidate);
    ToDoubleFunction<Schedule> price =
        schedule -> {
          double worth = schedule.drops().stream().anyMatch(Drop::hasOrder) ? orderWorth : 0;
          for (int tank = 0; tank < savings.size(); tank++) {
            worth +=
                savings.get(tank).applyAsDouble(schedule.litresTo(candidate.tanks().get(tank)));
          }
          return -worth;
        };
    PartFillRange partFills = candidate.partFills();
    return new Offer(
        candidate,
        candidate.schedules(),
        price,
        0,
        partFills == null
            ? null
            : new Offer.CutPrices(
                Setting.COST_PER_PART_FILL.numberIn(context.settings()),
                savings.isEmpty()
                    ? outlook.costPerLitre()
                    : worthPerLitre(candidate, partFills, savings.get(0))));
  }

  /**
   * Whether a stop could be worth its own minutes, even with no detour. Those that could not would
   * only slow the search.
   */
  private static boolean mayPay(PlanContext context, Offer offer) {
    Candidate candidate = offer.candidate();
    Rules rules = context.settings().rules();
    return candidate.mustGo()
        || candidate.kept() != null
        || Setting.AREAS.wholeIn(context.settings()) > 0
        || offer.schedules().stream()
            .anyMatch(
                schedule ->
                    -offer.price().applyAsDouble(schedule)
                        > LEAST_GAIN
                            * rules.costPerMinute()
                            * rules.minutesToUnload(candidate.customer(), schedule.litres()));
  }

  /** Of the litres between the least part fill and a fill. */
  private static double worthPerLitre(
      Candidate candidate, PartFillRange partFills, DoubleUnaryOperator saving) {
    double[] leastL = partFills.leastL();
    double mostL = candidate.latest().litres();
    double fromL = Math.min(mostL - 1, Math.max(partFills.leastDropL(), leastL[leastL.length - 1]));
    return (saving.applyAsDouble(mostL) - saving.applyAsDouble(fromL)) / (mostL - fromL);
  }

  /** The year's figure and the orders, but no less than must go or more than there is room for. */
  private static double targetL(Outlook outlook, List<Candidate> candidates) {
    double ordered =
        candidates.stream()
            .filter(candidate -> candidate.tanks().isEmpty())
            .mapToDouble(candidate -> candidate.latest().litres())
            .sum();
    double mustGo =
        candidates.stream()
            .filter(Candidate::mustGo)
            .mapToDouble(candidate -> candidate.latest().litres())
            .sum();
    double room =
        candidates.stream()
            .mapToDouble(
                candidate ->
                    candidate.schedules().stream().mapToDouble(Schedule::litres).max().orElse(0))
            .sum();
    return Math.max(mustGo, Math.min(room, outlook.targetL() + ordered));
  }

  private static Targets areas(PlanContext context) {
    Region region = context.region();
    Rules rules = context.settings().rules();
    int count = Setting.AREAS.wholeIn(context.settings());
    if (count == 0) {
      return Targets.NONE;
    }
    List<Customer> served =
        region.customers().stream()
            .filter(customer -> !context.reach().vehicles(customer).isEmpty())
            .toList();
    Areas areas = new Areas(served.stream().map(Customer::position).toList(), count);
    // Enough to send a truck out to the farthest customer for this alone.
    double price =
        2
            * (rules.costPerShift()
                + served.stream().mapToDouble(context.reach()::roundTripCost).max().orElse(0));
    return Targets.NONE.withAreas(
        (customer, day) -> day * count + areas.of(customer.position()), price);
  }
}
