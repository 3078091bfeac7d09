package org.ullage.plan;

import static org.ullage.plan.Faults.SLACK_L;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.forecast.Learning;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Order;
import org.ullage.region.Region;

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
    PlanCheck check = new PlanCheck(region, plan);
    check.shifts();
    check.gates();
    check.tanks();
    check.orders();
    return check.faults.found;
  }

  /** The same for one shift by itself, which leaves out the gates and the tanks. */
  public static List<String> faults(Region region, Rules rules, Shift shift) {
    Faults faults = new Faults();
    new ShiftCheck(region, rules, shift, faults).run();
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
    Set<String> seen = new HashSet<>();
    for (Shift shift : plan.shifts()) {
      String where = shift.date() + " " + shift.vehicle();
      faults.require(seen.add(where), where, "two shifts in a day");
      faults.require(
          !shift.date().isBefore(plan.horizon().start())
              && !shift.date().isAfter(plan.horizon().last()),
          where,
          "outside the plan's days");
      new ShiftCheck(region, plan.rules(), shift, faults).run();
    }
  }

  private void gates() {
    Map<String, List<Shift>> yards =
        plan.shifts().stream()
            .collect(
                Collectors.groupingBy(
                    shift -> shift.date() + " " + shift.depot(),
                    TreeMap::new,
                    Collectors.toList()));
    yards.forEach(
        (where, shifts) -> {
          int gates = region.depot(shifts.get(0).depot()).gates();
          double[] starts =
              shifts.stream()
                  .flatMap(shift -> shift.trips().stream())
                  .mapToDouble(trip -> trip.loadStart().minutes())
                  .sorted()
                  .toArray();
          for (int n = gates; gates != Depot.ANY_GATES && n < starts.length; n++) {
            faults.require(
                Faults.inOrder(starts[n - gates] + plan.rules().loadMinutes(), starts[n]),
                where,
                "more loadings than gates");
          }
        });
  }

  private void tanks() {
    Set<String> excused =
        plan.atRisk().stream()
            .filter(risk -> risk.order() == null)
            .map(AtRisk::customer)
            .collect(Collectors.toSet());
    for (Customer tank : region.customers().stream().filter(Customer::isTracked).toList()) {
      List<Ledger.TankDay> days =
          ledger.days(
              tank, plan.simulated() ? plan.horizon().days() : firstChanceAfterThePlan(tank));
      days.stream().filter(day -> !day.stops().isEmpty()).forEach(day -> visit(tank, day));
      days.stream()
          .filter(day -> day.eveningL() < tank.tank().safetyStockL() - SLACK_L)
          .findFirst()
          .ifPresent(
              day ->
                  faults.require(
                      excused.contains(tank.id()),
                      day.date() + " " + tank.id(),
                      "below its safety stock, and not at risk"));
    }
  }

  private void visit(Customer tank, Ledger.TankDay day) {
    String where = day.date() + " " + tank.id();
    Stop stop = day.stops().get(0);
    double room = tank.tank().fillLimitL() - day.morningL();
    faults.require(day.stops().size() == 1, where, "two visits in a day");
    faults.require(
        stop.litres() > 0 && stop.litres() <= room + SLACK_L,
        where,
        "the drop does not fit the tank");
    faults.require(
        stop.partial() || stop.litres() >= room - SLACK_L,
        where,
        "not filled, and not marked partial");
  }

  private int firstChanceAfterThePlan(Customer tank) {
    int days = plan.horizon().days();
    return IntStream.range(days, days + LOOK_AHEAD_DAYS)
        .filter(
            day -> {
              LocalDate date = plan.horizon().date(day);
              return tank.access().days().contains(date.getDayOfWeek())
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
        String where = shift.date() + " " + stop.customer();
        Order order = orders.get(stop.order());
        if (order == null) {
          faults.require(
              stop.order() == null
                  && (stop.reason() == Reason.EMERGENCY
                      || region.customer(stop.customer()).isTracked()),
              where,
              "a delivery that nobody ordered");
        } else {
          faults.require(
              isKnown(order) && !shift.date().isBefore(order.firstDate()),
              where,
              "the order is delivered too early");
          faults.require(
              stop.customer().equals(order.customer())
                  && Math.abs(stop.litres() - order.litres()) <= SLACK_L,
              where,
              "not as ordered");
        }
      }
    }
    for (Order order : region.orders()) {
      faults.require(ledger.of(order).size() <= 1, order.id(), "delivered twice");
      if (isKnown(order) && isLate(order, plan, ledger)) {
        faults.require(
            plan.atRisk().stream().anyMatch(risk -> order.id().equals(risk.order())),
            order.id(),
            "late or missed, and not at risk");
      }
    }
  }

  private boolean isKnown(Order order) {
    return plan.simulated() || order.isKnownOn(plan.horizon().start());
  }

  /** Whether its last day is in the plan, and passes without it. */
  static boolean isLate(Order order, Plan plan, Ledger ledger) {
    boolean due =
        !order.latest().isBefore(plan.horizon().start())
            && !order.latest().isAfter(plan.horizon().last());
    return due
        && ledger.of(order).stream().allMatch(delivery -> delivery.date().isAfter(order.latest()));
  }
}
