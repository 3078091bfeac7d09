package org.ullage.simulation;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.plan.Plan;

/**
 * How many of the stops that one plan promises for the first day of the next keep their day and
 * truck.
 */
final class KeptStops {
  private long promised;
  private long kept;

  void count(Plan earlier, Plan next) {
    Set<List<String>> made = stops(next, next.horizon().start());
    Set<List<String>> told = stops(earlier, next.horizon().start());
    promised += told.size();
    kept += told.stream().filter(made::contains).count();
  }

  /** Nothing where no plan had a day of the next. */
  Optional<String> note() {
    return promised == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Of %,d stops that a plan promised for the first day of the next, %.1f%% kept their day and truck.",
                promised,
                100.0 * kept / promised));
  }

  private static Set<List<String>> stops(Plan plan, LocalDate date) {
    return plan.shifts().stream()
        .flatMap(
            shift ->
                shift.stopsOn(date).stream().map(stop -> List.of(shift.vehicle(), stop.customer())))
        .collect(Collectors.toSet());
  }
}
