package org.ullage.routing.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Chances;
import org.ullage.routing.Choice;
import org.ullage.routing.Client;
import org.ullage.routing.Stock;
import org.ullage.routing.Visit;

/** A {@link Client} laid out for the inner loop, with its choices from cheap to dear. */
public final class ClientData {
  public final int index;
  public final int place;
  public final boolean required;

  /** By kind of truck. Clients that admit the same kinds share it. */
  public final boolean[] admits;

  public final double leaveOutPrice;
  public final ChoiceData[] choices;

  /** Null unless the search makes up its choices. It then has none in {@link #choices}. */
  public final @Nullable ChanceData chances;

  /** The least that it can cost, served or not. */
  public final double leastCost;

  /** How many of the first choices are worth drawing at random: the rest are last resorts. */
  public final int sensibleChoices;

  public final boolean severalVisits;

  /** Whether two of its choices may have visits in one {@link Slot}. */
  public final boolean slotsShared;

  /** The ids of its visits run on from this one. */
  public final int firstVisit;

  final int visitCount;

  /** Whether its nominal litres are nothing special, because any choice is cut at no price. */
  public final boolean cutsFreely;

  public final double litres;

  /** The cost of the cheapest drive from a depot and back. */
  public final double roundTrip;

  /** Adds the client's distinct visits to {@code visits}. */
  ClientData(
      int index,
      Client source,
      boolean[] admits,
      double roundTrip,
      double costPerMinute,
      List<VisitData> visits) {
    this.index = index;
    this.admits = admits;
    this.roundTrip = roundTrip;
    place = source.place();
    required = source.required();
    firstVisit = visits.size();
    Chances given = source.chances();
    chances = given == null ? null : new ChanceData(index, source, given, costPerMinute, visits);
    leaveOutPrice = chances == null ? source.leaveOutPrice() : chances.shortage(0, null, 0);
    choices = layOut(source, costPerMinute, visits);
    visitCount = visits.size() - firstVisit;
    double cheapest = choices.length == 0 ? leaveOutPrice : choices[0].leastCost;
    leastCost = Math.min(leaveOutPrice, cheapest);
    int sensible = 0;
    boolean several = false;
    boolean shared = visitCount < choices.length;
    boolean freely = true;
    for (ChoiceData choice : choices) {
      sensible += choice.leastCost <= cheapest + 2 * roundTrip ? 1 : 0;
      several |= choice.visits.length > 1;
      shared |= choice.visits[0].slot.id != choice.visits[0].id;
      freely &= choice.flexible && choice.partPrice == 0;
    }
    sensibleChoices = sensible;
    for (int rank = 0; rank < choices.length; rank++) {
      choices[rank].rank = rank;
      choices[rank].isLastResort = required && rank >= sensible;
    }
    severalVisits = several;
    slotsShared = several || shared;
    cutsFreely = freely;
    litres =
        chances != null ? chances.mostOfAll : choices.length == 0 ? 0 : choices[0].visits[0].litres;
  }

  public double price(@Nullable ChoiceData choice) {
    return choice == null ? leaveOutPrice : choice.price;
  }

  /** Whether a plan should do this to the client only for want of trucks. */
  public boolean isLastResort(@Nullable ChoiceData choice) {
    return choice == null ? required : choice.isLastResort;
  }

  double prize() {
    return choices.length == 0 ? Double.NEGATIVE_INFINITY : leaveOutPrice - choices[0].leastCost;
  }

  double mostLitres() {
    return Arrays.stream(choices)
        .mapToDouble(choice -> choice.nominalTotals[choice.visits.length - 1])
        .max()
        .orElse(0);
  }

  private ChoiceData[] layOut(Client source, double costPerMinute, List<VisitData> all) {
    List<Choice> given = source.choices();
    Map<Visit, VisitData> distinct = new HashMap<>();
    Map<Visit, Slot> slots = new HashMap<>();
    Stock stock = source.stock();
    ChoiceData[] laidOut = new ChoiceData[given.size()];
    Integer[] byPrice = IntStream.range(0, given.size()).boxed().toArray(Integer[]::new);
    Arrays.sort(byPrice, Comparator.comparingDouble(choice -> given.get(choice).price()));
    for (int number : byPrice) {
      Choice choice = given.get(number);
      VisitData[] visits = new VisitData[choice.visits().size()];
      for (int n = 0; n < visits.length; n++) {
        Visit visit = choice.visits().get(n);
        VisitData known = distinct.get(visit);
        if (known == null) {
          Slot slot =
              slots.computeIfAbsent(
                  emptied(visit, stock == null ? 0 : stock.minutesPerLitre()),
                  key -> new Slot(all.size()));
          known = new VisitData(all.size(), index, source, visit, choice.price(), slot);
          distinct.put(visit, known);
          all.add(known);
        }
        visits[n] = known;
      }
      Arrays.sort(visits, Comparator.comparingInt(visit -> visit.day));
      laidOut[number] =
          new ChoiceData(
              visits, number, choice.price(), choice.flexible() ? stock : null, costPerMinute);
    }
    Arrays.sort(laidOut, Comparator.comparingDouble(choice -> choice.leastCost));
    return laidOut;
  }

  /** The visit with no litres, which is the same for all the visits of a slot. */
  private static Visit emptied(Visit visit, double minutesPerLitre) {
    long ticks =
        Math.round((visit.minutes() - minutesPerLitre * visit.litres()) / ProblemData.TINY);
    return new Visit(
        visit.day(),
        0,
        ticks * ProblemData.TINY,
        visit.area(),
        visit.pin(),
        visit.promise(),
        visit.hours());
  }
}
