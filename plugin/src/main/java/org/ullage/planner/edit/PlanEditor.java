package org.ullage.planner.edit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.DrivenClusters;
import org.ullage.plan.Fault;
import org.ullage.plan.Figures;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Shift;
import org.ullage.plan.Skip;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Site;
import org.ullage.roads.Roads;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Locks;
import org.ullage.schedule.Promises;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Rerouting;
import org.ullage.schedule.Risks;

/**
 * A plan on a planner's desk: prices changes by hand, and makes them. A change may break a rule,
 * and the editor says which. It works from the levels of today, and leaves alone what has {@link
 * Happened}. It is immutable, and may be used from several threads.
 */
public final class PlanEditor {

  private static final Set<Rule> OF_OWN_TERMS =
      Set.of(Rule.SITE_SPLIT, Rule.SITE_TANK_SKIPPED, Rule.LEAST_DROP, Rule.CALENDAR_EARLY);

  /** Its days are those of the plan that are not over. */
  final PlanContext context;

  final Happened happened;
  private final Plan plan;
  private final boolean updated;

  /** Shared by all the editors that follow from one, and their lock. */
  final Rerouting rerouting;

  /**
   * What a change would do.
   *
   * @param vehicle the truck that would make the stop, if there is a new one
   * @param dropL what it would bring
   * @param broken the rules that the plan would newly break
   * @param risks those that the customer would newly run
   */
  public record Price(
      double cost,
      @Nullable String vehicle,
      double dropL,
      List<Fault> broken,
      List<AtRisk> risks) {}

  private PlanEditor(
      PlanContext context, Happened happened, Plan plan, boolean updated, Rerouting rerouting) {
    this.context = context;
    this.happened = happened;
    this.plan = plan;
    this.updated = updated;
    this.rerouting = rerouting;
  }

  /**
   * Opens a plan and, if the region or the day has changed since, brings its drops and drives up to
   * date.
   *
   * @throws BadInputException where all its days are over
   */
  public static PlanEditor of(
      Roads roads, Region region, Plan plan, boolean regionChanged, Happened happened) {
    Horizon days = daysLeft(plan, happened);
    PlanContext context =
        PlanContext.of(
            roads,
            region.toBuilder().handover(plan.handoverOn(days.start(), region)).build(),
            days,
            Settings.of(plan),
            List.of(),
            Progress.NONE);
    PlanEditor given =
        new PlanEditor(
            context, happened, plan, false, new Rerouting(context.region(), roads, plan.rules()));
    Plan rest = given.fromToday();
    if (!regionChanged && days.equals(plan.horizon())) {
      given.rerouting.learn(rest.shifts());
      return given;
    }
    List<Shift> shifts = new PlanRefresh(context, rest, given.rerouting, happened).shifts();
    return given.with(shifts, plan.locks(), !shifts.equals(rest.shifts()));
  }

  /**
   * Opens a plan as its drivers have it, with nothing brought up to date unless a customer, truck
   * or depot of it is gone. It is quick, since it learns and measures nothing.
   *
   * @param learnt the region with today's levels
   * @param reach by the plan's rules
   */
  public static PlanEditor asSent(
      Roads roads, Region learnt, Reach reach, Plan plan, Happened happened) {
    Horizon days = daysLeft(plan, happened);
    Plan rest = plan.from(days, learnt);
    boolean whole =
        rest.shifts().stream()
            .allMatch(
                shift ->
                    learnt.hasVehicle(shift.vehicle())
                        && shift.depots().allMatch(learnt::hasDepot)
                        && shift.stops().stream()
                            .allMatch(
                                stop ->
                                    learnt.hasCustomer(stop.customer())
                                        && learnt.customer(stop.customer()).isPlaced()));
    if (!whole) {
      return of(roads, learnt, plan, true, happened);
    }
    Region region = learnt.toBuilder().handover(rest.handover()).build();
    Rerouting rerouting = new Rerouting(region, roads, plan.rules());
    rerouting.learn(rest.shifts());
    return new PlanEditor(
        new PlanContext(
            region,
            days,
            Settings.of(plan),
            roads,
            reach,
            new Locks(List.of(), region, days),
            Promises.NONE,
            Progress.NONE,
            System.nanoTime()),
        happened,
        plan,
        false,
        rerouting);
  }

  private static Horizon daysLeft(Plan plan, Happened happened) {
    return plan.horizon()
        .from(happened.now().toLocalDate())
        .orElseThrow(
            () ->
                new BadInputException(
                    "This plan's last day was " + plan.horizon().last() + ". Make a new one."));
  }

  /** The same at a later time of the same day. */
  public PlanEditor at(LocalDateTime now) {
    return new PlanEditor(context, happened.at(now), plan, updated, rerouting);
  }

  public Plan plan() {
    return plan;
  }

