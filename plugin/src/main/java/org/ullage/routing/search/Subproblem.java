package org.ullage.routing.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ullage.routing.model.ProblemData;

/** The trucks and clients that one thread may change. The rest of the plan stands still for it. */
final class Subproblem {
  /**
   * Up to this many parts, each holds much of the plan. With more, {@link Partition} and {@link
   * Workload} make up for how little each one sees.
   */
  static final int FEW = 4;

  final int[] trucks;
  final int[] clients;

  /** Those of the clients that are required. */
  final int[] required;

  /** By day, the largest first: where two trucks cost the same, the first is taken. */
  final int[][] trucksOn;

  private final int[] owners;
  private final int number;

  /** {@code owners} has the number of each client's part. */
  Subproblem(ProblemData data, int[] trucks, int[] clients, int[] owners, int number) {
    this.trucks = trucks;
    this.clients = clients;
    required = Arrays.stream(clients).filter(client -> data.clients[client].required).toArray();
    this.owners = owners;
    this.number = number;
    trucksOn = new int[data.days][];
    Arrays.setAll(
        trucksOn,
        day ->
            Arrays.stream(trucks)
                .filter(
                    truck -> data.trucks[truck].day() <= day && day <= data.trucks[truck].lastDay())
                .boxed()
                .sorted(Comparator.comparingDouble(truck -> -data.trucks[truck].capacity()))
                .mapToInt(Integer::intValue)
                .toArray());
  }

  static Subproblem whole(ProblemData data) {
    return new Subproblem(
        data,
        IntStream.range(0, data.trucks.length).toArray(),
        IntStream.range(0, data.clients.length).toArray(),
        new int[data.clients.length],
        0);
  }

  boolean owns(int client) {
    return owners[client] == number;
  }
}
