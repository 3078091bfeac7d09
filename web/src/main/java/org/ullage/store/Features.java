package org.ullage.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlaceLayers;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.region.schema.DepotColumns;
import org.ullage.region.schema.Table;

/** A region's places and its current plan as layers, a page at a time. */
public final class Features {
  private static final PlanLayers EMPTY = PlanLayers.of(List.of(), List.of(), List.of());

  private static final RowMapping<Customer> CUSTOMER_ROWS =
      new RowMapping<>(CustomerColumns.SCHEMA);
  private static final RowMapping<Depot> DEPOT_ROWS = new RowMapping<>(DepotColumns.SCHEMA);

  private final Jdbi database;
  private final boolean embedded;

  /** The layers that every region has. The last three are empty until it has a plan. */
  public enum Kind {
    CUSTOMERS("customer"),
    DEPOTS("depot"),
    STOPS("plan_stop"),
    ROUTES(RouteShapes.ROUTES),
    CLUSTERS("plan_cluster");

    private final String table;

    Kind(String table) {
      this.table = table;
    }

    public boolean isPlanned() {
      return compareTo(STOPS) >= 0;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Which features are wanted. Customers and depots have no date, and pass any.
   *
   * @param boxes a feature must touch one of them, if there are any
   */
  public record FeatureFilter(
      List<Envelope> boxes,
      @Nullable LocalDate from,
      @Nullable LocalDate until,
      @Nullable Long id) {
    public static final FeatureFilter NONE = new FeatureFilter(List.of(), null, null, null);
  }

  /**
   * Some of the features that pass a filter.
   *
   * @param ids one for each feature; it lasts as long as the feature's row does
   */
  public record Page(Layer layer, List<Long> ids, long matched) {
    /** Of a page that has every feature: a page of those that pass, by their place in it. */
    public Page where(IntPredicate passes, long offset, int limit) {
      List<Integer> all = IntStream.range(0, ids.size()).filter(passes).boxed().toList();
      List<Integer> some = all.stream().skip(offset).limit(limit).toList();
      return new Page(
          layer.with(some.stream().map(layer.features()::get).toList()),
          some.stream().map(ids::get).toList(),
          all.size());
    }
  }

  record Sql(String text, List<Object> parameters) {}

  Features(Jdbi database, boolean embedded) {
    this.embedded = embedded;
    this.database = database;
  }

  public Page page(RegionEntry region, Kind kind, FeatureFilter filter, long offset, int limit) {
    Sql rows = rows(region, kind, filter);
    Layer empty = empty(kind);
    String columns = columns(kind).map(SqlValues::selected).collect(Collectors.joining(", "));
    return database.withHandle(
        handle -> {
          List<Map.Entry<Long, Layer.Feature>> found =
              handle
                  .select(
                      "SELECT fid, "
                          + columns
                          + rows.text
                          + " ORDER BY fid LIMIT "
                          + limit
                          + " OFFSET "
                          + offset,
                      rows.parameters.toArray())
                  .map((row, context) -> Map.entry(row.getLong("fid"), feature(kind, row)))
                  .list();
          long matched =
              found.size() < limit && (offset == 0 || !found.isEmpty())
                  ? offset + found.size()
                  : handle
                      .select("SELECT count(*)" + rows.text, rows.parameters.toArray())
                      .mapTo(Long.class)
                      .one();
          return new Page(
              empty.with(found.stream().map(Map.Entry::getValue).toList()),
              found.stream().map(Map.Entry::getKey).toList(),
              matched);
        });
  }

  /** By each row's id, the number that it has as a feature, for as long as the row lasts. */
  public Map<String, Long> numbers(RegionEntry region, Table table) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT id, fid FROM " + StoredTable.nameOf(table) + " WHERE region_id = ?",
                    region.id())
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  /** Nothing for a layer with no shapes. */
  public Optional<Envelope> extent(RegionEntry region, Kind kind) {
    return extent(rows(region, kind, FeatureFilter.NONE));
  }

  public Optional<Envelope> extentOfRules(RegionEntry region) {
    return extent(new Sql(" FROM road_rule WHERE region_id = ?", List.of(region.id())));
  }

  private Optional<Envelope> extent(Sql rows) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT min(ST_XMin(geom)), max(ST_XMax(geom)), min(ST_YMin(geom)), max(ST_YMax(geom))"
                        + rows.text
                        + " HAVING count(geom) > 0",
                    rows.parameters.toArray())
                .map(
                    (row, context) ->
                        new Envelope(
                            row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4)))
                .findOne());
  }

  /** The FROM and WHERE of a query. */
  Sql rows(RegionEntry region, Kind kind, FeatureFilter filter) {
    StringBuilder text = new StringBuilder(" FROM " + kind.table);
    // H2 has no spatial index, but an ordinary one on customers' coordinates. Other layers are
    // small, or found by their plan's id.
    boolean byCoordinates = embedded && kind == Kind.CUSTOMERS && filter.boxes.size() == 1;
    if (byCoordinates) {
      text.append(" USE INDEX (customer_box)");
    }
    text.append(kind.isPlanned() ? " WHERE plan_id = ?" : " WHERE region_id = ?");
    List<Object> parameters = new ArrayList<>();
    parameters.add(
        kind.isPlanned() ? Objects.requireNonNullElse(region.currentPlan(), -1L) : region.id());
    if (byCoordinates) {
      Envelope box = filter.boxes.get(0);
      text.append(" AND box_x BETWEEN ? AND ? AND box_y BETWEEN ? AND ?");
      parameters.addAll(List.of(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
    } else if (!filter.boxes.isEmpty()) {
      // The operator uses PostGIS's spatial index; the function then tests the shape itself.
      text.append(
          filter.boxes.stream()
              .map(
                  box ->
                      "geom && ST_GeomFromText(?, 4326) AND ST_Intersects(geom, ST_GeomFromText(?, 4326))")
              .collect(Collectors.joining(" OR ", " AND (", ")")));
      filter.boxes.stream()
          .map(box -> new GeometryFactory().toGeometry(box).toText())
          .forEach(box -> parameters.addAll(List.of(box, box)));
    }
    if (kind.isPlanned() && filter.from != null) {
      text.append(" AND date >= CAST(? AS date)");
      parameters.add(filter.from.toString());
    }
    if (kind.isPlanned() && filter.until != null) {
      text.append(" AND date <= CAST(? AS date)");
      parameters.add(filter.until.toString());
    }
    if (filter.id != null) {
      text.append(" AND fid = ?");
      parameters.add(filter.id);
    }
    return new Sql(text.toString(), parameters);
  }

  public static Layer empty(Kind kind) {
    return switch (kind) {
      case CUSTOMERS -> PlaceLayers.customers(List.of());
      case DEPOTS -> PlaceLayers.depots(List.of());
      case STOPS -> EMPTY.stops();
      case ROUTES -> EMPTY.routes();
      case CLUSTERS -> EMPTY.clusters();
    };
  }

  private static Stream<String> columns(Kind kind) {
    return switch (kind) {
      case CUSTOMERS -> CUSTOMER_ROWS.names().stream();
      case DEPOTS -> DEPOT_ROWS.names().stream();
      default -> Plans.columns(empty(kind));
    };
  }

  private static Layer.Feature feature(Kind kind, ResultSet row) throws SQLException {
    return switch (kind) {
      case CUSTOMERS -> PlaceLayers.customers(List.of(CUSTOMER_ROWS.read(row))).features().get(0);
      case DEPOTS -> PlaceLayers.depots(List.of(DEPOT_ROWS.read(row))).features().get(0);
      default -> Plans.feature(empty(kind), row);
    };
  }
}
