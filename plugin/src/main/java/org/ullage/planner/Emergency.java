package org.ullage.planner;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;

/**
 * A delivery that is wanted on a day that is already planned.
 *
 * @param now the time of the call; what has begun by then stays as it is
 * @param litres what the customer asks for. A will-call customer needs it, or an open order. A
 *     managed tank is filled, so for one it only shows that there is at least so much room.
 * @param levelPct what the customer's gauge shows, if known
 */
public record Emergency(
    String customer,
    LocalDate date,
    LocalTime now,
    @Nullable Double litres,
    @Nullable Double levelPct) {
  public Emergency {
    if (litres != null && !(litres >= 1 && litres < 1e6)) {
      throw new BadInputException(
          "An emergency cannot be for " + litres + " litres. Give 1 or more.");
    }
    if (levelPct != null && !(levelPct >= 0 && levelPct <= 100)) {
      throw new BadInputException("A gauge cannot show " + levelPct + "%. Give from 0 to 100.");
    }
  }
}
