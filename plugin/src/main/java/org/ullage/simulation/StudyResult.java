package org.ullage.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.plan.Rules;

/**
 * What a {@link Study} found, and what it would choose: the least cost a litre, among the variants
 * that keep the promise to customers as well as things do now.
 */
public final class StudyResult {
  private static final String COST = "cost_per_1000_l";
  private static final String SPREAD = "cost_spread";
  private static final String CHANGE = "cost_change";
  static final List<String> HARMS =
      List.of("below_safety_tank_days", "late_orders", "at_risk", "run_outs");

  private final List<String> keys;
  private final StudyRun now;
  private final int seeds;
  private final int unfinished;
  private final List<VariantRow> rows = new ArrayList<>();

  private String answer = "";

  record Tried(StudyRun variant, List<StudyRun.Outcome> outcomes) {}

  /**
   * One variant, as the mean of its seeds.
   *
   * @param label how it differs from things as they are
   * @param values for each varied key; empty where its method does not read the key
   * @param figures those of its runs, with {@code cost_per_1000_l}, that cost's standard deviation
   *     over the seeds as {@code cost_spread}, and its share above the first row's as {@code
   *     cost_change}
   */
  public record VariantRow(
      String label,
      Map<String, String> values,
      Map<String, Double> figures,
      List<Double> weeklyLitres) {

    /** Zero for a figure that it does not have. */
    public double figure(String name) {
      return figures.getOrDefault(name, 0.0);
    }
  }

  /** The first that was tried is things as they are. */
  StudyResult(List<String> keys, List<Tried> tried, int unfinished) {
    this.keys = keys;
    this.unfinished = unfinished;
    now = tried.get(0).variant();
    seeds = tried.get(0).outcomes().size();
    tried.forEach(each -> rows.add(row(each)));
  }

  /** For a study that has a question of its own. The answer takes the place of its choice. */
  StudyResult answering(String sentence) {
    answer = sentence;
    return this;
  }

  /** Things as they are come first. */
  public List<VariantRow> rows() {
    return List.copyOf(rows);
  }

  /** The values of the first row, which the others share but for what was varied. */
  public Map<String, String> valuesNow() {
    return now.values();
  }

  /** The first day that the figures count. */
  public LocalDate from() {
    return now.from();
  }

  public VariantRow chosen() {
    VariantRow first = rows.get(0);
    return rows.stream()
        .filter(row -> row.figures().containsKey(CHANGE))
        .filter(row -> HARMS.stream().allMatch(harm -> row.figure(harm) <= first.figure(harm)))
        .min(Comparator.comparingDouble(row -> row.figure(COST)))
        .orElse(first);
  }

  /** What was run, the choice, and how far to trust it, in sentences. */
  public List<String> verdict() {
    List<String> verdict = new ArrayList<>(List.of(scope(), answer.isEmpty() ? choice() : answer));
    VariantRow safest = Collections.min(rows, Comparator.comparingDouble(StudyResult::harm));
    if (harm(safest) < harm(chosen())) {
      verdict.add("Fewest customers are let down with " + safest.label() + ".");
    }
    if (!now.isSimulated()) {
      verdict.add(
          "One week is partly chance, and filling tanks early flatters it. Simulate a year to be sure.");
    }
    if (keys.stream()
        .anyMatch(key -> WhatIf.named(key).isPresent() || key.equals(StudyRun.MONITORED))) {
      verdict.add(
          "The cost is that of the driving. What trucks, depots or monitors cost to keep is extra.");
    }
    if (unfinished > 0) {
      verdict.add("The study was stopped. Variants left unfinished: " + unfinished + ".");
    }
    return verdict;
  }

  private String scope() {
    return "%s from %s to %s, with %s. As now, the method is %s.%s"
        .formatted(
            now.isSimulated() ? "Simulated" : "Planned",
            now.horizon().start(),
            now.horizon().last(),
            seeds == 1 ? "one random seed" : "the mean of " + seeds + " random seeds",
            now.method(),
            from().equals(now.horizon().start()) ? "" : " The figures count from " + from() + ".");
  }

  private String choice() {
    VariantRow first = rows.get(0);
    VariantRow chosen = chosen();
    if (first.figure("litres") == 0) {
      return "No choice: as now nothing is delivered in these days. Study more of them.";
    }
    if (chosen.equals(first)) {
      return "Choose no change: nothing that was tried is cheaper and as safe.";
    }
    // Twice the standard error of the difference between two means.
    double noise = 2 * Math.hypot(first.figure(SPREAD), chosen.figure(SPREAD)) / Math.sqrt(seeds);
    return String.format(
        Locale.ROOT,
        "Choose %s: a litre costs %.1f%% less than now, with no more customers let down. %s",
        chosen.label(),
        -100 * chosen.figure(CHANGE),
        seeds == 1
            ? "One run cannot tell a small gain from luck."
            : first.figure(COST) - chosen.figure(COST) > noise
                ? "That is more than the runs differ by."
                : "The runs differ by as much, so it may be luck.");
  }

  private VariantRow row(Tried tried) {
    List<StudyRun.Outcome> outcomes = tried.outcomes();
    Map<String, Double> figures = new TreeMap<>();
    for (String name : outcomes.get(0).figures().keySet()) {
      figures.put(name, mean(outcomes, outcome -> figure(outcome, name)));
    }
    double cost = mean(outcomes, this::costPer1000L);
    figures.put(COST, cost);
    if (seeds > 1) {
      double squares = mean(outcomes, outcome -> Math.pow(costPer1000L(outcome) - cost, 2));
      figures.put(SPREAD, Math.sqrt(squares * seeds / (seeds - 1)));
    }
    double costNow = rows.isEmpty() ? cost : rows.get(0).figure(COST);
    if (cost > 0 && costNow > 0) {
      figures.put(CHANGE, cost / costNow - 1);
    }
    Map<String, String> values = new LinkedHashMap<>();
    StudyRun variant = tried.variant();
    keys.forEach(key -> values.put(key, Variants.bears(key, variant) ? variant.text(key) : ""));
    String label =
        keys.stream()
            .filter(key -> !variant.text(key).equals(now.text(key)))
            .map(key -> key + "=" + variant.text(key))
            .collect(Collectors.joining(", "));
    return new VariantRow(
        label.isEmpty() ? "as now" : label,
        values,
        figures,
        IntStream.range(0, outcomes.get(0).weeklyLitres().size())
            .mapToObj(week -> mean(outcomes, outcome -> outcome.weeklyLitres().get(week)))
            .toList());
  }

  /** At the prices of now, or the cheapest variant of a price would just be its lowest. */
  private double costPer1000L(StudyRun.Outcome outcome) {
    Rules prices = now.settings().rules();
    double cost =
        prices.costPerKm() * figure(outcome, "km")
            + prices.costPerMinute() * figure(outcome, "work_minutes")
            + prices.costPerVehicleDay() * figure(outcome, "vehicle_days");
    return figure(outcome, "litres") == 0 ? 0 : 1000 * cost / figure(outcome, "litres");
  }

  private static double harm(VariantRow row) {
    return HARMS.stream().mapToDouble(row::figure).sum();
  }

  private static double figure(StudyRun.Outcome outcome, String name) {
    return outcome.figures().getOrDefault(name, 0.0);
  }

  private static double mean(
      List<StudyRun.Outcome> outcomes, ToDoubleFunction<StudyRun.Outcome> figure) {
    return outcomes.stream().mapToDouble(figure).average().orElse(0);
  }
}
