package org.ullage.region;

import java.time.LocalDate;

/** A day's mean temperature: measured, or for a coming day forecast. */
public record Weather(LocalDate date, double meanC) {
  public Weather {
    // A file may say -0.0, which a database gives back as 0.
    meanC += 0.0;
  }
}
