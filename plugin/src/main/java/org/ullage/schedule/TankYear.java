package org.ullage.schedule;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The coming year of one tank by itself, worked backwards week by week: what it will cost to keep
 * supplied, given the room that it has now.
 *
 * <p>Each week offers a stop at a cost drawn evenly between lucky and unlucky. The tank is filled
 * if that beats waiting, and must be filled before it reaches its safety stock. So a nearly empty
 * tank is dear, having few chances left; and where winter litres carry a surcharge, a slow tank
 * that a summer fill would carry through the winter is dear in summer.
 */
final class TankYear {
  /** The room in the tank is known at this many even steps, and interpolated between them. */
  static final int STEPS = 16;

  /** How much dearer a stop is when it is due on the week's first day than on its last. */
  private static final double URGENCY = 3;

  private final double[] usageL;
  private final double usableL;
  private final double stepL;

  private final StopCosts.Costs costs;

  /** The chance of each step of room at the start. */
  private final double[] start = new double[STEPS + 1];

  /** A tank that is filled about every week has no choice of week to make. */
  private final boolean thirsty;

  TankYear(double[] weeklyUsageL, double usableL, double roomL, StopCosts.Costs costs) {
    this(weeklyUsageL, usableL, costs);
    spread(start, roomL, 1);
  }

  private TankYear(double[] weeklyUsageL, double usableL, StopCosts.Costs costs) {
    this.usageL = weeklyUsageL;
    this.usableL = usableL;
    stepL = usableL / STEPS;

    this.costs = costs;
    thirsty = Arrays.stream(weeklyUsageL).max().orElse(0) > usableL;
  }

