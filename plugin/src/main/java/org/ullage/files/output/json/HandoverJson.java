package org.ullage.files.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import org.ullage.region.Handover;

/** What {@code plan.json} says of the days before its plan. */
final class HandoverJson {
  private static final String NAME = "before";

  private HandoverJson() {}

  static void write(ObjectNode plan, Handover handover) {
    if (handover.equals(Handover.NONE)) {
      return;
    }
    ObjectNode node = plan.putObject(NAME);
    if (handover.notBefore() != null) {
      node.put("made_at", handover.notBefore().toString());
    }
    handover.onBoardL().forEach(node.putObject("on_board_l")::put);
    ArrayNode shifts = node.putArray("shifts");
    for (Handover.Worked shift : handover.worked()) {
      shifts
          .addObject()
          .put("date", shift.date().toString())
          .put("vehicle", shift.vehicle())
          .put("driver", shift.driver())
          .put("end_minute", shift.end())
          .put("drive_minutes", shift.driveMinutes())
          .put("work_minutes", shift.dutyMinutes());
    }
  }

  static Handover read(JsonNode plan) {
    JsonNode node = plan.path(NAME);
    return new Handover(
        node.path("on_board_l").properties().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().asDouble())),
        node.path("shifts")
            .valueStream()
            .map(
                shift ->
                    new Handover.Worked(
                        LocalDate.parse(shift.required("date").asText()),
                        shift.required("vehicle").asText(),
                        shift.path("driver").asText(),
                        shift.required("end_minute").asDouble(),
                        shift.required("drive_minutes").asDouble(),
                        shift.required("work_minutes").asDouble()))
            .toList(),
        node.has("made_at") ? LocalDateTime.parse(node.required("made_at").asText()) : null);
  }
}
