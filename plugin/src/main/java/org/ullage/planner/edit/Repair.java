package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Fault;
import org.ullage.plan.LoadCorrection;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Rule;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Site;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Locks;
import org.ullage.schedule.Risks;

/**
 * One attempt at a {@link Remedy}. It starts from the shifts as they are really going, takes out
 * the stops that no longer fit, and finds them other places.
 */
final class Repair {
  /** A stop that comes less than this later is not delayed. */
  private static final double NOTICED_MINUTES = 5;

  /** A drop that grows on its new day may crowd out another, but not for ever. */
  private static final int ROUNDS = 3;

  final PlanContext context;
  final EditableShifts editable;
  final LocalDate today;
  private final Plan plan;
  private final @Nullable String again;

  /** By each shift as it is going, the same as it was planned. */
  private final Map<Shift, Shift> planned = new HashMap<>();

  private final List<Shift> before;
  private final List<Homeless> homeless = new ArrayList<>();

  /**
   * {@code mayEvict} is false for a stop that has itself made way, so that two do not take turns.
   */
  private record Homeless(Customer customer, List<Stop> lines, LocalDate from, boolean mayEvict) {}

  /** {@code again} is a customer whose stop of today has been made, and who may have another. */
  Repair(PlanEditor editor, PlanContext context, @Nullable String again) {
    this.context = context;
    this.again = again;
    plan = editor.fromToday();
    today = editor.happened.now().toLocalDate();
    List<Shift> going = new ArrayList<>();
    for (Shift shift : plan.shifts()) {
      going.add(
          shift.date().isAfter(today)
              ? shift
              : ShiftProgress.of(context.region(), plan, editor.happened, shift).expected());
      planned.put(going.get(going.size() - 1), shift);
    }
    before = editor.happened.toCome(going);
    editable =
        new EditableShifts(
            context,
            going,
            new ArrayList<>(plan.locks()),
            editor.rerouting,
            again == null ? editor.happened : editor.happened.forgetting(again));
    for (Shift shift : again == null ? List.<Shift>of() : going) {
      forget(shift, editor.happened);
    }
  }

  ShiftProgress progress(Shift shift) {
    return ShiftProgress.of(
        context.region(),
        plan.with(plan.horizon(), editable.shifts, List.of()),
        editable.happened,
        shift);
  }

  /** Takes stops out for good, and returns them. */
  List<Stop> remove(Shift shift, Predicate<Stop> which) {
    List<Stop> gone =
        shift.stops().stream()
            .filter(stop -> !editable.isSettled(shift, stop) && which.test(stop))
            .toList();
    editable.change(shift, stop -> gone.contains(stop) ? null : stop);
    return gone;
  }

  /** Takes stops out, for {@link #rehome} to place. */
  void takeOut(Shift shift, Predicate<Stop> which, boolean mayEvict) {
    for (List<Stop> lines : TripOrder.visits(context.region(), remove(shift, which))) {
      homeless.add(
          new Homeless(
              context.region().customer(lines.get(0).customer()),
              lines,
              shift.dateOf(lines.get(0)),
              mayEvict));
    }
  }

  /**
   * Takes out stops until the shift keeps the rules: the last ones first, and among those first the
   * ones that can wait. Returns whether it then does.
   *
   * @param mayGo tells which stops may be taken
   */
  boolean shed(Shift given, Predicate<Stop> mayGo, boolean mayEvict) {
    for (Optional<Shift> now = editable.latest(given);
        now.isPresent();
        now = editable.latest(given)) {
      Shift shift = now.get();
      List<Fault> faults = editable.openFaults(shift, shift);
      if (faults.isEmpty()) {
        return true;
      }
      Optional<Stop> spare =
          suspects(shift, faults.get(0)).stream()
              .filter(mayGo)
              .max(
                  Comparator.comparing((Stop stop) -> stop.reason() != Reason.EMERGENCY)
                      .thenComparing(stop -> !editable.isLocked(shift, stop))
                      .thenComparing(stop -> stop.reason().canWait())
                      .thenComparing(Stop::start));
      if (spare.isEmpty()) {
        return false;
      }
      Site site = context.region().site(context.region().customer(spare.get().customer()));
      takeOut(shift, stop -> site.has(stop.customer()), mayEvict);
    }
    return true;
  }

