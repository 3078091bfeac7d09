package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Lock;
import org.ullage.plan.Shift;
import org.ullage.plan.Skip;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Site;
import org.ullage.region.Vehicle;

/** Carries out one {@link Change} on a plan's shifts and locks, whatever rules it breaks. */
final class ManualChange {
  /** With no truck named, only those of so many of the nearest depots are tried. */
  private static final int DEPOTS = 3;

  private final EditableShifts editable;
  private final List<Lock> locks;
  private final PlanContext context;
  private final Change change;
  private final Customer customer;

  private ManualChange(PlanContext context, EditableShifts editable, Change change) {
    this.context = context;
    this.editable = editable;
    this.change = change;
    customer = context.region().customer(change.customer());
    locks = editable.locks;
  }

  static void apply(PlanContext context, EditableShifts editable, List<Skip> skips, Change change) {
    ManualChange own = new ManualChange(context, editable, change);
    Site site = context.region().site(own.customer);
    if (Set.of(Change.Kind.SKIP, Change.Kind.UNSKIP, Change.Kind.PLACE).contains(change.kind())) {
      skips.removeIf(skip -> site.has(skip.customer()));
    }
    if (change.kind() == Change.Kind.SKIP) {
      site.tanks().forEach(tank -> skips.add(new Skip(tank.id(), context.horizon().last())));
      own.takeOutAll(site);
    } else if (change.kind() != Change.Kind.UNSKIP) {
      own.changeStop();
    }
  }

  private void takeOutAll(Site site) {
    locks.removeIf(lock -> site.has(lock.customer()));
    for (Shift shift : List.copyOf(editable.shifts)) {
      editable
          .latest(shift)
          .ifPresent(
              now ->
                  editable.change(
                      now,
                      stop ->
                          site.has(stop.customer()) && !editable.isSettled(now, stop)
                              ? null
                              : stop));
    }
  }

  private void changeStop() {
    LocalDate from = change.from();
    if (from != null
        && (from.isBefore(context.horizon().start())
            || editable.happened.hasOutcome(from, customer.id()))) {
      throw refusal(
          "has had its stop on " + from + ", which cannot be changed now. Give it a new one");
    }
    Shift shift =
        from == null ? null : shiftOn(from).orElseThrow(() -> refusal("has no stop on " + from));
    if (shift == null && change.kind() != Change.Kind.PLACE) {
      throw refusal("needs the day of its stop");
    }
    List<Lock> own =
        locks.stream()
            .filter(lock -> lock.customer().equals(customer.id()) && lock.date().equals(from))
            .toList();
    locks.removeAll(own);
    if (shift != null
        && from != null
        && Set.of(Change.Kind.LOCK, Change.Kind.LOCK_DAY).contains(change.kind())) {
      locks.add(
          new Lock(
              from,
              customer.id(),
              change.kind() == Change.Kind.LOCK ? shift.vehicle() : null,
              null));
    } else if (change.kind() != Change.Kind.UNLOCK) {
      move(shift, own);
    }
  }

  /** The tanks of a site move together. */
  private void move(@Nullable Shift source, List<Lock> had) {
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
      Placing target =
          new Placings(
                  editable,
                  customer,
                  to,
                  trucks(to),
                  new HandStop(context, editable, customer, old, to)::linesFor)
              .all().stream()
                  .filter(this::isWhereAsked)
                  .min(Placing.BEST)
                  .orElseThrow(
                      () ->
                          refusal(
                              change.beside() == null
                                  ? "has no truck and driver to go to on " + to
                                  : "cannot go there, since that place is past or is in a locked trip"));
      editable.put(target);
      had.forEach(
          lock ->
              locks.add(
                  new Lock(
                      to,
                      customer.id(),
                      lock.vehicle() == null ? null : target.shift().vehicle(),
                      null)));
    }
    site.tanks().stream()
        .filter(Customer::isTracked)
        .forEach(tank -> new Refills(context, editable, tank).correct(context.horizon().start()));
  }

  private boolean isWhereAsked(Placing placing) {
    Change.Beside beside = change.beside();
    if (beside == null) {
      return true;
    }
    for (Trip trip : placing.shift().trips()) {
      List<List<Stop>> visits = TripOrder.visits(context.region(), trip.stops());
      for (int n = 1; n < visits.size(); n++) {
        if (visits.get(beside.after() ? n : n - 1).contains(placing.stop())
            && visits.get(beside.after() ? n - 1 : n).stream()
                .anyMatch(stop -> stop.customer().equals(beside.customer()))) {
          return true;
        }
      }
    }
    return false;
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
