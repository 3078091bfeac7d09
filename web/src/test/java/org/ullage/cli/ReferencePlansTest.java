package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.stops;
import static org.ullage.testing.Scenario.visits;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.testing.Cases;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;
import org.ullage.testing.Ullage;

/** Small regions whose right plan is plain to a dispatcher, through the command line. */
@Reference
class ReferencePlansTest {
  private final ReferenceData data;

  @TempDir Path out;

  ReferencePlansTest(ReferenceData data) {
    this.data = data;
  }

  private Path region(String name) {
    return data.file("faults/plans/" + name);
  }

  /** What the command printed. */
  private String run(String command, String name, Object... more) {
    return Ullage.ok(
        Ullage.words(
            List.of(more),
            command,
            region(name),
            "--start",
            MONDAY,
            "--home",
            Cases.home(),
            "--out",
            out));
  }

  private Plan written() throws IOException {
    return PlanJsonReader.read(out.resolve("plan.json"));
  }

  private JsonNode audited(String command, String name, Object... more) throws IOException {
    run(command, name, more);
    return data.audit().passed(region(name), out.resolve("plan.json"));
  }

  /** A plan in which the audit finds no tank short and no order late. */
  private Plan safe(String command, String name, Object... more) throws IOException {
    JsonNode audit = audited(command, name, more);
    assertThat(audit.required("below_safety_tank_days").asInt()).isZero();
    assertThat(audit.required("late_orders").asInt()).isZero();
    return written();
  }

  @Test
  void balanceCostsAVillageLittle() throws IOException {
    JsonNode usual = audited("simulate", "village", "--days", 364);
    JsonNode off = audited("simulate", "village", "--days", 364, "--set", "balance=off");

    assertThat(usual.required("cost_per_1000_l").asDouble())
        .isLessThanOrEqualTo(1.1 * off.required("cost_per_1000_l").asDouble());
    assertThat(usual.required("below_safety_tank_days").asInt()).isZero();
  }

  @Test
  void neighboursShareOneTrip() throws IOException {
    Plan plan = safe("plan", "street");

    assertThat(plan.shifts())
        .singleElement()
        .satisfies(shift -> assertThat(shift.trips()).hasSize(1));
    assertThat(stops(plan)).hasSizeGreaterThanOrEqualTo(4);
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void theSmallerTruckMakesAPartFill() throws IOException {
    Plan plan = safe("plan", "small-truck");

    assertThat(plan.shifts())
        .filteredOn(shift -> shift.date().equals(MONDAY) && shift.vehicle().equals("S"))
        .singleElement()
        .satisfies(shift -> assertThat(shift.stops()).singleElement().matches(Stop::partial));
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void oneLoadIsSharedInAShortage() throws IOException {
    Plan plan = safe("plan", "shared-load");

    assertThat(visits(plan)).startsWith("Mon f0", "Mon f1", "Mon f2", "Mon f3");
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void farTanksThatAreAllDueNextMondayAreServedInTime() throws IOException {
    assertThat(safe("simulate", "next-monday", "--days", 14).atRisk()).isEmpty();
  }

  @Test
  void aTankIsStockedForAKnownClosure() throws IOException {
    assertThat(safe("simulate", "closure-ahead", "--days", 21).atRisk()).isEmpty();
  }

  @Test
  void aFillMeetsAnOrderForMoreThanTheRoom() throws IOException {
    for (String name : List.of("order-over-room", "fill-meets-order")) {
      Plan plan = safe("plan", name);

      assertThat(stops(plan))
          .extracting(Stop::order, Stop::partial)
          .containsExactly(tuple("O1", false));
      assertThat(plan.atRisk()).isEmpty();
    }
  }

  @Test
  void aSmallOrderAndTheNextDaysFillAreOneFill() throws IOException {
    Plan plan = safe("plan", "order-then-fill");

    assertThat(visits(plan)).containsExactly("Mon A");
    assertThat(stops(plan))
        .extracting(Stop::order, Stop::partial)
        .containsExactly(tuple("O1", false));
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void theLockThatMakesAnOrderLateIsNamed() throws IOException {
    audited("plan", "lock-makes-late", "--lock", "2027-10-08,A");

    assertThat(written().atRisk())
        .extracting(AtRisk::order, AtRisk::cause)
        .containsExactly(tuple("O1", new Cause.Locked("A", MONDAY.plusDays(4))));
  }

  /** The audit wants every order whole, so it cannot judge this one. */
  @Test
  void anOrderIsCutToItsTankWithAWarning() throws IOException {
    String printed = run("plan", "order-over-tank");

    assertThat(stops(written())).extracting(Stop::litres).containsExactly(0.85 * 1200);
    assertThat(printed).contains("O1", "5,000");
  }

  @Test
  void anOrderLargerThanAnyTruckIsAtRiskAtOnce() throws IOException {
    audited("plan", "order-over-truck");

    assertThat(written().atRisk())
        .extracting(AtRisk::order, AtRisk::cause)
        .containsExactly(tuple("O1", new Cause.OrderTooLarge(15_000, 10_000)));
  }
}
