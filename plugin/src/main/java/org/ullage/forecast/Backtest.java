package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Delivery;
import org.ullage.region.Region;

/** How well each past fill would have been foretold, from only what was known before its day. */
public final class Backtest {
  private static final int PLAIN_FILLS = 3;

  /** The standard deviation of the logarithm by which a ticket may pass the {@link LargestDrop}. */
  private static final double BEYOND_LARGEST = 0.1;

  private final List<Fill> fills = new ArrayList<>();

  /**
   * One day's tickets to a tank, which filled it.
   *
   * @param lowL with {@code highL}, the 90% interval
   * @param plainL by the plain rule: litres per degree day over the last three fills. Null where
   *     the tank had not had two fills.
   */
  public record Fill(
      String customer,
      LocalDate date,
      double litres,
      double predictedL,
      double lowL,
      double highL,
      @Nullable Double plainL) {}

  /**
   * The errors are medians of the miss over the litres, on the fills that the plain rule can
   * foretell.
   *
   * @param held the share of all fills that lay in their 90% intervals
   */
  public record Score(int fills, double error, double plainError, double held) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "Over %,d fills the median error is %.1f%%, and that of the plain rule %.1f%%. The 90%% intervals held %.1f%%.",
          fills,
          100 * error,
          100 * plainError,
          100 * held);
    }
  }

  /**
   * Tests the fills from one date to another. What tanks have in common is learnt anew at the start
   * of each quarter.
   */
  public Backtest(Region region, LocalDate from, LocalDate until) {
    Records records = new Records(region, until);
    LocalDate start = from.isAfter(records.first) ? from : records.first;
    LocalDate last =
        region.deliveries().stream()
            .map(Delivery::date)
            .filter(date -> !date.isAfter(until))
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.MIN);
    for (LocalDate quarter = start.with(IsoFields.DAY_OF_QUARTER, 1);
        !quarter.isAfter(last);
        quarter = quarter.plusMonths(3)) {
      Climate climate = new Climate(region, records.first, until, quarter);
      Peers peers = new Peers(region, records.histories, climate, (int) quarter.toEpochDay());
      int first = (int) Math.max(quarter.toEpochDay(), start.toEpochDay());
      int end = (int) quarter.plusMonths(3).toEpochDay();
      fills.addAll(
          records.histories.parallelStream()
              .filter(
                  history ->
                      history.tickets.stream()
                          .anyMatch(ticket -> ticket.day() >= first && ticket.day() < end))
              .flatMap(
                  history ->
                      Replay.fills(history, peers.learner(history), first, end).stream()
                          .map(fill -> fill(history, fill, peers, climate)))
              .toList());
    }
    fills.sort(Comparator.comparing(Fill::customer));
  }

  /** By customer, then by date. */
  public List<Fill> fills() {
    return Collections.unmodifiableList(fills);
  }

  /** Nothing where no tank has had three fills. */
  public Optional<Score> score() {
    List<Fill> both =
        fills.stream().filter(fill -> fill.plainL != null && fill.litres > 0).toList();
    double held =
        fills.stream()
            .filter(fill -> fill.litres >= fill.lowL && fill.litres <= fill.highL)
            .count();
    return both.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Score(
                fills.size(),
                medianError(both, Fill::predictedL),
                medianError(both, fill -> requireNonNull(fill.plainL)),
                held / fills.size()));
  }

  private static double medianError(List<Fill> fills, ToDoubleFunction<Fill> predicted) {
    double[] errors =
        fills.stream()
            .mapToDouble(
                fill -> Math.abs(predicted.applyAsDouble(fill) - fill.litres) / fill.litres)
            .sorted()
            .toArray();
    return (errors[errors.length / 2] + errors[(errors.length - 1) / 2]) / 2;
  }

  private static Fill fill(History history, Replay.Fill fill, Peers peers, Climate climate) {
    LevelEstimate guess = fill.guess();
    double deviations = LevelEstimate.NINETY * peers.widening(guess.anchor().isGauged());
    DoubleUnaryOperator possible = litres -> Math.max(0, Math.min(fill.mostL(), litres));
    double predictedL = possible.applyAsDouble(likelyL(fill, peers));
    return new Fill(
        history.customer.id(),
        LocalDate.ofEpochDay(fill.ticket().day()),
        fill.ticket().litres(),
        predictedL,
        Math.min(predictedL, possible.applyAsDouble(guess.roomL() + guess.offByL(-deviations))),
        Math.min(
            Math.max(fill.mostL(), history.customer.tank().sizeL()),
            Math.max(0, guess.roomL() + guess.offByL(deviations))),
        plainRule(history, fill, climate));
  }

  /**
   * The forecast's room. Where that is more than the tank has lately taken, and no gauge vouches
   * for it, the tank may be smaller than stated or a ticket may be missing. So it is drawn back,
   * the further the less sure it is. A plan does not do so, since it must allow for a tank that is
   * really that low.
   */
  private static double likelyL(Replay.Fill fill, Peers peers) {
    LevelEstimate guess = fill.guess();
    double roomL = guess.roomL();
    double largestL = fill.largestL();
    if (guess.anchor().isGauged() || roomL <= largestL) {
      return roomL;
    }
    double error = guess.offByL(peers.widening(false)) / roomL;
    double kept =
        BEYOND_LARGEST * BEYOND_LARGEST / (BEYOND_LARGEST * BEYOND_LARGEST + error * error);
    return largestL * Logs.exp(kept * Logs.ln(roomL / largestL));
  }

  /** It allows for part fills, and never foretells more than the tank holds. */
  private static @Nullable Double plainRule(History history, Replay.Fill fill, Climate climate) {
    int day = fill.ticket().day();
    List<KnownLevel> earlier =
        history.marks.stream()
            .filter(mark -> mark.kind() == KnownLevel.Kind.FILL && mark.day() < day)
            .toList();
    if (earlier.size() < 2) {
      return null;
    }
    KnownLevel from = earlier.get(Math.max(0, earlier.size() - 1 - PLAIN_FILLS));
    KnownLevel last = earlier.get(earlier.size() - 1);
    double then = climate.degreeDays(Climate.TRADE_BASE, from.day(), last.day());
    double ratio =
        then > 0
            ? climate.degreeDays(Climate.TRADE_BASE, last.day(), day) / then
            : (day - last.day()) / (double) (last.day() - from.day());
    double partFills =
        history.tickets.stream()
            .filter(ticket -> ticket.day() > last.day() && ticket.day() < day)
            .mapToDouble(History.Ticket::litres)
            .sum();
    return Math.max(0, Math.min(fill.mostL(), ratio * from.usedUntil(last) - partFills));
  }
}
