package org.ullage.http.desk;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.PlanInForce;
import org.ullage.dispatch.RegionState;
import org.ullage.files.table.CleanTables;
import org.ullage.forecast.LevelChart;
import org.ullage.forecast.RegionForecast;
import org.ullage.forecast.TankForecast;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.Reply;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.Place;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.OrderColumns;
import org.ullage.region.schema.ReadingColumns;
import org.ullage.region.schema.Schema;

/** The tanks' levels and due dates: all in short, or one in full. */
final class TankRoutes {
  private static final int DAYS_BACK = 120;
  private static final int DAYS_AHEAD = 60;
  private static final int LATEST_RECORDS = 12;

  private final Desk desk;

  TankRoutes(Desk desk) {
    this.desk = desk;
  }

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get("/api/regions/{region}/tanks", this::all),
        Endpoint.get("/api/regions/{region}/tank", this::one));
  }

  static ObjectNode place(ObjectNode json, Place place, String name) {
    return json.put("id", place.id())
        .put("name", name)
        .put(
            "lon",
            place.isPlaced() ? Double.valueOf(Math.rint(1e6 * place.position().lon()) / 1e6) : null)
        .put(
            "lat",
            place.isPlaced()
                ? Double.valueOf(Math.rint(1e6 * place.position().lat()) / 1e6)
                : null);
  }

  private Reply all(Exchange call) {
    RegionState state = desk.state(call);
    LocalDate date = state.today();
    RegionForecast forecasts = state.forecast();
    ObjectNode json = Reply.JSON.createObjectNode().put("date", date.toString());
    json.putArray("tanks")
        .addAll(
            state.stored().customers().parallelStream()
                .map(
                    customer -> {
                      Optional<TankForecast> tank = tracked(forecasts, customer);
                      return TankTerms.inShort(
                              place(Reply.JSON.createObjectNode(), customer, customer.name()),
                              customer,
                              date)
                          .put("managed", customer.isManaged())
                          .put("sizeL", customer.tank().sizeL())
                          .put(
                              "level",
                              tank.map(
                                      each ->
                                          Math.round(100 * each.levelL() / customer.tank().sizeL()))
                                  .orElse(null))
                          .put(
                              "due",
                              tank.flatMap(TankForecast::dueDate)
                                  .map(due -> ChronoUnit.DAYS.between(date, due))
                                  .orElse(null));
                    })
                .toList());
    return Reply.json(200, json);
  }

  /** An old plan may have a customer who has left, so that is an empty answer and no error. */
  private Reply one(Exchange call) {
    RegionState state = desk.state(call);
    Region region = state.published();
    String id = call.parameter("id");
    LocalDate date = state.today();
    ObjectNode json = Reply.JSON.createObjectNode().put("date", date.toString());
    if (!region.hasCustomer(id)) {
      return Reply.json(200, json);
    }
    Customer customer = region.customer(id);
    List<PlanInForce.Day> visits = visits(state, call.parameters().get("plan"), id);
    Map<LocalDate, Double> toCome = new HashMap<>();
    ObjectNode outcomes = json.putObject("outcomes");
    for (PlanInForce.Day day : visits) {
      if (day.outcome(id).isEmpty()) {
        toCome.put(day.date(), day.stopsAt(id).stream().mapToDouble(Stop::litres).sum());
      } else {
        outcomes.put(
            day.date().toString(), day.outcome(id).stream().mapToDouble(Delivery::litres).sum());
      }
    }
    List<Delivery> tickets =
        region.deliveries().stream().filter(each -> each.customer().equals(id)).toList();
    TankTerms.inFull(json, state, customer, tickets);
    json.putPOJO("row", CleanTables.named(CustomerColumns.SCHEMA, customer))
        .put("fillLimitL", customer.tank().fillLimitL())
        .put("safetyL", customer.tank().safetyStockL())
        .putPOJO(
            "orders",
            latest(
                OrderColumns.SCHEMA,
                region.orders().stream().filter(each -> each.customer().equals(id)),
                Order::latest))
        .putPOJO("deliveries", latest(DeliveryColumns.SCHEMA, tickets.stream(), Delivery::date))
        .putPOJO(
            "readings",
            latest(
                ReadingColumns.SCHEMA,
                region.readings().stream().filter(each -> each.customer().equals(id)),
                Reading::date))
        .set(
            "forecast",
            tracked(state.forecast(), customer)
                .map(tank -> forecast(tank, date, tickets, toCome))
                .orElse(null));
    return Reply.json(200, json);
  }

  /** The days on which the plan that the query names, if any, has a stop at the customer. */
  private List<PlanInForce.Day> visits(RegionState state, @Nullable String plan, String customer) {
    return desk
        .named(plan)
        .map(Plan::horizon)
        .map(
            days ->
                state
                    .inForceUnder(Long.parseLong(requireNonNull(plan)))
                    .between(days.start(), days.last().plusDays(1)))
        .orElse(List.of())
        .stream()
        .filter(day -> !day.stopsAt(customer).isEmpty())
        .toList();
  }

  private static ObjectNode forecast(
      TankForecast tank, LocalDate date, List<Delivery> tickets, Map<LocalDate, Double> planned) {
    Optional<TankForecast.Heating> heating =
        tank.heating().filter(TankForecast.Heating::followsWeather);
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("levelL", tank.levelL())
            .put("lowL", tank.lowL())
            .put("highL", tank.highL())
            .put("usageL", tank.usageL(date))
            .put("due", tank.dueDate().map(LocalDate::toString).orElse(null))
            .put("empty", tank.emptyDate().map(LocalDate::toString).orElse(null))
            .put("source", tank.basis().usage())
            .put("levelSource", tank.basis().level())
            .put("levelDate", Objects.toString(tank.basis().levelDate(), null))
            .put("note", tank.basis().note())
            .put(
                "perDegreeDayL",
                heating.map(TankForecast.Heating::litresPerDegreeDayC).orElse(null))
            .put(
                "degreeDaysPerGallon",
                heating.map(TankForecast.Heating::degreeDaysFPerGallon).orElse(null));
    ArrayNode days = json.putArray("days");
    LevelChart.of(tank, tickets, planned, DAYS_BACK, DAYS_AHEAD)
        .forEach(
            day ->
                days.addObject()
                    .put("date", day.date().toString())
                    .put("morningL", day.morningL())
                    .put("filledL", day.filledL()));
    return json;
  }

  private static <T> List<Map<String, String>> latest(
      Schema<T> schema, Stream<T> rows, Function<T, LocalDate> date) {
    return rows.sorted(Comparator.comparing(date).reversed())
        .limit(LATEST_RECORDS)
        .map(row -> CleanTables.named(schema, row))
        .toList();
  }

  private static Optional<TankForecast> tracked(RegionForecast forecasts, Customer customer) {
    return forecasts.of(customer.id()).filter(each -> each.tank().isTracked());
  }
}
