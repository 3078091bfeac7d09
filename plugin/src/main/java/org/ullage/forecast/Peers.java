package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Usage;

/**
 * What a region's tanks have in common, as of some day: how much tanks of a size use, which
 * hypotheses fit them, and how far their guesses have missed. A tank with little history leans on
 * this. Nothing from that day or later goes into it.
 */
final class Peers {
  /** So many tanks tell as much about the region as all of them. */
  private static final int SAMPLE = 250;

  /** The built-in beliefs weigh as much as so many tanks, or guesses. */
  private static final double TANKS_BELIEVED = 3;

  private static final double GUESSES_BELIEVED = 25;

  /** Older fills were guessed with less history than the next will be. */
  private static final int CALIBRATION_DAYS = 730;

  /** Fill limits in a year, for want of anything better. */
  private static final double USUAL_TANKFULS = 2.5;

  private static final double USUAL_VARIANCE = 0.8;
  private static final double STATED_VARIANCE = 0.1;

  /** The weight of a tank's stated profile, against all other shapes. */
  private static final double STATED_SHARE = 0.6;

  private final Region region;
  private final Climate climate;

  /** Logarithms of tankfuls a year: of all tanks, and by size and profile. */
  private Tally all = new Tally();

  private final Map<List<Object>, Tally> alike = new HashMap<>();
  private double[] weights = HypothesisShares.weights(List.of(), TANKS_BELIEVED);

  /** By what to widen the errors of guesses from a fill, and from a gauge. */
  private final double[] widening = {1.35, 1.35};

  /** The sums over the spans of one tank. */
  private record Used(History history, double litres, double days, double degreeDays) {}

  private static final class Tally {
    double count;
    double sum;
    double squares;

    void add(double value) {
      count++;
      sum += value;
      squares += value * value;
    }

    double mean(double believed) {
      return (sum + believed) / (count + 1);
    }

    double variance(double believed) {
      double own = count == 0 ? 0 : squares - sum * sum / count;
      return (own + TANKS_BELIEVED * believed) / (Math.max(0, count - 1) + TANKS_BELIEVED);
    }
  }

  Peers(Region region, List<History> histories, Climate climate, int before) {
    this.region = region;
    this.climate = climate;
    List<Used> used =
        histories.stream()
            .map(history -> used(history, before))
            .filter(each -> each.litres > 0)
            .toList();
    tally(used, SeasonalShape.USUAL);
    List<History> seen = used.stream().map(Used::history).toList();
    int count = Math.min(SAMPLE, seen.size());
    List<History> sample =
        IntStream.range(0, count)
            .mapToObj(n -> seen.get((int) ((long) n * seen.size() / count)))
            .toList();
    weights =
        HypothesisShares.weights(
            sample.parallelStream().map(history -> evidence(history, before)).toList(),
            TANKS_BELIEVED);
    // A history with more summers than winters is a fair sample only where nobody heats.
    tally(used, SeasonalShape.mean(weights));
    List<Replay.Fill> fills =
        sample.parallelStream()
            .flatMap(
                history ->
                    Replay.fills(history, learner(history), before - CALIBRATION_DAYS, before)
                        .stream())
            .toList();
    for (int gauged = 0; gauged < 2; gauged++) {
      boolean wanted = gauged == 1;
      double[] misses =
          fills.stream()
              .filter(fill -> fill.guess().anchor().isGauged() == wanted)
              .mapToDouble(fill -> fill.guess().miss(fill.ticket().litres()))
              .sorted()
              .toArray();
      if (misses.length > 0) {
        // A little over nine in ten, since these fills also shaped the weights.
        double found = Math.min(4, misses[(int) (0.91 * misses.length)] / LevelEstimate.NINETY);
        widening[gauged] +=
            (found - widening[gauged]) * misses.length / (misses.length + GUESSES_BELIEVED);
      }
    }
  }

  Learner learner(History history) {
    return new Learner(history, climate, prior(history.customer));
  }

