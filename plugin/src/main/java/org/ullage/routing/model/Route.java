package org.ullage.routing.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.routing.Duty;
import org.ullage.routing.Network;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/**
 * The stops of one truck's day, in arrays by position. Each trip begins with a position at the
 * depot, and one more ends the day: {@code D a b D c D}. An idle truck has only that last one.
 */
public sealed class Route permits DutyRoute {
  /** In {@link #visit}, a position at the depot. */
  public static final int DEPOT = -1;

  /** For a stop that joins a trip, in place of the loading point of a new one. */
  public static final int JOIN = -2;

  public final int index;
  public final int day;

  /** The last day on which it can make a stop. */
  public final int lastDay;

  /** The minutes that each litre takes beyond what its visit says. */
  public final double slowerPump;

  public final int depot;
  public final int kind;
  public final int band;
  public final int maxTrips;
  public final double capacity;
  public final double fixedCost;
  public final double driveFactor;
  public final Network network;
  final ProblemData data;

  /** Null unless the truck keeps its load, and the route is that of a solution under search. */
  public @Nullable Cargo cargo;

  int placeInCargo;

  /** Counts the changes to the times of all the routes that share it. */
  public long[] yardVersion = new long[1];

  public int size = 1;
  public int[] visit = new int[16];
  public int[] place = new int[16];

  /** The cost of the drive from each position to the next. */
  public float[] leg = new float[16];

  public float[] legMinutes = new float[16];

  /** What each stop gets. It is kept only where the problem is flexible. */
  private double[] litres = new double[16];

  public int trips;

  /** The position of each trip's loading, and after them that of the day's end. */
  public int[] tripStart = new int[16];

  public double[] tripLoad = new double[16];

  /**
   * The most litres that any one trip has room for. It may be less for a truck that keeps its load.
   */
  public double mostRoom = Double.NEGATIVE_INFINITY;

  /** The sum of {@link #leg}. */
  public double drive;

  /** The sum of {@link #legMinutes}. */
  public double driveMinutes;

  /** The time at the stops. */
  public double stopMinutes;

  /** How many stops get other litres than their nominal ones. */
  public int cuts;

  /** Counts the changes, so that what was worked out from the route can be known to be stale. */
  public long version;

  /** The same of the changes that bear on its times. */
  public long timeVersion;

  /** How many of the first positions are as the route's clock last saw them. */
  public int knownHead;

  /** The same of the last positions. */
  public int knownTail;

  /** With no stops. */
  public static Route of(ProblemData data, int index) {
    Duty duty = data.trucks[index].duty();
    return duty == null ? new Route(data, index, 0) : new DutyRoute(data, index, duty);
  }

  Route(ProblemData data, int index, double slowerPump) {
    this.slowerPump = slowerPump;
    this.data = data;
    this.index = index;
    Truck truck = data.trucks[index];
    day = truck.day();
    lastDay = Math.min(truck.lastDay(), data.days - 1);
    depot = truck.depot();
    kind = truck.kind();
    band = truck.band();
    maxTrips = truck.maxTrips();
    capacity = truck.capacity();
    fixedCost = truck.fixedCost();
    driveFactor = truck.driveFactor();
    network = data.networks[truck.network()];
    visit[0] = DEPOT;
    place[0] = depot;
  }

  /** The cost of the truck and its driving; the rest of its time comes from a timetable. */
  public double cost() {
    return trips == 0 ? 0 : fixedCost + driveFactor * drive;
  }

  public int tripAt(int position) {
    int trip = 0;
    while (trip < trips && tripStart[trip + 1] <= position) {
      trip++;
    }
    return trip;
  }

  public int tripOf(VisitData stop) {
    return trips == 1 ? 0 : tripAt(positionOf(stop));
  }

  public int positionOf(VisitData stop) {
    int position = 1;
    while (visit[position] != stop.id) {
      position++;
    }
    return position;
  }

  public int stopsIn(int trip) {
    return tripStart[trip + 1] - tripStart[trip] - 1;
  }

