package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Promises;

/** Says how a plan differs from the earlier one that it keeps, and why. */
public final class PlanChanges {
  private static final int MOST_LINES = 30;

  private final PlanContext context;
  private final Region region;
  private final Units units;
  private final List<Dated> before;
  private final List<Dated> now;
  private final List<Dated> unpromised;

  private record Dated(LocalDate date, String vehicle, Stop stop) {
    boolean isFor(Dated other) {
      return stop.customer().equals(other.stop.customer())
          && (stop.levelL() != null || Objects.equals(stop.order(), other.stop.order()));
    }

    List<Object> key() {
      return List.of(
          date,
          vehicle,
          stop.customer(),
          stop.levelL() == null ? Objects.toString(stop.order(), "") : "");
    }
  }

  private PlanChanges(PlanContext context, Plan plan) {
    this.context = context;
    region = context.region();
    units = Units.of(plan.settings());
    before = stops(context.promises().shifts());
    now = stops(plan.shifts());
    unpromised = without(now, before);
  }

  /** A summary, and then a line for each change, the earliest first. */
  public static List<String> notes(PlanContext context, Plan plan) {
    return context.promises().daysCovered() == 0
        ? List.of()
        : new PlanChanges(context, plan).notes();
  }

  private List<String> notes() {
    List<Dated> gone = without(before, now);
    List<Dated> added = new ArrayList<>(unpromised);
    List<String> lines = new ArrayList<>();
    for (Dated old : gone) {
      Optional<Dated> moved =
          added.stream()
              .filter(old::isFor)
              .min(
                  Comparator.comparing(
                      each -> Math.abs(each.date.toEpochDay() - old.date.toEpochDay())));
      moved.ifPresent(added::remove);
      lines.add(
          "%s on %s by %s %s: %s."
              .formatted(
                  old.stop.customer(),
                  old.date,
                  old.vehicle,
                  moved.map(to -> "moves to " + to.date + " by " + to.vehicle).orElse("is dropped"),
                  forced(old).orElseGet(() -> whyByOthers(old))));
    }
    added.removeIf(each -> !context.promises().covers(context.horizon().day(each.date)));
    added.forEach(
        each ->
            lines.add(
                "%s on %s by %s is new: %s."
                    .formatted(each.stop.customer(), each.date, each.vehicle, whyNew(each.stop))));
    List<String> notes = new ArrayList<>();
    notes.add(
        "Of the earlier plan's %d stops in these days, %d keep their day and truck. New stops in those days: %d."
            .formatted(before.size(), before.size() - gone.size(), added.size()));
    notes.addAll(lines.subList(0, Math.min(MOST_LINES, lines.size())));
    if (lines.size() > MOST_LINES) {
      notes.add("Changes that are not listed: " + (lines.size() - MOST_LINES) + ".");
    }
    return notes;
  }

  /** What rules the stop out as it was promised, if anything does. */
  private Optional<String> forced(Dated old) {
    if (!region.hasCustomer(old.stop.customer())) {
      return Optional.of("it is no longer a customer");
    }
    Customer customer = region.customer(old.stop.customer());
    if (customer.hold().covers(old.date)) {
      return Optional.of(Cause.Hold.of(customer).text(units));
    }
    if (!region.hasVehicle(old.vehicle) || !region.works(region.vehicle(old.vehicle), old.date)) {
      return Optional.of("that truck does not work then");
    }
    if (context
        .reach()
        .vehiclesOn(customer, old.date)
        .noneMatch(truck -> truck.id().equals(old.vehicle))) {
      return Optional.of("that truck can no longer serve it then");
    }
    if (region.site(customer).tanks().stream()
        .anyMatch(tank -> !context.locks().of(tank).isEmpty())) {
      return Optional.of("it is locked");
    }
    return customer.isTracked() ? whyByLevel(customer, old) : whyByOrder(old);
  }

  private Optional<String> whyByLevel(Customer tank, Dated old) {
    if (before.stream().anyMatch(other -> other.isFor(old) && other.date.isBefore(old.date))) {
      return Optional.of("it follows from the tank's earlier stop");
    }
    Forecast forecast = Forecast.of(region);
    double level = forecast.levelL(tank, old.date);
    double doubt = tank.caution().marginL(forecast.levelL(tank, context.horizon().start()) - level);
    if (old.date.isAfter(context.horizon().start()) && level - doubt < tank.tank().safetyStockL()) {
      return Optional.of("the tank would not last until then");
    }
    double roomL = Math.max(0, tank.tank().fillLimitL() - level);
    return roomL < Promises.LEAST_SHARE * old.stop.litres()
        ? Optional.of("the tank would take only " + units.volumeText(Math.rint(roomL)))
        : whyByOrder(old);
  }

  private Optional<String> whyByOrder(Dated old) {
    Optional<Order> order =
        Candidates.openOrders(region, context.horizon()).stream()
            .filter(
                each ->
                    each.customer().equals(old.stop.customer())
                        && (old.stop.order() == null || each.id().equals(old.stop.order())))
            .min(Comparator.comparing(Order::latest));
    if (order.isEmpty()) {
      return Optional.ofNullable(old.stop.order()).map(id -> "order " + id + " is no longer open");
    }
    return order
        .filter(each -> old.date.isBefore(each.firstDate()) || old.date.isAfter(each.latest()))
        .map(each -> "order " + each.id() + " is for other days");
  }

  private String whyByOthers(Dated old) {
    return unpromised.stream()
        .filter(
            each ->
                each.date.equals(old.date)
                    && each.vehicle.equals(old.vehicle)
                    && !each.stop.reason().canWait()
                    && !cameForwardByChoice(each))
        .findFirst()
        .map(each -> "that truck now serves " + each.stop.customer() + ", which cannot wait")
        .orElse("the plan is better so, by more than the change costs");
  }

  /** Whether it was promised for a later day, and could have kept that. */
  private boolean cameForwardByChoice(Dated stop) {
    return before.stream()
        .anyMatch(old -> old.isFor(stop) && !old.date.isBefore(stop.date) && forced(old).isEmpty());
  }

  private static String whyNew(Stop stop) {
    return stop.order() != null
        ? "it is for order " + stop.order()
        : stop.reason().canWait() ? "it is worth filling on the way" : "the tank cannot wait";
  }

  private static List<Dated> without(List<Dated> stops, List<Dated> others) {
    Set<List<Object>> keys = others.stream().map(Dated::key).collect(Collectors.toSet());
    return stops.stream().filter(each -> !keys.contains(each.key())).toList();
  }

  private static List<Dated> stops(List<Shift> shifts) {
    return shifts.stream()
        .flatMap(
            shift ->
                shift.stops().stream()
                    .map(stop -> new Dated(shift.dateOf(stop), shift.vehicle(), stop)))
        .toList();
  }
}