  /** Multiplies standard deviations so that 90% intervals have held 90% of this region's fills. */
  double widening(boolean gauged) {
    return widening[gauged ? 1 : 0];
  }

  boolean isEmpty() {
    return all.count == 0;
  }

  Prior prior(Customer customer) {
    Usage usage = customer.usage();
    String profile = usage == null ? "" : usage.profile();
    double[] perDay = new double[12];
    for (Month month : Month.values()) {
      perDay[month.getValue() - 1] =
          profile.isEmpty()
              ? 1 / 365.0
              : (region.profile(profile).share(month) + 1e-4) / month.length(false);
    }
    double[] own = weights.clone();
    for (int n = 0; n < own.length; n++) {
      boolean stated = Hypothesis.ALL.get(n).shape().stated();
      double share =
          !profile.isEmpty()
              ? STATED_SHARE
              : usage != null && usage.hasLitres() ? STATED_SHARE / 3 : 0;
      own[n] *= stated ? share : 1 - share;
    }
    if (usage != null && usage.hasLitres()) {
      double litres = Math.max(usage.litresPerYear(), 0.02 * customer.tank().fillLimitL());
      return new Prior(Logs.ln(litres), STATED_VARIANCE, perDay, own, "stated");
    }
    if (usage != null && usage.goesByKFactor()) {
      double litres = new KFactor(requireNonNull(usage.kFactor()), climate).yearL();
      return new Prior(Logs.ln(litres), STATED_VARIANCE, perDay, heated(own), KFactor.SOURCE);
    }
    Tally group = alike.getOrDefault(kind(customer), new Tally());
    double tankfuls = group.mean(all.mean(Logs.ln(USUAL_TANKFULS)));
    return new Prior(
        Logs.ln(customer.tank().fillLimitL()) + tankfuls,
        Math.max(STATED_VARIANCE, group.variance(all.variance(USUAL_VARIANCE))),
        perDay,
        own,
        isEmpty() ? Prior.BY_SIZE : Prior.BY_PEERS);
  }

  /**
   * The weights for a tank that someone has given a K-factor, which most likely heats a building.
   */
  private static double[] heated(double[] weights) {
    double[] leaning = new double[weights.length];
    Arrays.setAll(
        leaning, n -> weights[n] * (Hypothesis.ALL.get(n).shape().heating() > 0.7 ? 1 : 0.2));
    return HypothesisShares.scaled(leaning, 1);
  }

  /** Counts each tank's litres in a normal year, were its year of this shape. */
  private void tally(List<Used> used, SeasonalShape shape) {
    all = new Tally();
    alike.clear();
    for (Used each : used) {
      Customer customer = each.history.customer;
      double years = shape.perDay() * each.days + shape.perDegreeDay(climate) * each.degreeDays;
      double tankfuls = Logs.ln(each.litres / years / customer.tank().fillLimitL());
      all.add(tankfuls);
      alike.computeIfAbsent(kind(customer), kind -> new Tally()).add(tankfuls);
    }
  }

  private Used used(History history, int before) {
    double[] sums = new double[3];
    if (!history.marks.isEmpty()) {
      Spans spans =
          new Spans(
              history.customer.tank(),
              history.marks.get(0),
              (from, until) -> {
                sums[0] += Math.max(0, from.usedUntil(until));
                sums[1] += until.day() - from.day();
                sums[2] += climate.degreeDays(SeasonalShape.USUAL_BASE, from.day(), until.day());
              });
      history.marks.stream().skip(1).takeWhile(mark -> mark.day() < before).forEach(spans::add);
    }
    return new Used(history, sums[0], sums[1], sums[2]);
  }

  private double[] evidence(History history, int before) {
    Learner learner = learner(history);
    learner.readUntil(before);
    return learner.fit.evidence();
  }

  /** Tanks are similar if they have one profile, and sizes within about a half of each other. */
  private static List<Object> kind(Customer customer) {
    Usage usage = customer.usage();
    return List.of(
        Math.round(2.5 * Logs.ln(customer.tank().sizeL())), usage == null ? "" : usage.profile());
  }
}
