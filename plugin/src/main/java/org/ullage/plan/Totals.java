package org.ullage.plan;

import java.util.List;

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
    double km = trips.stream().mapToDouble(Trip::km).sum();
    double minutes = shifts.stream().mapToDouble(Shift::workMinutes).sum();
    double cost =
        rules.costPerKm() * km
            + rules.costPerMinute() * minutes
            + rules.costPerVehicleDay() * shifts.size();
    return new Totals(
        trips.stream().mapToDouble(Trip::litres).sum(),
        km,
        minutes,
        cost,
        trips.stream().mapToInt(trip -> trip.stops().size()).sum(),
        trips.size(),
        shifts.size());
  }

  public double litresPerKm() {
    return km == 0 ? 0 : litres / km;
  }

  public double costPer1000L() {
    return litres == 0 ? 0 : 1000 * cost / litres;
  }
}
