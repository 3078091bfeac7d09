package org.ullage.address;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.address.AddressPoint.Kind;
import org.ullage.testing.Scenario;

/** Each point lies some km along the equator, by which a test names it. */
class GeocoderTest {
  private static final Geocoder MAP =
      new Geocoder(
          List.of(
              house(1, "12", "North Main Street", "Rutland", "05701"),
              house(2, "12", "South Main Street", "Rutland", "05701"),
              house(3, "40", "Mill Road", "Rutland", "05701"),
              house(3.2, "44", "Mill Road", "Rutland", "05701"),
              house(7, "40", "Mill Road", "West Rutland", "05777"),
              house(7.5, "90", "Mill Road", "West Rutland", "05777"),
              house(4, "1200", "Route 7", "Rutland", "05701"),
              house(5, "8", "Pond Lane", "Rutland", "05701"),
              house(5.5, "8", "Pond Lane", "Rutland", "05701"),
              AddressPoint.ofArea("VT"),
              AddressPoint.ofArea("Oakham"),
              house(100, "5", "Mühlestraße", "Gamprin-Bendern", "9487"),
              house(100.3, "5a", "Mühlestraße", "Gamprin-Bendern", "9487"),
              house(101, "7-9", "St. Luzi-Strasse", "Gamprin-Bendern", "9487"),
              AddressPoint.ofPlace(Kind.TOWN, "Oakham", Scenario.at(200, 0)),
              AddressPoint.ofPlace(Kind.TOWN, "Egleton", Scenario.at(203, 0)),
              house(200.5, "3", "Saint Mary's Close", "", ""),
              house(205, "2", "Weir Road", "", "LE15 7AA"),
              house(201.4, "6", "Church Lane", "", ""),
              new AddressPoint(Kind.STREET, "", "Brook Street", "", "", Scenario.at(199, 0)),
              new AddressPoint(Kind.NAMED_HOUSE, "Rose Cottage", "", "", "", Scenario.at(204, 0)),
              new AddressPoint(Kind.POSTCODE, "", "", "", "LE15 6AJ", Scenario.at(200.2, 0))));

  private static AddressPoint house(
      double km, String number, String street, String town, String postcode) {
    return new AddressPoint(
        Kind.NUMBERED_HOUSE, number, street, town, postcode, Scenario.at(km, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "12 N Main St, Rutland VT 05701 | 1",
        "12 S. MAIN ST RUTLAND VT 05701-1234 | 2",
        "J. Smith, 12 North Main Street Apt 3, Rutland, VT, 5701 | 1",
        "40 Mill Rd, Rutland | 3",
        "40 Mill Rd W Rutland VT | 7",
        "40 Mill Rd, 05777 | 7",
        "1200 Rte 7, Rutland | 4",
        "Muehlestr. 5, FL-9487 Gamprin | 100",
        "Muhle Strasse 5 A, Bendern | 100.3",
        "Sankt Luzistr.7-9, 9487 | 101",
        "Flat 2, 3 St Marys Cl, Oakham, LE15 6AJ | 200.5"
      })
  void itIsSureOfAHouseInAnyUsualSpelling(String address, double km) {
    Suggestion found = MAP.suggest(address).orElseThrow();

    assertThat(found.doubts()).isEmpty();
    assertThat(found.certainty()).isEqualTo(Suggestion.Certainty.SURE);
    assertThat(found.position()).isEqualTo(Scenario.at(km, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12 N Mian St, Rutland VT | 1 | likely house [MISSPELT]",
        "12 S Main St | 2 | likely house [UNCONFIRMED]",
        "44 Mill Rd | 3.2 | rough house [UNCONFIRMED, SEVERAL]",
        "40 Mill Rd, West Rutland 05701 | 3 | rough house [OTHER_TOWN, SEVERAL]",
        "44 Mill Rd, Rutlnad | 3.2 | likely house [UNCONFIRMED]",
        "44 Mill Rd, Rutland NH | 3.2 | likely house [UNKNOWN_WORDS]",
        "44 Mill Rd, East Rutland | 3.2 | likely house [UNKNOWN_WORDS]",
        "44 Mill Rd, Rutland 05702 | 3.2 | likely house [OTHER_POSTCODE]",
        "44 Mill Rd, Oakham 05701 | 3.2 | likely house [OTHER_TOWN]",
        "2 Weir Cottages, 44 Mill Rd, 05701 | 3.2 | likely house [UNKNOWN_WORDS]",
        "2 Weir Rd, Oakham LE15 7AA | 205 | likely house [OTHER_TOWN]",
        "6 Church Lane, Oakham | 201.4 | likely house [UNCONFIRMED]",
        "Rose Cottage, Hill Road, Egleton | 204 | likely house [BY_NAME]",
        "40 Mill Rd | 3 | rough house [UNCONFIRMED, SEVERAL]",
        "8 Pond Ln, Rutland 05701 | 5 | rough house [SEVERAL]",
        "44 Mill Rd Ext, Rutland 05701 | 3.2 | rough house [EXTRA_WORDS]",
        "46 Mill Rd, Rutland | 3.2 | rough street [NO_SUCH_NUMBER]",
        "90 Mill Rd, Rutland | 3.2 | rough street [STREET_ONLY]",
        "Mühlestraße 5b, 9487 Gamprin | 100 | rough street [NO_SUCH_NUMBER]",
        "9 Brook St, Oakham | 199 | rough street [STREET_ONLY]",
        "9 Egleton Road, le156aj | 200.2 | rough postcode [POSTCODE_ONLY]",
        "40 Mill Road, Egleton | 203 | rough town [TOWN_ONLY]",
        "PO Box 12, Oakham | 200 | rough town [TOWN_ONLY]"
      })
  void itSaysWhyItIsNotSure(String address, double km, String verdict) {
    Suggestion found = MAP.suggest(address).orElseThrow();

    assertThat(found.certainty() + " " + found.precision() + " " + found.doubts())
        .isEqualTo(verdict);
    assertThat(found.position()).isEqualTo(Scenario.at(km, 0));
  }

  @Test
  void itSuggestsNothingWhereItKnowsNothing() {
    assertThat(List.of("", " , ", "1200 Route 4", "1 Nowhere Way, Atlantis", "x ".repeat(100_000)))
        .allSatisfy(address -> assertThat(MAP.suggest(address)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12 Main St | 12 MAIN STREET | true",
        "12 Main St | 12 Main St, Rutland VT | true",
        "12 Main St, Rutland | 12 Main St Rutland | true",
        "12 Main St | 12 Main St Ext | false",
        "5 Landstr., Vaduz, 9490 | Landstrasse 5, 9490 Vaduz | true",
        "12 Main St, Rutland | 12 Main St, West Rutland | false",
        "12 Main St | 14 Main St | false",
        "Landstrasse 1 | Landstrasse 12 | false",
        "12 Main St, Rutland | 12 Main St, Proctor | false"
      })
  void twoAddressesAgreeIfOneOnlyRespellsOrCompletesTheOther(
      String one, String other, boolean agree) {
    assertThat(new Address(one).agreesWith(new Address(other))).isEqualTo(agree);
    assertThat(new Address(other).agreesWith(new Address(one))).isEqualTo(agree);
  }
}
