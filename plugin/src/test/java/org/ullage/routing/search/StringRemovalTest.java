package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.routing.LineProblem;
import org.ullage.routing.model.ProblemData;

/** Three trips of 15 stops each, with the clients numbered in the order of their stops. */
class StringRemovalTest {
  private static final int STOPS = 15;
  private static final int SERVED = 3 * STOPS;
  private static final int CENTRE = 22;

  private final ProblemData data;
  private final Solution solution;
  private final StringRemoval removal;

  StringRemovalTest() {
    LineProblem problem = new LineProblem().truck(10_000);
    IntStream.range(0, SERVED).forEach(n -> problem.client(10 + n));
    // One more, left out, lives next door to the centre.
    data = problem.client(10.5 + CENTRE).data();
    solution = new Solution(data);
    for (int trip = 0; trip < 3; trip++) {
      Solutions.addTrip(solution, 0, IntStream.range(trip * STOPS, (trip + 1) * STOPS).toArray());
    }
    removal = new StringRemoval(solution, new SplitMix64(1));
    removal.adapt(STOPS, 1, SERVED);
  }

  /** The clients that one ruin takes out, in order. The plan is then put back as it was. */
  private List<Integer> removed(Subproblem part, int strings) {
    SparseSet pool = new SparseSet(data.clients.length);
    removal.around(part, CENTRE, strings, pool);
    List<Integer> out =
        IntStream.range(0, SERVED).filter(n -> solution.choices[n] == null).boxed().toList();
    assertThat(Solutions.members(pool))
        .as("the pool has those, and the neighbour who was left out")
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(out.stream(), Stream.of(SERVED)).toList());
    solution.takeBack();
    return out;
  }

  @Test
  void aStringSpansTheCentreHasUpToTenStopsAndAtMostOneGap() {
    Set<Integer> lengths = new HashSet<>();
    Set<Long> gaps = new HashSet<>();

    for (int trial = 0; trial < 300; trial++) {
      List<Integer> out = removed(Subproblem.whole(data), 1);

      assertThat(out.get(0)).isBetween(STOPS, CENTRE);
      assertThat(out.get(out.size() - 1)).isBetween(CENTRE, 2 * STOPS - 1);
      lengths.add(out.size());
      gaps.add(out.stream().skip(1).filter(client -> !out.contains(client - 1)).count());
    }
    assertThat(lengths).containsOnly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(gaps).containsOnly(0L, 1L);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 2", "3, 3", "5, 3"})
  void eachStringComesFromAnotherTrip(int strings, int trips) {
    for (int trial = 0; trial < 50; trial++) {
      assertThat(removed(Subproblem.whole(data), strings).stream().map(n -> n / STOPS).distinct())
          .hasSize(trips);
    }
  }

  @Test
  void aClientOfAnotherPartStaysWhereItIs() {
    int[] owners = new int[data.clients.length];
    owners[CENTRE + 1] = 1;
    int[] own = IntStream.range(0, owners.length).filter(n -> owners[n] == 0).toArray();
    Subproblem part = new Subproblem(data, new int[] {0}, own, owners, 0);
    Set<Integer> ever = new HashSet<>();

    IntStream.range(0, 100).forEach(trial -> ever.addAll(removed(part, 1)));

    assertThat(ever).contains(CENTRE, CENTRE + 2).doesNotContain(CENTRE + 1);
  }
}
