package org.ullage.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.files.TableFiles;
import org.ullage.files.output.gis.GeoJsonOutput;
import org.ullage.files.output.gis.GeoPackageOutput;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlaceLayers;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.schema.Table;

class AddressCellsTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private List<Customer> read(Path file) {
    return TableFiles.read(Table.CUSTOMERS, file, Map.of(), warnings::add).customers();
  }

  private List<Customer> read(String... lines) throws IOException {
    return read(Files.write(folder.resolve("c.csv"), List.of(lines)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Address 1,Address 2,City,State,Zip | 12 N Main St,Apt 2,Rutland,VT,05701 | 12 N Main St, Apt 2, Rutland, VT, 05701",
        "Straße,Hausnummer,PLZ,Ort | Landstrasse,5a,9490,Vaduz | Landstrasse 5a, Vaduz, 9490",
        "Street,House No,Zip | Weiherring,12.0,9.493 | Weiherring 12, 9493",
        "House No,Street,Town | 3,Oakham Road,Oakham | 3 Oakham Road, Oakham",
        "House No,Address,Town | 3,Oakham Road,Oakham | 3 Oakham Road, Oakham",
        "Address,Town,Postcode | \"3 High St, Oakham LE15 6AJ\",Oakham,LE15 6AJ | 3 High St, Oakham LE15 6AJ",
        "Address,State | 3 High St,Active | 3 High St",
        "Postcode | LE15 6AJ | LE15 6AJ"
      })
  void aListWithNoCoordinatesIsReadAndThePartsOfItsAddressAreJoined(
      String headings, String cells, String address) throws IOException {
    Customer customer = read("id,tank_l," + headings, "A,1000," + cells).get(0);

    assertThat(customer.address()).isEqualTo(address);
    assertThat(customer.position()).isEqualTo(Position.UNKNOWN);
    assertThat(warnings)
        .anyMatch(
            line ->
                line.contains("\"A\" has an address but no position")
                    && line.contains("--map lon="));
  }

  @Test
  void aBlankPositionAndAGeocodersZerosAreNoPosition() throws IOException {
    assertThat(
            read(
                "id,tank_l,lon,lat,address",
                "A,1000,5,52,x",
                "B,1000,,,x",
                "C,1000,0.0,0,x",
                "D,1000,0,52,x"))
        .extracting(Customer::isPlaced)
        .containsExactly(true, false, false, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon,lat,address | ,, | Give its position",
        "lon,lat,address | 5,,1 Mill Lane | column lat is blank",
        "lon,lat,address | five,52,1 Mill Lane | is not a number",
        "lon,breite,address | ,,1 Mill Lane | has no column lat"
      })
  void aFaultyPositionIsStillRefused(String headings, String cells, String message) {
    assertThatThrownBy(() -> read("id,tank_l," + headings, "A,1000," + cells))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAccountsTanksAtOneAddressAreASite() throws IOException {
    assertThat(
            read(
                "Acct #,Tank #,tank_l,Address",
                "7,1,1000,1 Mill Lane",
                "7,2,1000,1 MILL LANE",
                "7,3,1000,9 Weir Road"))
        .extracting(Customer::site)
        .containsExactly("7", "7", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "gpkg"})
  void aLayerKeepsItAsARecordWithNoShape(String format) throws IOException {
    List<Customer> customers =
        read("id,tank_l,lon,lat,address", "A,1000,,,1 Mill Lane", "B,1000,5,52,", "C,1000,,,x");
    Layer layer = PlaceLayers.customers(customers);
    Path file = folder.resolve("layer." + format);
    try (OutputStream out = Files.newOutputStream(file)) {
      if (format.equals("geojson")) {
        GeoJsonOutput.write(layer, out);
      } else {
        GeoPackageOutput.write(List.of(layer), out);
      }
    }

    assertThat(read(file)).isEqualTo(customers);
  }
}
