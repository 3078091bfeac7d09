package org.ullage.dispatch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ullage.planner.Settings;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.OpenHours;
import org.ullage.region.Order;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.StatedUsage;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.DistanceColumns;
import org.ullage.region.schema.OrderColumns;
import org.ullage.region.schema.Orphans;
import org.ullage.region.schema.ReadingColumns;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.ChangeLog;
import org.ullage.store.Changes;
import org.ullage.store.ImportedTables;
import org.ullage.store.RowChange;

/** Merges the tables of one import into a locked region, and stores the result. */
final class RegionMerge {
  /** Removing more than this share of a table is more often a broken export than a fact. */
  private static final double MUCH = 0.2;

  private final RegionWrite write;
  private final Author author;
  private final RegionState state;
  private final LocalDate today;
  private final Map<Table, TableMerge<?>> tables = new EnumMap<>(Table.class);

  /** The history that the files do not have. It is long, and no other table can change it. */
  private final Set<Table> untouched = EnumSet.noneOf(Table.class);

  private final SettingsMerge settings;
  private final ImportedOrders importedOrders;
  private final List<String> warnings = new ArrayList<>();

  RegionMerge(RegionWrite write, Importing.ReadFiles files, Author author) throws IOException {
    this.write = write;
    this.author = author;
    if (files.tables().contains(Table.CUSTOMERS)) {
      new TankRenames(write, warnings).follow(files.region(), author);
    }
    state = write.state();

    settings =
        new SettingsMerge(
            imported(SettingsMerge.NAME),
            state.stored().settings(),
            files.region().settings(),
            files.wholeRegion());
    today = RegionDate.of(files.region()).given(state.today());
    importedOrders = new ImportedOrders(state, files.region(), today, warnings);
    TableMerge<Order> orders = open(OrderColumns.SCHEMA);

    Region.Builder given = files.region().toBuilder();
    if (files.tables().contains(Table.ORDERS)) {
      given.orders(importedOrders.prepared(files.region().orders(), orders));
    }
    if (files.tables().contains(Table.DELIVERIES)) {
      given.deliveries(
          ImportedTickets.prepared(
              past(files.region().deliveries(), DeliveryColumns.SCHEMA, Delivery::date),
              state,
              open(DeliveryColumns.SCHEMA)));
    }
    if (files.tables().contains(Table.READINGS)) {
      given.readings(past(files.region().readings(), ReadingColumns.SCHEMA, Reading::date));
    }
    if (files.tables().contains(Table.CUSTOMERS)) {
      warnOfLevelsToCome(files.region());
    }
    // Drives go with a customer who is removed by hand, and must come back with them.
    open(DistanceColumns.SCHEMA)
        .forget(
            List.of(DistanceColumns.FROM, DistanceColumns.TO),
            id -> !state.stored().hasCustomer(id) && !state.stored().hasDepot(id));
    Region prepared = given.build();
    for (Table table : Table.values()) {
      if (table.isHistory() && !files.tables().contains(table)) {
        untouched.add(table);
        continue;
      }
      TableMerge<?> merge =
          tables.containsKey(table) ? requireNonNull(tables.get(table)) : open(table.schema());
      if (files.tables().contains(table)) {
        merge(merge, prepared);
      }
    }
  }

  ImportReport store(Optional<Path> osm, Predicate<List<String>> accepts) throws IOException {
    Region region = merged();
    importedOrders.warnOfRemoved(region);
    List<ChangeLog.LogLine> log = new ArrayList<>();
    List<String> alarms = new ArrayList<>();
    List<MergeConflict> conflicts = new ArrayList<>();
    for (TableMerge<?> merge : tables.values()) {
      finish(merge, region, log, alarms);
      conflicts.addAll(merge.conflicts);
    }
    conflicts.addAll(settings.conflicts);
    boolean dryRun = !accepts.test(alarms);
    Changes changes =
        write.store.regions().save(state.entry().name(), region, untouched, osm, dryRun);
    if (!dryRun) {
      for (TableMerge<?> merge : tables.values()) {
        Optional<ImportedTables.Content> content = merge.nextContent();
        if (content.isPresent()) {
          write
              .store
              .importedTables()
              .put(state.entry(), merge.schema.table().toString(), content.get());
        }
      }
      write
          .store
          .importedTables()
          .put(state.entry(), SettingsMerge.NAME, SettingsMerge.content(settings.nextBase));
      changes.tables().stream()
          .filter(table -> !table.added().isEmpty())
          .forEach(
              table ->
                  log.add(
                      new ChangeLog.LogLine(
                          table.name(),
                          "",
                          "",
                          null,
                          Map.of("rows_added", String.valueOf(table.added().size())))));
      conflicts.forEach(conflict -> log.add(logged(conflict)));
      write.log(author, log);
    }
    List<String> effects = List.of();
    if (!changes.isEmpty()) {
      ImportEffect effect = new ImportEffect(state, region, today);
      effects = effect.lines();
      warnings.addAll(effect.warnings());
    }
    return new ImportReport(changes, conflicts, alarms, warnings, effects);
  }

