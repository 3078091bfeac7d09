package org.ullage.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ullage.planner.Progress;
import org.ullage.process.Arguments;
import org.ullage.process.Payload;
import org.ullage.process.Split;
import org.ullage.store.Attempts;

/**
 * A kind of job. Any step may be made more than once, and on any worker, so it must change nothing
 * in the store except through its outcome's effect. A {@code BadInputException} fails the job with
 * its problems.
 */
public interface Work {

  /**
   * What a job leaves behind, unless it was cancelled.
   *
   * @param effect is applied once, in the transaction that stores the results
   */
  record Outcome(Map<String, Payload> results, Attempts.Effect effect) {
    public static Outcome of(Map<String, Payload> results) {
      return new Outcome(results, () -> {});
    }
  }

  /** Does a job, or one of its runs. */
  Outcome run(Arguments arguments, Progress progress) throws IOException;

  /** The runs that a job is made of, which spread over the workers; nothing if it is done whole. */
  default Optional<Split> split(Arguments arguments) throws IOException {
    return Optional.empty();
  }

  /** Joins the results of a job's runs, which come in their order. */
  default Outcome gather(Arguments shared, List<Map<String, Payload>> runs) throws IOException {
    throw new IllegalStateException("This kind of job has no runs");
  }
}
