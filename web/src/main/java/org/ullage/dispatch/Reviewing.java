package org.ullage.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.Settings;
import org.ullage.planner.edit.Edit;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.region.Region;
import org.ullage.store.Plans;
import org.ullage.store.RegionEntry;
import org.ullage.store.User;
import org.ullage.store.Versions;

/**
 * The use cases on a stored plan: opening it against today's facts, changing it by hand, going
 * back, and approving.
 */
public final class Reviewing {
  private static final Duration UNUSED = Duration.ofMinutes(30);
  private static final int EDITORS_KEPT = 8;
  private static final int FAULTS_TOLD = 10;

  private final Dispatch dispatch;
  private final Cache<List<Object>, PlanEditor> editors =
      Caffeine.newBuilder().maximumSize(EDITORS_KEPT).expireAfterAccess(UNUSED).build();

  /** A stored plan, opened against its region as it is now. */
  public record Opened(Plans.Stored stored, RegionState state, PlanEditor editor) {
    /** Whether anything has been recorded since it was made. */
    public boolean isStale() {
      return stored.regionRevision() != state.entry().revision();
    }

    public List<String> faults() {
      return Stream.concat(
              barredRoutes().stream(),
              editor.faults().stream().map(fault -> fault.text(state.units())))
          .toList();
    }

    /**
     * A line for each stop still to come whose route, as it was stored, may no longer be driven.
     */
    public List<String> barredRoutes() {
      return state.barredStops(stored.id());
    }
  }

