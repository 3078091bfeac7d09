package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.Customer;
import org.ullage.region.Vehicle;

/**
 * The remedies for a customer who is out of gas: the trucks that can be there soonest with what
 * they hold, and the cheapest.
 */
final class RunOut {
  private static final int TRUCKS = 3;

  /** Of each truck's places, so many of the soonest are tried. */
  private static final int PLACES = 4;

  /** A truck with less than this share of the fill limit loads first. */
  private static final double LEAST_SHARE = 0.25;

  private final PlanEditor editor;
  private final Incident.OutOfGas call;
  private final Customer customer;

  RunOut(PlanEditor editor, Incident.OutOfGas call) {
    this.editor = editor;
    this.call = call;
    customer = editor.region().customer(call.customer());
  }

  /** Those of the first day on which a truck can come. */
  List<Remedy> remedies() {
    for (LocalDate date : editor.days().dates()) {
      Repair start = start();
      List<Placing> all = placings(start, date, trucks(date), Double.POSITIVE_INFINITY);
      List<Remedy> remedies = new ArrayList<>();
      all.stream()
          .map(placing -> placing.shift().vehicle())
          .distinct()
          .map(truck -> soonest(date, editor.region().vehicle(truck)))
          .flatMap(Optional::stream)
          .limit(TRUCKS)
          .sorted(Comparator.comparing(remedy -> Objects.requireNonNull(remedy.visit()).time()))
          .forEach(remedies::add);
      all.stream()
          .filter(new NewHome(start, customer, List.of())::isSound)
          .min(Placing.BEST)
          .ifPresent(
              placing -> {
                start.editable.put(placing);
                Remedy cheapest = finish(start, date, Remedy.Aim.CHEAPEST);
                if (remedies.stream().allMatch(other -> other.cost() > cheapest.cost() + 1)) {
                  remedies.add(cheapest);
                }
              });
      if (!remedies.isEmpty()) {
        return remedies;
      }
    }
    return List.of();
  }

  private List<Vehicle> trucks(LocalDate date) {
    return editor.context.reach().vehiclesOn(customer, date).toList();
  }

  /** With the stops that this one replaces taken out. */
  private Repair start() {
    LocalDate today = editor.happened.now().toLocalDate();
    Repair repair =
        new Repair(
            editor,
            editor.context,
            editor.happened.hasOutcome(today, customer.id()) ? customer.id() : null);
    for (Shift shift : List.copyOf(repair.editable.shifts)) {
      repair
          .editable
          .latest(shift)
          .ifPresent(
              now ->
                  repair.remove(
                      now,
                      stop ->
                          stop.customer().equals(customer.id())
                              && (now.dateOf(stop).equals(today)
                                  || stop.reason() == Reason.EMERGENCY
                                  || (call.order() != null && call.order().equals(stop.order())))));
    }
    return repair;
  }

  /** The soonest first. */
  private List<Placing> placings(
      Repair repair, LocalDate date, List<Vehicle> trucks, double mostL) {
    return new Placings(
            repair.editable,
            customer,
            date,
            trucks,
            truck ->
                List.of(
                    Stop.topUp(customer, 0, Math.min(mostL, truck.capacityL()), Reason.EMERGENCY)
                        .forOrder(call.order())))
        .all().stream()
            .sorted(
                Comparator.comparing((Placing placing) -> placing.stop().start())
                    .thenComparing(Placing.BEST))
            .toList();
  }

  private Optional<Remedy> soonest(LocalDate date, Vehicle truck) {
    Repair repair = start();
    if (!date.equals(repair.today)) {
      List.copyOf(repair.editable.shifts)
          .forEach(
              shift ->
                  repair.remove(
                      shift,
                      stop ->
                          stop.customer().equals(customer.id())
                              && shift.dateOf(stop).equals(date)));
    }
    for (Placing whole :
        placings(repair, date, List.of(truck), Double.POSITIVE_INFINITY).stream()
            .limit(PLACES)
            .toList()) {
      double heldL = heldL(repair, whole);
      Optional<Placing> placing =
          heldL >= whole.stop().litres()
              ? Optional.of(whole)
              : placings(repair, date, List.of(truck), heldL).stream()
                  .filter(
                      part ->
                          heldL >= LEAST_SHARE * customer.tank().fillLimitL()
                              && part.stop().start().equals(whole.stop().start()))
                  .findFirst();
      if (placing.isPresent() && repair.force(placing.get(), stop -> true)) {
        return Optional.of(finish(repair, date, Remedy.Aim.SOONEST));
      }
    }
    return Optional.empty();
  }

  /** What the truck has when it gets there. */
  private static double heldL(Repair repair, Placing placing) {
    Trip trip =
        placing
            .shift()
            .trips()
            .get(ShiftProgress.tripOfLast(placing.shift(), placing.stop()::equals));
    return repair.progress(placing.shift()).gasL(trip)
        - trip.stops().stream()
            .takeWhile(stop -> !stop.equals(placing.stop()))
            .mapToDouble(Stop::litres)
            .sum();
  }

  private Remedy finish(Repair repair, LocalDate date, Remedy.Aim aim) {
    if (customer.isTracked()) {
      new Refills(repair.context, repair.editable, customer).after(date);
    }
    repair.rehome(Remedy.Aim.CHEAPEST);
    return repair.remedy(aim, customer.id());
  }
}