  /**
   * Puts a stop in and sheds others for it. Where that does not make the shift keep the rules,
   * nothing has changed.
   */
  boolean force(Placing placing, Predicate<Stop> mayGo) {
    List<Shift> shifts = List.copyOf(editable.shifts);
    int waiting = homeless.size();
    editable.put(placing);
    Site own = context.region().site(context.region().customer(placing.stop().customer()));
    if (shed(
        placing.shift(),
        mayGo.and(stop -> !own.has(stop.customer()) && stop.reason() != Reason.EMERGENCY),
        false)) {
      return true;
    }
    editable.shifts.clear();
    editable.shifts.addAll(shifts);
    homeless.subList(waiting, homeless.size()).clear();
    return false;
  }

  /** Asks {@link #rehome} for a stop for a customer who has none to lose. */
  void want(Customer customer) {
    homeless.add(new Homeless(customer, List.of(), today, true));
  }

  /** Finds each stop that was taken out a place, the most pressing first. */
  void rehome(Remedy.Aim aim) {
    for (int round = 0; round < ROUNDS && (round == 0 || !homeless.isEmpty()); round++) {
      while (!homeless.isEmpty()) {
        Homeless next =
            Collections.min(
                homeless, Comparator.comparingInt(Repair::leisure).thenComparing(Homeless::from));
        homeless.remove(next);
        new NewHome(this, next.customer, next.lines).find(next.from, aim, next.mayEvict);
        refill(next.customer);
      }
      for (Shift shift : round + 1 < ROUNDS ? changed() : List.<Shift>of()) {
        shed(shift, stop -> stop.reason() != Reason.EMERGENCY, false);
      }
    }
  }

  /** Corrects the drops of a site's other stops. */
  void refill(Customer customer) {
    context.region().site(customer).tanks().stream()
        .filter(Customer::isTracked)
        .forEach(
            tank ->
                new Refills(context, editable, tank)
                    .correct(today, Refills.DRIFT * tank.tank().fillLimitL()));
  }

  /** Those of a site, if the shifts were these. */
  List<AtRisk> risks(Customer customer, List<Shift> shifts) {
    Site site = context.region().site(customer);
    return new Risks(
            context.region(), context.horizon(), context.reach(), editable.happened.toCome(shifts))
        .find(
            site,
            Candidates.openOrders(context.region(), context.horizon()).stream()
                .filter(order -> site.has(order.customer()))
                .toList());
  }

  /** {@code subject} is the customer that the incident is about, if any. */
  Remedy remedy(Remedy.Aim aim, @Nullable String subject) {
    List<Shift> after = editable.happened.toCome(editable.shifts);
    Map<String, List<Remedy.Call>> was = calls(before);
    Map<String, List<Remedy.Call>> now = calls(after);
    List<Remedy.Move> moves = new ArrayList<>();
    List<Remedy.Delay> delays = new ArrayList<>();
    Stream.concat(was.keySet().stream(), now.keySet().stream())
        .distinct()
        .forEach(
            id ->
                compare(
                    id,
                    was.getOrDefault(id, List.of()),
                    now.getOrDefault(id, List.of()),
                    moves,
                    delays));
    List<Lock> released =
        editable.locks.stream()
            .filter(lock -> !Locks.isKept(lock, editable.shifts) && Locks.isKept(lock, before))
            .toList();
    return new Remedy(
        aim,
        moves.stream()
            .filter(move -> move.customer().equals(subject))
            .map(Remedy.Move::to)
            .filter(Objects::nonNull)
            .findFirst()
            .or(
                () ->
                    now.getOrDefault(Objects.toString(subject, ""), List.of()).stream().findFirst())
            .orElse(null),
        Totals.of(editable.shifts, plan.rules()).cost()
            - Totals.of(List.copyOf(planned.keySet()), plan.rules()).cost(),
        moves,
        delays,
        Stream.concat(
                Stream.ofNullable(subject),
                Stream.concat(
                    moves.stream().map(Remedy.Move::customer),
                    delays.stream().map(Remedy.Delay::customer).filter(this::isHourly)))
            .flatMap(id -> risks(context.region().customer(id), editable.shifts).stream())
            .distinct()
            .toList(),
        changed().stream()
            .flatMap(shift -> editable.openFaults(shift, shift).stream())
            .distinct()
            .toList(),
        released,
        again,
        // A shift that is only late keeps its planned times, so that its driver's route is as it
        // was.
        editable.shifts.stream().map(shift -> planned.getOrDefault(shift, shift)).toList(),
        editable.locks.stream().filter(lock -> !released.contains(lock)).toList());
  }

