package org.ullage.address;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Region;

/**
 * A customer with no position.
 *
 * @param suggestion null where nothing in its address is known
 */
public record ToPlace(Customer customer, @Nullable Suggestion suggestion) {

  /** Each of a region's, in its order. The function is called from several threads. */
  public static List<ToPlace> of(Region region, Function<String, Optional<Suggestion>> suggest) {
    List<Customer> unplaced = region.customers().stream().filter(each -> !each.isPlaced()).toList();
    if (unplaced.isEmpty()) {
      return List.of();
    }
    Map<String, Customer> placed = new HashMap<>();
    for (Customer customer : region.customers()) {
      // With no number, an address may be that of a whole street or village.
      if (customer.isPlaced() && customer.address().chars().anyMatch(Character::isDigit)) {
        placed.putIfAbsent(Address.keyOf(customer.address()), customer);
      }
    }
    return unplaced.parallelStream()
        .map(
            customer ->
                of(
                    customer,
                    suggest.apply(customer.address()).orElse(null),
                    placed.get(Address.keyOf(customer.address()))))
        .toList();
  }

  private static ToPlace of(
      Customer customer, @Nullable Suggestion found, @Nullable Customer neighbour) {
    ToPlace byMap = new ToPlace(customer, found);
    return neighbour == null || byMap.isSure()
        ? byMap
        : new ToPlace(
            customer,
            new Suggestion(
                neighbour.position(),
                Suggestion.Precision.HOUSE,
                (neighbour.id() + " " + neighbour.name()).strip(),
                List.of(Doubt.OTHER_CUSTOMER)));
  }

  public boolean isSure() {
    return suggestion != null && suggestion.certainty() == Suggestion.Certainty.SURE;
  }

  /** A fixed word: that of its suggestion's certainty, or {@code none}. */
  public String certainty() {
    return suggestion == null ? "none" : suggestion.certainty().toString();
  }

  public String reason() {
    return suggestion == null
        ? "Neither its street nor its town or postcode is on the map."
        : suggestion.reason();
  }
}
