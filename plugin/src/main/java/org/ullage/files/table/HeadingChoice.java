package org.ullage.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Line;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.spelling.Amount;
import org.ullage.files.spelling.DecimalMark;
import org.ullage.region.BadInputException;
import org.ullage.region.Unit;
import org.ullage.region.schema.Alias;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.ReadingColumns;
import org.ullage.region.schema.Table;

/** Chooses the heading of each column that the user has not named, and says where it guessed. */
final class HeadingChoice {
  private static final int CUT_LENGTH = 10;
  private static final int SAMPLE_ROWS = 2000;

  /** A column "Tank" with nothing larger numbers an account's tanks. */
  private static final double MOST_TANKS = 19;

  private final Table table;
  private final List<String> headings;
  private final List<String> keys;
  private final List<Line> body;
  private final String source;
  private final ReadOptions options;
  private final Map<String, Field> fields;
  private final Map<String, List<Field>> rivals = new HashMap<>();
  private @Nullable Field undated;

  /** It adds to {@code fields}. */
  HeadingChoice(
      Table table,
      List<String> headings,
      List<Line> body,
      String source,
      ReadOptions options,
      Map<String, Field> fields) {
    this.table = table;
    this.headings = headings;
    this.body = body;
    this.source = source;
    this.options = options;
    this.fields = fields;
    keys = headings.stream().map(Headings::key).toList();
  }

  /** Chooses for these columns, each before those that follow it. */
  void choose(List<Column<?, ?>> columns) {
    for (Column<?, ?> column : columns) {
      List<Field> found = candidates(column);
      if (!found.isEmpty()) {
        fields.put(column.name(), found.get(0));
        rivals.put(column.name(), found.subList(1, found.size()));
      }
    }
    columns.forEach(this::chooseCut);
    // Beside a percentage, "Gallons" may as well be the tank's size.
    if (fields.containsKey("level_pct")) {
      dropIfByUnit("level_l");
    }
    if (table == Table.CUSTOMERS
        && !fields.containsKey("level_date")
        && !options.defaults().containsKey("level_date")
        && hasLevelByUnit()) {
      undated = fields.remove("level_pct");
    }
  }

  /** The other headings that could be this column, and that no column has taken. */
  List<Field> rivalsOf(String column) {
    return rivals.getOrDefault(column, List.of()).stream()
        .filter(rival -> !isTaken(rival.index()))
        .toList();
  }

  /**
   * A sentence for each guess. Whose row it is, and the weather, have readers that say their own.
   */
  List<String> guesses() {
    List<String> guesses = new ArrayList<>();
    if (undated != null) {
      guesses.add(
          "%s, column %s: these levels are not used, since they have no date. Give one, as in %s."
              .formatted(
                  source,
                  undated.heading(),
                  options.howToGive("default", "level_date=2027-10-04")));
    }
    for (Field field : fields.values()) {
      if (table == Table.WEATHER
          || field.name().equals("customer")
          || field.column().has(Column.Trait.TOLERANT)
          || field.column().has(Column.Trait.FOR_DRIVER)) {
        continue;
      }
      Optional<Field> rival =
          rivalsOf(field.name()).stream().filter(other -> differ(field, other)).findFirst();
      if (rival.isPresent()
          && !field.heading().equals(field.name())
          && field.column().type() != ColumnType.NAME) {
        guesses.add(
            "%s: both %s and %s could be %s, and the first was taken. If that is wrong, give %s."
                .formatted(
                    source,
                    InputProblems.quote(field.heading()),
                    InputProblems.quote(rival.get().heading()),
                    field.name(),
                    options.howToGive("map", field.name() + "=" + rival.get().heading())));
      } else if (field.origin() == Field.Origin.GUESSED || field.origin() == Field.Origin.CUT) {
        guesses.add(
            "%s: %s was taken for %s. If that is wrong, give %s."
                .formatted(
                    source,
                    InputProblems.quote(field.heading()),
                    field.name(),
                    options.howToGive("map", field.name() + "=HEADING")));
      }
    }
    return guesses;
  }

  boolean isTaken(int index) {
    return fields.values().stream().anyMatch(field -> field.index() == index);
  }

