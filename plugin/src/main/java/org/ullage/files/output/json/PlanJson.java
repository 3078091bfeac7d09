package org.ullage.files.output.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Cluster;
import org.ullage.plan.Figures;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Skip;
import org.ullage.plan.Totals;
import org.ullage.region.Units;

/**
 * Writes {@code plan.json}, which is also how a plan is stored. {@link PlanJsonReader} reads it.
 */
public final class PlanJson {
  private PlanJson() {}

  public static void write(Plan plan, Figures figures, OutputStream out) throws IOException {
    ObjectNode root =
        Json.MAPPER
            .createObjectNode()
            .put("start", plan.horizon().start().toString())
            .put("days", plan.horizon().days())
            .put("method", plan.method())
            .put("simulated", plan.simulated());
    putTotals(root.putObject("totals"), figures.totals());
    putFigures(root.putObject("figures"), figures);
    plan.settings().forEach(root.putObject("settings")::put);
    plan.notes().forEach(root.putArray("notes")::add);
    ArrayNode risks = root.putArray("at_risk");
    plan.atRisk().forEach(risk -> risks.add(RiskJson.of(risk, Units.of(plan.settings()))));
    ArrayNode cells = root.putArray("by_day_and_depot");
    for (Figures.DepotDay cell : figures.byDayAndDepot()) {
      putTotals(
          cells
              .addObject()
              .put("date", cell.date().toString())
              .put("depot", cell.depot())
              .put("capacity_l", cell.capacityL()),
          cell.totals());
    }
    HandoverJson.write(root, plan.handover());
    ArrayNode shifts = root.putArray("shifts");
    Set<String> fillOrders = figures.fillOrders();
    plan.shifts().forEach(shift -> ShiftJson.write(shifts.addObject(), shift, fillOrders));
    ArrayNode clusters = root.putArray("clusters");
    for (Cluster cluster : plan.clusters()) {
      ObjectNode node =
          clusters
              .addObject()
              .put("id", cluster.id())
              .put("date", cluster.date().toString())
              .put("depot", cluster.depot())
              .put("seed", cluster.seed());
      cluster.customers().forEach(node.putArray("customers")::add);
    }
    for (Lock lock : plan.locks()) {
      ObjectNode node =
          root.withArrayProperty("locks")
              .addObject()
              .put("date", lock.date().toString())
              .put("customer", lock.customer());
      putIfGiven(putIfGiven(node, "vehicle", lock.vehicle()), "trip", lock.trip());
    }
    for (Skip skip : plan.skips()) {
      root.withArrayProperty("skips")
          .addObject()
          .put("customer", skip.customer())
          .put("until", skip.until().toString());
    }
    Json.writeIndented(root, out);
  }

  private static void putTotals(ObjectNode node, Totals totals) {
    node.put("litres", Json.rounded(totals.litres(), 1))
        .put("km", Json.rounded(totals.km(), 3))
        .put("work_minutes", Json.rounded(totals.workMinutes(), 2))
        .put("cost", Json.rounded(totals.cost(), 2))
        .put("stops", totals.stops())
        .put("trips", totals.trips())
        .put("vehicle_days", totals.vehicleDays());
  }

  private static void putFigures(ObjectNode node, Figures figures) {
    BiConsumer<String, Double> put = (name, value) -> node.put(name, Json.rounded(value, 3));
    put.accept("litres_per_km", figures.totals().litresPerKm());
    put.accept("cost_per_1000_l", figures.totals().costPer1000L());
    put.accept("mean_relative_delivery", figures.meanRelativeDelivery());
    put.accept("small_drop_share", figures.smallDropShare());
    put.accept("shift_imbalance", figures.shiftImbalance());
    put.accept("day_imbalance", figures.dayImbalance());
    put.accept("depot_day_imbalance", figures.depotDayImbalance());
    figures.deliveryPeak().ifPresent(peak -> put.accept("delivery_peak", peak));
    figures.usagePeak().ifPresent(peak -> put.accept("usage_peak", peak));
    node.put("below_safety_tank_days", figures.belowSafetyTankDays())
        .put("empty_tank_days", figures.emptyTankDays())
        .put("late_orders", figures.lateOrders());
    figures
        .mishaps()
        .ifPresent(
            mishaps ->
                node.put("run_outs", mishaps.runOuts())
                    .put("emergencies", mishaps.emergencies())
                    .put("failed_trips", mishaps.failedTrips())
                    .put("brought_home_l", Json.rounded(mishaps.broughtHomeL(), 1)));
  }

  private static ObjectNode putIfGiven(ObjectNode node, String name, @Nullable String text) {
    return text == null ? node : node.put(name, text);
  }
}
