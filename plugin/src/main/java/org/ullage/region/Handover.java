package org.ullage.region;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;

/**
 * How the days before a plan have left its fleet.
 *
 * @param onBoardL by truck, for those that keep their load
 * @param worked the shifts that still count towards a rest or a week's hours
 * @param notBefore for a plan that is made in the course of its first day: no shift starts before
 *     this
 */
public record Handover(
    Map<String, Double> onBoardL, List<Worked> worked, @Nullable LocalDateTime notBefore) {
  public static final Handover NONE = new Handover(Map.of(), List.of());

  /**
   * One shift.
   *
   * @param driver empty where the truck is its own
   * @param end in minutes after the midnight that begins its date
   */
  public record Worked(
      LocalDate date,
      String vehicle,
      String driver,
      double end,
      double driveMinutes,
      double dutyMinutes) {
    /** Whether it was the work of this driver or, with none, of this truck's own. */
    public boolean isBy(String otherDriver, String otherVehicle) {
      return driver.equals(otherDriver) && (!driver.isEmpty() || vehicle.equals(otherVehicle));
    }

    /** Its end, counted from the midnight that begins another date. */
    public double endFrom(LocalDate other) {
      return end + Interval.DAY * (double) ChronoUnit.DAYS.between(other, date);
    }
  }

  public Handover {
    onBoardL = Collections.unmodifiableMap(new TreeMap<>(onBoardL));
    worked = List.copyOf(worked);
  }

  public Handover(Map<String, Double> onBoardL, List<Worked> worked) {
    this(onBoardL, worked, null);
  }

  public Handover at(LocalDateTime now) {
    return new Handover(onBoardL, worked, now);
  }

  /**
   * When a truck is back and its driver has had this rest, in minutes after the midnight that
   * begins a date.
   */
  public double freeAt(String vehicle, String driver, LocalDate date, double rest) {
    double free =
        notBefore == null
            ? 0
            : Math.max(0, ChronoUnit.MINUTES.between(date.atStartOfDay(), notBefore));
    for (Worked shift : worked) {
      boolean own = shift.isBy(driver, vehicle);
      free =
          own || shift.vehicle.equals(vehicle)
              ? Math.max(free, shift.endFrom(date) + (own ? rest : 0))
              : free;
    }
    return free;
  }

  /**
   * What a truck that keeps its load has on the morning of a plan's first day. A load that was
   * stated for an earlier day tells nothing, so the truck is then taken to be empty.
   */
  public double onBoardL(Vehicle truck, LocalDate start) {
    Double stated = truck.loadL();
    Double carried = onBoardL.get(truck.id());
    boolean isCurrent =
        stated != null
            && (truck.loadDate() == null ? carried == null : start.equals(truck.loadDate()));
    return Math.min(
        truck.capacityL(), stated != null && isCurrent ? stated : carried == null ? 0 : carried);
  }
}
