package org.example.gas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.SchemaException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.plan.Stop;

/** One road, with a depot at its west end and a tank that is nearly empty at its east end. */
class DeliveriesTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 10, 4);

  @TempDir Path folder;
  private GraphHopper hopper;

  @BeforeEach
  void buildTheRoad() throws IOException {
    Path osm =
        Files.writeString(
            folder.resolve("road.osm"),
            """
            <osm version="0.6">
              <node id="1" lon="5.0" lat="52.0"/>
              <node id="2" lon="5.05" lat="52.02"/>
              <node id="3" lon="5.1" lat="52.0"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
            </osm>
            """);
    hopper = Deliveries.router(osm, folder.resolve("graph"));
  }

  @AfterEach
  void close() {
    hopper.close();
  }

  private static SimpleFeatureCollection features(String fields, String... rows)
      throws SchemaException {
    SimpleFeatureType type = DataUtilities.createType("layer", fields);
    return DataUtilities.collection(
        Arrays.stream(rows).map(row -> DataUtilities.createFeature(type, row)).toList());
  }

  @Test
  void theJavaApiDrivesAsTheApplicationsOwnRouterDoes() throws IOException {
    Files.writeString(
        folder.resolve("customers.csv"),
        "id,lon,lat,tank_l,level_l,level_date,usage_l_yr\nfarm,5.1,52,2000,450,2027-10-04,7300\n");
    Files.writeString(folder.resolve("depots.csv"), "id,lon,lat\nwest,5,52\n");
    Files.writeString(folder.resolve("vehicles.csv"), "id,depot,capacity_l\nT1,west,9000\n");

    Stop stop = new Deliveries(hopper).week(folder, MONDAY).shifts().get(0).stops().get(0);

    double metres =
        hopper.route(new GHRequest(52, 5, 52, 5.1).setProfile("car")).getBest().getDistance();
    assertEquals("farm", stop.customer());
    assertEquals(metres / 1000, stop.drive().km(), 0.002);
  }

  @Test
  void geoToolsFindsTheProcessAndOnlyTheLowTankIsFilled() throws SchemaException {
    SimpleFeatureCollection stops =
        new Deliveries(hopper)
            .stops(
                features(
                    "geom:Point,id:String,tank_l:Double,level_l:Double,level_date:String,usage_l_yr:Double",
                    "1=POINT (5.1 52)|farm|2000|450|2027-10-04|7300",
                    "2=POINT (5.05 52.02)|inn|2000|1700|2027-10-04|365"),
                features("geom:Point,id:String", "1=POINT (5 52)|west"),
                features("id:String,depot:String,capacity_l:Integer", "1=T1|west|9000"),
                MONDAY);

    List<SimpleFeature> all = DataUtilities.list(stops);
    assertEquals(List.of("farm"), all.stream().map(stop -> stop.getAttribute("customer")).toList());
    assertEquals("POINT (5.1 52)", all.get(0).getDefaultGeometry().toString());
  }
}
