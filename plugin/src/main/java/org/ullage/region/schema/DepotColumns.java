package org.ullage.region.schema;

import java.util.List;
import java.util.Set;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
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
      SharedColumns.opens(Depot::hours).help("The earliest start of a shift or a loading.");
  public static final Column<Depot, TimeOfDay> CLOSES =
      SharedColumns.closes(Depot::hours).help("The latest end of either, on the same day.");
  public static final Column<Depot, Integer> GATES =
      Column.<Depot>count("gates", each -> each.gates() == Depot.ANY_GATES ? null : each.gates())
          .ifBlank(Depot.ANY_GATES)
          .alsoCalled("loading gates, bays, loading bays")
          .label("Trucks loading at once")
          .help("How many trucks can load at once. With none there is no limit.");

  public static final Column<Depot, DepotKind> KIND =
      Column.choice(
              "kind",
              Depot::kind,
              List.of(
                  Term.of(DepotKind.BOTH, "both", "Base and terminal", "depot"),
                  Term.of(DepotKind.BASE, "base", "Base", "garage"),
                  Term.of(DepotKind.TERMINAL, "terminal", "Terminal", "supplier")))
          .ifBlank(DepotKind.BOTH)
          .is(Column.Trait.TOLERANT)
          .help(
              "`base` has trucks and no gas, `terminal` has gas for any truck, and `both` has trucks and gas for them.");
  public static final Column<Depot, Double> LOAD_MIN =
      Column.number("load_min", ColumnType.MINUTES, Depot::loadMinutes)
          .alsoCalled("loading time")
          .is(Column.Trait.TOLERANT)
          .label("Loading time")
          .help("How long loading takes here, in place of the setting `load-minutes`.");
  public static final Column<Depot, Set<String>> ADMITS =
      Column.words("admits", Depot::admits)
          .label("Trucks that may load")
          .help(
              "A list of the trucks or types of truck that may load here, from any depot. No other may.");

  public static final Schema<Depot> SCHEMA =
      new Schema<>(
          Table.DEPOTS,
          List.of(ID, NAME, LON, LAT, WKT, OPENS, CLOSES, GATES, KIND, LOAD_MIN, ADMITS),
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
        .kind(cells.get(KIND))
        .loadMinutes(cells.find(LOAD_MIN))
        .admits(cells.get(ADMITS))
        .build();
  }
}