  private Region merged() {
    List<Table> order = new ArrayList<>(tables.keySet());
    Collections.reverse(order);
    for (Table table : order) {
      // Days off, hours and usage are of no use without their owner, nor is a closed order.
      requireNonNull(tables.get(table))
          .need(
              row ->
                  row instanceof Order each
                      ? importedOrders.isOpen(each)
                      : !(row instanceof Closure
                          || row instanceof OpenHours
                          || row instanceof StatedUsage),
              tables);
    }
    Region region = Region.builder().settings(settings.merged).build();
    for (Table table : untouched) {
      region = withStored(table.schema(), region);
    }
    for (TableMerge<?> merge : tables.values()) {
      region = merge.into(region);
    }
    Settings.defaults().with(region.settings());
    return Orphans.withoutOrphans(importedOrders.linked(region));
  }

  private <R> Region withStored(Schema<R> schema, Region region) {
    return schema.replace(region, schema.rowsOf(state.stored()));
  }

  private void warnOfLevelsToCome(Region region) {
    List<String> ids =
        region.customers().stream()
            .filter(each -> each.level() != null && each.level().date().isAfter(today.plusDays(1)))
            .map(Customer::id)
            .toList();
    if (!ids.isEmpty()) {
      warnings.add(
          "Levels that are dated in the future are not used: %d, such as that of customer %s. Today is %s. Correct their level_date."
              .formatted(ids.size(), ids.get(0), today));
    }
  }

  /** A day is allowed for, since the file may be in another time zone. */
  private <R> List<R> past(List<R> rows, Schema<R> schema, Function<R, LocalDate> date) {
    Map<Boolean, List<R>> future =
        rows.stream()
            .collect(Collectors.partitioningBy(row -> date.apply(row).isAfter(today.plusDays(1))));
    List<R> refused = future.getOrDefault(true, List.of());
    if (!refused.isEmpty()) {
      warnings.add(
          "Rows of the %s that are dated in the future are not stored: %d, such as customer %s on %s. Today is %s. Correct their dates."
              .formatted(
                  schema.table(),
                  refused.size(),
                  schema.customerOf(refused.get(0)),
                  date.apply(refused.get(0)),
                  today));
    }
    return future.getOrDefault(false, List.of());
  }

  private <R> void finish(
      TableMerge<R> merge, Region region, List<ChangeLog.LogLine> log, List<String> alarms) {
    List<RowChange<R>> changes = merge.finish(region);
    // Every export has new levels, which would swamp the log.
    changes.stream()
        .filter(
            change ->
                !(change.before() instanceof Customer old
                    && change.after() instanceof Customer now
                    && old.with(now.level(), old.usage()).equals(now)))
        .forEach(change -> log.add(ChangeLog.LogLine.of(merge.schema, change)));
    long gone =
        changes.stream()
            .filter(
                change ->
                    change.after() == null
                        && !(change.before() instanceof Order order
                            && !importedOrders.isOpen(order)))
            .count();
    int had = merge.schema.rowsOf(state.stored()).size();
    if (gone > MUCH * had) {
      alarms.add(
          String.format(
              Locale.ROOT,
              "WARNING: this import removes %,d of the %,d %s (%d%%). Check that the files are whole.",
              gone,
              had,
              merge.schema.table(),
              Math.round(100.0 * gone / had)));
    }
    long unplaced =
        merge.conflicts.stream()
            .filter(conflict -> conflict.resolution() == MergeConflict.Resolution.UNPLACED)
            .count();
    if (unplaced > MUCH * had) {
      alarms.add(
          String.format(
              Locale.ROOT,
              "WARNING: this import takes away the positions of %,d of the %,d customers, since their addresses change. Check that it has the delivery addresses, and not those for bills.",
              unplaced,
              had));
    }
  }

  private static ChangeLog.LogLine logged(MergeConflict conflict) {
    boolean ofCustomer = conflict.table().equals(Table.CUSTOMERS.toString());
    return new ChangeLog.LogLine(
        ChangeLog.CONFLICTS,
        conflict.key(),
        ofCustomer ? conflict.key() : "",
        null,
        Map.of("table", conflict.table(), "text", conflict.text()));
  }

  private static <R> void merge(TableMerge<R> merge, Region given) {
    merge.merge(merge.schema.rowsOf(given));
  }

  private <R> TableMerge<R> open(Schema<R> schema) throws IOException {
    TableMerge<R> merge =
        new TableMerge<>(schema, imported(schema.table().toString()), state.stored());
    tables.put(schema.table(), merge);
    return merge;
  }

  private ImportedTables.Content imported(String name) throws IOException {
    return write.store.importedTables().find(state.entry(), name);
  }
}
