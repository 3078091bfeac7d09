package org.ullage.bench;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.Locale;
import org.ullage.files.output.ForecastTables;
import org.ullage.forecast.Backtest;
import org.ullage.forecast.Learning;
import org.ullage.forecast.Monitors;
import org.ullage.region.Region;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Histories;

/** How good the forecast is on invented histories, and how long it takes for many tanks. */
final class ForecastSuite implements Suite {
  private static final LocalDate DATE = LocalDate.of(2027, 10, 4);

  @Override
  public String name() {
    return "forecast";
  }

  @Override
  public String usage() {
    return "[--tanks 31000]";
  }

  @Override
  public String summary() {
    return "backtests on invented histories, and the time for five years of many tanks";
  }

  @Override
  public void run(BenchArguments arguments) throws IOException {
    int tanks = arguments.count("--tanks", 31_000);
    Region large = Histories.of(Histories.tanks(tanks), DATE, 5, 1, 1);
    long began = System.nanoTime();
    ForecastTables.write(
        Learning.tanks(large, DATE, 0.95), new Monitors(large, DATE), DATE, Writer.nullWriter());
    System.out.printf(
        Locale.ROOT,
        "%,d tanks, %,d tickets, %,d readings: %.1f s, from a cold JVM%n",
        tanks,
        large.deliveries().size(),
        large.readings().size(),
        (System.nanoTime() - began) / 1e9);
    for (double mess : new double[] {0.3, 1, 2.5}) {
      for (int count : new int[] {25, 500}) {
        Region region = Histories.of(Histories.tanks(count), DATE, 5, mess, count);
        System.out.printf(
            Locale.ROOT,
            "%d tanks that stray %.1f times the usual: %s%n",
            count,
            mess,
            new Backtest(region, LocalDate.MIN, DATE).score().orElseThrow());
      }
    }
  }
}
