package org.ullage.schedule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.schedule.SiteDays.Course;

/**
 * Lists the delivery schedules of one site, day by day.
 *
 * <p>For a week the list is complete. In a longer plan a thirsty tank has more schedules than can
 * be listed, so an even sample of them is kept, and always the latest one.
 */
final class SiteSchedules {
  /** As many as there are ways to choose days of a week. */
  private static final int MOST_SCHEDULES = 128;

  /** Makes a schedule that is cut to a smaller truck a last resort, though the least of them. */
  private static final double HARM_OF_SMALL_TRUCK = 1.0 / 8;

  /** A promised visit is not worth keeping for less than this share of a fill limit. */
  private static final double LEAST_KEPT_SHARE = 0.1;

  private static final double ANY_TRUCK = Double.POSITIVE_INFINITY;

  private final SiteDays site;
  private final CandidateScope scope;
  private final Course late;

  private interface DayTest {
    boolean visits(int day, Course morning);
  }

  SiteSchedules(SiteDays site, CandidateScope scope) {
    this.site = site;
    this.scope = scope;
    late = visitingFrom(-1, ANY_TRUCK, ANY_TRUCK);
  }

  /**
   * Sorts the schedules into the best and the last resorts, and drops those no better than waiting.
   *
   * @param truckSizesL the capacities of the trucks that can come
   */
  Candidate candidate(
      Customer stop, List<Promises.Promise> promised, Supplier<List<Double>> truckSizesL) {
    double waiting = site.harmFrom(0, site.start());
    boolean nothingToList =
        late.drops().isEmpty() && site.orders.isEmpty() && Double.isInfinite(scope.worthwhile());
    List<Course> courses = new ArrayList<>(nothingToList ? List.of() : enumerate());
    courses.add(late);
    if (!late.drops().isEmpty()) {
      // Those of these that do no harm are in the list already, unless they have too many drops.
      fallbacks(ANY_TRUCK)
          .filter(course -> harm(course) > 0 || harm(late) > 0)
          .forEach(courses::add);
    }
    List<Schedule> all =
        new ArrayList<>(
            withMinimumDrop(distinct(courses), waiting).stream()
                .map(course -> new Schedule(course.drops(), harm(course)))
                .toList());
    double least = all.stream().mapToDouble(Schedule::harm).min().orElse(waiting);
    Optional<Schedule> kept =
        kept(promised)
            .filter(course -> harm(course) == least)
            .map(course -> new Schedule(course.drops(), least));
    kept.filter(schedule -> !all.contains(schedule)).ifPresent(all::add);
    if (waiting > least) {
      all.addAll(bySmallerTrucks(all, truckSizesL.get(), least));
    }
    List<Schedule> best = new ArrayList<>();
    List<Schedule> lastResorts = new ArrayList<>();
    for (Schedule schedule : least > waiting && !site.hasLock() ? List.<Schedule>of() : all) {
      Schedule relative = new Schedule(schedule.drops(), schedule.harm() - least);
      if (schedule.harm() == least) {
        best.add(relative);
      } else if (schedule.harm() < waiting) {
        lastResorts.add(relative);
      }
    }
    return new Candidate(
        stop,
        site.tanks.stream().map(tank -> tank.customer).toList(),
        site.tanks.isEmpty() ? site.orders.get(0).order() : null,
        best,
        lastResorts,
        Math.max(0, waiting - least),
        site.hasLock(),
        kept.map(schedule -> new Schedule(schedule.drops(), 0)).orElse(null),
        least == 0 ? partFills() : null,
        null);
  }

  private @Nullable PartFillRange partFills() {
    if (site.tanks.isEmpty()
        && site.orders.size() == 1
        && site.orders.get(0).leastL() < site.orders.get(0).litres()) {
      return new OrderRange(site.orders.get(0).leastL(), site.days);
    }
    if (site.tanks.size() != 1 || site.orders.stream().anyMatch(wanted -> wanted.tank() < 0)) {
      return null;
    }
    TankDays tank = site.tanks.get(0);
    return tank.staysWet() && !tank.customer.calendar().isAgreed()
        ? new TankRange(tank, site.minDropL(tank.customer))
        : null;
  }

  private Optional<Course> kept(List<Promises.Promise> promised) {
    if (promised.isEmpty()) {
      return Optional.empty();
    }
    Promises.Promise first = promised.get(0);
    int last = promised.get(promised.size() - 1).day();
    Course course =
        follow(
            (day, morning) ->
                day > last
                    ? mustVisit(day, morning)
                    : promised.stream().anyMatch(each -> each.day() == day),
            day -> ANY_TRUCK);
    return Optional.of(course)
        .filter(each -> !each.drops().isEmpty() && each.drops().get(0).day() == first.day())
        .filter(
            each ->
                each.drops().get(0).litres() >= Promises.LEAST_SHARE * first.litres()
                    || each.drops().get(0).hasOrder())
        .filter(
            each ->
                each.drops().size() <= late.drops().size()
                    || (each.leastShare() >= LEAST_KEPT_SHARE && hasMinimumDrops(each)));
  }

