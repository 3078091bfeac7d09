package org.ullage.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.Layer;
import org.ullage.files.output.PlanJson;
import org.ullage.files.output.PlanLayers;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;

/** The stored plans. A plan is never changed or removed. */
public final class Plans {
  /** The tables of {@link PlanLayers#all}, in order. Their columns are the layers' attributes. */
  private static final List<String> LAYER_TABLES =
      List.of("plan_stop", "plan_route", "plan_cluster");

  private final Jdbi database;

  /** A plan with all that is stored of it. */
  public record Made(Plan plan, Figures figures, PlanLayers layers) {}

  /**
   * A stored plan.
   *
   * @param regionRevision that of the region from which it was made
   * @param yardstick the same days planned by {@code latest}
   * @param document its plan.json
   */
  public record Stored(long id, int regionRevision, @Nullable Long yardstick, String document) {}

  Plans(Jdbi database) {
    this.database = database;
  }

  /** Stores a plan as the region's current one, with its yardstick if it has one. */
  public long add(RegionEntry region, Made made, Optional<Made> yardstick) throws IOException {
    return database.inTransaction(
        handle -> {
          long id =
              insert(
                  handle,
                  region,
                  made,
                  yardstick.isPresent() ? insert(handle, region, yardstick.get(), null) : null);
          handle.execute("UPDATE region SET current_plan = ? WHERE id = ?", id, region.id());
          return id;
        });
  }

  public Optional<Stored> find(long id) {
    return database.withHandle(
        handle ->
            handle
                .select("SELECT region_revision, yardstick, document FROM plan WHERE id = ?", id)
                .map(
                    (row, context) ->
                        new Stored(
                            id, row.getInt(1), row.getObject(2, Long.class), row.getString(3)))
                .findOne());
  }

  public PlanLayers layers(Stored plan) {
    List<Layer> empty = PlanLayers.of(List.of(), List.of(), List.of()).all();
    List<List<Layer.Feature>> features =
        database.withHandle(
            handle ->
                IntStream.range(0, empty.size())
                    .mapToObj(
                        n ->
                            handle
                                .select(
                                    "SELECT "
                                        + columns(empty.get(n))
                                            .map(Columns::selected)
                                            .collect(Collectors.joining(", "))
                                        + " FROM "
                                        + LAYER_TABLES.get(n)
                                        + " WHERE plan_id = ? ORDER BY fid",
                                    plan.id())
                                .map((row, context) -> feature(empty.get(n), row))
                                .list())
                    .toList());
    return PlanLayers.of(features.get(0), features.get(1), features.get(2));
  }

  private static long insert(Handle handle, RegionEntry region, Made made, @Nullable Long yardstick)
      throws IOException {
    ByteArrayOutputStream document = new ByteArrayOutputStream();
    PlanJson.write(made.plan, made.figures, document);
    long id =
        handle
            .createUpdate(
                "INSERT INTO plan (region_id, region_revision, method, start_date, days, yardstick, document) VALUES (?, ?, ?, CAST(? AS date), ?, ?, ?)")
            .bind(0, region.id())
            .bind(1, region.revision())
            .bind(2, made.plan.method())
            .bind(3, made.plan.horizon().start().toString())
            .bind(4, made.plan.horizon().days())
            .bind(5, yardstick)
            .bind(6, document.toString(StandardCharsets.UTF_8))
            .executeAndReturnGeneratedKeys("id")
            .mapTo(Long.class)
            .one();
    for (int n = 0; n < LAYER_TABLES.size(); n++) {
      Layer layer = made.layers.all().get(n);
      String sql =
          "INSERT INTO "
              + LAYER_TABLES.get(n)
              + " (plan_id, "
              + columns(layer).collect(Collectors.joining(", "))
              + ") VALUES ("
              + id
              + ", "
              + columns(layer).map(Columns::parameter).collect(Collectors.joining(", "))
              + ")";
      try (PreparedBatch batch = handle.prepareBatch(sql)) {
        layer
            .features()
            .forEach(
                feature ->
                    Columns.add(
                        batch,
                        Stream.concat(Stream.of(feature.geometry()), feature.values().stream())
                            .toList()));
        batch.execute();
      }
    }
    return id;
  }

  static Stream<String> columns(Layer layer) {
    return Stream.concat(Stream.of("geom"), layer.attributes().stream().map(Layer.Attribute::name));
  }

  static Layer.Feature feature(Layer layer, ResultSet row) throws SQLException {
    List<@Nullable Object> values = new ArrayList<>();
    for (Layer.Attribute attribute : layer.attributes()) {
      values.add(
          attribute.type() == Layer.Type.DATE
              ? Columns.date(row, attribute.name())
              : row.getObject(attribute.name()));
    }
    return new Layer.Feature(Columns.geometry(row), values);
  }
}
