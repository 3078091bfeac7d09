package org.ullage.routing.model;

import java.util.Arrays;
import org.ullage.routing.Duty;

/**
 * The route of a truck with a {@link Duty}. The position that begins a trip is at one of its
 * loading points, and so may the last be. The first trip may also have no loading, and begin at the
 * truck's own depot.
 */
public final class DutyRoute extends Route {
  public final Duty duty;

  /** The drives from the depot to the first position, and from the last position home. */
  public double leadMinutes;

  public double tailMinutes;

  public final double quickestLoading;

  /** For each trip, and then for the shift's end: its loading point, or {@link Duty#NO_LOADING}. */
  private int[] points = new int[16];

  private final Duty.LoadingPoint[] loadingPoints;
  private double leadCost;
  private double tailCost;
  private double loadingMinutes;

  DutyRoute(ProblemData data, int index, Duty duty) {
    super(data, index, duty.slowerPump());
    this.duty = duty;
    loadingPoints = duty.loadingPoints().toArray(Duty.LoadingPoint[]::new);
    quickestLoading =
        duty.loadingPoints().stream().mapToDouble(Duty.LoadingPoint::minutes).min().orElse(0);
    points[0] = Duty.NO_LOADING;
  }

  @Override
  public double cost() {
    return trips == 0 ? 0 : super.cost() + driveFactor * (leadCost + tailCost);
  }

  @Override
  public int pointOf(int trip) {
    return points[trip];
  }

  public int pointCount() {
    return loadingPoints.length;
  }

  public Duty.LoadingPoint point(int point) {
    return loadingPoints[point];
  }

  public int placeOf(int point) {
    return point == Duty.NO_LOADING ? depot : loadingPoints[point].place();
  }

  public double minutesOf(int point) {
    return point == Duty.NO_LOADING ? 0 : loadingPoints[point].minutes();
  }

  /** All the minutes at the wheel. */
  public double driving() {
    return leadMinutes + driveMinutes + tailMinutes;
  }

  @Override
  public double busyMinutes() {
    return driving() + stopMinutes + loadingMinutes;
  }

  /** Whether so much more driving and standing might fit its limits, if it had no waiting. */
  public boolean hasTimeFor(double moreDriving, double moreStanding) {
    int days = duty.window().allowsNight() && hasRemoteStop() ? 2 : 1;
    double busy = busyMinutes() + moreDriving + moreStanding;
    return driving() + moreDriving <= days * duty.limits().driving()
        && busy
            <= days
                * Math.min(duty.limits().duty(), duty.window().closes() - duty.window().opens());
  }

  public boolean hasRemoteStop() {
    for (int position = 1; position < size - 1; position++) {
      if (visit[position] != DEPOT && data.visits[visit[position]].remote) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double room(int trip) {
    Cargo own = cargo;
    double room = capacity - tripLoad[trip];
    if (own != null && !loads(trip)) {
      room -= own.drawnBefore(this);
    }
    return own != null && trip == trips - 1 && !loads(trips) ? room - own.drawnAfter(this) : room;
  }

  @Override
  public double roomOfNewTrip(int trip, int point) {
    Cargo own = cargo;
    if (own == null) {
      return capacity;
    }
    return capacity
        - (point == Duty.NO_LOADING ? own.drawnBefore(this) : 0)
        - (trip == trips && !loads(trips) ? own.drawnAfter(this) : 0);
  }

  /**
   * The room that would be left if the loading that begins a trip, or ends the shift, were gone.
   */
  public double roomWithout(int trip) {
    Cargo own = cargo;
    if (trip > 0 && trip < trips) {
      return room(trip - 1) + room(trip) - capacity;
    }
    if (own == null) {
      return Double.NEGATIVE_INFINITY;
    }
    return trip == 0 ? room(0) - own.drawnBefore(this) : room(trips - 1) - own.drawnAfter(this);
  }

  /** The cost of the driving that a new trip with one stop adds before the position. */
  public double detourOfTrip(int position, int point, int stop) {
    int from = position == 0 ? depot : place[position - 1];
    return network.cost(from, placeOf(point))
        + network.costInto(placeOf(point), stop)
        + network.cost(stop, place[position])
        - (position == 0 ? leadCost : leg[position - 1]);
  }

  @Override
  public void insertTripBefore(int position, VisitData stop, int point) {
    int trip = tripAt(position);
    super.insertTripBefore(position, stop, point);
    insertPoint(trip, point, trips);
    rebuild();
  }

  /** Adds a loading before the stop at this position, or at the last position after all stops. */
  public void addLoading(int position, int point) {
    if (position == 1 || position == size - 1) {
      points[position == 1 ? 0 : trips] = point;
    } else {
      insertPoint(tripAt(position) + 1, point, trips + 1);
      open(position, DEPOT, depot);
    }
    rebuild();
  }

  /** Takes away the loading that begins a trip, or ends the shift. */
  public void removeLoading(int trip) {
    if (trip == 0 || trip == trips) {
      points[trip] = Duty.NO_LOADING;
    } else {
      close(tripStart[trip], 1);
      System.arraycopy(points, trip + 1, points, trip, trips - trip);
    }
    rebuild();
  }

  @Override
  public void copyFrom(Route other) {
    super.copyFrom(other);
    DutyRoute source = (DutyRoute) other;
    if (points.length <= trips) {
      points = new int[source.points.length];
    }
    System.arraycopy(source.points, 0, points, 0, trips + 1);
    leadCost = source.leadCost;
    tailCost = source.tailCost;
    leadMinutes = source.leadMinutes;
    tailMinutes = source.tailMinutes;
    loadingMinutes = source.loadingMinutes;
  }

  @Override
  double minutesAtDepot(int position) {
    return minutesOf(points[tripAt(position)]);
  }

  @Override
  void tripRemoved(int trip) {
    System.arraycopy(points, trip + 1, points, trip, trips + 1 - trip);
    points[0] = trips == 0 ? Duty.NO_LOADING : points[0];
    rebuild();
  }

  private void insertPoint(int trip, int point, int tripsAfterwards) {
    if (points.length <= tripsAfterwards) {
      points = Arrays.copyOf(points, 2 * tripsAfterwards);
    }
    System.arraycopy(points, trip, points, trip + 1, tripsAfterwards - trip);
    points[trip] = point;
  }

  /** Works everything out again from the stops and the loading points. */
  private void rebuild() {
    trips = -1;
    loadingMinutes = 0;
    for (int position = 0; position < size; position++) {
      if (visit[position] == DEPOT) {
        tripStart[++trips] = position;
        tripLoad[trips] = 0;
        place[position] = placeOf(points[trips]);
        loadingMinutes += minutesOf(points[trips]);
      } else {
        tripLoad[trips] += litresAt(position);
      }
    }
    for (int position = 0; position < size - 1; position++) {
      leg[position] = network.cost(place[position], place[position + 1]);
      legMinutes[position] = network.minutes(place[position], place[position + 1]);
    }
    leg[size - 1] = 0;
    legMinutes[size - 1] = 0;
    leadCost = network.cost(depot, place[0]);
    leadMinutes = network.minutes(depot, place[0]);
    tailCost = network.cost(place[size - 1], depot);
    tailMinutes = network.minutes(place[size - 1], depot);
    sumLegs();
    changeBetween(0, size);
    findMostRoom();
  }
}
