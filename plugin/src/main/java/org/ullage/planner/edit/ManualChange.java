package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Site;
import org.ullage.region.Vehicle;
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
    editable = new EditableShifts(context, plan.shifts(), locks, rerouting, happened, false);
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
    if (shift != null && from != null && change.kind() == Change.Kind.LOCK) {
      locks.add(new Lock(from, customer.id(), shift.vehicle(), null));
    } else if (change.kind() != Change.Kind.UNLOCK) {
      move(shift, wasLocked);
    }
  }

  /** The tanks of a site move together. */
  private void move(@Nullable Shift source, boolean wasLocked) {
    Site site = context.region().site(customer);
    LocalDate from = change.from();
    List<Stop> old =
        source == null || from == null
            ? List.of()
            : site.isShared()
                ? source.stopsOn(from).stream()
                    .filter(stop -> site.has(stop.customer()) && !editable.isSettled(source, stop))
                    .toList()
                : source.stopsOn(from).stream().filter(this::isOwn).limit(1).toList();
    if (source != null) {
      editable.change(source, stop -> old.contains(stop) ? null : stop);
      locks.removeIf(lock -> lock.date().equals(from) && site.has(lock.customer()));
    }
    LocalDate to = change.to();
    if (change.kind() == Change.Kind.PLACE) {
      if (to == null || !context.horizon().dates().contains(to)) {
        throw refusal(
            "needs a day from " + context.horizon().start() + " to " + context.horizon().last());
      }
      EditableShifts.Placing target =
          editable
              .cheapest(
                  customer,
                  to,
                  trucks(to),
                  new HandStop(context, editable, happened, customer, old, to)::linesFor)
              .orElseThrow(() -> refusal("has no truck and driver to go to on " + to));
      editable.put(target);
      if (wasLocked) {
        locks.add(new Lock(to, customer.id(), target.shift().vehicle(), null));
      }
    }
    site.tanks().stream()
        .filter(Customer::isTracked)
        .forEach(tank -> new Refills(context, editable, tank).correct(context.horizon().start()));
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
        .filter(shift -> shift.stopsOn(date).stream().anyMatch(this::isOwn))
        .findFirst();
  }

  private boolean isOwn(Stop stop) {
    return stop.customer().equals(customer.id());
  }

  private BadInputException refusal(String what) {
    return HandStop.refusal(customer, what);
  }
}
