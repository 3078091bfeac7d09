package org.ullage.jobs;

import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;
import org.ullage.planner.Progress;
import org.ullage.store.Attempts;
import org.ullage.store.Store;

/**
 * Carries an attempt's progress to the database, and a cancellation back. It does so on a timer's
 * thread, so that the work goes on while the database is away.
 */
final class Reporter implements Progress {
  private final Attempts attempts;
  private final Attempts.Attempt attempt;
  private final BooleanSupplier stopping;
  private volatile String step = "Starting";
  private volatile double shareDone;
  private volatile boolean unwanted;

  Reporter(Attempts attempts, Attempts.Attempt attempt, BooleanSupplier stopping) {
    this.attempts = attempts;
    this.attempt = attempt;
    this.stopping = stopping;
  }

  @Override
  public void at(String step, double shareDone) {
    this.step = step;
    this.shareDone = shareDone;
  }

  @Override
  public boolean isCancelled() {
    return unwanted || stopping.getAsBoolean();
  }

  void report() {
    try {
      unwanted = !attempts.report(attempt, step, shareDone);
    } catch (RuntimeException failure) {
      if (!Store.isOutage(failure)) {
        LoggerFactory.getLogger(Reporter.class).error("Progress was not stored", failure);
      }
    }
  }
}
