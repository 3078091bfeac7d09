package org.ullage.store;

import java.util.List;

/** What an import changed, or in a dry run would change. */
public record Changes(List<Table> tables, boolean newRoads) {

  /** The ids of one table's rows. */
  public record Table(String name, List<String> added, List<String> changed, List<String> removed) {
    public boolean isEmpty() {
      return added.isEmpty() && changed.isEmpty() && removed.isEmpty();
    }
  }

  public boolean isEmpty() {
    return !newRoads && tables.stream().allMatch(Table::isEmpty);
  }
}
