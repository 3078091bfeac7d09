package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.Level;

/** One managed tank on one morning: what it holds, when it is due, and how that is known. */
public final class TankForecast {
  /** A tank that lasts longer than this has no due date. */
  private static final int MOST_DAYS = 3653;

  private final Forecast forecast;
  private final Customer tank;
  private final Basis basis;
  private final double lowL;
  private final double highL;
  private final @Nullable Heating heating;

  /**
   * Where the figures come from.
   *
   * @param usage {@code history}, {@code own season}, {@code similar tanks}, {@code tank size},
   *     {@code k-factor}, {@code stated} or {@code unknown}
   * @param level {@code reading}, {@code fill}, {@code part fill}, {@code stated} or {@code
   *     unknown}
   * @param levelDate the day of that level
   * @param note what a dispatcher should look into; mostly empty
   */
  public record Basis(String usage, String level, @Nullable LocalDate levelDate, String note) {}

  /** A base load, and the K-factor in both its senses. Degree days count from 18.3 °C, or 65 °F. */
  public record Heating(double baseLPerDay, double litresPerDegreeDayC) {

    public double degreeDaysFPerGallon() {
      return KFactor.turned(litresPerDegreeDayC);
    }

    /**
     * Whether the weather matters at all; with less than a few litres in a cold week it does not.
     */
    public boolean followsWeather() {
      return 15 * litresPerDegreeDayC > 0.1 * baseLPerDay;
    }
  }

  TankForecast(
      Forecast forecast,
      Customer tank,
      Basis basis,
      double lowL,
      double highL,
      @Nullable Heating heating) {
    this.forecast = forecast;
    this.tank = tank;
    this.basis = basis;
    this.lowL = lowL;
    this.highL = highL;
    this.heating = heating;
  }

  /** A stated usage is taken to be exact. */
  static TankForecast stated(Forecast forecast, Customer tank, LocalDate date, Basis basis) {
    if (!tank.isTracked()) {
      return new TankForecast(
          forecast,
          tank,
          new Basis(
              "unknown",
              tank.level() == null ? "unknown" : basis.level,
              basis.levelDate,
              tank.level() == null
                  ? "it needs a level, a reading or a ticket"
                  : "it needs a usage, a K-factor or tickets"),
          0,
          0,
          null);
    }
    double level = forecast.levelL(tank, date);
    return new TankForecast(
        forecast, tank.withLevel(new Level(level, date)), basis, level, level, null);
  }

  /** The same for this tank, with one more thing for a dispatcher to look into. */
  TankForecast with(Customer other, String remark) {
    String note = basis.note.isEmpty() ? remark : remark + "; " + basis.note;
    return new TankForecast(
        forecast,
        other,
        new Basis(basis.usage, basis.level, basis.levelDate, note),
        lowL,
        highL,
        heating);
  }

  /** With that morning's level and its usage, if it {@linkplain Customer#isTracked is tracked}. */
  public Customer tank() {
    return tank;
  }

  /** Whether its usage is its own, and no guess from its size or from other tanks. */
  boolean knowsUsage() {
    return tank.isTracked()
        && !basis.usage.equals(Prior.BY_SIZE)
        && !basis.usage.equals(Prior.BY_PEERS);
  }

  public Basis basis() {
    return basis;
  }

  public Optional<Heating> heating() {
    return Optional.ofNullable(heating);
  }

  public double levelL() {
    return requireNonNull(tank.level()).litres();
  }

  /** The level lies between this and {@link #highL} nine times in ten. */
  public double lowL() {
    return lowL;
  }

  public double highL() {
    return highL;
  }

  public double roomL() {
    return Math.max(0, tank.tank().fillLimitL() - levelL());
  }

  public double usageL(LocalDate date) {
    return forecast.usageL(tank, date);
  }

  /** The last day for a delivery: it would end below its safety stock, at the service level. */
  public Optional<LocalDate> dueDate() {
    return firstEveningBelow(tank.tank().safetyStockL(), tank.caution());
  }

  /** The day on which it is expected to run dry. */
  public Optional<LocalDate> emptyDate() {
    return firstEveningBelow(2e-6, Caution.NONE);
  }

  private Optional<LocalDate> firstEveningBelow(double floorL, Caution caution) {
    double level = levelL() - caution.marginL(0);
    LocalDate date = requireNonNull(tank.level()).date();
    for (int day = 0; day < MOST_DAYS; day++, date = date.plusDays(1)) {
      level -= caution.mostUsedL(usageL(date));
      if (level < floorL - 1e-6) {
        return Optional.of(date);
      }
    }
    return Optional.empty();
  }
}
