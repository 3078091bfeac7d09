package org.ullage.dispatch;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.forecast.RegionForecast;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Shift;
import org.ullage.plan.Shortfall;
import org.ullage.plan.Stop;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.edit.Skips;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Horizon;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Risks;

/**
 * What the plan in force leaves short, from today's levels. Only a ticket shows that gas was
 * delivered: a stop counts until its day is over, and not after.
 */
final class LiveRisks {
  /** How far back to look for the stop that explains a risk. */
  private static final int DAYS_BACK = 14;

  /**
   * A tank that is this share of its fill limit lower than its stop expects was not planned for.
   */
  private static final double SURPRISE = 0.05;

  private final RegionState state;
  private final Reach reach;
  private final RegionForecast forecast;
  private final Region region;
  private final Horizon horizon;
  private final Map<String, Order> orders = new LinkedHashMap<>();
  private final List<Shift> toCome = new ArrayList<>();

  /** By customer, what became of their last stop that did not, or will not, go as planned. */
  private final Map<String, Cause> lost = new HashMap<>();

  /** By customer. A driver must not make such a stop, even if the tank could wait. */
  private final Map<String, Cause> barred = new LinkedHashMap<>();

  LiveRisks(RegionState state, Reach reach) {
    this.state = state;
    this.reach = reach;
    forecast = state.forecast();
    region = forecast.region();
    LocalDate today = state.today();
    List<PlanInForce.Day> ahead = state.inForce().ahead();
    horizon =
        new Horizon(
            today,
            ahead.isEmpty()
                ? PlanRequest.WEEK
                : 1 + (int) ChronoUnit.DAYS.between(today, ahead.get(ahead.size() - 1).date()));
    Candidates.openOrders(region, horizon).forEach(order -> orders.put(order.id(), order));
    state
        .inForce()
        .between(today.minusDays(DAYS_BACK), today.plusDays(1))
        .forEach(this::noteOutcomes);
    for (PlanInForce.Day day : ahead) {
      StopsToCome stops = state.stopsToCome(day);
      lost.putAll(stops.lost);
      stops.barred.forEach(barred::putIfAbsent);
      stops.shifts.forEach(
          shift ->
              toCome.add(
                  shift.withTrips(
                      shift.tripsWith(
                          stop ->
                              OrderBook.stillServes(shift, stop, orders, region, day.plan().rules())
                                  ? stop
                                  : stop.withoutOrder()))));
    }
  }

  /** The tanks in the region's order, and then the orders. */
  List<AtRisk> find() {
    Map<String, List<AtRisk>> planned =
        state.inForce().current().stream()
            .flatMap(plan -> plan.atRisk().stream())
            .collect(Collectors.groupingBy(AtRisk::customer));
    Map<List<String>, AtRisk> risks = new LinkedHashMap<>();
    for (AtRisk risk :
        new Risks(region, horizon, reach, toCome).find(List.copyOf(orders.values()), order -> 0)) {
      risks.put(
          subject(risk),
          new AtRisk(
              risk.customer(),
              risk.order(),
              risk.shortfall(),
              cause(risk, planned.getOrDefault(risk.customer(), List.of()))));
    }
    lowNow().forEach(risk -> risks.putIfAbsent(subject(risk), risk));
    Set<String> listed = risks.values().stream().map(AtRisk::customer).collect(Collectors.toSet());
    barred.forEach(
        (customer, cause) -> {
          if (!listed.contains(customer)) {
            AtRisk risk = new AtRisk(customer, null, null, cause);
            risks.put(subject(risk), risk);
          }
        });
    return risks.values().stream()
        .sorted(Comparator.comparing(risk -> risk.order() != null))
        .toList();
  }

  private void noteOutcomes(PlanInForce.Day day) {
    for (Stop stop : day.stops()) {
      List<Delivery> tickets = day.outcome(stop.customer());
      double litres = tickets.stream().mapToDouble(Delivery::litres).sum();
      if (tickets.isEmpty()) {
        if (day.date().isBefore(state.today())) {
          lost.put(stop.customer(), new Cause.Unrecorded(day.date()));
        }
      } else if (litres == 0) {
        lost.put(
            stop.customer(),
            new Cause.NotDelivered(day.date(), tickets.get(tickets.size() - 1).reason()));
      } else if (tickets.stream().noneMatch(Delivery::filled) && litres < stop.litres()) {
        lost.put(stop.customer(), new Cause.PartFill(day.date(), litres));
      } else {
        lost.remove(stop.customer());
      }
    }
  }

  /**
   * {@link Risks} blames full trucks for whatever a truck could have saved. Only the search can
   * vouch for that.
   */
  private Cause cause(AtRisk risk, List<AtRisk> planned) {
    Cause found = risk.cause();
    boolean fleet = found instanceof Cause.FleetFull;
    if (!fleet && !(found instanceof Cause.NoDay) && !(found instanceof Cause.NoOrderDay)) {
      return found;
    }
    Cause stop =
        state
            .inForce()
            .current()
            .flatMap(plan -> Skips.cause(plan.skips(), risk.customer()))
            .orElse(lost.get(risk.customer()));
    if (stop != null) {
      return stop;
    }
    return !fleet
        ? found
        : risk.provedIn(planned)
            .or(() -> risk.order() == null ? lowReading(risk.customer()) : Optional.empty())
            .orElse(new Cause.Unplanned());
  }

  /** The tank's newest reading, if that shows it below its safety stock. */
  private Optional<Cause> lowReading(String customer) {
    return forecast
        .lastReading(customer)
        .filter(level -> level.litres() < region.customer(customer).tank().safetyStockL())
        .map(level -> new Cause.LowReading(level.date(), level.litres()));
  }

  /**
   * The tanks that are low now, though no day of the plan would end with them so: those whose stop
   * today was planned for a fuller tank, and those whose low reading the forecast does not believe.
   */
  private List<AtRisk> lowNow() {
    List<AtRisk> risks = new ArrayList<>();
    for (Stop stop :
        toCome.stream().flatMap(shift -> shift.stopsOn(state.today()).stream()).toList()) {
      Double plannedL = stop.levelL();
      Customer customer = region.customer(stop.customer());
      Level level = customer.level();
      if (plannedL != null
          && level != null
          && level.litres() < plannedL - SURPRISE * customer.tank().fillLimitL()) {
        lowReading(customer.id())
            .ifPresent(cause -> risks.add(lowNow(customer, level.litres(), cause)));
      }
    }
    for (Customer customer : region.customers()) {
      forecast
          .passedOver(customer.id())
          .filter(level -> level.litres() < customer.tank().safetyStockL())
          .ifPresent(
              level ->
                  risks.add(
                      lowNow(
                          customer,
                          level.litres(),
                          new Cause.LowReading(level.date(), level.litres()))));
    }
    return risks;
  }

  private AtRisk lowNow(Customer customer, double levelL, Cause cause) {
    return new AtRisk(
        customer.id(),
        null,
        new Shortfall(
            levelL < 1 ? Shortfall.Kind.RUN_OUT : Shortfall.Kind.BELOW_SAFETY, state.today()),
        cause);
  }

  private static List<String> subject(AtRisk risk) {
    return List.of(risk.customer(), Objects.toString(risk.order(), ""));
  }
}
