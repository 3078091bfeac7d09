package org.ullage.forecast;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;

/**
 * How a tank's monitor stands on one day.
 *
 * @param lastHeard the day of its newest reading on this tank; null if it has sent none
 */
public record MonitorStatus(Customer tank, @Nullable LocalDate lastHeard, State state) {
  /** Its words are for programs. */
  public enum State {
    REPORTING,
    /** It is newly fitted, and its first reading is not overdue. */
    WAITING,
    SILENT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public String serial() {
    return tank.monitor().serial();
  }

  public boolean isSilent() {
    return state == State.SILENT;
  }

  /** Goes on from the monitor's name, for one that is silent. */
  String silence() {
    return lastHeard == null
        ? "has never been heard"
        : "is silent, and was last heard on " + lastHeard;
  }
}
