package org.ullage.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ullage.planner.Progress;

/** A process: its description, and its work. */
public interface Procedure {

  static List<Procedure> all() {
    return List.of(
        new PlanProcedure(),
        new SimulateProcedure(),
        new ForecastProcedure(),
        new DistancesProcedure());
  }

  static Optional<Procedure> named(String id) {
    return all().stream().filter(each -> each.description().id().equals(id)).findFirst();
  }

  Description description();

  /**
   * Every output, by its id, unless it is cancelled. Where the arguments have {@link #runs}, it
   * does one of those.
   */
  Map<String, Payload> run(Arguments arguments, Site site, Progress progress) throws IOException;

  /** The runs that the work falls into, which may be made side by side; none if it is one piece. */
  default List<Arguments> runs(Arguments arguments, Site site) throws IOException {
    return List.of();
  }

  /** The outputs of the whole, from those of its runs. */
  default Map<String, Payload> gather(List<Map<String, Payload>> runs) {
    return runs.get(0);
  }

  /** Does all of the work on this thread, one run after another. */
  default Map<String, Payload> runWhole(Arguments arguments, Site site, Progress progress)
      throws IOException {
    List<Arguments> runs = runs(arguments, site);
    List<Map<String, Payload>> done = new ArrayList<>();
    for (Arguments each : runs) {
      double share = 1.0 / runs.size();
      done.add(
          run(each, site, progress.part("Run " + (done.size() + 1), done.size() * share, share)));
      if (progress.isCancelled()) {
        return Map.of();
      }
    }
    return runs.isEmpty() ? run(arguments, site, progress) : gather(done);
  }
}
