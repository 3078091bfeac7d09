package org.ullage.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.shape.fractal.MortonCode;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Position;

/** The drives between all the depots and the customers that one plan may visit. */
public final class Atlas {
  private final Map<String, Integer> depots = new HashMap<>();
  private final Map<String, Integer> customers = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final DistanceMatrix matrix;

  /** A customer may be given more than once. */
  public Atlas(Roads roads, List<Depot> allDepots, List<Customer> visited) {
    allDepots.forEach(depot -> add(depots, depot));
    // Neighbours get neighbouring columns, which keeps the search's reads in the processor's cache.
    visited.stream()
        .sorted(Comparator.comparingInt(customer -> zOrder(customer.position())))
        .forEach(customer -> add(customers, customer));
    matrix = roads.matrix(places, places);
  }

  public int size() {
    return places.size();
  }

  /** The place's row and column in {@link #matrix}. */
  public int index(Place place) {
    return requireNonNull((place instanceof Depot ? depots : customers).get(place.id()));
  }

  public DistanceMatrix matrix() {
    return matrix;
  }

  public double km(Place from, Place to) {
    return matrix.km(index(from), index(to));
  }

  public double minutes(Place from, Place to) {
    return matrix.minutes(index(from), index(to));
  }

  private static int zOrder(Position position) {
    return MortonCode.encode(
        (int) ((position.lon() + 180) * 90), (int) ((position.lat() + 90) * 90));
  }

  private void add(Map<String, Integer> index, Place place) {
    if (index.putIfAbsent(place.id(), places.size()) == null) {
      places.add(place);
    }
  }
}
