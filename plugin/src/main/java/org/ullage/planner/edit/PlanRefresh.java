package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.Place;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Rerouting;

/**
 * Fits a plan's shifts to a region that has changed. Stops whose customer is held or has no
 * position, or whose customer, order or truck is gone, are left out, drives are measured again, and
 * each drop follows from its tank's level as now known.
 */
final class PlanRefresh {

  private final PlanContext context;
  private final Plan plan;
  private final Rerouting rerouting;
  private final Happened happened;
  private final Set<String> customers;
  private final Map<String, Order> orders;

  PlanRefresh(PlanContext context, Plan plan, Rerouting rerouting, Happened happened) {
    this.happened = happened;
    this.context = context;
    this.plan = plan;
    this.rerouting = rerouting;
    customers =
        context.region().customers().stream()
            .filter(Customer::isPlaced)
            .map(Customer::id)
            .collect(Collectors.toSet());
    orders =
        Candidates.openOrders(context.region(), context.horizon()).stream()
            .collect(Collectors.toMap(Order::id, order -> order));
  }

  List<Shift> shifts() {
    List<Shift> shifts = new ArrayList<>();
    for (Shift shift : plan.shifts()) {
      if (context.region().vehicles().stream()
              .anyMatch(
                  truck ->
                      truck.id().equals(shift.vehicle()) && truck.depot().equals(shift.depot()))
          && shift.depots().allMatch(context.region()::hasDepot)) {
        measured(shift).ifPresent(shifts::add);
      }
    }
    EditableShifts editable =
        new EditableShifts(context, shifts, plan.locks(), rerouting, happened);
    shifts.stream()
        .flatMap(shift -> shift.stops().stream())
        .map(stop -> context.region().customer(stop.customer()))
        .filter(Customer::isTracked)
        .distinct()
        .forEach(
            tank ->
                new Refills(context, editable, tank)
                    .correct(context.horizon().start(), Refills.DRIFT * tank.tank().fillLimitL()));
    return editable.shifts;
  }

  private Optional<Shift> measured(Shift shift) {
    List<Trip> trips =
        shift.tripsWith(
            stop ->
                customers.contains(stop.customer()) && happened.isSettled(shift, stop)
                    ? stop
                    : refreshed(stop, shift.dateOf(stop)));
    List<Place> places = new ArrayList<>(shift.depots().map(context.region()::depot).toList());
    trips.forEach(
        trip -> trip.stops().forEach(stop -> places.add(context.region().stopAt(stop.customer()))));
    rerouting.measure(
        List.of(context.region().vehicle(shift.vehicle())), shift.date(), places, places);
    Optional<Shift> anew =
        rerouting.with(shift, trips, plan.shifts(), happened.minutesFixed(shift));
    boolean same =
        trips.equals(shift.trips())
            && anew.filter(other -> Rerouting.drivesAsFar(shift, other)).isPresent()
            && PlanCheck.broken(context.region(), plan.rules(), shift).stream()
                .allMatch(fault -> EditableShifts.isPast(fault, shift, happened));
    return same ? Optional.of(shift) : anew;
  }

  private @Nullable Stop refreshed(Stop stop, LocalDate date) {
    if (!customers.contains(stop.customer())
        || context.region().customer(stop.customer()).hold().covers(date)) {
      return null;
    }
    Customer customer = context.region().customer(stop.customer());
    Order order = orders.get(stop.order());
    if (stop.reason() == Reason.EMERGENCY) {
      return order == null ? stop.forOrder(null) : stop;
    }
    if (stop.order() == null) {
      return customer.isTracked() ? stop : null;
    }
    if (order == null || !order.customer().equals(customer.id())) {
      return customer.isTracked() ? stop.withoutOrder() : null;
    }
    double litres = plan.rules().litresFor(order, customer);
    return customer.isTracked() && stop.covers(order, customer, plan.rules())
        ? stop
        : new Stop(
            stop.customer(),
            order.id(),
            stop.start(),
            litres,
            stop.partial(),
            stop.levelL(),
            stop.reason(),
            stop.drive());
  }
}