  /** The region as the plan sees it, with its levels learnt. */
  public Region region() {
    return context.region();
  }

  /** The plan's days that are not over. */
  public Horizon days() {
    return context.horizon();
  }

  /** Whether the region's changes have altered any shift of the plan that was opened. */
  public boolean isUpdated() {
    return updated;
  }

  public Figures figures() {
    return Figures.ofRest(context.region(), plan, toCome());
  }

  public List<YearAhead.YearWeek> year() {
    return YearAhead.of(context);
  }

  /** Each rule that the plan breaks in what is still to come. */
  public List<Fault> faults() {
    Region region = context.region();
    Plan rest = fromToday();
    return Stream.concat(
            PlanCheck.broken(region, rest).stream()
                .filter(fault -> !fault.rule().isOfDeliveries() && !isPast(fault, rest)),
            PlanCheck.broken(region, toCome()).stream()
                .filter(fault -> fault.rule().isOfDeliveries() && !isDrift(fault)))
        .toList();
  }

  public Price price(Change change) {
    List<Shift> before = fromToday().shifts();
    List<Shift> after;
    synchronized (rerouting) {
      EditableShifts editable = editable();
      ManualChange.apply(context, editable, new ArrayList<>(), change);
      after = editable.shifts;
    }
    Customer customer = context.region().customer(change.customer());
    Site tanks = context.region().site(customer);
    List<Order> orders =
        Candidates.openOrders(context.region(), context.horizon()).stream()
            .filter(order -> tanks.has(order.customer()))
            .toList();
    List<Fault> broken = new ArrayList<>(broken(after, before, orders));
    broken.removeAll(broken(before, after, orders));
    broken.addAll(ofOwnTerms(customer, after));
    broken.removeAll(ofOwnTerms(customer, before));
    List<AtRisk> risks = new ArrayList<>(risks(after).find(tanks, orders));
    risks.removeAll(risks(before).find(tanks, orders));
    Optional<Shift> target =
        after.stream()
            .filter(
                shift ->
                    !before.contains(shift)
                        && shift.stopsOn(change.to() == null ? LocalDate.MIN : change.to()).stream()
                            .anyMatch(stop -> stop.customer().equals(customer.id())))
            .findFirst();
    return new Price(
        Totals.of(after, plan.rules()).cost() - Totals.of(before, plan.rules()).cost(),
        target.map(Shift::vehicle).orElse(null),
        target.map(shift -> drop(shift, customer)).orElse(0.0),
        broken,
        risks.stream().map(risk -> risk.insteadOfFleet(new Cause.PlanChanged())).toList());
  }

  /** The editor of the changed plan. */
  public PlanEditor with(Edit edit) {
    return with(List.of(edit));
  }

  /** The same after several changes, one after the other. */
  public PlanEditor with(List<? extends Edit> edits) {
    synchronized (rerouting) {
      EditableShifts editable = editable();
      List<Skip> skips = new ArrayList<>(plan.skips());
      for (Edit edit : edits) {
        if (edit instanceof RouteChange change) {
          ManualRouteChange.apply(context, editable, change);
        } else if (edit instanceof Change change && change.kind() != Change.Kind.UPDATE) {
          ManualChange.apply(context, editable, skips, change);
        }
      }
      return new PlanEditor(context, happened, plan.skipping(skips), updated, rerouting)
          .with(editable.shifts, editable.locks, false);
    }
  }

  /** The ways of dealing with something that has gone wrong today, the best first. */
  public List<Remedy> remedies(Incident incident) {
    synchronized (rerouting) {
      return Remedies.to(incident, this);
    }
  }

  /** The editor of the plan that a remedy leaves. */
  public PlanEditor with(Remedy remedy) {
    List<Skip> skips =
        plan.skips().stream()
            .filter(
                skip ->
                    remedy.moves().stream()
                        .noneMatch(move -> move.customer().equals(skip.customer())))
            .toList();
    return new PlanEditor(
            context,
            remedy.again() == null ? happened : happened.forgetting(remedy.again()),
            plan.skipping(skips),
            updated,
            rerouting)
        .with(remedy.shifts(), remedy.locks(), false);
  }

  private EditableShifts editable() {
    return new EditableShifts(
        context, fromToday().shifts(), new ArrayList<>(plan.locks()), rerouting, happened);
  }

