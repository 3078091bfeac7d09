package org.ullage.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ullage.planner.Method;
import org.ullage.planner.Progress;
import org.ullage.region.BadInputException;
import org.ullage.region.Driver;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.region.Weather;
import org.ullage.roads.Roads;

/**
 * Finds the fewest trucks and drivers that serve a region as well as all of them do. It does
 * without each in turn, the smallest trucks and then the drivers with the fewest hours first, and
 * leaves out for good each one that is not missed.
 */
public final class LeastFleet {
  /** In a noisy run a harm may grow by this share, and by one, and still be chance. */
  private static final double CHANCE = 0.1;

  private final Region region;
  private final StudyRun now;
  private final List<StudyResult.Tried> tried = new ArrayList<>();
  private final Map<WhatIf, List<String>> gone = new EnumMap<>(WhatIf.class);

  /**
   * @throws BadInputException for a run that is not a simulation
   */
  public LeastFleet(Region region, StudyRun given) {
    if (!given.isSimulated()) {
      throw new BadInputException(
          "One week cannot show what a fleet must be. Give --days that cover a winter.");
    }
    this.region = region;
    now =
        (given.values().containsKey(StudyRun.METHOD)
                ? given
                : given.with(Map.of(StudyRun.METHOD, Method.DEFAULT.toString())))
            .checked(region);
  }

  /** Nothing if it is cancelled before its first run is over. */
  public Optional<StudyResult> run(Roads roads, List<Weather> weather, Progress progress) {
    List<Map.Entry<WhatIf, String>> spare = candidates();
    double share = 1.0 / (1 + spare.size());
    StudyRun.Outcome whole =
        now.perform(region, roads, weather, progress.part("The whole fleet", 0, share));
    if (progress.isCancelled()) {
      return Optional.empty();
    }
    tried.add(new StudyResult.Tried(now, List.of(whole)));
    int done = 0;
    for (; done < spare.size() && !progress.isCancelled(); done++) {
      List<String> own = gone.computeIfAbsent(spare.get(done).getKey(), key -> new ArrayList<>());
      own.add(spare.get(done).getValue());
      Progress part =
          progress.part("Without " + spare.get(done).getValue(), (done + 1) * share, share);
      if (!holds(whole, run -> run.perform(region, roads, weather, part), progress)) {
        own.remove(own.size() - 1);
      }
    }
    List<String> keys =
        region.drivers().isEmpty()
            ? List.of(WhatIf.WITHOUT_TRUCK.key())
            : List.of(WhatIf.WITHOUT_TRUCK.key(), WhatIf.WITHOUT_DRIVER.key());
    return Optional.of(new StudyResult(keys, tried, spare.size() - done).answering(answer(whole)));
  }

  private List<Map.Entry<WhatIf, String>> candidates() {
    return Stream.concat(
            region.vehicles().stream()
                .sorted(Comparator.comparingDouble(Vehicle::capacityL))
                .map(truck -> Map.entry(WhatIf.WITHOUT_TRUCK, truck.id())),
            region.drivers().stream()
                .sorted(
                    Comparator.comparingDouble(
                        driver -> driver.days().size() * driver.hours().interval().minutes()))
                .map(driver -> Map.entry(WhatIf.WITHOUT_DRIVER, driver.id())))
        .toList();
  }

  /** Whether the fleet without those that are gone does as well as the whole. */
  private boolean holds(
      StudyRun.Outcome whole, Function<StudyRun, StudyRun.Outcome> perform, Progress progress) {
    Map<String, String> changes = new HashMap<>();
    gone.forEach(
        (whatIf, ids) ->
            changes.put(whatIf.key(), ids.isEmpty() ? WhatIf.NONE : String.join(";", ids)));
    StudyRun run;
    try {
      run = now.with(changes).checked(region);
    } catch (BadInputException noTruckAtWork) {
      return false;
    }
    StudyRun.Outcome outcome = perform.apply(run);
    if (progress.isCancelled()) {
      return false;
    }
    tried.add(new StudyResult.Tried(run, List.of(outcome)));
    return StudyResult.HARMS.stream()
        .allMatch(
            harm ->
                figure(outcome, harm)
                    <= (now.isNoisy()
                        ? (1 + CHANCE) * figure(whole, harm) + 1
                        : figure(whole, harm)));
  }

  private String answer(StudyRun.Outcome whole) {
    boolean falls =
        !now.isNoisy()
            && figure(whole, "below_safety_tank_days") + figure(whole, "late_orders") > 0;
    return (falls
            ? "Even the whole fleet lets customers down. The fewest found that do no worse are "
            : "The fewest found that get through as well as the whole fleet are ")
        + kept("truck", region.vehicles().stream().map(Vehicle::id), WhatIf.WITHOUT_TRUCK)
        + (region.drivers().isEmpty()
            ? ""
            : " and "
                + kept("driver", region.drivers().stream().map(Driver::id), WhatIf.WITHOUT_DRIVER))
        + ". That leaves none in reserve.";
  }

  private String kept(String noun, Stream<String> all, WhatIf whatIf) {
    List<String> ids =
        all.filter(id -> !gone.getOrDefault(whatIf, List.of()).contains(id)).toList();
    return "%d %s%s (%s)"
        .formatted(ids.size(), noun, ids.size() == 1 ? "" : "s", String.join(", ", ids));
  }

  private static double figure(StudyRun.Outcome outcome, String name) {
    return outcome.figures().getOrDefault(name, 0.0);
  }
}
