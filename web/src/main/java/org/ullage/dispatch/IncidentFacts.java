package org.ullage.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.files.table.CleanTables;
import org.ullage.planner.edit.Incident;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.ClosureColumns;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.OrderColumns;
import org.ullage.region.schema.ReadingColumns;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.Decisions;

/** Writes what an incident tells of the region: an empty tank, an order or days off. */
final class IncidentFacts {
  private IncidentFacts() {}

  static List<Decisions.WrittenRow> record(RegionWrite write, Incident incident, Author author) {
    RegionState state = write.state();
    String today = state.today().toString();
    List<Decisions.WrittenRow> written = new ArrayList<>();
    if (incident instanceof Incident.DropOut gone) {
      written.addAll(
          write.put(
              ClosureColumns.SCHEMA,
              gone.closures(state.today()).stream()
                  .map(day -> CleanTables.named(ClosureColumns.SCHEMA, day))
                  .toList(),
              author));
    } else if (incident instanceof Incident.OutOfGas call) {
      String time =
          state.isAhead()
              ? ""
              : new TimeOfDay(state.now().toLocalTime().toSecondOfDay()).toString();
      written.addAll(
          write.put(
              ReadingColumns.SCHEMA,
              List.of(
                  Map.of(
                      "customer", call.customer(), "date", today, "time", time, "level_pct", "0")),
              author));
      String order = call.order();
      if (order != null) {
        written.addAll(
            write.put(
                OrderColumns.SCHEMA,
                List.of(
                    Map.of(
                        "id",
                        order,
                        "customer",
                        call.customer(),
                        "earliest",
                        "",
                        "latest",
                        today,
                        "litres",
                        "fill",
                        "status",
                        "open",
                        "from_time",
                        "",
                        "until_time",
                        "")),
                author));
      }
    }
    return written;
  }

  static void takeBack(RegionWrite write, List<Decisions.WrittenRow> rows, Author author) {
    for (Decisions.WrittenRow row : rows) {
      Schema<?> schema = Table.named(row.table()).schema();
      Map<String, String> before = row.before();
      if (before != null) {
        write.put(schema, List.of(before), author);
      } else {
        Map<String, String> key = new HashMap<>(row.after());
        key.keySet().retainAll(schema.key().stream().map(Column::name).toList());
        Recording.remove(write, schema, List.of(key), author);
      }
    }
  }
}
