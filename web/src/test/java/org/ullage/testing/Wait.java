package org.ullage.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Waits for what another thread or program will bring about. The limit only ends a test that hangs.
 */
public final class Wait {
  private Wait() {}

  public static <T> T until(Supplier<T> look, Predicate<T> wanted) {
    Instant limit = Instant.now().plus(Duration.ofMinutes(3));
    for (T seen = look.get(); ; seen = look.get()) {
      if (wanted.test(seen)) {
        return seen;
      } else if (Instant.now().isAfter(limit)) {
        throw new AssertionError("Waited in vain, and last saw: " + seen);
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }
}
