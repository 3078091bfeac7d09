package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.Estimate;
import org.ullage.region.Monitor;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Usage;

/** Tells which of a region's monitors are reporting on a day, and which have gone silent. */
public final class Monitors {
  /** The setting that says how long a monitor may be quiet. */
  public static final String SILENT_DAYS = "silent-days";

  public static final int DEFAULT_SILENT_DAYS = 3;

  /** A monitor's rhythm is that of its newest readings, on so many days. */
  private static final int RHYTHM_READINGS = 8;

  private static final int MOST_WARNINGS = 10;

  private final LocalDate date;
  private final int silentDays;
  private final Map<String, MonitorStatus> byTank = new LinkedHashMap<>();

  /** Readings from after the date are not seen. */
  public Monitors(Region region, LocalDate date) {
    this(region, date, region.customers());
  }

  /** The same for some of its tanks. */
  public Monitors(Region region, LocalDate date, List<Customer> tanks) {
    this.date = date;
    silentDays = silentDays(region.settings());
    List<Customer> fitted = tanks.stream().filter(tank -> tank.monitor().exists()).toList();
    Map<String, List<Reading>> readings = new HashMap<>();
    fitted.forEach(tank -> readings.put(tank.id(), new ArrayList<>()));
    for (Reading reading : fitted.isEmpty() ? List.<Reading>of() : region.readings()) {
      List<Reading> own = readings.get(reading.customer());
      if (own != null && !reading.date().isAfter(date)) {
        own.add(reading);
      }
    }
    fitted.forEach(
        tank -> byTank.put(tank.id(), status(tank, requireNonNull(readings.get(tank.id())))));
  }

  /** In the region's order. */
  public List<MonitorStatus> all() {
    return List.copyOf(byTank.values());
  }

  public List<MonitorStatus> silent() {
    return byTank.values().stream().filter(MonitorStatus::isSilent).toList();
  }

  /** Nothing for a tank that has no monitor. */
  public Optional<MonitorStatus> of(String customer) {
    return Optional.ofNullable(byTank.get(customer));
  }

  /** A sentence for each of the first few silent ones, and one for the rest. */
  public List<String> warnings() {
    List<MonitorStatus> silent = silent();
    List<String> warnings = new ArrayList<>();
    for (MonitorStatus each : silent.subList(0, Math.min(MOST_WARNINGS, silent.size()))) {
      warnings.add(
          "Monitor %s of customer %s %s."
              .formatted(each.serial(), each.tank().id(), each.silence()));
    }
    if (silent.size() > MOST_WARNINGS) {
      warnings.add(
          "More monitors are silent: %d. The forecast marks them."
              .formatted(silent.size() - MOST_WARNINGS));
    }
    return warnings;
  }

  /** The same forecast, which says so if the monitor is silent, and counts on no more readings. */
  TankForecast flagged(TankForecast forecast) {
    return of(forecast.tank().id())
        .filter(MonitorStatus::isSilent)
        .map(each -> forecast.with(unwatched(forecast.tank()), "the monitor " + each.silence()))
        .orElse(forecast);
  }

  private record Unwatched(Estimate learnt) implements Estimate {
    @Override
    public double litresOn(LocalDate date) {
      return learnt.litresOn(date);
    }

    @Override
    public Caution caution() {
      return new Caution(learnt.caution().levelL(), learnt.caution().usageShare(), false);
    }
  }

  private static Customer unwatched(Customer tank) {
    Usage usage = tank.usage();
    Estimate estimate = usage == null ? null : usage.estimate();
    return usage == null || estimate == null
        ? tank
        : tank.with(
            tank.level(),
            new Usage(usage.litresPerYear(), usage.profile(), new Unwatched(estimate)));
  }

  private MonitorStatus status(Customer tank, List<Reading> readings) {
    List<LocalDate> heard = daysHeard(tank.monitor(), readings);
    if (heard.isEmpty()) {
      LocalDate fitted = tank.monitor().fitted();
      boolean isNew = fitted != null && ChronoUnit.DAYS.between(fitted, date) <= silentDays;
      return new MonitorStatus(
          tank, null, isNew ? MonitorStatus.State.WAITING : MonitorStatus.State.SILENT);
    }
    boolean silent =
        ChronoUnit.DAYS.between(heard.get(0), date) > Math.max(silentDays, 2 * usualGap(heard));
    return new MonitorStatus(
        tank, heard.get(0), silent ? MonitorStatus.State.SILENT : MonitorStatus.State.REPORTING);
  }

  /**
   * The newest first. A service may send by customer, so readings with no serial count. But once
   * the tank has had one with a serial they are a person's, and must not hide a dead monitor.
   */
  private static List<LocalDate> daysHeard(Monitor monitor, List<Reading> readings) {
    Set<String> serials = readings.stream().map(Reading::monitor).collect(Collectors.toSet());
    if (!serials.equals(Set.of(""))) {
      String key = Monitor.key(monitor.serial());
      serials.removeIf(serial -> !Monitor.key(serial).equals(key));
    }
    return readings.stream()
        .filter(each -> serials.contains(each.monitor()) && monitor.isFittedBy(each.date()))
        .map(Reading::date)
        .sorted(Comparator.reverseOrder())
        .distinct()
        .limit(RHYTHM_READINGS)
        .toList();
  }

  /** The median days between readings; zero until there are three. */
  private static long usualGap(List<LocalDate> heard) {
    long[] gaps =
        IntStream.range(1, heard.size())
            .mapToLong(n -> ChronoUnit.DAYS.between(heard.get(n), heard.get(n - 1)))
            .sorted()
            .toArray();
    return gaps.length < 2 ? 0 : Math.min(History.MONITOR_DAYS, gaps[(gaps.length - 1) / 2]);
  }

  /** A value that is no number is refused where the settings are read. */
  private static int silentDays(Map<String, String> settings) {
    Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(settings);
    String text = anyCase.getOrDefault(SILENT_DAYS, "").strip();
    return text.matches("\\+?\\d{1,6}(\\.0*)?")
        ? (int) Double.parseDouble(text)
        : DEFAULT_SILENT_DAYS;
  }
}
