package org.ullage.planner;

import org.ullage.plan.Rules;
import org.ullage.roads.Atlas;
import org.ullage.roads.DistanceMatrix;
import org.ullage.routing.Network;

/** An atlas as the search sees it. */
record PricedDrives(Atlas atlas, Rules rules) implements Network.Drives {
  @Override
  public int places() {
    return atlas.size();
  }

  @Override
  public int[] near(int place) {
    return atlas.near(place);
  }

  @Override
  public float cost(int from, int to) {
    DistanceMatrix matrix = atlas.matrix();
    double km = matrix.km(from, to);
    return Double.isFinite(km)
        ? (float) (rules.costPerKm() * km + rules.costPerMinute() * matrix.minutes(from, to))
        : Float.POSITIVE_INFINITY;
  }

  @Override
  public float minutes(int from, int to) {
    return (float) atlas.matrix().minutes(from, to);
  }

  @Override
  public double apart(int one, int other) {
    return atlas.straightKm(one, other);
  }
}
