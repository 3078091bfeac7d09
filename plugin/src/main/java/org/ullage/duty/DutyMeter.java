package org.ullage.duty;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows a driver through a shift, and puts each break and the night away as late as the limits
 * allow. Either may interrupt a drive, but not loading or unloading.
 */
public final class DutyMeter {
  private static final double TINY = 1e-6;

  private final DutyLimits limits;
  private final List<Rest> rests = new ArrayList<>();
  private final Tally tally = new Tally();
  private final Tally beforeLeg = new Tally();
  private double offAt;
  private double onAgainAt;

  /** What has been used of the limits. */
  private static final class Tally {
    double driven;
    double drivenSinceBreak;
    double dutyEnds;
    double breakDue;
    double waited;
    int rests;
    boolean broken;

    void copyFrom(Tally other) {
      driven = other.driven;
      drivenSinceBreak = other.drivenSinceBreak;
      dutyEnds = other.dutyEnds;
      breakDue = other.breakDue;
      waited = other.waited;
      rests = other.rests;
      broken = other.broken;
    }
  }

  public DutyMeter(DutyLimits limits) {
    this.limits = limits;
  }

  /** Begins a shift. If it has a night away, that covers the time between the other two. */
  public void begin(double start, double nightFrom, double nightUntil) {
    offAt = nightFrom;
    onAgainAt = nightUntil;
    rests.clear();
    tally.rests = 0;
    tally.waited = 0;
    tally.broken = false;
    beginDay(start);
  }

  /**
   * Drives to the next loading or stop, and returns when that starts.
   *
   * @param free when the truck can set off
   * @param ready the earliest start there
   * @param minutes how long it takes there
   * @param withNight whether the night away falls on this leg
   */
  public double travel(double free, double drive, double ready, double minutes, boolean withNight) {
    beforeLeg.copyFrom(tally);
    double time = drive(free, drive, withNight);
    double start = Math.max(time, ready);
    tally.waited += start - time;
    if (limits.setBreaks()
        && (start - time >= limits.breakMinutes() || start + minutes > tally.breakDue + TINY)) {
      start = takeBreak(time, Math.max(limits.breakMinutes(), start - time));
    }
    // A wait as long as a rest would be a night away in all but name.
    boolean sleeps = limits.rest() > 0 && start - free - drive >= limits.rest() - TINY;
    tally.broken |=
        (sleeps && !withNight)
            || tally.driven > limits.driving() + TINY
            || start + minutes > Math.min(tally.dutyEnds, tally.breakDue) + TINY;
    return start;
  }

  /** Takes back the last {@link #travel}. */
  public void undo() {
    tally.copyFrom(beforeLeg);
    rests.subList(tally.rests, rests.size()).clear();
  }

  /** Whether the shift so far is over a limit. */
  public boolean isBroken() {
    return tally.broken;
  }

  /** The minutes so far that a later start could save. */
  public double waited() {
    return tally.waited;
  }

  public List<Rest> rests() {
    return List.copyOf(rests);
  }

  /** Its length; zero if there was none. */
  public double night() {
    double minutes = 0;
    for (Rest rest : rests) {
      minutes += rest.night() ? rest.minutes() : 0;
    }
    return minutes;
  }

  /** Returns the time of arrival. */
  private double drive(double from, double minutes, boolean withNight) {
    double time = from;
    double left = minutes;
    boolean nightToCome = withNight;
    while (true) {
      double toBreak =
          limits.setBreaks()
              ? Math.min(limits.drivingToBreak() - tally.drivenSinceBreak, tally.breakDue - time)
              : DutyLimits.NO_LIMIT;
      double toNight =
          nightToCome
              ? Math.min(limits.driving() - tally.driven, Math.min(tally.dutyEnds, offAt) - time)
              : DutyLimits.NO_LIMIT;
      double stretch = Math.max(0, Math.min(left, Math.min(toBreak, toNight)));
      time += stretch;
      left -= stretch;
      tally.driven += stretch;
      tally.drivenSinceBreak += stretch;
      if (nightToCome && (left <= TINY || toNight <= toBreak + limits.breakMinutes())) {
        tally.broken |= toNight < -TINY;
        time = add(new Rest(time, Math.max(limits.rest(), onAgainAt - time), true));
        beginDay(time);
        nightToCome = false;
      } else if (left > TINY) {
        time = takeBreak(time, limits.breakMinutes());
      } else {
        return time;
      }
    }
  }

  private double takeBreak(double start, double minutes) {
    double end = add(new Rest(start, minutes, false));
    beginStretch(end);
    return end;
  }

  private double add(Rest rest) {
    rests.add(rest);
    tally.rests++;
    return rest.end();
  }

  private void beginDay(double start) {
    tally.driven = 0;
    tally.dutyEnds = start + limits.duty();
    beginStretch(start);
  }

  private void beginStretch(double start) {
    tally.drivenSinceBreak = 0;
    tally.breakDue = limits.setBreaks() ? start + limits.workToBreak() : DutyLimits.NO_LIMIT;
  }
}
