package org.ullage.planner.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.WEEK;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Fault;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Rule;
import org.ullage.plan.Shift;
import org.ullage.plan.Shortfall;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Delivery;
import org.ullage.region.Horizon;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

class PlanEditorTest {
  private static final LocalDate TUESDAY = WEEK.date(1);
  private static final LocalDate THURSDAY = WEEK.date(3);

  /** By latest: A on Monday with 750 l, and B on Thursday with 790 l. C can wait. */
  private static Scenario week(double truckL) {
    return new Scenario()
        .truck("T", truckL)
        .tank("A", 30, 250, 60)
        .tank("B", 20, 300, 30)
        .tank("C", 10, 600, 1);
  }

  private static PlanEditor open(Scenario scenario) {
    return PlanEditor.of(
        new CrowRoads(), scenario.region(), scenario.plan(Method.LATEST), false, Happened.NOTHING);
  }

  private static Change move(String customer, LocalDate from, LocalDate to) {
    return new Change(Change.Kind.PLACE, customer, from, to, null);
  }

  @Test
  void aStopMovedOntoATrucksWaySavesAShiftAndTakesThatDaysRoom() {
    PlanEditor editor = open(week(5000));
    PlanEditor.Price price = editor.price(move("B", THURSDAY, MONDAY));
    // Thursday cost 100 for the truck, 40 km, and 20 + 40 + 5.79 minutes. Monday's stop takes 5.7.
    assertThat(price.cost()).isCloseTo(5.7 - 205.79, within(0.1));
    assertThat(price)
        .extracting(PlanEditor.Price::vehicle, PlanEditor.Price::dropL, PlanEditor.Price::broken)
        .containsExactly("T", 700.0, List.of());
    assertThat(Scenario.visits(editor.with(move("B", THURSDAY, MONDAY)).plan()))
        .containsExactly("Mon A", "Mon B");
  }

  @Test
  void aChangeSaysWhichRuleItWouldBreak() {
    PlanEditor editor = open(week(5000).openOn(DayOfWeek.FRIDAY));
    assertThat(editor.price(move("A", MONDAY, TUESDAY)).risks())
        .containsExactly(
            new AtRisk(
                "A",
                null,
                new Shortfall(Shortfall.Kind.BELOW_SAFETY, MONDAY),
                new Cause.PlanChanged()));
    assertThat(editor.price(move("C", null, MONDAY)).broken())
        .extracting(Fault::rule)
        .containsExactly(Rule.CUSTOMER_DAYS);
    assertThat(editor.price(move("B", THURSDAY, WEEK.date(6))).broken())
        .anyMatch(fault -> fault.rule() == Rule.DAY_OFF);
    assertThat(editor.with(move("C", null, MONDAY)).faults()).hasSize(1);
    assertThat(editor.with(new Change(Change.Kind.REMOVE, "A", MONDAY, null, null)).plan().atRisk())
        .singleElement()
        .extracting(AtRisk::reason)
        .asString()
        .contains("changed by hand");
  }

  @Test
  void aStopThatDoesNotFitTheLoadGetsATripOfItsOwn() {
    assertThat(open(week(1000)).with(move("B", THURSDAY, MONDAY)).plan().shifts().get(0).trips())
        .hasSize(2);
  }

  @Test
  void aLockMovesWithItsStop() {
    PlanEditor locked =
        open(week(5000))
            .with(new Change(Change.Kind.LOCK, "B", THURSDAY, null, null))
            .with(move("B", THURSDAY, TUESDAY));
    assertThat(locked.plan().locks()).containsExactly(new Lock(TUESDAY, "B", "T", null));
    assertThat(locked.with(new Change(Change.Kind.UNLOCK, "B", TUESDAY, null, null)).plan().locks())
        .isEmpty();
  }

