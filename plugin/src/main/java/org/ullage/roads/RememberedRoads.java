package org.ullage.roads;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Cause;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.RoadRule;

/**
 * Roads that measure the drives among one region's places once, for a caller that makes many plans
 * of it.
 */
public final class RememberedRoads implements Roads {
  /** All the drives among so many places take 128 MB. */
  private static final int MOST_PLACES = 4000;

  /** Each class of truck and each season of a road rule would take as much again. */
  private static final long MOST_DRIVES = 2L * MOST_PLACES * MOST_PLACES;

  private final Roads roads;
  private final Memory memory;

  /** Shared by the roads of all trucks and days. */
  private record Memory(
      List<Place> places,
      Map<List<Object>, Integer> indexes,
      Map<Roads, DistanceMatrix> matrices) {}

  private RememberedRoads(Roads roads, Memory memory) {
    this.roads = roads;
    this.memory = memory;
  }

  /** The roads themselves where the region is too large. They are the caller's to close. */
  public static Roads of(Roads roads, Region region) {
    List<Place> places =
        Stream.<Place>concat(region.depots().stream(), region.customers().stream()).toList();
    Map<List<Object>, Integer> indexes = new HashMap<>();
    places.forEach(place -> indexes.put(key(place), indexes.size()));
    return places.size() > MOST_PLACES || !region.distances().isEmpty()
        ? roads
        : new RememberedRoads(roads, new Memory(places, indexes, new ConcurrentHashMap<>()));
  }

  @Override
  public Roads under(Driving driving) {
    return new RememberedRoads(roads.under(driving), memory);
  }

  @Override
  public DistanceMatrix matrix(List<? extends Place> from, List<? extends Place> to) {
    int[] rows = indexes(from);
    int[] columns = indexes(to);
    DistanceMatrix all =
        IntStream.concat(Arrays.stream(rows), Arrays.stream(columns)).anyMatch(index -> index < 0)
            ? null
            : all();
    return all == null ? roads.matrix(from, to) : all.part(rows, columns);
  }

  @Override
  public List<RoadRule> unplaced(List<RoadRule> rules) {
    return roads.unplaced(rules);
  }

  @Override
  public Optional<Cause> barrier(Place from, Place to) {
    return roads.barrier(from, to);
  }

  @Override
  public List<Cause.RoadLimit> lastResorts(Place from, Place to) {
    return roads.lastResorts(from, to);
  }

  @Override
  public List<Cause.RoadLimit> breaches(List<Position> line) {
    return roads.breaches(line);
  }

  @Override
  public Optional<Cause> obstacle(Place place) {
    return roads.obstacle(place);
  }

  @Override
  public List<Position> shape(Place from, Place to) {
    return roads.shape(from, to);
  }

  @Override
  public void close() {}

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RememberedRoads that && roads.equals(that.roads);
  }

  @Override
  public int hashCode() {
    return roads.hashCode();
  }

  private @Nullable DistanceMatrix all() {
    long size = memory.places.size();
    // Measuring borrows other threads, so it holds no lock. Two that race find the same.
    if (!memory.matrices.containsKey(roads)
        && (memory.matrices.size() + 1) * size * size <= MOST_DRIVES) {
      memory.matrices.putIfAbsent(roads, roads.matrix(memory.places, memory.places));
    }
    return memory.matrices.get(roads);
  }

  private int[] indexes(List<? extends Place> places) {
    return places.stream().mapToInt(place -> memory.indexes.getOrDefault(key(place), -1)).toArray();
  }

  private static List<Object> key(Place place) {
    return List.of(place instanceof Depot, place.id(), place.position(), place.entrance());
  }
}
