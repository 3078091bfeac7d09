package org.ullage.planner.setting;

import static org.ullage.planner.Method.CLUSTERS;
import static org.ullage.planner.Method.PERIOD;
import static org.ullage.planner.Method.SEARCH;
import static org.ullage.planner.setting.ValueKind.OneOf.oneOf;
import static org.ullage.planner.setting.ValueKind.Range.number;
import static org.ullage.planner.setting.ValueKind.Range.whole;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ullage.forecast.Monitors;
import org.ullage.planner.Method;
import org.ullage.planner.Settings;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Unit;
import org.ullage.region.Units;

/** Every setting. The forms, the processes' inputs and docs/settings.md follow from this list. */
@SuppressWarnings("ImmutableEnumChecker") // A ValueKind and the list of methods never change.
public enum Setting {
  SEED(
      "Random seed",
      "1",
      whole(Long.MIN_VALUE, Long.MAX_VALUE),
      Unit.NONE,
      "The random seed of the search. `--seed` is short for it."),
  EFFORT(
      "Effort (2 takes twice as long)",
      "1",
      number(0.01, 1000),
      Unit.NONE,
      "Multiplies the number of search steps, and so the time."),
  DEADLINE(
      "Time limit (seconds)",
      "0",
      number(0, 86_400),
      Unit.NONE,
      "Seconds after which a plan's search ends; 0 for none. A search that would overrun cools faster instead. The steps before the search are not cut short. A plan that a deadline hurried cannot be repeated."),
  THREADS(
      "Threads",
      "0",
      whole(0, 1024),
      Unit.NONE,
      "The most threads for the search; 0 for one a core. The plan is the same for any number."),
  UNITS(
      "Units",
      "metric",
      oneOf("metric", "us"),
      Unit.NONE,
      "`us` shows gallons and miles on screen, in reports and in spreadsheets. Settings in files and commands, `plan.json` and GIS files stay metric."),
  TIME_ZONE(
      "Time zone",
      ValueKind.Zone.LOCAL,
      new ValueKind.Zone(),
      Unit.NONE,
      "The region's time zone, which tells what day and time it is there. Times with no offset are in it. `local` is that of the server."),
  CURRENCY(
      "Currency",
      ValueKind.Money.BY_UNITS,
      new ValueKind.Money(),
      Unit.NONE,
      "The currency of the `cost-` settings, and of the costs that the desk shows. `auto` is USD with US units, and otherwise EUR."),
  KG_PER_LITRE(
      "Weight of a litre (kg)",
      String.valueOf(Units.KG_PER_LITRE),
      number(Units.LEAST_KG_PER_LITRE, Units.MOST_KG_PER_LITRE),
      Unit.NONE,
      "Turns amounts that files give in kg or lb into litres. The default is that of propane; butane is about 0.58."),
  KEEP_VERSIONS_DAYS(
      "Days to keep old versions",
      "0",
      whole(0, 36_500),
      Unit.NONE,
      "A stored version of a plan is removed after this many days, unless it was ever approved or is in use; 0 keeps them all."),
  SILENT_DAYS(
      "Days until a monitor is silent",
      String.valueOf(Monitors.DEFAULT_SILENT_DAYS),
      whole(1, 365),
      Unit.NONE,
      "A monitor that has sent nothing for more than this many days is flagged as silent. One that reports every few days has twice its usual gap, if that is longer."),
  MIN_DROP_L(
      "Least drop",
      "0",
      number(0, 100_000),
      Unit.LITRES,
      "The least delivery to a managed tank that has no `min_drop_l`. A smaller one is made only where nothing else keeps the safety stock. Orders, calendar fills and locked stops are exempt."),
  RATION(
      "Ration (share of the fill limit)",
      "1",
      number(0.05, 1),
      Unit.NONE,
      "When gas is short: no drop is more than this share of its tank's fill limit, and orders are cut to it. Only an emergency is exempt."),
  SERVICE_LEVEL(
      "Service level",
      "0.9",
      number(0.5, 0.9999),
      Unit.NONE,
      "The wanted chance that a tank whose usage is learnt is still above its safety stock when it is due, and that a trip's gas is enough. 0.5 takes forecasts at their word."),
  BALANCE_CUSTOMERS(
      "End trips at a leftover customer",
      "off",
      oneOf("off", "on"),
      Unit.NONE,
      "`on` ends each trip at a may-go tank near the depot, which takes the gas that is left."),
  DRIVER_LIMITS(
      "Legal limits on drivers' hours",
      "off",
      oneOf("off", "us", "eu"),
      Unit.NONE,
      "The [ready-made limits](fleet.md#legal-hours) for each driver whose row names none. In a region with no drivers they hold for each truck."),
  LOAD_AT(
      "Where trucks may load",
      "home",
      oneOf("home", "any"),
      Unit.NONE,
      "`any` lets a truck load at the depots of the others, as well as at its own and at terminals."),
  AIM(
      "What the search makes least",
      "year",
      oneOf("year", "plan"),
      Unit.NONE,
      "`year` is the cost over the coming year. `plan` is the [cost a litre within the plan](methods.md#cost-a-litre-within-the-plan), which ignores balance and later weeks.",
      SEARCH),
  ALPHA(
      "Least relative delivery",
      "0.4",
      number(0, 1),
      Unit.NONE,
      "The least relative delivery for which a may-go tank is selected.",
      CLUSTERS,
      PERIOD),
  FORECAST_WEEKS(
      "Weeks of demand in the workload",
      "13",
      whole(1, 104),
      Unit.NONE,
      "The week's workload is the mean demand of this many weeks.",
      CLUSTERS,
      PERIOD),
  DISTANCE(
      "Measure of nearness",
      "detour",
      oneOf("euclidean", "road-km", "road-time", "detour"),
      Unit.NONE,
      "How nearness is measured: `euclidean`, `road-km`, `road-time` or `detour`.",
      CLUSTERS,
      PERIOD),
  MAY_GO_COUNT(
      "May-go tanks to select",
      "0",
      whole(0, 1_000_000),
      Unit.NONE,
      "Selects this many of the emptiest may-go tanks, in place of `alpha`; 0 to go by `alpha`.",
      CLUSTERS,
      PERIOD),
  FORWARD_SEASON(
      "Weight of the season",
      "0",
      number(0, 10),
      Unit.NONE,
      "Makes a may-go tank dearer to put off while demand is rising, and cheaper while it falls; from 0 (not at all) to 10.",
      CLUSTERS,
      PERIOD),
  DAY_SHARES(
      "Share of each weekday",
      ValueKind.WeekdayShares.BY_CAPACITY,
      new ValueKind.WeekdayShares(),
      Unit.NONE,
      "Each weekday's share of the litres, from Monday to Sunday, as in `20;20;20;20;15;5;0`; or `capacity` to go by each depot's trucks.",
      PERIOD),
  CLUSTER_MIN(
      "Least members of a cluster",
      "0",
      whole(0, 10_000),
      Unit.NONE,
      "The least members of a cluster, for each delivery of its seed customer.",
      CLUSTERS),
  CLUSTER_MAX(
      "Most members of a cluster",
      "15",
      whole(0, 10_000),
      Unit.NONE,
      "The most members of a cluster, for each delivery of its seed customer.",
      CLUSTERS),
  CLUSTER_KM(
      "Radius of a cluster",
      "15",
      number(0, 10_000),
      Unit.KM,
      "How far from its seed customer a member may be.",
      CLUSTERS),
  SEEDS_PER_DAY(
      "Seed customers a day",
      "5",
      whole(0, 1000),
      Unit.NONE,
      "Seed customers that are looked for on each day, before the remaining must-go tanks get theirs.",
      CLUSTERS),
  BANDWIDTH(
      "Tolerance of a workload",
      "0.05",
      number(0, 1),
      Unit.NONE,
      "How far a workload may be from its share.",
      CLUSTERS),
  CLUSTER_DISTANCE(
      "Nearness within a cluster",
      "same",
      oneOf("same", "euclidean", "road-km", "road-time"),
      Unit.NONE,
      "The distance by which seed customers gather their clusters: `euclidean`, `road-km`, `road-time`, or the `same` as `distance`.",
      CLUSTERS),
  DEPOT_DISTANCE(
      "Nearness to a depot",
      "same",
      oneOf("same", "euclidean", "road-km", "road-time"),
      Unit.NONE,
      "The distance from a depot to a seed customer in the first integer program, chosen as `cluster-distance` is.",
      CLUSTERS),
  CENTRE_SEEDS(
      "Seed customers at centres of gravity",
      "0",
      whole(0, 2),
      Unit.NONE,
      "1 or 2 takes that many seed customers for each depot and day at centres of gravity, in place of must-go seeds. The `cluster-` settings, `seeds-per-day` and `later-seeds` then have no effect.",
      CLUSTERS),
  LATER_SEEDS(
      "Take seed customers that are due later",
      "off",
      oneOf("off", "on"),
      Unit.NONE,
      "`on` lets a day take a must-go seed customer that is due after it.",
      CLUSTERS),
  OBJECTIVE(
      "Objective of the assignment",
      "distance",
      oneOf("distance", "ratio", "sum", "ratio-wait", "sum-wait", "sum-wait-steep"),
      Unit.NONE,
      "What the second integer program weighs: `distance`, `ratio`, `sum`, `ratio-wait`, `sum-wait` or `sum-wait-steep`.",
      CLUSTERS),
  MATCH_TRUCKS(
      "Match members to trucks",
      "off",
      oneOf("off", "on"),
      Unit.NONE,
      "`on` lets a member join only a seed delivery whose every truck it admits.",
      CLUSTERS),
  TYPE_WORKLOADS(
      "Workloads by type of truck",
      "off",
      oneOf("off", "on"),
      Unit.NONE,
      "`on` sets a seed customer's workload by the types of truck that it admits.",
      CLUSTERS),
  BALANCE(
      "Even out the litres by",
      "day",
      oneOf("off", "day", "depot"),
      Unit.NONE,
      "Who gets a share of the week's litres by vehicle capacity: each `day`, each `depot` on each day, or nobody (`off`).",
      SEARCH),
  BALANCE_BUDGET(
      "Most that balance may cost",
      "0.05",
      number(0, 100),
      Unit.NONE,
      "The most that even days and shifts may add, as a share of the cost of a plan with `balance=off`.",
      SEARCH),
  FLATTEN(
      "Flattening of the winter peak",
      "1",
      number(0, 10),
      Unit.NONE,
      "How hard to flatten the winter peak, from 0 (not at all) to 10.",
      SEARCH),
  AREAS(
      "Areas that get a stop every day",
      "0",
      whole(0, 100),
      Unit.NONE,
      "Divides the region into this many areas, and keeps a stop in each on every working day, so that a truck is near any emergency.",
      SEARCH),
  LOAD_MINUTES("Loading time", "20", number(0, 600), Unit.MINUTES, "One loading at the depot."),
  STOP_MINUTES(
      "Fixed time of a stop", "5", number(0, 600), Unit.MINUTES, "The fixed part of a stop."),
  LITRES_PER_MINUTE(
      "Pumped in a minute",
      "1000",
      number(1, 1e12),
      Unit.LITRES,
      "The speed of the pump, for a truck that states none."),
  BREAK_FROM(
      "Break starts from",
      "12:00",
      new ValueKind.Time(),
      Unit.NONE,
      "A shift that starts before this, and ends after `break-until`, has a break."),
  BREAK_UNTIL(
      "Break starts by",
      "13:00",
      new ValueKind.Time(),
      Unit.NONE,
      "The break starts between `break-from` and this. Its length is the vehicle's `break_min`."),
  COST_PER_KM("Cost of a km", "1", number(0, 100_000), Unit.NONE, "For each km driven."),
  COST_PER_MINUTE(
      "Cost of a minute",
      "1",
      number(0, 100_000),
      Unit.NONE,
      "For each minute from a shift's first loading to its end."),
  COST_PER_VEHICLE_DAY(
      "Cost of a truck for a day", "100", number(0, 10_000_000), Unit.NONE, "For each shift."),
  COST_PER_PART_FILL(
      "Cost of a part fill",
      "10",
      number(0, 10_000_000),
      Unit.NONE,
      "What the search charges itself for leaving a tank below its fill limit, since usage is learnt from fill to fill. It is not in a plan's cost.",
      SEARCH),
  COST_PER_CHANGE(
      "Cost of changing a stop",
      "10",
      number(0, 10_000_000),
      Unit.NONE,
      "What a plan that keeps an earlier one charges itself for giving a stop another day or truck; more in its first two days, and less later. 0 plans afresh. It is not in a plan's cost.");

