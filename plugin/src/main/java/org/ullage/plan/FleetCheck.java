package org.ullage.plan;

import static org.ullage.plan.Faults.inOrder;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.Interval;
import org.ullage.region.Depot;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** Checks shifts against each other: gates, trucks, loads kept on board, rests and weekly hours. */
final class FleetCheck {
  /** Each shift's minutes are rounded, and a week has several. */
  private static final double WEEK_SLACK = 0.5;

  private final Region region;
  private final Rules rules;
  private final Handover handover;
  private final LocalDate start;
  private final List<Shift> shifts;
  private final Faults faults;

  /** The handover is that of the morning of {@code start}. */
  FleetCheck(
      Region region,
      Rules rules,
      Handover handover,
      LocalDate start,
      List<Shift> shifts,
      Faults faults) {
    this.region = region;
    this.rules = rules;
    this.handover = handover;
    this.start = start;
    this.faults = faults;
    this.shifts =
        shifts.stream().filter(shift -> !shift.trips().isEmpty()).sorted(Shift.BY_START).toList();
  }

  void run() {
    gates();
    Set<Fault.Where> seen = new HashSet<>();
    for (Shift shift : shifts) {
      Fault.Where where = Fault.Where.of(shift);
      faults.require(
          seen.add(where) || !region.drivers().isEmpty() || region.rota().anyDepotHasRows(),
          where,
          Rule.TWO_SHIFTS);
    }
    if (!rules.isPlain(region)) {
      region.vehicles().stream().filter(region::keepsLoad).forEach(this::loads);
      hours();
    }
  }

  private void gates() {
    Map<String, List<Double>> loadings = new LinkedHashMap<>();
    for (Shift shift : shifts) {
      for (Halt halt : Halt.of(shift, region, rules)) {
        if (halt.loads() && region.hasDepot(halt.depot())) {
          loadings
              .computeIfAbsent(halt.depot(), id -> new ArrayList<>())
              .add(sinceStart(shift.date()) + halt.start().minutes());
        }
      }
    }
    loadings.forEach(
        (id, starts) -> {
          Depot depot = region.depot(id);
          Collections.sort(starts);
          for (int n = depot.gates(); depot.gates() != Depot.ANY_GATES && n < starts.size(); n++) {
            faults.require(
                inOrder(starts.get(n - depot.gates()) + rules.loadMinutesAt(depot), starts.get(n)),
                Fault.Where.depot(
                    start.plusDays((long) Math.floor(starts.get(n) / Interval.DAY)), id),
                Rule.GATES);
          }
        });
  }

  private void loads(Vehicle truck) {
    double litres = handover.onBoardL(truck, start);
    for (Shift shift : shifts.stream().filter(each -> each.vehicle().equals(truck.id())).toList()) {
      Trip first = shift.trips().get(0);
      if (!first.loads()) {
        faults.requireAtMost(first.drawnL(), litres, Fault.Where.of(shift), Rule.NOT_ON_BOARD);
      }
      litres = Math.max(0, shift.leftL(litres, truck.capacityL()));
    }
  }

  private void hours() {
    List<Handover.Worked> before = new ArrayList<>(handover.worked());
    for (Shift shift : shifts) {
      Fault.Where where = Fault.Where.of(shift);
      String driver = shift.crew().driver();
      DutyLimits limits = rules.limitsOf(region.driver(driver));
      before.removeIf(earlier -> !earlier.date().isAfter(shift.date().minusDays(DutyLimits.WEEK)));
      double driving = shift.driveMinutes();
      double duty = shift.workMinutes();
      boolean truckIsBack = true;
      boolean isRested = true;
      for (Handover.Worked earlier : before) {
        double end = earlier.endFrom(shift.date());
        truckIsBack &=
            !earlier.vehicle().equals(shift.vehicle()) || inOrder(end, shift.start().minutes());
        if (earlier.isBy(driver, shift.vehicle())) {
          isRested &= inOrder(end + limits.rest(), shift.start().minutes());
          driving += earlier.driveMinutes();
          duty += earlier.dutyMinutes();
        }
      }
      faults.require(truckIsBack, where, Rule.TRUCK_OUT);
      faults.require(isRested, where, Rule.SHORT_REST);
      faults.require(
          driving <= limits.weekDriving() + WEEK_SLACK && duty <= limits.weekDuty() + WEEK_SLACK,
          where,
          Rule.WEEK_LIMIT);
      before.add(Handovers.worked(shift));
    }
  }

  private double sinceStart(LocalDate date) {
    return Interval.DAY * (double) ChronoUnit.DAYS.between(start, date);
  }
}
