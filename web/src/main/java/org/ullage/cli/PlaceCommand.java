package org.ullage.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.address.AddressPoint;
import org.ullage.address.Geocoder;
import org.ullage.address.ToPlace;
import org.ullage.files.output.Spreadsheets;
import org.ullage.files.output.gis.SuggestionLayer;
import org.ullage.files.table.CleanTables;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.region.schema.Table;
import org.ullage.roads.map.OsmAddresses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "place",
    description = "Suggests a position for each customer that has only an address, as CSV.",
    footer =
        "%nExamples:%n  ullage place my-region > suggestions.csv%n  ullage place my-region --addresses county.csv --confirm-sure > placed.csv")
final class PlaceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin RegionOptions source;
  @Mixin private AddressOptions addresses;

  @Option(
      names = "--confirm-sure",
      description = "Prints the table of customers instead, with the sure positions filled in.")
  private boolean confirmSure;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Region region = source.read(err);
    List<ToPlace> customers =
        region.customers().stream().allMatch(Customer::isPlaced)
            ? List.of()
            : ToPlace.of(region, geocoder(region, err)::suggest);
    if (confirmSure) {
      CleanTables.write(Table.CUSTOMERS, withSure(region, customers), out);
    } else {
      Spreadsheets.writeCsv(SuggestionLayer.of(customers), Units.METRIC, out);
    }
    err.println(
        Stream.of("sure", "likely", "rough", "none")
            .map(
                word ->
                    word
                        + ": "
                        + customers.stream().filter(each -> each.certainty().equals(word)).count())
            .collect(
                Collectors.joining(
                    "; ",
                    "Customers with no position: " + customers.size() + ". Suggestions, ",
                    ".")));
    return 0;
  }

  private Geocoder geocoder(Region region, PrintWriter err) {
    List<AddressPoint> points = new ArrayList<>(addresses.read(err));
    // The extract has addresses even for a region that is planned on its own distances.
    Optional<Path> extract = source.extract(region.toBuilder().distances(List.of()).build(), err);
    if (points.isEmpty() && extract.isEmpty()) {
      throw new BadInputException(
          "There are no addresses to look in. Give an OpenStreetMap extract with --osm, or address points with --addresses.");
    }
    extract.map(OsmAddresses::read).ifPresent(points::addAll);
    return new Geocoder(points);
  }

  private static Region withSure(Region region, List<ToPlace> customers) {
    Map<String, Position> sure = new HashMap<>();
    for (ToPlace each : customers) {
      if (each.isSure()) {
        sure.put(each.customer().id(), requireNonNull(each.suggestion()).position());
      }
    }
    return region.toBuilder()
        .customers(
            region.customers().stream()
                .map(
                    each ->
                        each.toBuilder()
                            .position(sure.getOrDefault(each.id(), each.position()))
                            .build())
                .toList())
        .build();
  }
}
