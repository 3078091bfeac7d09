package org.ullage.plan;

import static org.ullage.plan.Faults.SLACK_L;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.forecast.Learning;
import org.ullage.region.Customer;
import org.ullage.region.Handover;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Units;

/**
 * Tests a plan against every rule, from its shifts alone. It shares nothing with the search or the
 * schedules, so that a fault in those cannot hide here.
 */
public final class PlanCheck {
  private static final int LOOK_AHEAD_DAYS = 60;

  private final Region region;
  private final Plan plan;
  private final Ledger ledger;
  private final Faults faults = new Faults();

  private PlanCheck(Region region, Plan plan) {
    this.region = Learning.apply(region, plan.horizon().start(), Learning.NO_CAUTION);
    this.plan = plan;
    ledger = new Ledger(this.region, plan);
  }

  /** A line for each rule that is broken. */
  public static List<String> faults(Region region, Plan plan) {
    Units units = Units.of(plan.settings());
    return broken(region, plan).stream().map(fault -> fault.text(units)).toList();
  }

  /** Each rule that is broken, with its facts. */
  public static List<Fault> broken(Region region, Plan plan) {
    PlanCheck check = new PlanCheck(region, plan);
    check.shifts();
    check.faults.found.addAll(
        between(
            check.region, plan.rules(), plan.handover(), plan.horizon().start(), plan.shifts()));
    check.tanks();
    check.orders();
    new CustomerCheck(check.region, plan, check.ledger, check.faults).run();
    return check.faults.found;
  }

  /** The same for one shift by itself, which leaves out the gates and the tanks. */
  public static List<String> faults(Region region, Rules rules, Shift shift) {
    return broken(region, rules, shift).stream().map(fault -> fault.text(Units.METRIC)).toList();
  }

  /** Each rule that one shift breaks by itself, with its facts. */
  public static List<Fault> broken(Region region, Rules rules, Shift shift) {
    Faults faults = new Faults();
    new ShiftCheck(region, rules, shift, faults).run();
    return faults.found;
  }

  /** Each rule that shifts break between them, given the fleet on the morning of {@code start}. */
  public static List<Fault> between(
      Region region, Rules rules, Handover handover, LocalDate start, List<Shift> shifts) {
    Faults faults = new Faults();
    new FleetCheck(region, rules, handover, start, shifts, faults).run();
    return faults.found;
  }

