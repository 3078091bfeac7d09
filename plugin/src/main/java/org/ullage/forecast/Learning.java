package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Usage;

/**
 * Works out each managed tank's level and usage on a date, from all that a region knows by then.
 */
public final class Learning {
  /** The service level at which a plan takes every forecast at its word. */
  public static final double NO_CAUTION = 0.5;

  /** The standard error of a coming week's degree days, as a share of them. */
  private static final double WEATHER_ERROR = 0.15;

  /** No tank is taken to use more than twice its forecast, or a new one would be filled daily. */
  private static final double MOST_USAGE_SHARE = 1;

  /** A tank under this share of its usual rate may be an empty house, to which people come back. */
  private static final double IDLE = 0.35;

  private static final int MONTH = 30;

  private final Forecast stated;
  private final LocalDate date;
  private final int day;
  final Records records;
  private final Climate climate;
  private final Peers peers;
  private final double deviations;

  Learning(Region region, LocalDate date, double serviceLevel) {
    this(region, date, serviceLevel, true);
  }

  private Learning(Region region, LocalDate date, double serviceLevel, boolean withPeers) {

    this.date = date;
    stated = Forecast.of(region);
    day = (int) date.toEpochDay();
    records = new Records(region, date);
    climate = new Climate(region, records.first, date, LocalDate.MAX);
    peers = new Peers(region, withPeers ? records.histories : List.of(), climate, day + 1);
    // The logistic distribution has the long tails of real tanks. This one agrees with the normal
    // at 95%.
    deviations =
        LevelEstimate.NINETY
            * StrictMath.log(serviceLevel / (1 - serviceLevel))
            / StrictMath.log(19);
  }

  /** One in which no tank leans on the others. */
  static Learning withoutPeers(Region region, LocalDate date) {
    return new Learning(region, date, NO_CAUTION, false);
  }

  /**
   * The region with its history used up: each tank has the level and usage learnt from it, an order
   * that has a ticket is over, and one to fill a tank has its litres. A ticket of the date itself
   * counts as delivered, and a later one is not seen. Where there is nothing to learn from, the
   * tanks come back as they are.
   *
   * @param serviceLevel the wanted chance that a tank is still above its safety stock when due
   */
  public static Region apply(Region region, LocalDate date, double serviceLevel) {
    if (region.deliveries().isEmpty()
        && region.readings().isEmpty()
        && region.customers().stream()
            .noneMatch(
                tank ->
                    needsLearning(tank) || lacksUsage(tank, region.usageSchedules().has(tank)))) {
      return region.orders().stream().anyMatch(Order::isFill)
          ? region.toBuilder().orders(new OrderForecast(region, date).orders).build()
          : region;
    }
    return new RegionForecast(region, date, serviceLevel).region();
  }

  /** The forecast of each managed tank, in the region's order. */
  public static List<TankForecast> tanks(Region region, LocalDate date, double serviceLevel) {
    Learning learning = new Learning(region, date, serviceLevel);
    return learning.records.histories.parallelStream()
        .map(learning::tank)
        .map(new Monitors(region, date)::flagged)
        .toList();
  }

  TankForecast tank(History history) {
    boolean scheduled = stated.isHourly(history.customer);
    Customer tank =
        lacksUsage(history.customer, scheduled)
            ? history.customer.with(history.customer.level(), new Usage(0, ""))
            : history.customer;
    if (history.marks.isEmpty()) {
      return asStated(tank);
    }
    Learner learner = peers.learner(history);
    learner.readUntil(day + 1);
    Usage usage = tank.usage();
    boolean onlyStated =
        history.marks.size() == 1 && history.marks.get(0).kind() == KnownLevel.Kind.STATED;
    if (!learner.hasLearnt() && usage != null && usage.goesByKFactor()) {
      return new KFactor(requireNonNull(usage.kFactor()), climate)
          .forecast(
              stated, history, learner.anchor(), date, deviations, note(history, learner, false));
    }
    if ((scheduled || !learner.hasLearnt()) && usage != null && usage.hasLitres()) {
      KnownLevel anchor = learner.anchor();
      double level =
          Learner.follow(
              history,
              anchor,
              anchor.levelL(),
              each -> stated.usageL(tank, LocalDate.ofEpochDay(each)),
              day,
              day + 1);
      return TankForecast.stated(
          stated,
          tank.withLevel(new Level(Math.max(0, level), date)),
          date,
          new TankForecast.Basis(
              "stated",
              anchor.kind().label,
              LocalDate.ofEpochDay(anchor.day()),
              note(history, learner, false)));
    }
    return onlyStated && peers.isEmpty() ? asStated(tank) : learnt(history, learner);
  }

