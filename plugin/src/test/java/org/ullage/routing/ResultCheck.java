package org.ullage.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Checks a result's rules and costs it afresh, from their definitions and none of the search. */
final class ResultCheck {
  private static final double SLACK = 1e-4;

  private final Problem problem;
  private final Result result;
  private final double[] bandLitres;

  /** By client and day. */
  private final Map<List<Integer>, Double> delivered = new HashMap<>();

  private double cost;
  private double penalty;

  private ResultCheck(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    bandLitres = new double[problem.bands().size()];
  }

  static void verify(Problem problem, Result result) {
    ResultCheck check = new ResultCheck(problem, result);
    result.shifts().forEach(check::shift);
    IntStream.range(0, problem.clients().size()).forEach(check::client);
    for (int band = 0; band < check.bandLitres.length; band++) {
      double own = problem.bands().get(band).penalty(check.bandLitres[band]);
      assertThat(result.bandPenalties().get(band)).isCloseTo(own, within(0.01));
      check.penalty += own;
    }
    assertThat(result.penalty()).isCloseTo(check.penalty, within(0.01));
    assertThat(result.cost()).isFinite().isCloseTo(check.cost + check.penalty, within(0.01));
  }

  private void shift(Result.TimedShift shift) {
    Truck truck = problem.trucks().get(shift.truck());
    ShiftRules rules = problem.rules();
    // Where time plays no part, every time is zero.
    boolean timed = shift.end() > 0;
    double free = truck.hours().opens();
    for (Result.TimedTrip trip : shift.trips()) {
      assertThat(!timed || trip.loadStart() >= free - SLACK).as("loads in time").isTrue();
      free = trip.loadStart() + rules.loadMinutes();
      int here = truck.depot();
      double load = 0;
      for (Result.TimedStop stop : trip.stops()) {
        Client client = problem.clients().get(stop.client());
        free += drive(truck, here, client.place());
        if (timed) {
          assertThat(stop.start())
              .isBetween(Math.max(free, client.opens()) - SLACK, client.closes() + SLACK);
        }
        free = stop.start() + stop(truck, stop);
        here = client.place();
        load += stop.litres();
      }
      free += drive(truck, here, truck.depot());
      assertThat(load).isLessThanOrEqualTo(truck.capacity() + SLACK);
    }
    if (timed) {
      assertThat(shift.end()).isBetween(free - SLACK, truck.hours().closes() + SLACK);
    }
    assertThat(shift.trips()).hasSizeBetween(1, truck.maxTrips());
    double minutes = shift.end() - shift.trips().get(0).loadStart();
    cost += truck.fixedCost() + rules.costPerMinute() * minutes;
    Band length = rules.shiftMinutes();
    penalty += length == null ? 0 : length.penalty(minutes);
  }

  /** Returns its minutes, whose cost is already a part of the drive's. */
  private double drive(Truck truck, int from, int to) {
    Network network = problem.networks().get(truck.network());
    cost +=
        truck.driveFactor() * network.cost(from, to)
            - problem.rules().costPerMinute() * network.minutes(from, to);
    return network.minutes(from, to);
  }

  /** Returns its minutes. */
  private double stop(Truck truck, Result.TimedStop stop) {
    Client client = problem.clients().get(stop.client());
    Visit visit =
        client.choices().get(result.choices().get(stop.client())).visits().stream()
            .filter(each -> each.day() == truck.day())
            .findFirst()
            .orElseThrow();
    assertThat(client.admits().test(truck.kind())).isTrue();
    assertThat(delivered.put(List.of(stop.client(), truck.day()), stop.litres())).isNull();
    if (truck.band() != Visit.NONE) {
      bandLitres[truck.band()] += stop.litres();
    }
    Visit.Promise promise = visit.promise();
    cost += promise == null || promise.kind() == truck.kind() ? 0 : promise.price();
    Stock stock = client.stock();
    return visit.minutes()
        + (stock == null ? 0 : stock.minutesPerLitre() * (stop.litres() - visit.litres()));
  }

  private void client(int index) {
    Client client = problem.clients().get(index);
    if (result.choices().get(index) == Result.LEFT_OUT) {
      cost += client.leaveOutPrice();
      return;
    }
    Choice choice = client.choices().get(result.choices().get(index));
    cost += choice.price();
    Stock stock = client.stock();
    if (choice.flexible() && stock != null) {
      cuts(index, choice, stock);
    } else {
      choice
          .visits()
          .forEach(
              visit ->
                  assertThat(delivered).containsEntry(List.of(index, visit.day()), visit.litres()));
    }
  }

  private void cuts(int client, Choice choice, Stock stock) {
    double total = 0;
    double nominal = 0;
    for (int day = 0; day < stock.least().length; day++) {
      for (Visit visit : choice.visits()) {
        if (visit.day() == day) {
          double litres = Objects.requireNonNull(delivered.get(List.of(client, day)));
          assertThat(litres)
              .isPositive()
              .isGreaterThanOrEqualTo(Math.min(stock.leastDrop(), visit.litres()) - SLACK);
          total += litres;
          nominal += visit.litres();
          cost +=
              stock.worth()[day] * (visit.litres() - litres)
                  + (total < nominal - SLACK ? stock.partPrice() : 0);
        }
      }
      assertThat(total).isBetween(Math.min(stock.least()[day], nominal) - SLACK, nominal + SLACK);
    }
  }
}
