package org.ullage.process;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.ullage.files.sheet.Cell;
import org.ullage.files.sheet.Limits;
import org.ullage.files.table.CleanTables;
import org.ullage.planner.Progress;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.TruckSize;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Driving;
import org.ullage.roads.Roads;

/** The process {@code distances}. Its result can serve as a region's table of distances. */
final class DistancesProcedure implements Procedure {
  private static final int MOST_PAIRS = 500_000;
  private static final List<String> PLACES = List.of("depots", "customers", "all");
  private static final Input FROM =
      Input.choice("from", "depots", PLACES, "Where the drives start");
  private static final Input TO = Input.choice("to", "customers", PLACES, "Where they end");
  private static final Input DEPOT =
      Input.of(
          "depot",
          Input.Type.TEXT,
          "The depot from which detours count (default: the nearest to each drive's end)");
  private static final Input TRUCK =
      Input.of(
          "truck",
          Input.Type.TEXT,
          "The truck whose size counts (default: the largest of each measure in the fleet)");
  private static final Input WEIGHT =
      Input.decimal("weight_t", 0.1, 200, "Its loaded weight in tonnes, in place of that");
  private static final Input HEIGHT = Input.decimal("height_m", 0.1, 10, "Its height in metres");
  private static final Input WIDTH = Input.decimal("width_m", 0.1, 10, "Its width in metres");
  private static final Input LENGTH = Input.decimal("length_m", 0.1, 60, "Its length in metres");
  private static final Input AXLE =
      Input.decimal("axle_t", 0.1, 50, "The load on its heaviest axle, in tonnes");
  private static final Input DATE =
      Input.of(
          "date",
          Input.Type.DATE,
          "The day whose closures count (default: only what holds all year)");

  private static final Output MATRIX =
      new Output(
          "matrix",
          "from, to, km, minutes, straight_km and detour_km for each pair that has a route",
          Output.Notation.CSV);
  private static final Description DESCRIPTION =
      new Description(
          "distances",
          "Road distances",
          "Finds the straight line, road km, road time and detour between depots and customers, on the roads that a class of gas tanker may use.",
          Setup.inputs(
              Setup.ROADS, FROM, TO, DEPOT, TRUCK, WEIGHT, HEIGHT, WIDTH, LENGTH, AXLE, DATE),
          List.of(MATRIX, Output.WARNINGS));

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<String, Payload> run(Arguments arguments, Environment environment, Progress progress)
      throws IOException {
    Setup setup = new Setup(arguments, environment);
    List<Place> from = places(setup.region, FROM.in(arguments));
    List<Place> to = places(setup.region, TO.in(arguments));
    if ((long) from.size() * to.size() > MOST_PAIRS) {
      throw Limits.passed(
          "The matrix", MOST_PAIRS, "pairs", "Start from the depots, or send fewer customers.");
    }
    progress.at("Finding the drives", 0);
    Roads roads = setup.roads().under(driving(setup.region, arguments));
    List<Depot> depots = depots(setup.region, arguments);
    DistanceMatrix matrix = roads.matrix(from, to);
    DistanceMatrix toStarts = roads.matrix(depots, from);
    DistanceMatrix toEnds = roads.matrix(depots, to);
    int[] nearest =
        IntStream.range(0, to.size())
            .map(
                end ->
                    IntStream.range(0, depots.size())
                        .filter(depot -> toEnds.connects(depot, end))
                        .boxed()
                        .min(Comparator.comparingDouble(depot -> toEnds.km(depot, end)))
                        .orElse(-1))
            .toArray();
    StringBuilder csv = new StringBuilder();
    CSVPrinter rows = new CSVPrinter(csv, CleanTables.FORMAT);
    rows.printRecord("from", "to", "km", "minutes", "straight_km", "detour_km");
    for (int row = 0; row < from.size(); row++) {
      for (int column = 0; column < to.size(); column++) {
        if (matrix.connects(row, column) && !from.get(row).equals(to.get(column))) {
          double km = matrix.km(row, column);
          int depot = nearest[column];
          rows.printRecord(
              from.get(row).id(),
              to.get(column).id(),
              rounded(km, 1000),
              rounded(matrix.minutes(row, column), 100),
              rounded(from.get(row).position().straightKmTo(to.get(column).position()), 1000),
              depot >= 0 && toStarts.connects(depot, row)
                  ? rounded(toStarts.km(depot, row) + km - toEnds.km(depot, column), 1000)
                  : "");
        }
      }
    }
    return Map.of(MATRIX.id(), Payload.of(csv.toString()), Output.WARNINGS.id(), setup.warnings());
  }

  private static String rounded(double value, double parts) {
    return Cell.of(Math.round(parts * value) / parts).text();
  }

  private static Driving driving(Region region, Arguments arguments) {
    TruckSize size =
        arguments
            .find(TRUCK.id())
            .map(id -> region.vehicle(id).size())
            .orElse(Driving.ofAnyTruck(region).size());
    BiFunction<Input, Double, Double> given =
        (input, usual) -> arguments.find(input.id()).map(Double::valueOf).orElse(usual);
    return new Driving(
        new TruckSize(
            given.apply(WEIGHT, size.weightT()),
            given.apply(HEIGHT, size.heightM()),
            given.apply(WIDTH, size.widthM()),
            given.apply(LENGTH, size.lengthM()),
            given.apply(AXLE, size.axleT())),
        arguments.find(DATE.id()).map(LocalDate::parse).orElse(null),
        region.roadRules());
  }

  private static List<Depot> depots(Region region, Arguments arguments) {
    return arguments.find(DEPOT.id()).map(id -> List.of(region.depot(id))).orElse(region.depots());
  }

  private static List<Place> places(Region region, String which) {
    return Stream.<Place>concat(
            which.equals("customers") ? Stream.empty() : region.depots().stream(),
            which.equals("depots") ? Stream.empty() : region.customers().stream())
        .toList();
  }
}
