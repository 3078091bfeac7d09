package org.ullage.files.output.gis;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.ullage.files.output.json.Json;
import org.ullage.forecast.TankForecast;

/** Tanks' forecasts as points, with the first columns of their table. */
public final class ForecastLayer {

  private static final List<Layer.Attribute> COLUMNS =
      Layer.attributes(
          "id level_l:decimal room_l:decimal usage_l_day:decimal due_date:date empty_date:date source");

  private ForecastLayer() {}

  public static Layer of(List<TankForecast> tanks, LocalDate date) {
    return new Layer(
        "tanks", "POINT", COLUMNS, tanks.stream().map(tank -> feature(tank, date)).toList());
  }

  private static Layer.Feature feature(TankForecast tank, LocalDate date) {

    boolean known = tank.tank().isTracked();
    return new Layer.Feature(
        Layer.point(tank.tank().position()),
        Arrays.asList(
            tank.tank().id(),
            known ? Json.rounded(tank.levelL(), 1) : null,
            known ? Json.rounded(tank.roomL(), 1) : null,
            known ? Json.rounded(tank.usageL(date), 2) : null,
            known ? tank.dueDate().orElse(null) : null,
            known ? tank.emptyDate().orElse(null) : null,
            tank.basis().usage()));
  }
}
