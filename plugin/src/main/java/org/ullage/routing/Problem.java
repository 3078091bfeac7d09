package org.ullage.routing;

import java.util.List;

/**
 * Give each client one of its choices or leave it out, and put the visits into shifts, so that
 * driving, time, trucks, prices and penalties together cost the least.
 *
 * @param emptyAreaPrice the cost of each {@link Visit#area area} that gets no stop
 */
public record Problem(
    Network network,
    List<Client> clients,
    List<Truck> trucks,
    ShiftRules rules,
    List<Band> bands,
    double emptyAreaPrice) {
  public Problem {
    clients = List.copyOf(clients);
    trucks = List.copyOf(trucks);
    bands = List.copyOf(bands);
  }

  public Problem(Network network, List<Client> clients, List<Truck> trucks, ShiftRules rules) {
    this(network, clients, trucks, rules, List.of(), 0);
  }
}