  @Test
  void aPlanCatchesUpWithItsRegionButNotWithItsOwnTickets() {
    Plan plan = week(5000).plan(Method.LATEST);
    Region region = week(5000).region();
    assertThat(
            PlanEditor.of(
                    new CrowRoads(),
                    region.toBuilder()
                        .deliveries(List.of(new Delivery("A", MONDAY, 760, true)))
                        .build(),
                    plan,
                    true,
                    new Happened(
                        MONDAY.atTime(18, 0),
                        (date, customer) ->
                            customer.equals("A")
                                ? List.of(new Delivery("A", date, 100, true))
                                : List.of()))
                .isUpdated())
        .isFalse();
    PlanEditor editor =
        PlanEditor.of(
            new CrowRoads(),
            new Scenario().truck("T", 5000).tank("B", 25, 320, 30).region(),
            plan,
            true,
            Happened.NOTHING);
    assertThat(editor.isUpdated()).isTrue();
    assertThat(editor.faults()).isEmpty();
    assertThat(Scenario.stops(editor.plan()))
        .extracting(Stop::litres, stop -> stop.drive().km())
        .containsExactly(tuple(770.0, 25.0));
  }

  @Test
  void onRandomRegionsAPriceIsWhatTheChangeCostsAndAChangeWithNoWarningPassesTheCheck() {
    int made = 0;
    for (int seed = 0; seed < 12; seed++) {
      Region region = RandomRegions.of(seed, 50);
      Plan plan =
          new Planner(new CrowRoads(), Settings.defaults().with(Map.of("effort", "0.02")))
              .plan(region, WEEK, Method.SEARCH, Progress.NONE);
      assertThat(PlanEditor.of(new CrowRoads(), region, plan, true, Happened.NOTHING).isUpdated())
          .as("seed %d", seed)
          .isFalse();
      PlanEditor editor = PlanEditor.of(new CrowRoads(), region, plan, false, Happened.NOTHING);
      Random random = new Random(seed);
      for (int step = 0; step < 25 && !plan.shifts().isEmpty(); step++) {
        Shift shift = editor.plan().shifts().get(random.nextInt(editor.plan().shifts().size()));
        Change change =
            move(
                shift.stops().get(random.nextInt(shift.stops().size())).customer(),
                shift.date(),
                WEEK.date(random.nextInt(7)));
        PlanEditor.Price price;
        try {
          price = editor.price(change);
        } catch (BadInputException refused) {
          assertThat(refused).hasMessageMatching(".*(already|is full on).*");
          continue;
        }
        PlanEditor after = editor.with(change);
        assertThat(cost(after) - cost(editor)).isCloseTo(price.cost(), within(1e-6));
        if (price.broken().isEmpty() && price.risks().isEmpty()) {
          assertThat(after.faults()).as("seed %d, %s", seed, change).isEmpty();
          editor = after;
          made++;
        }
      }
    }
    assertThat(made).isGreaterThan(50);
  }

  @Test
  void tomorrowsPlanKeepsApprovedDaysUnlessATankCannotWaitOrHasBeenFilled() {
    Scenario scenario = week(5000).tank("D", 40, 500, 1).tank("E", 50, 500, 1);
    Plan approved =
        scenario.plan(
            Method.LATEST,
            new Lock(WEEK.date(2), "C", null, null),
            new Lock(WEEK.date(4), "D", null, null),
            new Lock(WEEK.date(5), "E", null, null));
    Region region =
        scenario.region().toBuilder()
            .deliveries(
                List.of(new Delivery("A", MONDAY, 750, true), new Delivery("D", MONDAY, 500, true)))
            .readings(List.of(new Reading("E", TUESDAY, 15, true)))
            .build();
    Plan next =
        new Planner(new CrowRoads(), scenario.set("service-level", "0.5").settings())
            .replan(
                region, new Horizon(TUESDAY, 7), Method.LATEST, List.of(), approved, Progress.NONE);
    assertThat(Scenario.visits(next)).containsExactly("Tue E", "Wed C", "Thu B");
    assertThat(next.locks()).isEmpty();
    assertThat(next.notes())
        .containsExactly(
            "Of the earlier plan's 4 stops in these days, 2 keep their day and truck. New stops in those days: 0.",
            "D on 2027-10-08 by T is dropped: the tank would take only 4 l.",
            "E on 2027-10-09 by T moves to 2027-10-05 by T: the tank would not last until then.");
  }

  private static double cost(PlanEditor editor) {
    return Totals.of(editor.plan().shifts(), editor.plan().rules()).cost();
  }
}
