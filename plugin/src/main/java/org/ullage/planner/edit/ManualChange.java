package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Drive;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Order;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Rerouting;

/**
 * Carries out one {@link Change} on a copy of a plan's shifts and locks, whatever rules it breaks.
 */
final class ManualChange {
  /** With no truck named, only those of so many of the nearest depots are tried. */
  private static final int DEPOTS = 3;

  final EditableShifts editable;
  final List<Lock> locks;

  private final PlanContext context;
  private final Happened happened;
  private final Change change;
  private final Customer customer;

  ManualChange(
      PlanContext context, Plan plan, Rerouting rerouting, Happened happened, Change change) {
    this.context = context;
    this.happened = happened;
    this.change = change;
    customer = context.region().customer(change.customer());
    locks = new ArrayList<>(plan.locks());
    editable =
        new EditableShifts(
            context.region(), plan.rules(), plan.shifts(), locks, rerouting, happened, false);
    LocalDate from = change.from();
    if (from != null
        && (from.isBefore(context.horizon().start())
            || happened.hasOutcome().test(from, customer.id()))) {
      throw refusal(
          "has had its stop on " + from + ", which cannot be changed now. Give it a new one");
    }
    Shift shift =
        from == null ? null : shiftOn(from).orElseThrow(() -> refusal("has no stop on " + from));
    if (shift == null && change.kind() != Change.Kind.PLACE) {
      throw refusal("needs the day of its stop");
    }
    boolean wasLocked =
        locks.removeIf(lock -> lock.customer().equals(customer.id()) && lock.date().equals(from));
    if (shift != null && change.kind() == Change.Kind.LOCK) {
      locks.add(new Lock(shift.date(), customer.id(), shift.vehicle(), null));
    } else if (change.kind() != Change.Kind.UNLOCK) {
      move(shift, wasLocked);
    }
  }

  private void move(@Nullable Shift source, boolean wasLocked) {
    Stop old =
        source == null
            ? null
            : source.stops().stream().filter(this::isOwn).findFirst().orElseThrow();
    if (source != null) {
      editable.change(source, stop -> stop.equals(old) ? null : stop);
    }
    LocalDate to = change.to();
    if (change.kind() == Change.Kind.PLACE) {
      if (to == null || !context.horizon().dates().contains(to)) {
        throw refusal(
            "needs a day from " + context.horizon().start() + " to " + context.horizon().last());
      }
      Shift target =
          editable
              .cheapest(customer, to, trucks(to), stopFor(old, to))
              .orElseThrow(() -> refusal("has no truck to go to"))
              .shift();
      editable.put(target);
      if (wasLocked) {
        locks.add(new Lock(to, customer.id(), target.vehicle(), null));
      }
    }
    if (customer.isTracked()) {
      new Refills(context, editable, customer).correct(context.horizon().start());
    }
  }

  private Function<Vehicle, Stop> stopFor(@Nullable Stop old, LocalDate to) {
    if (customer.isTracked() && shiftOn(to).isPresent()) {
      throw refusal("has a stop on " + to + " already");
    }
    if (old != null && (old.order() != null || !customer.isTracked())) {
      return truck -> old.at(ShiftTimer.UNTIMED, old.drive());
    }
    if (!customer.isTracked()) {
      Order order =
          unplannedOrder()
              .orElseThrow(
                  () -> refusal("has no known level, and no order that is still to be planned"));
      return truck ->
          new Stop(
              customer.id(),
              order.id(),
              ShiftTimer.UNTIMED,
              order.litres(),
              false,
              null,
              Reason.ORDER,
              new Drive(0, 0));
    }
    double level = new Refills(context, editable, customer).levelL(to);
    if (level > customer.tank().fillLimitL() - 1) {
      throw refusal("is full on " + to);
    }
    Optional<Order> ordered =
        unplannedOrder()
            .filter(
                order ->
                    old == null
                        && !to.isBefore(order.firstDate())
                        && level + order.litres() <= customer.tank().fillLimitL());
    if (ordered.isPresent()) {
      Stop drop = Stop.topUp(customer, level, ordered.get().litres(), Reason.ORDER);
      return truck ->
          new Stop(
              customer.id(),
              ordered.get().id(),
              drop.start(),
              ordered.get().litres(),
              drop.partial(),
              drop.levelL(),
              Reason.ORDER,
              drop.drive());
    }
    return truck ->
        Stop.topUp(
            customer,
            level,
            truck.capacityL(),
            old != null && old.reason() == Reason.MUST_GO ? Reason.MUST_GO : Reason.MAY_GO);
  }

  /** The most pressing one. A stop that has been made, and left it open, does not count. */
  private Optional<Order> unplannedOrder() {
    Set<String> planned =
        happened.toCome(editable.shifts).stream()
            .flatMap(shift -> shift.stops().stream())
            .map(Stop::order)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return Candidates.openOrders(context.region(), context.horizon()).stream()
        .filter(each -> each.customer().equals(customer.id()) && !planned.contains(each.id()))
        .min(Comparator.comparing(Order::latest));
  }

  /** Where no truck may come, the nearest are tried all the same, to show which rule says so. */
  private List<Vehicle> trucks(LocalDate date) {
    if (!customer.isPlaced()) {
      throw refusal("has no position yet. Place it first");
    }
    String named = change.vehicle();
    if (named != null) {
      return List.of(context.region().vehicle(named));
    }
    List<Vehicle> able = context.reach().vehiclesOn(customer, date).toList();
    List<Vehicle> tried = able.isEmpty() ? context.region().vehicles() : able;
    Set<String> near =
        tried.stream()
            .map(truck -> context.region().depot(truck.depot()))
            .distinct()
            .sorted(
                Comparator.comparingDouble(
                    depot -> depot.position().straightKmTo(customer.position())))
            .limit(DEPOTS)
            .map(Depot::id)
            .collect(Collectors.toSet());
    return tried.stream().filter(truck -> near.contains(truck.depot())).toList();
  }

  private Optional<Shift> shiftOn(LocalDate date) {
    return editable.shifts.stream()
        .filter(shift -> shift.date().equals(date) && shift.stops().stream().anyMatch(this::isOwn))
        .findFirst();
  }

  private boolean isOwn(Stop stop) {
    return stop.customer().equals(customer.id());
  }

  private BadInputException refusal(String what) {
    return new BadInputException("Customer " + customer.id() + " " + what + ".");
  }
}
