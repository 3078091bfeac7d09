package org.ullage.dispatch;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.duty.DutyLimits;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Happened;
import org.ullage.region.Delivery;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.store.RegionEntry;
import org.ullage.store.Versions;

/**
 * Which stops the trucks were, and are, meant to make. The current plan holds from its first day.
 * Each day before that goes by the last approved plan that had begun by then, so next week can be
 * approved on Friday, and any past day can still be recorded.
 */
public final class PlanInForce {
  private final Dispatch dispatch;
  private final RegionEntry entry;
  private final Region region;
  private final LocalDateTime now;
  private final Map<Long, Map<List<Object>, List<Delivery>>> outcomes = new ConcurrentHashMap<>();
  private final Map<LocalDate, Optional<Day>> days = new ConcurrentHashMap<>();
  private final NavigableMap<LocalDate, Optional<Versions.Version>> asked = new TreeMap<>();

  /** One day of one version, with the shifts that have a stop on it. */
  public record Day(
      LocalDate date,
      Versions.Version version,
      Plan plan,
      List<Shift> shifts,
      Map<List<Object>, List<Delivery>> outcomes) {
    public boolean isApproved() {
      return version.approvedBy() != null;
    }

    /** The tickets that tell how the customer's stop went; none while it has no outcome. */
    public List<Delivery> outcome(String customer) {
      return outcomes.getOrDefault(List.<Object>of(date, customer), List.of());
    }

    Happened happened(LocalDateTime now) {
      return new Happened(
          now, (day, customer) -> outcomes.getOrDefault(List.<Object>of(day, customer), List.of()));
    }

    public List<Stop> stops() {
      return shifts.stream().flatMap(shift -> shift.stopsOn(date).stream()).toList();
    }

    /** Whether this truck has a stop at the customer. */
    boolean has(String vehicle, String customer) {
      return shifts.stream()
          .filter(shift -> shift.vehicle().equals(vehicle))
          .flatMap(shift -> shift.stopsOn(date).stream())
          .anyMatch(stop -> stop.customer().equals(customer));
    }

    public List<Stop> stopsAt(String customer) {
      return stops().stream().filter(stop -> stop.customer().equals(customer)).toList();
    }
  }

  PlanInForce(Dispatch dispatch, RegionEntry entry, Region region, LocalDateTime now) {
    this.dispatch = dispatch;
    this.entry = entry;
    this.region = region;
    this.now = now;
  }

  /** The approved plan; until one is, the newest. */
  public Optional<Plan> current() {
    return dispatch.storedPlans.find(entry, entry.currentPlan()).map(StoredPlans.Parsed::plan);
  }

  /** Nothing for a day that no plan covers. */
  public Optional<Day> on(LocalDate date) {
    return days.computeIfAbsent(date, this::find);
  }

  /** Those from today on that a plan covers. */
  public List<Day> ahead() {
    LocalDate today = now.toLocalDate();
    return current()
        .filter(plan -> !plan.horizon().last().isBefore(today))
        .map(plan -> between(today, plan.horizon().last().plusDays(1)))
        .orElse(List.of());
  }

  /** Those that a plan covers, from a date until before another. */
  public List<Day> between(LocalDate from, LocalDate before) {
    List<Day> covered = new ArrayList<>();
    for (LocalDate date = before.minusDays(1); !date.isBefore(from); date = date.minusDays(1)) {
      on(date).ifPresent(day -> covered.add(0, day));
    }
    return covered;
  }

  /** The numbers of the tickets that the current or the working plan was made from. */
  Set<String> knownTickets() {
    return Stream.of(entry.currentPlan(), entry.workingPlan())
        .flatMap(id -> dispatch.storedPlans.find(entry, id).stream())
        .flatMap(parsed -> parsed.knownTickets().stream())
        .collect(Collectors.toSet());
  }

  /** How the approved days before a date leave the fleet, if they go as planned. */
  Handover handoverOn(LocalDate start) {
    List<Day> approved =
        between(start.minusDays(DutyLimits.WEEK), start).stream().filter(Day::isApproved).toList();
    return approved.isEmpty()
        ? Handover.NONE
        : approved.get(approved.size() - 1).plan().handoverOn(start, region);
  }

  /** A ticket for each approved stop from today until before the date that can still be made. */
  List<Delivery> expectedBefore(LocalDate start, Function<Day, StopsToCome> toCome) {
    List<Delivery> expected = new ArrayList<>();
    if (!start.isAfter(now.toLocalDate())) {
      return expected;
    }
    for (Day day : ahead()) {
      if (day.date.isBefore(start) && day.isApproved()) {
        expected.addAll(ticketsFor(toCome.apply(day).shifts));
      }
    }
    return expected;
  }

  /** Not as fills: the forecast must not learn from its own guess. */
  static List<Delivery> ticketsFor(List<Shift> shifts) {
    return shifts.stream()
        .flatMap(
            shift ->
                shift.stops().stream()
                    .map(
                        stop ->
                            Delivery.builder(stop.customer(), shift.dateOf(stop), stop.litres())
                                .time(stop.start().clock())
                                .filled(false)
                                .order(Objects.toString(stop.order(), ""))
                                .build()))
        .toList();
  }

  /** Today, if it is approved and one of its shifts has begun. */
  Optional<Day> underWay() {
    return on(now.toLocalDate())
        .filter(
            day -> day.isApproved() && day.shifts.stream().anyMatch(day.happened(now)::hasBegun));
  }

  private Optional<Day> find(LocalDate date) {
    return versionOn(date)
        .flatMap(
            version ->
                dispatch
                    .storedPlans
                    .find(entry, version.id())
                    .filter(parsed -> parsed.plan().horizon().contains(date))
                    .map(parsed -> day(date, version, parsed)));
  }

  /** The store's answer for a day holds back to that version's start, so it is seldom asked. */
  private synchronized Optional<Versions.Version> versionOn(LocalDate date) {
    Versions versions = dispatch.store.versions();
    Long current = entry.currentPlan();
    if (current == null) {
      return Optional.empty();
    }
    asked.computeIfAbsent(LocalDate.MAX, last -> versions.find(entry, current));
    Optional<Versions.Version> later = asked.ceilingEntry(date).getValue();
    if (later.filter(version -> version.start().isAfter(date)).isEmpty()) {
      return later;
    }
    return asked.computeIfAbsent(date, day -> versions.approvedFor(entry, day));
  }

  private Day day(LocalDate date, Versions.Version version, StoredPlans.Parsed parsed) {
    return new Day(
        date,
        version,
        parsed.plan(),
        parsed.plan().shifts().stream().filter(shift -> !shift.stopsOn(date).isEmpty()).toList(),
        outcomes.computeIfAbsent(version.id(), id -> parsed.outcomes(region, now.toLocalDate())));
  }
}
