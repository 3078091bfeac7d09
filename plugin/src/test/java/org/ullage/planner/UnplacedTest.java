package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Fault;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Stop;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** A and "low" use 50 l a day from 340 l, so they need gas by Wednesday to keep their 200 l. */
class UnplacedTest {
  private static final Planner PLANNER =
      new Planner(new CrowRoads(), Settings.defaults().with(Map.of("effort", "0.02")));

  private static Scenario withA() {
    return new Scenario().truck("T", 5000).tank("A", 10, 340, 50);
  }

  private static Plan plan(Region region, Method method) {
    return PLANNER.plan(region, Scenario.WEEK, method, Progress.NONE);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aCustomerWithNoPositionGetsNothingAndIsAtRiskWhateverItsLevel(Method method) {
    Region region =
        withA()
            .tank("low", 0, 340, 50)
            .unplaced("1 Mill Lane")
            .tank("full", 0, 1000, 1)
            .unplaced("2 Mill Lane")
            .willCall("quiet", 0)
            .unplaced("3 Mill Lane")
            .willCall("W", 0)
            .unplaced("4 Mill Lane")
            .order("O", "W", -1, 3, 400)
            .region();

    Plan plan = plan(region, method);

    assertThat(Scenario.stops(plan)).extracting(Stop::customer).containsOnly("A");
    assertThat(plan.atRisk())
        .extracting(AtRisk::customer)
        .containsExactly("low", "full", "quiet", "W", "W");
    assertThat(plan.atRisk()).extracting(AtRisk::cause).containsOnly(new Cause.NoPosition());
  }

  @Test
  void theCheckFindsAStopAtSuchACustomerAndAPlanThatIsSilentOnIt() {
    Plan plan = plan(withA().region(), Method.LATEST);

    assertThat(PlanCheck.broken(withA().unplaced("1 Mill Lane").region(), plan))
        .extracting(Fault::rule)
        .containsExactly(Rule.NO_POSITION, Rule.NOT_PLACED);
  }

  @Test
  void itGetsNoEmergencyAndNoLock() {
    Scenario scenario = withA().unplaced("1 Mill Lane");
    Region region = scenario.region();
    Plan plan = plan(region, Method.LATEST);
    Emergency call = new Emergency("A", Scenario.MONDAY, LocalTime.MIN, null, 0.0);

    assertThatThrownBy(() -> PLANNER.addEmergency(region, plan, call))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no position");
    assertThatThrownBy(
            () -> scenario.plan(Method.LATEST, new Lock(Scenario.MONDAY, "A", null, null)))
        .isInstanceOf(BadInputException.class);
  }
}
