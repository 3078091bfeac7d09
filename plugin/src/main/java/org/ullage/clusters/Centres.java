package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ullage.region.Position;
import org.ullage.schedule.Areas;

/**
 * Centres of gravity that each have a given share of the volume (Hulshof's appendix A).
 *
 * <p>This is k-means with a handicap on each centre. A point goes to the centre whose squared
 * distance plus handicap is least, and each handicap is set in turn so that its centre gets its
 * share. The areas so stay compact, which they do not if full centres just turn points away.
 */
final class Centres {
  private static final int MOST_ROUNDS = 40;
  private static final int HANDICAP_ROUNDS = 5;

  private final List<Position> points;
  private final double[] volumes;
  private final double[] wanted;
  private final double[] handicaps;
  private final double[][] squaredKm;
  private final List<Position> centres = new ArrayList<>();

  /** There must be a point. With fewer points than shares, some centres coincide. */
  Centres(List<Position> points, double[] volumes, double[] shares) {
    this.points = points;
    this.volumes = volumes;
    double perShare = Arrays.stream(volumes).sum() / Arrays.stream(shares).sum();
    wanted = Arrays.stream(shares).map(share -> share * perShare).toArray();
    handicaps = new double[shares.length];
    squaredKm = new double[points.size()][shares.length];
    List<Position> start = new Areas(points, shares.length).centres();
    IntStream.range(0, shares.length).forEach(n -> centres.add(start.get(n % start.size())));
    List<Position> before = List.of();
    for (int round = 0; round < MOST_ROUNDS && !centres.equals(before); round++) {
      before = positions();
      balance();
      move();
    }
  }

  /** One for each share, in order. */
  List<Position> positions() {
    return List.copyOf(centres);
  }

  /** The index of the centre that a point belongs to. */
  int of(int point) {
    return best(point, -1);
  }

  /** The same for any position. */
  int of(Position position) {
    return IntStream.range(0, centres.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                centre ->
                    StrictMath.pow(position.straightKmTo(centres.get(centre)), 2)
                        + handicaps[centre]))
        .orElseThrow();
  }

  private void balance() {
    for (int point = 0; point < points.size(); point++) {
      for (int centre = 0; centre < centres.size(); centre++) {
        double km = points.get(point).straightKmTo(centres.get(centre));
        squaredKm[point][centre] = km * km;
      }
    }
    for (int turn = 0; centres.size() > 1 && turn < HANDICAP_ROUNDS * centres.size(); turn++) {
      handicap(turn % centres.size());
    }
  }

  /** Sets it between the last point that the centre should win and the first that it should not. */
  private void handicap(int centre) {
    double[] lead = new double[points.size()];
    Arrays.setAll(lead, point -> price(point, best(point, centre)) - squaredKm[point][centre]);
    double volume = 0;
    double last = Double.NaN;
    for (int point :
        IntStream.range(0, lead.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -lead[each]))
            .toList()) {
      if (volume > 0 && volume + volumes[point] / 2 > wanted[centre]) {
        handicaps[centre] = (last + lead[point]) / 2;
        return;
      }
      volume += volumes[point];
      last = lead[point];
    }
  }

  private void move() {
    double[] lon = new double[centres.size()];
    double[] lat = new double[centres.size()];
    int[] count = new int[centres.size()];
    for (int point = 0; point < points.size(); point++) {
      int centre = of(point);
      lon[centre] += points.get(point).lon();
      lat[centre] += points.get(point).lat();
      count[centre]++;
    }
    for (int centre = 0; centre < count.length; centre++) {
      if (count[centre] > 0) {
        centres.set(centre, new Position(lon[centre] / count[centre], lat[centre] / count[centre]));
      }
    }
  }

  private int best(int point, int except) {
    int best = -1;
    for (int centre = 0; centre < centres.size(); centre++) {
      if (centre != except && (best < 0 || price(point, centre) < price(point, best))) {
        best = centre;
      }
    }
    return best;
  }

  private double price(int point, int centre) {
    return squaredKm[point][centre] + handicaps[centre];
  }
}
