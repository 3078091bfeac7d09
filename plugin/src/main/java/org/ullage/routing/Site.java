package org.ullage.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A {@link Client} laid out for the inner loop, with its choices from cheap to dear. */
final class Site {
  final int index;
  final int place;
  final boolean required;

  /** By kind of truck. Sites that admit the same kinds share it. */
  final boolean[] admits;

  final double leaveOutPrice;
  final Call[][] choices;
  final double[] prices;

  /** Where each choice stands in the client's own list. */
  final int[] givenIndex;

  /** The least that it can cost, served or not. */
  final double leastPrice;

  /** How many of the first choices are worth trying blindly: the rest are last resorts. */
  final int sensibleChoices;

  final boolean severalVisits;
  final double litres;
  final double depotCost;

  /** Adds the client's distinct visits to {@code calls}. */
  Site(int index, Client client, boolean[] admits, double depotCost, List<Call> calls) {
    this.index = index;
    this.admits = admits;
    this.depotCost = depotCost;
    place = client.place();
    required = client.required();
    leaveOutPrice = client.leaveOutPrice();
    List<Choice> given = client.choices();
    givenIndex =
        IntStream.range(0, given.size())
            .boxed()
            .sorted(Comparator.comparingDouble(choice -> given.get(choice).price()))
            .mapToInt(Integer::intValue)
            .toArray();
    prices = Arrays.stream(givenIndex).mapToDouble(choice -> given.get(choice).price()).toArray();
    choices = new Call[given.size()][];
    Map<Visit, Call> distinct = new HashMap<>();
    for (int choice = 0; choice < choices.length; choice++) {
      List<Visit> visits = given.get(givenIndex[choice]).visits();
      choices[choice] = new Call[visits.size()];
      for (int n = 0; n < visits.size(); n++) {
        Call call = distinct.get(visits.get(n));
        if (call == null) {
          call = new Call(calls.size(), index, client, visits.get(n), prices[choice]);
          distinct.put(visits.get(n), call);
          calls.add(call);
        }
        choices[choice][n] = call;
      }
    }
    leastPrice = prices.length == 0 ? leaveOutPrice : Math.min(leaveOutPrice, prices[0]);
    sensibleChoices =
        (int) Arrays.stream(prices).filter(price -> price <= prices[0] + 4 * depotCost).count();
    severalVisits = given.stream().anyMatch(choice -> choice.visits().size() > 1);
    litres = choices.length == 0 ? 0 : choices[0][0].litres;
  }

  double price(int choice) {
    return choice == Result.LEFT_OUT ? leaveOutPrice : prices[choice];
  }
}
