package org.ullage.plan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ullage.duty.DutyLimits;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** Follows the trucks' loads and the drivers' hours from one morning to a later one. */
public final class Handovers {
  private Handovers() {}

  /** The shifts from the date on do not count. */
  public static Handover after(
      Region region,
      Rules rules,
      Handover before,
      LocalDate start,
      List<Shift> shifts,
      LocalDate date) {
    if (date.equals(start)) {
      return before;
    }
    if (rules.isPlain(region) || date.isBefore(start)) {
      return Handover.NONE;
    }
    List<Shift> driven =
        shifts.stream()
            .filter(shift -> shift.date().isBefore(date))
            .sorted(Shift.BY_START)
            .toList();
    Map<String, Double> loads = new HashMap<>();
    for (Vehicle truck : region.vehicles().stream().filter(region::keepsLoad).toList()) {
      double litres = before.onBoardL(truck, start);
      for (Shift shift : driven) {
        litres =
            shift.vehicle().equals(truck.id()) ? shift.leftL(litres, truck.capacityL()) : litres;
      }
      loads.put(truck.id(), Math.max(0, Math.floor(10 * litres + 1e-6) / 10));
    }
    return new Handover(
        loads,
        Stream.concat(before.worked().stream(), driven.stream().map(Handovers::worked))
            .filter(shift -> shift.date().isAfter(date.minusDays(DutyLimits.WEEK)))
            .toList());
  }

  static Handover.Worked worked(Shift shift) {
    return new Handover.Worked(
        shift.date(),
        shift.vehicle(),
        shift.crew().driver(),
        shift.end().minutes(),
        shift.driveMinutes(),
        shift.workMinutes());
  }
}