  /**
   * The position from one until another after which a stop at this place adds the shortest detour,
   * or {@link Visit#NONE} if none is below the limit. This is the hottest loop of the search.
   */
  public int nearest(int stop, int from, int until, float limit) {
    float[] into = network.costInto[stop];
    float[] outOf = network.cost[stop];
    int[] shifts = network.shifts(stop);
    float shortest = limit;
    int nearest = Visit.NONE;
    int before = network.column(shifts, place[from]);
    for (int position = from; position < until; position++) {
      int after = network.column(shifts, place[position + 1]);
      float detour = into[before] + outOf[after] - leg[position];
      before = after;
      if (detour < shortest) {
        shortest = detour;
        nearest = position;
      }
    }
    return nearest;
  }

  /** The driving that a stop at this place adds after the position. */
  public float detour(int stop, int position) {
    return network.costInto(place[position], stop)
        + network.cost(stop, place[position + 1])
        - leg[position];
  }

  /** Negative where the trip is overloaded. */
  public double room(int trip) {
    return capacity - tripLoad[trip];
  }

  /** The most that a new trip could carry, before the trip with this number. */
  public double roomOfNewTrip(int trip, int point) {
    return capacity;
  }

  /** Where a trip loads or, with the number after the last, where the shift's end does. */
  public int pointOf(int trip) {
    return trip == trips ? Duty.NO_LOADING : 0;
  }

  public boolean loads(int trip) {
    return pointOf(trip) != Duty.NO_LOADING;
  }

  /** The minutes of driving, loading and stops. */
  public double busyMinutes() {
    return driveMinutes + stopMinutes + trips * data.rules.loadMinutes();
  }

  /** How long a stop with so many litres takes on this truck. */
  public double minutesFor(VisitData stop, double amount) {
    return stop.minutesFor(amount) + slowerPump * amount;
  }

  /** What to add to a time on the stop's own day, for one on the route's clock. */
  public double offset(VisitData stop) {
    return (stop.day - day) * Interval.DAY;
  }

  /** What the stop at this position gets. */
  public double litresAt(int position) {
    return data.flexible ? litres[position] : data.visits[visit[position]].litres;
  }

  /** How long the stop or the loading at this position takes. */
  public double minutesAt(int position) {
    if (visit[position] == DEPOT) {
      return minutesAtDepot(position);
    }
    VisitData stop = data.visits[visit[position]];
    return cuts == 0 && slowerPump == 0 ? stop.minutes : minutesFor(stop, litresAt(position));
  }

  double minutesAtDepot(int position) {
    return position == size - 1 ? 0 : data.rules.loadMinutes();
  }

  /** Adds a stop to the trip that the position is in, straight after that position. */
  public void insertAfter(int position, VisitData stop) {
    int trip = tripAt(position);
    open(position + 1, stop.id, stop.place);
    for (int later = trip + 1; later <= trips; later++) {
      tripStart[later]++;
    }
    linkIn(position + 1, trip, stop);
  }

  /** Adds a trip with one stop before the loading, or the day's end, at the position. */
  public void insertTripBefore(int position, VisitData stop, int point) {
    int trip = tripAt(position);
    open(position, stop.id, stop.place);
    open(position, DEPOT, depot);
    for (int later = trips; later >= trip; later--) {
      tripStart[later + 1] = tripStart[later] + 2;
      tripLoad[later + 1] = tripLoad[later];
    }
    tripLoad[trip] = 0;
    trips++;
    linkIn(position + 1, trip, stop);
  }

  /** Takes a stop out, and its trip too if it was the only one. */
  public void remove(VisitData stop) {
    int position = positionOf(stop);
    int trip = tripAt(position);
    count(stop, trip, data.flexible ? litres[position] : stop.litres, -1);
    if (stopsIn(trip) == 1) {
      close(position - 1, 2);
      trips--;
      for (int later = trip; later <= trips; later++) {
        tripStart[later] = tripStart[later + 1] - 2;
        tripLoad[later] = tripLoad[later + 1];
      }
      tripRemoved(trip);
    } else {
      close(position, 1);
      link(position - 1);
      for (int later = trip + 1; later <= trips; later++) {
        tripStart[later]--;
      }
    }
    if (!Double.isFinite(drive) || trips == 0) {
      sumLegs();
    }
    findMostRoom();
  }