  /** Makes the shift's expected times part of the remedy, though none of its stops moves. */
  void adopt(Shift shift) {
    planned.computeIfPresent(shift, (going, was) -> going);
  }

  private boolean isHourly(String customer) {
    return context.region().usageSchedules().has(context.region().customer(customer));
  }

  private List<Shift> changed() {
    return editable.shifts.stream().filter(shift -> !planned.containsKey(shift)).toList();
  }

  /** The stops whose removal could fix a fault. */
  private List<Stop> suspects(Shift shift, Fault fault) {
    List<Stop> open =
        shift.stops().stream().filter(stop -> !editable.isSettled(shift, stop)).toList();
    List<Stop> named =
        open.stream().filter(stop -> stop.customer().equals(fault.where().customer())).toList();
    if (!named.isEmpty()) {
      return named;
    }
    ShiftProgress progress = progress(shift);
    List<Stop> overloaded =
        shift.trips().stream()
            .filter(trip -> trip.litres() > progress.gasL(trip))
            .flatMap(trip -> trip.stops().stream())
            .toList();
    boolean ofLoad = fault.rule() == Rule.CAPACITY || fault.rule() == Rule.NOT_ON_BOARD;
    return open.stream()
        .filter(
            stop ->
                ofLoad
                    ? overloaded.contains(stop)
                        && stop.start().minutes() >= editable.happened.minutesFixed(shift)
                    : !editable.isCommitted(shift, stop))
        .toList();
  }

  /** What the stop took stays out of its trip's load. */
  private void forget(Shift shift, Happened happened) {
    Predicate<Stop> made =
        stop ->
            stop.customer().equals(again)
                && shift.dateOf(stop).equals(today)
                && happened.hasOutcome(shift, stop);
    if (shift.stops().stream().anyMatch(made)) {
      double takenL =
          happened.tickets().apply(today, Objects.toString(again)).stream()
              .mapToDouble(Delivery::litres)
              .sum();
      List<Trip> trips = new ArrayList<>();
      for (Trip trip : shift.trips()) {
        double plannedL = trip.stops().stream().filter(made).mapToDouble(Stop::litres).sum();
        LoadCorrection was = trip.correction();
        trips.add(
            trip.with(
                    trip.loadStart(),
                    trip.stops().stream().filter(made.negate()).toList(),
                    trip.back())
                .corrected(
                    plannedL == 0
                        ? was
                        : new LoadCorrection(
                            was.byTicketsL() - plannedL + takenL, was.byReportL() - takenL)));
      }
      editable.swap(shift, shift.withTrips(trips));
    }
  }

  private static int leisure(Homeless stop) {
    return stop.lines.stream()
        .mapToInt(line -> line.reason() == Reason.EMERGENCY ? 0 : line.reason().canWait() ? 2 : 1)
        .min()
        .orElse(1);
  }

  private static Map<String, List<Remedy.Call>> calls(List<Shift> shifts) {
    Map<String, List<Remedy.Call>> calls = new LinkedHashMap<>();
    for (Shift shift : shifts) {
      for (Stop stop : shift.stops()) {
        calls
            .computeIfAbsent(stop.customer(), id -> new ArrayList<>())
            .add(
                new Remedy.Call(
                    shift.dateOf(stop),
                    shift.vehicle(),
                    stop.start().clock(),
                    stop.litres(),
                    stop.partial()));
      }
    }
    return calls;
  }

  private static void compare(
      String customer,
      List<Remedy.Call> was,
      List<Remedy.Call> now,
      List<Remedy.Move> moves,
      List<Remedy.Delay> delays) {
    List<Remedy.Call> gained = new ArrayList<>(now);
    List<Remedy.Call> lost = new ArrayList<>();
    for (Remedy.Call old : was) {
      Optional<Remedy.Call> same =
          gained.stream()
              .filter(
                  call -> call.date().equals(old.date()) && call.vehicle().equals(old.vehicle()))
              .findFirst();
      same.ifPresentOrElse(gained::remove, () -> lost.add(old));
      same.map(call -> call.time().minutes() - old.time().minutes())
          .filter(minutes -> minutes >= NOTICED_MINUTES)
          .ifPresent(minutes -> delays.add(new Remedy.Delay(customer, minutes)));
    }
    for (int n = 0; n < Math.max(lost.size(), gained.size()); n++) {
      moves.add(
          new Remedy.Move(
              customer,
              n < lost.size() ? lost.get(n) : null,
              n < gained.size() ? gained.get(n) : null));
    }
  }
}
