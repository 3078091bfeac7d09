package org.ullage.files.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.json.Json;
import org.ullage.region.Units;

/** Writes a layer's table for people, in their units. No text can become a formula. */
public final class Spreadsheets {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Spreadsheets() {}

  /** With a byte-order mark, without which Excel does not take it for UTF-8. */
  public static void writeCsv(Layer layer, Units units, OutputStream out) throws IOException {
    writeCsv(layer, units, new OutputStreamWriter(out, StandardCharsets.UTF_8).append('\uFEFF'));
  }

  public static void writeCsv(Layer layer, Units units, Appendable out) throws IOException {
    CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
    for (List<@Nullable Object> row : rows(layer, units)) {
      csv.printRecord(row.stream().map(Spreadsheets::csvText));
    }
    csv.flush();
  }

  /** A sheet of each name, in the map's order. */
  static void writeWorkbook(Map<String, Layer> sheets, Units units, OutputStream out)
      throws IOException {
    Workbook workbook = new Workbook(out, "Ullage", null);
    sheets.forEach(
        (name, layer) -> {
          Worksheet sheet = workbook.newWorksheet(name);
          List<List<@Nullable Object>> rows = rows(layer, units);
          for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
              put(sheet, row, column, rows.get(row).get(column));
            }
          }
          sheet.range(0, 0, 0, layer.attributes().size() - 1).style().bold().set();
          sheet.freezePane(0, 1);
        });
    workbook.finish();
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
    if (value instanceof LocalDate date) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("yyyy-mm-dd").set();
    } else if (value instanceof Number number) {
      sheet.value(row, column, number);
    } else if (value != null) {
      sheet.value(row, column, value.toString());
    }
  }

  static String csvText(@Nullable Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value instanceof String text
            && !text.isEmpty()
            && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
        ? "'" + text
        : Objects.toString(value, "");
  }

  /** The headings, then the rows. */
  private static List<List<@Nullable Object>> rows(Layer layer, Units units) {
    List<String> names = layer.attributes().stream().map(Layer.Attribute::name).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    rows.add(
        new ArrayList<>(
            names.stream()
                .map(
                    name ->
                        name.equals("km")
                            ? units.distances
                            : name.equals("litres")
                                ? units.volumes
                                : name.replaceAll("_l$", "_" + units.volumeSymbol))
                .toList()));
    List<Boolean> hasUnit = names.stream().map(name -> name.matches("km|litres|.*_l")).toList();
    for (Layer.Feature feature : layer.features()) {
      List<@Nullable Object> row = new ArrayList<>(feature.values());
      for (int n = 0; n < row.size(); n++) {
        if (row.get(n) instanceof Double amount && hasUnit.get(n)) {
          row.set(
              n,
              Json.rounded(
                  names.get(n).equals("km") ? units.distance(amount) : units.volume(amount), 1));
        }
      }
      rows.add(row);
    }
    return rows;
  }
}
