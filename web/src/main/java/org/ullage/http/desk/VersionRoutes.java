package org.ullage.http.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ullage.dispatch.PlanOrder;
import org.ullage.dispatch.Planning;
import org.ullage.dispatch.RegionState;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.JobStatusRoutes;
import org.ullage.http.JsonRows;
import org.ullage.http.Reply;
import org.ullage.jobs.JobQueue;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.Edit;
import org.ullage.planner.edit.RouteChange;
import org.ullage.region.BadInputException;
import org.ullage.store.Author;
import org.ullage.store.Plans;
import org.ullage.store.RegionEntry;
import org.ullage.store.Versions;

/** Makes new versions of a region's plan, goes back to old ones, and approves one. */
final class VersionRoutes {
  private static final String SETTING = "set.";

  private final Desk desk;
  private final JobQueue queue;

  VersionRoutes(Desk desk, JobQueue queue) {
    this.desk = desk;
    this.queue = queue;
  }

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get(
            "/api/regions/{region}/versions/{plan}",
            call -> {
              RegionState state = desk.state(call);
              return Reply.json(200, json(state, desk.version(state, call.number("plan"))));
            }),
        Endpoint.write("POST", "/api/regions/{region}/plans", this::plan),
        Endpoint.write("POST", "/api/regions/{region}/working", this::turn),
        Endpoint.write("POST", "/api/plans/{plan}/changes", this::change),
        Endpoint.write("POST", "/api/plans/{plan}/approval", this::approve));
  }

  static ObjectNode json(RegionState state, Versions.Version version) {
    return Reply.JSON
        .createObjectNode()
        .put("id", version.id())
        .put("number", version.number())
        .put("parent", version.parent())
        .put("yardstick", version.yardstick())
        .put("author", version.author())
        .put("created", Desk.localTime(state, version.created()))
        .put("summary", version.summary())
        .put("method", version.method())
        .put("start", version.start().toString())
        .put("approvedBy", version.approvedBy());
  }

  private Reply plan(Exchange call) {
    RegionEntry region = desk.entry(call);
    Map<String, String> form = call.parameters();
    LocalDate start = JsonRows.date("start", call.parameter("start"));
    Method method = Method.named(call.parameter("method"));
    Map<String, String> given = new TreeMap<>();
    form.forEach(
        (name, value) -> {
          if (name.startsWith(SETTING) && !value.isBlank()) {
            given.put(name.substring(SETTING.length()), value);
          }
        });
    PlanOrder order =
        new PlanOrder(
            region.name(),
            new PlanRequest(start, days(form.getOrDefault("days", "")), method, given),
            true,
            call.user().name());
    Planning.Submitted submitted =
        desk.dispatch()
            .planning()
            .submit(
                order,
                "yes".equals(form.get("keep")),
                working ->
                    !form.containsKey("from")
                        || Objects.toString(working, "").equals(form.get("from")),
                call.author(Author.Channel.DESK),
                queue::submit);
    return Reply.json(
        202,
        Reply.JSON
            .<ObjectNode>valueToTree(JobStatusRoutes.Status.of(submitted.job()))
            .putPOJO("warnings", submitted.warnings()));
  }

  private Reply turn(Exchange call) throws IOException {
    RegionEntry region = desk.entry(call);
    JsonNode body = call.json();
    desk.dispatch()
        .reviewing()
        .turnTo(region.name(), body.path("from").asLong(), body.path("plan").asLong());
    return Reply.json(200, Map.of());
  }

  private Reply change(Exchange call) throws IOException {
    Plans.Stored plan = desk.stored(call);
    JsonNode body = call.json();
    List<Edit> edits =
        (body.has("changes") ? JsonRows.rows(body.path("changes")) : List.of(JsonRows.cells(body)))
            .stream().map(VersionRoutes::edit).toList();
    if (edits.isEmpty()) {
      throw new BadInputException("There is nothing to change. Choose some stops first.");
    }
    return Reply.json(
        201, Map.of("id", desk.dispatch().reviewing().change(plan, edits, call.user())));
  }

  /** One with a {@code route} is of a whole shift. */
  private static Edit edit(Map<String, String> cells) {
    UnaryOperator<String> cell = name -> cells.getOrDefault(name, "");
    if (cells.containsKey("route")) {
      return new RouteChange(
          JsonRows.constant("route", RouteChange.Action.class, cell.apply("route")),
          JsonRows.date("date", cell.apply("date")),
          cell.apply("vehicle"),
          cell.apply("driver"),
          cell.apply("toVehicle"),
          cell.apply("toDriver"));
    }
    String beside = cell.apply("before") + cell.apply("after");
    return new Change(
        JsonRows.constant("kind", Change.Kind.class, cell.apply("kind")),
        cell.apply("customer"),
        JsonRows.optionalDate("from", cells.get("from")),
        JsonRows.optionalDate("to", cells.get("to")),
        cell.apply("vehicle").isEmpty() ? null : cell.apply("vehicle"),
        beside.isEmpty() ? null : new Change.Beside(beside, cell.apply("before").isEmpty()));
  }

  private static int days(String text) {
    if (!text.matches("\\d{0,4}")) {
      throw new BadInputException("The number of days must be a whole number, such as 7.");
    }
    return text.isEmpty() ? PlanRequest.WEEK : Integer.parseInt(text);
  }

  private Reply approve(Exchange call) {
    desk.dispatch().reviewing().approve(desk.stored(call), true, call.user());
    return Reply.json(200, Map.of());
  }
}