  private List<Field> candidates(Column<?, ?> column) {
    List<Field> found = new ArrayList<>();
    Set<String> present = Set.copyOf(keys);
    Headings.of(column)
        .forEach(
            (key, meaning) -> {
              if (key.isEmpty() || !present.contains(key)) {
                return;
              }
              List<Field> same =
                  IntStream.range(0, keys.size())
                      .filter(index -> keys.get(index).equals(key) && !isTaken(index))
                      .mapToObj(
                          index ->
                              new Field(
                                  column,
                                  index,
                                  headings.get(index),
                                  meaning.unit(),
                                  meaning.origin()))
                      .filter(this::fitsItsValues)
                      .toList();
              // An export often has two phone numbers. The second is then reported as not used.
              if (same.size() > 1
                  && found.isEmpty()
                  && meaning.origin() == Field.Origin.KNOWN
                  && !column.has(Column.Trait.FOR_DRIVER)
                  && !column.has(Column.Trait.TOLERANT)) {
                throw new BadInputException(
                    "%s has more than one column %s. Rename or remove all but one."
                        .formatted(source, InputProblems.quote(same.get(0).heading())));
              }
              found.addAll(same);
            });
    if (column.isRequired()
        || column.type() == ColumnType.COORDINATE
        || column == ReadingColumns.CUSTOMER) {
      found.sort(Comparator.comparing(field -> field.texts(body).findAny().isEmpty()));
    }
    return found;
  }

  /** Some headings have two meanings, which only their cells tell apart. */
  private boolean fitsItsValues(Field field) {
    Stream<String> texts = field.texts(body).limit(SAMPLE_ROWS);
    if (field.name().equals(KFactorCells.COLUMN)) {
      return KFactorCells.isHeading(field.heading());
    }
    if (field.name().equals("unit")) {
      // "Unit" is also the trade's word for a truck.
      ColumnType type = table == Table.WEATHER ? ColumnType.DEGREES : ColumnType.LEVEL;
      return texts
          .distinct()
          .anyMatch(
              text ->
                  text.chars().filter(Character::isDigit).count()
                          <= (text.startsWith("m") || text.startsWith("M") ? 1 : 0)
                      && (WrittenUnit.in(text, type).isPresent() || WrittenUnit.isNamedIn(text)));
    }
    if (field.origin() == Field.Origin.GUESSED && field.column().type() == ColumnType.BULK) {
      double least = field.name().equals("tank_l") ? MOST_TANKS : 0;
      return body.isEmpty()
          || texts
              .map(Amount::of)
              .anyMatch(
                  amount ->
                      (!amount.unit().isEmpty() && WrittenUnit.isNamedIn(amount.unit()))
                          || Arrays.stream(DecimalMark.values())
                              .anyMatch(mark -> amount.read(mark).orElse(0) > least));
    }
    return true;
  }

  /** A shapefile keeps ten letters of a heading, and so does whatever is exported from one. */
  private void chooseCut(Column<?, ?> column) {
    boolean isOfUse =
        column.isRequired()
            || column == ReadingColumns.CUSTOMER
            || (column.type().isNumeric && !column.has(Column.Trait.TOLERANT))
            || column.type() == ColumnType.DATE;
    for (int index = 0;
        isOfUse && index < keys.size() && !fields.containsKey(column.name());
        index++) {
      String heading = headings.get(index);
      if (heading.length() == CUT_LENGTH
          && !isTaken(index)
          && begins(column, heading)
          && isOnly(column, heading)) {
        fields.put(
            column.name(), new Field(column, index, heading, WrittenUnit.NONE, Field.Origin.CUT));
      }
    }
  }

  /** The two columns of a level share their headings, and the unit is asked for. */
  private boolean isOnly(Column<?, ?> column, String heading) {
    return table.columns().stream()
        .filter(other -> other != column && begins(other, heading))
        .allMatch(other -> GivenColumns.asVolume(other.name()).equals(column.name()));
  }

  private static boolean begins(Column<?, ?> column, String heading) {
    String start = heading.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
    return column.aliases().stream()
        .filter(
            alias ->
                alias.strength() == Alias.Strength.PLAIN
                    || alias.strength() == Alias.Strength.BEFORE_NAME)
        .map(alias -> alias.text().replace(" ", ""))
        .anyMatch(
            text ->
                text.startsWith(start)
                    || (column.type().unit == Unit.LITRES
                        && ((text + "gal").startsWith(start) || (text + "lit").startsWith(start))
                        && start.length() >= text.length()));
  }

  private boolean hasLevelByUnit() {
    Field level = fields.get("level_pct");
    return level != null && level.origin() == Field.Origin.BY_UNIT;
  }

  private void dropIfByUnit(String column) {
    fields.computeIfPresent(
        column, (name, field) -> field.origin() == Field.Origin.BY_UNIT ? null : field);
  }

  private boolean differ(Field one, Field other) {
    return other.texts(body).findAny().isPresent()
        && body.stream().anyMatch(line -> !one.in(line).equals(other.in(line)));
  }
}
