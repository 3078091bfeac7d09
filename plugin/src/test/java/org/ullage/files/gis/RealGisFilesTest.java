package org.ullage.files.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Samples.depots;
import static org.ullage.testing.Samples.metres;
import static org.ullage.testing.Samples.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;
import org.ullage.testing.Samples;

/** Real files from other projects, against the values that GDAL reads in them. */
@Reference
class RealGisFilesTest {
  private final ReferenceData data;

  RealGisFilesTest(ReferenceData data) {
    this.data = data;
  }

  @ParameterizedTest
  @CsvSource({
    "bng-pointz/heights-0.shp,             577, -0.345070,   50.821098, 3",
    "rdnew-latin1/overstorten.shp,         12,  6.052569,    51.552606, 1",
    "stateplane-feet/schools.shp,          8,   -111.827903, 33.418657, 3",
    "deleted-records-nad27/archsites.shp,  21,  -103.82429,  44.47865,  20",
    "zip-wfs-export/train_stations.zip,    361, -70.969767,  42.449798, 3",
    "stateplane-feet,                      8,   -111.827903, 33.418657, 3"
  })
  void recordsAreCountedAndPlaced(String file, int count, double lon, double lat, double within) {
    List<Depot> read = depots(gis(file));
    assertThat(read).hasSize(count);
    assertThat(metres(read.get(0), lon, lat)).isLessThan(within);
  }

  @Test
  void aDeletedRecordTakesItsShapeWithIt() {
    assertThat(depots(gis("deleted-records-nad27")).get(0).id()).isEqualTo("5");
  }

  @Test
  void theCpgOverrulesTheLanguageByte() {
    assertThat(depots(gis("cp1251-cpg-vs-ldid"), "map.name=text").get(0).name())
        .isEqualTo("Кириллица");
  }

  @Test
  void withoutACpgWesternTextIsRead() {
    assertThat(depots(gis("latin1-no-cpg")).get(0).name()).isEqualTo("México");
  }

  @Test
  void aWholeNumberStoredAsARealOneHasNoFraction() {
    assertThat(depots(gis("rdnew-latin1"), "map.name=sleutelvel").get(0).name()).isEqualTo("2749");
  }

  @Test
  void nullShapesAreNamed() {
    assertThat(problems(() -> depots(gis("null-geometries"), "map.id=FID")))
        .hasSize(4)
        .contains(
            "null.shp, record 2: \"1\" has no shape. Give it a position, or remove the record.");
  }

  @Test
  void aMultipointIsExplained() {
    assertThat(problems(() -> depots(gis("multipoint"))))
        .hasSize(2)
        .allMatch(line -> line.contains("is a multipoint of 5 points"));
  }

  @Test
  void aMissingPrjAsksForTheGridBesideAnyOtherProblem() {
    assertThat(problems(() -> Samples.customers(gis("no-prj/baltim.shp"))))
        .satisfiesExactly(
            line -> assertThat(line).contains("baltim.shp does not say which CRS", "--crs"),
            line ->
                assertThat(line)
                    .contains("has no column tank_l", "--map tank_l=", "--default tank_l="));
  }

  @Test
  void twoLayersAreListedAndOneCanBeChosen() {
    Path file = gis("two_point_layers.gpkg");
    assertThat(problems(() -> depots(file)))
        .singleElement()
        .asString()
        .contains("oregon_cities, washington_cities", "--layer");
    List<Depot> oregon = depots(file, "layer=Oregon_Cities");
    assertThat(oregon).hasSize(5);
    assertThat(oregon.get(0).name()).isEqualTo("Medford");
    assertThat(metres(oregon.get(0), -122.8618726, 42.33200016)).isLessThan(5000);
  }

  @Test
  void theIsleOfManZipDroppedIntoTheFolderIsItsCustomers(@TempDir Path folder) throws IOException {
    Path clean = data.file("cases/isle-of-man");
    for (Path file : Samples.files(clean)) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    Files.delete(folder.resolve("customers.csv"));
    Files.copy(
        gis("isle-of-man-customers-bng.zip"), folder.resolve("isle-of-man-customers-bng.zip"));

    Region expected = Samples.read(clean);
    List<Customer> read = Samples.read(folder).customers();

    assertThat(read)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("position")
        .isEqualTo(expected.customers());
    assertThat(read)
        .allMatch(c -> c.position().straightKmTo(expected.customer(c.id()).position()) < 0.005);
  }

  private Path gis(String name) {
    return data.file("gis/" + name);
  }
}
