package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Drive;
import org.ullage.plan.Reason;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.Site;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Candidates;

/**
 * What a stop that a planner puts on a day would deliver, to a customer and the others of its site.
 */
final class HandStop {

  private final PlanContext context;
  private final EditableShifts editable;

  private final LocalDate date;
  private final List<Stop> lines = new ArrayList<>();

  /** {@code old} has the lines that it had on the day from which it moves, if any. */
  HandStop(
      PlanContext context,
      EditableShifts editable,
      Customer customer,
      List<Stop> old,
      LocalDate date) {
    this.context = context;
    this.editable = editable;

    this.date = date;
    if (customer.isTracked() && hasStop(customer)) {
      throw refusal(customer, "has a stop on " + date + " already");
    }
    for (Customer tank : context.region().site(customer).tanks()) {
      boolean named = tank.id().equals(customer.id());
      List<Stop> had = old.stream().filter(stop -> stop.customer().equals(tank.id())).toList();
      if (!named && (tank.hold().covers(date) || hasStop(tank))) {
        continue;
      }
      if (tank.isTracked() && had.stream().noneMatch(stop -> stop.reason() == Reason.EMERGENCY)) {
        fill(tank, had.isEmpty() ? null : had.get(0), named).ifPresent(lines::add);
      } else if (!had.isEmpty()) {
        had.forEach(stop -> lines.add(stop.at(ShiftTimer.UNTIMED, stop.drive())));
      } else if (named) {
        Order order =
            unplannedOrder(tank)
                .orElseThrow(
                    () ->
                        refusal(
                            tank, "has no known level, and no order that is still to be planned"));
        lines.add(
            new Stop(
                tank.id(),
                order.id(),
                ShiftTimer.UNTIMED,
                context.settings().rules().litresFor(order, tank),
                false,
                null,
                Reason.ORDER,
                new Drive(0, 0)));
      }
    }
  }

  static BadInputException refusal(Customer customer, String what) {
    return new BadInputException("Customer " + customer.id() + " " + what + ".");
  }

  /** No line is more than the truck holds. */
  List<Stop> linesFor(Vehicle truck) {
    return lines.stream()
        .map(
            line -> {
              Double levelL = line.levelL();
              return levelL == null || line.litres() <= truck.capacityL()
                  ? line
                  : Stop.topUp(
                          context.region().customer(line.customer()),
                          levelL,
                          truck.capacityL(),
                          line.reason())
                      .forOrder(line.order());
            })
        .toList();
  }

  private Optional<Stop> fill(Customer tank, @Nullable Stop old, boolean named) {
    double level = new Refills(context, editable, tank).levelL(date);
    double roomL = tank.tank().fillLimitL() - level;
    if (named && roomL < 1) {
      throw refusal(tank, "is full on " + date);
    }
    String order =
        old != null
            ? old.order()
            : unplannedOrder(tank)
                .filter(each -> !date.isBefore(each.firstDate()))
                .map(Order::id)
                .orElse(null);
    Reason reason =
        order != null
            ? Reason.ORDER
            : old != null && old.reason() == Reason.MUST_GO && !isOnlyDueByCalendar(tank)
                ? Reason.MUST_GO
                : Reason.MAY_GO;
    double leastL =
        reason.canWait()
            ? Math.max(
                Site.LEAST_ROOM * tank.tank().fillLimitL(),
                Objects.requireNonNullElse(tank.minDropL(), 0.0))
            : 1;
    return named || roomL >= leastL
        ? Optional.of(
            Stop.topUp(tank, level, context.settings().rules().mostDropL(tank), reason)
                .forOrder(order))
        : Optional.empty();
  }

  /**
   * Whether the date is too early for its calendar, and the tank would last until that allows a
   * fill.
   */
  private boolean isOnlyDueByCalendar(Customer tank) {
    Forecast forecast = Forecast.of(context.region());
    LocalDate allowed =
        tank.calendar().isAgreed()
            ? forecast.lastFill(tank).plusDays(tank.calendar().leastDays())
            : date;
    return date.isBefore(allowed) && forecast.levelL(tank, allowed) >= tank.tank().safetyStockL();
  }

  private boolean hasStop(Customer tank) {
    return editable.shifts.stream()
        .flatMap(shift -> shift.stopsOn(date).stream())
        .anyMatch(stop -> stop.customer().equals(tank.id()));
  }

  /** The most pressing one. A stop that has been made, and left it open, does not count. */
  private Optional<Order> unplannedOrder(Customer customer) {
    Set<String> planned =
        editable.happened.toCome(editable.shifts).stream()
            .flatMap(shift -> shift.stops().stream())
            .map(Stop::order)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return Candidates.openOrders(context.region(), context.horizon()).stream()
        .filter(each -> each.customer().equals(customer.id()) && !planned.contains(each.id()))
        .min(Comparator.comparing(Order::latest));
  }
}
