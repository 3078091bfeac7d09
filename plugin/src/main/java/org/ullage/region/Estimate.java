package org.ullage.region;

import java.time.LocalDate;

/** A tank's usage from day to day, where that is worked out and not stated. */
public interface Estimate {
  double litresOn(LocalDate date);

  default Caution caution() {
    return Caution.NONE;
  }
}
