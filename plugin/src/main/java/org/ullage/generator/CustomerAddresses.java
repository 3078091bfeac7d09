package org.ullage.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ullage.address.AddressPoint;
import org.ullage.region.Customer;
import org.ullage.region.DeliveryHold;
import org.ullage.region.Position;
import org.ullage.region.Region;

/**
 * Gives each customer the address of the house nearest to it, and leaves three with no position:
 * one whose address is as on the map, one with a typing mistake, and one whose number the map
 * lacks.
 */
final class CustomerAddresses {
  private static final double NEAR_DEGREES = 0.002;
  private static final int UNPLACED = 3;

  /** A region has at least this many customers for each that is left unplaced. */
  private static final int CUSTOMERS_PER_UNPLACED = 10;

  private final STRtree houses = new STRtree();

  private CustomerAddresses(List<AddressPoint> points) {
    points.stream()
        .filter(
            point ->
                point.kind() == AddressPoint.Kind.NUMBERED_HOUSE && point.street().length() > 3)
        .forEach(house -> houses.insert(box(house.position(), 0), house));
  }

  /** A customer with no house near it, as on a real extract with few addresses, stays as it is. */
  static Region given(Region region, List<AddressPoint> points, Random random) {
    CustomerAddresses map = new CustomerAddresses(points);
    Map<String, Optional<AddressPoint>> ofSite = new HashMap<>();
    List<Customer> customers = new ArrayList<>();
    Map<Integer, AddressPoint> ordinary = new TreeMap<>();
    for (Customer customer : region.customers()) {
      Optional<AddressPoint> house =
          customer.site().isEmpty()
              ? map.nearest(customer)
              : ofSite.computeIfAbsent(customer.site(), site -> map.nearest(customer));
      if (house.isPresent()
          && customer.site().isEmpty()
          && customer.hold().equals(DeliveryHold.NONE)) {
        ordinary.put(customers.size(), house.get());
      }
      customers.add(
          house.map(near -> customer.toBuilder().address(near.text()).build()).orElse(customer));
    }
    List<Integer> drawn = new ArrayList<>(ordinary.keySet());
    Collections.shuffle(drawn, random);
    for (int nth = 0; nth < Math.min(UNPLACED, drawn.size() / CUSTOMERS_PER_UNPLACED); nth++) {
      int at = drawn.get(nth);
      customers.set(
          at,
          customers.get(at).toBuilder()
              .position(Position.UNKNOWN)
              .address(written(requireNonNull(ordinary.get(at)), nth))
              .build());
    }
    return region.toBuilder().customers(customers).build();
  }

  private Optional<AddressPoint> nearest(Customer customer) {
    List<?> near = houses.query(box(customer.position(), NEAR_DEGREES));
    return near.stream()
        .map(AddressPoint.class::cast)
        .min(
            Comparator.comparingDouble(
                house -> house.position().straightKmTo(customer.position())));
  }

  private static String written(AddressPoint house, int nth) {
    String street = house.street();
    return new AddressPoint(
            house.kind(),
            nth == 2 ? house.house() + "b" : house.house(),
            nth == 1 ? street.substring(0, 3) + street.substring(2) : street,
            house.town(),
            house.postcode(),
            house.position())
        .text();
  }

  private static Envelope box(Position at, double margin) {
    return new Envelope(at.lon() - margin, at.lon() + margin, at.lat() - margin, at.lat() + margin);
  }
}
