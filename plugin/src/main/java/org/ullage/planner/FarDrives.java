package org.ullage.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.Vehicle;
import org.ullage.roads.Atlas;

/** The customers between whom a truck may have to drive, though they are not neighbours. */
final class FarDrives {
  /** Where no more trucks than this can come, they cannot count on other stops along the way. */
  private static final int FEW_TRUCKS = 10;

  private static final int NEAREST = 10;

  private FarDrives() {}

  /** Groups for {@link Atlas#joining}. */
  static List<List<Customer>> of(Job job, Atlas atlas, List<Offer> offers) {
    return Stream.concat(lockedTogether(job), sharingFewTrucks(job, atlas, offers)).toList();
  }

  private static Stream<List<Customer>> lockedTogether(Job job) {
    return job.locks().all().stream()
        .filter(lock -> lock.vehicle() != null)
        .collect(
            Collectors.groupingBy(
                lock -> lock.date() + " " + lock.vehicle(),
                Collectors.mapping(
                    lock -> job.region().customer(lock.customer()), Collectors.toList())))
        .values()
        .stream();
  }

  /** Each must-go customer of a few trucks, paired with the nearest others of the same trucks. */
  private static Stream<List<Customer>> sharingFewTrucks(Job job, Atlas atlas, List<Offer> offers) {
    IdentityHashMap<List<Vehicle>, List<Customer>> byTrucks = new IdentityHashMap<>();
    for (Offer offer : offers) {
      List<Vehicle> trucks = job.reach().vehicles(offer.candidate().customer());
      if (offer.candidate().mustGo()
          && trucks.size() <= FEW_TRUCKS
          && trucks.size() < job.region().vehicles().size()) {
        byTrucks
            .computeIfAbsent(trucks, key -> new ArrayList<>())
            .add(offer.candidate().customer());
      }
    }
    return byTrucks.values().stream()
        .flatMap(group -> group.stream().flatMap(one -> pairs(atlas, one, group)));
  }

  private static Stream<List<Customer>> pairs(Atlas atlas, Customer one, List<Customer> group) {
    int at = atlas.index(one);
    if (atlas.near(at).length == atlas.size()) {
      return Stream.empty();
    }
    return group.stream()
        .sorted(Comparator.comparingDouble(other -> atlas.straightKm(at, atlas.index(other))))
        .limit(1 + NEAREST)
        .map(other -> List.of(one, other));
  }
}
