package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Closure;

/**
 * Something that has gone wrong today. Where one names a {@code next} customer, the truck has made
 * its stops before that one, with tickets or without. Where that is empty, it has made only those
 * with tickets.
 */
public sealed interface Incident {
  /** In a few words, for a list of versions. */
  String summary();

  /**
   * {@code order} is the one that stands for the call of a customer whose level is not followed.
   */
  record OutOfGas(String customer, @Nullable String order) implements Incident {
    @Override
    public String summary() {
      return "Out of gas at " + customer;
    }
  }

  /** A truck or a driver is off from now up to and on a day. The other id is empty. */
  record DropOut(String vehicle, String driver, LocalDate until, String next) implements Incident {
    @Override
    public String summary() {
      return (vehicle.isEmpty() ? "Driver " + driver : "Truck " + vehicle) + " dropped out";
    }

    public List<Closure> closures(LocalDate today) {
      return today
          .datesUntil(until.plusDays(1))
          .map(date -> new Closure(date, vehicle, null, driver))
          .toList();
    }
  }

  /** A stop has failed or brought too little, an order has come in, or a tank is at risk. */
  record NeedsStop(String customer) implements Incident {
    @Override
    public String summary() {
      return "Found a stop for " + customer;
    }
  }

  /** The truck goes on in so many minutes. With none it is as late as its tickets show. */
  record RunsLate(String vehicle, @Nullable Double minutes, String next) implements Incident {
    @Override
    public String summary() {
      return "Truck " + vehicle + " ran late";
    }
  }

  /** The truck has so much left. With no amount it has what its tickets show. */
  record RunsShort(String vehicle, @Nullable Double onBoardL, String next) implements Incident {
    @Override
    public String summary() {
      return "Truck " + vehicle + " ran short";
    }
  }

  /**
   * Whatever today's shifts can no longer do, and whoever cannot wait for the days after the plan.
   */
  record Whatever() implements Incident {
    @Override
    public String summary() {
      return "Brought the day up to date";
    }
  }
}