  /** Returns a plan that Ullage made, or throws rather than let a faulty one be seen. */
  public static Plan passed(Region region, Plan plan) {
    List<String> faults = faults(region, plan);
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "The plan breaks its rules, which is a fault in Ullage:\n" + String.join("\n", faults));
    }
    return plan;
  }

  private void shifts() {

    for (Shift shift : plan.shifts()) {
      Fault.Where where = Fault.Where.of(shift);

      faults.require(
          !shift.date().isBefore(plan.horizon().start())
              && !shift.date().isAfter(plan.horizon().last())
              && (plan.simulated()
                  || shift.stops().stream().map(shift::dateOf).allMatch(plan.horizon()::contains)),
          where,
          Rule.OUTSIDE_PLAN);
      new ShiftCheck(region, plan.rules(), shift, faults).run();
    }
  }

  private void tanks() {
    Set<String> excused =
        plan.atRisk().stream()
            .filter(risk -> risk.order() == null && !CustomerCheck.isOfCalendar(risk))
            .map(AtRisk::customer)
            .collect(Collectors.toSet());
    region.customers().stream()
        .filter(customer -> !customer.isPlaced())
        .forEach(
            customer ->
                faults.require(
                    excused.contains(customer.id()),
                    Fault.Where.tank(plan.horizon().start(), customer.id()),
                    Rule.NOT_PLACED));
    for (Customer tank : region.customers().stream().filter(Customer::isTracked).toList()) {
      List<Ledger.TankDay> days =
          ledger.days(
              tank, plan.simulated() ? plan.horizon().days() : firstChanceAfterThePlan(tank));
      days.stream().filter(day -> !day.stops().isEmpty()).forEach(day -> visit(tank, day));
      days.stream()
          .filter(day -> day.lowestL() < tank.tank().safetyStockL() - SLACK_L)
          .findFirst()
          .ifPresent(
              day ->
                  faults.require(
                      excused.contains(tank.id()),
                      Fault.Where.tank(day.date(), tank.id()),
                      Rule.SAFETY_STOCK));
    }
  }

  private void visit(Customer tank, Ledger.TankDay day) {
    Fault.Where where = Fault.Where.tank(day.date(), tank.id());
    Stop stop = day.stops().get(0);
    double room = tank.tank().fillLimitL() - day.morningL();
    faults.require(day.stops().size() == 1, where, Rule.TWO_VISITS);
    faults.require(stop.litres() > 0, where, Rule.OVERFILL);
    faults.requireAtMost(stop.litres(), room + day.usedBeforeL(), where, Rule.OVERFILL);
    faults.requireAtMost(room, stop.partial() ? room : stop.litres(), where, Rule.NOT_FILLED);
  }

  private int firstChanceAfterThePlan(Customer tank) {
    int days = plan.horizon().days();
    return IntStream.range(days, days + LOOK_AHEAD_DAYS)
        .filter(
            day -> {
              LocalDate date = plan.horizon().date(day);
              return region.rota().isOpenOn(tank.afterThePlan(), date)
                  && region.vehicles().stream()
                      .anyMatch(truck -> tank.access().admits(truck) && region.works(truck, date));
            })
        .findFirst()
        .orElse(days + LOOK_AHEAD_DAYS);
  }

  private void orders() {
    Map<String, Order> orders =
        region.orders().stream().collect(Collectors.toMap(Order::id, order -> order));
    for (Shift shift : plan.shifts()) {
      for (Stop stop : shift.stops()) {
        Fault.Where where = Fault.Where.tank(shift.dateOf(stop), stop.customer());
        Order order = orders.get(stop.order());
        if (order == null) {
          faults.require(
              stop.order() == null
                  && (stop.reason() == Reason.EMERGENCY
                      || region.customer(stop.customer()).isTracked()),
              where,
              Rule.NOT_ORDERED);
        } else {
          faults.require(
              isKnown(order)
                  && !shift.dateOf(stop).isBefore(order.firstDate())
                  && Faults.inOrder(
                      order.hoursOn(shift.dateOf(stop)).from(), stop.start().clock().minutes()),
              where,
              Rule.ORDER_EARLY);
          faults.require(
              stop.customer().equals(order.customer()) && isAsOrdered(stop, order),
              where,
              Rule.NOT_AS_ORDERED);
        }
      }
    }
    for (Order order : region.orders()) {
      faults.require(ledger.of(order).size() <= 1, Fault.Where.order(order.id()), Rule.ORDER_TWICE);
      if (isKnown(order) && isLate(order, plan, ledger)) {
        faults.require(
            plan.atRisk().stream().anyMatch(risk -> order.id().equals(risk.order())),
            Fault.Where.order(order.id()),
            Rule.ORDER_MISSED);
      }
    }
  }

  /**
   * Only a managed tank, one that is to be filled, or an emergency may get more than was ordered.
   */
  private boolean isAsOrdered(Stop stop, Order order) {
    Customer customer = region.customer(order.customer());
    double mostL =
        customer.isTracked()
            ? Double.POSITIVE_INFINITY
            : order.isFill() || stop.reason() == Reason.EMERGENCY
                ? customer.tank().fillLimitL()
                : plan.rules().litresFor(order, customer);
    return stop.covers(order, customer, plan.rules()) && stop.litres() <= mostL + SLACK_L;
  }

  private boolean isKnown(Order order) {
    return plan.simulated() || order.isKnownOn(plan.horizon().start());
  }

  /** Whether it is open, and its last day passes without it by the end of the plan. */
  static boolean isLate(Order order, Plan plan, Ledger ledger) {
    boolean due =
        order.isOpenOn(plan.horizon().start()) && !order.latest().isAfter(plan.horizon().last());
    return due
        && ledger.to(order.customer()).stream()
            .noneMatch(
                delivery ->
                    !order.isPast(delivery.date(), delivery.stop().start().clock())
                        && delivery.stop().meets(order, delivery.date()));
  }
}
