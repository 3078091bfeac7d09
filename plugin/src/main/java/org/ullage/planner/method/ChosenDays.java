package org.ullage.planner.method;

import java.util.List;
import org.ullage.clusters.ClusterWeek;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.roads.DriveTable;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;
import org.ullage.schedule.Emptiest;

/** The first and last steps of the methods that fix the days by integer programs, then route. */
final class ChosenDays {
  private ChosenDays() {}

  /** What must go, and the may-go tanks by {@code alpha} or by their number. */
  static List<Candidate> select(PlanContext context) {
    Settings settings = context.settings();
    int count = Setting.MAY_GO_COUNT.wholeIn(settings);
    double alpha = count > 0 ? 0 : Setting.ALPHA.numberIn(settings);
    List<Candidate> candidates =
        context.heldCandidates(
            new CandidateScope(alpha, Setting.MIN_DROP_L.numberIn(settings), false));
    return count > 0 ? Emptiest.keep(candidates, count) : candidates;
  }

  static Draft route(PlanContext context, DriveTable driveTable, ClusterWeek week, String note) {
    List<Offer> offers = week.choices().stream().map(chosen -> offer(context, chosen)).toList();
    return new Draft(new Router(context, driveTable).route(offers), week.clusters(), List.of(note));
  }

  /** The chosen days stand unless the trucks are full; then a may-go tank gives way first. */
  private static Offer offer(PlanContext context, ClusterWeek.Chosen chosen) {
    Candidate candidate = chosen.candidate();
    double price = context.lastResortPrice(candidate);
    return candidate.mustGo()
        ? new Offer(
            candidate,
            candidate.schedules(),
            schedule -> schedule.equals(chosen.schedule()) ? 0 : 2 * price,
            0)
        : new Offer(candidate, List.of(chosen.schedule()), schedule -> 0, price);
  }
}
