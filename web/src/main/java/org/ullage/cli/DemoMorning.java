package org.ullage.cli;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.ullage.dispatch.CabEntry;
import org.ullage.dispatch.DayBoard;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.RouteState;
import org.ullage.plan.Halt;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.store.Author;
import org.ullage.store.Seat;

/**
 * Makes the entries that the demo's drivers would have sent by now. One has found a gate locked.
 */
record DemoMorning(Dispatch dispatch, String region) {
  /** Gives a truck that still has stops to make, if there is one. */
  Optional<String> play() {
    RegionState state = dispatch.state(region);
    int now = state.now().toLocalTime().toSecondOfDay();
    Optional<String> stillOut = Optional.empty();
    boolean gateLocked = false;
    for (RouteState route : new DayBoard(dispatch, state).routes) {
      send(route, 0, new CabEntry.RouteSeen(route.mark()));
      Rules rules = state.inForce().on(state.today()).orElseThrow().plan().rules();
      List<Halt> made =
          Halt.of(route.shift(), state.stored(), rules).stream()
              .filter(halt -> halt.stop() != null && 60 * halt.end() <= now)
              .toList();
      for (Halt halt : made) {
        Stop stop = Objects.requireNonNull(halt.stop());
        boolean fails = !gateLocked && made.indexOf(halt) == made.size() - 1;
        gateLocked |= fails;
        send(
            route,
            now - Math.round(60 * halt.end()),
            fails
                ? new CabEntry.StopOutcome(stop.customer(), 0, false, "The gate is locked", null)
                : new CabEntry.StopOutcome(
                    stop.customer(), stop.litres(), stop.fillsTank(), "", null));
      }
      if (stillOut.isEmpty() && made.size() < route.stops().size()) {
        stillOut = Optional.of(route.shift().vehicle());
      }
    }
    return stillOut;
  }

  private void send(RouteState route, long secondsAgo, CabEntry.Subject subject) {
    Shift shift = route.shift();
    dispatch
        .cab()
        .enter(
            new Seat(region, "", shift.vehicle()),
            new CabEntry(
                UUID.randomUUID().toString(),
                route.version().id(),
                shift.date(),
                shift.vehicle(),
                shift.crew().driver(),
                Duration.ofSeconds(secondsAgo),
                subject),
            new Author(shift.vehicle(), Author.Channel.PHONE));
  }
}
