package org.ullage.dispatch;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.gis.Layer;
import org.ullage.forecast.RegionForecast;
import org.ullage.forecast.TankForecast;
import org.ullage.plan.Stop;
import org.ullage.region.BadInputException;

/** Every customer's tank as it stands now, as a layer. */
public final class TankLayer {
  public static final Layer EMPTY =
      new Layer(
          "tanks",
          "POINT",
          Layer.attributes(
              "id name tank_l:decimal level_l:decimal level_pct:decimal due_date:date days_left:whole next_stop:date at_risk cause reason"),
          List.of());

  private TankLayer() {}

  /** Where the risks cannot be worked out, each tank's is "unknown", and never "no". */
  public static Layer of(RegionState state) {
    Map<String, LocalDate> next = new HashMap<>();
    for (PlanInForce.Day day : state.inForce().ahead()) {
      day.stops().stream()
          .map(Stop::customer)
          .filter(id -> day.outcome(id).isEmpty())
          .forEach(id -> next.putIfAbsent(id, day.date()));
    }
    Function<String, List<String>> risks = risks(state);
    RegionForecast forecast = state.forecast();
    return EMPTY.with(
        state.stored().customers().parallelStream()
            .map(
                customer -> {
                  Optional<TankForecast> tank =
                      forecast.of(customer.id()).filter(each -> each.tank().isTracked());
                  Optional<LocalDate> due = tank.flatMap(TankForecast::dueDate);
                  double sizeL = customer.tank().sizeL();
                  List<@Nullable Object> values =
                      new ArrayList<>(
                          Arrays.asList(
                              customer.id(),
                              customer.name(),
                              sizeL,
                              tank.map(each -> Math.rint(10 * each.levelL()) / 10).orElse(null),
                              tank.map(each -> Math.rint(1000 * each.levelL() / sizeL) / 10)
                                  .orElse(null),
                              due.orElse(null),
                              due.map(date -> (int) ChronoUnit.DAYS.between(state.today(), date))
                                  .orElse(null),
                              next.get(customer.id())));
                  values.addAll(risks.apply(customer.id()));
                  return new Layer.Feature(Layer.point(customer.position()), values);
                })
            .toList());
  }

  /** Gives a customer's last three values. */
  private static Function<String, List<String>> risks(RegionState state) {
    try {
      Map<String, List<String>> known = new HashMap<>();
      state
          .risks()
          .forEach(
              risk ->
                  known.putIfAbsent(
                      risk.customer(),
                      List.of("yes", risk.cause().word(), risk.reason(state.units()))));
      return id -> known.getOrDefault(id, List.of("no", "", ""));
    } catch (BadInputException noRoads) {
      return id -> List.of("unknown", "", String.join(" ", noRoads.problems()));
    }
  }
}
