package org.ullage.files.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ullage.forecast.Backtest;
import org.ullage.forecast.MonitorStatus;
import org.ullage.forecast.Monitors;
import org.ullage.forecast.TankForecast;

/** Writes forecasts and backtests as CSV. They are metric, like every file for programs. */
public final class ForecastTables {
  private ForecastTables() {}

  public static void write(
      List<TankForecast> tanks, Monitors monitors, LocalDate date, Appendable out)
      throws IOException {
    CSVPrinter csv =
        printer(
            out,
            "id,level_l,room_l,usage_l_day,due_date,empty_date,source,level_low_l,level_high_l,level_source,level_date,usage_l_yr,base_l_day,k_l_per_degree_day_c,k_degree_days_f_per_gal,note,monitor_state,monitor_heard");
    for (List<String> row :
        tanks.parallelStream().map(tank -> row(tank, monitors, date)).toList()) {
      csv.printRecord(row);
    }
    csv.flush();
  }

  public static void write(Backtest backtest, Appendable out) throws IOException {
    CSVPrinter csv = printer(out, "customer,date,litres,predicted_l,low_l,high_l,plain_rule_l");
    for (Backtest.Fill fill : backtest.fills()) {
      Double plain = fill.plainL();
      csv.printRecord(
          text(fill.customer()),
          fill.date(),
          number(fill.litres(), 2),
          number(fill.predictedL(), 1),
          number(fill.lowL(), 1),
          number(fill.highL(), 1),
          plain == null ? "" : number(plain, 1));
    }
    csv.flush();
  }

  private static List<String> row(TankForecast tank, Monitors monitors, LocalDate date) {
    Optional<MonitorStatus> monitor = monitors.of(tank.tank().id());
    TankForecast.Basis basis = tank.basis();
    Function<Supplier<Object>, String> known =
        value -> tank.tank().isTracked() ? value.get().toString() : "";
    Optional<TankForecast.Heating> heating =
        tank.heating().filter(TankForecast.Heating::followsWeather);
    return List.of(
        text(tank.tank().id()),
        known.apply(() -> number(tank.levelL(), 1)),
        known.apply(() -> number(tank.roomL(), 1)),
        known.apply(() -> number(tank.usageL(date), 2)),
        known.apply(() -> tank.dueDate().map(LocalDate::toString).orElse("")),
        known.apply(() -> tank.emptyDate().map(LocalDate::toString).orElse("")),
        basis.usage(),
        known.apply(() -> number(tank.lowL(), 1)),
        known.apply(() -> number(tank.highL(), 1)),
        basis.level(),
        Objects.toString(basis.levelDate(), ""),
        known.apply(() -> number(requireNonNull(tank.tank().usage()).litresPerYear(), 0)),
        tank.heating().map(each -> number(each.baseLPerDay(), 2)).orElse(""),
        heating.map(each -> number(each.litresPerDegreeDayC(), 3)).orElse(""),
        heating.map(each -> number(each.degreeDaysFPerGallon(), 2)).orElse(""),
        basis.note(),
        monitor.map(each -> each.state().toString()).orElse(""),
        monitor.map(MonitorStatus::lastHeard).map(LocalDate::toString).orElse(""));
  }

  private static CSVPrinter printer(Appendable out, String header) throws IOException {
    out.append(header).append('\n');
    return new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
  }

  private static String text(String id) {
    return Spreadsheets.csvText(id);
  }

  private static String number(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
