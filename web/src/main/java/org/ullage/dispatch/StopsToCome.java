package org.ullage.dispatch;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Cause;
import org.ullage.plan.Fault;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.ShiftProgress;
import org.ullage.region.Customer;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Tank;

/** Sorts one day's stops that have no outcome into those that can be counted on, and the rest. */
final class StopsToCome {
  /** What stops a delivery. A few minutes gained or lost in the timing do not. */
  private static final Set<Rule> BLOCKING =
      Set.of(
          Rule.WORKING_HOURS,
          Rule.CAPACITY,
          Rule.NO_ROAD,
          Rule.TRUCK_TYPE,
          Rule.CUSTOMER_DAYS,
          Rule.CUSTOMER_HOURS,
          Rule.NO_DRIVER,
          Rule.MAY_NOT_LOAD,
          Rule.LOADING_HOURS,
          Rule.NOT_ON_BOARD);

  /** A gauge that shows this share of the fill limit has had its fill. */
  private static final double LOOKS_FILLED = 0.95;

  /** With only the stops that can be counted on. */
  final List<Shift> shifts = new ArrayList<>();

  /** By customer, why their stop cannot. */
  final Map<String, Cause> lost = new HashMap<>();

  /** Those of them who are held or have no position, or whose route may no longer be driven. */
  final Map<String, Cause> barred = new LinkedHashMap<>();

  StopsToCome(Region region, PlanInForce.Day day, Happened happened, BarredRoutes routes) {
    Map<String, Reading> lastRead = new HashMap<>();
    for (Reading reading : region.readings()) {
      if (reading.time() != null && reading.date().equals(day.date())) {
        lastRead.merge(
            reading.customer(),
            reading,
            BinaryOperator.maxBy(Comparator.comparing(each -> requireNonNull(each.time()))));
      }
    }
    for (Shift planned : day.shifts()) {
      Shift shift = ofKnownCustomers(region, planned);
      boolean works = works(region, shift);
      List<Fault> faults = new ArrayList<>(works ? blocking(region, day.plan(), shift) : List.of());
      if (works && !shift.trips().get(0).loads()) {
        faults.addAll(lackingGas(region, day.plan(), shift));
      }
      if (works && shift.stops().stream().anyMatch(stop -> happened.hasOutcome(shift, stop))) {
        ShiftProgress.of(region, day.plan(), happened, shift)
            .doubts()
            .forEach(
                (customer, rule) ->
                    faults.add(
                        new Fault(
                            rule,
                            new Fault.Where(shift.date(), shift.vehicle(), null, customer, null),
                            0)));
      }
      shifts.add(
          shift.withTrips(
              shift.tripsWith(
                  stop -> {
                    if (!shift.dateOf(stop).equals(day.date())
                        || !day.outcome(stop.customer()).isEmpty()) {
                      return null;
                    }
                    Optional<Cause> cause =
                        works
                            ? barred(region.customer(stop.customer()), routes, shift, stop)
                                .or(() -> blocked(faults, shift, stop))
                                .or(() -> readSince(region, stop, lastRead.get(stop.customer())))
                            : Optional.of(new Cause.TruckOff(shift.date(), shift.vehicle()));
                    cause.ifPresent(found -> lost.put(stop.customer(), found));
                    return cause.isEmpty() ? stop : null;
                  })));
    }
  }

  static Shift ofKnownCustomers(Region region, Shift shift) {
    return shift.withTrips(
        shift.tripsWith(stop -> region.hasCustomer(stop.customer()) ? stop : null));
  }

  private static boolean works(Region region, Shift shift) {
    return region.hasVehicle(shift.vehicle())
        && region.works(region.vehicle(shift.vehicle()), shift.date());
  }

  private static List<Fault> blocking(Region region, Plan plan, Shift shift) {
    return PlanCheck.broken(region, plan.rules(), shift).stream()
        .filter(fault -> BLOCKING.contains(fault.rule()))
        .toList();
  }

  /**
   * The shift that was to load for this one may have fallen out, or the truck's load been measured
   * since.
   */
  private static List<Fault> lackingGas(Region region, Plan plan, Shift shift) {
    LocalDate measured = region.vehicle(shift.vehicle()).loadDate();
    LocalDate from =
        measured != null && plan.horizon().contains(measured) && !measured.isAfter(shift.date())
            ? measured
            : plan.horizon().start();
    List<Shift> driven =
        plan.shifts().stream()
            .filter(
                each ->
                    each.vehicle().equals(shift.vehicle())
                        && !each.date().isBefore(from)
                        && works(region, each))
            .map(each -> ofKnownCustomers(region, each))
            .filter(
                each ->
                    blocking(region, plan, each).stream()
                        .allMatch(fault -> fault.where().customer() != null))
            .toList();
    return PlanCheck.between(region, plan.rules(), plan.handover(), from, driven).stream()
        .filter(
            fault -> fault.rule() == Rule.NOT_ON_BOARD && shift.date().equals(fault.where().date()))
        .toList();
  }

  private Optional<Cause> barred(Customer customer, BarredRoutes routes, Shift shift, Stop stop) {
    Optional<Cause> cause =
        customer.hold().covers(shift.dateOf(stop))
            ? Optional.of(new Cause.StopBlocked(shift.dateOf(stop), Rule.HOLD))
            : !customer.isPlaced() ? Optional.of(new Cause.NoPosition()) : routes.of(shift, stop);
    cause.ifPresent(found -> barred.put(stop.customer(), found));
    return cause;
  }

  private static Optional<Cause> blocked(List<Fault> faults, Shift shift, Stop stop) {
    return faults.stream()
        .filter(
            fault ->
                fault.where().customer() == null
                    || stop.customer().equals(fault.where().customer()))
        .findFirst()
        .map(fault -> new Cause.StopBlocked(shift.dateOf(stop), fault.rule()));
  }

  /**
   * A gauge that was read after the truck was due has the last word, unless it shows the fill that
   * the stop was to bring.
   */
  private static Optional<Cause> readSince(Region region, Stop stop, @Nullable Reading reading) {
    if (reading == null
        || (stop.order() != null && !stop.fillsTank())
        || requireNonNull(reading.time()).compareTo(stop.start().clock()) <= 0) {
      return Optional.empty();
    }
    Tank tank = region.customer(stop.customer()).tank();
    return !stop.partial() && reading.litres(tank) >= LOOKS_FILLED * tank.fillLimitL()
        ? Optional.empty()
        : Optional.of(new Cause.LowReading(reading.date(), reading.litres(tank)));
  }
}
