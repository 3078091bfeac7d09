package org.ullage.planner.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Drive;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.planner.Emergency;
import org.ullage.planner.method.Draft;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.Units;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Rerouting;

/** Puts one {@link Emergency} into a plan's day. */
public final class EmergencyDelivery {
  private final PlanContext context;
  private final Emergency call;
  private final Customer customer;
  private final EditableShifts editable;
  private final List<String> notes = new ArrayList<>();

  private EmergencyDelivery(PlanContext context, Plan plan, Emergency call) {
    this.context = context;
    this.call = call;
    customer = context.region().customer(call.customer());
    Rerouting rerouting = new Rerouting(context.region(), context.roads(), plan.rules());
    rerouting.learn(plan.shifts());
    editable =
        new EditableShifts(
            context,
            plan.shifts(),
            plan.locks(),
            rerouting,
            Happened.NOTHING.at(call.date().atTime(call.now())));
    notes.addAll(plan.notes());
  }

  public static Draft add(PlanContext context, Plan plan, Emergency call) {
    if (!plan.horizon().dates().contains(call.date())) {
      throw new BadInputException(
          "The plan runs from "
              + plan.horizon().start()
              + " to "
              + plan.horizon().last()
              + ", not on "
              + call.date()
              + ". Give one of its days, or plan again.");
    }
    EmergencyDelivery delivery = new EmergencyDelivery(context, plan, call);
    delivery.place();
    double added =
        Totals.of(delivery.editable.shifts, plan.rules()).cost()
            - Totals.of(plan.shifts(), plan.rules()).cost();
    delivery.notes.add(
        String.format(
            Locale.ROOT,
            "The emergency at %s on %s changes the cost by %+.0f.",
            call.customer(),
            call.date(),
            added));
    return new Draft(delivery.editable.shifts, plan.clusters(), delivery.notes);
  }

  private void place() {
    Order order = order();
    List<Vehicle> trucks = trucks();
    for (Shift shift : List.copyOf(editable.shifts)) {

      editable.change(
          shift,
          stop ->
              stop.customer().equals(customer.id())
                      && (shift.dateOf(stop).equals(call.date())
                          || (order != null && order.id().equals(stop.order())))
                  ? free(shift, stop)
                  : stop);
    }
    Function<Vehicle, List<Stop>> stopFor = stopFor(order).andThen(List::of);
    Optional<Placing> placing =
        new Placings(editable, customer, call.date(), trucks, stopFor).best();
    while (placing.isEmpty() || placing.get().faults() > 0) {
      if (placing.isEmpty() || !makeRoom(trucks, placing.get().shift())) {
        throw refusal(
            "no truck has the time or the room, even without its may-go stops. Give the next day");
      }
      placing = new Placings(editable, customer, call.date(), trucks, stopFor).best();
    }
    editable.put(placing.get());
    if (customer.isTracked()) {
      new Refills(context, editable, customer).after(call.date());
    }
  }

  /** A planned stop gives way to the emergency, unless it is under way or locked. */
  private @Nullable Stop free(Shift shift, Stop stop) {
    if (editable.isCommitted(shift, stop) || editable.isLocked(shift, stop)) {
      throw refusal(
          shift.vehicle()
              + " serves it on "
              + shift.dateOf(stop)
              + " at "
              + stop.start().clock()
              + ", in a stop that is locked or under way. Keep that one");
    }
    return null;
  }

  private List<Vehicle> trucks() {
    if (customer.hold().covers(call.date())) {
      throw refusal("it is on hold. Lift the hold first");
    }

    List<Vehicle> trucks = context.reach().vehiclesOn(customer, call.date()).toList();
    if (trucks.isEmpty()) {
      throw refusal(
          context
              .reach()
              .neverServed(customer)
              .map(cause -> cause.text(Units.of(context.settings().asMap())))
              .orElse("it is closed, or no truck that it admits works that day. Give another day"));
    }
    return trucks;
  }

  /**
   * A will-call customer's most urgent order that may be delivered that day, if no litres are
   * given.
   */
  private @Nullable Order order() {
    if (customer.isTracked() || call.litres() != null || call.levelPct() != null) {
      return null;
    }
    return Candidates.openOrders(context.region(), context.horizon()).stream()
        .filter(
            order ->
                order.customer().equals(customer.id()) && !order.firstDate().isAfter(call.date()))
        .min(Comparator.comparing(Order::latest))
        .orElseThrow(
            () -> refusal("its level is not followed, and it has no open order. Give the litres"));
  }

  private Function<Vehicle, Stop> stopFor(@Nullable Order order) {
    Double asked =
        order != null
            ? Double.valueOf(context.settings().rules().litresFor(order, customer))
            : call.litres();
    if (!customer.isTracked() && asked != null) {
      return truck ->
          new Stop(
              customer.id(),
              order == null ? null : order.id(),
              ShiftTimer.UNTIMED,
              asked,
              false,
              null,
              Reason.EMERGENCY,
              new Drive(0, 0));
    }
    Double gauge = call.levelPct();
    double limit = customer.tank().fillLimitL();
    double shown =
        gauge != null
            ? gauge * customer.tank().sizeL() / 100
            : new Refills(context, editable, customer).levelL(call.date());
    double level = asked == null ? shown : Math.max(0, Math.min(shown, limit - asked));
    if (level > limit - 1) {
      throw refusal("the tank is taken to be full. Give its level, or the litres");
    }
    return truck -> Stop.topUp(customer, level, truck.capacityL(), Reason.EMERGENCY);
  }

  /** Takes out the largest may-go stop still to come, from the likeliest truck if it has one. */
  private boolean makeRoom(List<Vehicle> trucks, Shift likeliest) {
    List<Shift> today =
        editable.shifts.stream()
            .filter(
                shift ->
                    shift.date().equals(call.date())
                        && trucks.contains(context.region().vehicle(shift.vehicle())))
            .sorted(Comparator.comparing(shift -> !shift.vehicle().equals(likeliest.vehicle())))
            .toList();
    for (Shift shift : today) {
      Optional<Stop> spare =
          shift.stops().stream()
              .filter(
                  stop ->
                      stop.reason().canWait()
                          && !context
                              .region()
                              .site(context.region().customer(stop.customer()))
                              .isShared()
                          && !editable.isLocked(shift, stop)
                          && !editable.isCommitted(shift, stop))
              .filter(
                  stop ->
                      editable.shifts.stream()
                              .flatMap(any -> any.stops().stream())
                              .filter(any -> any.customer().equals(stop.customer()))
                              .count()
                          == 1)
              .max(Comparator.comparingDouble(Stop::litres));
      if (spare.isPresent()) {
        editable.change(shift, stop -> stop.equals(spare.get()) ? null : stop);
        notes.add("The may-go stop at " + spare.get().customer() + " gave way to an emergency.");
        return true;
      }
    }
    return false;
  }

  private BadInputException refusal(String why) {
    return new BadInputException(
        "Customer "
            + customer.id()
            + " cannot get an emergency delivery on "
            + call.date()
            + ": "
            + why
            + ".");
  }
}
