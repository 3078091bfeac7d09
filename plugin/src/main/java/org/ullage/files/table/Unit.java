package org.ullage.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a number is counted in. The model is metric, so gallons and miles are converted at once. */
enum Unit {
  NONE("", 1),
  LITRES("l", 1),
  GALLONS("gal", 3.785411784),
  KM("km", 1),
  MILES("mi", 1.609344),
  MINUTES("min", 1),
  PERCENT("pct", 1);

  private final String word;
  private final double metric;

  Unit(String word, double metric) {
    this.word = word;
    this.metric = metric;
  }

  /** The unit that a heading, or the end of a cell, names. */
  static Optional<Unit> namedIn(String text) {
    List<String> words = Headings.words(text);
    return Arrays.stream(values()).filter(unit -> words.contains(unit.word)).findFirst();
  }

  String word() {
    return word;
  }

  /** The US unit that may be given in place of this one. */
  Optional<Unit> customary() {
    return Optional.ofNullable(this == LITRES ? GALLONS : this == KM ? MILES : null);
  }

  boolean measures(Unit metricUnit) {
    return this == metricUnit || metricUnit.customary().equals(Optional.of(this));
  }

  /** A converted value is rounded, so that 317.0065 gallons is the 1,200 l that it came from. */
  double toMetric(double value) {
    return metric == 1 ? value : Math.rint(value * metric * 100) / 100;
  }
}
