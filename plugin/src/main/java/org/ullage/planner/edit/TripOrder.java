package org.ullage.planner.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.plan.Drive;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.region.Place;
import org.ullage.region.Region;

/**
 * Improves the order of one trip's stops to come, by moving up to three of them or reversing a run,
 * for as long as that costs less and breaks no more rules.
 */
final class TripOrder {
  private static final int LONGEST_MOVED = 3;
  private static final double LEAST_GAIN = 0.01;

  private final Region region;
  private final Rules rules;
  private final EditableShifts editable;
  private final int number;
  private final List<Stop> fixed;
  private Shift shift;
  private List<List<Stop>> order;

  TripOrder(Region region, Rules rules, EditableShifts editable, Shift shift, int number) {
    this.region = region;
    this.rules = rules;
    this.editable = editable;
    this.shift = shift;
    this.number = number;
    List<List<Stop>> visits = visits(region, shift.trips().get(number).stops());
    int begun =
        (int) visits.stream().takeWhile(visit -> editable.isCommitted(shift, visit.get(0))).count();
    fixed = visits.subList(0, begun).stream().flatMap(List::stream).toList();
    order = visits.subList(begun, visits.size());
  }

  /** Each has the lines of one site. */
  static List<List<Stop>> visits(Region region, List<Stop> stops) {
    List<List<Stop>> visits = new ArrayList<>();
    for (int n = 0; n < stops.size(); n++) {
      if (n == 0 || !region.shareStop(stops.get(n - 1).customer(), stops.get(n).customer())) {
        visits.add(new ArrayList<>());
      }
      visits.get(visits.size() - 1).add(stops.get(n));
    }
    return visits;
  }

  /** The shift, as it then stands among the others. */
  Shift improved() {
    List<Place> places = shift.placesOf(number, region);
    editable.rerouting.measure(
        List.of(region.vehicle(shift.vehicle())), shift.date(), places, places);
    boolean better = true;
    while (better) {
      double now = driving(order);
      better =
          neighbours().stream()
              .filter(other -> driving(other) < now - LEAST_GAIN)
              .sorted(Comparator.comparingDouble(this::driving))
              .anyMatch(this::take);
    }
    return shift;
  }

  private List<List<List<Stop>>> neighbours() {
    List<List<List<Stop>>> all = new ArrayList<>();
    for (int from = 0; from < order.size(); from++) {
      for (int until = from + 1; until <= order.size(); until++) {
        List<List<Stop>> reversed = new ArrayList<>(order);
        Collections.reverse(reversed.subList(from, until));
        all.add(reversed);
        for (int at = 0;
            until - from <= LONGEST_MOVED && at <= order.size() - (until - from);
            at++) {
          List<List<Stop>> moved = new ArrayList<>(order);
          moved.subList(from, until).clear();
          moved.addAll(at, order.subList(from, until));
          all.add(moved);
        }
      }
    }
    return all;
  }

  private boolean take(List<List<Stop>> other) {
    Trip trip = shift.trips().get(number);
    List<Stop> stops =
        Stream.concat(
                fixed.stream(),
                other.stream()
                    .flatMap(List::stream)
                    .map(stop -> stop.at(ShiftTimer.UNTIMED, stop.drive())))
            .toList();
    Shift timed =
        editable
            .timed(
                shift,
                shift.withTrips(
                    shift.tripsWith(number, trip.with(trip.loadStart(), stops, trip.back()))))
            .orElseThrow();
    boolean better =
        Totals.of(List.of(timed), rules).cost()
                < Totals.of(List.of(shift), rules).cost() - LEAST_GAIN
            && editable.openFaults(timed, shift).size() <= editable.openFaults(shift, shift).size()
            && Set.copyOf(dates(timed)).equals(Set.copyOf(dates(shift)));
    if (better) {
      editable.shifts.set(editable.shifts.indexOf(shift), timed);
      shift = timed;
      order = other;
    }
    return better;
  }

  /** A stop's litres are those of its day, so it must not cross midnight. */
  private static List<List<Object>> dates(Shift shift) {
    return shift.stops().stream()
        .map(stop -> List.<Object>of(stop.customer(), shift.dateOf(stop)))
        .toList();
  }

  private double driving(List<List<Stop>> visits) {
    Place here =
        fixed.isEmpty()
            ? region.depot(shift.sourceOf(shift.trips().get(number)))
            : region.stopAt(fixed.get(fixed.size() - 1).customer());
    double cost = 0;
    for (int n = 0; n <= visits.size(); n++) {
      Place next =
          n < visits.size()
              ? region.stopAt(visits.get(n).get(0).customer())
              : region.depot(shift.endOf(number));
      Drive drive = editable.rerouting.drive(shift, here, next);
      cost += rules.costPerKm() * drive.km() + rules.costPerMinute() * drive.minutes();
      here = next;
    }
    return cost;
  }
}
