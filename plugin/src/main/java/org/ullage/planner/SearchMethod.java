package org.ullage.planner;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.roads.Atlas;
import org.ullage.routing.Tune;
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
  private static final double WORTHWHILE = Tune.of("worth", 0.2);

  /**
   * An order that could wait is worth a little less than a trip of its own, had it no neighbours.
   */
  private static final double ORDER_WORTH = 0.15;

  private SearchMethod() {}

  static Draft plan(Job job) {
    Settings settings = job.settings();
    List<Candidate> candidates =
        job.candidates(new Appetite(WORTHWHILE, settings.number(Setting.MIN_DROP_L), true));
    Atlas atlas = job.atlas(candidates);
    job.progress().at("Planning the year", 0.1);
    Outlook outlook =
        new Outlook(
            job.region(),
            job.horizon(),
            settings.rules(),
            job.reach(),
            candidates,
            atlas,
            settings.number(Setting.FLATTEN));
    List<Offer> offers =
        candidates.stream().map(candidate -> offer(job, outlook, candidate)).toList();
    double targetL = targetL(outlook, candidates);
    List<Shift> shifts =
        new Router(job, atlas).route(offers, targets(job, targetL, outlook.costPerLitre()));
    return new Draft(
        shifts,
        List.of(),
        List.of(
            String.format(
                Locale.ROOT, "The plan of the year asks for %.0f l in these days.", targetL)));
  }

  private static Offer offer(Job job, Outlook outlook, Candidate candidate) {
    if (!candidate.customer().isManaged()) {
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
            .filter(candidate -> !candidate.customer().isManaged())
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
    Targets targets = Targets.NONE;
    if (balance != Balance.OFF || job.settings().number(Setting.FLATTEN) > 0) {
      targets =
          targets.withBands(
              balance.bands(capacity, targetL, costPerLitre),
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
    Rules rules = job.settings().rules();
    double price =
        2
            * (rules.costPerVehicleDay()
                + rules.costPerMinute() * rules.loadMinutes()
                + served.stream().mapToDouble(job.reach()::roundTripCost).max().orElse(0));
    return targets.withAreas((customer, day) -> day * count + areas.of(customer.position()), price);
  }
}