  /**
   * Whether, with no tickets and no readings, its last fill or its K-factor has something to add.
   */
  private static boolean needsLearning(Customer tank) {
    Usage usage = tank.usage();
    return tank.isManaged()
        && (tank.level() == null
            ? tank.calendar().lastFill() != null
            : usage != null && usage.goesByKFactor());
  }

  /** Such a tank uses nothing on the days that its schedule does not cover. */
  private static boolean lacksUsage(Customer tank, boolean scheduled) {
    return scheduled && Usage.litresOf(tank.usage()) == null;
  }

  private TankForecast asStated(Customer tank) {
    Level level = tank.level();
    return TankForecast.stated(
        stated,
        tank,
        date,
        new TankForecast.Basis("stated", "stated", level == null ? null : level.date(), ""));
  }

  private TankForecast learnt(History history, Learner learner) {
    Customer tank = history.customer;
    LevelEstimate guess = learner.guess(day, day + 1);
    Curve curve = guess.curve();
    double limit = tank.tank().fillLimitL();
    double level = limit - guess.roomL();
    double widening = peers.widening(guess.anchor().isGauged());
    double ofWeather = WEATHER_ERROR * curve.heatingShare(day);
    double ofUsage = peers.widening(false) * learner.errorAhead(day, MONTH);
    double usageShare =
        Math.min(
            MOST_USAGE_SHARE,
            Logs.exp(deviations * Math.sqrt(ofUsage * ofUsage + ofWeather * ofWeather)) - 1);
    double marginL =
        Math.min(
            guess.offByL(deviations * widening),
            MOST_USAGE_SHARE * guess.usedL() + deviations * guess.anchorErrorL());
    boolean monitored = isMonitored(history);
    boolean idle = curve.yearL() < IDLE * learner.fit.usualYearL();
    if (idle && deviations > 0) {
      usageShare = Math.max(usageShare, 0.5 * learner.fit.usualYearL() / curve.yearL() - 1);
      marginL = Math.max(marginL, usageShare * guess.usedL());
    }
    Usage usage = new LearntUsage(curve, new Caution(marginL, usageShare, monitored)).asUsage();
    boolean ownSeason = learner.fit.ownSeason() > 0.5;
    String source =
        !learner.hasLearnt() ? peers.prior(tank).source() : ownSeason ? "own season" : "history";
    return new TankForecast(
        stated,
        tank.with(new Level(Math.max(0, level), date), usage),
        new TankForecast.Basis(
            source,
            guess.anchor().kind().label,
            LocalDate.ofEpochDay(guess.anchor().day()),
            note(history, learner, idle)),
        Math.max(0, level - guess.offByL(LevelEstimate.NINETY * widening)),
        Math.max(
            0,
            Math.min(
                Math.max(limit, level), level - guess.offByL(-LevelEstimate.NINETY * widening))),
        climate.hasWeather && !ownSeason
            ? new TankForecast.Heating(curve.baseLoadL(day), curve.litresPerDegreeDay())
            : null);
  }

  private boolean isMonitored(History history) {
    return !history.stuck
        && history.marks.stream()
                .filter(
                    mark ->
                        mark.kind() == KnownLevel.Kind.READING
                            && mark.day() >= day - 3 * History.MONITOR_DAYS)
                .count()
            >= 3;
  }

  private String note(History history, Learner learner, boolean idle) {
    List<String> notes = new ArrayList<>();
    if (history.stuck) {
      notes.add("the monitor repeats one level, and may be stuck");
    }
    if (learner.isInDoubt()) {
      notes.add("the newest reading rose with no ticket");
    }
    Usage usage = history.customer.usage();
    if (!climate.hasWeather && !learner.hasLearnt() && usage != null && usage.goesByKFactor()) {
      notes.add("with no weather, its K-factor meets a temperate year");
    }
    if (idle) {
      notes.add("it uses far less than it did; the house may be empty");
    }
    return String.join("; ", notes);
  }
}
