package org.ullage.plan;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What goes wrong for a tank or an order, and on which day. */
public record Shortfall(Kind kind, LocalDate date) {
  /** What goes wrong. */
  public enum Kind {
    BELOW_SAFETY,
    RUN_OUT,
    /** The date is the last day of the order or, with no order, of a calendar fill. */
    LATE
  }

  /** It goes on from "the tank", or else names the order. */
  public String text(@Nullable String order) {
    return switch (kind) {
      case BELOW_SAFETY -> "falls below its safety stock on " + date;
      case RUN_OUT -> "runs dry on " + date;
      case LATE ->
          order == null
              ? "misses its calendar fill, due by " + date
              : "order " + order + " is not delivered by " + date;
    };
  }
}
