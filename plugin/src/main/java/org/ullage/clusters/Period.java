package org.ullage.clusters;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Cluster;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Reach;

/** The days that are being planned, and what the region's tanks will want in and after them. */
public final class Period {
  final Region region;
  final Horizon horizon;
  final Reach reach;
  private final Forecast forecast;

  public Period(Region region, Horizon horizon, Reach reach) {
    this.region = region;
    this.horizon = horizon;
    this.reach = reach;
    forecast = Forecast.of(region);
  }

  Hub hub(Customer at, int day, Depot depot) {
    return new Hub(
        at,
        day,
        depot,
        reach
            .vehiclesOn(at, horizon.date(day))
            .filter(truck -> truck.depot().equals(depot.id()))
            .toList());
  }

  /** Its seed is the first customer. It gets its id once the router has had its say. */
  Cluster cluster(Hub hub, List<String> customers) {
    return new Cluster("", horizon.date(hub.day()), hub.depot().id(), customers.get(0), customers);
  }

  /** The tanks' mean usage over so many weeks in a period as long as this, and the orders. */
  double demandL(List<Customer> customers, List<Selected> selected, int weeks) {
    double ordered =
        selected.stream()
            .filter(each -> each.candidate().order() != null)
            .mapToDouble(Selected::expectedL)
            .sum();
    return meanUsageL(customers, 7 * weeks) + ordered;
  }

  /**
   * The mean usage of the coming weeks over this period's, to a power. It is above one as the
   * winter nears, and below one as it ends.
   */
  double seasonWeight(int weeks, double power) {
    double now = power == 0 ? 0 : meanUsageL(region.customers(), horizon.days());
    double coming = now == 0 ? 0 : meanUsageL(region.customers(), 7 * weeks);
    return now == 0 ? 1 : StrictMath.pow(coming / now, power);
  }

  /** What a tank uses on the dates; nothing for one that is not tracked. */
  double usageL(Customer customer, List<LocalDate> dates) {
    return customer.isTracked()
        ? dates.stream().mapToDouble(date -> forecast.usageL(customer, date)).sum()
        : 0;
  }

  /**
   * The relative delivery, in percent, at its last chance in the next period if none comes before.
   */
  double forwardedPercent(Candidate candidate) {
    int end = 2 * horizon.days() - 1;
    int day =
        IntStream.rangeClosed(horizon.days(), end)
            .filter(each -> reach.largestDropL(candidate.customer(), horizon.date(each)) > 0)
            .max()
            .orElse(end);
    return candidate.percent(
        candidate.tanks().stream()
            .mapToDouble(
                tank -> tank.tank().fillLimitL() - forecast.levelL(tank, horizon.date(day)))
            .sum());
  }

  private double meanUsageL(List<Customer> customers, int days) {
    List<LocalDate> dates = new Horizon(horizon.start(), days).dates();
    double usage =
        customers.stream()
            .filter(customer -> customer.isTracked() && !reach.vehicles(customer).isEmpty())
            .mapToDouble(customer -> usageL(customer, dates))
            .sum();
    return usage * horizon.days() / days;
  }
}
