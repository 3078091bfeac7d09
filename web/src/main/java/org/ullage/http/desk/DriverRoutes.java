package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ullage.dispatch.Cab;
import org.ullage.dispatch.CabEntry;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.RouteState;
import org.ullage.http.BaseLayer;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.JsonRows;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.region.BadInputException;
import org.ullage.region.Position;
import org.ullage.store.Author;
import org.ullage.store.Role;
import org.ullage.store.Seat;
import org.ullage.store.User;

/**
 * All that a driver's login may ask for. Another user names the truck or driver whose page they
 * open.
 */
record DriverRoutes(Desk desk, BaseLayer baseLayer) {
  private static final int LONGEST_TEXT = 300;
  private static final double MOST_SECONDS = 1e9;

  List<Endpoint> routes() {
    return List.of(
        new Endpoint("GET", "/api/driver/routes", Role.DRIVER, this::ownRoutes),
        new Endpoint("GET", "/api/driver/lines", Role.DRIVER, this::lines),
        new Endpoint("POST", "/api/driver/entries", Role.DRIVER, this::enter));
  }

  private Seat seat(Exchange call, Role ofOthers) {
    User user = call.require(Role.DRIVER);
    if (user.role() == Role.DRIVER) {
      return desk.store().accounts().seatOf(user).orElseThrow(Refusal::notFound);
    }
    call.require(ofOthers);
    Map<String, String> query = call.parameters();
    Seat seat =
        new Seat(
            query.getOrDefault("region", ""),
            query.getOrDefault("driver", ""),
            query.getOrDefault("truck", ""));
    if (seat.driver().isEmpty() == seat.vehicle().isEmpty()) {
      throw new BadInputException(
          "This page is for one truck or driver. Open it from the desk, under Today.");
    }
    return seat;
  }

  private RegionState state(Seat seat) {
    return desk.dispatch()
        .find(seat.region())
        .orElseThrow(
            () -> new Refusal(404, "The region is no longer on this server. Ask the office."));
  }

  private Reply ownRoutes(Exchange call) {
    Seat seat = seat(call, Role.VIEWER);
    RegionState state = state(seat);
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("user", call.require(Role.DRIVER).name())
            .put("now", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(state.now().withNano(0)))
            .putPOJO("units", Forms.units(state))
            .putPOJO("tiles", baseLayer.of(state.entry()));
    json.putArray("routes")
        .addAll(
            desk.dispatch().cab().routes(state, seat).stream()
                .map(route -> RouteJson.of(state, route))
                .toList());
    return Reply.json(200, json);
  }

  /** By each route's mark, for today's and the next. They are long, and change only with that. */
  private Reply lines(Exchange call) {
    Seat seat = seat(call, Role.VIEWER);
    RegionState state = state(seat);
    Cab cab = desk.dispatch().cab();
    ObjectNode json = Reply.JSON.createObjectNode();
    for (RouteState route : cab.routes(state, seat)) {
      json.putPOJO(
          route.mark(), cab.lines(state, route).stream().map(RoadRoutes::latLons).toList());
      if (route.shift().date().isAfter(state.today())) {
        break;
      }
    }
    return Reply.json(200, json);
  }

  private Reply enter(Exchange call) throws IOException {
    Seat seat = seat(call, Role.PLANNER);
    Map<String, String> cells = JsonRows.cells(call.json());
    UnaryOperator<String> cell = name -> cells.getOrDefault(name, "");
    if (!cell.apply("id").matches("[\\w-]{8,64}")
        || cells.values().stream().anyMatch(text -> text.length() > LONGEST_TEXT)) {
      throw new BadInputException(
          "An entry needs an id, and no text of more than %d characters.".formatted(LONGEST_TEXT));
    }
    CabEntry entry =
        new CabEntry(
            cell.apply("id"),
            (long) JsonRows.number("version", cell.apply("version"), 0, 1e15),
            JsonRows.date("date", cell.apply("date")),
            cell.apply("vehicle"),
            cell.apply("driver"),
            Duration.ofSeconds((long) JsonRows.number("age", cell.apply("age"), 0, MOST_SECONDS)),
            subject(cell));
    state(seat);
    desk.dispatch()
        .cab()
        .enter(seat, entry, new Author(call.require(Role.DRIVER).name(), Author.Channel.PHONE));
    return Reply.json(200, Map.of());
  }

  private static CabEntry.Subject subject(UnaryOperator<String> cell) {
    String customer = cell.apply("customer");
    return switch (cell.apply("kind")) {
      case "ticket" ->
          new CabEntry.StopOutcome(
              customer,
              JsonRows.number("The amount", cell.apply("litres"), 0, 1e6),
              cell.apply("filled").equals("yes"),
              cell.apply("reason"),
              JsonRows.optionalNumber("The gauge", cell.apply("gauge"), 0, 100));
      case "route" -> new CabEntry.RouteSeen(cell.apply("marks"));
      case "pin" ->
          new CabEntry.TankHere(
              customer,
              new Position(
                  JsonRows.number("lon", cell.apply("lon"), -180, 180),
                  JsonRows.number("lat", cell.apply("lat"), -90, 90)));
      default -> throw new BadInputException("kind must be ticket, route or pin.");
    };
  }
}
