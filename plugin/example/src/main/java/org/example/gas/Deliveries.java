package org.example.gas;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.ullage.files.RegionFiles;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.Roads;

/** An application that has its own GraphHopper, and plans on it in both of Ullage's ways. */
public final class Deliveries {
  private final Roads roads;

  public Deliveries(GraphHopper hopper) {
    roads = OsmRoads.of(hopper, "car");
  }

  /** The router that the application had before it met Ullage. */
  public static GraphHopper router(Path osm, Path cache) {
    GraphHopper hopper =
        new GraphHopper()
            .setOSMFile(osm.toString())
            .setGraphHopperLocation(cache.toString())
            .setEncodedValuesString("car_access, car_average_speed, road_access")
            .setProfiles(
                new Profile("car").setCustomModel(GHUtility.loadCustomModelFromJar("car.json")));
    hopper.getCHPreparationHandler().setCHProfiles(new CHProfile("car"));
    return hopper.importOrLoad();
  }

  /** Through the Java API: a folder of tables in, and a plan out. */
  public Plan week(Path folder, LocalDate start) {
    Region region = RegionFiles.read(folder, System.err::println);
    Planner planner = new Planner(roads, Settings.defaults().with(region.settings()));
    return planner.plan(region, new Horizon(start, 7), Method.CLUSTERS, Progress.NONE);
  }

  /** Through GeoTools: feature collections in, and a feature collection out. */
  public SimpleFeatureCollection stops(
      SimpleFeatureCollection customers,
      SimpleFeatureCollection depots,
      SimpleFeatureCollection vehicles,
      LocalDate start) {
    Map<String, Object> inputs =
        Map.of(
            "customers", customers,
            "depots", depots,
            "vehicles", vehicles,
            "roads", roads,
            "start", start);
    Map<String, Object> outputs =
        Processors.createProcess(new NameImpl("ullage", "plan")).execute(inputs, null);
    return (SimpleFeatureCollection) outputs.get("stops");
  }
}
