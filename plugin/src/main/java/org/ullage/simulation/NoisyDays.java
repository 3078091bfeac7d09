package org.ullage.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ullage.forecast.Backtest;
import org.ullage.forecast.Learning;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.DrivenClusters;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.Emergency;
import org.ullage.planner.Planner;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Handover;
import org.ullage.region.Horizon;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.Roads;
import org.ullage.schedule.Rerouting;

/**
 * Days on which tanks hold something else than the planner thinks. Every loading fills the truck. A
 * trip that runs short ends, and its other stops wait for the next plan. A customer whose tank is
 * nearly empty calls, and is served on the next day that a truck can come. Some never look at the
 * gauge, and call only once the tank is dry.
 */
final class NoisyDays implements Days {
  /** The share of the tank under which a customer calls: the definition in Hulshof (2008). */
  private static final double CALL_LEVEL = 0.15;

  /** Where the safety stock is as low as that, the call comes at this share of it. */
  private static final double CALL_SHARE_OF_SAFETY = 0.75;

  /** The share of the customers who do not notice a low tank. */
  private static final double UNWATCHED = 0.25;

  private final PlannerRecords records;
  private final SimulationState state;
  private final Region truth;

  private final Roads roads;
  private final Settings settings;
  private final Noise noise;

  private final Set<String> unwatched;

  /** Those who have called and are still waiting. */
  private final Set<String> calling = new LinkedHashSet<>();

  NoisyDays(Region region, Horizon horizon, Roads roads, Settings settings, Noise noise) {
    this.roads = roads;
    this.settings = settings;
    this.noise = noise;
    long seed = Long.parseLong(requireNonNull(settings.asMap().get("seed")));
    records = new PlannerRecords(region, horizon, noise, seed);
    Random random = new Random(~seed);
    unwatched =
        region.customers().stream()
            .map(Customer::id)
            .filter(id -> random.nextDouble() < UNWATCHED)
            .collect(Collectors.toSet());
    truth = records.truth;

    state = new SimulationState(truth, horizon.start());
    records.readMonitors(state.today(), state::levelL);
  }

  @Override
  public Region truth() {
    return truth;
  }

  @Override
  public Region known() {
    return Learning.apply(records.files(state.today()), state.today(), settings.serviceLevel())
        .toBuilder()
        .orders(state.orders())
        .build();
  }

  @Override
  public Plan amended(Planner planner, Region known, Plan plan) {
    Plan amended = plan;
    for (String id : calling) {
      Customer tank = truth.customer(id);
      try {
        amended =
            planner.addEmergency(
                known,
                amended,
                new Emergency(
                    id,
                    state.today(),
                    LocalTime.MIN,
                    null,
                    100 * state.levelL(tank) / tank.tank().sizeL()));
      } catch (BadInputException noTruckToday) {
        // The customer is still calling tomorrow.
      }
    }
    return amended;
  }

  @Override
  public List<Shift> drive(List<Shift> planned, Handover fleet) {
    Rerouting rerouting =
        new Rerouting(truth.toBuilder().handover(fleet).build(), roads, settings.rules());
    rerouting.learn(planned);
    List<Shift> driven = new ArrayList<>();
    for (Shift shift : planned) {
      Vehicle truck = truth.vehicle(shift.vehicle());
      double onBoardL = fleet.onBoardL(truck, state.today());
      for (Shift earlier : driven) {
        onBoardL =
            earlier.vehicle().equals(truck.id())
                ? earlier.leftL(onBoardL, truck.capacityL())
                : onBoardL;
      }
      List<Trip> trips = new ArrayList<>();
      for (Trip trip : shift.trips()) {
        trips.add(drive(trip, trip.loads() ? truck.capacityL() : Math.max(0, onBoardL)));
      }
      rerouting.with(shift, trips, driven, 0).ifPresent(driven::add);
    }
    state.endDay();
    records.readMonitors(state.today(), state::levelL);
    for (Customer tank : truth.customers().stream().filter(Customer::isTracked).toList()) {
      double level = state.levelL(tank);
      double callL =
          unwatched.contains(tank.id())
              ? 0
              : Math.min(
                  CALL_LEVEL * tank.tank().sizeL(),
                  CALL_SHARE_OF_SAFETY * tank.tank().safetyStockL());
      if (level <= callL && calling.add(tank.id())) {
        records.file(new Reading(tank.id(), state.today(), level, false));
      }
    }
    return driven;
  }

  /** It is no plan, so it is not checked: a larger drop may well have made a shift run late. */
  @Override
  public Plan finished(Plan driven) {
    Map<String, String> used = new TreeMap<>(driven.settings());
    used.put("noise", String.valueOf(noise.size()));
    used.put("monitored", String.valueOf(noise.monitored()));
    if (noise.winter() != null) {
      used.put("winter", String.valueOf(noise.winter()));
    }
    List<AtRisk> risks =
        driven.atRisk().stream()
            .map(risk -> risk.insteadOfFleet(new Cause.ForecastMissed()))
            .toList();
    List<String> notes = new ArrayList<>(driven.notes());
    new Backtest(records.files(state.today()), driven.horizon().start(), driven.horizon().last())
        .score()
        .ifPresent(score -> notes.add(score.toString()));
    return new Plan(
        driven.horizon(),
        driven.method(),
        true,
        used,
        driven.rules(),
        driven.shifts(),
        DrivenClusters.of(truth, driven.shifts(), driven.clusters()),
        risks,
        notes);
  }

  private Trip drive(Trip trip, double onBoardL) {
    double leftL = onBoardL;
    boolean ranShort = false;
    List<Stop> made = new ArrayList<>();
    for (Stop planned : trip.stops()) {
      Customer customer = truth.customer(planned.customer());
      Stop stop = customer.isTracked() ? topUp(planned, customer, leftL) : planned;
      boolean flexible = planned.reason() == Reason.BALANCE;
      boolean fits =
          !customer.isTracked()
              || state.levelL(customer) + stop.litres() <= customer.tank().sizeL();
      ranShort |=
          !flexible && (stop.litres() > leftL + 0.1 || (stop.partial() && !planned.partial()));
      if (fits
          && stop.litres() <= leftL + 0.1
          && stop.litres() >= (flexible ? Reason.LEAST_BALANCE_L : 1)) {
        made.add(state.deliver(stop));
        leftL -= stop.litres();
        if (customer.isTracked()) {
          calling.remove(customer.id());
          records.file(new Delivery(customer.id(), state.today(), stop.litres(), !stop.partial()));
        }
      }
    }
    return new Trip(trip.loadStart(), made, trip.back(), ranShort, trip.source(), trip.loads());
  }

  private Stop topUp(Stop planned, Customer tank, double leftL) {
    boolean isMeasured = planned.partial() && planned.reason() != Reason.BALANCE;
    Stop stop =
        Stop.topUp(
                tank,
                state.levelL(tank),
                Math.min(leftL, isMeasured ? planned.litres() : settings.rules().mostDropL(tank)),
                calling.contains(tank.id()) ? Reason.EMERGENCY : planned.reason())
            .at(planned.start(), planned.drive());
    return !stop.partial() || stop.litres() >= planned.litres()
        ? stop.forOrder(planned.order())
        : stop;
  }
}
