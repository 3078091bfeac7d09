package org.ullage.files.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ullage.duty.HoursLaw;
import org.ullage.plan.Cluster;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Rules;
import org.ullage.plan.Skip;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;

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
        each(root, "shifts", ShiftJson::read),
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
                    node.path("trip").textValue())),
        each(root, "skips", node -> new Skip(text(node, "customer"), date(node, "until"))),
        HandoverJson.read(root));
  }

  private static Rules rules(JsonNode settings) {
    return new Rules(
        number(settings, "load-minutes"),
        number(settings, "stop-minutes"),
        number(settings, "litres-per-minute"),
        ShiftJson.time(settings, "break-from"),
        ShiftJson.time(settings, "break-until"),
        number(settings, "cost-per-km"),
        number(settings, "cost-per-minute"),
        number(settings, "cost-per-vehicle-day"),
        settings.path("ration").asDouble(1),
        Json.constant(HoursLaw.class, settings.path("driver-limits").asText("off")),
        settings.path("load-at").asText().equals("any"));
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
}
