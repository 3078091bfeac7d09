package org.ullage.postgis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Level;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.region.schema.Table;
import org.ullage.testing.Postgis;

class PostgisLayersTest {
  private static String database;

  @BeforeAll
  static void start() throws Exception {
    database = Postgis.newDatabase();
    Jdbi.create(database)
        .useHandle(
            handle ->
                handle.execute(
                    """
        CREATE EXTENSION postgis;
        CREATE SCHEMA billing;
        CREATE TABLE billing."Tank ""list""; --" (
          "Account no" numeric(10, 1) PRIMARY KEY, name text, "Tank size (l)" real, level_pct int,
          level_date timestamp, opens time, equipment text[], geom geometry(PointZ, 27700));
        INSERT INTO billing."Tank ""list""; --" VALUES
          (43, NULL, 900, NULL, NULL, NULL, NULL, 'SRID=27700;POINT Z (486000 309000 0)'),
          (42, 'Café', 1200.1, 50, '2027-10-04 07:30', '08:00', '{pump,hose}',
            ST_Force3D(ST_Transform('SRID=4326;POINT (-0.73 52.67)'::geometry, 27700)));
        CREATE TABLE sites (id text, gate geography, yard geometry);
        INSERT INTO sites VALUES ('D1', 'POINT (5 52)', 'POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))');
        CREATE VIEW lost AS SELECT 'D2' AS id, NULL::geometry AS geom UNION SELECT id, gate::geometry FROM sites;
        CREATE VIEW mixed AS SELECT id, yard FROM sites UNION SELECT 'D2', gate::geometry FROM sites;
        CREATE VIEW vehicles AS SELECT 'T1' AS id, 'D1' AS depot, 9.5 * 1000 AS capacity_l;
        """));
  }

  @Test
  void aTableIsReadInItsGridWithItsTypesInTheOrderOfItsKey() {
    List<Customer> customers = read(Table.CUSTOMERS, "billing.Tank \"list\"; --").customers();
    assertThat(customers).extracting(Customer::id).containsExactly("42", "43");
    Customer first = customers.get(0);
    assertThat(first.name()).isEqualTo("Café");
    assertThat(first.position().straightKmTo(new Position(-0.73, 52.67))).isLessThan(0.001);
    assertThat(first.level()).isEqualTo(new Level(600.05, LocalDate.of(2027, 10, 4)));
    assertThat(first.access().hours().opens()).isEqualTo(TimeOfDay.of(8, 0));
    assertThat(first.access().equipment()).containsExactly("hose", "pump");
  }

  @Test
  void aViewWithoutShapesIsFoundByTheTablesName() {
    assertThat(read(Table.VEHICLES, "").vehicles())
        .extracting(Vehicle::capacityL)
        .containsExactly(9500.0);
  }

  @Test
  void eachGeometryColumnIsALayer() {
    assertThatThrownBy(() -> read(Table.DEPOTS, ""))
        .hasMessageContainingAll("public.sites(gate), public.sites(yard)", "--layer")
        .hasMessageNotContaining("spatial_ref_sys");
    assertThat(read(Table.DEPOTS, "sites(gate)").depots().get(0).position())
        .isEqualTo(new Position(5, 52));
  }

  @Test
  void missingGridsAndShapesAreNamed() {
    assertThatThrownBy(() -> read(Table.DEPOTS, "sites(yard)")).hasMessageContaining("--crs");
    assertThatThrownBy(() -> read(Table.DEPOTS, "lost"))
        .hasMessageContaining("\"D2\" has no shape");
    assertThatThrownBy(() -> read(Table.DEPOTS, "mixed")).hasMessageContaining("more than one CRS");
  }

  @Test
  void aRefusedConnectionIsExplainedWithoutThePassword() {
    String url = database.replaceFirst("/test\\d+", "/nowhere") + "&password=sesame";
    assertThatThrownBy(() -> PostgisLayers.read(Table.DEPOTS, url, Map.of(), warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"nowhere\" does not exist")
        .hasMessageNotContaining("sesame");
  }

  private static Region read(Table table, String layer) {
    return PostgisLayers.read(table, database, Map.of(table + ".layer", layer), warning -> {});
  }
}
