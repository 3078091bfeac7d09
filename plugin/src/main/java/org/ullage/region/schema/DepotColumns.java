package org.ullage.region.schema;

import java.util.List;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/** The table {@code depots}. */
public final class DepotColumns {
  public static final Column<Depot, String> ID =
      Column.id("id", Depot::id)
          .required()
          .alsoCalled("depot id, depot no, depot code, code, depot, feature id")
          .help("Any text.");
  public static final Column<Depot, String> NAME =
      Column.text("name", ColumnType.NAME, Depot::name)
          .alsoCalled("depot name")
          .help("The depot's name.");
  public static final Column<Depot, Double> LON = SharedColumns.<Depot>lon().required();
  public static final Column<Depot, Double> LAT = SharedColumns.<Depot>lat().required();
  public static final Column<Depot, String> WKT = SharedColumns.wkt();
  public static final Column<Depot, TimeOfDay> OPENS =
      SharedColumns.opens(Depot::hours).help("The earliest start of a shift.");
  public static final Column<Depot, TimeOfDay> CLOSES =
      SharedColumns.closes(Depot::hours).help("The latest end of a shift, on the same day.");
  public static final Column<Depot, Integer> GATES =
      Column.<Depot>count("gates", each -> each.gates() == Depot.ANY_GATES ? null : each.gates())
          .ifBlank(Depot.ANY_GATES)
          .alsoCalled("loading gates, bays, loading bays")
          .label("Trucks loading at once")
          .help("How many trucks can load at once. With none there is no limit.");

  public static final Schema<Depot> SCHEMA =
      new Schema<>(
          Table.DEPOTS,
          List.of(ID, NAME, LON, LAT, WKT, OPENS, CLOSES, GATES),
          List.of(ID),
          DepotColumns::depot,
          Region::depots,
          Region.Builder::depots);

  private DepotColumns() {}

  private static Depot depot(Cells<Depot> cells) {
    return Depot.builder(cells.get(ID), new Position(cells.get(LON), cells.get(LAT)))
        .name(cells.get(NAME))
        .hours(new Hours(cells.get(OPENS), cells.get(CLOSES)))
        .gates(cells.get(GATES))
        .build();
  }
}
