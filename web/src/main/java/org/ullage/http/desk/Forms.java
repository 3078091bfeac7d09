package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ullage.dispatch.RegionState;
import org.ullage.files.table.CleanTables;
import org.ullage.http.Reply;
import org.ullage.planner.Method;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Units;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Table;

/** Tells the page of the columns, the settings and the units, from which it makes its forms. */
final class Forms {
  private Forms() {}

  /** By table. */
  static ObjectNode columns() {
    ObjectNode json = Reply.JSON.createObjectNode();
    for (Table table : Table.values()) {
      json.putArray(table.toString())
          .addAll(
              table.schema().kept().stream()
                  .map(column -> column(column).put("inKey", table.schema().key().contains(column)))
                  .toList());
    }
    return json;
  }

  static ArrayNode settings(List<Setting> settings, Settings values) {
    ArrayNode json = Reply.JSON.createArrayNode();
    for (Setting setting : settings) {
      json.addObject()
          .put("key", setting.key())
          .put("value", setting.textIn(values))
          .put("label", setting.label)
          .put("unit", setting.unit.word())
          .put("help", plain(setting.help))
          .put("allowed", setting.kind.description())
          .putPOJO("choices", setting.kind.words())
          .putPOJO(
              "methods",
              Arrays.stream(Method.values()).filter(setting::isFor).map(Method::toString).toList());
    }
    return json;
  }

  static ObjectNode units(RegionState state) {
    Units units = state.units();
    String currency = Setting.CURRENCY.textIn(state.settings());
    return Reply.JSON
        .createObjectNode()
        .put("name", units.name().toLowerCase(Locale.ROOT))
        .put("litres", units.volumeUnit.inMetric())
        .put("km", units.distanceUnit.inMetric())
        .put(
            "currency",
            !currency.equals(Setting.CURRENCY.standard)
                ? currency
                : units == Units.US ? "USD" : "EUR");
  }

  private static ObjectNode column(Column<?, ?> column) {
    Object blank = column.blankValue();
    return Reply.JSON
        .createObjectNode()
        .put("name", column.name())
        .put("label", column.label())
        .put("help", plain(column.help()))
        .put("type", inputType(column))
        .put("unit", column.type().unit.word())
        .put("required", column.isRequired())
        .put(
            "hint",
            !column.otherWord().isEmpty()
                ? "a number, or " + column.otherWord()
                : !column.example().isEmpty()
                    ? "such as " + column.example()
                    : blank instanceof Double ? CleanTables.text(column, blank) : "")
        .put("inForm", !column.has(Column.Trait.NOT_IN_FORM))
        .put("forDriver", column.has(Column.Trait.FOR_DRIVER))
        .put("target", column.target().map(Table::toString).orElse(""))
        .putPOJO("choices", choices(column));
  }

  private static String inputType(Column<?, ?> column) {
    if (column.type().isNumeric && !isSize(column) && column.otherWord().isEmpty()) {
      return "number";
    }
    return column.type() == ColumnType.DATE
        ? "date"
        : Boolean.FALSE.equals(column.blankValue()) ? "checkbox" : "text";
  }

  /** Where a blank is none of the words, it must be on offer too. */
  private static List<List<String>> choices(Column<?, ?> column) {
    boolean blank =
        !column.terms().isEmpty() && !column.isRequired() && column.blankValue() == null;
    return Stream.concat(
            blank ? Stream.of(List.of("", "Not stated")) : Stream.empty(),
            column.terms().stream().map(term -> List.of(term.word(), term.label())))
        .toList();
  }

  private static String plain(String markdown) {
    return markdown.replace("`", "").replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1");
  }

  /** It is typed as text, so that it can have a unit of its own, such as 11 ft 6 in. */
  private static boolean isSize(Column<?, ?> column) {
    return column.type() == ColumnType.TONNES || column.type() == ColumnType.METRES;
  }
}
