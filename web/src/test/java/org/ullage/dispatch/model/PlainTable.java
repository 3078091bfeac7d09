package org.ullage.dispatch.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The tables that change in a sequence, with the columns that it uses. */
enum PlainTable {
  CUSTOMERS(
      "id", "id name phone lon lat tank_l fill_pct level_l level_date usage_l_yr service hold"),
  ORDERS("id", "id customer placed latest litres status"),
  CLOSURES("date vehicle", "date vehicle"),
  DELIVERIES("ticket", "ticket customer date time litres filled order"),
  READINGS("customer date time", "customer date time level_l");

  private final String key;
  private final String columns;

  PlainTable(String key, String columns) {
    this.key = key;
    this.columns = columns;
  }

  List<String> key() {
    return List.of(key.split(" "));
  }

  List<String> columns() {
    return List.of(columns.split(" "));
  }

  String keyOf(PlainRow row) {
    return key().stream().map(row::text).collect(Collectors.joining(" "));
  }

  boolean isHistory() {
    return this == DELIVERIES || this == READINGS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
