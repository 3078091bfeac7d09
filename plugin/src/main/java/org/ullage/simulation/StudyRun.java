package org.ullage.simulation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.plan.Totals;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Weather;
import org.ullage.roads.Roads;

/**
 * One run of a {@link Study}. It is plain text and needs no other run, so it can be done anywhere.
 *
 * @param values {@code start}, {@code days} and {@code method}; {@code replan-every} to simulate;
 *     {@code noise}, {@code monitored} and {@code winter} for a {@link Noise noisy} simulation;
 *     {@code from} to leave a warm-up out of the figures; any changes to the fleet; any settings
 */
public record StudyRun(Map<String, String> values) {
  public static final String START = "start";
  public static final String DAYS = "days";
  public static final String FROM = "from";
  public static final String METHOD = "method";
  public static final String REPLAN_EVERY = "replan-every";
  public static final String NOISE = "noise";
  public static final String MONITORED = "monitored";
  public static final String WINTER = "winter";

  private static final Set<String> OWN_KEYS =
      Set.of(START, DAYS, FROM, METHOD, REPLAN_EVERY, NOISE, MONITORED, WINTER);

  /**
   * What came of a run, as plain numbers.
   *
   * @param figures by the names that they have in {@code plan.json}
   */
  public record Outcome(Map<String, Double> figures, List<Double> weeklyLitres) {}

  public StudyRun {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  static boolean isSetting(String key) {
    return !OWN_KEYS.contains(key) && WhatIf.named(key).isEmpty();
  }

  /** Plans or simulates the region as the values say. Only a noisy run needs the weather. */
  public Outcome perform(Region region, Roads roads, List<Weather> weather, Progress progress) {
    Simulation.Outcome driven = drive(changed(region), roads, weather, progress);
    Plan plan = driven.plan();
    Figures figures = Figures.of(driven.truth(), plan, from());
    Totals totals = figures.totals();
    Map<String, Double> named = new TreeMap<>();
    named.put("litres", totals.litres());
    named.put("km", totals.km());
    named.put("litres_per_km", totals.litresPerKm());
    named.put("work_minutes", totals.workMinutes());
    named.put("cost", totals.cost());
    named.put("stops", (double) totals.stops());
    named.put("vehicle_days", (double) totals.vehicleDays());
    named.put("mean_relative_delivery", figures.meanRelativeDelivery());
    named.put("day_imbalance", figures.dayImbalance());
    figures.deliveryPeak().ifPresent(peak -> named.put("delivery_peak", peak));
    named.put("below_safety_tank_days", (double) figures.belowSafetyTankDays());
    named.put("late_orders", (double) figures.lateOrders());
    named.put("at_risk", (double) plan.atRisk().size());
    figures.mishaps().ifPresent(mishaps -> named.put("run_outs", (double) mishaps.runOuts()));
    figures
        .mishaps()
        .ifPresent(mishaps -> named.put("emergencies", (double) mishaps.emergencies()));
    return new Outcome(
        named, figures.byWeek().stream().map(week -> week.totals().litres()).toList());
  }

  StudyRun with(Map<String, String> changes) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.putAll(changes);
    return new StudyRun(changed);
  }

  /** The same run with every setting stated and each value in its one spelling, or a refusal. */
  StudyRun checked(Region region) {
    Map<String, String> tidy = new TreeMap<>(settings().asMap());
    tidy.put(METHOD, method().toString());
    if (isSimulated()) {
      tidy.put(REPLAN_EVERY, String.valueOf(whole(REPLAN_EVERY)));
    }
    if (isNoisy()) {
      tidy.put(MONITORED, String.valueOf(noise(region, List.of()).monitored()));
    }
    for (WhatIf whatIf : WhatIf.values()) {
      tidy.put(whatIf.key(), whatIf.tidy(region, values.getOrDefault(whatIf.key(), WhatIf.NONE)));
    }
    changed(region);
    if (from().isBefore(horizon().start()) || from().isAfter(horizon().last())) {
      throw new BadInputException(
          "The figures cannot count from %s. Give a day from %s to %s."
              .formatted(from(), horizon().start(), horizon().last()));
    }
    return with(tidy);
  }

  boolean isSimulated() {
    return values.containsKey(REPLAN_EVERY);
  }

  boolean isNoisy() {
    return values.containsKey(NOISE);
  }

  Method method() {
    return Method.named(text(METHOD));
  }

  Horizon horizon() {
    return new Horizon(date(START), whole(DAYS));
  }

  /** The first day that counts. */
  LocalDate from() {
    return date(values.containsKey(FROM) ? FROM : START);
  }

  Settings settings() {
    Map<String, String> settings = new TreeMap<>(values);
    settings.keySet().removeIf(key -> !isSetting(key));
    return Settings.defaults().with(settings);
  }

  String text(String key) {
    String text = values.get(key);
    if (text == null) {
      throw new BadInputException("A study's run needs a value for " + key + ".");
    }
    return text;
  }

  private Simulation.Outcome drive(
      Region region, Roads roads, List<Weather> weather, Progress progress) {
    if (!isSimulated() && !isNoisy()) {
      return new Simulation.Outcome(
          new Planner(roads, settings()).plan(region, horizon(), method(), progress), region);
    }
    Simulation simulation = new Simulation(roads, settings(), whole(REPLAN_EVERY));
    return isNoisy()
        ? simulation.run(region, horizon(), method(), noise(region, weather), progress)
        : new Simulation.Outcome(simulation.run(region, horizon(), method(), progress), region);
  }

  private Noise noise(Region region, List<Weather> weather) {
    return new Noise(
        number(NOISE),
        weather,
        values.containsKey(WINTER) ? whole(WINTER) : null,
        values.containsKey(MONITORED) ? number(MONITORED) : Noise.monitoredIn(region));
  }

  private double number(String key) {
    try {
      return Double.parseDouble(text(key));
    } catch (NumberFormatException e) {
      throw new BadInputException(key + " is \"" + text(key) + "\". It must be a number.", e);
    }
  }

  private Region changed(Region region) {
    Region changed = region;
    for (WhatIf whatIf : WhatIf.values()) {
      changed = whatIf.applyTo(changed, values.getOrDefault(whatIf.key(), WhatIf.NONE));
    }
    return changed;
  }

  private int whole(String key) {
    if (!text(key).matches("0*[1-9]\\d{0,5}")) {
      throw new BadInputException(
          key + " is \"" + text(key) + "\". It must be a whole number from 1.");
    }
    return Integer.parseInt(text(key));
  }

  private LocalDate date(String key) {
    try {
      return LocalDate.parse(text(key));
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          key + " is \"" + text(key) + "\". It must be a date such as 2027-10-04.", e);
    }
  }
}
