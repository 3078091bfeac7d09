package org.ullage.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ullage.region.Horizon;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;

/** A simulated year after a warm-up, by each method or with other settings. */
final class YearSuite implements Suite {
  private static final List<String> FIGURES =
      List.of(
          "cost_per_1000_l",
          "litres_per_km",
          "stops",
          "vehicle_days",
          "day_imbalance",
          "shift_imbalance",
          "small_drop_share",
          "delivery_peak",
          "usage_peak",
          "below_safety_tank_days",
          "late_orders",
          "at_risk");

  @Override
  public String name() {
    return "year";
  }

  @Override
  public String usage() {
    return String.join(" ", Variant.USAGE, "[REGION]", Year.USAGE, Judge.USAGE);
  }

  @Override
  public String summary() {
    return "a simulated year, planned weekly";
  }

  @Override
  public void run(BenchArguments arguments) throws IOException {
    List<Variant> variants =
        Variant.all(arguments, "latest", "period", "clusters", "zones", "search");
    Judge judge = new Judge(arguments);
    Case input = arguments.region(Year.START);
    Horizon horizon = Year.horizon(arguments, input.region());
    Stopwatch.secondsOfUllage("2g", "--version");
    for (Variant variant : variants) {
      Path out = Cases.home().resolve("year-" + input.name() + "-" + variant.name());
      List<Object> command =
          new ArrayList<>(
              List.of(
                  "simulate",
                  input.folder(),
                  "--osm",
                  input.osm(),
                  "--start",
                  horizon.start(),
                  "--days",
                  horizon.days(),
                  "--method",
                  variant.method(),
                  "--formats",
                  "json",
                  "--home",
                  Cases.home(),
                  "--out",
                  out));
      variant.values().forEach((key, value) -> command.addAll(List.of("--set", key + "=" + value)));
      double seconds = Stopwatch.secondsOfUllage("2g", command.toArray());
      JsonNode figures = judge.figures(input, out.resolve("plan.json"), Year.countedFrom(horizon));
      System.out.printf(
          Locale.ROOT,
          "%s: %.0f s; %s%n",
          variant.name(),
          seconds,
          FIGURES.stream()
              .filter(figures::has)
              .map(name -> name + " " + figures.get(name))
              .collect(Collectors.joining(", ")));
    }
  }
}
