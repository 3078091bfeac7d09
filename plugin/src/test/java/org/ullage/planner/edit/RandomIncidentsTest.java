package org.ullage.planner.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomFleets;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

/**
 * Whatever goes wrong, at whatever hour, no remedy moves a stop that has been made or puts one in
 * the past.
 */
class RandomIncidentsTest {
  static IntStream seeds() {
    return IntStream.range(
        Integer.getInteger("from", 0),
        Integer.getInteger("from", 0) + Integer.getInteger("regions", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyRemedyKeepsWhatHasHappenedAndTellsOfEveryRuleThatItBreaks(int seed) {
    Random random = new Random(31L * seed + 7);
    Region region = seed % 2 == 0 ? RandomRegions.of(seed, 40) : RandomFleets.of(seed, 40);
    Plan plan =
        new Planner(
                new CrowRoads(),
                PlanRequest.settings(region, Map.of("effort", "0.01", "threads", "1")))
            .plan(region, Scenario.WEEK, Method.SEARCH, Progress.NONE);
    Shift shift = plan.shifts().get(0);
    LocalDate today = shift.date();
    double minute =
        Math.min(
            1400, shift.stops().get(random.nextInt(shift.stops().size())).start().minutes() - 1);
    Map<String, Stop> made = new HashMap<>();
    Map<String, List<Delivery>> tickets = new HashMap<>();
    for (Shift each : plan.shifts()) {
      for (Stop stop : each.stopsOn(today)) {
        if (stop.start().minutes() < minute) {
          made.put(stop.customer(), stop);
          tickets
              .computeIfAbsent(stop.customer(), id -> new ArrayList<>())
              .add(
                  Delivery.builder(stop.customer(), today, stop.litres())
                      .vehicle(each.vehicle())
                      .build());
        }
      }
    }
    PlanEditor editor =
        PlanEditor.of(
            new CrowRoads(),
            region,
            plan,
            false,
            new Happened(
                today.atStartOfDay().plusSeconds((long) (60 * minute)),
                (date, id) ->
                    date.equals(today) ? tickets.getOrDefault(id, List.of()) : List.of()));
    int offered = 0;
    for (Incident incident : incidents(region, shift, made.keySet(), random)) {
      for (Remedy remedy : remedies(editor, incident)) {
        offered++;
        PlanEditor after = editor.with(remedy);
        List<Stop> ofToday =
            after.plan().shifts().stream().flatMap(each -> each.stopsOn(today).stream()).toList();
        assertThat(ofToday).as("%s", incident).containsAll(made.values());
        assertThat(ofToday)
            .as("%s", incident)
            .filteredOn(stop -> !made.containsKey(stop.customer()))
            .allMatch(stop -> stop.start().minutes() >= minute - 1);
        assertThat(
                after.faults().stream()
                    .filter(
                        fault -> !fault.rule().isOfDeliveries() && !editor.faults().contains(fault))
                    .toList())
            .as("%s", incident)
            .isSubsetOf(remedy.broken());
      }
    }
    assertThat(offered).isGreaterThan(3);
  }

  private static List<Incident> incidents(
      Region region, Shift shift, Set<String> made, Random random) {
    List<String> others =
        region.customers().stream()
            .filter(Customer::isTracked)
            .map(Customer::id)
            .filter(id -> !made.contains(id))
            .toList();
    return List.of(
        new Incident.OutOfGas(others.get(random.nextInt(others.size())), null),
        new Incident.NeedsStop(others.get(random.nextInt(others.size()))),
        new Incident.DropOut(shift.vehicle(), "", shift.date().plusDays(random.nextInt(3)), ""),
        new Incident.RunsLate(shift.vehicle(), 30.0 + random.nextInt(300), ""),
        new Incident.RunsShort(shift.vehicle(), 100.0, ""),
        new Incident.Whatever());
  }

  private static List<Remedy> remedies(PlanEditor editor, Incident incident) {
    try {
      return editor.remedies(incident);
    } catch (BadInputException refused) {
      assertThat(refused)
          .hasMessageMatching(".*(can get no stop|is on hold|has no position|no stops to come).*");
      return List.of();
    }
  }
}
