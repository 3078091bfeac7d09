package org.ullage.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.ullage.process.Split;
import org.ullage.region.BadInputException;
import org.ullage.store.Attempts;
import org.ullage.store.Attempts.Attempt;
import org.ullage.store.Store;

/** Takes one of the scheduler's tasks from its start to a stored ending. */
final class Runner implements AutoCloseable {
  /** A job that brings down its worker must not bring down every worker for ever. */
  private static final int MOST_LOSSES = 3;

  private static final long REPORT_MILLIS = 300;

  private final Attempts attempts;
  private final Map<String, Work> kinds;
  private final Consumer<String> log;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private volatile boolean stopping;

  Runner(Attempts attempts, Map<String, Work> kinds, Consumer<String> log) {
    this.attempts = attempts;
    this.kinds = Map.copyOf(kinds);
    this.log = log;
  }

  /** Returns false where the task is not done with, and must be run again. */
  boolean run(String task) throws IOException {
    Optional<Attempt> taken = attempts.take(task);
    if (taken.isEmpty()) {
      return true;
    }
    Attempt attempt = taken.get();
    say(attempt, "started");
    Reporter reporter = new Reporter(attempts, attempt, () -> stopping);
    Future<?> reports =
        timer.scheduleWithFixedDelay(
            reporter::report, REPORT_MILLIS, REPORT_MILLIS, TimeUnit.MILLISECONDS);
    boolean ended;
    try {
      ended = work(attempt, reporter);
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError failure) {
      ended = !Store.isOutage(failure) && !reporter.isCancelled();
      if (ended) {
        fail(attempt, failure);
      }
    } finally {
      reports.cancel(false);
    }
    if (ended) {
      return true;
    }
    say(attempt, "stopped");
    persist(() -> attempts.release(attempt));
    return false;
  }

  /** Has the work that is under way stop, and put its jobs back. */
  void stop() {
    stopping = true;
  }

  @Override
  public void close() {
    timer.shutdown();
  }

  private boolean work(Attempt attempt, Reporter reporter) throws IOException {
    Work work = kinds.get(attempt.kind());
    if (work == null || attempt.losses() >= MOST_LOSSES) {
      giveUp(
          attempt,
          work == null
              ? "The worker that took this job does not know its kind. Run the same Ullage everywhere."
              : "This job lost its worker "
                  + MOST_LOSSES
                  + " times. It may need more memory than they have.");
      return true;
    }
    Optional<Split> split =
        attempt.stage() == Attempts.Stage.WHOLE
            ? work.split(attempt.arguments())
            : Optional.empty();
    if (split.isPresent()) {
      persist(() -> attempts.split(attempt, split.get()));
      say(attempt, "split into " + split.get().runs() + " runs");
      return true;
    }
    Work.Outcome outcome =
        attempt.stage() == Attempts.Stage.GATHER
            ? work.gather(attempt.arguments(), attempts.resultsOfRuns(attempt))
            : work.run(attempt.arguments(), reporter);
    if (reporter.isCancelled()) {
      return false;
    }
    persist(
        () ->
            say(
                attempt,
                attempts.succeed(attempt, outcome.results(), outcome.effect())
                    ? "succeeded"
                    : "was no longer wanted"));
    return true;
  }

  private void fail(Attempt attempt, Throwable failure) throws IOException {
    if (failure instanceof BadInputException bad) {
      // The problems may quote customers, so they stay out of the log.
      persist(() -> attempts.fail(attempt, bad.problems(), true));
      say(attempt, "had bad input");
    } else {
      LoggerFactory.getLogger(Runner.class).error("Job {} failed", attempt.job(), failure);
      giveUp(
          attempt,
          failure instanceof OutOfMemoryError
              ? "The worker ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g."
              : "The job failed. The worker's log has the cause.");
    }
  }

  private void giveUp(Attempt attempt, String why) throws IOException {
    persist(() -> attempts.fail(attempt, List.of(why), false));
    say(attempt, "failed");
  }

  /** Waits out an outage, so that finished work is not lost to it. */
  private void persist(Attempts.Effect write) throws IOException {
    while (true) {
      try {
        write.apply();
        return;
      } catch (RuntimeException failure) {
        if (stopping || !Store.isOutage(failure)) {
          throw failure;
        }
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
      }
    }
  }

  private void say(Attempt attempt, String what) {
    String noun = attempt.stage() == Attempts.Stage.RUN ? "Run " : "Job ";
    log.accept(noun + attempt.job() + " (" + attempt.kind() + ") " + what);
  }
}
