package org.ullage.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Weather;

/** Lays a weather file over the simulated calendar, by whole years. */
final class Seasons {
  private Seasons() {}

  /**
   * The weather from a date to the simulation's end. Past either end of the file, its years repeat.
   */
  static List<Weather> of(Noise noise, LocalDate from, Horizon horizon) {
    NavigableMap<LocalDate, Double> file = new TreeMap<>();
    noise.weather().forEach(day -> file.put(day.date(), day.meanC()));
    Integer winter = noise.winter();
    if (winter != null
        && (file.isEmpty()
            || file.subMap(LocalDate.of(winter, 12, 1), LocalDate.of(winter + 1, 3, 1))
                .isEmpty())) {
      throw new BadInputException(
          file.isEmpty()
              ? "There is no weather for the winter of " + winter + ". Give a file with --weather."
              : "The weather runs from "
                  + file.firstKey()
                  + " to "
                  + file.lastKey()
                  + ", and lacks the winter of "
                  + winter
                  + ". Choose one of its years.");
    }
    if (file.isEmpty()) {
      return List.of();
    }
    // A simulation that starts in January or February starts in last year's winter.
    long shift = winter != null ? horizon.start().minusMonths(2).getYear() - winter : 0;
    while (winter == null && horizon.last().minusYears(shift).isAfter(file.lastKey())) {
      shift++;
    }
    long cycle = Math.max(1, ChronoUnit.YEARS.between(file.firstKey(), file.lastKey().plusDays(1)));
    List<Weather> days = new ArrayList<>();
    for (LocalDate date = from; !date.isAfter(horizon.last()); date = date.plusDays(1)) {
      LocalDate source = date.minusYears(shift);
      while (source.isAfter(file.lastKey())) {
        source = source.minusYears(cycle);
      }
      while (source.isBefore(file.firstKey())) {
        source = source.plusYears(cycle);
      }
      Double meanC = file.get(source);
      if (meanC != null) {
        days.add(new Weather(date, meanC));
      }
    }
    return days;
  }
}
