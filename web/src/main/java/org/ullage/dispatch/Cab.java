package org.ullage.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.plan.Shift;
import org.ullage.region.BadInputException;
import org.ullage.region.Position;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.store.Author;
import org.ullage.store.DriverEntries;
import org.ullage.store.Plans;
import org.ullage.store.Seat;

/** The use cases of a driver's page. Each reaches only the approved shifts of one {@link Seat}. */
public final class Cab {
  /** A phone may hold an entry for so many days. */
  private static final int DAYS_BACK = 14;

  private static final int DAYS_AHEAD = 7;
  private static final int PLANS_KEPT = 8;

  private final Dispatch dispatch;

  /** By epoch and plan. */
  private final Cache<List<Long>, Map<List<Object>, List<Position>>> lines =
      Caffeine.newBuilder().maximumSize(PLANS_KEPT).build();

  Cab(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  /** Today's and those of the coming week. */
  public List<RouteState> routes(RegionState state, Seat seat) {
    Set<Shift> seen = new HashSet<>();
    return state.inForce().between(state.today(), state.today().plusDays(DAYS_AHEAD)).stream()
        .flatMap(
            day -> RouteState.of(state, day, shift -> seat.has(shift) && seen.add(shift)).stream())
        .toList();
  }

  /** Along the roads that its truck may use, one for each trip. */
  public List<List<Position>> lines(RegionState state, RouteState route) {
    Plans plans = dispatch.store.plans();
    long id = route.version().id();
    Map<List<Object>, List<Position>> all =
        lines.get(
            List.of(state.entry().epoch(), id),
            key -> PlanLayers.lines(plans.layers(plans.find(id).orElseThrow()).routes()));
    return IntStream.rangeClosed(1, route.shift().trips().size())
        .mapToObj(
            trip ->
                all.getOrDefault(
                    List.<Object>of(
                        route.shift().date(), route.shift().vehicle(), route.tripsBefore() + trip),
                    List.of()))
        .toList();
  }

  /**
   * Takes an entry, unless it has come before. A route may have changed since the driver saw it,
   * and what they did still counts.
   */
  public void enter(Seat seat, CabEntry entry, Author author) {
    dispatch.change(
        seat.region(),
        write -> {
          RegionState state = write.state();
          StoredPlans.Parsed seen =
              write
                  .store
                  .versions()
                  .find(state.entry(), entry.version())
                  .filter(version -> version.approvedBy() != null)
                  .flatMap(version -> dispatch.storedPlans.find(state.entry(), version.id()))
                  .orElseThrow(Cab::notTheirs);
          List<Shift> shifts =
              seen.plan().shifts().stream()
                  .filter(
                      shift ->
                          seat.has(shift)
                              && RouteState.key(shift)
                                  .equals(List.of(entry.date(), entry.vehicle(), entry.driver())))
                  .toList();
          if (shifts.isEmpty()) {
            throw notTheirs();
          }
          if (entry.date().isBefore(state.today().minusDays(DAYS_BACK))) {
            throw new BadInputException(
                "This is for a shift of more than %d days ago. Give it to the office."
                    .formatted(DAYS_BACK));
          }
          take(write, entry, shifts, seen.knownTickets(), author);
          return true;
        });
  }

  /** Moves a customer to where a driver has said that its tank is, or leaves it. */
  public void answerPin(String region, String customer, String id, boolean accept, Author author) {
    dispatch.change(
        region,
        write -> {
          RegionState state = write.state();
          Position pin =
              new DayBoard(dispatch, state)
                  .pins.stream()
                      .filter(each -> each.customer().equals(customer) && each.id().equals(id))
                      .map(DriverEntries.Received::pin)
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new Conflict(
                                  "Someone else has answered this, or a driver has sent another position. Look at it again."));
          if (accept) {
            write.put(
                CustomerColumns.SCHEMA,
                List.of(Map.of("id", customer, "lon", plain(pin.lon()), "lat", plain(pin.lat()))),
                author);
          }
          DriverEntries entries = write.store.driverEntries();
          entries.dropPins(state.entry(), customer);
          return entries.add(
              state.entry(),
              new DriverEntries.Received(
                  author.name(),
                  UUID.randomUUID().toString(),
                  DriverEntries.Topic.ANSWER,
                  state.today(),
                  "",
                  "",
                  customer,
                  "",
                  null));
        });
  }

  private static void take(
      RegionWrite write, CabEntry entry, List<Shift> shifts, Set<String> known, Author author) {
    if (entry.subject() instanceof CabEntry.RouteSeen seen) {
      isNew(write, entry, author, DriverEntries.Topic.ROUTE, "", seen.marks(), null);
      write
          .store
          .driverEntries()
          .removeBefore(write.state().entry(), write.state().today().minusDays(2L * DAYS_BACK));
    } else if (entry.subject() instanceof CabEntry.TankHere here) {
      shiftWith(shifts, here.customer());
      isNew(
          write,
          entry,
          author,
          DriverEntries.Topic.PIN,
          write.state().stored().customer(here.customer()).id(),
          "",
          here.position());
    } else if (entry.subject() instanceof CabEntry.StopOutcome outcome) {
      Shift shift = shiftWith(shifts, outcome.customer());
      if (isNew(write, entry, author, DriverEntries.Topic.TICKET, outcome.customer(), "", null)) {
        new CabTicket(write, shift, outcome, known, author).record(entry.age());
      }
    }
  }

  private static boolean isNew(
      RegionWrite write,
      CabEntry entry,
      Author author,
      DriverEntries.Topic topic,
      String customer,
      String route,
      @Nullable Position pin) {
    return write
        .store
        .driverEntries()
        .add(
            write.state().entry(),
            new DriverEntries.Received(
                author.name(),
                entry.id(),
                topic,
                entry.date(),
                entry.vehicle(),
                entry.driver(),
                customer,
                route,
                pin));
  }

  private static Shift shiftWith(List<Shift> shifts, String customer) {
    return shifts.stream()
        .filter(shift -> shift.stops().stream().anyMatch(stop -> stop.customer().equals(customer)))
        .findFirst()
        .orElseThrow(Cab::notTheirs);
  }

  private static String plain(double number) {
    return String.format(Locale.ROOT, "%.6f", number);
  }

  /** The same whatever is wrong, so that it tells nothing of other shifts. */
  private static BadInputException notTheirs() {
    return new BadInputException("This is not for one of your stops. Give it to the office.");
  }
}
