package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.testing.Samples;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

class PlaceCommandTest {
  @TempDir Path folder;

  private Path region;

  @BeforeEach
  void write() throws IOException {
    region =
        Samples.region(
            folder.resolve("north"),
            "customers.csv",
            "id,tank_l,service,address\nA,1000,will-call,\"12 N Main St, Ashby\"\nB,1000,will-call,\"3 Weir Road, LE15 6AJ\"\n",
            "depots.csv",
            "id,lon,lat\nD,-0.7,52.6\n",
            "vehicles.csv",
            "id,depot,capacity_l\nT,D,5000\n");
  }

  private Path points(String text) throws IOException {
    return Files.writeString(folder.resolve("points.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT,REGION,POSTCODE,ID,HASH\n-0.71,52.61,12,North Main Street,,Ashby,,,,,a1\n,,14,North Main Street,,Ashby,,,,,a2",
        "Full Address;Town;X;Y\n12 NORTH MAIN ST;ASHBY;-0,71;52,61"
      })
  void itSuggestsFromTheOperatorsAddressPoints(String text) throws IOException {
    assertThat(Ullage.ok("place", region, "--addresses", points(text), "--home", folder))
        .contains("A,,\"12 N Main St, Ashby\",-0.71,52.61,sure,house,", "LE15 6AJ\",,,none,");
    assertThat(
            Ullage.ok(
                "place", region, "--addresses", points(text), "--confirm-sure", "--home", folder))
        .contains("\nA,,-0.71,52.61,1000,", "\nB,,,,1000,");
  }

  @Test
  void itSuggestsFromPostcodesInANationalGrid() throws IOException {
    Path postcodes = points("pcds,Eastings,Northings\nLE15 6AJ,486000,308700\n");

    assertThat(Ullage.refused("place", region, "--addresses", postcodes, "--home", folder))
        .contains("--addresses-with crs=EPSG:27700");
    assertThat(
            Ullage.ok(
                "place",
                region,
                "--addresses",
                postcodes,
                "--addresses-with",
                "crs=EPSG:27700",
                "--home",
                folder))
        .containsPattern("-0\\.7\\d+,52\\.6\\d+,rough,postcode,LE15 6AJ");
  }

  @Test
  void itReadsAnExtractsOutlinesAndHamletNumbers() throws IOException {
    Path osm =
        Files.writeString(
            folder.resolve("a.osm"),
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
            <node id="1" lon="1" lat="50"/><node id="2" lon="1.0002" lat="50"/>
            <node id="3" lon="1.0002" lat="50.0002"/><node id="4" lon="1" lat="50.0002"/>
            <node id="5" lon="2" lat="51"><tag k="addr:housenumber" v="1;3"/>
            <tag k="addr:place" v="Weir Road"/><tag k="addr:postcode" v="LE15 6AJ"/></node>
            <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/>
            <tag k="addr:housenumber" v="12"/><tag k="addr:street" v="North Main Street"/>
            <tag k="addr:city" v="Ashby"/></way>
            </osm>
            """);

    assertThat(Ullage.ok("place", region, "--osm", osm, "--home", folder))
        .contains(",1.0001,50.0001,sure,", ",2,51,sure,");
  }

  @Test
  void itSaysWhereAddressesCanComeFrom() throws IOException {
    assertThat(Ullage.refused("place", region, "--home", folder)).contains("--osm", "--addresses");
    assertThat(
            Ullage.refused(
                "place", region, "--addresses", points("lon,lat,what\n1,2,x"), "--home", folder))
        .contains("no column street");
    assertThat(Ullage.refused("place", region, "--osm", points("not a map"), "--home", folder))
        .contains("cannot be read");
  }

  @Test
  void aServerSuggestsFromThemAndItsLayerHasNoShapeUntilAPositionIsSent() throws Exception {
    Ullage.ok("import", region, "--name", "north", "--home", folder);
    Path points = points("lon,lat,address,town\n-0.71,52.61,12 North Main Street,Ashby");
    try (Ullage.Server server =
        new Ullage.Server("serve", "--addresses", points, "--home", folder)) {
      WebClient api = new WebClient(server.address);
      String items = "ogc/collections/north-customers/items";

      assertThat(api.json("v1/regions/north/suggestions").findValuesAsText("certainty"))
          .containsExactly("sure", "none");
      assertThat(api.json("v1/regions/north/customers").at("/0/lon").isNull()).isTrue();
      assertThat(api.json("ogc/collections/north-customers").has("extent")).isFalse();
      assertThat(api.json(items).at("/features/0/geometry").isNull()).isTrue();

      api.post("v1/regions/north/customers", List.of(Map.of("id", "A", "lon", -0.71, "lat", 52.61)))
          .expect(200);

      assertThat(api.json("v1/regions/north/suggestions").findValuesAsText("id"))
          .containsExactly("B");
      assertThat(api.json(items + "?bbox=-1,52,0,53").path("numberMatched").asInt()).isEqualTo(1);
      assertThat(api.json(items).path("numberMatched").asInt()).isEqualTo(2);
    }
  }
}
