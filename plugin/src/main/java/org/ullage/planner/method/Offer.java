package org.ullage.planner.method;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Schedule;

/**
 * What a method lets the router do with a candidate. The router adds the last resorts, and the
 * price of any harm and of any change.
 *
 * @param schedules some of the candidate's best schedules
 * @param price what taking each of them costs beyond the driving
 * @param waitingPrice the same for no delivery
 * @param cuts null where a part fill is only for when the trucks are full
 */
record Offer(
    Candidate candidate,
    List<Schedule> schedules,
    ToDoubleFunction<Schedule> price,
    double waitingPrice,
    @Nullable CutPrices cuts) {
  /** What it costs to leave a tank below its fill limit: once, and for each litre. */
  record CutPrices(double once, double perLitre) {}

  Offer(
      Candidate candidate,
      List<Schedule> schedules,
      ToDoubleFunction<Schedule> price,
      double waitingPrice) {
    this(candidate, schedules, price, waitingPrice, null);
  }

  /** The same with each litre worth so much more. */
  Offer withBonus(double perLitre) {
    return new Offer(
        candidate,
        schedules,
        schedule -> price.applyAsDouble(schedule) - perLitre * schedule.litres(),
        waitingPrice,
        cuts == null ? null : new CutPrices(cuts.once, cuts.perLitre + perLitre));
  }

  Offer harmedByWaiting(double harm) {
    return new Offer(candidate.harmedByWaiting(harm), schedules, price, waitingPrice, cuts);
  }
}
