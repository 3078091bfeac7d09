package org.ullage.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.files.output.json.PlanJson;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.region.BadInputException;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.roads.Roads;

/**
 * The stored plans. A plan's shifts never change, though a customer's details may be erased from
 * it.
 */
public final class Plans {
  /**
   * Where the rows of {@link PlanLayers#all} are, in order. Their columns are the layers'
   * attributes.
   */
  private static final List<String> LAYER_TABLES =
      List.of("plan_stop", RouteShapes.ROUTES, "plan_cluster");

  private final Jdbi database;

  /**
   * A plan with all that is stored of it.
   *
   * @param knownTickets those of its first day that it was planned from
   */
  public record Made(Plan plan, Figures figures, PlanLayers layers, Set<String> knownTickets) {
    public static Made of(Plan plan, Region region, Roads roads) {
      return new Made(
          plan,
          Figures.of(region, plan),
          PlanLayers.of(plan, region, roads),
          region.deliveries().stream()
              .filter(ticket -> ticket.date().equals(plan.horizon().start()))
              .map(Delivery::ticket)
              .collect(Collectors.toSet()));
    }
  }

  /**
   * A stored plan.
   *
   * @param regionRevision that of the region from which it was made
   * @param yardstick the same days planned by a simple rule
   * @param document its plan.json
   */
  public record Stored(
      long id,
      String region,
      int regionRevision,
      @Nullable Long yardstick,
      String document,
      Set<String> knownTickets) {}

  private record Origin(
      @Nullable Long parent, @Nullable Long yardstick, User author, String summary) {}

  Plans(Jdbi database) {
    this.database = database;
  }

  /** Stores a new plan as the region's working version, with its yardstick if it has one. */
  public long add(RegionEntry region, Made made, Optional<Made> yardstick, User author)
      throws IOException {
    return database.inTransaction(
        handle -> {
          Long parent = lockWorking(handle, region);
          Long beside =
              yardstick.isPresent()
                  ? insert(handle, region, yardstick.get(), new Origin(null, null, author, ""))
                  : null;
          return putOnDesk(
              handle,
              region,
              insert(handle, region, made, new Origin(parent, beside, author, "Planned")));
        });
  }

  /** Stores a changed plan; nothing where the one that was changed is no longer the working one. */
  public OptionalLong addChange(
      RegionEntry region, Stored parent, Made made, User author, String summary)
      throws IOException {
    return database.inTransaction(
        handle ->
            Objects.equals(lockWorking(handle, region), parent.id)
                ? OptionalLong.of(
                    putOnDesk(
                        handle,
                        region,
                        insert(
                            handle,
                            region,
                            made,
                            new Origin(parent.id, parent.yardstick, author, summary))))
                : OptionalLong.empty());
  }

  /**
   * Stores a changed plan of a locked region, and leaves the desk as it is. It is as old as its
   * parent, since it has not been brought up to date with the facts.
   */
  public long addBeside(RegionEntry region, Stored parent, Made made, User author, String summary)
      throws IOException {
    return database.inTransaction(
        handle -> {
          lockWorking(handle, region);
          long plan =
              insert(
                  handle, region, made, new Origin(parent.id, parent.yardstick, author, summary));
          handle.execute(
              "UPDATE plan SET region_revision = ? WHERE id = ?", parent.regionRevision, plan);
          number(handle, region, plan);
          return plan;
        });
  }

