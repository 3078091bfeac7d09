package org.ullage.files.table;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Sheet;

/**
 * The ids of one table, those of its bad rows too, so that one fault is not reported again from
 * every row that refers to it. A reference may differ in letter case, or have lost its leading
 * zeros in a spreadsheet, so long as it can mean only one id.
 */
final class Ids {
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");
  private static final Pattern PADDING = Pattern.compile("^0+(?=\\d+(\\.0+)?$)|(?<=\\d)\\.0+$");
  private static final String SEVERAL = "";

  private final String kind;
  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private @Nullable Map<String, String> byLooseForm;
  private boolean complete;

  /** The ids of a {@code kind} of thing, such as "depot". */
  Ids(String kind) {
    this.kind = kind;
  }

  /** Takes the row's own id. */
  String claim(Row row, String column, Sheet sheet) {
    String id = row.text(column);
    if (isRounded(id)) {
      row.rejectValue(column, "is a long id that a spreadsheet has rounded. Export it as text.");
    } else if (!id.isEmpty()) {
      Integer first = rows.putIfAbsent(id, row.line().number());
      if (first != null) {
        row.rejectValue(
            column,
            "is also in %s. Give each %s its own id.".formatted(sheet.placeWithin(first), kind));
      }
    }
    return id;
  }

  /** Takes the ids of rows that were read before. */
  void know(Stream<String> ids) {
    ids.forEach(id -> rows.put(id, 0));
    complete();
  }

  /** Says that all ids are known. Until then any reference passes. */
  void complete() {
    complete = true;
  }

  boolean isComplete() {
    return complete;
  }

  /** The id that a text means. */
  Optional<String> find(String text) {
    if (!complete || rows.containsKey(text)) {
      return Optional.of(text);
    }
    if (byLooseForm == null) {
      byLooseForm =
          rows.keySet().stream().collect(Collectors.toMap(Ids::loose, id -> id, (a, b) -> SEVERAL));
    }
    return Optional.ofNullable(byLooseForm.get(loose(text))).filter(id -> !id.equals(SEVERAL));
  }

  /** The id that a cell refers to; empty text for a blank cell. */
  String referredToBy(Row row, String column) {
    String text = row.text(column);
    Optional<String> id = text.isEmpty() ? Optional.of(text) : find(text);
    if (id.isEmpty()) {
      String choice =
          rows.isEmpty() || rows.size() > 10
              ? "correct it"
              : "choose from " + String.join(", ", rows.keySet());
      row.rejectValue(
          column, "is not a known %s. Add it to the %ss, or %s.".formatted(kind, kind, choice));
    }
    return id.orElse(text);
  }

  static boolean isRounded(String id) {
    return ROUNDED.matcher(id).matches();
  }

  static String loose(String id) {
    String plain = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PADDING.matcher(plain).replaceAll("");
  }
}
