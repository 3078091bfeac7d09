package org.ullage.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.Site;

/**
 * One site from day to day of a plan: its managed tanks and its open orders. A visit fills every
 * tank and delivers every order that it can, so its days alone make a schedule.
 */
final class SiteDays {

  final List<TankDays> tanks;
  final List<Wanted> orders;
  final int days;
  private final double minDropL;
  private final double[] largestLoadL;
  private final boolean[] locked;
  private final DeliveryDays first;

  /**
   * An open order.
   *
   * @param tank its index among the tanks; negative for a will-call customer
   * @param litres what meets it, unless less fills a managed tank
   * @param leastL the same within its tolerance
   */
  record Wanted(
      Order order,
      Customer customer,
      DeliveryDays chances,
      int tank,
      double litres,
      double leastL) {
    boolean canBeServed(int day) {
      return chances.canServe(order, leastLoadL(), day);
    }

    int chanceAfter(int day) {
      return chances.chanceAfter(day, leastLoadL());
    }

    private double leastLoadL() {
      return tank < 0 ? leastL : 0;
    }
  }

  /**
   * The visits before some morning, and where they leave the site.
   *
   * @param met the indexes of the orders that are met; never changed
   * @param harm that of the orders which were met late
   * @param leastShare the smallest visit that nothing called for, as a share of a fill limit
   */
  record Course(
      List<Drop> drops, List<TankDays.State> states, BitSet met, double harm, double leastShare) {}

  /** The orders come with the most urgent first. {@code minDropL} is for tanks that state none. */
  SiteDays(List<TankDays> tanks, List<Wanted> orders, List<DeliveryDays> chances, double minDropL) {
    this.tanks = tanks;
    this.orders = orders;
    this.minDropL = minDropL;
    first = chances.stream().max(Comparator.comparing(DeliveryDays::goesByTheHour)).orElseThrow();
    days = first.horizon.days();
    largestLoadL = new double[days];
    locked = new boolean[days];
    for (int day = 0; day < days; day++) {
      double lockedL = Double.POSITIVE_INFINITY;
      for (DeliveryDays own : chances) {
        largestLoadL[day] = Math.max(largestLoadL[day], own.largestLoadL(day));
        lockedL = own.isLocked(day) ? Math.min(lockedL, own.largestLoadL(day)) : lockedL;
      }
      locked[day] = Double.isFinite(lockedL);
      largestLoadL[day] = Math.min(largestLoadL[day], lockedL);
    }
  }

  Course start() {
    return new Course(
        List.of(),
        tanks.stream().map(tank -> tank.start).toList(),
        new BitSet(),
        0,
        Double.POSITIVE_INFINITY);
  }

  boolean isLocked(int day) {
    return locked[day];
  }

  boolean hasLock() {
    return IntStream.range(0, days).anyMatch(this::isLocked);
  }

  double minDropL(Customer tank) {
    return Objects.requireNonNullElse(tank.minDropL(), minDropL);
  }

