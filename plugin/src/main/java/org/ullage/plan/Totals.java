package org.ullage.plan;

import java.util.List;
import java.util.Objects;

/** What some shifts add up to. */
public record Totals(
    double litres,
    double km,
    double workMinutes,
    double cost,
    int stops,
    int trips,
    int vehicleDays) {

  public static Totals of(List<Shift> shifts, Rules rules) {
    List<Trip> trips = shifts.stream().flatMap(shift -> shift.trips().stream()).toList();
    double km =
        shifts.stream().flatMap(shift -> shift.drives().stream()).mapToDouble(Drive::km).sum();
    double minutes = shifts.stream().mapToDouble(Shift::workMinutes).sum();
    int vehicleDays =
        (int)
            shifts.stream().map(shift -> List.of(shift.date(), shift.vehicle())).distinct().count();
    double cost =
        rules.costPerKm() * km
            + shifts.stream().mapToDouble(shift -> wages(shift, rules)).sum()
            + rules.costPerVehicleDay() * vehicleDays;
    return new Totals(
        trips.stream().mapToDouble(Trip::litres).sum(),
        km,
        minutes,
        cost,
        trips.stream().mapToInt(trip -> trip.stops().size()).sum(),
        trips.size(),
        vehicleDays);
  }

  private static double wages(Shift shift, Rules rules) {
    return Objects.requireNonNullElse(shift.crew().pay(), rules.payOf(null))
        .of(shift.workMinutes(), shift.crew().nights().size());
  }

  public double litresPerKm() {
    return km == 0 ? 0 : litres / km;
  }

  public double costPer1000L() {
    return litres == 0 ? 0 : 1000 * cost / litres;
  }
}
