package org.ullage.simulation;

import java.time.LocalDate;
import java.util.List;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Shift;
import org.ullage.planner.Planner;
import org.ullage.region.Handover;
import org.ullage.region.Region;

/** How a simulation's plans are made and carried out: exactly, or with {@link Noise}. */
interface Days {
  /** The region with the real levels at the start, and the real usage. */
  Region truth();

  /** The region as the planner knows it this morning. */
  Region known();

  /** The standing plan, after the calls that came in since it was made. */
  default Plan amended(Planner planner, Region known, Plan plan) {
    return plan;
  }

  /** Drives today's shifts with the fleet as it is, ends the day, and returns what was driven. */
  List<Shift> drive(List<Shift> planned, Handover fleet);

  /** Completes the record of what was driven. */
  Plan finished(Plan driven);

  /** Tanks use just what is forecast, and every stop is made as planned. */
  final class Exact implements Days {
    private final Region region;
    private final SimulationState state;

    Exact(Region region, LocalDate start) {
      this.region = region;
      state = new SimulationState(region, start);
    }

    @Override
    public Region truth() {
      return region;
    }

    @Override
    public Region known() {
      return state.asItIs();
    }

    @Override
    public List<Shift> drive(List<Shift> planned, Handover fleet) {
      List<Shift> driven =
          planned.stream().map(shift -> shift.withTrips(shift.tripsWith(state::deliver))).toList();
      state.endDay();
      return driven;
    }

    @Override
    public Plan finished(Plan driven) {
      return PlanCheck.passed(region, driven);
    }
  }
}
