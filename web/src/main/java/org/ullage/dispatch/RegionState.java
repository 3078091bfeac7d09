package org.ullage.dispatch;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.address.ToPlace;
import org.ullage.forecast.Monitors;
import org.ullage.forecast.RegionForecast;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Plan;
import org.ullage.planner.Settings;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.region.Delivery;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.roads.Approach;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.Roads;
import org.ullage.schedule.Reach;
import org.ullage.store.Plans;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;

/**
 * What is true of a stored region at one moment. A stored plan is only a proposal: the levels, the
 * open orders and the risks follow from the facts and the clock, here, for every door.
 */
public final class RegionState {
  final Facts facts;
  private final Dispatch dispatch;
  private final RegionEntry entry;
  private final LocalDateTime now;
  private final boolean ahead;
  private final PlanInForce inForce;

  RegionState(Dispatch dispatch, RegionEntry entry, Facts facts, LocalDateTime byClock) {
    this.dispatch = dispatch;
    this.entry = entry;
    this.facts = facts;
    LocalDate today = facts.today(byClock.toLocalDate());
    ahead = today.isAfter(byClock.toLocalDate());
    now = ahead ? today.atStartOfDay() : byClock;
    inForce = new PlanInForce(dispatch, entry, facts.stored, now);
  }

  public RegionEntry entry() {
    return entry;
  }

  /** Its tables, as they were entered. */
  public Region stored() {
    return facts.stored;
  }

  public Settings settings() {
    return facts.settings;
  }

  public Units units() {
    return Units.of(facts.settings.asMap());
  }

  /** In the region's zone. */
  public LocalDateTime now() {
    return now;
  }

  public LocalDate today() {
    return now.toLocalDate();
  }

  /** Whether its facts lie after the clock's date, so that it has a day but no time of day. */
  public boolean isAhead() {
    return ahead;
  }

  /** Today, or tomorrow once every truck's hours are over. */
  public LocalDate nextStart() {
    boolean over =
        !stored().vehicles().isEmpty()
            && stored().vehicles().stream()
                .allMatch(
                    truck -> truck.hours().closes().seconds() <= now.toLocalTime().toSecondOfDay());
    return over ? today().plusDays(1) : today();
  }

  /** The levels of today, after its tickets. */
  public RegionForecast forecast() {
    return facts.forecast(today());
  }

  public Monitors monitors() {
    return new Monitors(stored(), today());
  }

  public PlanInForce inForce() {
    return inForce;
  }

  public OrderBook orders() {
    return new OrderBook(this);
  }

  /**
   * What the plan in force leaves short, by all that is known now.
   *
   * @throws BadInputException where the region has no roads
   */
  public List<AtRisk> risks() {
    if (stored().customers().isEmpty()) {
      // Its stated distances have gone with them, and nothing is left that needs roads.
      return List.of();
    }
    return facts.risks(
        today(),
        inForce.ahead().stream().map(day -> day.version().id()).toList(),
        () -> new LiveRisks(this, facts.reach(this::roads, today())).find());
  }

  /** The risks that there would be with another version in force. */
  public List<AtRisk> risksUnder(long plan) {
    return new LiveRisks(under(plan), facts.reach(this::roads, today())).find();
  }

  /** The stops that there would be with another version in force. */
  public PlanInForce inForceUnder(long plan) {
    return under(plan).inForce;
  }

  /**
   * The region to plan from a day. The approved stops that are still to come before that day are
   * taken to be made as planned.
   */
  public Region toPlanFrom(LocalDate start) {
    return toPlanFrom(
        start, inForce.handoverOn(start), inForce.expectedBefore(start, this::stopsToCome));
  }

  /** The same where the days before it leave the fleet so, and bring these deliveries. */
  Region toPlanFrom(LocalDate start, Handover handover, List<Delivery> expected) {
    Region learnt = facts.known(today(), start);
    Region known =
        handover.equals(Handover.NONE) ? learnt : learnt.toBuilder().handover(handover).build();
    // Those tickets do not say that they fill, so they would not close an order that a fill meets.
    Set<String> met = expected.stream().map(Delivery::order).collect(Collectors.toSet());
    return expected.isEmpty()
        ? known
        : known.toBuilder()
            .orders(
                known.orders().stream()
                    .map(
                        order ->
                            met.contains(order.id())
                                    && (order.isFill()
                                        || known.customer(order.customer()).isTracked())
                                ? order.endedBefore(start)
                                : order)
                    .toList())
            .deliveries(Stream.concat(known.deliveries().stream(), expected.stream()).toList())
            .build();
  }

  /** Its tables for another system, with each order's status as it stands. */
  public Region published() {
    return stored().toBuilder().orders(orders().withStatus()).build();
  }

  /** Nothing where it has no extract, or is planned on its own distances. */
  public Optional<OsmRoads> extract() {
    return stored().distances().isEmpty() ? dispatch.library.extractOf(entry) : Optional.empty();
  }

  /** Its customers that have no position, with what is suggested for each. */
  public List<ToPlace> toPlace() {
    return dispatch.library.addresses().toPlace(entry, stored());
  }

  /** For each class of truck, the customers that it cannot reach today. */
  public List<Approach> unreachable() {
    return facts.unreachable(this::roads, today());
  }

  /** They are not to be closed. */
  public Roads roads() {
    return dispatch.library.of(new Regions.Loaded(entry, stored()));
  }

  /** Opens a plan as its drivers have it. */
  PlanEditor asSent(StoredPlans.Parsed parsed) {
    Plan plan = parsed.plan();
    Reach reach =
        plan.rules().equals(settings().rules())
            ? facts.reach(this::roads, today())
            : new Reach(
                stored(),
                roads(),
                plan.rules(),
                plan.horizon().from(today()).orElse(plan.horizon()));
    return PlanEditor.asSent(
        roads(), forecast().region(), reach, plan, parsed.happened(stored(), now));
  }

  private RegionState under(long plan) {
    return new RegionState(
        dispatch,
        new RegionEntry(
            entry.id(), entry.name(), entry.revision(), entry.roads(), plan, plan, entry.epoch()),
        facts,
        now);
  }

  StopsToCome stopsToCome(PlanInForce.Day day) {
    return new StopsToCome(stored(), day, day.happened(now), barredRoutes(day.version().id()));
  }

  /** A line for each of a plan's stops that is still to come, and whose route is barred. */
  List<String> barredStops(long plan) {
    StoredPlans.Parsed parsed = dispatch.storedPlans.find(entry, plan).orElseThrow();
    BarredRoutes routes = barredRoutes(plan);
    return parsed.happened(stored(), now).toCome(parsed.plan().shifts()).stream()
        .flatMap(
            shift ->
                shift.stops().stream()
                    .flatMap(
                        stop ->
                            routes
                                .of(shift, stop)
                                .map(cause -> "At " + stop.customer() + ", " + cause.text(units()))
                                .stream()))
        .toList();
  }

  private BarredRoutes barredRoutes(long plan) {
    if (extract().isEmpty()) {
      return BarredRoutes.NONE;
    }
    Plans plans = dispatch.store.plans();
    return facts.barred(
        plan,
        () ->
            new BarredRoutes(
                stored(),
                roads(),
                dispatch.storedPlans.find(entry, plan).orElseThrow().plan(),
                () -> plans.layers(plans.find(plan).orElseThrow()).routes()));
  }

  Instant instant() {
    return now.atZone(facts.zone).toInstant();
  }
}
