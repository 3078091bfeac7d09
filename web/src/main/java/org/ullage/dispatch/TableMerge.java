package org.ullage.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ullage.files.table.CleanTables;
import org.ullage.files.table.TypedRows;
import org.ullage.region.Region;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.ImportedTables;
import org.ullage.store.RowChange;

/**
 * Merges one table of an import, cell by cell, from three sides: what the imports brought before
 * (the base), what is stored, and the file. The file wins where it changed, and what was entered
 * stays where it did not. Only rows that an import brought are removed.
 */
final class TableMerge<R> {
  /**
   * Columns that mean something only together, so that a change to one takes the file's for all.
   */
  private static final List<Set<String>> TOGETHER =
      List.of(
          Set.of("lon", "lat"),
          Set.of("entry_lon", "entry_lat"),
          Set.of("level_l", "level_pct", "level_date"));

  final Schema<R> schema;
  final List<MergeConflict> conflicts = new ArrayList<>();

  private final List<Column<R, ?>> columns;
  private final int[] keyColumns;
  private final boolean unsure;
  private final Map<List<String>, List<String>> base = new LinkedHashMap<>();
  private final Map<List<String>, List<String>> nextBase = new LinkedHashMap<>();
  private final Map<List<String>, R> stored;
  private Map<List<String>, R> file = Map.of();
  private boolean merged;

  /**
   * The rows so far. One that mixes both sides' cells stands here as the file's, until it is
   * checked.
   */
  private final Map<List<String>, R> rows = new LinkedHashMap<>();

  private final Map<List<String>, List<String>> mixed = new LinkedHashMap<>();

  /** Until {@link #merge} is called, the table stays as it is stored. */
  TableMerge(Schema<R> schema, ImportedTables.Content imported, Region region) {
    this.schema = schema;
    columns = schema.kept();
    keyColumns = schema.key().stream().mapToInt(columns::indexOf).toArray();
    unsure = imported.unsure();
    int[] places =
        columns.stream().mapToInt(column -> imported.columns().indexOf(column.name())).toArray();
    List<String> blank = blank();
    for (List<String> row : imported.rows()) {
      List<String> cells =
          IntStream.range(0, places.length)
              .mapToObj(n -> places[n] < 0 ? blank.get(n) : row.get(places[n]))
              .toList();
      base.put(freeKey(base, n -> cells.get(n)), cells);
    }
    stored = keyed(schema.rowsOf(region));
    nextBase.putAll(base);
    rows.putAll(stored);
  }

  /** The base for a table that is taken to be as its last import left it. */
  static <R> ImportedTables.Content content(Schema<R> schema, Region region, boolean unsure) {
    return new ImportedTables.Content(
        schema.kept().stream().map(Column::name).toList(),
        schema.rowsOf(region).stream()
            .map(row -> List.copyOf(CleanTables.named(schema, row).values()))
            .toList(),
        unsure);
  }

  /**
   * What the imports brought for a column of the row with this id; nothing if they did not bring
   * the row.
   */
  Optional<String> imported(String id, Column<R, ?> column) {
    return Optional.ofNullable(base.get(List.of(id, "0")))
        .map(cells -> cells.get(columns.indexOf(column)));
  }

  /** Whether it is certain that an import brought the row with this id. */
  boolean isImported(String id) {
    return !unsure && base.containsKey(List.of(id, "0"));
  }

  /**
   * Takes a stored row for the file's row with another key, as a ticket that was typed before it
   * was numbered.
   */
  void rekey(R old, R renamed) {
    List<String> key = keyed(List.of(old)).keySet().iterator().next();
    stored.remove(key);
    base.remove(key);
    stored.putAll(keyed(List.of(renamed)));
  }

  /** Takes the rows that have such an id in one of these columns never to have been imported. */
  void forget(List<Column<R, ?>> some, Predicate<String> id) {
    int[] places = some.stream().mapToInt(columns::indexOf).toArray();
    base.values().removeIf(cells -> Arrays.stream(places).anyMatch(n -> id.test(cells.get(n))));
    nextBase.keySet().retainAll(base.keySet());
  }

