package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChanceData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.VisitData;

/**
 * The schedules of one client that a {@link Scheduler} has found up to some day, and that no other
 * beats. Each visit is taken to bring all that fits.
 */
final class Labels {
  private static final int MOST = 12;

  /**
   * A schedule, by its last visit. It is used again and again, to keep the search from allocating.
   */
  static final class Label {
    /** All but the worth of the litres. */
    double cost;

    /** The most that the client can have had. */
    double total;

    /** The least that it must have had, to last so long with its least drops. */
    double least;

    boolean isShort;
    int visits;
    @Nullable Label parent;
    @Nullable VisitData visit;
    Openings.@Nullable Opening opening;
  }

  private final List<Label> made = new ArrayList<>();
  private final Label[] yesterday = new Label[MOST + 1];
  private final Label[] front = new Label[MOST + 1];
  private @Nullable ChanceData client;
  private int used;
  private int before;
  private int count;

  /** With the one schedule that has no visit. */
  void begin(ChanceData chances) {
    client = chances;
    used = 0;
    count = 0;
    Label none = fresh();
    none.cost = 0;
    none.total = 0;
    none.least = 0;
    none.isShort = false;
    none.visits = 0;
    add(none);
  }

  /**
   * Sets the schedules so far aside, to be extended. They stay in the running if the day may be
   * skipped.
   */
  void beginDay(boolean maySkip) {
    System.arraycopy(front, 0, yesterday, 0, count);
    before = count;
    count = maySkip ? count : 0;
  }

  int before() {
    return before;
  }

  Label before(int n) {
    return yesterday[n];
  }

  /** Of the schedules that were set aside. */
  double leastTotal() {
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n < before; n++) {
      least = Math.min(least, yesterday[n].total);
    }
    return least;
  }

  double leastNeeded() {
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n < before; n++) {
      least = Math.min(least, yesterday[n].least);
    }
    return least;
  }

  /** Adds a visit that can bring at most so many litres. */
  void extend(Label from, VisitData visit, Openings.Opening opening, double cost, double litres) {
    ChanceData chances = Objects.requireNonNull(client);
    double least =
        Math.max(from.least, Math.min(from.total, chances.leastBefore(visit))) + chances.leastDrop;
    Openings.Opening last = from.visits == 0 ? null : from.opening;
    boolean sameShift =
        last != null
            && last.truck == opening.truck
            && (last.position != Placement.KEPT || opening.position != Placement.KEPT);
    if (litres < chances.leastDrop - ProblemData.TINY
        || least > chances.mostTotal(visit) + ProblemData.TINY
        || sameShift) {
      return;
    }
    boolean late = from.total < chances.leastBefore(visit) - ProblemData.TINY;
    Label label = fresh();
    label.cost = from.cost + cost + (late ? chances.shortPrice : 0);
    label.total = Math.min(chances.mostTotal(visit), from.total + litres);
    label.least = least;
    label.isShort = from.isShort || late;
    label.visits = from.visits + 1;
    label.parent = from;
    label.visit = visit;
    label.opening = opening;
    add(label);
  }

  /** Charges the schedules that leave the client short at the end of the day. */
  void endDay(int day) {
    ChanceData chances = Objects.requireNonNull(client);
    double need = chances.least[day];
    boolean anyShort = false;
    for (int n = 0; n < count; n++) {
      Label label = front[n];
      label.least = Math.max(label.least, Math.min(label.total, need));
      if (label.total < need - ProblemData.TINY) {
        label.cost += chances.shortPrice;
        label.isShort = true;
        anyShort = true;
      }
    }
    for (int n = count - 1; anyShort && n >= 0; n--) {
      if (front[n].isShort && isBeaten(front[n])) {
        front[n] = front[--count];
      }
    }
  }

  @Nullable Label best() {
    Label best = null;
    for (int n = 0; n < count; n++) {
      best = best == null || value(front[n]) < value(best) ? front[n] : best;
    }
    return best;
  }

  /** The next that is free. It stays free unless it is added. */
  private Label fresh() {
    if (used == made.size()) {
      made.add(new Label());
    }
    return made.get(used);
  }

  private void add(Label label) {
    if (isBeaten(label)) {
      return;
    }
    used++;
    for (int n = count - 1; n >= 0; n--) {
      if (beats(label, front[n])) {
        front[n] = front[--count];
      }
    }
    front[count++] = label;
    if (count > MOST) {
      int fullest = 0;
      for (int n = 1; n < count; n++) {
        fullest = front[n].total > front[fullest].total ? n : fullest;
      }
      int worst = fullest == 0 ? 1 : 0;
      for (int n = 0; n < count; n++) {
        worst = n != fullest && value(front[n]) > value(front[worst]) ? n : worst;
      }
      front[worst] = front[--count];
    }
  }

  private boolean isBeaten(Label label) {
    for (int n = 0; n < count; n++) {
      if (front[n] != label && beats(front[n], label)) {
        return true;
      }
    }
    return false;
  }

  /**
   * One that has all that the client will need gains no more than their worth from further litres.
   */
  private boolean beats(Label one, Label other) {
    ChanceData chances = Objects.requireNonNull(client);
    if (one.total >= other.total) {
      return one.cost <= other.cost
          && (one.least <= other.least + chances.leastDrop / 2
              || one.cost <= other.cost - chances.shortPrice / 2
              || one.visits <= other.visits);
    }
    return one.total >= chances.least[chances.least.length - 1]
        && one.visits <= other.visits
        && value(one) <= value(other);
  }

  private double value(Label label) {
    return label.cost - Objects.requireNonNull(client).worth * label.total;
  }
}
