package org.ullage.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/**
 * One load: from the depot's gate, past its stops, and back.
 *
 * @param ranShort whether, in a noisy simulation, its gas ran out before its stops did
 */
public record Trip(TimeOfDay loadStart, List<Stop> stops, Drive back, boolean ranShort) {
  public Trip(TimeOfDay loadStart, List<Stop> stops, Drive back) {
    this(loadStart, stops, back, false);
  }

  public Trip {
    stops = List.copyOf(stops);
  }

  public double litres() {
    return stops.stream().mapToDouble(Stop::litres).sum();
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
    return new Trip(loadStart, more, back);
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
  public double minutesAt(int place, Region region, Rules rules) {
    Stop stop = stops.get(place);
    return staysFor(place, region)
        ? stop.litres() / rules.litresPerMinute()
        : rules.minutesToUnload(region.stopAt(stop.customer()), stop.litres());
  }
}
