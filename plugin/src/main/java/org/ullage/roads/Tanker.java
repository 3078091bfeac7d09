package org.ullage.roads;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.jackson.Jackson;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Sets GraphHopper up for a gas tanker. The rules themselves are in {@code osm-data/tanker.json}.
 */
final class Tanker {
  static final String PROFILE = "tanker";
  static final String ACCESS = VehicleAccess.key("car");

  /** Raise this with any change to the import below, so that cached graphs are rebuilt. */
  static final int IMPORT_VERSION = 1;

  private Tanker() {}

  static byte[] rules() {
    try (InputStream in = Tanker.class.getResourceAsStream("tanker.json")) {
      return requireNonNull(in, "tanker.json").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ready to import the extract into the folder, or to load what the folder has. */
  static GraphHopper hopper(Path osm, Path folder) throws IOException {
    CustomModel model =
        Jackson.newObjectMapper()
            .enable(JsonParser.Feature.ALLOW_COMMENTS)
            .readValue(rules(), CustomModel.class);
    GraphHopperConfig config =
        new GraphHopperConfig()
            .putObject("datareader.file", osm.toString())
            .putObject("graph.location", folder.toString())
            .putObject(
                "graph.encoded_values",
                "car_access, car_average_speed, road_access, road_environment, road_class, hgv, max_weight, max_height, max_width, hazmat, hazmat_tunnel")
            .putObject("import.osm.ignored_highways", "footway,cycleway,path,steps,bridleway")
            // Marks all but the largest network. Those marked are still routed on.
            .putObject("prepare.min_network_size", 1_000_000_000)
            .putObject("index.max_region_search", 12)
            .setProfiles(List.of(new Profile(PROFILE).setCustomModel(model)))
            .setCHProfiles(List.of(new CHProfile(PROFILE)));
    ImportRegistry standard = new DefaultImportRegistry();
    ImportUnit access =
        ImportUnit.create(
            ACCESS,
            properties -> VehicleAccess.create("car"),
            (lookup, properties) -> new Access(lookup),
            Roundabout.KEY);
    return new GraphHopper()
        .setImportRegistry(name -> name.equals(ACCESS) ? access : standard.createImportUnit(name))
        .init(config);
  }

  /** A car's access, but with the tags for lorries, and open to whoever delivers to the owner. */
  private static final class Access extends CarAccessParser {
    Access(EncodedValueLookup lookup) {
      super(
          lookup.getBooleanEncodedValue(ACCESS),
          lookup.getBooleanEncodedValue(Roundabout.KEY),
          new PMap().putObject("block_private", false),
          List.of("hgv", "motorcar", "motor_vehicle", "vehicle", "access"));
      restrictedValues.removeAll(List.of("delivery", "agricultural", "forestry"));
    }
  }
}
