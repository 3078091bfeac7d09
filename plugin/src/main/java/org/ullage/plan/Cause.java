package org.ullage.plan;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Units;

/**
 * Why a promise is not kept, with the facts that show it. Code decides by a cause's type, and never
 * by its sentence.
 */
public sealed interface Cause {
  /** For people. It can stand by itself, or after a colon. */
  String text(Units units);

  /** For programs: {@code fleet-full} for {@link FleetFull}. It never changes. */
  default String word() {
    return wordOf(getClass());
  }

  static String wordOf(Class<?> type) {
    return type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  /** A managed tank has no level. */
  record NoLevel() implements Cause {
    @Override
    public String text(Units units) {
      return "its level is not known, so nobody can tell when it is due";
    }
  }

  /** A managed tank has no usage. */
  record NoUsage() implements Cause {
    @Override
    public String text(Units units) {
      return "its usage is not known, so nobody can tell when it is due";
    }
  }

  /** The customer is on hold. With no last day, that lasts until it is lifted. */
  record Hold(@Nullable LocalDate until) implements Cause {
    public static Hold of(Customer customer) {
      return new Hold(customer.hold().isOpenEnded() ? null : customer.hold().lastDay());
    }

    @Override
    public String text(Units units) {
      return "it is on hold" + (until == null ? "" : " until " + until);
    }
  }

  /** The customer is known only by its address. */
  record NoPosition() implements Cause {
    @Override
    public String text(Units units) {
      return "it has no position yet, so no truck can be sent to it";
    }
  }

  /** The map has no road near the place. */
  record NoRoad(double withinKm) implements Cause {
    @Override
    public String text(Units units) {
      return "no road within " + units.distanceText(withinKm);
    }
  }

  /** The place lies on a road that a tanker may not use, and the roads cannot tell why. */
  record RoadClosed() implements Cause {
    @Override
    public String text(Units units) {
      return "its road is closed to a gas tanker by a height, width or hazmat limit";
    }
  }

  /**
   * Something on the way to the place stops its trucks.
   *
   * @param tag the map's tag, such as {@code maxweight=3}; empty where a rule is the cause
   * @param rule the id of the road rule; empty where a tag is the cause
   * @param way the id of the OpenStreetMap way
   * @param road the name of that way, which may be empty
   * @param lon with {@code lat}, the spot at which a truck meets it
   */
  record RoadLimit(
      Limit limit, String tag, String rule, long way, String road, double lon, double lat)
      implements Cause {
    @Override
    public String text(Units units) {
      return (limit == Limit.DIVIDE
              ? "it is parted from the road by "
              : "its road is closed to a gas tanker by ")
          + what();
    }

    /** The limit and the way, for a sentence. */
    public String what() {
      return "%s (%s) on %sway %s"
          .formatted(
              limit.text(),
              rule.isEmpty() ? tag : "road rule " + rule,
              road.isEmpty() ? "" : road + ", ",
              way);
    }
  }

  /** The place has a road, but that joins no depot. */
  record CutOff() implements Cause {
    @Override
    public String text(Units units) {
      return "no road for a tanker joins it to a depot: it is on an island, or cut off";
    }
  }

  /** The region's own distances leave the place out. */
  record NoDistance() implements Cause {
    @Override
    public String text(Units units) {
      return "it is not in the table of distances";
    }
  }

  /** No truck has the type and the equipment. */
  record TruckType() implements Cause {
    @Override
    public String text(Units units) {
      return "no truck that can reach it has the type and equipment that it needs";
    }
  }

  /** The customer's weekdays are none of its trucks'. */
  record OpeningDays() implements Cause {
    @Override
    public String text(Units units) {
      return "no truck that it admits works on the days that it is open";
    }
  }

  /** The customer's hours cannot be kept. */
  record OpeningHours() implements Cause {
    @Override
    public String text(Units units) {
      return "no truck that it admits can get there in its opening hours and be back in time";
    }
  }

  /** There is no day for a delivery before it is too late. */
  record NoDay(boolean startsBelow) implements Cause {
    @Override
    public String text(Units units) {
      return (startsBelow ? "it starts below, and no" : "no")
          + " truck that it admits works on a day that it is open until then";
    }
  }

  /** An order has no day on which it could be delivered in time. */
  record NoOrderDay() implements Cause {
    @Override
    public String text(Units units) {
      return "no truck that can carry it works on a day that the customer is open until then";
    }
  }

  /** The tank uses more than a truck can bring. */
  record TruckTooSmall() implements Cause {
    @Override
    public String text(Units units) {
      return "one truckload a day is not enough for it";
    }
  }

  /** The tank does not last from one chance of a delivery to the next. */
  record TankTooSmall(double usableL) implements Cause {
    @Override
    public String text(Units units) {
      return "it uses more between two chances of a delivery than the "
          + units.volumeText(usableL)
          + " that it holds above its safety stock";
    }
  }

  /** An order is more than a truckload. */
  record OrderTooLarge(double orderL, double largestTruckL) implements Cause {
    @Override
    public String text(Units units) {
      return "at %s it is more than any truck that can serve it holds (%s); split it"
          .formatted(units.volumeText(orderL), units.volumeText(largestTruckL));
    }
  }

  /** An order does not fit a managed tank. */
  record NoRoom(double orderL) implements Cause {
    @Override
    public String text(Units units) {
      return "the tank has no room for its " + units.volumeText(orderL);
    }
  }

  /** In a simulation, no plan saw the order in time. */
  record PlacedLate() implements Cause {
    @Override
    public String text(Units units) {
      return "it was placed after its days had been planned; plan more often";
    }
  }

  /** A truck could serve it, but for its other work. */
  record FleetFull() implements Cause {
    @Override
    public String text(Units units) {
      return "the trucks that can serve it are full or out of hours";
    }
  }

  /** A truck could serve it, but the plan is no longer as the search left it. */
  record PlanChanged() implements Cause {
    @Override
    public String text(Units units) {
      return "the plan was changed by hand, or the region since";
    }
  }

  /** In a noisy simulation, the day went otherwise than planned. */
  record ForecastMissed() implements Cause {
    @Override
    public String text(Units units) {
      return "more was used than was forecast, or its truck ran short or was full";
    }
  }

  /** An order is still open after its last day. */
  record Overdue() implements Cause {
    @Override
    public String text(Units units) {
      return "its last day has passed, and it is still open";
    }
  }

  /** A calendar's last day for a fill lies before the plan. */
  record FillOverdue() implements Cause {
    @Override
    public String text(Units units) {
      return "that day has passed with no fill";
    }
  }

  /** It would be served in time, but for the lock on this customer's stop. */
  record Locked(String customer, LocalDate date) implements Cause {
    @Override
    public String text(Units units) {
      return "the lock on " + customer + " for " + date + " stands in the way";
    }
  }

  /** A planner has left it out of the plans until this day. */
  record Skipped(LocalDate until) implements Cause {
    @Override
    public String text(Units units) {
      return "a planner has left it out until " + until;
    }
  }

  /** The tank uses more than its ration. */
  record Ration(double mostL) implements Cause {
    @Override
    public String text(Units units) {
      return "its ration of " + units.volumeText(mostL) + " a drop is not enough for it";
    }
  }

  /** The plan in force has no stop for it in time. */
  record Unplanned() implements Cause {
    @Override
    public String text(Units units) {
      return "the plan has no delivery for it in time";
    }
  }

  /** A truck came, and delivered nothing. The reason may be empty. */
  record NotDelivered(LocalDate date, String reason) implements Cause {
    @Override
    public String text(Units units) {
      return "nothing was delivered on " + date + (reason.isEmpty() ? "" : " (" + reason + ")");
    }
  }

  /** A truck came, and delivered too little. */
  record PartFill(LocalDate date, double litres) implements Cause {
    @Override
    public String text(Units units) {
      return "only " + units.volumeText(litres) + " was delivered on " + date;
    }
  }

  /** Its stop is on a day that has passed, and has no outcome. */
  record Unrecorded(LocalDate date) implements Cause {
    @Override
    public String text(Units units) {
      return "its stop on " + date + " has no ticket";
    }
  }

  /** Its stop's truck no longer works that day, or is gone. */
  record TruckOff(LocalDate date, String vehicle) implements Cause {
    @Override
    public String text(Units units) {
      return "its truck " + vehicle + " does not work on " + date;
    }
  }

  /** Its stop now breaks another rule, so that it cannot be counted on. */
  record StopBlocked(LocalDate date, Rule rule) implements Cause {
    @Override
    public String text(Units units) {
      return "its stop on " + date + " now breaks a rule: " + rule.text();
    }
  }

  /** The route that was planned for its stop now passes a limit. */
  record RouteBarred(LocalDate date, String vehicle, RoadLimit obstacle) implements Cause {
    @Override
    public String text(Units units) {
      return "the route of " + vehicle + " on " + date + " now meets " + obstacle.what();
    }
  }

  /** A reading shows less than the plan, or the forecast, goes by. */
  record LowReading(LocalDate date, double levelL) implements Cause {
    @Override
    public String text(Units units) {
      return "a reading on " + date + " showed " + units.volumeText(levelL);
    }
  }

  /** From a plan that was written with a sentence alone. */
  record Unknown(String sentence) implements Cause {
    @Override
    public String text(Units units) {
      return sentence;
    }
  }
}
