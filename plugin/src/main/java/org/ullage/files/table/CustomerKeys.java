package org.ullage.files.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ullage.region.Customer;

/**
 * Gives each tank of a billing system's list an id of its own, where an account has several, and
 * makes a site of those that stand together.
 */
final class CustomerKeys {
  /** Tanks of one account that are further apart are at different premises. */
  private static final double SITE_KM = 0.5;

  final Map<String, String> numbers = new HashMap<>();
  final KeyKind keyedBy;
  private final OpenTable table;

  CustomerKeys(OpenTable table) {
    this.table = table;
    KeyKind kind = table.header.field("id").map(KeyKind::of).orElse(KeyKind.UNSAID);
    boolean hasNumbers = table.header.field("tank_no").isPresent();
    if (kind == KeyKind.TANK
        && table.header.field("account").isPresent()
        && repeatsAcrossAccounts()) {
      compose("account", "id");
      kind = KeyKind.ACCOUNT;
    } else if (kind == KeyKind.ACCOUNT || (kind == KeyKind.UNSAID && hasNumbers)) {
      compose("id", "tank_no");
    }
    keyedBy = kind;
  }

  /** The same customers, with sites where the file has no column for them. */
  List<Customer> withSites(List<Customer> customers) {
    if (table.header.field("site").isPresent()) {
      return customers;
    }
    Map<String, String> sites = new HashMap<>();
    customers.stream()
        .filter(each -> !each.account().isEmpty())
        .collect(Collectors.groupingBy(Customer::account, LinkedHashMap::new, Collectors.toList()))
        .forEach((account, tanks) -> group(account, tanks, sites));
    return customers.stream()
        .map(
            each ->
                sites.containsKey(each.id())
                    ? each.toBuilder().site(sites.get(each.id())).build()
                    : each)
        .toList();
  }

  private void group(String account, List<Customer> tanks, Map<String, String> sites) {
    List<Customer> left = new ArrayList<>(tanks);
    int count = 0;
    while (left.size() > 1) {
      Customer first = left.get(0);
      Predicate<Customer> isNear = each -> standTogether(first, each);
      List<Customer> near = left.stream().filter(isNear).toList();
      left.removeIf(isNear);
      if (near.size() > 1) {
        String site = ++count == 1 ? account : account + "/" + count;
        near.forEach(each -> sites.put(each.id(), site));
      }
      if (near.size() < tanks.size() && table.isFirst("apart " + account)) {
        table.findings.warn(
            "accounts whose tanks are apart",
            0,
            "%s: the tanks of account %s are %s, so they are not one site. If they are, add a column site."
                .formatted(
                    table.sheet.source(),
                    InputProblems.quote(account),
                    tanks.stream().allMatch(Customer::isPlaced)
                        ? "more than 500 m apart"
                        : "at different addresses"));
      }
    }
  }

  private static boolean standTogether(Customer one, Customer other) {
    return (one.isPlaced() && other.isPlaced())
        ? one.position().straightKmTo(other.position()) <= SITE_KM
        : one.address().equalsIgnoreCase(other.address());
  }

  /** As where each account numbers its tanks from 1. */
  private boolean repeatsAcrossAccounts() {
    return table.rows().map(row -> row.text("id")).distinct().count()
        < table.rows().map(row -> List.of(row.text("id"), row.text("account"))).distinct().count();
  }

  private void compose(String accountColumn, String numberColumn) {
    table
        .rows()
        .filter(row -> row.has(accountColumn))
        .collect(
            Collectors.groupingBy(
                row -> row.text(accountColumn), LinkedHashMap::new, Collectors.toList()))
        .forEach((account, rows) -> compose(account, rows, numberColumn));
  }

  private void compose(String account, List<Row> rows, String numberColumn) {
    List<String> given = rows.stream().map(row -> row.text(numberColumn)).toList();
    boolean unnumbered = given.stream().allMatch(String::isEmpty);
    // A row that is there twice is a fault, and is reported as an id that is used twice.
    if (rows.size() == 1
        || (unnumbered
            && rows.stream().map(row -> row.line().texts()).distinct().count() < rows.size())) {
      numbers.put(account, given.get(0));
      rows.stream()
          .filter(row -> !row.text("id").equals(account))
          .forEach(row -> table.supply(row.line(), "id", account));
      return;
    }
    table.header.supply("account", "id");
    for (int n = 0; n < rows.size(); n++) {
      Row row = rows.get(n);
      String number = given.get(n).isEmpty() ? String.valueOf(n + 1) : given.get(n);
      table.supply(row.line(), "id", TankIndex.idOf(account, number));
      table.supply(row.line(), "account", account);
    }
    if (unnumbered) {
      rows.get(0)
          .warn(
              "accounts with several tanks and no tank numbers",
              "account %s has %d tanks, which were numbered in the order of their rows. So that they keep their ids, add a column tank_no."
                  .formatted(InputProblems.quote(account), rows.size()));
    }
  }
}
