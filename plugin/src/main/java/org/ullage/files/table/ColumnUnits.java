package org.ullage.files.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.files.spelling.Amount;
import org.ullage.region.Customer;
import org.ullage.region.Unit;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Table;

/** Settles the unit of each column whose heading has none, and says what it took. */
final class ColumnUnits {
  /** The columns whose unit a row's own cell {@code unit} gives. */
  private static final Set<String> AMOUNTS = Set.of("litres", "level_l");

  private final OpenTable table;
  private final Set<String> inFractions = new HashSet<>();
  private final Map<String, WrittenUnit> assumed = new HashMap<>();
  private final Map<String, Optional<WrittenUnit>> byText = new HashMap<>();

  ColumnUnits(OpenTable table) {
    this.table = table;
  }

  /**
   * The unit of a region's volumes, as far as its tanks show it. Tanks that were sized in gallons
   * are whole gallons, and hardly ever whole litres.
   */
  static Optional<WrittenUnit> shownBy(List<Customer> customers) {
    long inGallons =
        customers.stream()
            .mapToDouble(customer -> customer.tank().sizeL())
            .filter(
                size ->
                    size != Math.rint(size)
                        && size == Unit.GALLONS.toMetric(Math.rint(size / Unit.GALLONS.inMetric())))
            .count();
    return customers.isEmpty()
        ? Optional.empty()
        : Optional.of(2 * inGallons > customers.size() ? WrittenUnit.GALLONS : WrittenUnit.LITRES);
  }

  /** The unit of the table's first volume that states one. */
  Optional<WrittenUnit> stated() {
    return volumes()
        .filter(field -> field.index() != Field.ABSENT)
        .map(Field::unit)
        .filter(unit -> !unit.equals(WrittenUnit.NONE) && !unit.equals(WrittenUnit.PERCENT))
        .findFirst();
  }

  /** Looks at each column, given the unit of the region's other volumes. */
  void settle(WrittenUnit ofRegion) {
    for (Field field : table.header.fields()) {
      ColumnType type = field.column().type();
      boolean bare = field.unit().equals(WrittenUnit.NONE) && hasBareNumbers(field);
      if (type == ColumnType.PERCENT && table.typed == null) {
        settlePercentage(field, bare);
      } else if (bare && type.unit.customary().isPresent()) {
        settleAmount(field, type.unit == Unit.LITRES ? ofRegion : WrittenUnit.NONE);
      }
    }
  }

  /** Nothing if the unit that is written does not belong in the column. */
  Optional<WrittenUnit> of(Field field, String inCell, String inRow) {
    ColumnType type = field.column().type();
    boolean byRow = AMOUNTS.contains(field.name()) || type == ColumnType.DEGREES;
    String written = inCell.isEmpty() && byRow ? inRow : inCell;
    // Degrees, or a weather service's mark for a value that is suspect or estimated.
    boolean isMark =
        (type == ColumnType.COORDINATE && written.equals("\u00B0"))
            || (table.table == Table.WEATHER && written.matches("[\u00B0*sE]"));
    if (written.isEmpty() || isMark) {
      return Optional.of(assumed.getOrDefault(field.name(), field.unit()));
    }
    return byText.computeIfAbsent(
        type + written,
        key ->
            Headings.words(written).size() == 1 ? WrittenUnit.in(written, type) : Optional.empty());
  }

  void assume(Field field, WrittenUnit unit) {
    assumed.put(field.name(), unit);
  }

  /** Whether a column of percentages holds 0.85 for 85%. */
  boolean isInFractions(String column) {
    return inFractions.contains(column);
  }

  private void settlePercentage(Field field, boolean bare) {
    if (isAll(field, 1)) {
      inFractions.add(field.name());
      table.findings.warn(
          place(field) + ": no value is above 1, so they were read as fractions: 0.85 as 85%.");
    } else if (bare && Set.of("fill_pct", "safety_pct").contains(field.name())) {
      String twin = GivenColumns.asVolume(field.name());
      boolean inGallons = stated().equals(Optional.of(WrittenUnit.GALLONS));
      table.findings.warn(
          "%s has no unit, so it was read as a percentage of the tank. If it is in %s, give %s."
              .formatted(
                  place(field),
                  inGallons ? "gallons" : "litres",
                  mapping(inGallons ? twin.replace("_l", "_gal") : twin, field)));
    }
  }

  private void settleAmount(Field field, WrittenUnit ofRegion) {
    String place = place(field);
    String asCustomary = mapping(field.column().customaryName(), field);
    String asMetric = mapping(field.name(), field);
    if (field.column().type() == ColumnType.LEVEL && isAll(field, 100)) {
      table.findings.problem(
          "%s: these could be litres or percentages. Say which, as in %s."
              .formatted(place, mapping("level_pct", field)));
    } else if (field.origin() == Field.Origin.CUT) {
      table.findings.problem(
          "%s has been cut at ten letters, and has no unit. Say which it is, with %s or %s."
              .formatted(place, asMetric, asCustomary));
    } else if (volumes().anyMatch(other -> other.unit().equals(WrittenUnit.GALLONS))) {
      table.findings.problem(
          "%s has no unit, and other columns are in gallons. Say which it is, as in %s."
              .formatted(place, asCustomary));
    } else if (ofRegion.isWeight()) {
      table.findings.problem(
          "%s has no unit, and other amounts are weights. Say which it is, with %s or %s."
              .formatted(place, mapping(ofRegion.nameOf(field.column()), field), asMetric));
    } else if (ofRegion.equals(WrittenUnit.GALLONS)
        || ofRegion.equals(WrittenUnit.IMPERIAL_GALLONS)) {
      assume(field, ofRegion);
      table.findings.warn(
          "%s has no unit, so it was read as gallons, like the region's other amounts. If it is in litres, give %s."
              .formatted(place, asMetric));
    } else {
      table.findings.warn(
          "%s has no unit, so bare numbers were read as metric. If they are not, give %s."
              .formatted(place, asCustomary));
    }
  }

  private Stream<Field> volumes() {
    return table.header.fields().stream()
        .filter(field -> field.column().type().unit == Unit.LITRES);
  }

  private boolean hasBareNumbers(Field field) {
    return table
        .rows()
        .anyMatch(
            row ->
                row.text(field.name()).chars().anyMatch(Character::isDigit)
                    && Amount.of(row.text(field.name())).unit().isEmpty()
                    && !(AMOUNTS.contains(field.name()) && row.has("unit")));
  }

  /** Whether the column has bare numbers only, some above zero and none above {@code most}. */
  private boolean isAll(Field field, double most) {
    String column = field.name();
    return field.index() != Field.ABSENT
        && table
            .rows()
            .noneMatch(
                row -> row.written(column) > most || !Amount.of(row.text(column)).unit().isEmpty())
        && table.rows().anyMatch(row -> row.written(column) > 0);
  }

  private String place(Field field) {
    return table.sheet.source() + ", column " + field.heading();
  }

  private String mapping(String name, Field field) {
    return table.options.howToGive("map", name + "=" + field.heading());
  }
}
