package org.ullage.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;

/**
 * One load: from a depot's gate, past its stops, and on to the next loading or home.
 *
 * @param ranShort whether, in a noisy simulation, its gas ran out before its stops did
 * @param source the depot at which it loads; empty for its shift's own
 * @param loads false for a shift's first trip that sets off at {@code loadStart} with what is on
 *     board
 */
public record Trip(
    TimeOfDay loadStart,
    List<Stop> stops,
    Drive back,
    boolean ranShort,
    String source,
    boolean loads,
    LoadCorrection correction) {

  /** One that goes as planned. */
  public Trip(
      TimeOfDay loadStart,
      List<Stop> stops,
      Drive back,
      boolean ranShort,
      String source,
      boolean loads) {
    this(loadStart, stops, back, ranShort, source, loads, LoadCorrection.NONE);
  }

  public Trip(TimeOfDay loadStart, List<Stop> stops, Drive back) {
    this(loadStart, stops, back, false);
  }

  public Trip(TimeOfDay loadStart, List<Stop> stops, Drive back, boolean ranShort) {
    this(loadStart, stops, back, ranShort, "", true);
  }

  public Trip {
    stops = List.copyOf(stops);
  }

  public double litres() {
    return stops.stream().mapToDouble(Stop::litres).sum();
  }

  /** What it takes out of its load, as far as that is known. */
  public double drawnL() {
    return litres() - correction.litres();
  }

  public Trip corrected(LoadCorrection by) {
    return new Trip(loadStart, stops, back, ranShort, source, loads, by);
  }

  public double km() {
    return stops.stream().mapToDouble(stop -> stop.drive().km()).sum() + back.km();
  }

  /** With one more stop at this place. The drives and times are not yet put right. */
  public Trip with(int place, Stop stop) {
    return with(place, List.of(stop));
  }

  /** The same for the lines of a site. */
  public Trip with(int place, List<Stop> lines) {
    List<Stop> more = new ArrayList<>(stops);
    more.addAll(place, lines);
    return with(loadStart, more, back);
  }

  /** With the same loading. */
  public Trip with(TimeOfDay newStart, List<Stop> newStops, Drive newBack) {
    return new Trip(newStart, newStops, newBack, ranShort, source, loads, correction);
  }

  /** With a loading at this depot, which is empty for its shift's own. */
  public Trip loadedAt(String depot) {
    return new Trip(loadStart, stops, back, ranShort, depot, true, correction);
  }

  /** To each stop, and then back. */
  public List<Drive> drives() {
    return Stream.concat(stops.stream().map(Stop::drive), Stream.of(back)).toList();
  }

  /** Whether the stop at this place is a further tank of the site at which the truck stands. */
  public boolean staysFor(int place, Region region) {
    return place > 0
        && region.shareStop(stops.get(place - 1).customer(), stops.get(place).customer());
  }

  /**
   * How long the stop at this place takes. A site's fixed minutes count only for its first tank.
   */
  public double minutesAt(int place, Region region, Rules rules, Vehicle truck) {
    Stop stop = stops.get(place);
    return staysFor(place, region)
        ? stop.litres() / rules.pumpOf(truck)
        : rules.minutesToUnload(region.stopAt(stop.customer()), stop.litres(), truck);
  }
}
