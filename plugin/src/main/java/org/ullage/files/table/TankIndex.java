package org.ullage.files.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.Tank;

/** The customers, by everything that another table may call them. */
final class TankIndex {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** What the customers' own ids are. */
  final KeyKind keyedBy;

  private final Ids ids;
  private final List<Customer> customers;
  private final Map<String, String> numbers;
  private final Map<String, Customer> byId;
  private final Map<Way, Map<String, List<String>>> indexes = new EnumMap<>(Way.class);

  /** What a text is taken to be. */
  enum Way {
    ID,
    ACCOUNT,
    /** The tank's number or serial, where that is not its id. */
    NUMBER,
    /** The name, alone or beside the account's number. */
    NAME
  }

  /** The list is empty where the customers are not being read. The numbers are by id. */
  TankIndex(Ids ids, List<Customer> customers, KeyKind keyedBy, Map<String, String> numbers) {
    this.ids = ids;
    this.customers = customers;
    this.keyedBy = keyedBy;
    this.numbers = numbers;
    byId = customers.stream().collect(Collectors.toMap(Customer::id, each -> each, (a, b) -> a));
  }

  /** The id of a tank whose number tells it only from the account's others. */
  static String idOf(String account, String number) {
    return account + "-" + number;
  }

  List<Customer> all() {
    return customers;
  }

  /** False where a table is being read by itself, so that nothing can be looked up. */
  boolean isComplete() {
    return ids.isComplete();
  }

  boolean isEmpty() {
    return customers.isEmpty();
  }

  boolean hasAccounts() {
    return customers.stream().anyMatch(each -> !each.account().isEmpty());
  }

  Optional<Tank> tank(String id) {
    return Optional.ofNullable(byId.get(id)).map(Customer::tank);
  }

  /** The ids of the tanks that a text can mean. */
  List<String> find(Way way, String text) {
    if (way != Way.ID) {
      List<String> found =
          indexes.computeIfAbsent(way, this::index).getOrDefault(key(way, text), List.of());
      return way == Way.NUMBER && found.size() > 1 ? List.of() : found;
    }
    // The customer's own string is shared by all its rows.
    return ids.find(text)
        .map(id -> List.of(byId.containsKey(id) ? byId.get(id).id() : id))
        .orElseGet(
            () ->
                find(Way.ACCOUNT, text).stream().filter(id -> !numberInId(id).isEmpty()).toList());
  }

  /** Empty where it is not known. */
  String numberOf(String id) {
    return numbers.getOrDefault(id, numberInId(id));
  }

  boolean isCalled(String id, String tank) {
    return Stream.of(id, numberOf(id)).map(Ids::loose).anyMatch(Ids.loose(tank)::equals);
  }

  private String numberInId(String id) {
    Customer customer = byId.get(id);
    String start =
        customer == null || customer.account().isEmpty() ? null : idOf(customer.account(), "");
    return start != null && id.startsWith(start) ? id.substring(start.length()) : "";
  }

  private Map<String, List<String>> index(Way way) {
    Map<String, List<String>> index = new HashMap<>();
    for (Customer customer : customers) {
      String account = customer.account().isEmpty() ? customer.id() : customer.account();
      String name = customer.name();
      Stream<String> texts =
          switch (way) {
            case ID, ACCOUNT -> Stream.of(account);
            case NUMBER -> Stream.of(numberOf(customer.id()));
            case NAME ->
                name.isEmpty() ? Stream.empty() : Stream.of(name, account + name, name + account);
          };
      texts
          .map(text -> key(way, text))
          .filter(key -> !key.isEmpty())
          .distinct()
          .forEach(key -> index.computeIfAbsent(key, same -> new ArrayList<>()).add(customer.id()));
    }
    return index;
  }

  private static String key(Way way, String text) {
    return way == Way.NAME
        ? PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("")
        : Ids.loose(text);
  }
}
