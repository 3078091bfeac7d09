package org.ullage.process;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ullage.files.output.ForecastTables;
import org.ullage.files.output.gis.ForecastLayer;
import org.ullage.forecast.Learning;
import org.ullage.forecast.Monitors;
import org.ullage.forecast.TankForecast;
import org.ullage.planner.Progress;
import org.ullage.planner.setting.Setting;

/** The process {@code forecast}. */
final class ForecastProcedure implements Procedure {
  private static final Input DATE =
      Input.of(
          "date",
          Input.Type.DATE,
          "The morning to forecast (default: today, or the newest level or ticket if later)");
  private static final Output TABLE =
      new Output("forecast", "A row for each managed tank", Output.Notation.CSV);
  private static final Output TANKS =
      new Output("tanks", "A point for each managed tank", Output.Notation.LAYER);
  private static final Description DESCRIPTION =
      new Description(
          "forecast",
          "Forecast the tanks",
          "Gives each managed tank's level, usage and due date, as stated or as learnt from its deliveries and readings.",
          Setup.inputs(DATE, Setup.setting(Setting.SERVICE_LEVEL)),
          List.of(TABLE, TANKS, Output.WARNINGS));

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<String, Payload> run(Arguments arguments, Environment environment, Progress progress)
      throws IOException {
    Setup setup = new Setup(arguments, environment);
    LocalDate morning = setup.date(DATE);
    progress.at("Forecasting", 0);
    List<TankForecast> tanks =
        Learning.tanks(setup.region, morning, setup.settings().serviceLevel());
    StringBuilder csv = new StringBuilder();
    Monitors monitors = new Monitors(setup.region, morning);
    setup.warn(monitors.warnings());
    ForecastTables.write(tanks, monitors, morning, csv);
    return Map.of(
        TABLE.id(), Payload.of(csv.toString()),
        TANKS.id(), Payload.of(ForecastLayer.of(tanks, morning)),
        Output.WARNINGS.id(), setup.warnings());
  }
}