  Reviewing(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  /**
   * Opens a plan.
   *
   * @throws BadInputException where it is over, or no longer fits its region at all
   */
  public Opened open(Plans.Stored stored) {
    return open(stored, dispatch.state(stored.region()));
  }

  private Opened open(Plans.Stored stored, RegionState state) {
    return new Opened(
        stored,
        state,
        editors.get(key(stored.id(), state), key -> editor(stored, state)).at(state.now()));
  }

  /** Makes a new version of the working one, and gives its id. */
  public long change(Plans.Stored stored, List<? extends Edit> edits, User user) {
    Opened plan = open(stored);
    RegionEntry region = plan.state.entry();
    requireIdle(region);
    if (!Objects.equals(region.workingPlan(), stored.id())) {
      throw overtaken();
    }
    PlanEditor changed = plan.editor.with(edits);
    Plans.Made made = Deciding.made(changed, plan.state, stored.knownTickets());
    String summary =
        edits.get(0).summary() + (edits.size() > 1 ? ", and " + (edits.size() - 1) + " more" : "");
    long id =
        dispatch.change(
            region.name(),
            write -> {
              requireIdle(region);
              return write
                  .store
                  .plans()
                  .addChange(region, stored, made, user, summary)
                  .orElseThrow(Reviewing::overtaken);
            });
    // It is asked for next.
    editors.put(key(id, plan.state), changed);
    return id;
  }

  /** Makes another version the working one, unless that is no longer the one that the user saw. */
  public void turnTo(String region, long seen, long wanted) {
    dispatch.change(
        region,
        write -> {
          requireIdle(write.state().entry());
          return require(write.store.versions().turnTo(write.state().entry(), seen, wanted));
        });
  }

  /**
   * Makes a version the current one. Approving the current one again changes nothing.
   *
   * @param ifWorking whether to refuse unless it is the working version; otherwise it becomes that
   */
  public void approve(Plans.Stored stored, boolean ifWorking, User user) {
    // Opening a large plan takes a while, so it is first done with no lock held.
    RegionState before = dispatch.state(stored.region());
    if (isApproved(before.entry(), stored.id())) {
      return;
    }
    open(stored);
    dispatch.change(
        stored.region(),
        write -> {
          RegionEntry region = write.state().entry();
          requireIdle(region);
          requireFit(open(stored, write.state()));
          Long working = region.workingPlan();
          if (!ifWorking && working != null) {
            require(write.store.versions().turnTo(region, working, stored.id()));
          }
          return require(write.store.versions().approve(region, stored.id(), user));
        });
  }

  private boolean isApproved(RegionEntry region, long id) {
    return Objects.equals(region.currentPlan(), id)
        && dispatch.store.versions().find(region, id).map(Versions.Version::approvedBy).isPresent();
  }

  /**
   * A version from before today's events must not put a stop that has been made, or a call that has
   * been answered, back as it was.
   */
  private void requireAbreast(Opened plan) {
    RegionState state = plan.state;
    PlanInForce.Day now = state.inForce().underWay().orElse(null);
    PlanInForce.Day then = state.inForceUnder(plan.stored.id()).on(state.today()).orElse(null);
    if (now == null
        || then == null
        || then.version().id() != plan.stored.id()
        || descends(state.entry(), then.version(), now.version().id())) {
      return;
    }
    for (Shift shift : now.shifts()) {
      for (Stop stop : shift.stopsOn(now.date())) {
        boolean fixed =
            now.outcome(stop.customer()).isEmpty()
                ? stop.reason() == Reason.EMERGENCY
                : !then.outcome(stop.customer()).isEmpty();
        if (fixed && !then.has(shift.vehicle(), stop.customer())) {
          throw new Conflict(
              "This version is older than today's stop of %s at customer %s, and would change it. Plan again."
                  .formatted(shift.vehicle(), stop.customer()));
        }
      }
    }
  }

  private boolean descends(RegionEntry region, Versions.Version version, long ancestor) {
    Long parent = version.parent();
    return version.id() == ancestor
        || (parent != null
            && parent >= ancestor
            && dispatch
                .store
                .versions()
                .find(region, parent)
                .filter(older -> descends(region, older, ancestor))
                .isPresent());
  }

  private void requireFit(Opened plan) {
    requireAbreast(plan);
    List<String> barred = plan.barredRoutes();
    if (!barred.isEmpty()) {
      throw new Conflict(
          Stream.concat(
                  Stream.of(
                      "A route of this plan now breaks a road rule or limit. Update its stops, or plan again, and then approve it."),
                  barred.stream().limit(FAULTS_TOLD))
              .toList());
    }
    if (plan.editor.isUpdated() && !isSoundAsMade(plan)) {
      throw new Conflict(
          "What has been recorded since changes some of this plan's stops. Update them, or plan again, and then approve it.");
    }
    List<String> faults = plan.editor.isUpdated() ? List.of() : plan.faults();
    if (!faults.isEmpty()) {
      throw new Conflict(
          Stream.concat(
                  Stream.of(
                      "A plan that breaks a rule cannot be approved. Undo the change, or plan again."),
                  faults.stream().limit(FAULTS_TOLD))
              .toList());
    }
  }

  /**
   * A plan may be approved after its first day, if only the clock has moved and it knew all the
   * facts.
   */
  private boolean isSoundAsMade(Opened opened) {
    Plan plan =
        dispatch.storedPlans.find(opened.state.entry(), opened.stored.id()).orElseThrow().plan();
    LocalDate start = plan.horizon().start();
    return !opened.isStale()
        && start.isBefore(opened.state.today())
        && opened.state.stored().defaultStart(start).equals(start)
        && PlanCheck.broken(opened.state.toPlanFrom(start), plan).isEmpty();
  }

  private PlanEditor editor(Plans.Stored stored, RegionState state) {
    StoredPlans.Parsed parsed = dispatch.storedPlans.find(state.entry(), stored.id()).orElseThrow();
    Plan plan = parsed.plan();
    LocalDate start = plan.horizon().start();
    boolean begun = !start.isAfter(state.today());
    Region region =
        begun && Settings.of(plan).serviceLevel() == state.settings().serviceLevel()
            ? state.forecast().region()
            : state.toPlanFrom(begun ? state.today() : start);
    // What the days before it were to bring may have changed with the clock alone.
    boolean changed =
        stored.regionRevision() != state.entry().revision()
            || state
                .inForce()
                .on(start.minusDays(1))
                .filter(PlanInForce.Day::isApproved)
                .isPresent();
    return PlanEditor.of(
        state.roads(), region, plan, changed, parsed.happened(state.stored(), state.now()));
  }

  private static List<Object> key(long plan, RegionState state) {
    return List.of(plan, state.entry().epoch(), state.entry().revision(), state.today());
  }

  /** A change made now would be lost under the plan that is coming. */
  private void requireIdle(RegionEntry region) {
    if (dispatch.planning().job(region).filter(job -> !job.state().isFinal()).isPresent()) {
      throw beingPlanned();
    }
  }

  private static boolean require(boolean taken) {
    if (!taken) {
      throw overtaken();
    }
    return true;
  }

  static Conflict beingPlanned() {
    return new Conflict("This region is being planned. Wait for that, or cancel it.");
  }

  static Conflict overtaken() {
    return new Conflict(
        "Someone else has changed the plan meanwhile, so nothing was done. Their version is shown now: look at it, and try again.");
  }
}
