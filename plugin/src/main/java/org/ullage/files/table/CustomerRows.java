package org.ullage.files.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ullage.files.sheet.Cell;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.Usage;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.CustomerColumns;

/** Checks a customer's cells against each other, and against the fleet. */
final class CustomerRows {

  private static final double FARTHEST_ENTRY_KM = 5;

  private final KFactorCells kFactors;
  private final Fleet fleet;
  private final boolean hasHistory;
  private final Serials serials;

  /** With a history, a tank needs no level or usage of its own. */
  CustomerRows(KFactorCells kFactors, Fleet fleet, boolean hasHistory, Serials serials) {
    this.kFactors = kFactors;
    this.serials = serials;
    this.hasHistory = hasHistory;

    this.fleet = fleet;
  }

  Customer read(RowCells<Customer> cells) {
    checkLimits(cells);
    readLevel(cells);
    checkEntry(cells);
    cells.set(CustomerColumns.K_FACTOR, kFactors.read(cells.row));
    cells.set(CustomerColumns.MONITOR, serials.claim(cells.row));
    cells.checkHours(CustomerColumns.OPENS, CustomerColumns.CLOSES);
    Customer customer = cells.make();
    if (cells.row.isGood()) {
      warnIfUnplannable(cells.row, customer);
    }
    return customer;
  }

  /** One line for them all, since a billing system's list may have no positions at all. */
  static void warnOfUnplaced(OpenTable table, List<Customer> customers, boolean hasPositions) {
    List<Customer> unplaced = customers.stream().filter(each -> !each.isPlaced()).toList();
    if (unplaced.isEmpty()) {
      return;
    }
    String first = InputProblems.quote(unplaced.get(0).id());
    table.findings.warn(
        "%s: %s an address but no position. No truck is sent to a customer until it has been placed.%s"
            .formatted(
                table.sheet.source(),
                unplaced.size() == 1
                    ? "customer " + first + " has"
                    : "customer %s and %s more have".formatted(first, grouped(unplaced.size() - 1)),
                hasPositions
                    ? ""
                    : " If the file has positions, name their columns with %s, and likewise for lat."
                        .formatted(table.options.howToGive("map", "lon=HEADING"))));
  }

  private void warnIfUnplannable(Row row, Customer customer) {
    Usage usage = customer.usage();
    boolean goesByKFactor = usage != null && usage.goesByKFactor() && customer.level() != null;
    if (customer.isManaged()
        && usage != null
        && usage.kFactor() != null
        && usage.hasLitres()
        && usage.profile().isEmpty()) {
      row.warn(
          "K-factors that give way to a yearly usage",
          "customer %s has a yearly usage, which is spread evenly over the year, so its K-factor is not used. Leave usage_l_yr out to follow the weather."
              .formatted(InputProblems.quote(customer.id())));
    }
    if (customer.isManaged() && !customer.isTracked() && !goesByKFactor && !hasHistory) {
      row.warn(
          "managed tanks with no level or no usage",
          "customer %s has no %s, so it cannot be planned. Give one, add its deliveries, or make its service will-call."
              .formatted(
                  InputProblems.quote(customer.id()),
                  customer.level() == null ? "level_l or level_pct" : "usage_l_yr"));
    }
    fleet
        .obstacle(customer.access())
        .ifPresent(
            obstacle ->
                row.warn(
                    "customers whose needs the fleet does not meet",
                    "customer " + InputProblems.quote(customer.id()) + " " + obstacle));
  }

  private static void checkEntry(RowCells<Customer> cells) {
    Row row = cells.row;
    if (!row.has("entry_lon") && !row.has("entry_lat")) {
      return;
    }
    Stream.of("entry_lon", "entry_lat")
        .forEach(
            column -> row.require(column, "An entry point needs both entry_lon and entry_lat."));
    Position tank = new Position(cells.get(CustomerColumns.LON), cells.get(CustomerColumns.LAT));
    Position entry =
        new Position(cells.get(CustomerColumns.ENTRY_LON), cells.get(CustomerColumns.ENTRY_LAT));
    if (entry.straightKmTo(tank) > FARTHEST_ENTRY_KM) {
      row.reject(
          "entry_lon",
          "the entry point is more than 5 km from the tank. Give it in degrees of WGS 84, and check that the two are not swapped.");
    }
  }

  private static void checkLimits(RowCells<Customer> cells) {
    cells.check(CustomerColumns.TANK_L);
    readVolume(cells, CustomerColumns.FILL_PCT);
    readVolume(cells, CustomerColumns.SAFETY_PCT);
    double fill = cells.get(CustomerColumns.FILL_PCT);
    double safety = cells.get(CustomerColumns.SAFETY_PCT);
    if (safety >= fill) {
      cells.row.reject(
          cells.row.has("safety_pct") ? "safety_pct" : "fill_pct",
          "the safety stock (%s%%) is not below the fill limit (%s%%). Are the two swapped?"
              .formatted(Cell.of(safety).text(), Cell.of(fill).text()));
    }
  }

  /** Sets a percentage of the tank that is given as a volume. */
  private static void readVolume(RowCells<Customer> cells, Column<Customer, Double> share) {
    Row row = cells.row;
    String column = GivenColumns.asVolume(share.name());
    if (!row.has(column) || (row.has(share.name()) && !row.isDefault(share.name()))) {
      return;
    }
    double amount = row.quantity(column);
    double percent =
        row.isInPercent(column)
            ? amount
            : Math.rint(1e4 * amount / cells.get(CustomerColumns.TANK_L)) / 100;
    if (percent > 100) {
      row.rejectValue(column, "is more than the tank holds. Check the units of both.");
    }
    cells.set(share, percent > 100 ? Double.NaN : percent);
  }

  /** Sets the level in litres, however it is given. */
  private static void readLevel(RowCells<Customer> cells) {
    Row row = cells.row;
    if (!row.has("level_l") && !row.has("level_pct")) {
      return;
    }
    row.require("level_date", "A level needs the date on which it was read.");
    double sizeL = cells.get(CustomerColumns.TANK_L);
    String column = row.has("level_l") ? "level_l" : "level_pct";
    boolean inPercent = column.equals("level_pct") || row.isInPercent(column);
    double litres =
        inPercent ? Math.min(sizeL, sizeL * cells.percentage(column) / 100) : row.quantity(column);
    if (litres > sizeL) {
      row.reject(
          column,
          "%s l is more than the tank holds (%s l). Is tank_l in gallons?"
              .formatted(grouped(litres), grouped(sizeL)));
    }
    cells.set(CustomerColumns.LEVEL_L, litres);
  }

  private static String grouped(double litres) {
    return String.format(Locale.ROOT, "%,.2f", litres).replaceFirst("\\.?0{1,2}$", "");
  }
}
