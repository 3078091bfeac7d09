package org.ullage.routing.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Chances;
import org.ullage.routing.Client;
import org.ullage.routing.Stock;

/**
 * A client's {@link Chances} laid out for the inner loop. It makes the choices that the search
 * comes to.
 */
public final class ChanceData {
  /** By day. */
  public final VisitData[][] visitsOn;

  /** By day, the running total that is needed by its end. It never falls. */
  public final double[] least;

  public final double shortPrice;
  public final double leastDrop;

  /** The most that it can have had by the last day. */
  public final double mostOfAll;

  /** What a litre gains, less the time that it takes. */
  public final double worth;

  /** That of the time at a stop. */
  public final double leastStopCost;

  final double costPerMinute;
  private final int firstVisit;
  private final double[] leastBefore;
  private final double[] mostTotals;

  /** Adds the client's visits to {@code all}. */
  ChanceData(
      int client, Client source, Chances chances, double costPerMinute, List<VisitData> all) {
    Stock stock = Objects.requireNonNull(source.stock(), "chances need a stock");
    this.costPerMinute = costPerMinute;
    least = stock.least();
    shortPrice = chances.shortPrice();
    leastDrop = Math.max(ChoiceData.LEAST_DROP, stock.leastDrop());
    worth = stock.worth()[0] - costPerMinute * stock.minutesPerLitre();
    leastStopCost =
        costPerMinute
            * chances.visits().stream()
                .mapToDouble(chance -> chance.visit().minutes())
                .min()
                .orElse(0);
    firstVisit = all.size();
    leastBefore = chances.visits().stream().mapToDouble(Chances.Chance::leastBefore).toArray();
    mostTotals = chances.visits().stream().mapToDouble(Chances.Chance::mostTotal).toArray();
    mostOfAll = Arrays.stream(mostTotals).max().orElse(0);
    for (Chances.Chance chance : chances.visits()) {
      Slot slot = new Slot(all.size());
      slot.widen(leastDrop, chance.mostTotal());
      all.add(new VisitData(all.size(), client, source, chance.visit(), 0, slot));
    }
    List<VisitData> own = all.subList(firstVisit, all.size());
    visitsOn = new VisitData[least.length][];
    Arrays.setAll(
        visitsOn, day -> own.stream().filter(visit -> visit.day == day).toArray(VisitData[]::new));
  }

  public double leastBefore(VisitData visit) {
    return leastBefore[visit.id - firstVisit];
  }

  public double mostTotal(VisitData visit) {
    return mostTotals[visit.id - firstVisit];
  }

  /** These visits in the order of their days, where the running totals after them can be these. */
  public ChoiceData choice(VisitData[] visits, double[] totals) {
    return new ChoiceData(this, visits, totals);
  }

  /** What is needed to last until a visit or, with null, to the end. */
  double need(@Nullable VisitData next) {
    return next == null
        ? least[least.length - 1]
        : Math.max(next.day == 0 ? 0 : least[next.day - 1], leastBefore(next));
  }

  /** The price of having had only this total, from a day until a visit or the end. */
  double shortage(int from, @Nullable VisitData next, double total) {
    int days = next != null && total < leastBefore(next) - ProblemData.TINY ? 1 : 0;
    for (int day = (next == null ? least.length : next.day) - 1;
        day >= from && total < least[day] - ProblemData.TINY;
        day--) {
      days++;
    }
    return shortPrice * days;
  }

  /**
   * What is left of a choice without one of its visits, from the litres by {@link VisitData#id}.
   */
  public ChoiceData without(ChoiceData choice, VisitData gone, double[] litresOf) {
    VisitData[] visits = new VisitData[choice.visits.length - 1];
    double[] totals = new double[visits.length];
    int n = 0;
    for (VisitData visit : choice.visits) {
      if (visit != gone) {
        visits[n] = visit;
        totals[n] = (n == 0 ? 0 : totals[n - 1]) + litresOf[visit.id];
        n++;
      }
    }
    return choice(visits, totals);
  }

  /**
   * The first day by whose end a choice, or with null no visit at all, leaves it short; or else the
   * last day.
   */
  public int firstShortDay(@Nullable ChoiceData choice, double[] litresOf) {
    double total = 0;
    int next = 0;
    for (int day = 0; day < least.length; day++) {
      if (choice != null && next < choice.visits.length && choice.visits[next].day == day) {
        if (total < leastBefore(choice.visits[next]) - ProblemData.TINY) {
          return day;
        }
        total += litresOf[choice.visits[next++].id];
      }
      if (total < least[day] - ProblemData.TINY) {
        return day;
      }
    }
    return least.length - 1;
  }
}
