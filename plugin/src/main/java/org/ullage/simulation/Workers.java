package org.ullage.simulation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.ullage.planner.Progress;
import org.ullage.region.Region;
import org.ullage.region.Weather;
import org.ullage.roads.Roads;

/** Does a study's runs side by side, and tells their progress on the thread that asked. */
final class Workers {
  private static final int TELL_EVERY_MILLIS = 100;

  private final Region region;
  private final Roads roads;
  private final List<Weather> weather;
  private final Progress progress;
  private final Map<StudyRun, Double> sharesDone = new ConcurrentHashMap<>();
  private final Map<StudyRun, StudyRun.Outcome> outcomes = new ConcurrentHashMap<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private volatile boolean stopped;

  Workers(Region region, Roads roads, List<Weather> weather, Progress progress) {
    this.region = region;
    this.roads = roads;
    this.weather = weather;
    this.progress = progress;
  }

  /** A run that a cancellation cut short has no outcome. The first failure stops them all. */
  Map<StudyRun, StudyRun.Outcome> perform(List<StudyRun> runs, int threads) {
    int atOnce = Math.min(threads, runs.size());
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    stopped = progress.isCancelled();
    runs.forEach(run -> pool.execute(() -> attempt(run, threads / atOnce)));
    pool.shutdown();
    try {
      boolean done;
      do {
        done = pool.awaitTermination(TELL_EVERY_MILLIS, TimeUnit.MILLISECONDS);
        progress.at(
            outcomes.size() + " of " + runs.size() + " runs done",
            sharesDone.values().stream().mapToDouble(share -> share).sum() / runs.size());
        if (progress.isCancelled()) {
          stopped = true;
        }
      } while (!done);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopped = true;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    return Map.copyOf(outcomes);
  }

  private void attempt(StudyRun run, int threads) {
    if (stopped) {
      return;
    }
    try {
      StudyRun.Outcome outcome =
          run.with(Map.of("threads", String.valueOf(threads)))
              .perform(region, roads, weather, progressOf(run));
      if (!stopped) {
        outcomes.put(run, outcome);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      stopped = true;
    }
  }

  private Progress progressOf(StudyRun run) {
    return new Progress() {
      @Override
      public void at(String step, double shareDone) {
        sharesDone.put(run, shareDone);
      }

      @Override
      public boolean isCancelled() {
        return stopped;
      }
    };
  }
}
