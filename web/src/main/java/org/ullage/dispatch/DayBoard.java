package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.plan.Shift;
import org.ullage.region.Delivery;
import org.ullage.store.DriverEntries;
import org.ullage.store.RegionEntry;
import org.ullage.store.Store;
import org.ullage.store.Versions;

/** Today at a glance: each route, what its driver knows of it, and what waits for a planner. */
public final class DayBoard {
  /** Before any entry's date, and within both databases' calendars. */
  private static final LocalDate LONG_AGO = LocalDate.of(1900, 1, 1);

  public final List<RouteState> routes;

  /** The decisions of today that led to the version in force, the last first. */
  public final List<Versions.Version> decisions = new ArrayList<>();

  /** The shifts that those decisions have changed or taken away. */
  public final List<Withdrawn> withdrawn = new ArrayList<>();

  /** The routes of trucks that those decisions have called out. */
  public final List<RouteState> added = new ArrayList<>();

  /**
   * Today's tickets that belong to no stop: those of a visit that is being made again, or was not
   * planned.
   */
  public final List<Delivery> otherTickets;

  /** For each customer, the last position that a driver has given and nobody has answered. */
  public final List<DriverEntries.Received> pins;

  private final Map<List<Object>, String> confirmed = new HashMap<>();

  /** A shift whose sheet, printed from this version, no longer holds. */
  public record Withdrawn(Shift shift, Versions.Version version, boolean replaced) {}

  /** What a driver knows of their route. */
  public enum Knowledge {
    /** Their page has not been opened for it. */
    UNHEARD,
    CONFIRMED,
    /** They have confirmed an earlier one. */
    OUTDATED
  }

  public DayBoard(Dispatch dispatch, RegionState state) {
    Store store = dispatch.store;
    RegionEntry entry = state.entry();
    Optional<PlanInForce.Day> today =
        state.inForce().on(state.today()).filter(PlanInForce.Day::isApproved);
    routes = today.map(day -> RouteState.of(state, day, shift -> true)).orElse(List.of());
    Set<Delivery> ofStops =
        routes.stream()
            .flatMap(route -> route.stops().stream())
            .flatMap(stop -> stop.tickets().stream())
            .collect(Collectors.toSet());
    otherTickets =
        state.stored().deliveries().stream()
            .filter(ticket -> ticket.date().equals(state.today()) && !ofStops.contains(ticket))
            .toList();
    store
        .driverEntries()
        .since(entry, DriverEntries.Topic.ROUTE, state.today().minusDays(2))
        .forEach(
            seen ->
                confirmed.put(List.of(seen.date(), seen.vehicle(), seen.driver()), seen.route()));
    Map<String, DriverEntries.Received> last = new LinkedHashMap<>();
    store.driverEntries().since(entry, DriverEntries.Topic.PIN, LONG_AGO).stream()
        .filter(pin -> pin.pin() != null && state.stored().hasCustomer(pin.customer()))
        .forEach(pin -> last.put(pin.customer(), pin));
    pins = List.copyOf(last.values());
    Optional<Versions.Version> version = today.map(PlanInForce.Day::version);
    while (version
        .flatMap(each -> store.decisions().find(each.id()))
        .filter(taken -> taken.date().equals(state.today()))
        .isPresent()) {
      decisions.add(version.get());
      version =
          Optional.ofNullable(version.get().parent())
              .flatMap(id -> store.versions().find(entry, id));
    }
    if (!decisions.isEmpty() && version.isPresent()) {
      List<Shift> before =
          dispatch.storedPlans.find(entry, version.get().id()).orElseThrow().plan().shifts();
      routes.stream()
          .filter(route -> before.stream().map(RouteState::key).noneMatch(route.key()::equals))
          .forEach(added::add);
      for (Shift shift : before) {
        List<RouteState> now =
            routes.stream().filter(route -> route.key().equals(RouteState.key(shift))).toList();
        if (!shift.stopsOn(state.today()).isEmpty()
            && now.stream().noneMatch(route -> route.mark().equals(RouteState.mark(shift)))) {
          withdrawn.add(
              new Withdrawn(
                  shift,
                  version.get(),
                  now.stream()
                      .flatMap(route -> route.stops().stream())
                      .anyMatch(stop -> stop.tickets().isEmpty())));
        }
      }
    }
  }

  /** Of the route that a truck and driver now have on a shift's date, which may be none. */
  public Knowledge knowledge(Shift shift) {
    String seen = confirmed.get(RouteState.key(shift));
    List<String> marks =
        routes.stream()
            .filter(route -> route.key().equals(RouteState.key(shift)))
            .map(RouteState::mark)
            .toList();
    return seen == null
        ? Knowledge.UNHEARD
        : seen.equals(String.join(" ", marks)) ? Knowledge.CONFIRMED : Knowledge.OUTDATED;
  }
}
