package org.ullage.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Gives an idle core something to prepare while a command is at its own work. */
final class Meanwhile {
  private Meanwhile() {}

  /**
   * Returns or throws as the work does, once both are over. A failure of the preparation is passed
   * over, because the step that it prepares for meets the same one, and reports it in its turn.
   */
  static <T> T prepare(Runnable preparation, Supplier<T> work) {
    CompletableFuture<Void> prepared =
        CompletableFuture.runAsync(preparation, task -> new Thread(task, "prepare").start());
    try {
      return work.get();
    } finally {
      prepared.handle((nothing, failure) -> failure == null).join();
    }
  }
}