  /** For a form, without the unit. */
  public final String label;

  /** The default. */
  public final String standard;

  public final ValueKind kind;
  public final Unit unit;
  public final String help;

  /** The methods that use it; empty if they all do. */
  public final List<Method> only;

  private final String key;

  Setting(String label, String standard, ValueKind kind, Unit unit, String help, Method... only) {
    key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    this.label = label;
    this.standard = standard;
    this.kind = kind;
    this.unit = unit;
    this.help = help;
    this.only = List.of(only);
  }

  /** In any letter case. */
  public static Optional<Setting> named(String key) {
    return Arrays.stream(values())
        .filter(each -> each.key().equalsIgnoreCase(key.strip()))
        .findFirst();
  }

  /** Those that can change a plan, and that a plan records. */
  public static List<Setting> ofPlans() {
    return Arrays.stream(values()).filter(each -> each != THREADS && !each.isOfStore()).toList();
  }

  /** Whether it is about reading or keeping a region, and not about planning it. */
  public boolean isOfStore() {
    return this == TIME_ZONE
        || this == CURRENCY
        || this == KG_PER_LITRE
        || this == KEEP_VERSIONS_DAYS
        || this == SILENT_DAYS;
  }

  /** Its name for users, such as {@code forecast-weeks}. */
  public String key() {
    return key;
  }

