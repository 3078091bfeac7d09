package org.ullage.planner.edit;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.plan.Fault;
import org.ullage.plan.Halt;
import org.ullage.plan.LoadCorrection;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reload;
import org.ullage.plan.Rule;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.Delivery;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.region.TicketNumbers;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;

/**
 * How one shift is really going: what its truck holds, and when it will reach the stops to come.
 * The gas follows from every ticket, and the times from those of the driver's phone. With none of
 * those the truck is taken to keep to its plan.
 */
public final class ShiftProgress {
  /** Less than this behind its plan is on time. */
  private static final double SLACK_MINUTES = 5;

  /** A stop for which there is less than this share of its drop cannot be counted on. */
  private static final double ENOUGH = 0.5;

  private final Region region;
  private final Rules rules;
  private final Happened happened;
  private final Shift planned;
  private final double startL;
  private final Shift expected;

  /** When the driver's phone last sent a ticket; not a number if it has sent none. */
  private double heard = Double.NaN;

  private double ahead;

  /**
   * {@code startL} is what the truck had before the shift, which counts if that sets off without
   * loading.
   */
  public ShiftProgress(Region region, Rules rules, Happened happened, Shift shift, double startL) {
    this.region = region;
    this.rules = rules;
    this.happened = happened;
    this.startL = startL;
    planned = shift.withTrips(shift.trips().stream().map(trip -> corrected(shift, trip)).toList());
    double due = 0;
    for (Halt halt : Halt.of(planned, region, rules)) {
      for (Delivery ticket : ticketsOf(halt.stop())) {
        double time = minuteOf(ticket);
        due = time >= heard || Double.isNaN(heard) ? halt.end() : due;
        heard = Double.isNaN(heard) ? time : Math.max(heard, time);
      }
    }
    Interval delay = shift.crew().delay();
    boolean isNews = !Double.isNaN(heard) && (delay == null || heard > delay.from());
    if (isNews && !toCome(planned).isEmpty() && (heard > due + SLACK_MINUTES || hasSkipped())) {
      Shift draft = resumed(stop -> false, new Interval(Math.min(due, heard), heard));
      expected =
          ShiftTimer.time(
              region,
              rules,
              draft,
              List.of(),
              Handover.NONE,
              Math.max(heard, happened.minutesSettled(planned)));
    } else {
      expected = planned;
      ahead = isNews ? Math.max(0, due - heard) : 0;
    }
  }

  /** For one of a plan's shifts, whose truck may keep its load. */
  public static ShiftProgress of(Region region, Plan plan, Happened happened, Shift shift) {
    Vehicle truck = region.vehicle(shift.vehicle());
    double litres = plan.handover().onBoardL(truck, plan.horizon().start());
    for (Shift earlier : plan.shifts()) {
      if (earlier.vehicle().equals(truck.id())
          && !earlier.trips().isEmpty()
          && Shift.BY_START.compare(earlier, shift) < 0) {
        litres = earlier.leftL(litres, truck.capacityL());
      }
    }
    return new ShiftProgress(region, plan.rules(), happened, shift, litres);
  }

  /**
   * With its loads as the tickets leave them and, if it is behind or has passed a stop by, with new
   * times.
   */
  public Shift expected() {
    return expected;
  }

  /**
   * When each stop of {@link #expected} that has no outcome is likely to start. A truck that is
   * early stays so until it has to wait.
   */
  public Map<Stop, TimeOfDay> times() {
    Map<Stop, TimeOfDay> times = new LinkedHashMap<>();
    double early = ahead;
    for (Stop stop : toCome(expected)) {
      double time = stop.start().clock().minutes();
      List<Interval> open =
          region.rota().open(region.customer(stop.customer()), expected.dateOf(stop));
      early = Math.max(0, time - Interval.firstFit(open, time - early, 0));
      times.put(stop, TimeOfDay.ofMinutes(stop.start().minutes() - early));
    }
    return times;
  }

  /** Of its next stop; negative for a truck that is early. */
  public double minutesLate() {
    return toCome(expected).stream()
        .findFirst()
        .flatMap(
            next ->
                planned.stops().stream()
                    .filter(stop -> stop.customer().equals(next.customer()))
                    .findFirst()
                    .map(stop -> next.start().minutes() - stop.start().minutes() - ahead))
        .orElse(0.0);
  }

  /** When the driver's phone last sent a ticket. */
  public Optional<TimeOfDay> lastHeard() {
    return Double.isNaN(heard) ? Optional.empty() : Optional.of(TimeOfDay.ofMinutes(heard));
  }

  /**
   * After the last stop that has an outcome, or else once it has loaded. Nothing before it has
   * begun.
   */
  public OptionalDouble onBoardL() {
    int number = Math.max(0, tripOfLast(expected, stop -> happened.isSettled(expected, stop)));
    Trip trip = expected.trips().get(number);
    double drawnL =
        trip.stops().stream()
            .filter(stop -> happened.isSettled(expected, stop))
            .mapToDouble(Stop::litres)
            .sum();
    return happened.hasBegun(expected)
        ? OptionalDouble.of(Math.max(0, gasL(trip) - drawnL))
        : OptionalDouble.empty();
  }

