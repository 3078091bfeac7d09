package org.ullage.planner;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Totals;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.roads.Atlas;
import org.ullage.schedule.Appetite;
import org.ullage.schedule.Areas;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Outlook;
import org.ullage.schedule.Schedule;

/**
 * Chooses days, litres and routes together. The search gets every schedule, each credited with what
 * its litres save in later weeks, and a target for each day from the plan of the year.
 */
final class SearchMethod {
  /** A drop that can wait and is less than this share of the fill limit is not worth weighing. */
  private static final double WORTHWHILE = 0.2;

  /** What an order that could wait is worth now, as a share of the price of a last resort. */
  private static final double ORDER_WORTH = 0.15;

  /** The share of the effort that goes into a trial. */
  private static final double TRIAL = 0.1;

  /**
   * A band yields, so it must move further than the miss. A miss above a fifth is not its doing.
   */
  private static final double AIM_OFF = 1.5;

  private static final double MOST_MISS = 0.2;

  private SearchMethod() {}

  static Draft plan(Job job) {
    Settings settings = job.settings();
    List<Candidate> candidates = candidates(job);
    Atlas atlas = job.atlas(candidates);
    Outlook outlook = outlook(job, candidates, atlas);
    List<Offer> offers =
        candidates.stream().map(candidate -> offer(job, outlook, candidate)).toList();
    double targetL = targetL(outlook, candidates);
    Router router = new Router(job, atlas);
    double aimL = targetL;
    if (settings.number(Setting.FLATTEN) > 0) {
      // The bands give way where litres are dear, as they are when the tanks are being filled for
      // the winter. A short trial shows by how much, and the search aims off by that.
      double trialL =
          Totals.of(
                  router.route(offers, targets(job, aimL, outlook.costPerLitre()), TRIAL),
                  settings.rules())
              .litres();
      aimL +=
          AIM_OFF * Math.max(-MOST_MISS * targetL, Math.min(MOST_MISS * targetL, targetL - trialL));
    }
    List<Shift> shifts = router.route(offers, targets(job, aimL, outlook.costPerLitre()));

    return new Draft(
        shifts,
        List.of(),
        List.of(
            String.format(
                Locale.ROOT, "The plan of the year asks for %.0f l in these days.", targetL)));
  }

  /** The litres that the plan of the year brings to managed tanks in each of the next 52 weeks. */
  static List<Double> yearL(Job job) {
    List<Candidate> candidates = candidates(job);
    return outlook(job, candidates, job.atlas(candidates)).weeklyL();
  }

  private static List<Candidate> candidates(Job job) {
    return job.candidates(
        new Appetite(WORTHWHILE, job.settings().number(Setting.MIN_DROP_L), true));
  }

  private static Outlook outlook(Job job, List<Candidate> candidates, Atlas atlas) {
    job.progress().at("Planning the year", 0.1);
    return new Outlook(
        job.region(),
        job.horizon(),
        job.settings().rules(),
        job.reach(),
        candidates,
        atlas,
        job.settings().number(Setting.FLATTEN));
  }

  private static Offer offer(Job job, Outlook outlook, Candidate candidate) {
    if (!candidate.customer().isTracked()) {
      return new Offer(
          candidate,
          candidate.schedules(),
          schedule -> 0,
          ORDER_WORTH * job.lastResortPrice(candidate));
    }
    DoubleUnaryOperator saving = outlook.saving(candidate.customer());
    return new Offer(
        candidate, candidate.schedules(), schedule -> -saving.applyAsDouble(schedule.litres()), 0);
  }

  /** The year's figure and the orders, but no less than must go or more than there is room for. */
  private static double targetL(Outlook outlook, List<Candidate> candidates) {
    double ordered =
        candidates.stream()
            .filter(candidate -> !candidate.customer().isTracked())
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

  private static Targets targets(Job job, double targetL, double costPerLitre) {
    Region region = job.region();
    Balance balance = job.settings().choice(Setting.BALANCE, Balance.class);
    Capacity capacity = new Capacity(region, job.horizon());
    Rules rules = job.settings().rules();
    double shiftCost = rules.costPerVehicleDay() + rules.costPerMinute() * rules.loadMinutes();
    Targets targets = Targets.NONE;
    if (balance != Balance.OFF || job.settings().number(Setting.FLATTEN) > 0) {
      targets =
          targets.withBands(
              balance.bands(capacity, targetL, costPerLitre, shiftCost),
              (truck, day) ->
                  balance.band(
                      capacity, day, region.depots().indexOf(region.depot(truck.depot()))));
    }
    int count = job.settings().whole(Setting.AREAS);
    if (count == 0) {
      return targets;
    }
    List<Customer> served =
        region.customers().stream()
            .filter(customer -> !job.reach().vehicles(customer).isEmpty())
            .toList();
    Areas areas = new Areas(served.stream().map(Customer::position).toList(), count);
    // Enough to send a truck out to the farthest customer for this alone.
    double price =
        2 * (shiftCost + served.stream().mapToDouble(job.reach()::roundTripCost).max().orElse(0));
    return targets.withAreas((customer, day) -> day * count + areas.of(customer.position()), price);
  }
}