  /** For when the largest truck has other work. */
  private List<Schedule> bySmallerTrucks(
      List<Schedule> listed, List<Double> sizesL, double leastHarm) {
    double largestL =
        listed.stream()
            .flatMap(schedule -> schedule.drops().stream())
            .mapToDouble(Drop::loadL)
            .max()
            .orElse(0);
    Set<List<Drop>> known =
        listed.stream().map(Schedule::drops).collect(Collectors.toCollection(HashSet::new));
    return sizesL.stream()
        .filter(sizeL -> sizeL < largestL)
        .flatMap(this::fallbacks)
        .filter(course -> !course.drops().isEmpty() && known.add(course.drops()))
        .map(
            course ->
                new Schedule(
                    course.drops(), Math.max(leastHarm, harm(course)) + HARM_OF_SMALL_TRUCK))
        .toList();
  }

  private Stream<Course> fallbacks(double truckL) {
    return IntStream.range(0, site.days)
        .boxed()
        .flatMap(
            first ->
                Stream.of(
                    visitingFrom(first, truckL, truckL),
                    visitingFrom(first, truckL, ANY_TRUCK),
                    follow((day, morning) -> day == first, day -> truckL)));
  }

  private static List<Course> distinct(List<Course> courses) {
    Set<Long> seen = new HashSet<>();
    return courses.stream()
        .filter(
            course ->
                !course.drops().isEmpty()
                    && seen.add(course.drops().stream().mapToLong(drop -> 1L << drop.day()).sum()))
        .toList();
  }

  private List<Course> withMinimumDrop(List<Course> courses, double waiting) {
    List<Course> large = courses.stream().filter(this::hasMinimumDrops).toList();
    return large.size() == courses.size()
            || Math.min(waiting, leastHarm(large)) <= leastHarm(courses)
        ? large
        : courses.stream()
            .filter(
                course ->
                    hasMinimumDrops(course)
                        || course.drops().stream()
                            .flatMap(drop -> drop.lines().stream())
                            .noneMatch(line -> line.reason().canWait() && !isLargeEnough(line)))
            .toList();
  }

  private boolean hasMinimumDrops(Course course) {
    for (Drop drop : course.drops()) {
      if (!site.isLocked(drop.day()) && !drop.lines().stream().anyMatch(this::isLargeEnough)) {
        return false;
      }
    }
    return true;
  }

  private boolean isLargeEnough(TankDrop line) {
    return line.order() != null
        || line.customer().calendar().isAgreed()
        || line.litres() >= site.minDropL(line.customer());
  }

  private double leastHarm(List<Course> courses) {
    return courses.stream().mapToDouble(this::harm).min().orElse(Double.POSITIVE_INFINITY);
  }

  private double harm(Course course) {
    return site.harmFrom(site.days, course);
  }

  private List<Course> enumerate() {
    List<Course> courses = List.of(site.start());
    for (int day = 0; day < site.days; day++) {
      List<Course> next = new ArrayList<>();
      for (Course course : courses) {
        Course visited = mayBeWanted(course) ? site.visit(day, course, ANY_TRUCK) : null;
        if (site.hasEnough(day, course)
            && !site.isLocked(day)
            && (visited == null || !site.isDue(day, course))) {
          next.add(site.nextMorning(day, course));
        }
        if (visited != null && site.hasEnough(day, visited) && isWanted(visited)) {
          next.add(site.nextMorning(day, visited));
        }
      }
      courses = sample(next);
    }
    // A visit that could wait is better left until it can bring the orders too.
    return courses.stream()
        .filter(
            course ->
                course.drops().size() <= late.drops().size()
                    || course.met().cardinality() == site.orders.size())
        .toList();
  }

  private boolean mayBeWanted(Course before) {
    return before.drops().size() < Math.max(1, late.drops().size()) || scope.extraVisits();
  }

  private boolean isWanted(Course course) {
    return course.drops().size() <= late.drops().size()
        || course.leastShare() >= scope.worthwhile();
  }

  /** No visit before the day unless it is locked, one on it, and then only what is needed. */
  private Course visitingFrom(int first, double firstTruckL, double laterTruckL) {
    return follow(
        (day, morning) -> day == first || (day > first && mustVisit(day, morning)),
        day -> day == first ? firstTruckL : laterTruckL);
  }

  private boolean mustVisit(int day, Course morning) {
    return !site.hasEnough(day, morning) || site.isDue(day, morning);
  }

  private Course follow(DayTest rule, IntToDoubleFunction truckL) {
    Course course = site.start();
    for (int day = 0; day < site.days; day++) {
      Course visited =
          site.isLocked(day) || rule.visits(day, course)
              ? site.visit(day, course, truckL.applyAsDouble(day))
              : null;
      course = site.nextMorning(day, visited == null ? course : visited);
    }
    return course;
  }

  /**
   * Keeps some of each kind of course, by its number of drops, the day of its last, and its orders.
   */
  private static List<Course> sample(List<Course> courses) {
    if (courses.size() <= MOST_SCHEDULES) {
      return courses;
    }
    Map<List<Integer>, List<Course>> kinds = new LinkedHashMap<>();
    for (Course course : courses) {
      List<Drop> drops = course.drops();
      int lastDay = drops.isEmpty() ? -1 : drops.get(drops.size() - 1).day();
      kinds
          .computeIfAbsent(
              List.of(drops.size(), lastDay, course.met().cardinality()), kind -> new ArrayList<>())
          .add(course);
    }
    int each = Math.max(1, MOST_SCHEDULES / kinds.size());
    List<Course> kept = new ArrayList<>();
    for (List<Course> kind : kinds.values()) {
      int count = Math.min(each, kind.size());
      for (int n = 0; n < count; n++) {
        kept.add(kind.get(n * kind.size() / count));
      }
    }
    return kept;
  }
}
