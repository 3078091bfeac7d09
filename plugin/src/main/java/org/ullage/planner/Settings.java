package org.ullage.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.HoursLaw;
import org.ullage.plan.Plan;
import org.ullage.plan.Rules;
import org.ullage.planner.setting.Setting;
import org.ullage.region.BadInputException;

/** The settings of a plan. Immutable, and always valid. docs/settings.md lists them. */
public final class Settings {
  private final Map<String, String> values;

  /** Kept once they are read, since planning asks for them for every customer. */
  private volatile @Nullable Rules rules;

  private Settings(Map<String, String> values) {
    this.values = values;
  }

  public static Settings defaults() {
    return new Settings(
        Arrays.stream(Setting.values())
            .collect(Collectors.toMap(Setting::key, each -> each.standard)));
  }

  /**
   * These settings with some changed. Keys with a dot belong to the file readers and are passed
   * over.
   *
   * @throws BadInputException naming every key that is unknown and every value that is not allowed
   */
  public Settings with(Map<String, String> changes) {
    Map<String, String> changed = new HashMap<>(values);
    List<String> problems = new ArrayList<>();
    new TreeMap<>(changes)
        .forEach(
            (key, text) -> {
              Setting setting = Setting.named(key).orElse(null);
              if (setting != null) {
                setting
                    .kind
                    .tidy(text.strip())
                    .ifPresentOrElse(
                        value -> changed.put(setting.key(), value),
                        () ->
                            problems.add(
                                "Setting %s is \"%s\". It must be %s."
                                    .formatted(key, text, setting.kind.description())));
              } else if (!key.contains(".")) {
                problems.add(unknown(key));
              }
            });
    Settings settings = new Settings(changed);
    problems.addAll(settings.conflicts());
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    return settings;
  }

  /** Those that a plan was made with. */
  public static Settings of(Plan plan) {
    Map<String, String> own = new TreeMap<>(plan.settings());
    own.keySet().retainAll(defaults().asMap().keySet());
    return defaults().with(own);
  }

  /** One setting's value, by its name. */
  public String get(String key) {
    String value = values.get(key);
    if (value == null) {
      throw new BadInputException(unknown(key));
    }
    return value;
  }

  /** Every setting that can change a plan, by name. The number of threads cannot. */
  public Map<String, String> asMap() {
    Map<String, String> map = new TreeMap<>();
    Setting.ofPlans().forEach(setting -> map.put(setting.key(), setting.textIn(this)));
    return map;
  }

  /** The times and prices among them. */
  public Rules rules() {
    Rules known = rules;
    if (known == null) {
      known = readRules();
      rules = known;
    }
    return known;
  }

  private Rules readRules() {
    return new Rules(
        Setting.LOAD_MINUTES.numberIn(this),
        Setting.STOP_MINUTES.numberIn(this),
        Setting.LITRES_PER_MINUTE.numberIn(this),
        Setting.BREAK_FROM.timeIn(this),
        Setting.BREAK_UNTIL.timeIn(this),
        Setting.COST_PER_KM.numberIn(this),
        Setting.COST_PER_MINUTE.numberIn(this),
        Setting.COST_PER_VEHICLE_DAY.numberIn(this),
        Setting.RATION.numberIn(this),
        Setting.DRIVER_LIMITS.choiceIn(this, HoursLaw.class),
        Setting.LOAD_AT.textIn(this).equals("any"));
  }

  /** The wanted chance that a tank is still above its safety stock on its due date. */
  public double serviceLevel() {
    return Setting.SERVICE_LEVEL.numberIn(this);
  }

  /** The most threads to work on: the setting, or one for each core. */
  public int threads() {
    int threads = Setting.THREADS.wholeIn(this);
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  private String unknown(String key) {
    return "There is no setting \"%s\". The settings are %s."
        .formatted(key, String.join(", ", new TreeSet<>(values.keySet())));
  }

  private List<String> conflicts() {
    List<String> conflicts = new ArrayList<>();
    Rules rules = rules();
    if (rules.breakFrom().compareTo(rules.breakUntil()) > 0) {
      conflicts.add("Setting break-from is later than break-until. Change one of them.");
    }
    if (Setting.CLUSTER_MIN.wholeIn(this) > Setting.CLUSTER_MAX.wholeIn(this)) {
      conflicts.add("Setting cluster-min is more than cluster-max. Change one of them.");
    }
    if (rules.costPerKm() == 0 && rules.costPerMinute() == 0) {
      conflicts.add("Settings cost-per-km and cost-per-minute are both 0. Give driving a cost.");
    }
    return conflicts;
  }
}
