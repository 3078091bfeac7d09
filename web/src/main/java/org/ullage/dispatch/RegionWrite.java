package org.ullage.dispatch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.files.table.CleanTables;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.ChangeLog;
import org.ullage.store.Decisions;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.RowChange;
import org.ullage.store.Store;

/**
 * The changes of one use case to one locked region. Each goes to the store, the log and the state
 * alike.
 */
final class RegionWrite {
  final Store store;
  private final Dispatch dispatch;
  private RegionState state;
  private boolean discarded;

  RegionWrite(Dispatch dispatch, RegionState state) {
    this.dispatch = dispatch;
    store = dispatch.store;
    this.state = state;
  }

  /** With the changes so far. */
  RegionState state() {
    return state;
  }

  /** Writes rows, and logs them. A change that changes nothing is passed over. */
  <R> void rows(Schema<R> schema, List<RowChange<R>> given, Author author) {
    List<RowChange<R>> changes =
        given.stream().filter(change -> !Objects.equals(change.before(), change.after())).toList();
    if (changes.isEmpty()) {
      return;
    }
    store.regions().write(state.entry(), schema, changes);
    log(author, changes.stream().map(change -> ChangeLog.LogLine.of(schema, change)).toList());
    Set<String> customers =
        schema.table() == Table.ORDERS
            ? Set.of()
            : changes.stream()
                .map(change -> schema.customerOf(change.row()))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
    moveOn(
        schema.replace(
            state.stored(), RowIndex.applied(schema, schema.rowsOf(state.stored()), changes)),
        Set.of(schema.table()),
        customers);
  }

  /**
   * Stores all of these rows, or throws. Only the cells that are given change. Returns the rows
   * that it changed.
   */
  <R> List<Decisions.WrittenRow> put(
      Schema<R> schema, List<Map<String, String>> cells, Author author) {
    RowBatch<R> batch = new RowBatch<>(state, schema, cells, RowBatch.Doubts.PLAY_SAFE);
    if (!batch.refused.isEmpty()) {
      throw new BadInputException(batch.refused.stream().map(Recording.Remark::text).toList());
    }
    rows(schema, batch.changes(), author);
    return batch.changes().stream()
        .filter(change -> !Objects.equals(change.before(), change.after()))
        .map(
            change ->
                new Decisions.WrittenRow(
                    schema.table().toString(),
                    Optional.ofNullable(change.before())
                        .map(row -> CleanTables.named(schema, row))
                        .orElse(null),
                    CleanTables.named(schema, change.row())))
        .toList();
  }

  /** Replaces all the region's settings. */
  void settings(Map<String, String> settings, Author author) {
    Map<String, String> before = state.stored().settings();
    if (!before.equals(settings)) {
      store.regions().writeSettings(state.entry(), settings);
      log(author, List.of(new ChangeLog.LogLine("settings", "", "", before, settings)));
      moveOn(state.stored().toBuilder().settings(settings).build(), Set.of(), Set.of());
    }
  }

  void log(Author author, List<ChangeLog.LogLine> lines) {
    store.changeLog().add(state.entry(), state.instant(), author, lines);
  }

  /** Says that the tables were written in another way, so that they must be read again. */
  void discardState() {
    discarded = true;
  }

  /** The state to keep once the transaction is committed. */
  Optional<RegionState> finish() {
    return discarded ? Optional.empty() : Optional.of(state);
  }

  private void moveOn(Region region, Set<Table> tables, Set<String> customers) {
    RegionEntry entry = store.regions().raise(state.entry());
    state =
        dispatch.state(
            entry, state.facts.next(new Regions.Loaded(entry, region), tables, customers));
  }
}
