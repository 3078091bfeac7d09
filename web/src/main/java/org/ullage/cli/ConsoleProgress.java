package org.ullage.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ullage.planner.Progress;

/**
 * Shows progress on standard error: one line that is rewritten in a terminal, a few lines in a log.
 *
 * <p>Interrupting the program cancels the search, and waits for its best plan so far to be written.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int PATIENCE_SECONDS = 20;
  private static final int LOG_EVERY_PERCENT = 20;

  private final PrintWriter err;

  @SuppressWarnings("SystemConsoleNull") // On a later Java a log gets the terminal's line too.
  private final boolean terminal = System.console() != null;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread onInterrupt = new Thread(this::cancel);
  private volatile boolean cancelled;
  private int shown = -1;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  @Override
  public void at(String step, double shareDone) {
    int percent = (int) (100 * shareDone);
    if (terminal && percent != shown) {
      err.printf(Locale.ROOT, percent == 100 ? "\r%3d%% %-40s%n" : "\r%3d%% %-40s", percent, step)
          .flush();
    } else if (Math.floorDiv(percent, LOG_EVERY_PERCENT)
        != Math.floorDiv(shown, LOG_EVERY_PERCENT)) {
      err.printf(Locale.ROOT, "%3d%% %s%n", percent, step);
    }
    shown = percent;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void close() {
    finished.countDown();
    if (!cancelled) {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }

  private void cancel() {
    cancelled = true;
    err.printf("%nStopping with the best plan so far.%n");
    try {
      if (!finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        err.println("There was none in time.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
