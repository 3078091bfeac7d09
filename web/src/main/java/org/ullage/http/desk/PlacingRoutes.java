package org.ullage.http.desk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ullage.address.ToPlace;
import org.ullage.dispatch.RegionState;
import org.ullage.files.output.gis.SuggestionLayer;
import org.ullage.http.Endpoint;
import org.ullage.http.Reply;
import org.ullage.region.BadInputException;

/** The customers that have no position, with what is suggested for each. */
record PlacingRoutes(Desk desk) {

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get("/api/regions/{region}/suggestions", call -> suggestions(desk.state(call))));
  }

  /** Where the addresses cannot be read, pins can still be dropped. */
  private static Reply suggestions(RegionState state) {
    try {
      return reply(state.toPlace(), "");
    } catch (BadInputException unreadable) {
      return reply(
          ToPlace.of(state.stored(), address -> Optional.empty()),
          String.join(" ", unreadable.problems()));
    }
  }

  private static Reply reply(List<ToPlace> customers, String problem) {
    return Reply.json(
        200, Map.of("customers", SuggestionLayer.rows(customers), "problem", problem));
  }
}
