package org.ullage.plan;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ullage.region.Handover;
import org.ullage.region.Horizon;
import org.ullage.region.Region;

/**
 * Which tank is filled on which day, with how much, and in which trip.
 *
 * @param simulated whether this is what a simulation drove, over many plans
 * @param settings every setting that it was made with, sorted by name
 * @param shifts by date, then in the order of the region's vehicles
 * @param notes what the method has to say of how it did, for people
 * @param locks the stops and trips that a planner has fixed
 * @param skips the customers that a planner has left out
 * @param handover how the days before it had left the fleet
 */
public record Plan(
    Horizon horizon,
    String method,
    boolean simulated,
    Map<String, String> settings,
    Rules rules,
    List<Shift> shifts,
    List<Cluster> clusters,
    List<AtRisk> atRisk,
    List<String> notes,
    List<Lock> locks,
    List<Skip> skips,
    Handover handover) {
  /** One with nothing before it. */
  public Plan(
      Horizon horizon,
      String method,
      boolean simulated,
      Map<String, String> settings,
      Rules rules,
      List<Shift> shifts,
      List<Cluster> clusters,
      List<AtRisk> atRisk,
      List<String> notes,
      List<Lock> locks) {
    this(
        horizon,
        method,
        simulated,
        settings,
        rules,
        shifts,
        clusters,
        atRisk,
        notes,
        locks,
        List.of(),
        Handover.NONE);
  }

  /** One with no locks either. */
  public Plan(
      Horizon horizon,
      String method,
      boolean simulated,
      Map<String, String> settings,
      Rules rules,
      List<Shift> shifts,
      List<Cluster> clusters,
      List<AtRisk> atRisk,
      List<String> notes) {
    this(horizon, method, simulated, settings, rules, shifts, clusters, atRisk, notes, List.of());
  }

  public Plan {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    shifts = List.copyOf(shifts);
    clusters = List.copyOf(clusters);
    atRisk = List.copyOf(atRisk);
    notes = List.copyOf(notes);
    locks = List.copyOf(locks);
    skips = List.copyOf(skips);
  }

  /** Other days and shifts, with all else the same. */
  public Plan with(Horizon newHorizon, List<Shift> newShifts, List<Cluster> newClusters) {
    return new Plan(
        newHorizon,
        method,
        simulated,
        settings,
        rules,
        newShifts,
        newClusters,
        atRisk,
        notes,
        locks,
        skips,
        handover);
  }

  /** The same shifts, with other remarks and locks. */
  public Plan with(List<AtRisk> newRisks, List<String> newNotes, List<Lock> newLocks) {
    return new Plan(
        horizon, method, simulated, settings, rules, shifts, clusters, newRisks, newNotes, newLocks,
        skips, handover);
  }

  public Plan skipping(List<Skip> newSkips) {
    return new Plan(
        horizon, method, simulated, settings, rules, shifts, clusters, atRisk, notes, locks,
        newSkips, handover);
  }

  /**
   * Its days before another plan starts, and then that plan, whose settings, risks and notes the
   * whole has.
   */
  public Plan followedBy(Plan later) {
    LocalDate joint = later.horizon.start();
    return new Plan(
        new Horizon(horizon.start(), 1 + horizon.day(later.horizon.last())),
        later.method,
        simulated,
        later.settings,
        later.rules,
        Stream.concat(
                shifts.stream().filter(each -> each.date().isBefore(joint)), later.shifts.stream())
            .toList(),
        Cluster.numbered(
            Stream.concat(
                    clusters.stream().filter(each -> each.date().isBefore(joint)),
                    later.clusters.stream())
                .toList()),
        later.atRisk,
        later.notes,
        Stream.concat(
                locks.stream().filter(each -> each.date().isBefore(joint)), later.locks.stream())
            .toList(),
        later.skips,
        handover);
  }

  /** Its part in some days that begin no earlier than it does, with the fleet as it then is. */
  public Plan from(Horizon days, Region region) {
    return new Plan(
        days,
        method,
        simulated,
        settings,
        rules,
        shifts.stream().filter(shift -> !shift.date().isBefore(days.start())).toList(),
        clusters.stream().filter(cluster -> !cluster.date().isBefore(days.start())).toList(),
        atRisk,
        notes,
        locks.stream().filter(lock -> !lock.date().isBefore(days.start())).toList(),
        skips,
        handoverOn(days.start(), region));
  }

  /** How it leaves the fleet on the morning of a date, if all goes as planned. */
  public Handover handoverOn(LocalDate date, Region region) {
    return Handovers.after(region, rules, handover, horizon.start(), shifts, date);
  }

  /**
   * How many trips its truck has made on its date before one of the shifts. Trips are numbered
   * through the day.
   */
  public int tripsBefore(Shift shift) {
    return shifts.stream()
        .filter(
            other ->
                other.date().equals(shift.date())
                    && other.vehicle().equals(shift.vehicle())
                    && other.start().compareTo(shift.start()) < 0)
        .mapToInt(other -> other.trips().size())
        .sum();
  }
}
