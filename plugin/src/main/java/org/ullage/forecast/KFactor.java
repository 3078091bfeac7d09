package org.ullage.forecast;

import java.time.LocalDate;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.Level;
import org.ullage.region.Unit;

/** Forecasts a tank from its K-factor, until its own tickets or readings tell its usage. */
final class KFactor {
  static final String SOURCE = "k-factor";

  /** The standard error of what it says a tank uses, as a share of that. */
  private static final double ERROR = 0.2;

  /**
   * It has a tank use nothing in summer. This is the standard error of what may go on hot water and
   * cooking meanwhile, as a share of the tank's mean day.
   */
  private static final double UNSEEN_BASE_LOAD = 0.15;

  private final double litresPerDegreeDayC;
  private final Climate climate;

  KFactor(double degreeDaysFPerGallon, Climate climate) {
    litresPerDegreeDayC = turned(degreeDaysFPerGallon);
    this.climate = climate;
  }

  /** Turns degree days (°F) a US gallon into litres a degree day (°C), and back. */
  static double turned(double factor) {
    return 1.8 * Unit.GALLONS.inMetric() / factor;
  }

  double yearL() {
    return litresPerDegreeDayC * climate.normalYear(Climate.TRADE_BASE);
  }

  /**
   * The tank on the morning of the date.
   *
   * @param deviations how many standard errors a plan allows for
   */
  TankForecast forecast(
      Forecast forecast,
      History history,
      KnownLevel anchor,
      LocalDate date,
      double deviations,
      String note) {
    Curve curve = new Curve(climate, 0, 0);
    for (int month = 0; month < 12; month++) {
      curve.add(month, 0, Climate.TRADE_BASE, litresPerDegreeDayC);
    }
    int day = (int) date.toEpochDay();
    double level = Learner.follow(history, anchor, anchor.levelL(), curve::litresOn, day, day + 1);
    double errorL =
        StrictMath.hypot(
            ERROR * curve.litres(anchor.day(), day),
            UNSEEN_BASE_LOAD * yearL() * (day - anchor.day()) / 365);
    Customer tank = history.customer;
    Caution caution = new Caution(deviations * errorL, Logs.exp(deviations * ERROR) - 1, false);
    return new TankForecast(
        forecast,
        tank.with(new Level(Math.max(0, level), date), new LearntUsage(curve, caution).asUsage()),
        new TankForecast.Basis(
            SOURCE, anchor.kind().label, LocalDate.ofEpochDay(anchor.day()), note),
        Math.max(0, level - LevelEstimate.NINETY * errorL),
        Math.max(
            0,
            Math.min(
                Math.max(level, tank.tank().fillLimitL()), level + LevelEstimate.NINETY * errorL)),
        new TankForecast.Heating(0, litresPerDegreeDayC));
  }
}
