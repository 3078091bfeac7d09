package org.ullage.forecast;

import java.util.ArrayList;
import java.util.List;

/** Goes through a tank's past fills, and guesses each from what was known before its day. */
final class Replay {
  private Replay() {}

  /**
   * A fill with its guess.
   *
   * @param mostL the most that it could have taken
   * @param largestL the most that it had lately taken
   */
  record Fill(History.Ticket ticket, LevelEstimate guess, double mostL, double largestL) {}

  /** Those from one epoch day until before another. A fill with no mark before it has no guess. */
  static List<Fill> fills(History history, Learner learner, int from, int until) {
    List<Fill> fills = new ArrayList<>();
    // A ticket larger than the tank shows that its size is wrong.
    double mostL = history.customer.tank().fillLimitL();
    LargestDrop largest = new LargestDrop();
    for (History.Ticket ticket : history.tickets) {
      int day = ticket.day();
      if (ticket.filled() && day >= from && day < until && history.marks.get(0).day() < day) {
        learner.readUntil(day);
        fills.add(new Fill(ticket, learner.guess(day, day), mostL, largest.litres()));
      }
      largest.add(ticket.litres());
      mostL =
          ticket.litres() > history.customer.tank().sizeL()
              ? Math.max(mostL, 1.25 * ticket.litres())
              : Math.max(mostL, ticket.litres());
    }
    return fills;
  }
}
