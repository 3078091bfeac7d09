package org.ullage.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;
import org.ullage.planner.Settings;
import org.ullage.testing.CrowRoads;

class GeoToolsFactoryTest {
  private final Map<String, Object> inputs = new HashMap<>();

  private static Map<String, Object> run(
      String process, Map<String, Object> inputs, DefaultProgressListener listener) {
    return Processors.createProcess(new NameImpl("ullage", process)).execute(inputs, listener);
  }

  /** A farm, in a collection whose latitude comes first, and other tables as text. */
  @BeforeEach
  void oneFarm() throws SchemaException, FactoryException {
    SimpleFeatureType type =
        DataUtilities.createSubType(
            DataUtilities.createType(
                "farms",
                "geom:Point,id:String,SIZE:Integer,level_l:Double,level_date:java.sql.Date,usage_l_yr:Double"),
            null,
            CRS.decode("urn:ogc:def:crs:EPSG::4326"));
    SimpleFeature farm =
        SimpleFeatureBuilder.build(
            type,
            List.of(
                "POINT (52 5.1)", "007", 2000, 410.5, java.sql.Date.valueOf("2027-10-04"), 7300),
            "1");
    inputs.put("customers", DataUtilities.collection(farm));
    inputs.put("set", "customers.map.tank_l=SIZE");
    inputs.put("depots", "id,lon,lat\nwest,5,52");
    inputs.put("vehicles", "id,depot,capacity_l\nT,west,9000");
    inputs.put("roads", new CrowRoads());
  }

  @Test
  void everyProcessIsOfferedWithTypedInputsAndEverySetting() {
    Map<String, Parameter<?>> plan = Processors.getParameterInfo(new NameImpl("ullage", "plan"));

    assertThat(Procedure.all())
        .allMatch(
            each ->
                Processors.createProcess(new NameImpl("ullage", each.description().id())) != null);
    assertThat(plan)
        .containsKeys(Settings.defaults().asMap().keySet().toArray(String[]::new))
        .doesNotContainKeys("region", "threads");
    assertThat(plan.get("customers").required).isTrue();
    assertThat(plan.get("alpha").sample).isEqualTo(0.4);
    assertThat(plan.get("forecast-weeks").metadata).containsEntry(Parameter.MAX, 104L);
    assertThat(plan.get("balance").metadata)
        .containsEntry(Parameter.OPTIONS, List.of("off", "day", "depot"));
  }

  @Test
  void noInputHasTheNameOfAnotherAndEachTakesItsOwnDefault() {
    for (Procedure procedure : Procedure.all()) {
      assertThat(procedure.description().inputs()).map(Input::id).doesNotHaveDuplicates();
      assertThat(procedure.description().inputs())
          .filteredOn(input -> input.standard() != null)
          .allMatch(input -> input.tidy(input.standard()).equals(input.standard()));
    }
  }

  @Test
  void aPlanComesBackAsFeaturesAndItsProgressIsHeard() {
    DefaultProgressListener listener = new DefaultProgressListener();
    Map<String, Object> outputs = run("plan", inputs, listener);
    SimpleFeature stop = DataUtilities.first((SimpleFeatureCollection) outputs.get("stops"));

    // It is due on the first day, and takes 85% of 2,000 l less 410.5 l.
    assertThat(stop.getAttribute("customer")).isEqualTo("007");
    assertThat(stop.getAttribute("litres")).isEqualTo(1289.5);
    assertThat(stop.getAttribute("date")).isEqualTo(java.sql.Date.valueOf("2027-10-04"));
    assertThat(((Point) stop.getDefaultGeometry()).getX()).isEqualTo(5.1);
    assertThat(outputs.keySet())
        .isEqualTo(Processors.getResultInfo(new NameImpl("ullage", "plan"), inputs).keySet());
    assertThat(listener.getProgress()).isEqualTo(100);
  }

  @Test
  void theMatrixOfDistancesCanServeInPlaceOfTheRoads() {
    inputs.putAll(Map.of("from", "all", "to", "all"));
    String matrix = (String) run("distances", inputs, null).get("matrix");
    inputs.keySet().removeAll(List.of("from", "to", "roads"));

    assertThatThrownBy(() -> run("plan", inputs, null))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("OsmRoads.of");
    inputs.put("distances", matrix);
    assertThat(matrix.lines()).hasSize(3);
    assertThat((String) run("plan", inputs, null).get("plan"))
        .contains("\"km\" : " + matrix.lines().toList().get(1).split(",", -1)[2]);
  }

  @Test
  void methodsAreComparedOneAfterAnotherUnlessThatIsCancelled() {
    inputs.putAll(Map.of("method", List.of("latest", "clusters"), "days", 7, "effort", 0.1));
    DefaultProgressListener cancelled = new DefaultProgressListener();
    cancelled.setCanceled(true);

    assertThat((String) run("simulate", inputs, null).get("comparison"))
        .containsSubsequence("method,litres,", "\nlatest,1289.5,", "\nclusters,1289.5,");
    assertThat(run("simulate", inputs, cancelled)).isEmpty();
  }
}
