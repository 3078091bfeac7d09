package org.ullage.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ullage.duty.Interval;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Halt;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.roads.Roads;

/**
 * The product's plan for a {@link RoadefRegion}, and that plan as the challenge's solution file.
 */
record RoadefSolution(Region region, Plan plan) {
  /** On one thread. The seconds include all that the planner does before and after its search. */
  static RoadefSolution solve(RoadefRegion instance, double seconds, long seed) {
    Region region = instance.region;
    Settings settings =
        PlanRequest.settings(
            region,
            Map.of(
                "threads",
                "1",
                "effort",
                "1000",
                "deadline",
                String.valueOf(seconds),
                "seed",
                String.valueOf(seed)));
    try (Roads roads = Roads.stated(region)) {
      return new RoadefSolution(
          region,
          new Planner(roads, settings)
              .plan(region, instance.horizon, Method.SEARCH, Progress.NONE));
    }
  }

  double costPerKg() {
    return Totals.of(plan.shifts(), plan.rules()).costPer1000L() / 1000;
  }

  /** The risks that fall within the instance, which asks nothing of the days after it. */
  List<AtRisk> shortfalls() {
    return plan.atRisk().stream()
        .filter(
            risk -> risk.shortfall() == null || plan.horizon().contains(risk.shortfall().date()))
        .toList();
  }

  String xml() {
    StringBuilder xml = new StringBuilder("<IRP_Roadef_Challenge_Output><Shifts>\n");
    Map<String, Double> onBoard =
        region.vehicles().stream().collect(Collectors.toMap(Vehicle::id, Vehicle::loadL));
    int index = 0;
    for (Shift shift : plan.shifts().stream().sorted(Shift.BY_START).toList()) {
      xml.append(
          "<IRP_Roadef_Challenge_Shift_><index>%d</index><driver>%s</driver><trailer>%s</trailer><start>%d</start><operations>\n"
              .formatted(
                  index++,
                  shift.crew().driver().substring(1),
                  shift.vehicle().substring(1),
                  minute(shift, shift.start())));
      for (Halt halt : Halt.of(shift, region, plan.rules())) {
        Stop stop = halt.stop();
        if (stop != null || halt.loads()) {
          double kg =
              stop != null
                  ? stop.litres()
                  : Math.min(
                      0,
                      onBoard.get(shift.vehicle()) - region.vehicle(shift.vehicle()).capacityL());
          onBoard.merge(shift.vehicle(), -kg, Double::sum);
          xml.append(
              "<IRP_Roadef_Challenge_Operation_><point>%s</point><arrival>%d</arrival><Quantity>%s</Quantity></IRP_Roadef_Challenge_Operation_>\n"
                  .formatted(
                      stop != null ? stop.customer() : halt.depot(),
                      minute(shift, halt.start()),
                      BigDecimal.valueOf(kg).toPlainString()));
        }
      }
      xml.append("</operations></IRP_Roadef_Challenge_Shift_>\n");
    }
    return xml.append("</Shifts></IRP_Roadef_Challenge_Output>\n").toString();
  }

  private long minute(Shift shift, TimeOfDay time) {
    return Math.round(plan.horizon().day(shift.date()) * (double) Interval.DAY + time.minutes());
  }
}