  void merge(List<R> given) {
    merged = true;
    file = keyed(given);
    rows.clear();
    nextBase.clear();
    Predicate<List<String>> superseded = new FileCoverage<>(schema, given);
    base.forEach(
        (key, cells) -> {
          if (!file.containsKey(key) && !superseded.test(cells) && !unsure) {
            nextBase.put(key, cells);
          }
        });
    file.forEach(this::mergeRow);
    stored.forEach(
        (key, row) -> {
          List<String> old = base.get(key);
          if (file.containsKey(key)) {
            return;
          } else if (old == null || !superseded.test(old)) {
            rows.put(key, row);
          } else if (unsure) {
            rows.put(key, row);
            conflict(row, MergeConflict.Resolution.KEPT_UNSURE, "");
          }
        });
  }

  /**
   * Keeps the rows of other tables that this one's rows name.
   *
   * @param holds whether a row matters enough for that
   */
  void need(Predicate<Object> holds, Map<Table, TableMerge<?>> others) {
    for (Column<R, ?> column : columns) {
      TableMerge<?> target = column.target().map(others::get).orElse(null);
      if (target == null) {
        continue;
      }
      rows.forEach(
          (key, row) -> {
            List<String> cells = mixed.get(key);
            String id =
                cells != null
                    ? cells.get(columns.indexOf(column))
                    : CleanTables.text(column, column.of(row));
            if (!id.isEmpty()
                && !target.rows.containsKey(List.of(id, "0"))
                && (merged || isEntered(key))
                && holds.test(row)) {
              target.keep(id, schema.table() + " " + schema.label(row));
            }
          });
    }
  }

  /** Puts its rows into the region, against which those with cells from both sides are checked. */
  Region into(Region region) {
    List<List<String>> keys = List.copyOf(mixed.keySet());
    List<TypedRows.Checked<R>> read =
        TypedRows.read(
            schema,
            region,
            keys.stream().map(key -> named(requireNonNull(mixed.get(key)))).toList());
    for (int n = 0; n < keys.size(); n++) {
      R row = read.get(n).row();
      if (row != null) {
        rows.put(keys.get(n), row);
      } else {
        R whole = requireNonNull(rows.get(keys.get(n)));
        noteReplaced(whole, requireNonNull(mixed.get(keys.get(n))), cells(whole), column -> true);
      }
    }
    return schema.replace(region, List.copyOf(rows.values()));
  }

  /**
   * Settles the table as it finally is, and returns each stored row that it corrects or removes.
   */
  List<RowChange<R>> finish(Region region) {
    Map<List<String>, R> last =
        schema.rowsOf(region).size() == rows.size() ? rows : keyed(schema.rowsOf(region));
    nextBase.keySet().removeIf(key -> rows.containsKey(key) && !last.containsKey(key));
    List<RowChange<R>> changes = new ArrayList<>();
    stored.forEach(
        (key, row) -> {
          R now = last.get(key);
          if (!row.equals(now)) {
            changes.add(new RowChange<>(row, now));
          }
          if (now == null && isEntered(key)) {
            conflict(row, MergeConflict.Resolution.REMOVED, "");
          }
        });
    return changes;
  }

  /** The base for the next import; nothing if that is as before. */
  Optional<ImportedTables.Content> nextContent() {
    return !merged && nextBase.equals(base)
        ? Optional.empty()
        : Optional.of(
            new ImportedTables.Content(
                columns.stream().map(Column::name).toList(),
                List.copyOf(nextBase.values()),
                unsure && !merged));
  }

  private void mergeRow(List<String> key, R theirs) {
    List<String> inFile = cells(theirs);
    List<String> old = base.get(key);
    R ours = stored.get(key);
    nextBase.put(key, inFile);
    if (ours == null && inFile.equals(old)) {
      return;
    }
    rows.put(key, theirs);
    if (ours == null && old != null) {
      conflict(theirs, MergeConflict.Resolution.RESTORED, "");
    } else if (ours != null && !ours.equals(theirs)) {
      mergeCells(key, old == null ? blank() : old, ours, theirs);
    }
  }

