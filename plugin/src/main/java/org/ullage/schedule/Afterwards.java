package org.ullage.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Handovers;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.FillCalendar;
import org.ullage.region.Horizon;
import org.ullage.region.Level;
import org.ullage.region.Region;

/** A region as it will be on the morning after a plan, if all goes as planned and forecast. */
public final class Afterwards {
  private Afterwards() {}

  public static Region of(Region region, Horizon horizon, Rules rules, List<Shift> shifts) {
    Map<String, Map<LocalDate, List<Stop>>> stops = new HashMap<>();
    for (Shift shift : shifts) {
      for (Stop stop : shift.stops()) {
        stops
            .computeIfAbsent(stop.customer(), id -> new HashMap<>())
            .computeIfAbsent(shift.dateOf(stop), date -> new ArrayList<>())
            .add(stop);
      }
    }
    Forecast forecast = Forecast.of(region);
    List<LocalDate> dates = horizon.dates();
    LocalDate after = horizon.last().plusDays(1);
    return region.toBuilder()
        .handover(Handovers.after(region, rules, region.handover(), horizon.start(), shifts, after))
        .customers(
            region.customers().stream()
                .map(
                    customer ->
                        customer.isTracked()
                            ? drained(
                                customer,
                                forecast,
                                dates,
                                stops.getOrDefault(customer.id(), Map.of()))
                            : customer)
                .toList())
        .orders(
            Candidates.openOrders(region, horizon).stream()
                .filter(
                    order ->
                        stops.getOrDefault(order.customer(), Map.of()).entrySet().stream()
                            .noneMatch(
                                day ->
                                    day.getValue().stream()
                                        .anyMatch(stop -> stop.meets(order, day.getKey()))))
                .map(order -> order.stillDueOn(after))
                .toList())
        .build();
  }

  private static Customer drained(
      Customer tank, Forecast forecast, List<LocalDate> dates, Map<LocalDate, List<Stop>> stops) {
    Customer later = tank.calendar().isAgreed() ? tank.filledOn(forecast.lastFill(tank)) : tank;
    double level = forecast.levelL(tank, dates.get(0));
    for (LocalDate date : dates) {
      for (Stop stop : stops.getOrDefault(date, List.of())) {
        level += stop.litres();
        later =
            FillCalendar.isFill(tank.tank(), stop.litres(), !stop.partial())
                ? later.filledOn(date)
                : later;
      }
      level = Math.max(0, level - forecast.usageL(tank, date));
    }
    return later.withLevel(new Level(level, dates.get(dates.size() - 1).plusDays(1)));
  }
}