  /** By customer, the rule by which a stop to come would fail if the truck went on as it is. */
  public Map<String, Rule> doubts() {
    Map<String, Rule> doubts = new LinkedHashMap<>();
    if (!expected.equals(planned)) {
      double closes =
          region
              .rota()
              .working(
                  region.vehicle(expected.vehicle()),
                  region.driver(expected.crew().driver()),
                  expected.date())
              .stream()
              .filter(hours -> hours.from() <= planned.end().minutes())
              .mapToDouble(Interval::until)
              .max()
              .orElse(0);
      for (Stop stop : toCome(expected)) {
        List<Interval> open =
            region.rota().open(region.customer(stop.customer()), expected.dateOf(stop));
        if (stop.start().minutes() + 1 >= closes) {
          doubts.put(stop.customer(), Rule.WORKING_HOURS);
        } else if (Double.isInfinite(
            Interval.firstFit(open, stop.start().clock().minutes() - SLACK_MINUTES, 0))) {
          doubts.put(stop.customer(), Rule.CUSTOMER_HOURS);
        }
      }
    }
    for (Trip trip : expected.trips()) {
      double leftL =
          gasL(trip)
              - trip.stops().stream()
                  .filter(stop -> happened.isSettled(expected, stop))
                  .mapToDouble(Stop::litres)
                  .sum();
      for (Stop stop :
          trip.stops().stream().filter(each -> !happened.isSettled(expected, each)).toList()) {
        if (trip.correction().litres() < 0 && leftL < ENOUGH * stop.litres()) {
          doubts.put(stop.customer(), Rule.NOT_ON_BOARD);
        }
        leftL -= stop.litres();
      }
    }
    return doubts;
  }

  /** What its trips under way lack for their stops to come. */
  public double lackingL() {
    return expected.trips().stream()
        .filter(
            trip ->
                trip.correction().litres() < 0
                    && !trip.stops().stream().allMatch(stop -> happened.isSettled(expected, stop)))
        .mapToDouble(trip -> Math.max(0, trip.litres() - gasL(trip)))
        .sum();
  }

  /** The limits on hours that it would break by being late. */
  public List<Rule> overruns() {
    return expected.equals(planned)
        ? List.of()
        : PlanCheck.broken(region, rules, expected).stream()
            .map(Fault::rule)
            .filter(
                Set.of(Rule.WORKING_HOURS, Rule.DRIVING_LIMIT, Rule.DUTY_LIMIT, Rule.LOADING_HOURS)
                    ::contains)
            .distinct()
            .toList();
  }

  /** All that the trip has for its stops, done or not. */
  double gasL(Trip trip) {
    return (trip.loads() ? region.vehicle(planned.vehicle()).capacityL() : startL)
        + trip.correction().litres();
  }

  /**
   * A draft in which the truck goes on from the last stop that it has made, once the delay is over.
   * The other stops come after that one, and have no times.
   *
   * @param made tells which stops have been made though they have no ticket
   */
  Shift resumed(Predicate<Stop> made, Interval delay) {
    Predicate<Stop> done = made.or(stop -> happened.isSettled(planned, stop));
    int current = tripOfLast(planned, done);
    List<Trip> trips = new ArrayList<>();
    List<Stop> passedBy = new ArrayList<>();
    for (Trip trip : planned.trips()) {
      List<Stop> stops = new ArrayList<>(trip.stops().stream().filter(done).toList());
      trip.stops().stream()
          .filter(done.negate())
          .forEach(stop -> passedBy.add(stop.at(ShiftTimer.UNTIMED, stop.drive())));
      if (trips.size() >= current) {
        stops.addAll(passedBy);
        passedBy.clear();
      }
      boolean loaded =
          trips.size() <= current || (trips.isEmpty() && trip.loadStart().minutes() < delay.from());
      trips.add(trip.with(loaded ? trip.loadStart() : ShiftTimer.UNTIMED, stops, trip.back()));
    }
    Reload reload = planned.reload();
    return new Shift(
        planned.date(),
        planned.vehicle(),
        planned.depot(),
        planned.breakStart(),
        planned.end(),
        trips,
        planned.crew().delayed(delay),
        planned.departure(),
        reload == null ? null : new Reload(reload.depot(), ShiftTimer.UNTIMED, reload.home()));
  }

  /** Negative if there is no such stop. */
  static int tripOfLast(Shift shift, Predicate<Stop> which) {
    return IntStream.range(0, shift.trips().size())
        .filter(n -> shift.trips().get(n).stops().stream().anyMatch(which))
        .max()
        .orElse(-1);
  }

  private boolean hasSkipped() {
    double settled = happened.minutesSettled(planned);
    return toCome(planned).stream().anyMatch(stop -> stop.start().minutes() < settled);
  }

  private List<Stop> toCome(Shift shift) {
    return shift.stops().stream().filter(stop -> !happened.isSettled(shift, stop)).toList();
  }

  private List<Delivery> ticketsOf(@Nullable Stop stop) {
    return stop == null
        ? List.of()
        : happened.tickets().apply(planned.dateOf(stop), stop.customer()).stream()
            .filter(
                ticket ->
                    TicketNumbers.isFromPhone(ticket)
                        && ticket.time() != null
                        && ticket.vehicle().equals(planned.vehicle()))
            .toList();
  }

  private double minuteOf(Delivery ticket) {
    return Interval.DAY * (double) ChronoUnit.DAYS.between(planned.date(), ticket.date())
        + Objects.requireNonNull(ticket.time()).minutes();
  }

  /** A ticket that names another truck took nothing from this one. */
  private Trip corrected(Shift shift, Trip trip) {
    List<Stop> done =
        trip.stops().stream().filter(stop -> happened.hasOutcome(shift, stop)).toList();
    double takenL =
        done.stream()
            .flatMap(stop -> happened.tickets().apply(shift.dateOf(stop), stop.customer()).stream())
            .distinct()
            .filter(
                ticket ->
                    ticket.vehicle().equals(shift.vehicle())
                        || !region.hasVehicle(ticket.vehicle()))
            .mapToDouble(Delivery::litres)
            .sum();
    return trip.corrected(
        new LoadCorrection(
            done.stream().mapToDouble(Stop::litres).sum() - takenL, trip.correction().byReportL()));
  }
}