  private void mergeCells(List<String> key, List<String> old, R ours, R theirs) {
    List<String> inFile = cells(theirs);
    List<String> entered = cells(ours);
    Set<String> changed = new HashSet<>();
    for (int n = 0; n < columns.size(); n++) {
      String name = columns.get(n).name();
      if (!inFile.get(n).equals(old.get(n))) {
        changed.addAll(
            TOGETHER.stream()
                .filter(group -> group.contains(name))
                .findFirst()
                .orElse(Set.of(name)));
      }
    }
    Set<String> ofPin =
        StoredPin.isReliedOn(ours, theirs) ? mergePin(ours, old, inFile, changed) : Set.of();
    List<String> both =
        IntStream.range(0, columns.size())
            .mapToObj(n -> (changed.contains(columns.get(n).name()) ? inFile : entered).get(n))
            .toList();
    // Where nothing tells what was typed, any cell may have been, except those that no form has.
    noteReplaced(
        ours,
        entered,
        both,
        n ->
            !ofPin.contains(columns.get(n).name())
                && (!entered.get(n).equals(old.get(n))
                    || (unsure
                        && !entered.get(n).isEmpty()
                        && !columns.get(n).has(Column.Trait.NOT_IN_FORM))));
    if (both.equals(entered)) {
      rows.put(key, ours);
    } else if (!both.equals(inFile)) {
      mixed.put(key, both);
    }
  }

  /** Corrects the columns that are changed, and returns those that it has reported on. */
  private Set<String> mergePin(R ours, List<String> old, List<String> inFile, Set<String> changed) {
    int at = columns.indexOf(schema.column("address").orElseThrow());
    String stored = cells(ours).get(at);
    if (!StoredPin.hasMoved(old.get(at), stored, inFile.get(at))) {
      changed.removeAll(StoredPin.POSITION);
      return Set.of();
    }
    changed.addAll(StoredPin.WITH_ENTRY);
    conflicts.add(
        new MergeConflict(
            schema.table().toString(),
            schema.label(ours),
            "address",
            stored,
            inFile.get(at),
            MergeConflict.Resolution.UNPLACED));
    return StoredPin.WITH_ENTRY;
  }

  private void noteReplaced(
      R row, List<String> before, List<String> after, IntPredicate wasEntered) {
    for (int n = 0; n < columns.size(); n++) {
      if (!before.get(n).equals(after.get(n)) && wasEntered.test(n)) {
        conflicts.add(
            new MergeConflict(
                schema.table().toString(),
                schema.label(row),
                columns.get(n).name(),
                before.get(n),
                after.get(n),
                MergeConflict.Resolution.REPLACED));
      }
    }
  }

  private void keep(String id, String neededBy) {
    List<String> key = List.of(id, "0");
    R row = stored.containsKey(key) ? stored.get(key) : file.get(key);
    if (row == null) {
      return;
    }
    rows.put(key, row);
    // It stays an imported row, so that a later import removes it once nothing needs it.
    Optional.ofNullable(base.get(key)).ifPresent(cells -> nextBase.putIfAbsent(key, cells));
    conflict(
        row,
        stored.containsKey(key)
            ? MergeConflict.Resolution.KEPT_FOR
            : MergeConflict.Resolution.RESTORED,
        neededBy);
  }

  private boolean isEntered(List<String> key) {
    R row = stored.get(key);
    return row != null && (unsure || !cells(row).equals(base.get(key)));
  }

  private void conflict(R row, MergeConflict.Resolution resolution, String entered) {
    conflicts.add(
        new MergeConflict(
            schema.table().toString(), schema.label(row), "", entered, "", resolution));
  }

  private Map<List<String>, R> keyed(List<R> all) {
    Map<List<String>, R> keyed = new LinkedHashMap<>();
    all.forEach(
        row ->
            keyed.put(
                freeKey(keyed, n -> CleanTables.text(columns.get(n), columns.get(n).of(row))),
                row));
    return keyed;
  }

  /** The key's cells, and then how many rows with the same came before. */
  private List<String> freeKey(Map<List<String>, ?> taken, IntFunction<String> cell) {
    String[] key = new String[keyColumns.length + 1];
    Arrays.setAll(key, n -> n < keyColumns.length ? cell.apply(keyColumns[n]) : "0");
    for (int nth = 1; taken.containsKey(Arrays.asList(key)); nth++) {
      key[keyColumns.length] = String.valueOf(nth);
    }
    return List.of(key);
  }

  private List<String> cells(R row) {
    return columns.stream().map(column -> CleanTables.text(column, column.of(row))).toList();
  }

  /** As a row with nothing given is written. */
  private List<String> blank() {
    return columns.stream()
        .map(
            column ->
                column.type() == ColumnType.TIME || column.type() == ColumnType.COUNT
                    ? ""
                    : CleanTables.text(column, column.blankValue()))
        .toList();
  }

  private Map<String, String> named(List<String> cells) {
    Map<String, String> named = new HashMap<>();
    IntStream.range(0, columns.size()).forEach(n -> named.put(columns.get(n).name(), cells.get(n)));
    return named;
  }
}
