package org.ullage.planner;

import static org.ullage.planner.ValueKind.number;
import static org.ullage.planner.ValueKind.oneOf;
import static org.ullage.planner.ValueKind.time;
import static org.ullage.planner.ValueKind.whole;

import java.util.Locale;

/** Every setting, with its default. docs/settings.md explains them, and a test keeps it in step. */
@SuppressWarnings("ImmutableEnumChecker") // A ValueKind's function holds no state.
enum Setting {
  SEED("1", whole(Long.MIN_VALUE, Long.MAX_VALUE)),
  EFFORT("1", number(0.01, 1000)),
  DEADLINE("0", number(0, 86_400)),
  THREADS("0", whole(0, 1024)),
  UNITS("metric", oneOf("metric", "us")),
  MIN_DROP_L("0", number(0, 100_000)),

  SERVICE_LEVEL("0.95", number(0.5, 0.9999)),
  BALANCE_CUSTOMERS("off", oneOf("off", "on")),

  ALPHA("0.4", number(0, 1)),
  FORECAST_WEEKS("13", whole(1, 104)),
  DISTANCE("detour", oneOf("euclidean", "road-km", "road-time", "detour")),
  CLUSTER_MIN("0", whole(0, 10_000)),
  CLUSTER_MAX("15", whole(0, 10_000)),
  CLUSTER_KM("15", number(0, 10_000)),
  SEEDS_PER_DAY("5", whole(0, 1000)),
  BANDWIDTH("0.05", number(0, 1)),

  BALANCE("day", oneOf("off", "day", "depot")),
  FLATTEN("1", number(0, 10)),
  AREAS("0", whole(0, 100)),

  LOAD_MINUTES("20", number(0, 600)),
  STOP_MINUTES("5", number(0, 600)),
  LITRES_PER_MINUTE("1000", number(1, 100_000)),
  BREAK_FROM("12:00", time()),
  BREAK_UNTIL("13:00", time()),
  COST_PER_KM("1", number(0, 100_000)),
  COST_PER_MINUTE("1", number(0, 100_000)),
  COST_PER_VEHICLE_DAY("100", number(0, 10_000_000));

  final String standard;
  final ValueKind kind;

  Setting(String standard, ValueKind kind) {
    this.standard = standard;
    this.kind = kind;
  }

  /** Its name for users, such as {@code forecast-weeks}. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
