package org.ullage.planner.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.Interval;
import org.ullage.plan.Crew;
import org.ullage.plan.Lock;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.region.Depot;
import org.ullage.region.Driver;
import org.ullage.region.Handover;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.DriveTable;
import org.ullage.routing.Duty;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;
import org.ullage.schedule.Turns;

/** A region's vehicles as the search's trucks: one for each turn of a vehicle and a driver. */
final class RoutingFleet {
  final List<Truck> trucks = new ArrayList<>();
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final List<Crew> crews = new ArrayList<>();
  private final Map<String, Integer> kindOf = new HashMap<>();
  private final Region region;
  private final Rules rules;
  private final Horizon horizon;
  private final DriveTable driveTable;

  /** Customers whom the same trucks can serve have the very same list of them. */
  private final IdentityHashMap<List<Vehicle>, IntPredicate> admitted = new IdentityHashMap<>();

  RoutingFleet(PlanContext context, DriveTable driveTable, FleetDrives drives, Targets targets) {
    region = context.region();
    rules = context.settings().rules();
    horizon = context.horizon();
    this.driveTable = driveTable;
    boolean plain = rules.isPlain(region);
    Set<String> named =
        Stream.concat(
                context.locks().all().stream().map(Lock::vehicle),
                context.promises().shifts().stream().map(Shift::vehicle))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    // Vehicles that differ only in their ids are one kind, unless something else tells them apart.
    Map<Vehicle, Integer> alike = new HashMap<>();
    for (Vehicle vehicle : region.vehicles()) {
      kindOf.put(
          vehicle.id(),
          alike.computeIfAbsent(
              !plain || named.contains(vehicle.id()) ? vehicle : vehicle.toBuilder().id("").build(),
              key -> alike.size()));
    }
    for (int day = 0; day < horizon.days(); day++) {
      for (Vehicle vehicle : region.vehicles()) {
        for (Turns.Turn turn : context.reach().turns().of(vehicle, horizon.date(day))) {
          vehicles.add(vehicle);
          crews.add(Crew.of(turn.driver(), rules));
          trucks.add(
              new Truck(
                  day,
                  kind(vehicle.id()),
                  driveTable.index(region.depot(vehicle.depot())),
                  plain ? vehicle.capacityL() : Math.floor(vehicle.capacityL()),
                  rules.costPerVehicleDay(),
                  1,
                  Integer.MAX_VALUE,
                  new Truck.WorkingDay(
                      turn.window().opens(),
                      turn.window().closes(),
                      rules.middayMinutes(vehicle, turn.driver())),
                  targets.bandOf().of(vehicle, day),
                  drives.number(vehicle, horizon.date(day)),
                  plain ? null : duty(vehicle, turn, horizon.date(day))));
        }
      }
    }
  }

  Vehicle vehicle(int truck) {
    return vehicles.get(truck);
  }

  Crew crew(int truck) {
    return crews.get(truck);
  }

  /** Those at which it may load, in the order of its duty's loading points. */
  List<Depot> sources(Vehicle vehicle) {
    return region.depots().stream()
        .filter(depot -> depot.loads(vehicle, rules.loadsAnywhere()))
        .toList();
  }

  /** {@link Visit#NONE} for a vehicle that the region does not have. */
  int kind(String vehicle) {
    return kindOf.getOrDefault(vehicle, Visit.NONE);
  }

  /** That of an earlier plan's shift: of its vehicle and day and, if that can be, of its driver. */
  OptionalInt truck(Shift shift) {
    return IntStream.range(0, trucks.size())
        .filter(
            truck ->
                trucks.get(truck).day() == horizon.day(shift.date())
                    && vehicles.get(truck).id().equals(shift.vehicle()))
        .boxed()
        .min(
            Comparator.comparing(
                    (Integer truck) -> !crews.get(truck).driver().equals(shift.crew().driver()))
                .thenComparing(
                    truck ->
                        trucks.get(truck).hours().closes()
                            < Math.min(Interval.DAY, shift.end().minutes())))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  IntPredicate kindsOf(List<Vehicle> able) {
    return admitted.computeIfAbsent(
        able,
        key -> {
          Set<Integer> own =
              able.stream().map(vehicle -> kind(vehicle.id())).collect(Collectors.toSet());
          return own::contains;
        });
  }

  private Duty duty(Vehicle vehicle, Turns.Turn turn, LocalDate date) {
    Driver driver = turn.driver();
    List<Handover.Worked> week =
        region.handover().worked().stream()
            .filter(
                shift ->
                    shift.isBy(driver == null ? "" : driver.id(), vehicle.id())
                        && shift.date().isAfter(date.minusDays(DutyLimits.WEEK)))
            .toList();
    int number = region.vehicles().indexOf(vehicle);
    return new Duty(
        number,
        driver == null ? number : region.drivers().indexOf(driver),
        turn.window(),
        turn.limits(),
        rules.payOf(driver),
        1 / rules.pumpOf(vehicle) - 1 / rules.atBest(region).litresPerMinute(),
        sources(vehicle).stream()
            .map(
                depot ->
                    new Duty.LoadingPoint(
                        driveTable.index(depot),
                        rules.loadMinutesAt(depot),
                        region.rota().open(depot, date)))
            .toList(),
        region.keepsLoad(vehicle)
            ? Math.floor(region.handover().onBoardL(vehicle, horizon.start()))
            : Double.NaN,
        turn.limits().weekDriving()
            - week.stream().mapToDouble(Handover.Worked::driveMinutes).sum(),
        turn.limits().weekDuty() - week.stream().mapToDouble(Handover.Worked::dutyMinutes).sum());
  }
}
