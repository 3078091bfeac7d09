package org.ullage.planner.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.region.Vehicle;

/** What a plan has taken for granted about loads on board and stated usage, for people. */
final class FleetNotes {
  private static final int MOST_NAMED = 20;

  private FleetNotes() {}

  static List<String> of(Region region, Horizon horizon) {
    List<String> notes = new ArrayList<>();
    Units units = Units.of(region.settings());
    add(
        notes,
        region.vehicles().stream()
            .filter(region::keepsLoad)
            .map(
                truck ->
                    truck.id()
                        + " "
                        + units.volumeText(
                            Math.rint(region.handover().onBoardL(truck, horizon.start())))),
        "The plan counts on these loads being on board at its start: %s. To state another, give the truck's load_l with load_date "
            + horizon.start()
            + ".");
    add(
        notes,
        region.vehicles().stream()
            .filter(truck -> region.rota().drivers(truck).isEmpty())
            .map(Vehicle::id),
        "No driver may take these trucks, so they stay at home: %s.");
    add(
        notes,
        region.vehicles().stream()
            .filter(truck -> region.depots().stream().noneMatch(depot -> depot.loads(truck, true)))
            .map(Vehicle::id),
        "These trucks may load nowhere: %s. Check the depots' kind and admits.");
    add(
        notes,
        region.customers().stream()
            .filter(
                tank ->
                    tank.isTracked()
                        && region.usageSchedules().has(tank)
                        && Objects.requireNonNull(tank.usage()).litresPerYear() == 0)
            .filter(
                tank ->
                    !horizon.dates().stream()
                        .allMatch(date -> region.usageSchedules().covers(tank, date)))
            .map(Customer::id),
        "The stated usage of these tanks leaves out some of the plan's days, on which they are taken to use nothing: %s.");
    return notes;
  }

  private static void add(List<String> notes, Stream<String> names, String sentence) {
    List<String> all = names.toList();
    if (!all.isEmpty()) {
      notes.add(sentence.replace("%s", listed(all)));
    }
  }

  static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? ", and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
