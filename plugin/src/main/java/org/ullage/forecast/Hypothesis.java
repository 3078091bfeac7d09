package org.ullage.forecast;

import java.util.List;

/** A shape with a temper. Every tank is followed under each of them at once. */
record Hypothesis(Shape shape, Temper temper) {
  static final List<Hypothesis> ALL = all();

  /** Months of its own make a filter slow, so such a shape gets fewer tempers. */
  private static List<Hypothesis> all() {
    List<Temper> few = List.of(Temper.STEADY, Temper.NOISY, Temper.ERRATIC);
    return Shape.ALL.stream()
        .flatMap(
            shape ->
                (shape.ownMonths() > 0 ? few : List.of(Temper.values()))
                    .stream().map(temper -> new Hypothesis(shape, temper)))
        .toList();
  }
}
