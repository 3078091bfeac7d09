package org.ullage.dispatch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.dispatch.model.PlainTable.CUSTOMERS;
import static org.ullage.dispatch.model.PlainTable.ORDERS;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.dispatch.model.PlainRisks.Verdict;
import org.ullage.store.Store;

/**
 * Some days at the desk of one small region, drawn from a seed. Each step is taken by the product
 * and by the model, and then the two are compared.
 */
final class Sequence {
  private static final int STEPS = 20;

  private final long seed;
  private final Draws draws;
  private final Tally tally;
  private final TestedDesk desk;
  private final Billing billing;
  private final PlainBook book;
  private final PlainBook imported = new PlainBook();
  private final PlainPlans plans;
  private final Stage stage;
  private final FactSteps facts;
  private final PlanSteps planning;

  /** The store must not have had this seed. */
  Sequence(Store store, RoadLibrary library, long seed, Tally tally) {
    this.seed = seed;
    this.tally = tally;
    stage = new Stage(store, library, seed, tally);
    draws = stage.draws;
    desk = stage.desk;
    book = stage.book;
    plans = stage.plans;
    facts = new FactSteps(stage);
    planning = new PlanSteps(stage);
    billing = new Billing(draws, stage.today());
  }

  /** A failure has the seed and the steps so far. */
  void run() {
    try {
      upload(EnumSet.allOf(PlainTable.class));
      for (int n = 0; n < STEPS; n++) {
        // No two facts have the same time.
        stage.now = stage.now.plusMinutes(1);
        if (n == 0 && !draws.oneIn(4)) {
          planning.plan();
        } else {
          step();
        }
        desk.completeDrives(Billing.drives(book.rows(CUSTOMERS)));
        compare();
      }
      stage.note("restart", "");
      desk.restart();
      compare();
    } catch (AssertionError | IOException | RuntimeException failure) {
      throw new AssertionError(
          "Seed %d failed. To repeat it: plugin/bench model --from %d --sequences 1%n%s%n%s"
              .formatted(seed, seed, failure, String.join("\n", stage.log)),
          failure);
    }
  }

  private void step() throws IOException {
    PlainRow customer = draws.any(book.rows(CUSTOMERS)).orElse(null);
    switch (customer == null ? 0 : draws.between(0, 27)) {
      case 0 ->
          facts.enter(
              "new customer",
              CUSTOMERS,
              draws.oneIn(3) ? draws.customer() : draws.customer().under(facts.level(500)));
      case 1 -> facts.editCustomer(customer);
      case 2, 3, 4 -> facts.ticket(facts.stopOfToday(customer));
      case 5 -> facts.correctTicket();
      case 6, 7, 8 -> facts.reading(draws.oneIn(2) ? facts.stopOfToday(customer) : customer);
      case 9 ->
          facts.enter(
              "order",
              ORDERS,
              PlainRow.of(
                  "id",
                  draws.id("P"),
                  "customer",
                  customer.text("id"),
                  "latest",
                  draws.lastDay(customer.text("id"), stage.today()),
                  "litres",
                  draws.between(100, 500)));
      case 10 -> draws.any(book.rows(ORDERS)).ifPresent(facts::editOrder);
      case 11 -> facts.dayOff();
      case 12 -> facts.remove(draws.any(List.of(PlainTable.values())).orElseThrow());
      case 13 -> facts.doubtfulRow(customer);
      case 14, 15 -> export(EnumSet.allOf(PlainTable.class));
      case 16 -> export(EnumSet.of(draws.any(List.of(PlainTable.values())).orElseThrow()));
      case 17, 18 -> planning.plan();
      case 19 -> planning.changeByHand(customer);
      case 20 -> planning.approve(false);
      case 21 -> changeServer();
      case 22, 23 -> facts.hold(facts.stopOfToday(customer));
      default -> {
        stage.now =
            stage.now.plusHours(draws.oneIn(3) ? draws.between(20, 70) : draws.between(1, 12));
        stage.note("hours pass", "");
      }
    }
  }

  private void changeServer() {
    boolean restart = draws.oneIn(3);
    stage.note(restart ? "restart" : "other server", "");
    if (restart) {
      desk.restart();
    } else {
      desk.turnToOther();
    }
  }

  private void export(Set<PlainTable> tables) throws IOException {
    for (int n = draws.between(0, 5); n > 0; n--) {
      billing.change(book, stage.today(), stage::likelyL);
    }
    if (draws.oneIn(8)) {
      stage.note("dry run", tables);
      desk.upload(billing, tables, true);
    } else {
      upload(tables);
    }
  }

  private void upload(Set<PlainTable> tables) throws IOException {
    Map<PlainTable, List<PlainRow>> files = new EnumMap<>(PlainTable.class);
    tables.forEach(table -> files.put(table, billing.export(table)));
    stage.note(tables.size() == 1 ? "import of one table" : "import", files);
    desk.upload(billing, tables, false);
    new PlainImport(book, imported).run(files, stage.today());
  }

  private void compare() {
    RegionState state = desk.state();
    assertThat(state.now()).isEqualTo(stage.now);
    for (PlainTable table : PlainTable.values()) {
      assertThat(TestedDesk.rows(table, state.stored()))
          .as("the %s", table)
          .containsExactlyInAnyOrderElementsOf(book.rows(table));
    }
    assertThat(TestedDesk.rows(ORDERS, state.published()))
        .as("how the orders stand")
        .containsExactlyInAnyOrderElementsOf(
            book.rows(ORDERS).stream()
                .map(order -> order.with("status", book.status(order)))
                .toList());
    assertThat(state.entry().currentPlan())
        .as("the current plan")
        .isEqualTo(plans.current().map(PlainPlans.Made::id).orElse(null));
    Map<String, String> risks =
        state.risks().stream()
            .collect(
                Collectors.toMap(
                    risk -> Objects.requireNonNullElse(risk.order(), risk.customer()),
                    risk -> risk.cause().word()));
    Map<String, PlainRisks.Judgement> judged = new PlainRisks(book, plans, stage.today()).judge();
    assertThat(judged.keySet()).as("those who can be at risk").containsAll(risks.keySet());
    judged.forEach(
        (id, judgement) -> {
          tally.add(judgement);
          if (judgement.verdict() == (risks.containsKey(id) ? Verdict.SAFE : Verdict.AT_RISK)) {
            throw new AssertionError(
                "%s must be %s, since %s. The risks are %s."
                    .formatted(id, judgement.verdict(), judgement.why(), risks));
          }
        });
  }
}
