package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.routing.LineProblem;
import org.ullage.routing.Result;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;

class PartitionTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8})
  void partsShareNoTruckGateOrClient(int count) {
    Solution solution = Solutions.greedy(count, 200);
    ProblemData data = solution.data;
    SplitMix64 random = new SplitMix64(1);
    int contested = 0;

    for (int round = 0; round < 10; round++) {
      List<Subproblem> parts = Partition.of(data, solution.plan, count, random);

      assertThat(parts).hasSizeBetween(2, count);
      assertThat(parts.stream().flatMapToInt(part -> Arrays.stream(part.trucks)).sorted().toArray())
          .isEqualTo(Subproblem.whole(data).trucks);
      Subproblem[] partOf = new Subproblem[data.trucks.length];
      parts.forEach(part -> Arrays.stream(part.trucks).forEach(truck -> partOf[truck] = part));
      for (int[] yard : data.yards) {
        assertThat(Arrays.stream(yard).mapToObj(truck -> partOf[truck]).distinct()).hasSize(1);
      }
      for (ClientData client : data.clients) {
        List<Subproblem> owners = parts.stream().filter(part -> part.owns(client.index)).toList();
        assertThat(parts)
            .filteredOn(part -> Arrays.stream(part.clients).anyMatch(own -> own == client.index))
            .isEqualTo(owners);
        int choice = Solutions.ranks(solution)[client.index];
        if (choice == Result.LEFT_OUT) {
          assertThat(owners).hasSize(1);
        } else {
          List<Subproblem> visiting =
              Arrays.stream(client.choices[choice].visits)
                  .map(visit -> partOf[solution.truckOf[visit.id]])
                  .distinct()
                  .toList();
          assertThat(owners).isEqualTo(visiting.size() == 1 ? visiting : List.of());
          contested += visiting.size() - 1;
        }
      }
    }
    assertThat(contested).as("clients with visits in two parts").isPositive();
  }

  @Test
  void twoFarVillagesMostlyFallInTwoParts() {
    // The even trucks go west, and the odd ones east.
    LineProblem problem = new LineProblem();
    IntStream.of(-100, 100, -101, 101).forEach(km -> problem.client(km).truck(1000));
    Solution solution = new Solution(problem.data());
    IntStream.range(0, 4).forEach(truck -> Solutions.addTrip(solution, truck, truck));
    SplitMix64 random = new SplitMix64(1);

    long byVillage =
        Stream.generate(() -> Partition.of(solution.data, solution.plan, 2, random).get(0).trucks)
            .limit(200)
            .filter(trucks -> trucks.length == 2 && trucks[1] - trucks[0] == 2)
            .count();

    // One time in eight, all three draws for the far stop fall in the first stop's own village.
    assertThat(byVillage).isGreaterThan(160);
  }
}
