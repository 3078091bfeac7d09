package org.ullage.plan;

import static org.ullage.plan.Faults.SLACK_L;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ullage.forecast.Forecast;
import org.ullage.region.Customer;
import org.ullage.region.FillCalendar;
import org.ullage.region.Region;
import org.ullage.region.Site;

/**
 * Checks the terms that customers have of their own: sites, calendars, least drops and the ration.
 */
final class CustomerCheck {
  /** A tank with less room than this share of its fill limit need not be filled with its site. */
  private static final double LEAST_ROOM = 0.1;

  /** A site that takes this share of a truck may have had too little for all its tanks. */
  private static final double LARGE_LOAD = 0.5;

  /** A calendar cannot be late for a tank with no more room than this. */
  private static final double FULL_L = 2;

  private final Region region;
  private final Plan plan;
  private final Ledger ledger;
  private final Faults faults;

  CustomerCheck(Region region, Plan plan, Ledger ledger, Faults faults) {
    this.region = region;
    this.plan = plan;
    this.ledger = ledger;
    this.faults = faults;
  }

  static boolean isOfCalendar(AtRisk risk) {
    Shortfall shortfall = risk.shortfall();
    return risk.order() == null && shortfall != null && shortfall.kind() == Shortfall.Kind.LATE;
  }

  void run() {
    Set<List<Object>> visited = new HashSet<>();
    for (Shift shift : plan.shifts()) {
      for (Trip trip : shift.trips()) {
        List<Stop> lines = new ArrayList<>();
        for (Stop stop : trip.stops()) {
          if (!lines.isEmpty() && !siteOf(lines.get(0)).has(stop.customer())) {
            visit(shift, lines, visited);
            lines.clear();
          }
          lines.add(stop);
          drop(shift, stop);
        }
        if (!lines.isEmpty()) {
          visit(shift, lines, visited);
        }
      }
    }
    region.customers().stream()
        .filter(tank -> tank.isTracked() && tank.calendar().isAgreed())
        .forEach(this::calendar);
  }

  private void drop(Shift shift, Stop stop) {
    Customer customer = region.customer(stop.customer());
    Fault.Where where = Fault.Where.tank(shift.dateOf(stop), customer.id());
    if (plan.rules().ration() < 1 && stop.reason() != Reason.EMERGENCY) {
      faults.requireAtMost(
          stop.litres(), plan.rules().mostDropL(customer), where, Rule.OVER_RATION);
    }
    Double leastL = customer.minDropL();
    faults.require(
        leastL == null
            || stop.litres() >= leastL - SLACK_L
            || customer.calendar().isAgreed()
            || !isByChoice(shift.dateOf(stop), stop),
        where,
        Rule.LEAST_DROP);
  }

  /** The lines are those of one site that follow each other. */
  private void visit(Shift shift, List<Stop> lines, Set<List<Object>> visited) {
    LocalDate date = shift.dateOf(lines.get(0));
    Site site = siteOf(lines.get(0));
    if (!site.isShared() || lines.stream().anyMatch(stop -> stop.reason() == Reason.EMERGENCY)) {
      return;
    }
    faults.require(
        visited.add(List.of(date, site.stop().id())),
        Fault.Where.of(shift, lines.get(0)),
        Rule.SITE_SPLIT);
    double spareL =
        LARGE_LOAD * region.vehicle(shift.vehicle()).capacityL()
            - lines.stream().mapToDouble(Stop::litres).sum();
    for (Customer tank : site.tanks()) {
      if (tank.isTracked()
          && !tank.hold().covers(date)
          && plan.horizon().dates().contains(date)
          && lines.stream().noneMatch(Stop::partial)) {
        int day = plan.horizon().day(date);
        Ledger.TankDay its = ledger.days(tank, day + 1).get(day);
        double roomL = tank.tank().fillLimitL() - its.morningL();
        faults.require(
            !its.stops().isEmpty()
                || Math.min(roomL, plan.rules().mostDropL(tank)) < leastL(tank) + SLACK_L
                || roomL > spareL,
            Fault.Where.tank(date, tank.id()),
            Rule.SITE_TANK_SKIPPED);
      }
    }
  }

  private double leastL(Customer tank) {
    Double own = tank.minDropL();
    return Math.max(
        LEAST_ROOM * tank.tank().fillLimitL(),
        own != null ? own : Double.parseDouble(plan.settings().getOrDefault("min-drop-l", "0")));
  }

  private void calendar(Customer tank) {
    boolean excused =
        plan.atRisk().stream()
            .anyMatch(risk -> risk.order() == null && risk.customer().equals(tank.id()));
    LocalDate filled = Forecast.of(region).lastFill(tank);
    for (Ledger.TankDay day : ledger.days(tank, plan.horizon().days())) {
      Fault.Where where = Fault.Where.tank(day.date(), tank.id());
      for (Stop stop : day.stops()) {
        faults.require(
            !day.date().isBefore(filled.plusDays(tank.calendar().leastDays()))
                || !isByChoice(day.date(), stop)
                || region.site(tank).isShared(),
            where,
            Rule.CALENDAR_EARLY);
        filled =
            FillCalendar.isFill(tank.tank(), stop.litres(), !stop.partial()) ? day.date() : filled;
      }
      if (!excused
          && !day.date().isBefore(filled.plusDays(tank.calendar().mostDays()))
          && day.morningL() < tank.tank().fillLimitL() - FULL_L) {
        faults.require(false, where, Rule.CALENDAR_MISSED);
        excused = true;
      }
    }
  }

  private boolean isByChoice(LocalDate date, Stop stop) {
    return stop.reason().canWait()
        && plan.locks().stream()
            .noneMatch(lock -> lock.date().equals(date) && siteOf(stop).has(lock.customer()));
  }

  private Site siteOf(Stop stop) {
    return region.site(region.customer(stop.customer()));
  }
}
