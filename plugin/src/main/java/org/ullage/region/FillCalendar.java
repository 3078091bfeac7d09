package org.ullage.region;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An agreement to fill a tank every so many days.
 *
 * @param everyDays zero where there is none
 * @param slackDays how many days early or late a fill may be
 * @param lastFill null where it is not known. Once history is used up, it is the later of the
 *     stated day and that of the newest ticket that filled the tank.
 */
public record FillCalendar(int everyDays, int slackDays, @Nullable LocalDate lastFill) {
  public static final FillCalendar NONE = new FillCalendar(0, 0, null);

  /**
   * Whether a drop starts a calendar's count again. A large part fill does too, or a tank that is
   * rationed, or larger than the truck, would be due every day.
   */
  public static boolean isFill(Tank tank, double litres, boolean filled) {
    return litres > 0 && (filled || litres >= tank.fillLimitL() / 4);
  }

  public boolean isAgreed() {
    return everyDays > 0;
  }

  /** The fewest days from one fill to the next, unless the tank runs low. */
  public int leastDays() {
    return Math.max(1, everyDays - slackDays);
  }

  public int mostDays() {
    return everyDays + slackDays;
  }

  /** An older fill changes nothing. */
  public FillCalendar filledOn(LocalDate date) {
    return lastFill != null && lastFill.isAfter(date)
        ? this
        : new FillCalendar(everyDays, slackDays, date);
  }
}
