package org.ullage.dispatch.model;

import static org.ullage.dispatch.model.PlainTable.CUSTOMERS;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.store.Store;
import org.ullage.testing.Scenario;

/** What the steps of one sequence share: the product, the model, the clock and the log. */
final class Stage {
  final Draws draws;
  final TestedDesk desk;
  final PlainBook book = new PlainBook();
  final PlainPlans plans = new PlainPlans();
  final List<String> log = new ArrayList<>();
  LocalDateTime now;
  private final Tally tally;

  Stage(Store store, RoadLibrary library, long seed, Tally tally) {
    this.tally = tally;
    draws = new Draws(seed);
    now = Scenario.MONDAY.plusDays(draws.between(0, 6)).atTime(5, 0);
    desk = new TestedDesk(store, library, "model-" + seed, () -> now);
  }

  double likelyL(PlainRow customer) {
    return new LevelBounds(
            book, book.of(CUSTOMERS).getOrDefault(customer.text("id"), customer), today())
        .likelyL;
  }

  LocalDate today() {
    return now.toLocalDate();
  }

  void note(String kind, Object details) {
    tally.add(kind);
    log.add(now + " " + kind + " " + details);
  }
}
