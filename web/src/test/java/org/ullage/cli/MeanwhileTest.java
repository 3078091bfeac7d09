package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.ullage.region.BadInputException;

class MeanwhileTest {
  @Test
  void aFailedPreparationDoesNotFailTheWork() {
    assertThat(
            Meanwhile.prepare(
                () -> {
                  throw new IllegalStateException();
                },
                () -> "done"))
        .isEqualTo("done");
  }

  @Test
  void failedWorkIsThrownOnceThePreparationIsOver() {
    CompletableFuture<String> failing = new CompletableFuture<>();
    AtomicReference<String> prepared = new AtomicReference<>("");

    assertThatThrownBy(
            () ->
                Meanwhile.prepare(
                    () -> prepared.set(failing.join()),
                    () -> {
                      failing.complete("over");
                      throw new BadInputException("A bad row.");
                    }))
        .isInstanceOf(BadInputException.class);
    assertThat(prepared).hasValue("over");
  }
}
