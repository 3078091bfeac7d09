package org.ullage.routing;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A place to serve by one of its choices, or to leave out at a price.
 *
 * @param opens the earliest start of a stop
 * @param closes the latest start of a stop
 * @param admits which {@link Truck#kind kinds} of truck may come; clients may share one predicate
 * @param required whether leaving it out is a failure, and so worth extra attempts
 * @param stock how far its flexible choices may be cut; null if they may not
 * @param remote whether a shift that serves it may have a night away
 * @param chances null unless they stand in place of its choices and its price for leaving out
 */
public record Client(
    int place,
    double opens,
    double closes,
    IntPredicate admits,
    List<Choice> choices,
    double leaveOutPrice,
    boolean required,
    @Nullable Stock stock,
    boolean remote,
    @Nullable Chances chances) {
  public Client {
    choices = List.copyOf(choices);
    for (Choice choice : choices) {
      for (Visit visit : choice.visits()) {
        if (stock != null && visit.day() >= stock.worth().length) {
          throw new IllegalArgumentException("the stock has no worth for day " + visit.day());
        }
      }
    }
  }

  /** One with a list of choices, near enough for a day's shift. */
  public Client(
      int place,
      double opens,
      double closes,
      IntPredicate admits,
      List<Choice> choices,
      double leaveOutPrice,
      boolean required,
      @Nullable Stock stock) {
    this(place, opens, closes, admits, choices, leaveOutPrice, required, stock, false, null);
  }

  /** One whose litres are fixed. */
  public Client(
      int place,
      double opens,
      double closes,
      IntPredicate admits,
      List<Choice> choices,
      double leaveOutPrice,
      boolean required) {
    this(place, opens, closes, admits, choices, leaveOutPrice, required, null);
  }
}
