package org.ullage.schedule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ullage.forecast.Forecast;
import org.ullage.forecast.WillCallDemand;
import org.ullage.plan.Shift;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.DriveTable;

/**
 * What lies beyond a plan: the worth of a litre delivered in it, and how many it should deliver.
 */
public final class Outlook {
  private final Horizon horizon;
  private final Forecast forecast;
  private final Map<String, TankYear> tanks = new LinkedHashMap<>();
  private final Season season;
  private final double flattening;
  private final FleetOutlook fleet;

  /** The plan's length by vehicle capacity: Monday to Friday is nearly a whole week. */
  private final double weeksOfWork;

  /**
   * The drive table must have the candidates. {@code flatten} says how hard to flatten the winter
   * peak.
   */
  public Outlook(
      Region region,
      Horizon horizon,
      Reach reach,
      FleetLoad load,
      List<Candidate> candidates,
      DriveTable driveTable,
      double flatten) {
    this.horizon = horizon;
    forecast = Forecast.of(region);
    weeksOfWork =
        weeks()
            * new Capacity(region, horizon).total()
            / Math.max(1, new Capacity(region, new Horizon(horizon.start(), 7 * weeks())).total());
    List<Customer> served = load.served;
    flattening = flatten;
    StopCosts costs =
        new StopCosts(
            served,
            candidates.stream().map(Candidate::customer).filter(Customer::isTracked).toList(),
            driveTable,
            reach);
    List<LocalDate> dates = new Horizon(horizon.start(), 7 * Season.WEEKS).dates();
    double yearL = 0;
    double[] usedL = new double[Season.WEEKS];
    for (Customer tank : served) {
      double[] usage = new double[Season.WEEKS];
      for (int day = 0; day < dates.size(); day++) {
        usage[day / 7] += forecast.usageL(tank, dates.get(day));
      }
      yearL += Arrays.stream(usage, 0, 52).sum();
      Arrays.setAll(usedL, week -> usedL[week] + usage[week]);
      tanks.put(
          tank.id(),
          new TankYear(
              usage, StopCosts.usableL(tank), roomL(tank, horizon.start()), costs.of(tank)));
    }
    WillCallDemand willCall = new WillCallDemand(region, horizon.start());
    double[] ordered = new double[Season.WEEKS];
    for (int day = 0; day < dates.size(); day++) {
      ordered[day / 7] += willCall.litresOn(dates.get(day));
    }
    yearL += Arrays.stream(ordered, 0, 52).sum();
    Arrays.setAll(usedL, week -> usedL[week] + ordered[week]);
    fleet =
        new FleetOutlook(
            region,
            reach.turns(),
            horizon.start(),
            usedL,
            served.stream().mapToDouble(StopCosts::usableL).sum(),
            served.stream()
                .mapToDouble(tank -> StopCosts.usableL(tank) - roomL(tank, horizon.start()))
                .sum());
    season =
        new Season(TankYear.pooled(List.copyOf(tanks.values())), ordered, yearL / 52, flattening);
  }

  /**
   * For a managed tank: what so many litres delivered in this plan save in later ones, less this
   * week's surcharge on them.
   */
  public DoubleUnaryOperator saving(Customer customer) {
    TankYear tank = requireNonNull(tanks.get(customer.id()));
    double[] costToGo = tank.costToGo(weeks(), season.surcharge, null);
    double usage =
        horizon.dates().stream().mapToDouble(date -> forecast.usageL(customer, date)).sum();
    double roomIfLeft = roomL(customer, horizon.start()) + usage;
    return litres ->
        tank.at(costToGo, roomIfLeft)
            - tank.at(costToGo, roomIfLeft - litres)
            - season.surcharge[0] * litres;
  }

  /** The litres that this plan should bring to managed tanks. */
  public double targetL() {
    return season.litresAWeek(weeks()) * weeksOfWork;
  }

  /** The same for each week of the coming year. */
  public List<Double> weeklyL() {
    return IntStream.range(0, 52).mapToObj(season::litresIn).toList();
  }

  /**
   * The first day of the week in which the fleet falls behind for good, if it works as these shifts
   * do.
   */
  public Optional<LocalDate> shortWeek(List<Shift> shifts) {
    return fleet.shortWeek(shifts);
  }

  /** Whether the season has any bearing on a litre's worth. */
  public boolean flattens() {
    return flattening > 0;
  }

  /**
   * From 0 to 1: how urgently the trucks should bring more than these shifts do, because they are
   * behind or will be.
   */
  public double urgency(List<Shift> shifts) {
    return fleet.urgency(shifts);
  }

  /** About what a litre costs to deliver in this region. */
  public double costPerLitre() {
    double usable = tanks.values().stream().mapToDouble(TankYear::usableL).sum();
    return tanks.values().stream()
            .mapToDouble(tank -> tank.stopCost() + tank.perLitre() * tank.usableL())
            .sum()
        / Math.max(1, usable);
  }

  private int weeks() {
    return (horizon.days() + 6) / 7;
  }

  private double roomL(Customer tank, LocalDate date) {
    return tank.tank().fillLimitL() - forecast.levelL(tank, date);
  }
}
