package org.ullage.files.output.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ullage.address.Suggestion;
import org.ullage.address.ToPlace;
import org.ullage.region.Position;

/** The customers that have no position, each at the one that is suggested for it, if any. */
public final class SuggestionLayer {
  private static final List<Layer.Attribute> COLUMNS =
      Layer.attributes(
          "id name address lon:decimal lat:decimal certainty precision matched reason");

  private SuggestionLayer() {}

  public static Layer of(List<ToPlace> customers) {
    return new Layer(
        "suggestions", "POINT", COLUMNS, customers.stream().map(SuggestionLayer::feature).toList());
  }

  /** The same with no shapes, by column. */
  public static List<Map<String, @Nullable Object>> rows(List<ToPlace> customers) {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Layer.Feature feature : of(customers).features()) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      COLUMNS.forEach(column -> row.put(column.name(), feature.values().get(row.size())));
      rows.add(row);
    }
    return rows;
  }

  private static Layer.Feature feature(ToPlace each) {
    Suggestion found = each.suggestion();
    return new Layer.Feature(
        Layer.point(found == null ? Position.UNKNOWN : found.position()),
        Arrays.asList(
            each.customer().id(),
            each.customer().name(),
            each.customer().address(),
            found == null ? null : Double.valueOf(found.position().lon()),
            found == null ? null : Double.valueOf(found.position().lat()),
            each.certainty(),
            found == null ? null : found.precision().toString(),
            found == null ? null : found.matched(),
            each.reason()));
  }
}