  /**
   * Pools tanks that behave alike into one large tank each, so that planning the year takes the
   * same time for any number of them.
   */
  static List<TankYear> pooled(List<TankYear> tanks) {
    return tanks.stream()
        .collect(
            Collectors.groupingBy(TankYear::behaviour, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(TankYear::sum)
        .toList();
  }

  /** Roughly: how often it is filled, what that costs a litre, and how its usage is spread. */
  private List<Long> behaviour() {
    double total = Math.max(1, Arrays.stream(usageL).sum());
    int quarter = usageL.length / 4;
    return List.of(
        thirsty ? 1L : 0L,
        Math.round(3 * StrictMath.log(total / usableL)),
        Math.round(1.5 * StrictMath.log(stopCost() / usableL)),
        Math.round(10 * Arrays.stream(usageL, 0, quarter).sum() / total),
        Math.round(10 * Arrays.stream(usageL, quarter, 2 * quarter).sum() / total));
  }

  private static TankYear sum(List<TankYear> alike) {
    ToDoubleFunction<ToDoubleFunction<TankYear>> total =
        figure -> alike.stream().mapToDouble(figure).sum();
    double[] usage = new double[alike.get(0).usageL.length];
    Arrays.setAll(usage, week -> total.applyAsDouble(tank -> tank.usageL[week]));
    // What a litre costs to haul is the same in every week, so it moves no delivery.
    StopCosts.Costs costs =
        new StopCosts.Costs(
            total.applyAsDouble(tank -> tank.costs.lucky()),
            total.applyAsDouble(tank -> tank.costs.unlucky()),
            0);
    TankYear sum = new TankYear(usage, total.applyAsDouble(TankYear::usableL), costs);
    Arrays.setAll(
        sum.start,
        step -> total.applyAsDouble(tank -> tank.start[step] * tank.usableL) / sum.usableL);
    return sum;
  }

  /** The usual cost of a stop. */
  double stopCost() {
    return (costs.lucky() + costs.unlucky()) / 2;
  }

  double usableL() {
    return usableL;
  }

  double perLitre() {
    return costs.perLitre();
  }

  /**
   * The cost to go from the start of a week, for each step of room.
   *
   * @param surcharge on a litre delivered in each week
   * @param fillChances if given, receives the chance of a fill for each week and step
   */
  double[] costToGo(int fromWeek, double[] surcharge, double @Nullable [][] fillChances) {
    double[] later = new double[STEPS + 1];
    double[] now = new double[STEPS + 1];
    double lastSurcharge = surcharge[thirsty ? fromWeek : usageL.length - 1];
    for (int step = 0; step <= STEPS; step++) {
      later[step] =
          (stopCost() / usableL + costs.perLitre() + lastSurcharge) * usableL * step / STEPS;
    }
    for (int week = usageL.length - 1; week >= fromWeek && !thirsty; week--) {
      stepBack(week, surcharge[week], later, now, fillChances == null ? null : fillChances[week]);
      double[] spare = later;
      later = now;
      now = spare;
    }
    return later;
  }

  /** Reads a {@link #costToGo} at any room, also past the safety stock. */
  double at(double[] costToGo, double room) {
    double steps = Math.max(0, room) / usableL * STEPS;
    int below = Math.min(STEPS - 1, (int) steps);
    return costToGo[below] + (steps - below) * (costToGo[below + 1] - costToGo[below]);
  }

  /** Adds the litres that it can be expected to take in each week. */
  void addLitres(double[] surcharge, double[][] fillChances, double[] litres) {
    if (thirsty) {
      Arrays.setAll(litres, week -> litres[week] + usageL[week]);
      return;
    }
    costToGo(0, surcharge, fillChances);
    double[] now = start.clone();
    double[] next = new double[STEPS + 1];
    for (int week = 0; week < usageL.length; week++) {
      double filled = 0;
      double weekL = 0;
      double[] chances = fillChances[week];
      int whole = (int) (usageL[week] / stepL);
      double rest = usageL[week] / stepL - whole;
      Arrays.fill(next, 0);
      for (int step = 0; step <= STEPS; step++) {
        double fills = now[step] * chances[step];
        filled += fills;
        weekL += fills * (stepL * step + usageL[week] / 2);
        double left = now[step] - fills;
        next[Math.min(STEPS, step + whole)] += left * (1 - rest);
        next[Math.min(STEPS, step + whole + 1)] += left * rest;
      }
      litres[week] += weekL;
      spread(next, usageL[week] / 2, filled);
      double[] spare = now;
      now = next;
      next = spare;
    }
  }

  /** A fill is taken to come in the middle of its week. */
  private void stepBack(
      int week, double surcharge, double[] later, double[] now, double @Nullable [] fillChances) {
    double usage = usageL[week];
    double afterFill = at(later, usage / 2);
    double spread = Math.max(1e-9, costs.unlucky() - costs.lucky());
    double perSpread = 1 / spread;
    // A week's usage moves every step on by the same number of steps.
    int whole = (int) (usage / stepL);
    double rest = usage / stepL - whole;
    for (int step = 0; step <= STEPS; step++) {
      double room = stepL * step;
      double filling = (costs.perLitre() + surcharge) * (room + usage / 2) + afterFill;
      double chance = 1;
      if (step + whole >= STEPS) {
        double weekLeft = usage == 0 ? 1 : (usableL - room) / usage;
        now[step] = filling + stopCost() * (1 + URGENCY * (1 - weekLeft));
      } else {
        double waiting =
            later[step + whole] + rest * (later[step + whole + 1] - later[step + whole]);
        chance = (waiting - filling - costs.lucky()) * perSpread;
        chance = chance < 0 ? 0 : chance > 1 ? 1 : chance;
        now[step] =
            (1 - chance) * waiting + chance * (filling + costs.lucky() + chance * spread / 2);
      }
      if (fillChances != null) {
        fillChances[step] = chance;
      }
    }
  }

  private void spread(double[] chances, double room, double chance) {
    double steps = Math.max(0, Math.min(STEPS, room / usableL * STEPS));
    int below = Math.min(STEPS - 1, (int) steps);
    chances[below] += chance * (below + 1 - steps);
    chances[below + 1] += chance * (steps - below);
  }
}
