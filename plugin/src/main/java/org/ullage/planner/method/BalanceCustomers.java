package org.ullage.planner.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Lock;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reason;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Rerouting;

/**
 * Ends each trip at a may-go tank near the depot, as in appendix I of Hulshof (2008). It is planned
 * to get what the truck has left, and on the day takes more, less or nothing.
 */
public final class BalanceCustomers {
  /** So many of the tanks nearest to each depot are looked at. */
  private static final int NEAREST = 40;

  /** A tank with less room than this share of its fill limit could absorb little. */
  private static final double LEAST_ROOM = 0.3;

  private final PlanContext context;
  private final Region region;
  private final Rules rules;
  private final Forecast forecast;
  private final Rerouting rerouting;
  private final List<Shift> shifts;
  private final double leastL;
  private final Set<String> taken = new HashSet<>();

  private record Option(Shift shift, String customer, double litresPerCost) {}

  private BalanceCustomers(PlanContext context, List<Shift> planned) {
    this.context = context;
    region = context.region();
    rules = context.settings().rules();
    forecast = Forecast.of(region);
    shifts = new ArrayList<>(planned);
    rerouting = new Rerouting(region, context.roads(), rules);
    rerouting.learn(planned);
    leastL = Math.max(Reason.LEAST_BALANCE_L, Setting.MIN_DROP_L.numberIn(context.settings()));
    planned.forEach(shift -> shift.stops().forEach(stop -> taken.add(stop.customer())));
    Candidates.openOrders(region, context.horizon()).forEach(order -> taken.add(order.customer()));
  }

  public static List<Shift> added(PlanContext context, List<Shift> planned) {
    BalanceCustomers balance = new BalanceCustomers(context, planned);
    context.region().depots().forEach(balance::addAt);
    return balance.shifts;
  }

  private void addAt(Depot depot) {
    List<Customer> near =
        region.customers().stream()
            .filter(tank -> tank.isTracked() && !taken.contains(tank.id()))
            .filter(
                tank ->
                    !tank.calendar().isAgreed()
                        && tank.minDropL() == null
                        && !forecast.isHourly(tank)
                        && !region.site(tank).isShared())
            .filter(
                tank ->
                    roomL(tank, context.horizon().start())
                        >= Math.max(leastL, LEAST_ROOM * tank.tank().fillLimitL()))
            .sorted(
                Comparator.comparingDouble(tank -> tank.position().straightKmTo(depot.position())))
            .limit(NEAREST)
            .toList();
    for (Shift shift : shifts.stream().filter(each -> each.depot().equals(depot.id())).toList()) {
      List<Vehicle> truck = List.of(region.vehicle(shift.vehicle()));
      rerouting.measure(
          truck,
          shift.date(),
          shift.trips().stream().map(trip -> region.stopAt(last(trip).customer())).toList(),
          near);
      rerouting.measure(truck, shift.date(), near, List.of(depot));
    }
    for (int n = 0; n < shifts.size(); n++) {
      for (int trip = 0;
          shifts.get(n).depot().equals(depot.id()) && trip < shifts.get(n).trips().size();
          trip++) {
        Optional<Option> best = best(shifts.get(n), trip, near);
        if (best.isPresent()) {
          shifts.set(n, best.get().shift);
          taken.add(best.get().customer);
        }
      }
    }
  }

  /** The tank that takes the most litres for what its stop adds. */
  private Optional<Option> best(Shift shift, int number, List<Customer> near) {
    Trip trip = shift.trips().get(number);
    Vehicle truck = region.vehicle(shift.vehicle());
    double spareL = truck.capacityL() - trip.litres();
    // What a truck keeps on board is meant for its next shift.
    if (spareL < leastL
        || region.keepsLoad(truck)
        || Lock.holdsTrip(context.locks().all(), shift, trip)) {
      return Optional.empty();
    }
    double cost = Totals.of(List.of(shift), rules).cost();
    List<Option> options = new ArrayList<>();
    for (Customer tank : near) {
      if (taken.contains(tank.id())
          || context.reach().vehiclesOn(tank, shift.date()).noneMatch(truck::equals)) {
        continue;
      }
      Stop stop =
          Stop.topUp(
              tank,
              forecast.levelL(tank, shift.date()),
              Math.min(spareL, rules.mostDropL(tank)),
              Reason.BALANCE);
      rerouting
          .with(shift, shift.tripsWith(number, trip.with(trip.stops().size(), stop)), shifts, 0)
          .filter(
              longer ->
                  PlanCheck.faults(region, rules, longer).isEmpty()
                      && fitsAmongOthers(shift, longer))
          .ifPresent(
              longer ->
                  options.add(
                      new Option(
                          longer,
                          tank.id(),
                          stop.litres()
                              / Math.max(1, Totals.of(List.of(longer), rules).cost() - cost))));
    }
    return options.stream().max(Comparator.comparingDouble(Option::litresPerCost));
  }

  private boolean fitsAmongOthers(Shift old, Shift longer) {
    return rules.isPlain(region)
        || (longer.end().day() == 0
            && PlanCheck.between(
                    region,
                    rules,
                    region.handover(),
                    context.horizon().start(),
                    shifts.stream().map(each -> each.equals(old) ? longer : each).toList())
                .isEmpty());
  }

  private double roomL(Customer tank, LocalDate date) {
    return tank.tank().fillLimitL() - forecast.levelL(tank, date);
  }

  private static Stop last(Trip trip) {
    return trip.stops().get(trip.stops().size() - 1);
  }
}
