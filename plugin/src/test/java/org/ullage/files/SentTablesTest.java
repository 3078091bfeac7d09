package org.ullage.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.testing.Cases;
import org.ullage.testing.Samples;
import org.ullage.testing.Scenario;

class SentTablesTest {
  private static final Region BASE =
      new Scenario()
              .willCall("A", 1)
              .willCall("B", 2)
              .order("1", "A", -2, 3, 100)
              .order("2", "B", -2, 3, 100)
              .truck("T", 5000)
              .region()
              .toBuilder()
              .depots(List.of(Depot.builder("D", Scenario.at(0, 1)).gates(1).build()))
              .build();

  private static Region with(Region base, Table table, byte[] sent) {
    return SentTables.read(Map.of(table, sent), Optional.of(base), Map.of(), warning -> {});
  }

  private static byte[] gml(String... shapes) {
    StringBuilder xml = new StringBuilder("<c xmlns:gml='http://www.opengis.net/gml'>");
    for (String shape : shapes) {
      xml.append(
              "<gml:featureMember><f><id>A</id><tank_l>900</tank_l><service>will-call</service><g>")
          .append(shape)
          .append("</g></f></gml:featureMember>");
    }
    return xml.append("</c>").toString().getBytes(UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "GML, FORMAT=GML2, EPSG:4326",
    "GML, FORMAT=GML3, EPSG:4326",
    "GML, FORMAT=GML3.2, EPSG:27572",
    // A CRS whose northing comes first.
    "GML, SRSNAME_FORMAT=OGC_URL, EPSG:3035",
    "GPKG, VERSION=1.2, EPSG:4326",
    "GeoJSON, A=B, EPSG:27572"
  })
  void whatGdalWritesIsKnownByItsContentAndReadInItsOwnGrid(
      String format, String option, String grid, @TempDir Path folder) throws Exception {
    Region small = Cases.small().region();
    Path file = folder.resolve("layer." + format);
    Samples.gdalPoints(
        Cases.small().folder().resolve("customers.csv"), file, grid, "-f", format, "-dsco", option);

    Region read = with(small, Table.CUSTOMERS, Files.readAllBytes(file));

    assertThat(read.customers())
        .usingRecursiveComparison()
        .ignoringFields("position")
        .isEqualTo(small.customers());
    for (Customer customer : read.customers()) {
      assertThat(customer.position().lon())
          .isCloseTo(small.customer(customer.id()).position().lon(), within(1e-4));
      assertThat(customer.position().lat())
          .isCloseTo(small.customer(customer.id()).position().lat(), within(1e-4));
    }
    assertThat(read.orders()).isEqualTo(small.orders());
  }

  @Test
  void theBasesRowsAboutACustomerWhoIsNotSentAreLeftOut() {
    double lon = BASE.customer("A").position().lon();
    double lat = BASE.customer("A").position().lat();
    String ring =
        "%1$s %2$s 5 %3$s %2$s 5 %3$s %4$s 5 %1$s %4$s 5"
            .formatted(lon, lat, lon + 0.002, lat + 0.002);

    Region region =
        with(
            BASE,
            Table.CUSTOMERS,
            gml(
                "<gml:Polygon srsDimension='3'><gml:exterior><gml:LinearRing><gml:posList>"
                    + ring
                    + "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"));

    assertThat(region.customer("A").position().lon()).isCloseTo(lon + 0.001, within(1e-6));
    assertThat(region.orders()).map(Order::id).containsExactly("1");
    assertThat(region.vehicles()).isEqualTo(BASE.vehicles());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<gml:Point><gml:pos>east north</gml:pos></gml:Point>|customers.gml, record 1",
        "<gml:LineString><gml:posList>1 2 3 4</gml:posList></gml:LineString>|is a line",
        "<gml:Point><gml:pos>490000 310000</gml:pos></gml:Point>|the input set, with customers.crs=EPSG:27700",
        "<gml:Point srsName='urn:ogc:def:crs:EPSG::9999999'/>|Export it in WGS 84",
        "<gml:Point>|customers.gml, line 1"
      })
  void aFaultIsToldInTheSendersTerms(String shape, String words) {
    assertThatThrownBy(() -> with(BASE, Table.CUSTOMERS, gml(shape)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words)
        .hasMessageNotContaining(System.getProperty("java.io.tmpdir") + "/");
  }
}
