package org.ullage.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.planner.Method;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;

/** Turns the values that a study is to try into its rows, and refuses what would show nothing. */
final class Variants {
  private static final Set<String> FIXED =
      Set.of(
          StudyRun.START,
          StudyRun.DAYS,
          StudyRun.FROM,
          StudyRun.NOISE,
          StudyRun.WINTER,
          "threads",
          "units");

  private final Region region;
  private final Map<String, List<String>> varied = new LinkedHashMap<>();
  private final StudyRun now;

  Variants(Region region, StudyRun given, Map<String, List<String>> toVary) {
    this.region = region;
    toVary.forEach((key, values) -> add(key.strip().toLowerCase(Locale.ROOT), values));
    if (varied.containsKey(StudyRun.REPLAN_EVERY) && !given.isSimulated()) {
      throw new BadInputException(
          "replan-every can be varied only in a simulation. Study more than 7 days.");
    }
    if (varied.containsKey(StudyRun.MONITORED) && !given.isNoisy()) {
      throw new BadInputException("monitored can be varied only in a noisy simulation. Add noise.");
    }
    now =
        (given.values().containsKey(StudyRun.METHOD)
                ? given
                : given.with(Map.of(StudyRun.METHOD, fittingMethod())))
            .checked(region);
  }

  List<String> keys() {
    return List.copyOf(varied.keySet());
  }

  /** Things as they are, and then each other way, once. */
  List<StudyRun> list(boolean oneAtATime, int most) {
    List<StudyRun> runs = new ArrayList<>(List.of(now));
    for (Map.Entry<String, List<String>> entry : varied.entrySet()) {
      List<StudyRun> changed =
          (oneAtATime ? Stream.of(now) : runs.stream())
              .flatMap(
                  run ->
                      entry.getValue().stream()
                          .map(value -> run.with(Map.of(entry.getKey(), value))))
              .limit(most + 1L)
              .toList();
      if (!oneAtATime) {
        runs.clear();
      }
      runs.addAll(changed);
      requireAtMost(most, runs);
    }
    List<StudyRun> all =
        Stream.concat(Stream.of(now), runs.stream())
            .map(run -> withoutIdleChanges(run.checked(region)))
            .distinct()
            .toList();
    requireAtMost(most, all);
    varied.keySet().forEach(key -> requireBearing(key, oneAtATime ? List.of(now) : all));
    return all;
  }

  /** Whether the value of the key has any bearing on the run. */
  static boolean bears(String key, StudyRun run) {
    return !StudyRun.isSetting(key) || run.method().reads(key);
  }

  private void add(String key, List<String> values) {
    if (FIXED.contains(key)) {
      throw new BadInputException(key + " cannot be varied. Give it one value for the study.");
    }
    if (StudyRun.isSetting(key) && !Settings.defaults().asMap().containsKey(key)) {
      throw new BadInputException(
          "There is no \"%s\" to vary. Choose from method, replan-every, monitored, %s, or the settings: %s."
              .formatted(
                  key,
                  Arrays.stream(WhatIf.values()).map(WhatIf::key).collect(Collectors.joining(", ")),
                  String.join(", ", Settings.defaults().asMap().keySet())));
    }
    if (values.isEmpty() || values.stream().anyMatch(String::isBlank)) {
      throw new BadInputException(
          "A value for " + key + " is missing. List them as in alpha=0.35,0.45.");
    }
    values.stream()
        .map(String::strip)
        .map(
            value ->
                WhatIf.named(key)
                    .map(whatIf -> whatIf.spelledOut(region, value))
                    .orElse(List.of(value)))
        .forEach(varied.computeIfAbsent(key, any -> new ArrayList<>())::addAll);
  }

  /** The first that is varied, or else the first that reads all the settings that are. */
  private String fittingMethod() {
    List<String> methods = varied.get(StudyRun.METHOD);
    return methods != null
        ? methods.get(0)
        : Arrays.stream(Method.values())
            .filter(
                method ->
                    varied.keySet().stream().filter(StudyRun::isSetting).allMatch(method::reads))
            .findFirst()
            .orElse(Method.DEFAULT)
            .toString();
  }

  /** Runs that differ only in settings that their method does not read are one run. */
  private StudyRun withoutIdleChanges(StudyRun run) {
    return run.with(
        varied.keySet().stream()
            .filter(key -> !bears(key, run))
            .collect(Collectors.toMap(key -> key, now::text)));
  }

  private static void requireAtMost(int most, List<StudyRun> runs) {
    if (runs.size() > most) {
      throw new BadInputException(
          "A study has at most %d runs. Try fewer values or seeds, or change one thing at a time."
              .formatted(Study.MOST_RUNS));
    }
  }

  private static void requireBearing(String key, List<StudyRun> runs) {
    if (runs.stream().noneMatch(run -> bears(key, run))) {
      throw new BadInputException(
          "%s has no bearing on the method %s. Study it with %s."
              .formatted(
                  key,
                  runs.get(0).method(),
                  Arrays.stream(Method.values())
                      .filter(method -> method.reads(key))
                      .map(Method::toString)
                      .collect(Collectors.joining(" or "))));
    }
  }
}
