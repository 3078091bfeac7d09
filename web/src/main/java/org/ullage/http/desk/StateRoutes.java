package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.PlanInForce;
import org.ullage.dispatch.RegionState;
import org.ullage.files.output.json.MonitorJson;
import org.ullage.files.output.json.RiskJson;
import org.ullage.files.table.CleanTables;
import org.ullage.forecast.FillEstimate;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.JobStatusRoutes;
import org.ullage.http.JsonRows;
import org.ullage.http.Reply;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.BadInputException;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.OrderColumns;
import org.ullage.store.RegionEntry;

/** What is true of a region now: its risks, its orders, and how each day's stops went. */
record StateRoutes(Desk desk) {
  /** How far back the page is reminded of stops that have no outcome. */
  private static final int DAYS_BACK = 14;

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get("/api/regions/{region}/pulse", call -> pulse(desk.state(call))),
        Endpoint.get("/api/regions/{region}/risks/{plan}", this::risksUnder),
        Endpoint.get("/api/regions/{region}/now", call -> now(desk.state(call))),
        Endpoint.get("/api/regions/{region}/orders", call -> orders(desk.state(call))),
        Endpoint.get(
            "/api/regions/{region}/days/{date}",
            call -> day(desk.state(call), JsonRows.date("The day", call.part("date")))));
  }

  /** What the page asks every few seconds, so it works nothing out. */
  private Reply pulse(RegionState state) {
    return Reply.json(
        200,
        moment(state)
            .putPOJO(
                "job",
                desk.dispatch()
                    .planning()
                    .job(state.entry())
                    .map(JobStatusRoutes.Status::of)
                    .orElse(JobStatusRoutes.Status.NONE)));
  }

  private Reply now(RegionState state) {
    ObjectNode json = moment(state);
    ArrayNode unrecorded = json.putArray("unrecorded");
    for (PlanInForce.Day day :
        state.inForce().between(state.today().minusDays(DAYS_BACK), state.today())) {
      long stops =
          day.stops().stream().filter(stop -> day.outcome(stop.customer()).isEmpty()).count();
      if (stops > 0) {
        unrecorded.addObject().put("date", day.date().toString()).put("stops", stops);
      }
    }
    json.putArray("silent")
        .addAll(
            state.monitors().silent().stream()
                .map(each -> MonitorJson.of(each).put("name", each.tank().name()))
                .toList());
    return Reply.json(200, withRisks(json, state, state::risks));
  }

  private Reply risksUnder(Exchange call) {
    RegionState state = desk.state(call);
    long plan = desk.version(state, call.number("plan")).id();
    return Reply.json(
        200, withRisks(Reply.JSON.createObjectNode(), state, () -> state.risksUnder(plan)));
  }

  /** The stamp differs whenever anything does that the page shows, but for the time of day. */
  private ObjectNode moment(RegionState state) {
    RegionEntry entry = state.entry();
    Long current = entry.currentPlan();
    boolean approved = current != null && desk.version(state, current).approvedBy() != null;
    return Reply.JSON
        .createObjectNode()
        .put(
            "stamp",
            Arrays.<Object>asList(
                    entry.id(),
                    entry.epoch(),
                    entry.revision(),
                    entry.workingPlan(),
                    current,
                    approved,
                    state.today(),
                    state.nextStart(),
                    desk.store().driverEntries().last(entry))
                .toString())
        .put("today", state.today().toString())
        .put(
            "time",
            state.isAhead()
                ? null
                : DateTimeFormatter.ISO_LOCAL_TIME.format(state.now().withNano(0)))
        .put("epoch", String.valueOf(entry.epoch()))
        .put("revision", entry.revision())
        .put(
            "sentOut",
            state.inForce().on(state.today()).filter(PlanInForce.Day::isApproved).isPresent())
        .put("working", entry.workingPlan())
        .put("current", current);
  }

  /** Where the risks cannot be worked out they are null, and never an empty list. */
  private static ObjectNode withRisks(
      ObjectNode json, RegionState state, Supplier<List<AtRisk>> risks) {
    try {
      return json.putPOJO(
          "risks",
          risks.get().stream()
              .map(
                  risk ->
                      RiskJson.of(risk, state.units()).put("name", name(state, risk.customer())))
              .toList());
    } catch (BadInputException unknown) {
      return json.putNull("risks").put("problem", unknown.getMessage());
    }
  }

  private static Reply orders(RegionState state) {
    return Reply.json(
        200,
        state.orders().lines().stream()
            .map(
                line ->
                    Reply.JSON
                        .createObjectNode()
                        .putPOJO("row", CleanTables.named(OrderColumns.SCHEMA, line.order()))
                        .put("name", name(state, line.order().customer()))
                        .putPOJO("estimate", estimate(state, line.order()))
                        .put("standing", line.standing().toString())
                        .put("date", Objects.toString(line.date(), null))
                        .put("vehicle", line.vehicle()))
            .toList());
  }

  /** Null for an order for an amount, and for one that ended with no ticket. */
  private static @Nullable Map<String, Object> estimate(RegionState state, Order order) {
    return (order.isFill() ? state.forecast().ofOrder(order.id()) : Optional.<FillEstimate>empty())
        .filter(
            each ->
                order.status() == OrderStatus.OPEN || each.source() == FillEstimate.Grounds.TICKET)
        .map(
            each ->
                Map.<String, Object>of("litres", each.litres(), "source", each.source().toString()))
        .orElse(null);
  }

  /** The stops that were in force on the day, and all its tickets. */
  private static Reply day(RegionState state, LocalDate date) {
    Optional<PlanInForce.Day> day = state.inForce().on(date);
    ObjectNode json = Reply.JSON.createObjectNode().put("date", date.toString());
    json.set("version", day.map(each -> VersionRoutes.json(state, each.version())).orElse(null));
    Set<String> fills = state.stored().fillOrders();
    ArrayNode stops = json.putArray("stops");
    for (Shift shift : day.map(PlanInForce.Day::shifts).orElse(List.of())) {
      for (Stop stop : shift.stopsOn(date)) {
        stops
            .addObject()
            .put("customer", stop.customer())
            .put("name", name(state, stop.customer()))
            .put("vehicle", shift.vehicle())
            .put("start", stop.start().clock().toString())
            .put("litres", stop.litres())
            .put("order", stop.order())
            .put("fills", stop.order() == null ? !stop.partial() : fills.contains(stop.order()))
            .putPOJO(
                "tickets",
                day.orElseThrow().outcome(stop.customer()).stream().map(Delivery::ticket).toList());
      }
    }
    json.putPOJO(
        "tickets",
        state.stored().deliveries().stream()
            .filter(ticket -> ticket.date().equals(date))
            .map(
                ticket ->
                    Map.of(
                        "name",
                        name(state, ticket.customer()),
                        "row",
                        CleanTables.named(DeliveryColumns.SCHEMA, ticket)))
            .toList());
    return Reply.json(200, json);
  }

  static String name(RegionState state, String customer) {
    return state.stored().hasCustomer(customer) ? state.stored().customer(customer).name() : "";
  }
}
