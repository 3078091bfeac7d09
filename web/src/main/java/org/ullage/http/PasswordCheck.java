package org.ullage.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.ullage.store.Accounts;
import org.ullage.store.Secrets;
import org.ullage.store.User;

/**
 * Checks passwords, and slows those who guess at them.
 *
 * <p>Wrong guesses are counted by name, since behind a proxy everybody has one address. A name that
 * does not exist is treated like one that does. GIS clients send their password with every request,
 * so a right one is remembered for a while, and not hashed again.
 */
final class PasswordCheck {
  private static final int FREE_GUESSES = 5;
  private static final long LONGEST_PAUSE_SECONDS = 300;

  /** More would leave the server no thread for those who are logged in. */
  private static final int MOST_WAITING = 64;

  private final Accounts accounts;
  private final InstantSource clock;
  private final String salt = Secrets.random();
  private final Semaphore waiting = new Semaphore(MOST_WAITING);
  private final Object hashing = new Object();
  private final Cache<String, Boolean> right =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofMinutes(15)).build();
  private final Cache<String, Guesses> guesses =
      Caffeine.newBuilder().maximumSize(100_000).expireAfterAccess(Duration.ofHours(1)).build();

  /** Those at one name. Its lock makes them take turns, so that each is counted before the next. */
  private static final class Guesses {
    int wrong;
    Instant notBefore = Instant.EPOCH;
  }

  PasswordCheck(Accounts accounts, InstantSource clock) {
    this.accounts = accounts;
    this.clock = clock;
  }

  /** Refuses with 401 where the password is wrong, and with 429 where it was not even tried. */
  User check(String name, String password) {
    Optional<Accounts.Account> account = accounts.find(name);
    if (!waiting.tryAcquire()) {
      throw Refusal.forNow(
          429, 1, "Too many passwords are being checked. Try again, or use a token.");
    }
    try {
      Guesses past = guesses.get(Secrets.digest(name), key -> new Guesses());
      synchronized (past) {
        return check(account, password, past);
      }
    } finally {
      waiting.release();
    }
  }

  private User check(Optional<Accounts.Account> account, String password, Guesses past) {
    if (clock.instant().isBefore(past.notBefore)) {
      long seconds = Duration.between(clock.instant(), past.notBefore).toSeconds() + 1;
      throw Refusal.forNow(
          429,
          seconds,
          "There were too many wrong passwords for this name. Wait " + seconds + " s.");
    }
    String proof =
        Secrets.digest(salt + account.map(Accounts.Account::passwordHash).orElse("") + password);
    if (right.getIfPresent(proof) == null) {
      if (!matches(account, password)) {
        int over = ++past.wrong - FREE_GUESSES;
        if (over >= 0) {
          past.notBefore =
              clock
                  .instant()
                  .plusSeconds((long) Math.min(LONGEST_PAUSE_SECONDS, Math.pow(2, over + 1)));
        }
        throw new Refusal(401, "The name or the password is wrong.");
      }
      right.put(proof, true);
      past.wrong = 0;
    }
    return account.orElseThrow().user();
  }

  /** One at a time, which also bounds guesses that are spread over many names. */
  private boolean matches(Optional<Accounts.Account> account, String password) {
    synchronized (hashing) {
      if (account.isEmpty()) {
        // Takes as long as a check would.
        Secrets.hash(password);
        return false;
      }
      return Secrets.matches(password, account.get().passwordHash());
    }
  }
}
