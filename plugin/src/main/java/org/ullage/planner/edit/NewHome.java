package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** Looks for a place for one stop in a {@link Repair}, among the trucks that can make it. */
final class NewHome {
  /**
   * Of a day's places that break a rule, so many of the best are tried with other stops making way.
   */
  private static final int FORCED = 3;

  private final Repair repair;
  private final EditableShifts editable;
  private final Customer customer;
  private final List<Stop> lines;

  /** {@code lines} are those that it had, if any. */
  NewHome(Repair repair, Customer customer, List<Stop> lines) {
    this.repair = repair;
    this.customer = customer;
    this.lines = lines;
    editable = repair.editable;
  }

  /**
   * Puts it where it keeps its tank safe or, failing that, as early as it can go. One that can wait
   * gets no shift of its own.
   */
  void find(LocalDate from, Remedy.Aim aim, boolean mayEvict) {
    boolean urgent = lines.stream().anyMatch(line -> line.reason() == Reason.EMERGENCY);
    boolean keepsDay =
        aim == Remedy.Aim.SAME_DAY
            || editable.locks.stream()
                .anyMatch(
                    lock -> lock.date().equals(from) && lock.customer().equals(customer.id()));
    boolean canWait = !urgent && repair.risks(customer, editable.shifts).isEmpty();
    List<Placing> sound = new ArrayList<>();
    for (LocalDate date : repair.context.horizon().dates()) {
      (urgent ? soonest(date) : cheapest(date)).ifPresent(sound::add);
    }
    Optional<Placing> safe =
        sound.stream()
            .filter(placing -> isSafe(placing) && (!urgent || placing.equals(sound.get(0))))
            .filter(
                placing ->
                    !canWait
                        || !placing.old().trips().isEmpty()
                        || (keepsDay && dateOf(placing).equals(from)))
            .min(
                Comparator.comparing((Placing placing) -> keepsDay && !dateOf(placing).equals(from))
                    .thenComparingDouble(Placing::cost));
    if (safe.isPresent()) {
      editable.put(safe.get());
    } else if (!canWait
        && !(mayEvict && evict(sound.isEmpty() ? LocalDate.MAX : dateOf(sound.get(0))))) {
      sound.stream().findFirst().ifPresent(editable::put);
    }
  }

  /** Makes a place for it before a date, at the cost of stops that can wait and are not locked. */
  boolean evict(LocalDate before) {
    for (LocalDate date :
        repair.context.horizon().dates().stream().filter(before::isAfter).toList()) {
      for (Placing placing : all(date).sorted(Placing.BEST).limit(FORCED).toList()) {
        if (repair.force(
            placing,
            stop -> stop.reason().canWait() && !editable.isLocked(placing.shift(), stop))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Of the places that break no rule. */
  Optional<Placing> cheapest(LocalDate date) {
    return on(date)
        .flatMap(places -> places.likelyBest(placing -> isOrdered(placing) && isSound(placing)));
  }

  private Optional<Placing> soonest(LocalDate date) {
    return all(date)
        .filter(this::isSound)
        .min(Comparator.comparing(placing -> placing.stop().start()));
  }

  private Stream<Placing> all(LocalDate date) {
    return on(date).stream().flatMap(places -> places.all().stream()).filter(this::isOrdered);
  }

  /** None where it has a stop on that day already, or is full. */
  private Optional<Placings> on(LocalDate date) {
    Region region = repair.context.region();
    List<Vehicle> trucks =
        repair
            .context
            .reach()
            .vehiclesOn(customer, date)
            .filter(truck -> region.works(truck, date))
            .toList();
    if (trucks.isEmpty()
        || lines.stream()
            .flatMap(line -> region.order(line.order()).stream())
            .anyMatch(order -> date.isBefore(order.firstDate()))) {
      return Optional.empty();
    }
    HandStop stop;
    try {
      stop = new HandStop(repair.context, editable, customer, lines, date);
    } catch (BadInputException nothingToBring) {
      return Optional.empty();
    }
    return Optional.of(new Placings(editable, customer, date, trucks, stop::linesFor));
  }

  /** Whether the order that it serves, if any, may be served on its day. */
  private boolean isOrdered(Placing placing) {
    return repair
        .context
        .region()
        .order(placing.stop().order())
        .filter(order -> dateOf(placing).isBefore(order.firstDate()))
        .isEmpty();
  }

  boolean isSound(Placing placing) {
    return placing.faults() == 0 && editable.openFaults(placing.shift(), placing.old()).isEmpty();
  }

  private boolean isSafe(Placing placing) {
    List<Shift> shifts = new ArrayList<>(editable.shifts);
    shifts.remove(placing.old());
    shifts.add(placing.shift());
    return repair.risks(customer, shifts).isEmpty();
  }

  private static LocalDate dateOf(Placing placing) {
    return placing.shift().dateOf(placing.stop());
  }
}