  public Optional<Stored> find(long id) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT name, region_revision, yardstick, document, known_tickets FROM plan JOIN region ON region.id = region_id WHERE plan.id = ?",
                    id)
                .map(
                    (row, context) ->
                        new Stored(
                            id,
                            row.getString(1),
                            row.getInt(2),
                            row.getObject(3, Long.class),
                            row.getString(4),
                            SqlValues.words(row.getString(5))))
                .findOne());
  }

  /** The plan itself; nothing for no id, or one that is not stored. */
  public Optional<Plan> read(@Nullable Long id) {
    return Optional.ofNullable(id)
        .flatMap(this::find)
        .map(stored -> PlanJsonReader.read(stored.document));
  }

  /**
   * Erases a customer's details from a locked region's plans, and returns how many named the
   * customer.
   */
  public int erase(RegionEntry region, String customer) throws IOException {
    return database.inTransaction(handle -> new PlanErasure(handle, region.id(), customer).run());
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
                                            .map(SqlValues::selected)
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

  /** A plan that was made before an erasure would bring the details back. */
  private static @Nullable Long lockWorking(Handle handle, RegionEntry region) {
    return handle
        .select(
            "SELECT working_plan FROM region WHERE id = ? AND epoch = ? FOR UPDATE",
            region.id(),
            region.epoch())
        .map((row, context) -> Optional.ofNullable(row.getObject(1, Long.class)))
        .findOne()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The region was restored or deleted meanwhile, or a customer was erased, so the plan was not stored. Try again."))
        .orElse(null);
  }

  /**
   * Until a region has an approved plan its newest is current, so that a GIS has layers to show.
   */
  private static long putOnDesk(Handle handle, RegionEntry region, long plan) {
    handle.execute("UPDATE region SET working_plan = ? WHERE id = ?", plan, region.id());
    number(handle, region, plan);
    handle.execute(
        "UPDATE region SET current_plan = working_plan WHERE id = ? AND NOT EXISTS (SELECT 1 FROM plan WHERE plan.id = current_plan AND approved_by IS NOT NULL)",
        region.id());
    return plan;
  }

  private static void number(Handle handle, RegionEntry region, long plan) {
    handle.execute("UPDATE region SET last_version = last_version + 1 WHERE id = ?", region.id());
    handle.execute(
        "UPDATE plan SET number = (SELECT last_version FROM region WHERE region.id = plan.region_id) WHERE id = ?",
        plan);
  }

  private static long insert(Handle handle, RegionEntry region, Made made, Origin origin)
      throws IOException {
    ByteArrayOutputStream document = new ByteArrayOutputStream();
    PlanJson.write(made.plan, made.figures, document);
    long id =
        handle
            .createUpdate(
                "INSERT INTO plan (region_id, region_revision, method, start_date, days, yardstick, document, parent, author, summary, known_tickets) VALUES (?, ?, ?, CAST(? AS date), ?, ?, ?, ?, ?, ?, ?)")
            .bind(0, region.id())
            .bind(1, region.revision())
            .bind(2, made.plan.method())
            .bind(3, made.plan.horizon().start().toString())
            .bind(4, made.plan.horizon().days())
            .bind(5, origin.yardstick)
            .bind(6, document.toString(StandardCharsets.UTF_8))
            .bind(7, origin.parent)
            .bind(8, origin.author.name())
            .bind(9, origin.summary)
            .bind(10, SqlValues.list(made.knownTickets))
            .executeAndReturnGeneratedKeys("id")
            .mapTo(Long.class)
            .one();
    RouteShapes shapes = new RouteShapes(handle, region.id());
    insert(handle, id, made.layers.stops(), "plan_stop", "geom", shape -> shape);
    insert(handle, id, made.layers.routes(), "plan_route", "shape_id", shapes::idOf);
    insert(handle, id, made.layers.clusters(), "plan_cluster", "geom", shape -> shape);
    return id;
  }

  private static void insert(
      Handle handle,
      long plan,
      Layer layer,
      String table,
      String shapeColumn,
      Function<Geometry, Object> shapeValue) {
    List<String> columns = Stream.concat(Stream.of(shapeColumn), columns(layer).skip(1)).toList();
    String sql =
        "INSERT INTO %s (plan_id, %s) VALUES (%s, %s)"
            .formatted(
                table,
                String.join(", ", columns),
                plan,
                columns.stream().map(SqlValues::parameter).collect(Collectors.joining(", ")));
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      for (Layer.Feature feature : layer.features()) {
        SqlValues.add(
            batch,
            Stream.concat(
                    Stream.of(shapeValue.apply(feature.geometry())), feature.values().stream())
                .toList());
      }
      batch.execute();
    }
  }

  static Stream<String> columns(Layer layer) {
    return Stream.concat(Stream.of("geom"), layer.attributes().stream().map(Layer.Attribute::name));
  }

  static Layer.Feature feature(Layer layer, ResultSet row) throws SQLException {
    List<@Nullable Object> values = new ArrayList<>();
    for (Layer.Attribute attribute : layer.attributes()) {
      values.add(
          attribute.type() == Layer.Type.DATE
              ? SqlValues.date(row, attribute.name())
              : row.getObject(attribute.name()));
    }
    return new Layer.Feature(SqlValues.geometry(row), values);
  }
}