  /** Changes what a stop gets, whether or not the trip has room for it. */
  public void setLitres(VisitData stop, double amount) {
    int position = positionOf(stop);
    int trip = tripAt(position);
    count(stop, trip, litres[position], -1);
    litres[position] = amount;
    count(stop, trip, amount, 1);
    if (stop.minutesPerLitre + slowerPump > 0) {
      changeBetween(position, position + 1);
    } else {
      changeLitres();
    }
    findMostRoom();
  }

  public void copyFrom(Route other) {
    makeRoom(other.size);
    size = other.size;
    trips = other.trips;
    drive = other.drive;
    driveMinutes = other.driveMinutes;
    stopMinutes = other.stopMinutes;
    mostRoom = other.mostRoom;
    cuts = other.cuts;
    changeBetween(0, size);
    copy(other, 0, 0, size);
    for (int trip = 0; trip <= trips; trip++) {
      tripStart[trip] = other.tripStart[trip];
      tripLoad[trip] = other.tripLoad[trip];
    }
  }

  void tripRemoved(int trip) {}

  private void linkIn(int position, int trip, VisitData stop) {
    link(position - 1);
    link(position);
    if (data.flexible) {
      litres[position] = stop.litres;
    }
    count(stop, trip, stop.litres, 1);
    if (!Double.isFinite(drive)) {
      sumLegs();
    }
    findMostRoom();
  }

  private void count(VisitData stop, int trip, double amount, int sign) {
    tripLoad[trip] += sign * amount;
    stopMinutes += sign * minutesFor(stop, amount);
    cuts += amount == stop.litres ? 0 : sign;
  }

  void findMostRoom() {
    double leastLoad = Double.POSITIVE_INFINITY;
    for (int trip = 0; trip < trips; trip++) {
      leastLoad = tripLoad[trip] < leastLoad ? tripLoad[trip] : leastLoad;
    }
    mostRoom = capacity - leastLoad;
  }

  void sumLegs() {
    drive = 0;
    driveMinutes = 0;
    for (int position = 0; position < size - 1; position++) {
      drive += leg[position];
      driveMinutes += legMinutes[position];
    }
  }

  private void link(int position) {
    float cost = network.cost(place[position], place[position + 1]);
    drive += (double) cost - leg[position];
    leg[position] = cost;
    if (data.timed) {
      float minutes = network.minutes(place[position], place[position + 1]);
      driveMinutes += (double) minutes - legMinutes[position];
      legMinutes[position] = minutes;
    }
  }

  void open(int position, int newVisit, int newPlace) {
    makeRoom(size + 1);
    changeBetween(position, position);
    copy(this, position, position + 1, size - position);
    visit[position] = newVisit;
    place[position] = newPlace;
    leg[position] = 0;
    legMinutes[position] = 0;
    size++;
  }

  void close(int position, int count) {
    for (int at = position; at < position + count; at++) {
      drive -= leg[at];
      driveMinutes -= legMinutes[at];
    }
    changeBetween(position, position + count);
    size -= count;
    copy(this, position + count, position, size - position);
  }

  private void changeLitres() {
    version++;
    if (cargo != null) {
      cargo.changed();
    }
  }

  void changeBetween(int from, int until) {
    changeLitres();
    timeVersion++;
    yardVersion[0]++;
    knownHead = Math.min(knownHead, from);
    knownTail = Math.min(knownTail, size - until);
  }

  private void copy(Route source, int from, int to, int count) {
    System.arraycopy(source.visit, from, visit, to, count);
    System.arraycopy(source.place, from, place, to, count);
    System.arraycopy(source.leg, from, leg, to, count);
    if (data.timed) {
      System.arraycopy(source.legMinutes, from, legMinutes, to, count);
    }
    if (data.flexible) {
      System.arraycopy(source.litres, from, litres, to, count);
    }
  }

  private void makeRoom(int positions) {
    if (positions > visit.length) {
      visit = Arrays.copyOf(visit, 2 * positions);
      place = Arrays.copyOf(place, 2 * positions);
      leg = Arrays.copyOf(leg, 2 * positions);
      legMinutes = Arrays.copyOf(legMinutes, 2 * positions);
      litres = Arrays.copyOf(litres, 2 * positions);
      tripStart = Arrays.copyOf(tripStart, 2 * positions);
      tripLoad = Arrays.copyOf(tripLoad, 2 * positions);
    }
  }
}
