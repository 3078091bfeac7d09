package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ullage.duty.Interval;
import org.ullage.plan.LoadCorrection;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Site;
import org.ullage.region.Units;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Risks;

/** Works out the remedies for each kind of {@link Incident}. */
final class Remedies {
  private static final int MOST_DAYS_OFFERED = 4;

  private final PlanEditor editor;
  private final Region region;
  private final LocalDate today;
  private final double now;

  private Remedies(PlanEditor editor) {
    this.editor = editor;
    region = editor.region();
    today = editor.happened.now().toLocalDate();
    now = editor.happened.minutesGone(today);
  }

  /** There is at least one. */
  static List<Remedy> to(Incident incident, PlanEditor editor) {
    Remedies own = new Remedies(editor);
    if (incident instanceof Incident.OutOfGas call) {
      return own.forCustomer(call.customer(), () -> new RunOut(editor, call).remedies());
    } else if (incident instanceof Incident.NeedsStop need) {
      return own.forCustomer(need.customer(), () -> own.days(own.region.customer(need.customer())));
    } else if (incident instanceof Incident.DropOut gone) {
      return own.eachAim(own.without(gone), repair -> own.dropOut(repair, gone));
    } else if (incident instanceof Incident.RunsLate late) {
      return own.eachAim(editor.context, repair -> own.runLate(repair, late));
    } else if (incident instanceof Incident.RunsShort low) {
      return own.eachAim(editor.context, repair -> own.runShort(repair, low));
    }
    return List.of(own.whatever());
  }

  private List<Remedy> forCustomer(String id, Supplier<List<Remedy>> search) {
    Customer customer = region.customer(id);
    if (customer.hold().covers(editor.days().last()) || !customer.isPlaced()) {
      throw HandStop.refusal(
          customer,
          customer.isPlaced()
              ? "is on hold. Lift the hold first"
              : "has no position yet. Place it first");
    }
    List<Remedy> remedies = search.get();
    if (remedies.isEmpty()) {
      throw HandStop.refusal(
          customer,
          "can get no stop in the days of this plan: "
              + editor
                  .context
                  .reach()
                  .neverServed(customer)
                  .map(cause -> cause.text(Units.of(editor.plan().settings())))
                  .orElse(
                      "it has no room or open order, or no truck that it admits has the time. Plan more days, or add the stop by hand"));
    }
    return remedies;
  }

  private List<Remedy> eachAim(PlanContext context, Consumer<Repair> damage) {
    Map<Object, Remedy> distinct = new LinkedHashMap<>();
    for (Remedy.Aim aim : List.of(Remedy.Aim.CHEAPEST, Remedy.Aim.SAME_DAY)) {
      Repair repair = new Repair(editor, context, null);
      damage.accept(repair);
      repair.rehome(aim);
      Remedy remedy = repair.remedy(aim, null);
      distinct.putIfAbsent(remedy.essence(), remedy);
    }
    List<Remedy> sorted =
        distinct.values().stream()
            .sorted(
                Comparator.comparingInt((Remedy remedy) -> remedy.risks().size())
                    .thenComparingDouble(Remedy::cost))
            .toList();
    // One that keeps more days and costs no more leaves nothing to choose.
    return sorted.get(0).aim() == Remedy.Aim.SAME_DAY
            && sorted.get(0).cost() <= sorted.get(sorted.size() - 1).cost()
        ? sorted.subList(0, 1)
        : sorted;
  }

  private PlanContext without(Incident.DropOut gone) {
    PlanContext context = editor.context;
    return new PlanContext(
        region.toBuilder()
            .closures(
                Stream.concat(region.closures().stream(), gone.closures(today).stream()).toList())
            .build(),
        context.horizon(),
        context.settings(),
        context.roads(),
        context.reach(),
        context.locks(),
        context.promises(),
        context.progress(),
        context.beganNanos());
  }

  private void dropOut(Repair repair, Incident.DropOut gone) {
    for (Shift shift : List.copyOf(repair.editable.shifts)) {
      if (!shift.date().isAfter(gone.until())
          && (gone.vehicle().isEmpty()
              ? shift.crew().driver().equals(gone.driver())
              : shift.vehicle().equals(gone.vehicle()))) {
        repair
            .editable
            .latest(shift)
            .ifPresent(own -> repair.takeOut(own, madeBefore(own, gone.next()).negate(), true));
      }
    }
  }

  private void runLate(Repair repair, Incident.RunsLate late) {
    Shift shift = underWay(repair, late.vehicle());
    Double minutes = late.minutes();
    repair.adopt(shift);
    if (minutes != null) {
      repair.editable.swap(
          shift,
          repair
              .progress(shift)
              .resumed(madeBefore(shift, late.next()), new Interval(now, now + minutes)));
    }
    repair.shed(shift, stop -> true, true);
  }

  private void runShort(Repair repair, Incident.RunsShort low) {
    Shift shift = underWay(repair, low.vehicle());
    Double onBoardL = low.onBoardL();
    Predicate<Stop> made =
        madeBefore(shift, low.next()).or(stop -> repair.editable.isSettled(shift, stop));
    ShiftProgress progress = repair.progress(shift);
    Shift draft = progress.resumed(made, new Interval(now, now));
    if (onBoardL != null) {
      int number = Math.max(0, ShiftProgress.tripOfLast(draft, made));
      Trip trip = draft.trips().get(number);
      double reckonedL =
          progress.gasL(trip) - trip.stops().stream().filter(made).mapToDouble(Stop::litres).sum();
      LoadCorrection was = trip.correction();
      draft =
          draft.withTrips(
              draft.tripsWith(
                  number,
                  trip.corrected(
                      new LoadCorrection(
                          was.byTicketsL(), was.byReportL() + onBoardL - reckonedL))));
    }
    repair.editable.swap(shift, draft);
    repair.editable.reloadWhereShort(shift.vehicle());
    repair.shed(shift, stop -> true, true);
  }

