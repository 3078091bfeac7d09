package org.ullage.files.output.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Shortfall;
import org.ullage.region.Units;

/** A row of {@code at_risk}, written and read back. */
public final class RiskJson {
  private static final ObjectMapper FACTS =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
          .registerModule(
              new SimpleModule()
                  .addSerializer(LocalDate.class, ToStringSerializer.instance)
                  .addDeserializer(LocalDate.class, new DateText()));

  private RiskJson() {}

  public static ObjectNode of(AtRisk risk, Units units) {
    ObjectNode json = FACTS.createObjectNode().put("customer", risk.customer());
    if (risk.order() != null) {
      json.put("order", risk.order());
    }
    json.put("cause", risk.cause().word()).put("reason", risk.reason(units));
    Shortfall shortfall = risk.shortfall();
    if (shortfall != null) {
      json.put("shortfall", Json.word(shortfall.kind())).put("date", shortfall.date().toString());
    }
    JsonNode facts = FACTS.valueToTree(risk.cause());
    return facts.isEmpty() ? json : json.set("facts", facts);
  }

  static AtRisk read(JsonNode json) {
    String customer = json.required("customer").asText();
    String order = json.path("order").textValue();
    Optional<Class<?>> type =
        Arrays.stream(Cause.class.getPermittedSubclasses())
            .filter(each -> Cause.wordOf(each).equals(json.path("cause").asText()))
            .findFirst();
    if (type.isEmpty()) {
      return new AtRisk(customer, order, null, new Cause.Unknown(json.required("reason").asText()));
    }
    return new AtRisk(
        customer,
        order,
        json.has("shortfall")
            ? new Shortfall(
                Json.constant(Shortfall.Kind.class, json.required("shortfall").asText()),
                LocalDate.parse(json.required("date").asText()))
            : null,
        (Cause)
            FACTS.convertValue(
                json.has("facts") ? json.get("facts") : FACTS.createObjectNode(), type.get()));
  }

  private static final class DateText extends JsonDeserializer<LocalDate> {
    @Override
    public LocalDate deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return LocalDate.parse(parser.getText());
    }
  }
}
