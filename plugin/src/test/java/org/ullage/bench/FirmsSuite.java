package org.ullage.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.simulation.Simulation;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Case;

/** A simulated year of each of twelve kinds of firm, by each method. */
final class FirmsSuite implements Suite {
  @Override
  public String name() {
    return "firms";
  }

  @Override
  public String usage() {
    return Variant.USAGE + " [--least 30] [--most 3000] [--effort 1] [--seed 1] " + Year.USAGE;
  }

  @Override
  public String summary() {
    return "a year of firms of 30 to 3,000 customers: cost per 1,000 l, and days below safety stock";
  }

  @Override
  public void run(BenchArguments arguments) {
    List<Variant> variants =
        Variant.all(
            arguments, "search", "search,balance=off", "zones", "clusters", "period", "latest");
    System.out.printf("%-18s", "");
    variants.forEach(variant -> System.out.printf(" %20s", variant.name()));
    for (Firm firm : Firm.ALL) {
      if (firm.customers() >= arguments.count("--least", 0)
          && firm.customers() <= arguments.count("--most", Integer.MAX_VALUE)) {
        System.out.printf("%n%-18s", firm.name());
        measure(firm.generate(arguments.count("--seed", 1)), variants, arguments);
      }
    }
    System.out.println();
  }

  private static void measure(Case input, List<Variant> variants, BenchArguments arguments) {
    Region region = input.region();
    Horizon horizon = Year.horizon(arguments, region);
    try (Roads roads = input.roads()) {
      for (Variant variant : variants) {
        Settings settings =
            PlanRequest.settings(region, Map.of("effort", arguments.text("--effort", "1")))
                .with(variant.values());
        Plan plan =
            new Simulation(roads, settings, PlanRequest.WEEK)
                .run(region, horizon, variant.method(), Progress.NONE);
        Figures figures = Figures.of(region, plan, Year.countedFrom(horizon));
        System.out.printf(
            Locale.ROOT,
            " %13.2f %6s",
            figures.totals().costPer1000L(),
            "(" + figures.belowSafetyTankDays() + ")");
      }
    }
  }
}