  /** Today's first that has a stop to come. */
  private Shift underWay(Repair repair, String vehicle) {
    return repair.editable.shifts.stream()
        .filter(
            shift ->
                shift.date().equals(today)
                    && shift.vehicle().equals(vehicle)
                    && !shift.stops().stream()
                        .allMatch(stop -> repair.editable.isSettled(shift, stop)))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("Truck " + vehicle + " has no stops to come today."));
  }

  /** Only a stop whose time has come can have been made. */
  private Predicate<Stop> madeBefore(Shift shift, String next) {
    boolean named =
        shift.date().equals(today)
            && shift.stops().stream().anyMatch(stop -> stop.customer().equals(next));
    List<Stop> made =
        shift.stops().stream()
            .takeWhile(
                stop -> named && !stop.customer().equals(next) && stop.start().minutes() < now)
            .toList();
    return made::contains;
  }

  /**
   * The cheapest stop on each day: those that keep it safe first. A second visit today comes after
   * the other days.
   */
  private List<Remedy> days(Customer customer) {
    List<Remedy> remedies = new ArrayList<>();
    for (LocalDate date : editor.days().dates()) {
      Stream.of(true, false)
          .flatMap(moves -> on(customer, date, moves).stream())
          .min(
              Comparator.comparingInt((Remedy remedy) -> remedy.risks().size())
                  .thenComparingDouble(Remedy::cost))
          .ifPresent(remedies::add);
    }
    if (remedies.stream().noneMatch(remedy -> remedy.risks().isEmpty())) {
      Repair repair = new Repair(editor, editor.context, null);
      if (new NewHome(repair, customer, nextStop(repair, customer))
          .evict(remedies.isEmpty() ? LocalDate.MAX : dateOf(remedies.get(0)))) {
        remedies.add(0, finish(repair, customer, Remedy.Aim.SOONEST));
      }
    }
    return remedies.stream()
        .sorted(
            Comparator.comparing((Remedy remedy) -> !remedy.risks().isEmpty())
                .thenComparing(remedy -> remedy.risks().isEmpty() ? today : dateOf(remedy))
                .thenComparing(remedy -> remedy.again() != null)
                .thenComparingDouble(Remedy::cost))
        .limit(MOST_DAYS_OFFERED)
        .toList();
  }

  /** {@code moves} is whether the stop takes the place of the customer's next one. */
  private Optional<Remedy> on(Customer customer, LocalDate date, boolean moves) {
    Repair repair =
        new Repair(
            editor,
            editor.context,
            date.equals(today) && editor.happened.hasOutcome(today, customer.id())
                ? customer.id()
                : null);
    List<Stop> lines = moves ? nextStop(repair, customer) : List.of();
    if (moves && lines.isEmpty()) {
      return Optional.empty();
    }
    return new NewHome(repair, customer, lines)
        .cheapest(date)
        .map(
            placing -> {
              repair.editable.put(placing);
              return finish(repair, customer, Remedy.Aim.CHEAPEST);
            })
        .filter(remedy -> remedy.visit() != null);
  }

  private static Remedy finish(Repair repair, Customer customer, Remedy.Aim aim) {
    repair.refill(customer);
    repair.rehome(Remedy.Aim.CHEAPEST);
    return repair.remedy(aim, customer.id());
  }

  /** Takes out the site's first stop to come, and returns its lines. */
  private List<Stop> nextStop(Repair repair, Customer customer) {
    Site site = region.site(customer);
    for (Shift shift : List.copyOf(repair.editable.shifts)) {
      List<Stop> lines = repair.remove(shift, stop -> site.has(stop.customer()));
      if (!lines.isEmpty()) {
        return lines;
      }
    }
    return List.of();
  }

  private Remedy whatever() {
    Repair repair = new Repair(editor, editor.context, null);
    for (Shift given : List.copyOf(repair.editable.shifts)) {
      repair
          .editable
          .latest(given)
          .ifPresent(
              shift -> {
                boolean isOff =
                    PlanCheck.broken(region, editor.plan().rules(), shift).stream()
                        .anyMatch(
                            fault ->
                                fault.rule() == Rule.DAY_OFF || fault.rule() == Rule.NO_DRIVER);
                repair.takeOut(
                    shift, stop -> isOff || !editor.days().contains(shift.dateOf(stop)), true);
                repair.shed(shift, stop -> true, true);
              });
    }
    repair.rehome(Remedy.Aim.SAME_DAY);
    new Risks(
            region,
            editor.days(),
            editor.context.reach(),
            editor.happened.toCome(repair.editable.shifts))
        .find(Candidates.openOrders(region, editor.days()), order -> 0).stream()
            .filter(risk -> risk.shortfall() != null)
            .map(risk -> region.customer(risk.customer()))
            .distinct()
            .filter(
                customer ->
                    !editor.happened.hasOutcome(today, customer.id())
                        && Skips.cause(editor.plan().skips(), customer.id()).isEmpty())
            .forEach(repair::want);
    repair.rehome(Remedy.Aim.SAME_DAY);
    return repair.remedy(Remedy.Aim.SAME_DAY, null);
  }

  private static LocalDate dateOf(Remedy remedy) {
    return Objects.requireNonNull(remedy.visit()).date();
  }
}
