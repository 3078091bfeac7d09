package org.ullage.files.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ullage.plan.Cluster;
import org.ullage.plan.Drive;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.TimeOfDay;

/** Reads back a plan that {@link PlanJson} wrote. */
public final class PlanJsonReader {
  private PlanJsonReader() {}

  /** Reads a user's file, which may be anything. */
  public static Plan read(Path file) {
    if (!Files.exists(file)) {
      throw new BadInputException(file + ": there is no such file.");
    }
    try {
      return read(Files.readString(file));
    } catch (IOException | UncheckedIOException | IllegalArgumentException | DateTimeException e) {
      throw new BadInputException(
          file + " cannot be read as a plan. Give a plan.json that Ullage wrote.", e);
    }
  }

  public static Plan read(String json) {
    JsonNode root;
    try {
      root = Json.MAPPER.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> settings = new TreeMap<>();
    root.path("settings")
        .properties()
        .forEach(entry -> settings.put(entry.getKey(), entry.getValue().asText()));
    return new Plan(
        new Horizon(date(root, "start"), root.required("days").asInt()),
        text(root, "method"),
        root.path("simulated").asBoolean(),
        settings,
        rules(root.required("settings")),
        each(root, "shifts", PlanJsonReader::shift),
        each(
            root,
            "clusters",
            node ->
                new Cluster(
                    text(node, "id"),
                    date(node, "date"),
                    text(node, "depot"),
                    text(node, "seed"),
                    each(node, "customers", JsonNode::asText))),
        each(root, "at_risk", RiskJson::read),
        each(root, "notes", JsonNode::asText),
        each(
            root,
            "locks",
            node ->
                new Lock(
                    date(node, "date"),
                    text(node, "customer"),
                    node.path("vehicle").textValue(),
                    node.path("trip").textValue())));
  }

  private static Rules rules(JsonNode settings) {
    return new Rules(
        number(settings, "load-minutes"),
        number(settings, "stop-minutes"),
        number(settings, "litres-per-minute"),
        time(settings, "break-from"),
        time(settings, "break-until"),
        number(settings, "cost-per-km"),
        number(settings, "cost-per-minute"),
        number(settings, "cost-per-vehicle-day"),
        settings.path("ration").asDouble(1));
  }

  private static Shift shift(JsonNode node) {
    return new Shift(
        date(node, "date"),
        text(node, "vehicle"),
        text(node, "depot"),
        node.hasNonNull("break_start") ? time(node, "break_start") : null,
        time(node, "end"),
        each(
            node,
            "trips",
            trip ->
                new Trip(
                    time(trip, "load_start"),
                    each(trip, "stops", PlanJsonReader::stop),
                    new Drive(number(trip, "return_km"), number(trip, "return_minutes")),
                    trip.path("ran_short").asBoolean())));
  }

  private static Stop stop(JsonNode node) {
    Reason reason = Json.constant(Reason.class, text(node, "reason"));
    return new Stop(
        text(node, "customer"),
        node.path("order").textValue(),
        time(node, "start"),
        number(node, "litres"),
        node.path("partial").asBoolean(),
        node.has("level_l") ? number(node, "level_l") : null,
        reason,
        new Drive(number(node, "km"), number(node, "minutes")));
  }

  private static <T> List<T> each(JsonNode node, String name, Function<JsonNode, T> read) {
    return node.path(name).valueStream().map(read).toList();
  }

  private static String text(JsonNode node, String name) {
    return node.required(name).asText();
  }

  private static double number(JsonNode node, String name) {
    return node.required(name).asDouble();
  }

  private static LocalDate date(JsonNode node, String name) {
    return LocalDate.parse(text(node, name));
  }

  private static TimeOfDay time(JsonNode node, String name) {
    String text = text(node, name);
    return text.startsWith("24")
        ? TimeOfDay.END_OF_DAY
        : new TimeOfDay(LocalTime.parse(text).toSecondOfDay());
  }
}
