package org.ullage.forecast;

import java.time.LocalDate;
import org.ullage.region.Caution;
import org.ullage.region.Estimate;
import org.ullage.region.Usage;

/** A tank's curve and its margins, as the planner sees them. */
record LearntUsage(Curve curve, Caution caution) implements Estimate {
  @Override
  public double litresOn(LocalDate date) {
    return curve.litresOn((int) date.toEpochDay());
  }

  Usage asUsage() {
    return new Usage(curve.yearL(), "", this);
  }
}
