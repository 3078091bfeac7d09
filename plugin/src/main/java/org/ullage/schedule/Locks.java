package org.ullage.schedule;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ullage.plan.Lock;
import org.ullage.plan.Shift;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Region;

/** A planner's locks, checked against the plan's days and sorted by customer. */
public final class Locks {
  private final List<Lock> all;
  private final Map<String, List<Lock>> byCustomer;

  public Locks(List<Lock> locks, Region region, Horizon horizon) {
    all = List.copyOf(locks);
    byCustomer = locks.stream().collect(Collectors.groupingBy(Lock::customer));
    for (Lock lock : locks) {
      if (!horizon.dates().contains(lock.date())) {
        throw broken(lock, "the plan runs from " + horizon.start() + " to " + horizon.last());
      }
      if (of(region.customer(lock.customer())).stream()
              .filter(other -> other.date().equals(lock.date()))
              .count()
          > 1) {
        throw broken(lock, "it is locked twice on that day");
      }
    }
  }

  public List<Lock> all() {
    return all;
  }

  public List<Lock> of(Customer customer) {
    return byCustomer.getOrDefault(customer.id(), List.of());
  }

  /** Throws for the first lock that the shifts do not keep. */
  public void requireKept(List<Shift> shifts) {
    for (Lock lock : all) {
      if (!isKept(lock, shifts)) {
        throw broken(
            lock, "the tank has no room, or the truck has no room or time beside the other locks");
      }
    }
  }

  public static boolean isKept(Lock lock, List<Shift> shifts) {
    return shifts.stream()
        .filter(shift -> lock.vehicle() == null || shift.vehicle().equals(lock.vehicle()))
        .flatMap(shift -> shift.stopsOn(lock.date()).stream())
        .anyMatch(stop -> stop.customer().equals(lock.customer()));
  }

  /** The error for a lock that no plan can honour. */
  public static BadInputException broken(Lock lock, String why) {
    return new BadInputException(
        "The lock on customer "
            + lock.customer()
            + " for "
            + lock.date()
            + " cannot be kept: "
            + why
            + ". Move or remove it.");
  }
}
