package org.ullage.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tanks that one stop serves. Most sites have one.
 *
 * @param stop the first of them, with the restrictions of all and the longest stop time that any
 *     states. The truck drives to it, and stays there for the others.
 */
public record Site(Customer stop, List<Customer> tanks) {
  /** Tanks that stand further than this from the first need a stop of their own. */
  public static final double WITHIN_KM = 0.5;

  /**
   * A tank with less room than this share of its fill limit is not filled just because its site is
   * visited.
   */
  public static final double LEAST_ROOM = 0.05;

  static Site of(Customer alone) {
    return new Site(alone, List.of(alone));
  }

  /** By the id of each customer that shares its stop. */
  static Map<String, Site> shared(List<Customer> customers, List<Vehicle> vehicles) {
    Map<String, List<Site>> byName = new HashMap<>();
    for (Customer customer : customers) {
      if (!customer.site().isEmpty()) {
        add(byName.computeIfAbsent(customer.site(), name -> new ArrayList<>()), customer, vehicles);
      }
    }
    Map<String, Site> byId = new HashMap<>();
    byName.values().stream()
        .flatMap(List::stream)
        .filter(Site::isShared)
        .forEach(site -> site.tanks.forEach(tank -> byId.put(tank.id(), site)));
    return byId;
  }

  public boolean isShared() {
    return tanks.size() > 1;
  }

  public boolean has(String customer) {
    return tanks.stream().anyMatch(tank -> tank.id().equals(customer));
  }

  private static void add(List<Site> sites, Customer customer, List<Vehicle> vehicles) {
    for (int n = 0; n < sites.size(); n++) {
      Optional<Site> larger = sites.get(n).with(customer, vehicles);
      if (larger.isPresent()) {
        sites.set(n, larger.get());
        return;
      }
    }
    sites.add(of(customer));
  }

  /** Nothing where it stands too far off, or no truck could serve them all at once. */
  private Optional<Site> with(Customer next, List<Vehicle> vehicles) {
    boolean near = stop.position().straightKmTo(next.position()) <= WITHIN_KM;
    return stop.access()
        .and(next.access())
        .filter(
            both ->
                near
                    && vehicles.stream()
                        .anyMatch(
                            truck ->
                                both.admits(truck)
                                    && !Collections.disjoint(truck.days(), both.days())))
        .map(
            both ->
                new Site(
                    stop.toBuilder()
                        .access(both)
                        .remote(stop.remote() || next.remote())
                        .stopMinutes(
                            Stream.of(stop.stopMinutes(), next.stopMinutes())
                                .filter(Objects::nonNull)
                                .max(Double::compare)
                                .orElse(null))
                        .build(),
                    Stream.concat(tanks.stream(), Stream.of(next)).toList()));
  }
}