  public boolean isFor(Method method) {
    return only.isEmpty() || only.contains(method);
  }

  public String textIn(Settings settings) {
    return settings.get(key());
  }

  public double numberIn(Settings settings) {
    return Double.parseDouble(textIn(settings));
  }

  public int wholeIn(Settings settings) {
    return Integer.parseInt(textIn(settings));
  }

  public boolean isOnIn(Settings settings) {
    return textIn(settings).equals("on");
  }

  public TimeOfDay timeIn(Settings settings) {
    return new TimeOfDay(LocalTime.parse(textIn(settings)).toSecondOfDay());
  }

  public <E extends Enum<E>> E choiceIn(Settings settings, Class<E> type) {
    return Enum.valueOf(type, textIn(settings).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public ZoneId zoneIn(Settings settings) {
    return textIn(settings).equals(ValueKind.Zone.LOCAL)
        ? ZoneId.systemDefault()
        : ZoneId.of(textIn(settings));
  }

  /** Empty where the shares go by capacity. */
  public Map<DayOfWeek, Double> byWeekdayIn(Settings settings) {
    Map<DayOfWeek, Double> shares = new EnumMap<>(DayOfWeek.class);
    if (!textIn(settings).equals(ValueKind.WeekdayShares.BY_CAPACITY)) {
      for (String share : textIn(settings).split(";", -1)) {
        shares.put(DayOfWeek.of(shares.size() + 1), Double.parseDouble(share));
      }
    }
    return shares;
  }
}
