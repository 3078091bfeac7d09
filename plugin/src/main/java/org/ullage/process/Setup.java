package org.ullage.process;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ullage.files.SentTables;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.planner.setting.ValueKind;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.roads.Roads;

/** The inputs that the processes share, and the region, roads and settings that they come to. */
final class Setup {
  static final Input REGION =
      Input.of(
          "region", Input.Type.REGION, "A stored region. Tables that are sent replace its own");
  static final Input ROADS =
      Input.of("roads", Input.Type.REGION, "A stored region of which only the roads are used");
  static final Input START =
      Input.of(
          "start",
          Input.Type.DATE,
          "The first day (default: today, or the newest level or ticket if later)");
  static final Input METHOD =
      Input.choice(
          "method",
          Method.DEFAULT.toString(),
          Arrays.stream(Method.values()).map(Method::toString).toList(),
          "How the days are chosen");

  /** Carries what was noticed in a job's tables on to its runs, which get clean ones. */
  private static final String NOTICED = "noticed";

  private static final Input SET =
      Input.of(
              "set",
              Input.Type.TEXT,
              "KEY=VALUE: how to read a table, as in customers.map.tank_l=SIZE")
          .upTo(100);

  final Region region;
  private final Arguments arguments;
  private final Environment environment;
  private final Map<String, String> changes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> warnings;

  Setup(Arguments arguments, Environment environment) {
    this.arguments = arguments;
    this.environment = environment;
    warnings = new ArrayList<>(arguments.all(NOTICED));
    Optional<Region> stored =
        arguments
            .find(REGION.id())
            .map(
                name -> environment.region(name, arguments.find(START.id()).map(LocalDate::parse)));
    stored.ifPresent(base -> changes.putAll(base.settings()));
    Setting.ofPlans()
        .forEach(
            each -> arguments.find(each.key()).ifPresent(value -> changes.put(each.key(), value)));
    Map<Table, byte[]> sent = new EnumMap<>(Table.class);
    arguments.tables().forEach((name, table) -> sent.put(Table.named(name), table.bytes()));
    Map<String, String> options = options(arguments);
    region =
        sent.isEmpty() && stored.isPresent()
            ? stored.get()
            : SentTables.read(sent, stored, options, warnings::add);
  }

  /** A process's inputs: the region's name, then its own, then the region's tables. */
  static List<Input> inputs(Input... own) {
    Stream<Input> tables =
        Arrays.stream(Table.values())
            .map(table -> Input.of(table.toString(), Input.Type.TABLE, "The table of " + table));
    return Stream.of(Stream.of(REGION), Stream.of(own), tables, Stream.of(SET))
        .flatMap(Function.identity())
        .toList();
  }

  /** The same, followed by every setting. A stored region's own settings replace the defaults. */
  static List<Input> inputsWithSettings(Input... own) {
    return Stream.concat(inputs(own).stream(), Setting.ofPlans().stream().map(Setup::setting))
        .toList();
  }

  static Input setting(Setting setting) {
    Input.Type type = Input.Type.TEXT;
    List<BigDecimal> limits = List.of();
    if (setting.kind instanceof ValueKind.Range range) {
      type = range.whole() ? Input.Type.WHOLE : Input.Type.DECIMAL;
      limits = List.of(range.least(), range.most());
    }
    return new Input(
        setting.key(),
        setting.label + ": " + setting.kind.description(),
        type,
        1,
        setting.standard,
        limits,
        setting.kind.words());
  }

  Settings settings() {
    return PlanRequest.settings(region, changes);
  }

  Roads roads() {
    return region.distances().isEmpty() ? environment.roads(roadsName()) : Roads.stated(region);
  }

  LocalDate date(Input input) {
    return arguments
        .find(input.id())
        .map(LocalDate::parse)
        .orElseGet(() -> region.defaultStart(today()));
  }

  /** Also notes the warnings of the request. */
  Plan plan(int days, Method method, Roads roads, Progress progress) {
    PlanRequest request = new PlanRequest(date(START), days, method, changes);
    warnings.addAll(request.warnings(region, today()));
    return request.plan(region, roads, today(), List.of(), null, progress);
  }

  private LocalDate today() {
    return environment.today(arguments.find(REGION.id()));
  }

  void warn(List<String> more) {
    warnings.addAll(more);
  }

  Payload warnings() {
    return Payload.of(String.join("\n", warnings));
  }

  /** Arguments that mean the same on another day, and after the stored region has changed. */
  Arguments frozen() throws IOException {
    Map<String, List<String>> values = new HashMap<>(arguments.values());
    values.keySet().removeAll(List.of(REGION.id(), SET.id()));
    roadsName().ifPresent(name -> values.put(ROADS.id(), List.of(name)));
    settings().asMap().forEach((key, value) -> values.put(key, List.of(value)));
    values.put(START.id(), List.of(date(START).toString()));
    values.put(NOTICED, warnings);
    Map<String, Payload> tables = new HashMap<>();
    SentTables.of(region).forEach((table, csv) -> tables.put(table.toString(), Payload.of(csv)));
    return new Arguments(values, tables);
  }

  private Optional<String> roadsName() {
    return arguments.find(ROADS.id()).or(() -> arguments.find(REGION.id()));
  }

  private static Map<String, String> options(Arguments arguments) {
    Map<String, String> options = new TreeMap<>();
    for (String option : arguments.all(SET.id())) {
      String[] pair = option.split("=", 2);
      if (pair.length < 2
          || !pair[0].contains(".")
          || !arguments.tables().containsKey(pair[0].split("\\.", -1)[0])) {
        throw new BadInputException(
            "The input set is \"%.60s\". It must name a table that is sent, as in customers.crs=EPSG:27700."
                .formatted(option));
      }
      options.put(pair[0].strip(), pair[1].strip());
    }
    return options;
  }
}
