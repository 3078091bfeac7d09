package org.ullage.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GatesTest {
  @Test
  void aLoadingWaitsUntilAGateIsFreeForAllOfIt() {
    Gates gates = new Gates(20, 1e-6);
    gates.reset(2);
    DoubleStream.of(0, 10, 35, 40).forEach(gates::book);

    // Both gates are busy from 10 to 20 and from 40 to 55.
    assertThat(DoubleStream.of(0, 20, 21).map(gates::firstFree)).containsExactly(20.0, 20.0, 55.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theFirstFreeTimeIsThatOfTryingEveryMinute(int count) {
    Random random = new Random(count);
    Gates gates = new Gates(20, 1e-6);
    for (int day = 0; day < 20; day++) {
      gates.reset(count);
      int[] busy = new int[1440];
      for (int loading = 0; loading < 25; loading++) {
        int arrival = random.nextInt(600 / count);
        int start = arrival;
        while (Arrays.stream(busy, start, start + 20).anyMatch(trucks -> trucks == count)) {
          start++;
        }

        assertThat(gates.firstFree(arrival)).isEqualTo(start);

        gates.book(start);
        IntStream.range(start, start + 20).forEach(minute -> busy[minute]++);
      }
    }
  }
}
