package org.ullage.dispatch;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Skip;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.Skips;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.Region;
import org.ullage.store.Author;
import org.ullage.store.Job;
import org.ullage.store.Plans;
import org.ullage.store.RegionEntry;
import org.ullage.store.Role;
import org.ullage.store.User;
import org.ullage.store.Versions;

/** The use cases that make a new plan for a stored region: asking for one, and making it. */
public final class Planning {
  /** Of the time; the yardstick takes the rest. */
  private static final double OWN_SHARE = 0.65;

  /** No shift of a new plan starts sooner, so that it can be looked at and approved. */
  private static final int MINUTES_TO_SEND_OUT = 15;

  private final Dispatch dispatch;

  private interface Maker {
    Plans.Made make(Method method, List<Lock> locks, @Nullable Plan earlier, Progress progress);
  }

  /** A job that has been queued, and what its author should know. */
  public record Submitted(Job job, List<String> warnings) {}

  /** A plan that has been made. Storing it makes it the working version, and gives its id. */
  public interface Unsaved {
    long store() throws IOException;
  }

  Planning(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  /**
   * Queues a plan. If that is refused, nothing has changed.
   *
   * @param keepSettings whether its settings become the region's own
   * @param saw tells whether the working version, which may be null, is the one that the author saw
   * @param queue gives nothing where the region is being planned already
   */
  public Submitted submit(
      PlanOrder order,
      boolean keepSettings,
      Predicate<@Nullable Long> saw,
      Author author,
      Function<Job.JobOrder, Optional<Job>> queue) {
    return dispatch.change(
        order.region(),
        write -> {
          PlanRequest request = order.request();
          if (!saw.test(write.state().entry().workingPlan())) {
            throw Reviewing.overtaken();
          }
          Settings settings =
              keepSettings
                  ? Recording.set(write, request.settings(), author)
                  : request.settings(write.state().stored());
          RegionState state = write.state();
          LocalDate start =
              new Horizon(
                      Objects.requireNonNullElse(request.start(), state.nextStart()),
                      request.days())
                  .start();
          List<String> warnings =
              new ArrayList<>(request.from(start).warnings(state.toPlanFrom(start), state.today()));
          startsInThePast(state, start).ifPresent(warnings::add);

          return new Submitted(
              queue.apply(order.asJob(start, settings)).orElseThrow(Reviewing::beingPlanned),
              warnings);
        });
  }

  private static Optional<String> startsInThePast(RegionState state, LocalDate start) {
    if (start.isBefore(state.today())) {
      return Optional.of(
          "The plan starts before today (%s), so it does not know what has happened since %s."
              .formatted(state.today(), start));
    }
    return state
        .inForce()
        .underWay()
        .filter(day -> day.date().equals(start))
        .map(
            day ->
                "Today's approved routes are under way, so they are kept. Only what they can no longer do, and what cannot wait, is changed.");
  }

  /** The last job that planned the region, if it is still kept. */
  public Optional<Job> job(RegionEntry region) {
    return dispatch.store.jobs().latestOn(PlanOrder.subject(region.name()));
  }

  /** One of the jobs that planned the region, by its id. */
  public Optional<Job> job(RegionEntry region, String id) {
    return dispatch.store.jobs().findOn(PlanOrder.subject(region.name()), id);
  }

  /** Makes the plan, and beside it the same days by {@code zones}. It changes nothing. */
  public Unsaved make(PlanOrder order, Progress progress) {
    RegionState state = dispatch.state(order.region());
    LocalDate start = Objects.requireNonNullElse(order.request().start(), state.nextStart());
    PlanRequest request = order.request().from(start);
    List<Skip> skips =
        dispatch
            .storedPlans
            .find(state.entry(), state.entry().workingPlan())
            .map(working -> working.plan().skips())
            .orElse(List.of());
    Optional<PlanInForce.Day> underWay =
        state.inForce().underWay().filter(day -> day.date().equals(start));
    Optional<KeptDay> today = underWay.map(day -> new KeptDay(dispatch, state, day, skips));
    Plans.Made made;
    Optional<Plans.Made> yardstick = Optional.empty();
    if (today.isPresent() && request.days() == 1) {
      made = today.get().with(Optional.empty());
    } else {
      Horizon days =
          today.isPresent()
              ? new Horizon(start.plusDays(1), request.days() - 1)
              : new Horizon(start, request.days());
      Region region = today.map(KeptDay::afterwards).orElseGet(() -> fromNow(state, start));
      Maker maker =
          (method, locks, earlier, part) -> {
            Plan plan =
                Skips.planned(
                    region,
                    days.start(),
                    skips,
                    own ->
                        new PlanRequest(days.start(), days.days(), method, request.settings())
                            .plan(own, state.roads(), state.today(), locks, earlier, part));
            return today
                .map(day -> day.with(Optional.of(plan)))
                .orElseGet(() -> Plans.Made.of(plan, region, state.roads()));
          };
      Method method = request.method();
      double share = method == Method.ZONES || method == Method.LATEST ? 1 : OWN_SHARE;
      made =
          maker.make(
              method,
              locks(state, days),
              order.keepApproved() ? last(state, request, days) : null,
              progress.part("Planning", 0, share));
      if (share < 1 && !progress.isCancelled()) {
        yardstick =
            Optional.of(
                maker.make(
                    Method.ZONES,
                    List.of(),
                    null,
                    progress.part("Planning by weekday zones, to compare", share, 1 - share)));
      }
    }
    return unsaved(state, order, underWay, made, yardstick);
  }

  private Unsaved unsaved(
      RegionState state,
      PlanOrder order,
      Optional<PlanInForce.Day> underWay,
      Plans.Made made,
      Optional<Plans.Made> beside) {
    return () -> {
      Optional<Long> version = underWay.map(day -> day.version().id());
      // With the region locked, no decision can come between this look and the storing.
      dispatch.store.regions().lock(order.region());
      if (version.isPresent()
          && !dispatch
              .store
              .versions()
              .approvedFor(state.entry(), underWay.get().date())
              .map(Versions.Version::id)
              .equals(version)) {
        throw new BadInputException(
            "Today's routes were changed while the plan was being made, so it was not stored. Plan again.");
      }
      return dispatch
          .store
          .plans()
          .add(state.entry(), made, beside, new User(order.author(), Role.PLANNER));
    };
  }

  /** A plan that is made in the course of its first day has only the rest of that day. */
  private static Region fromNow(RegionState state, LocalDate start) {
    Region region = state.toPlanFrom(start);
    LocalDateTime ready =
        state.now().plusMinutes(MINUTES_TO_SEND_OUT).truncatedTo(ChronoUnit.MINUTES);
    boolean begun =
        start.equals(state.today())
            && !state.isAhead()
            && region.vehicles().stream()
                .anyMatch(
                    truck ->
                        start
                            .atStartOfDay()
                            .plusSeconds(truck.hours().opens().seconds())
                            .isBefore(state.now()));
    return begun ? region.toBuilder().handover(region.handover().at(ready)).build() : region;
  }

  /**
   * Those of the working version that are still to come in these days, and still have a customer, a
   * truck and a purpose.
   */
  private List<Lock> locks(RegionState state, Horizon horizon) {
    Region region = state.stored();
    Set<String> ordering =
        state.orders().withStatus().stream()
            .filter(each -> each.status() == OrderStatus.OPEN)
            .map(Order::customer)
            .collect(Collectors.toSet());
    return dispatch.storedPlans.find(state.entry(), state.entry().workingPlan()).stream()
        .flatMap(
            working -> {
              Happened happened = working.happened(region, state.now());
              return working.plan().locks().stream()
                  .filter(lock -> !happened.hasOutcome(lock.date(), lock.customer()));
            })
        .filter(
            lock ->
                horizon.contains(lock.date())
                    && region.hasCustomer(lock.customer())
                    && !region.customer(lock.customer()).hold().covers(lock.date())
                    && (region.customer(lock.customer()).isManaged()
                        || ordering.contains(lock.customer()))
                    && (lock.vehicle() == null || region.hasVehicle(lock.vehicle())))
        .toList();
  }

  /**
   * The stops in these days that have no outcome: the approved ones, or with none those of the
   * working version. That is not kept where another method or other settings are being tried.
   */
  private @Nullable Plan last(RegionState state, PlanRequest request, Horizon horizon) {
    List<PlanInForce.Day> days =
        state.inForce().between(horizon.start(), horizon.last().plusDays(1)).stream()
            .filter(PlanInForce.Day::isApproved)
            .toList();
    if (days.isEmpty()) {
      return dispatch
          .storedPlans
          .find(state.entry(), state.entry().workingPlan())
          .filter(
              working ->
                  working.plan().method().equals(request.method().toString())
                      && Settings.of(working.plan())
                          .asMap()
                          .equals(request.settings(state.stored()).asMap()))
          .map(
              working ->
                  working
                      .plan()
                      .with(
                          working.plan().horizon(),
                          working
                              .happened(state.stored(), state.now())
                              .toCome(working.plan().shifts()),
                          List.of()))
          .orElse(null);
    }
    List<Shift> shifts =
        days.stream()
            .flatMap(
                day ->
                    day.shifts().stream()
                        .filter(shift -> shift.date().equals(day.date()))
                        .map(
                            shift ->
                                shift.withTrips(
                                    shift.tripsWith(
                                        stop ->
                                            !shift.dateOf(stop).equals(day.date())
                                                    || day.outcome(stop.customer()).isEmpty()
                                                ? stop
                                                : null))))
            .toList();
    LocalDate first = days.get(0).date();
    return days.get(0)
        .plan()
        .with(
            new Horizon(
                first, 1 + (int) ChronoUnit.DAYS.between(first, days.get(days.size() - 1).date())),
            shifts,
            List.of());
  }
}
