package org.ullage.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.MON_SAT;
import static org.ullage.testing.Scenario.WEEK;
import static org.ullage.testing.Scenario.hours;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ullage.region.Access;
import org.ullage.region.Hours;
import org.ullage.region.TimeOfDay;
import org.ullage.testing.Scenario;

/** Each test breaks one rule of a plan that is otherwise right. Tank A is due on Monday. */
class PlanCheckTest {
  private static final Drive HALF_HOUR = new Drive(30, 30);

  private static Scenario dueTank() {
    return new Scenario().truck("T", 1000).tank("A", 30, 200, 10);
  }

  /**
   * Loading takes until 20 minutes after the start, the stop starts at 50, and the truck is back at
   * 86.
   */
  private static Shift shift(
      int day, String vehicle, int startMinute, String customer, String order, double litres) {
    Stop stop =
        new Stop(
            customer,
            order,
            TimeOfDay.ofMinutes(startMinute + 50),
            litres,
            false,
            null,
            Reason.MUST_GO,
            HALF_HOUR);
    return new Shift(
        WEEK.date(day),
        vehicle,
        "D",
        null,
        TimeOfDay.ofMinutes(startMinute + 86),
        List.of(new Trip(TimeOfDay.ofMinutes(startMinute), List.of(stop), HALF_HOUR)));
  }

  private static Shift fill(int startMinute) {
    return shift(0, "T", startMinute, "A", null, 800);
  }

  private static Shift ending(Shift shift, TimeOfDay pause, TimeOfDay end) {
    return new Shift(MONDAY, "T", "D", pause, end, shift.trips());
  }

  private static List<String> faults(Scenario scenario, Shift... shifts) {
    return PlanCheck.faults(
        scenario.region(),
        new Plan(
            WEEK,
            "test",
            false,
            Map.of(),
            Rules.DEFAULT,
            List.of(shifts),
            List.of(),
            List.of(),
            List.of()));
  }

  private static void assertFault(String fault, Scenario scenario, Shift... shifts) {
    assertThat(faults(scenario, shifts)).singleElement().asString().contains(fault);
  }

  @Test
  void aRightPlanPasses() {
    assertThat(faults(dueTank(), fill(360))).isEmpty();
    assertThat(faults(dueTank(), ending(fill(700), TimeOfDay.of(12, 40), TimeOfDay.of(13, 51))))
        .isEmpty();
  }

  @Test
  void tanks() {
    assertFault("below its safety stock", dueTank());
    assertFault("does not fit the tank", dueTank(), shift(0, "T", 360, "A", null, 802));
    assertFault("not marked partial", dueTank(), shift(0, "T", 360, "A", null, 700));
    assertFault(
        "two visits", dueTank().truck("U", 1000), fill(360), shift(0, "U", 360, "A", null, 800));
    assertFault(
        "2027-10-11 A: below", new Scenario().truck("T", 1000).tank("A", 30, 275, 10).holiday(7));
  }

  @Test
  void trucks() {
    assertFault(
        "exceeds the capacity", new Scenario().truck("T", 700).tank("A", 30, 200, 10), fill(360));
    assertFault("does not work that day", dueTank().holiday(0), fill(360));
    assertFault("outside working hours", dueTank(), fill(359));
    assertFault(
        "two shifts",
        dueTank().tank("B", 30, 200, 10),
        fill(360),
        shift(0, "T", 500, "B", null, 800));
    assertFault(
        "more loadings than gates",
        dueTank().tank("B", 30, 200, 10).truck("U", 1000).gates(1),
        fill(360),
        shift(0, "U", 379, "B", null, 800));
    assertFault(
        "a drive does not fit", dueTank(), ending(fill(360), null, TimeOfDay.ofMinutes(445)));
  }

  @Test
  void customers() {
    assertFault("closed that day", dueTank().openOn(DayOfWeek.TUESDAY), fill(360));
    assertFault("outside its hours", dueTank().open(hours(7, 9)), fill(360));
    assertThat(
            faults(
                dueTank().with(new Access(MON_SAT, Hours.ALL_DAY, Set.of(), Set.of("hose"))),
                fill(360)))
        .anyMatch(fault -> fault.contains("lacks the type or equipment"));
  }

  @Test
  void theBreak() {
    assertFault("no break", dueTank(), fill(700));
    assertFault(
        "starts outside its hour",
        dueTank(),
        ending(fill(700), TimeOfDay.of(13, 5), TimeOfDay.of(13, 51)));
    assertFault(
        "overlaps loading or unloading",
        dueTank(),
        ending(fill(700), TimeOfDay.of(12, 32), TimeOfDay.of(13, 51)));
  }

  @Test
  void orders() {
    Supplier<Scenario> willCall = () -> new Scenario().truck("T", 1000).willCall("A", 30);

    assertFault("nobody ordered", willCall.get(), fill(360));
    assertFault(
        "late or missed",
        willCall.get().order("O", "A", -1, 1, 800),
        shift(2, "T", 360, "A", "O", 800));
    assertFault(
        "not as ordered",
        willCall.get().order("O", "A", -1, 1, 900),
        shift(0, "T", 360, "A", "O", 800));
    assertFault(
        "too early", willCall.get().order("O", "A", 0, 3, 800), shift(2, "T", 360, "A", "O", 800));
    assertFault(
        "delivered twice",
        willCall.get().order("O", "A", -1, 1, 800),
        shift(0, "T", 360, "A", "O", 800),
        shift(1, "T", 360, "A", "O", 800));
  }
}
