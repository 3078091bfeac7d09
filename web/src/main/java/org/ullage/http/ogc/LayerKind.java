package org.ullage.http.ogc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.TankLayer;
import org.ullage.files.output.gis.AccessLayer;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlaceLayers;
import org.ullage.http.JsonRows;
import org.ullage.region.Units;
import org.ullage.region.schema.Table;
import org.ullage.store.Features;
import org.ullage.store.VersionLabel;

/** The layers that every region has, in the order in which a map draws them from the top. */
enum LayerKind {
  DEPOTS("The depots", Features.Kind.DEPOTS, Table.DEPOTS),
  UNREACHABLE("The customers that a class of truck cannot reach today", null, null),
  STOPS("The stops of the current plan", Features.Kind.STOPS, null),
  ROAD_RULE_POINTS("The road rules that are points", null, Table.ROAD_RULES),
  ROAD_RULE_LINES("The road rules that are lines or ways", null, Table.ROAD_RULES),
  ROUTES("The routes of the current plan", Features.Kind.ROUTES, null),
  TANKS("The tanks, with their level, due date and risk now", null, null),
  CUSTOMERS("The customers", Features.Kind.CUSTOMERS, Table.CUSTOMERS),
  ROAD_RULE_AREAS("The road rules that are areas", null, Table.ROAD_RULES),
  CLUSTERS("The clusters of the current plan", Features.Kind.CLUSTERS, null);

  final String meaning;

  /** Null for one that is worked out when it is asked for. */
  final Features.@Nullable Kind stored;

  /** The table that an edit changes; null for a layer that can only be read. */
  final @Nullable Table table;

  LayerKind(String meaning, Features.@Nullable Kind stored, @Nullable Table table) {
    this.meaning = meaning;
    this.stored = stored;
    this.table = table;
  }

  boolean isPlanned() {
    return stored != null && stored.isPlanned();
  }

  /** Of its shapes: 0 for points, 1 for lines and 2 for areas. */
  int dimension() {
    return switch (this) {
      case ROAD_RULE_LINES, ROUTES -> 1;
      case ROAD_RULE_AREAS, CLUSTERS -> 2;
      default -> 0;
    };
  }

  /** With its columns, and no features. */
  Layer empty() {
    if (stored != null) {
      return stored.isPlanned()
          ? new VersionLabel(null, false).on(Features.empty(stored))
          : Features.empty(stored);
    }
    return switch (this) {
      case TANKS -> TankLayer.EMPTY;
      case UNREACHABLE -> AccessLayer.of(List.of(), Units.METRIC);
      default -> PlaceLayers.roadRules(List.of(), dimension());
    };
  }

  /**
   * The column that {@code datetime} filters by; empty for a layer whose features pass any time.
   */
  String dateColumn() {
    return isPlanned() ? "date" : this == TANKS ? "due_date" : "";
  }

  @Override
  public String toString() {
    return JsonRows.word(this);
  }
}
