package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.RouteState;
import org.ullage.http.Reply;
import org.ullage.plan.Cause;
import org.ullage.plan.Reload;
import org.ullage.plan.Rule;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.edit.ShiftProgress;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Driver;
import org.ullage.region.Order;
import org.ullage.region.Region;

/**
 * A {@link RouteState} for the desk and for its driver's page. Its times count on past midnight, as
 * 26:00 does.
 */
final class RouteJson {
  private RouteJson() {}

  static ObjectNode of(RegionState state, RouteState route) {
    Shift shift = route.shift();
    Region region = state.stored();
    ObjectNode json =
        who(region, shift)
            .put("version", route.version().id())
            .put("mark", route.mark())
            .put("depot", depotName(region, shift.depot()))
            .put("start", shift.start().toString())
            .put("end", shift.end().toString());
    ShiftProgress progress = route.progress();
    if (progress != null) {
      json.put("end", progress.expected().end().toString())
          .put("minutesLate", progress.minutesLate())
          .put("lackingL", progress.lackingL());
      progress.onBoardL().ifPresent(litres -> json.put("onBoardL", litres));
      progress.lastHeard().ifPresent(time -> json.put("heard", time.toString()));
    }
    json.putPOJO(
        "overruns",
        progress == null ? List.of() : progress.overruns().stream().map(Rule::text).toList());
    ArrayNode trips = json.putArray("trips");
    for (Trip trip : (progress == null ? shift : progress.expected()).trips()) {
      trips
          .addObject()
          .put("number", route.tripsBefore() + trips.size())
          .put("start", trip.loadStart().toString())
          .put("loadAt", trip.loads() ? depotName(region, shift.sourceOf(trip)) : null);
    }
    Reload reload = shift.reload();
    json.put("reloadAt", reload == null ? null : depotName(region, reload.depot()));
    json.putArray("stops").addAll(route.stops().stream().map(stop -> stop(state, stop)).toList());
    return json;
  }

  static ObjectNode who(Region region, Shift shift) {
    Driver driver = region.driver(shift.crew().driver());
    return Reply.JSON
        .createObjectNode()
        .put("date", shift.date().toString())
        .put("vehicle", shift.vehicle())
        .put("driver", shift.crew().driver())
        .put(
            "driverName",
            driver == null || driver.name().isEmpty() ? shift.crew().driver() : driver.name());
  }

  private static String depotName(Region region, String id) {
    return region.hasDepot(id) && !region.depot(id).name().isEmpty() ? region.depot(id).name() : id;
  }

  private static ObjectNode stop(RegionState state, RouteState.StopState line) {
    Stop stop = line.stop();
    Customer customer = state.stored().customer(stop.customer());
    Cause doubt = line.doubt();
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("customer", customer.id())
            .put("name", customer.name())
            .put("address", customer.address())
            .put("phone", customer.phone())
            .put("notes", customer.notes())
            .put("sizeL", customer.tank().sizeL())
            .put("held", customer.hold().covers(line.date()))
            .putPOJO(
                "at",
                customer.isPlaced()
                    ? RoadRoutes.latLons(List.of(customer.entrance())).get(0)
                    : null)
            .put("date", line.date().toString())
            .put("trip", line.trip())
            .put("planned", stop.start().toString())
            .put("expected", Objects.toString(line.expected(), null))
            .put("litres", stop.litres())
            .put(
                "fills",
                stop.fillsTank()
                    || state.stored().order(stop.order()).filter(Order::isFill).isPresent())
            .put("order", stop.order())
            .put("runOut", stop.isRunOut())
            .put("doubt", doubt == null ? null : doubt.text(state.units()))
            .put("cause", doubt == null ? null : doubt.word());
    json.putArray("tickets").addAll(line.tickets().stream().map(RouteJson::ticket).toList());
    return json;
  }

  static ObjectNode ticket(Delivery ticket) {
    return Reply.JSON
        .createObjectNode()
        .put("litres", ticket.litres())
        .put("filled", ticket.filled())
        .put("time", Objects.toString(ticket.time(), null))
        .put("reason", ticket.reason())
        .put("vehicle", ticket.vehicle());
  }
}
