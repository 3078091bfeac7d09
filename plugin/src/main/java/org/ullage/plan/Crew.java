package org.ullage.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.duty.Pay;
import org.ullage.duty.Rest;
import org.ullage.region.Driver;
import org.ullage.region.TimeOfDay;

/**
 * Who drives a shift, and when they rest.
 *
 * @param driver empty where the truck is its own
 * @param pay null for the plan's cost a minute
 * @param rests in order, and without the truck's midday break
 * @param delay a time in which the truck is known to have made no headway
 */
public record Crew(String driver, @Nullable Pay pay, List<Rest> rests, @Nullable Interval delay) {
  public static final Crew OWN = new Crew("", null, List.of());

  public Crew {
    rests = List.copyOf(rests);
  }

  public Crew(String driver, @Nullable Pay pay, List<Rest> rests) {
    this(driver, pay, rests, null);
  }

  public Crew delayed(Interval time) {
    return new Crew(
        driver,
        pay,
        rests,
        new Interval(
            TimeOfDay.ofMinutes(time.from()).minutes(),
            TimeOfDay.ofMinutes(time.until()).minutes()));
  }

  public static Crew of(@Nullable Driver driver, Rules rules) {
    return driver == null ? OWN : new Crew(driver.id(), rules.payOf(driver), List.of());
  }

  /** To the second, as plans are written. */
  public Crew resting(List<Rest> times) {
    return new Crew(
        driver,
        pay,
        times.stream()
            .map(
                rest ->
                    new Rest(
                        TimeOfDay.ofMinutes(rest.start()).minutes(),
                        TimeOfDay.ofMinutes(rest.minutes()).minutes(),
                        rest.night()))
            .toList(),
        delay);
  }

  public List<Rest> nights() {
    return rests.stream().filter(Rest::night).toList();
  }
}
