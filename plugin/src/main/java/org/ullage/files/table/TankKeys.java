package org.ullage.files.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;
import org.ullage.region.Order;
import org.ullage.region.Tank;
import org.ullage.region.schema.OrderColumns;
import org.ullage.region.schema.Table;

/**
 * Finds the tank that each ticket, reading or order is for. An export may have an account, a tank's
 * id, a name and a number of its own, so the column is chosen that agrees with the customers'.
 */
final class TankKeys {
  /** A column with this share of different values numbers the rows, or tells its owners apart. */
  private static final double NEARLY_ALL = 0.8;

  private final OpenTable table;
  private final TankIndex tanks;
  private final @Nullable Field tankField;
  private final @Nullable Key key;
  private final Map<String, Set<String>> tanksNamed = new HashMap<>();
  private final Map<Field, Set<String>> valuesOf = new HashMap<>();
  private final Map<Key, Double> shares = new HashMap<>();

  /** A column, and what its values are. */
  private record Key(Field field, TankIndex.Way way) {}

  TankKeys(OpenTable table, TankIndex tanks) {
    this.table = table;
    this.tanks = tanks;
    tankField = table.header.field("tank_no").orElse(null);
    Field customer = table.header.field("customer").orElse(null);
    if (customer != null && tankField != null) {
      table
          .rows()
          .filter(row -> row.has("tank_no"))
          .forEach(
              row ->
                  tanksNamed
                      .computeIfAbsent(row.text("customer"), each -> new HashSet<>())
                      .add(row.text("tank_no")));
    }
    key =
        customer == null
            ? null
            : table.typed != null ? new Key(customer, TankIndex.Way.ID) : choose(customer);
    if (key != null && customer != null && table.typed == null) {
      explain(key, customer);
      // A row needs a value in the column that counts, and in no other.
      table
          .rows()
          .filter(row -> !row.has("customer"))
          .toList()
          .forEach(row -> table.supply(row.line(), "customer", text(key.field, row)));
    }
  }

  Optional<Tank> tank(String id) {
    return tanks.tank(id);
  }

