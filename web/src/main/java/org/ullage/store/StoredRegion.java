package org.ullage.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;

/** All of one region's tables and its settings, within one transaction. */
record StoredRegion(Handle handle, long id) {
  Region load() {
    Region.Builder region = Region.builder().settings(settings());
    for (Table table : Table.values()) {
      region = new StoredTable<>(table.schema()).loadInto(region, handle, id);
    }
    return region.build();
  }

  Map<String, String> settings() {
    return handle
        .select("SELECT id, content FROM setting WHERE region_id = ?", id)
        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The tables that are known to be {@code unchanged} are not even read. */
  List<Changes.TableChanges> update(Region region, Set<Table> unchanged) {
    List<Changes.TableChanges> changes = new ArrayList<>();
    for (Table table : Table.values()) {
      changes.add(
          unchanged.contains(table)
              ? new Changes.TableChanges(table.toString(), List.of(), List.of(), List.of())
              : new StoredTable<>(table.schema()).update(handle, id, region));
    }
    changes.add(updateSettings(region.settings()));
    return changes;
  }

  Changes.TableChanges updateSettings(Map<String, String> wanted) {
    Map<String, String> old = new TreeMap<>(settings());
    if (!old.equals(wanted)) {
      handle.execute("DELETE FROM setting WHERE region_id = ?", id);
      int ordinal = 0;
      for (Map.Entry<String, String> each : wanted.entrySet()) {
        handle.execute(
            "INSERT INTO setting (region_id, ordinal, id, content) VALUES (?, ?, ?, ?)",
            id,
            ordinal++,
            each.getKey(),
            each.getValue());
      }
    }
    return new Changes.TableChanges(
        "settings",
        wanted.keySet().stream().filter(key -> !old.containsKey(key)).toList(),
        wanted.keySet().stream()
            .filter(key -> old.containsKey(key) && !old.get(key).equals(wanted.get(key)))
            .toList(),
        old.keySet().stream().filter(key -> !wanted.containsKey(key)).toList());
  }
}
