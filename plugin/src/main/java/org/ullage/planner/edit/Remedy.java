package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Fault;
import org.ullage.plan.Lock;
import org.ullage.plan.Shift;
import org.ullage.region.TimeOfDay;

/**
 * One way of dealing with an {@link Incident}, with all that it would do.
 *
 * @param visit the stop that it finds, if the incident is one customer's
 * @param moves of every customer that gains, loses or changes a stop
 * @param delays of the stops that keep their truck and day
 * @param risks those that remain for the customers of the moves
 * @param broken the rules that its changed shifts break
 * @param released the locks that stand in its way
 * @param again the customer that gets a second stop today, whose first leaves the plan
 * @param shifts those from today on
 */
public record Remedy(
    Aim aim,
    @Nullable Call visit,
    double cost,
    List<Move> moves,
    List<Delay> delays,
    List<AtRisk> risks,
    List<Fault> broken,
    List<Lock> released,
    @Nullable String again,
    List<Shift> shifts,
    List<Lock> locks) {

  /** What it puts first. */
  public enum Aim {
    SOONEST,
    CHEAPEST,
    /** As many stops as can be keep their day. */
    SAME_DAY
  }

  /** A stop, and the truck that makes it. */
  public record Call(
      LocalDate date, String vehicle, TimeOfDay time, double litres, boolean partial) {}

  /** Either is null where there is no stop. */
  public record Move(String customer, @Nullable Call from, @Nullable Call to) {}

  /** A stop that comes later than it would have. */
  public record Delay(String customer, double minutes) {}

  /**
   * The same for two remedies that move the same stops in the same way, whatever the clock has done
   * to their times.
   */
  public List<Object> essence() {
    return List.of(
        moves.stream()
            .map(move -> Arrays.asList(move.customer, place(move.from), place(move.to)))
            .toList(),
        risks.stream().map(risk -> Arrays.asList(risk.customer(), risk.order())).toList(),
        released);
  }

  private static String place(@Nullable Call call) {
    return call == null ? "" : call.date + " " + call.vehicle + (call.partial ? " part" : "");
  }
}