  /** Whether every tank has enough to keep its floors, given no more gas on the day. */
  boolean hasEnough(int day, Course course) {
    for (int n = 0; n < tanks.size(); n++) {
      if (tanks.get(n).lackingL(day, course.states.get(n)) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether an order or a calendar fill would be late, or later, with no visit on the day. */
  boolean isDue(int day, Course course) {
    for (int n = 0; n < orders.size(); n++) {
      Wanted wanted = orders.get(n);
      if (!course.met.get(n)
          && wanted.canBeServed(day)
          && wanted.chances.harmOfServing(wanted.order, wanted.chanceAfter(day)) > 0) {
        return true;
      }
    }
    for (int n = 0; n < tanks.size(); n++) {
      if (tanks.get(n).isDueByCalendar(day, course.states.get(n))) {
        return true;
      }
    }
    return false;
  }

  Course nextMorning(int day, Course course) {
    TankDays.State[] states = new TankDays.State[tanks.size()];
    Arrays.setAll(states, n -> tanks.get(n).nextMorning(day, course.states.get(n)));
    return new Course(
        course.drops, Arrays.asList(states), course.met, course.harm, course.leastShare);
  }

  /** All the harm of a course that has reached this morning, if there are no more visits. */
  double harmFrom(int day, Course course) {
    double harm = course.harm;
    for (int n = 0; n < tanks.size(); n++) {
      harm += tanks.get(n).harmFrom(day, course.states.get(n));
    }
    for (int n = 0; n < orders.size(); n++) {
      Wanted wanted = orders.get(n);
      harm +=
          course.met.get(n)
              ? 0
              : wanted.chances.harmOfServing(wanted.order, wanted.chanceAfter(days - 1));
    }
    return harm;
  }

  /**
   * The course just after a visit by a truck with at most so much; null where it would bring
   * nothing, or a calendar forbids it.
   */
  @Nullable Course visit(int day, Course course, double truckL) {
    double loadL = Math.min(truckL, largestLoadL[day]);
    if (loadL == 0) {
      return null;
    }
    BitSet met = orders.isEmpty() ? course.met : (BitSet) course.met.clone();
    List<TankDrop> lines = new ArrayList<>(1);
    double[] mostL = share(day, course, loadL, met, lines);
    List<TankDays.State> states = new ArrayList<>(course.states);
    double share = 0;
    for (int n = 0; n < tanks.size(); n++) {
      TankDays tank = tanks.get(n);
      TankDays.State state = states.get(n);
      double litres = Math.min(mostL[n], tank.topUpL(day, state.expectedL()));
      if (litres >= 1) {
        // Errors cancel within a trip: n drops together need only the root of n times one drop's
        // margin.
        double reserveL = (mostL[n] - litres) * Math.sqrt(mostL[n] / loadL);
        lines.add(tank.drop(state.expectedL(), litres, meet(n, day, state, litres, met), reserveL));
        states.set(n, tank.filled(day, state, mostL[n], litres));
        share =
            Math.max(
                share,
                tank.isDueByCalendar(day, state)
                    ? Double.POSITIVE_INFINITY
                    : mostL[n] / tank.fillLimitL);
      }
    }
    double harm = course.harm;
    for (int n = met.nextSetBit(0); n >= 0; n = met.nextSetBit(n + 1)) {
      harm += course.met.get(n) ? 0 : orders.get(n).chances.harmOfServing(orders.get(n).order, day);
    }
    boolean calledFor = locked[day] || !met.equals(course.met);
    if (lines.isEmpty() || (!calledFor && isTooEarly(day, course))) {
      return null;
    }
    List<Interval> hours = hours(day, course, met);
    if (hours != null && hours.isEmpty()) {
      return null;
    }
    List<Drop> drops = new ArrayList<>(course.drops.size() + 1);
    drops.addAll(course.drops);
    drops.add(new Drop(day, List.copyOf(lines), hours));
    return new Course(
        drops,
        states,
        met,
        harm,
        calledFor ? course.leastShare : Math.min(course.leastShare, share));
  }

  /**
   * When a visit may start: not before any of its orders allows and, if that can be, before any
   * order or tank is late.
   */
  private @Nullable List<Interval> hours(int day, Course morning, BitSet met) {
    double from = 0;
    List<Double> deadlines = new ArrayList<>();
    for (int n = met.nextSetBit(0); n >= 0; n = met.nextSetBit(n + 1)) {
      if (!morning.met.get(n) && orders.get(n).order.terms().hasHours()) {
        Interval own = orders.get(n).order.hoursOn(first.horizon.date(day));
        from = Math.max(from, own.from());
        deadlines.add(own.until());
      }
    }
    for (int n = 0; n < tanks.size(); n++) {
      if (tanks.get(n).isHourly) {
        deadlines.add(tanks.get(n).lastSafeStart(day, morning.states.get(n).levelL()));
      }
    }
    if (deadlines.isEmpty() && !first.goesByTheHour()) {
      return null;
    }
    List<Interval> hours =
        Interval.common(first.starts(day), List.of(new Interval(from, Interval.DAY)));
    for (double deadline : deadlines) {
      List<Interval> inTime = Interval.common(hours, List.of(new Interval(0, deadline)));
      hours = inTime.isEmpty() ? hours : inTime;
    }
    return first.joined(day, hours);
  }

  /**
   * Shares a load out: first what the tanks lack, then the will-call orders, which get their lines,
   * and then the rest by the tanks' room. Returns the most for each tank.
   */
  private double[] share(int day, Course course, double loadL, BitSet met, List<TankDrop> lines) {
    double[] roomL = new double[tanks.size()];
    double[] lackingL = new double[tanks.size()];
    double allRoomL = 0;
    double allLackingL = 0;
    for (int n = 0; n < roomL.length; n++) {
      TankDays.State state = course.states.get(n);
      roomL[n] = isPassedOver(n, day, course) ? 0 : tanks.get(n).topUpL(day, state.levelL());
      lackingL[n] = Math.min(roomL[n], Math.ceil(tanks.get(n).lackingL(day, state)));
      allRoomL += roomL[n];
      allLackingL += lackingL[n];
    }
    double leftL = loadL - allLackingL;
    for (int n = 0; n < orders.size(); n++) {
      Wanted wanted = orders.get(n);
      if (wanted.tank < 0 && !met.get(n) && wanted.canBeServed(day) && wanted.leastL <= leftL) {
        met.set(n);
        double litres =
            Math.min(wanted.litres, Math.max(wanted.leastL, TankDays.roundedDown(leftL)));
        lines.add(TankDrop.of(wanted.customer, wanted.order, litres));
        leftL -= litres;
      }
    }
    for (int n = 0; n < roomL.length && allRoomL - allLackingL > leftL; n++) {
      roomL[n] =
          TankDays.roundedDown(
              leftL < 0
                  ? lackingL[n] * loadL / allLackingL
                  : lackingL[n] + (roomL[n] - lackingL[n]) * leftL / (allRoomL - allLackingL));
    }
    return roomL;
  }

  /** Whether a tank is too full to be filled with the others of its site, and has no need to be. */
  private boolean isPassedOver(int n, int day, Course course) {
    TankDays tank = tanks.get(n);
    TankDays.State state = course.states.get(n);
    boolean alone = tanks.size() == 1 && orders.stream().allMatch(wanted -> wanted.tank == 0);
    return !alone
        && tank.topUpL(day, state.expectedL())
            < Math.max(minDropL(tank.customer), Site.LEAST_ROOM * tank.fillLimitL)
        && !tank.chances.isLocked(day)
        && tank.harmFrom(day, state) == state.harm()
        && IntStream.range(0, orders.size())
            .noneMatch(
                each ->
                    orders.get(each).tank == n
                        && !course.met.get(each)
                        && orders.get(each).canBeServed(day));
  }

  /**
   * Marks the tank's orders that a drop meets, and returns the most urgent. A fill meets them all.
   */
  private @Nullable Order meet(int tank, int day, TankDays.State state, double litres, BitSet met) {
    Order first = null;
    for (int n = 0; n < orders.size(); n++) {
      Wanted wanted = orders.get(n);
      if (wanted.tank == tank
          && !met.get(n)
          && wanted.canBeServed(day)
          && (tanks.get(tank).fills(state.expectedL(), litres)
              || (first == null && litres >= wanted.leastL))) {
        met.set(n);
        first = first == null ? wanted.order : first;
      }
    }
    return first;
  }

  /**
   * Whether the site has a calendar, and can wait with no harm for the first day that one allows.
   */
  private boolean isTooEarly(int firstDay, Course morning) {
    if (tanks.stream().noneMatch(tank -> tank.customer.calendar().isAgreed())) {
      return false;
    }
    Course course = morning;
    for (int day = firstDay; day < days; day++) {
      for (int n = 0; n < tanks.size(); n++) {
        if (tanks.get(n).isInWindow(day, course.states.get(n))
            && tanks.get(n).chances.largestLoadL(day) > 0) {
          return day > firstDay;
        }
      }
      if (!hasEnough(day, course)) {
        return false;
      }
      course = nextMorning(day, course);
    }
    return true;
  }
}
