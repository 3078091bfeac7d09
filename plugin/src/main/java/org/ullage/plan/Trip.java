package org.ullage.plan;

import java.util.List;
import org.ullage.region.TimeOfDay;

/** One load: from the depot's gate, past its stops, and back. */
public record Trip(TimeOfDay loadStart, List<Stop> stops, Drive back) {
  public Trip {
    stops = List.copyOf(stops);
  }

  public double litres() {
    return stops.stream().mapToDouble(Stop::litres).sum();
  }

  public double km() {
    return stops.stream().mapToDouble(stop -> stop.drive().km()).sum() + back.km();
  }
}