  /** A risk that the trucks did not cause must not be laid at their door. */
  private PlanEditor with(List<Shift> fromToday, List<Lock> locks, boolean isUpdated) {
    List<Shift> shifts = Stream.concat(past().stream(), fromToday.stream()).toList();
    List<AtRisk> risks =
        risks(fromToday)
            .find(Candidates.openOrders(context.region(), context.horizon()), order -> 0)
            .stream()
            .map(
                risk ->
                    risk.insteadOfFleet(
                        risk.provedIn(
                                plan.atRisk().stream()
                                    .filter(
                                        old -> Objects.equals(old.shortfall(), risk.shortfall()))
                                    .toList())
                            .filter(
                                cause ->
                                    !(cause instanceof Cause.Locked) || locks.equals(plan.locks()))
                            .or(() -> Skips.cause(plan.skips(), risk.customer()))
                            .orElse(new Cause.PlanChanged())))
            .toList();
    Plan changed =
        plan.with(
                plan.horizon(),
                shifts,
                DrivenClusters.of(context.region(), shifts, plan.clusters()))
            .with(
                risks,
                plan.notes(),
                locks.stream().filter(lock -> Locks.isKept(lock, shifts)).toList());
    return new PlanEditor(context, happened, changed, isUpdated, rerouting);
  }

  /** The shifts of the days that are over, but for customers and trucks that have left since. */
  private List<Shift> past() {
    Region region = context.region();
    return plan.shifts().stream()
        .filter(
            shift ->
                shift.date().isBefore(context.horizon().start())
                    && region.hasVehicle(shift.vehicle())
                    && shift.depots().allMatch(region::hasDepot))
        .map(
            shift ->
                shift.withTrips(
                    shift
                        .tripsWith(stop -> region.hasCustomer(stop.customer()) ? stop : null)
                        .stream()
                        .filter(trip -> !trip.stops().isEmpty())
                        .toList()))
        .filter(shift -> !shift.trips().isEmpty())
        .toList();
  }

  Plan fromToday() {
    return plan.from(context.horizon(), context.region());
  }

  private Plan toCome() {
    return plan.with(context.horizon(), happened.toCome(plan.shifts()), List.of());
  }

  private Risks risks(List<Shift> shifts) {
    return new Risks(context.region(), context.horizon(), context.reach(), happened.toCome(shifts));
  }

  private boolean isPast(Fault fault, Plan rest) {
    LocalDate date = fault.where().date();
    String customer = fault.where().customer();
    boolean ofSite = fault.rule() == Rule.SITE_TANK_SKIPPED || fault.rule() == Rule.SITE_SPLIT;
    // A visit that was broken off leaves the site's other tanks for another one.
    boolean visited =
        date != null
            && customer != null
            && (happened.hasOutcome(date, customer)
                || (ofSite
                    && region().site(region().customer(customer)).tanks().stream()
                        .anyMatch(tank -> happened.hasOutcome(date, tank.id()))));
    return visited
        || rest.shifts().stream().anyMatch(shift -> EditableShifts.isPast(fault, shift, happened));
  }

  private boolean isDrift(Fault fault) {
    String customer = fault.where().customer();
    return customer != null
        && fault.excessL() > 0
        && fault.excessL()
            <= Refills.DRIFT * context.region().customer(customer).tank().fillLimitL();
  }

  /** The rules of a customer's own that the shifts break, for one that has any. */
  private List<Fault> ofOwnTerms(Customer customer, List<Shift> shifts) {
    Site site = context.region().site(customer);
    return !site.isShared() && !customer.calendar().isAgreed() && customer.minDropL() == null
        ? List.of()
        : PlanCheck.broken(
                context.region(), plan.with(context.horizon(), happened.toCome(shifts), List.of()))
            .stream()
            .filter(
                fault ->
                    OF_OWN_TERMS.contains(fault.rule())
                        && site.has(Objects.toString(fault.where().customer(), "")))
            .toList();
  }

  /** The rules broken between the shifts, or by one that is not among the others. */
  private List<Fault> broken(List<Shift> shifts, List<Shift> others, List<Order> orders) {
    List<Fault> broken =
        new ArrayList<>(
            PlanCheck.between(
                context.region(),
                plan.rules(),
                context.region().handover(),
                context.horizon().start(),
                shifts));
    for (Shift shift : shifts.stream().filter(each -> !others.contains(each)).toList()) {
      broken.addAll(PlanCheck.broken(context.region(), plan.rules(), shift));
      for (Order order : orders) {
        Fault.Where where = new Fault.Where(shift.date(), null, null, order.customer(), order.id());
        for (Stop stop :
            shift.stops().stream().filter(each -> order.id().equals(each.order())).toList()) {
          if (shift.dateOf(stop).isBefore(order.firstDate())) {
            broken.add(new Fault(Rule.ORDER_EARLY, where, 0));
          }
          if (!stop.covers(order, context.region().customer(order.customer()), plan.rules())) {
            broken.add(new Fault(Rule.NOT_AS_ORDERED, where, 0));
          }
        }
      }
    }
    return broken;
  }

  private static double drop(Shift shift, Customer customer) {
    return shift.stops().stream()
        .filter(stop -> stop.customer().equals(customer.id()))
        .mapToDouble(Stop::litres)
        .sum();
  }
}
