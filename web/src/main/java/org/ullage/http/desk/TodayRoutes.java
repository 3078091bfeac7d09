package org.ullage.http.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.DayBoard;
import org.ullage.dispatch.Deciding;
import org.ullage.dispatch.PlanInForce;
import org.ullage.dispatch.RegionState;
import org.ullage.duty.Interval;
import org.ullage.files.output.TicketTable;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.JsonRows;
import org.ullage.http.Reply;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.Remedy;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.store.Author;
import org.ullage.store.DriverEntries;

/** Today's routes, and the remedies for what goes wrong with them. */
record TodayRoutes(Desk desk) {
  private static final String REGION = "/api/regions/{region}";
  private static final int MOST_DAYS_OFF = 366;

  private enum Trouble {
    OUT_OF_GAS,
    DROP_OUT,
    NEEDS_STOP,
    RUNS_LATE,
    RUNS_SHORT
  }

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get(REGION + "/today", call -> today(desk.state(call))),
        Endpoint.get(REGION + "/remedies", this::remedies),
        Endpoint.get(REGION + "/days/{date}/tickets.csv", this::tickets),
        Endpoint.write("POST", REGION + "/decisions", this::decide),
        Endpoint.write(
            "POST",
            REGION + "/decisions/{plan}/undo",
            call -> {
              desk.dispatch()
                  .deciding()
                  .undo(
                      desk.entry(call).name(),
                      call.number("plan"),
                      call.author(Author.Channel.DESK));
              return Reply.json(200, Map.of());
            }),
        Endpoint.write("POST", REGION + "/pins", this::answerPin));
  }

  private Reply today(RegionState state) {
    DayBoard board = new DayBoard(desk.dispatch(), state);
    Region region = state.stored();
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put(
                "approved", state.inForce().ahead().stream().anyMatch(PlanInForce.Day::isApproved));
    json.putArray("routes")
        .addAll(
            board.routes.stream()
                .map(
                    route ->
                        RouteJson.of(state, route)
                            .put("knows", JsonRows.word(board.knowledge(route.shift())))
                            .put("added", board.added.contains(route)))
                .toList());
    json.putArray("decisions")
        .addAll(
            board.decisions.stream().map(version -> VersionRoutes.json(state, version)).toList());
    json.putArray("withdrawn")
        .addAll(
            board.withdrawn.stream()
                .map(
                    old ->
                        RouteJson.who(region, old.shift())
                            .put("plan", old.version().id())
                            .put("number", old.version().number())
                            .put("replaced", old.replaced())
                            .put("knows", JsonRows.word(board.knowledge(old.shift()))))
                .toList());
    json.putArray("otherVisits")
        .addAll(
            board.otherTickets.stream()
                .map(
                    ticket ->
                        Reply.JSON
                            .createObjectNode()
                            .put("customer", ticket.customer())
                            .put("name", StateRoutes.name(state, ticket.customer()))
                            .putPOJO("ticket", RouteJson.ticket(ticket)))
                .toList());
    ArrayNode pins = json.putArray("pins");
    for (DriverEntries.Received entry : board.pins) {
      Position pin = Objects.requireNonNull(entry.pin());
      Customer customer = region.customer(entry.customer());
      pins.addObject()
          .put("id", entry.id())
          .put("customer", customer.id())
          .put("name", customer.name())
          .put("vehicle", entry.vehicle())
          .put("lat", pin.lat())
          .put("lon", pin.lon())
          .put("km", customer.isPlaced() ? pin.straightKmTo(customer.position()) : 0);
    }
    return Reply.json(200, json);
  }

  private Reply remedies(Exchange call) {
    Map<String, String> query = call.parameters();
    Deciding.Proposal proposal =
        desk.dispatch()
            .deciding()
            .propose(desk.entry(call).name(), state -> incident(state, query));
    return Reply.json(
        200, proposal.remedies().stream().map(remedy -> json(proposal.state(), remedy)).toList());
  }

  private Reply decide(Exchange call) throws IOException {
    String region = desk.entry(call).name();
    Map<String, String> body = JsonRows.cells(call.json());
    long id =
        desk.dispatch()
            .deciding()
            .decide(
                region,
                state -> incident(state, body),
                body.getOrDefault("mark", ""),
                "yes".equals(body.get("release")),
                call.author(Author.Channel.DESK));
    return Reply.json(201, Map.of("id", id));
  }

  private Reply answerPin(Exchange call) throws IOException {
    String region = desk.entry(call).name();
    JsonNode body = call.json();
    desk.dispatch()
        .cab()
        .answerPin(
            region,
            body.path("customer").asText(),
            body.path("id").asText(),
            body.path("accept").asBoolean(),
            call.author(Author.Channel.DESK));
    return Reply.json(200, Map.of());
  }

  private Reply tickets(Exchange call) throws IOException {
    RegionState state = desk.state(call);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    TicketTable.write(
        state.stored(), JsonRows.date("The day", call.part("date")), state.units(), file);
    return new Reply(200, "text/csv; charset=utf-8", file.toByteArray());
  }

  private static Incident incident(RegionState state, Map<String, String> cells) {
    UnaryOperator<String> cell = name -> cells.getOrDefault(name, "");
    return switch (JsonRows.constant("kind", Trouble.class, cell.apply("kind"))) {
      case OUT_OF_GAS -> Deciding.outOfGas(state, cell.apply("customer"));
      case NEEDS_STOP -> new Incident.NeedsStop(cell.apply("customer"));
      case DROP_OUT -> dropOut(state, cell);
      case RUNS_LATE ->
          new Incident.RunsLate(
              cell.apply("vehicle"),
              JsonRows.optionalNumber(
                  "The delay in minutes", cells.get("minutes"), 0, Interval.DAY),
              cell.apply("next"));
      case RUNS_SHORT -> {
        Double litres = JsonRows.optionalNumber("The amount", cells.get("litres"), 0, 1e9);
        double capacityL = state.stored().vehicle(cell.apply("vehicle")).capacityL();
        if (litres != null && litres > capacityL + 1) {
          throw new BadInputException(
              "The truck holds no more than %s. Check the amount."
                  .formatted(state.units().volumeText(capacityL)));
        }
        yield new Incident.RunsShort(cell.apply("vehicle"), litres, cell.apply("next"));
      }
    };
  }

  private static Incident dropOut(RegionState state, UnaryOperator<String> cell) {
    String vehicle = cell.apply("vehicle");
    String driver = cell.apply("driver");
    if (vehicle.isEmpty()
        ? state.stored().driver(driver) == null
        : !driver.isEmpty() || !state.stored().hasVehicle(vehicle)) {
      throw new BadInputException("Name one of the region's trucks, or one of its drivers.");
    }
    LocalDate until =
        Objects.requireNonNullElse(
            JsonRows.optionalDate("The last day off", cell.apply("until")), state.today());
    if (until.isBefore(state.today()) || until.isAfter(state.today().plusDays(MOST_DAYS_OFF))) {
      throw new BadInputException("The last day off must be today, or within a year of it.");
    }
    return new Incident.DropOut(vehicle, driver, until, cell.apply("next"));
  }

  private static ObjectNode json(RegionState state, Remedy remedy) {
    Units units = state.units();
    Function<String, ObjectNode> named =
        id ->
            Reply.JSON
                .createObjectNode()
                .put("customer", id)
                .put("name", StateRoutes.name(state, id));
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("mark", Deciding.mark(remedy))
            .put("aim", JsonRows.word(remedy.aim()))
            .put("cost", remedy.cost())
            .put("again", remedy.again() != null)
            .putPOJO("visit", json(remedy.visit()))
            .putPOJO("broken", remedy.broken().stream().map(fault -> fault.text(units)).toList());
    json.putArray("moves")
        .addAll(
            remedy.moves().stream()
                .map(
                    move ->
                        named
                            .apply(move.customer())
                            .putPOJO("from", json(move.from()))
                            .putPOJO("to", json(move.to())))
                .toList());
    json.putArray("delays")
        .addAll(
            remedy.delays().stream()
                .map(delay -> named.apply(delay.customer()).put("minutes", delay.minutes()))
                .toList());
    json.putArray("risks")
        .addAll(
            remedy.risks().stream()
                .map(
                    risk ->
                        named
                            .apply(risk.customer())
                            .put(
                                "text",
                                risk.shortfall() == null
                                    ? risk.reason(units)
                                    : risk.shortfall().text(risk.order())))
                .toList());
    json.putArray("released")
        .addAll(
            remedy.released().stream()
                .map(
                    lock ->
                        named
                            .apply(lock.customer())
                            .put("date", lock.date().toString())
                            .put("vehicle", lock.vehicle()))
                .toList());
    return json;
  }

  private static @Nullable ObjectNode json(Remedy.@Nullable Call call) {
    return call == null
        ? null
        : Reply.JSON
            .createObjectNode()
            .put("date", call.date().toString())
            .put("vehicle", call.vehicle())
            .put("time", call.time().toString())
            .put("litres", call.litres())
            .put("partial", call.partial());
  }
}
