package org.ullage.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a request with a status and its reasons, which each {@link Front} words in its own way. */
public final class Refusal extends RuntimeException {
  public final int status;
  public final List<String> problems;

  /** The name that a standard has for it, such as {@code no-such-job}. */
  public final @Nullable String code;

  /** The parameter that is at fault. */
  public final @Nullable String locator;

  /** When it is worth asking again; 0 for never. */
  final long retrySeconds;

  private Refusal(
      int status,
      List<String> problems,
      @Nullable String code,
      @Nullable String locator,
      long retrySeconds) {
    super(String.join("\n", problems), null, false, false);
    this.status = status;
    this.problems = List.copyOf(problems);
    this.code = code;
    this.locator = locator;
    this.retrySeconds = retrySeconds;
  }

  public Refusal(int status, List<String> problems) {
    this(status, problems, null, null, 0);
  }

  public Refusal(int status, String problem) {
    this(status, List.of(problem));
  }

  public static Refusal notFound() {
    return new Refusal(404, "There is nothing at this address.");
  }

  public static Refusal coded(int status, String code, @Nullable String locator, String problem) {
    return new Refusal(status, List.of(problem), code, locator, 0);
  }

  public Refusal named(String name) {
    return new Refusal(status, problems, name, locator, retrySeconds);
  }

  static Refusal forNow(int status, long seconds, String problem) {
    return new Refusal(status, List.of(problem), null, null, seconds);
  }
}
