package org.ullage.planner.method;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.ullage.clusters.WeekdayZones;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Rules;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Customer;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;
import org.ullage.schedule.Schedule;
import org.ullage.schedule.TankDrop;

/**
 * What a competent dispatcher does: each zone has its weekday, a tank is filled on the last such
 * day before it is due, and the truck tops up the half-empty tanks that it passes.
 */
public final class ZonesMethod {
  /** A tank is topped up once it has room for this share of its fill limit. */
  private static final double TOP_UP = 0.5;

  /** A tank with less room than this is not looked at, unless it is due within the plan. */
  private static final double LEAST_ROOM = 0.2;

  /** The longest detour to top up a tank that is about to be due, in km at a km a minute. */
  private static final double DETOUR_KM = 8;

  private final PlanContext context;
  private final WeekdayZones zones;
  private final Forecast forecast;

  private ZonesMethod(PlanContext context) {
    this.context = context;
    zones = new WeekdayZones(context.region());
    forecast = Forecast.of(context.region());
  }

  public static Draft plan(PlanContext context) {
    ZonesMethod method = new ZonesMethod(context);
    List<Offer> offers =
        context
            .heldCandidates(
                new CandidateScope(
                    LEAST_ROOM, Setting.MIN_DROP_L.numberIn(context.settings()), false))
            .stream()
            .flatMap(candidate -> method.offer(candidate).stream())
            .toList();
    return new Draft(
        new Router(context, context.driveTable(offers.stream().map(Offer::candidate).toList()))
            .route(offers),
        List.of(),
        List.of());
  }

  private Optional<Offer> offer(Candidate candidate) {
    DayOfWeek weekday = zones.of(candidate.customer());
    ToLongFunction<Schedule> offDays =
        schedule ->
            schedule.drops().stream()
                .filter(drop -> context.horizon().date(drop.day()).getDayOfWeek() != weekday)
                .count();
    double lastResort = context.lastResortPrice(candidate);
    int visits = candidate.latest().drops().size();
    List<Schedule> fewest =
        candidate.schedules().stream()
            .filter(schedule -> schedule.drops().size() == visits)
            .toList();
    if (candidate.mustGo()) {
      return Optional.of(
          new Offer(candidate, fewest, schedule -> lastResort * offDays.applyAsLong(schedule), 0));
    }
    Optional<Schedule> onItsDay =
        fewest.stream()
            .filter(schedule -> offDays.applyAsLong(schedule) == 0)
            .max(Comparator.comparingInt(Schedule::lateness));
    if (onItsDay.isEmpty()) {
      return Optional.empty();
    }
    Schedule schedule = onItsDay.get();
    if (!lastsUntil(
        candidate, schedule, context.horizon().last().with(TemporalAdjusters.next(weekday)))) {
      return Optional.of(new Offer(candidate, List.of(schedule), any -> 0, lastResort));
    }
    double share =
        schedule.drops().get(0).hasOrder() ? 1 : candidate.percent(schedule.litres()) / 100;
    return share < TOP_UP
        ? Optional.empty()
        : Optional.of(
            new Offer(candidate, List.of(schedule), any -> 0, worth(candidate, schedule, share)));
  }

  /** The stop itself, and a detour that is the longer the emptier the tank is. */
  private double worth(Candidate candidate, Schedule schedule, double share) {
    Rules rules = context.settings().rules();
    return rules.costPerMinute() * rules.minutesToUnload(candidate.customer(), schedule.litres())
        + (rules.costPerKm() + rules.costPerMinute())
            * DETOUR_KM
            * share
            * share
            / (TOP_UP * TOP_UP)
            / 2;
  }

  /**
   * Whether its tanks, orders and calendars can all wait for the morning of the zone's next day.
   */
  private boolean lastsUntil(Candidate candidate, Schedule schedule, LocalDate next) {
    return schedule.drops().get(0).lines().stream()
            .map(TankDrop::order)
            .filter(Objects::nonNull)
            .noneMatch(order -> order.latest().isBefore(next))
        && candidate.tanks().stream().allMatch(tank -> lastsUntil(tank, next));
  }

  private boolean lastsUntil(Customer tank, LocalDate next) {
    double level = forecast.levelL(tank, next);
    double doubt = tank.caution().marginL(forecast.levelL(tank, context.horizon().start()) - level);
    return level - doubt >= tank.tank().safetyStockL()
        && !(tank.calendar().isAgreed()
            && forecast.lastFill(tank).plusDays(tank.calendar().mostDays()).isBefore(next));
  }
}