  /**
   * Nothing, with a warning, unless it is for one known tank. {@code things} are such as "tickets".
   */
  Optional<String> tankOf(Row row, String things) {
    List<String> found = candidates(row);
    if (found.size() > 1) {
      row.warn(
          things + " that do not say which tank",
          several(row, found) + ", so the row is not used. Add a column tank_no.");
    } else if (found.isEmpty() && row.has("customer")) {
      row.warn(
          things + " of unknown customers",
          "there is no customer " + named(row) + ", so the row is not used.");
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The same for an order, which is never passed over. */
  void setCustomer(RowCells<Order> cells) {
    List<String> found = candidates(cells.row);
    if (found.size() == 1) {
      cells.set(OrderColumns.CUSTOMER, found.get(0));
    } else if (found.size() > 1) {
      cells.row.reject(
          "customer",
          several(cells.row, found) + ". Write the tank's id, or add a column tank_no.");
    } else if (cells.row.has("customer")
        && !tanks.find(TankIndex.Way.ID, cells.row.text("customer")).isEmpty()) {
      cells.row.reject("customer", "there is no customer " + named(cells.row) + ". Correct it.");
    }
  }

  /** The tanks that the row could be for. */
  List<String> candidates(Row row) {
    if (key == null || !row.has("customer")) {
      return List.of();
    }
    String text = text(key.field, row);
    String tank = row.text("tank_no");
    if (text.isEmpty()) {
      return tanks.find(TankIndex.Way.ACCOUNT, row.text("customer"));
    }
    if (tank.isEmpty() || key.field.equals(tankField)) {
      return tanks.find(key.way, text);
    }
    Set<String> named = tanksNamed.getOrDefault(row.text("customer"), Set.of());
    boolean namesSeveral = named.size() > 1;
    if (tanks.isEmpty()) {
      return tanks.find(key.way, namesSeveral ? TankIndex.idOf(text, tank) : text);
    }
    List<String> found = tanks.find(key.way, text);
    List<String> called = found.stream().filter(id -> tanks.isCalled(id, tank)).toList();
    if (!called.isEmpty() || !namesSeveral || found.size() != 1) {
      return called.isEmpty() ? found : called;
    }
    // The rows name several tanks of an account that has only one.
    if (!tanks.numberOf(found.get(0)).isEmpty()
        || named.stream().anyMatch(each -> tanks.isCalled(found.get(0), each))) {
      return List.of();
    }
    if (table.isFirst("tanks of " + text)) {
      row.warn(
          "accounts with more tanks than are listed",
          "the rows of %s name several tanks, and were all taken for the one that the customers have. Add the others."
              .formatted(InputProblems.quote(text)));
    }
    return found;
  }

  /** The likeliest by its heading, unless another finds far more of the customers. */
  private Key choose(Field customer) {
    List<Field> fields = new ArrayList<>(List.of(customer));
    boolean isGiven = customer.origin() == Field.Origin.GIVEN;
    if (!isGiven) {
      table.header.rivalsOf("customer").stream()
          .filter(rival -> !values(rival).isEmpty())
          .forEach(fields::add);
    }
    List<Field> others =
        fields.stream()
            .filter(
                field ->
                    field.origin() == Field.Origin.GIVEN
                        || !Headings.key(field.heading()).equals("id"))
            .toList();
    Field tank = !isGiven && tankField != null && tellsTanksApart() ? tankField : null;
    fields.removeIf(
        field ->
            !others.contains(field)
                && numbersTheRows(field, tank == null ? others : List.of(tank)));
    boolean byTankId = tank != null && Headings.key(tank.heading()).equals("tankid");
    if (tanks.isEmpty()) {
      Field first =
          fields.stream()
              .filter(field -> !areNames(field))
              .findFirst()
              .orElse(fields.isEmpty() ? customer : fields.get(0));
      return new Key(
          tank != null && (byTankId || fields.isEmpty()) ? tank : first, TankIndex.Way.ID);
    }
    List<Key> keys = keys(fields, tank, byTankId);
    double best = keys.stream().mapToDouble(this::shareFound).max().orElse(0);
    return keys.stream()
        .filter(each -> 2 * shareFound(each) > best)
        .findFirst()
        .orElse(keys.isEmpty() ? new Key(customer, TankIndex.Way.ID) : keys.get(0));
  }

  private List<Key> keys(List<Field> fields, @Nullable Field tank, boolean byTankId) {
    List<Key> keys = new ArrayList<>();
    boolean hasAccounts = tanks.hasAccounts();
    if (tank != null
        && tanks.keyedBy != KeyKind.ACCOUNT
        && (hasAccounts ? byTankId : tanks.keyedBy == KeyKind.TANK)) {
      keys.add(new Key(tank, TankIndex.Way.ID));
    }
    for (Field field : fields) {
      KeyKind kind = KeyKind.of(field);
      if (kind == KeyKind.ACCOUNT && hasAccounts) {
        keys.add(new Key(field, TankIndex.Way.ACCOUNT));
      } else if (kind == KeyKind.TANK) {
        keys.add(new Key(field, TankIndex.Way.NUMBER));
      }
      keys.add(new Key(field, TankIndex.Way.ID));
      keys.add(new Key(field, TankIndex.Way.ACCOUNT));
      keys.add(new Key(field, TankIndex.Way.NAME));
    }
    if (tank != null) {
      keys.add(new Key(tank, TankIndex.Way.NUMBER));
      keys.add(new Key(tank, TankIndex.Way.ID));
    }
    return keys;
  }

  /** Says so where the headings alone would not tell the user what was done. */
  private void explain(Key chosen, Field customer) {
    KeyKind kind = KeyKind.of(chosen.field);
    String as =
        switch (chosen.way) {
          case ID -> "id";
          case ACCOUNT -> "account";
          case NUMBER -> "tank number";
          case NAME -> "name";
        };
    boolean differs =
        chosen.way == TankIndex.Way.ID
            && kind != KeyKind.UNSAID
            && tanks.keyedBy != KeyKind.UNSAID
            && kind != tanks.keyedBy;
    boolean isSure = kind == tanks.keyedBy && kind != KeyKind.UNSAID;
    boolean guessed =
        !chosen.field.equals(customer)
            || customer.origin() == Field.Origin.GUESSED
            || chosen.way == TankIndex.Way.NAME;
    if (chosen.field.origin() != Field.Origin.GIVEN
        && (differs || (guessed && !isSure) || hasEqualRival(chosen))) {
      table.findings.warn(
          "%s: %s was taken for the customer's %s%s. If that is wrong, give %s."
              .formatted(
                  table.sheet.source(),
                  InputProblems.quote(chosen.field.heading()),
                  as,
                  differs ? ", though one table has accounts there and the other tanks" : "",
                  table.options.howToGive("map", "customer=HEADING")));
    }
  }

  /** Whether the values would fit as well in another way, and then mean other tanks. */
  private boolean hasEqualRival(Key chosen) {
    if (tanks.isEmpty()
        || chosen.way != TankIndex.Way.ID
        || chosen.field.heading().equals("customer")
        || (KeyKind.of(chosen.field) == tanks.keyedBy && tanks.keyedBy != KeyKind.UNSAID)) {
      return false;
    }
    Key rival =
        tankField == null || chosen.field.equals(tankField)
            ? new Key(chosen.field, TankIndex.Way.ACCOUNT)
            : new Key(tankField, TankIndex.Way.ID);
    return shareFound(rival) >= shareFound(chosen)
        && table
            .rows()
            .anyMatch(
                row ->
                    !tanks
                        .find(rival.way, text(rival.field, row))
                        .equals(tanks.find(chosen.way, text(chosen.field, row))));
  }

  /** Whether a column "ID" is the rows' own. With no other column to take, the user is asked. */
  private boolean numbersTheRows(Field id, List<Field> others) {
    List<String> texts = table.rows().map(row -> text(id, row)).toList();
    int distinct = values(id).size();
    if (distinct < Math.max(2, NEARLY_ALL * texts.size())) {
      return false;
    }
    LongSummaryStatistics numbers =
        texts.stream()
            .filter(text -> text.matches("\\d{1,15}"))
            .mapToLong(Long::parseLong)
            .summaryStatistics();
    boolean counts =
        numbers.getCount() == texts.size() && numbers.getMax() - numbers.getMin() < 2L * distinct;
    if (!others.isEmpty()) {
      return counts
          || others.stream()
              .anyMatch(
                  other ->
                      values(other).size() < distinct
                          || (!tanks.isEmpty()
                              && shareFound(new Key(other, TankIndex.Way.NAME)) > 0.5));
    }
    double found = shareFound(new Key(id, TankIndex.Way.ID));
    boolean doubtful =
        table.table == Table.DELIVERIES
            ? tanks.isEmpty() || found < 1 || hasUnusedText()
            : found < 0.5;
    if (counts && distinct > 2 && doubtful) {
      throw new BadInputException(
          "%s, column %s seems to number the rows, and no other column names the customer. Name the one that does, with %s."
              .formatted(
                  table.sheet.source(),
                  id.heading(),
                  table.options.howToGive("map", "customer=HEADING")));
    }
    return false;
  }

  /** A column that is not understood may be the customer's. */
  private boolean hasUnusedText() {
    return !table.header.unused().isEmpty();
  }

  /** Not where each account numbers its own tanks from 1. */
  private boolean tellsTanksApart() {
    long pairs = tanksNamed.values().stream().mapToLong(Set::size).sum();
    return pairs > 0
        && tanksNamed.values().stream().flatMap(Set::stream).distinct().count()
            >= NEARLY_ALL * pairs;
  }

  private boolean areNames(Field field) {
    Set<String> values = values(field);
    return Headings.key(field.heading()).endsWith("name")
        || 2 * values.stream().filter(value -> value.contains(" ")).count() > values.size();
  }

  private double shareFound(Key each) {
    return shares.computeIfAbsent(
        each,
        same -> {
          Set<String> values = values(each.field);
          return values.stream().filter(value -> !tanks.find(each.way, value).isEmpty()).count()
              / Math.max(1.0, values.size());
        });
  }

  private Set<String> values(Field field) {
    return valuesOf.computeIfAbsent(
        field,
        same ->
            table
                .rows()
                .map(row -> text(field, row))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet()));
  }

  private String text(Field field, Row row) {
    return table.header.field("customer").equals(Optional.of(field))
        ? row.text("customer")
        : field.in(row.line()).text();
  }

  private String named(Row row) {
    String text = key == null ? "" : text(key.field, row);
    String tank = row.text("tank_no");
    return InputProblems.quote(text.isEmpty() ? row.text("customer") : text)
        + (tank.isEmpty() || tank.equals(text) ? "" : " with tank " + InputProblems.quote(tank));
  }

  private String several(Row row, List<String> found) {
    return named(row)
        + " could be any of the tanks "
        + found.stream().limit(5).collect(Collectors.joining(", "));
  }
}
