package org.ullage.jobs;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import org.ullage.planner.Method;
import org.ullage.planner.Progress;
import org.ullage.region.BadInputException;

/** Plans in the background, one region at a time, since one plan can use every core. */
public final class PlanningQueue implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 10;

  private final WeekPlanning planning;
  private final java.util.concurrent.ExecutorService worker =
      java.util.concurrent.Executors.newSingleThreadExecutor();
  private final Map<String, Status> latest = new java.util.concurrent.ConcurrentHashMap<>();

  /**
   * How a region's last request is going.
   *
   * @param problems why it failed, if it did
   */
  public record Status(boolean running, String step, double shareDone, List<String> problems) {
    private static final Status IDLE = new Status(false, "", 0, List.of());
  }

  public PlanningQueue(WeekPlanning planning) {
    this.planning = planning;
  }

  public Status status(String region) {
    return latest.getOrDefault(region, Status.IDLE);
  }

  /** Returns false, and does nothing, where the region is being planned already. */
  public synchronized boolean submit(String region, LocalDate start, Method method) {
    if (status(region).running()) {
      return false;
    }
    latest.put(region, new Status(true, "Waiting", 0, List.of()));
    worker.execute(
        () -> latest.put(region, new Status(false, "", 0, attempt(region, start, method))));
    return true;
  }

  @Override
  public void close() {
    worker.shutdown();
    try {
      if (!worker.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        worker.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<String> attempt(String region, LocalDate start, Method method) {
    try {
      planning.run(
          region,
          start,
          method,
          new Progress() {
            @Override
            public void at(String step, double shareDone) {
              latest.put(region, new Status(true, step, shareDone, List.of()));
            }

            @Override
            public boolean isCancelled() {
              return worker.isShutdown();
            }
          });
      return List.of();
    } catch (BadInputException bad) {
      return bad.problems();
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
      LoggerFactory.getLogger(PlanningQueue.class).error("Planning {} failed", region, failure);
      return List.of("Planning failed. The server's log has the cause.");
    }
  }
}
