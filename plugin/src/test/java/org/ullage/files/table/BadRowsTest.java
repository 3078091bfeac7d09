package org.ullage.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Samples.CUSTOMERS;
import static org.ullage.testing.Samples.customers;
import static org.ullage.testing.Samples.problems;
import static org.ullage.testing.Samples.read;
import static org.ullage.testing.Samples.region;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.files.RegionFiles;
import org.ullage.files.TableFiles;
import org.ullage.files.sheet.Encodings;
import org.ullage.region.Customer;
import org.ullage.region.schema.Table;
import org.ullage.testing.Samples;

/** What a user is told about values that are wrong, doubtful or ambiguous. */
class BadRowsTest {
  @TempDir Path folder;

  @Test
  void everyBadCellOfEveryTableIsReportedAtOnceAndOnlyOnce() throws IOException {
    region(
        folder,
        "customers.csv",
        """
        id,lon,lat,tank_l,level_l,level_date,profile,days
        A,-0.7,52.7,1200,2400,2027-10-04,,
        B,-0.7,52.7,big,100,2027-02-30,heating,Mon-Fry

        A,-0.7,52.7,,,,,
        """,
        "vehicles.csv",
        "id,depot,capacity_l,start,end\nT1,D9,9000,08:00,6:00\n",
        "orders.csv",
        "id,customer,placed,latest,litres\nO1,B,2027-10-01,2027-10-08,500\nO2,Z,2027-10-01,2027-09-08,0\n");
    assertThat(problems(() -> read(folder)))
        .containsExactly(
            "vehicles.csv, row 2, column depot: \"D9\" is not a known depot. Add it to the depots, or choose from D1.",
            "vehicles.csv, row 2, column end: \"6:00\" is before start (08:00). Use the 24-hour clock; hours cannot run past midnight.",
            "customers.csv, row 2, column level_l: 2,400 l is more than the tank holds (1,200 l). Is tank_l in gallons?",
            "customers.csv, row 3, column tank_l: \"big\" is not a number. Write one such as 1200 or 52.5.",
            "customers.csv, row 3, column level_date: \"2027-02-30\" is not a date, or not in the order of the others. Write it as 2027-10-04.",
            "customers.csv, row 3, column profile: \"heating\" is not a known profile. Add it to the profiles, or correct it.",
            "customers.csv, row 3, column days: \"Mon-Fry\" is not a list of days. Write Mon-Fri or Tue;Thu.",
            "customers.csv, row 5, column tank_l is blank. Every row needs one.",
            "customers.csv, row 5, column id: \"A\" is also in row 2. Give each customer its own id.",
            "orders.csv, row 3, column customer: \"Z\" is not a known customer. Add it to the customers, or choose from A, B.",
            "orders.csv, row 3, column latest: \"2027-09-08\" is before placed (2027-10-01). Correct one of the two.",
            "orders.csv, row 3, column litres: \"0\" must be more than zero. Write an amount, or fill for a full tank.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "003,X,52.7,-0.7,1200,,,        | Are lon and lat swapped",
        "003,X,44.0,-123.1,1200,,,      | Are lon and lat swapped",
        "003,X,0,0,1200,,,              | is at 0, 0",
        "003,X,,52.7,1200,,,            | column lon is blank",
        "003,X,-0.7,52.7,1200,500,,     | A level needs the date",
        "003,X,-0.7,52.7,1200,,,-5      | is negative",
        "003,X,-0.7,52.7,NaN,,,         | \"NaN\" is no value",
        "003,X,-0.7,52.7,1e999,,,       | is not a number",
        "003,X,-0.7,52.7,600 kWh,,,     | has a unit that does not belong",
        "003,X,-0.7,52.7,1200,,,5,6     | more cells than headings",
        "003,Mill, 2,-0.7,52.7,1200,,,  | more cells than headings",
        "1.23457E+11,X,-0.7,52.7,900,,, | a spreadsheet has rounded",
        "003,\"X,-0.7,52.7,1200,,,      | a quotation mark is never closed"
      })
  void aBadRowIsNamed(String row, String message) throws IOException {
    region(folder, "customers.csv", CUSTOMERS + row + "\n");
    assertThat(problems(() -> read(folder)))
        .singleElement()
        .asString()
        .contains("customers.csv, row 4", message);
  }

  @Test
  void aFileCutOffInItsLastRowIsRefused() throws IOException {
    region(folder, "customers.csv", CUSTOMERS + "003,X,-0.7,52.7,12");
    assertThat(problems(() -> read(folder)))
        .singleElement()
        .asString()
        .contains("row 4", "cut off");
  }

  @Test
  void textInTwoEncodingsOrAnEasternOneIsNotTakenForWestern() throws IOException {
    Path file = table(CUSTOMERS);
    Files.writeString(
        file, "003,Zo\u00eb,5,52,900,,,\n", Encodings.WESTERN, StandardOpenOption.APPEND);
    assertThat(problems(() -> customers(file)))
        .singleElement()
        .asString()
        .contains("partly UTF-8", "--encoding");

    Files.writeString(
        file, CUSTOMERS + "003,青山绿水农场,5,52,900,,,\n004,é,5,52,900,,,\n", Charset.forName("GBK"));
    assertThat(problems(() -> customers(file))).singleElement().asString().contains("--encoding");
    assertThat(customers(file, "encoding=gbk").get(2).name()).isEqualTo("青山绿水农场");
  }

  @Test
  void controlCharactersAreDroppedAndARowOfTotalsIsPointedOut() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file = table("id,name,lon,lat\nA,Mi\0ll,5,52\nTotal,,5,52\n");
    assertThat(TableFiles.read(Table.DEPOTS, file, Map.of(), warnings::add).depots().get(0).name())
        .isEqualTo("Mill");
    assertThat(warnings).singleElement().asString().contains("row 3 looks like a row of totals");
  }

  @Test
  void aSwappedDepotIsFoundByItsCustomers() throws IOException {
    region(folder, "depots.csv", Samples.DEPOTS + "D2,Sea,52.6,-0.7\n");
    assertThat(problems(() -> read(folder))).singleElement().asString().contains("D2", "swapped");
  }

  @Test
  void whatThePlanCanListAsAtRiskIsOnlyWarnedOf() throws IOException {
    region(
        folder,
        "customers.csv",
        """
        id,lon,lat,tank_l,service,truck_type,equipment,days,safty_pct
        A,-0.7,52.7,1200,will-call,tiny,,,
        B,-0.7,52.7,1200,will-call,Narrow,pump,,
        C,-0.7,52.7,1200,will-call,,,Sun,
        D,12.5,41.9,1200,will-call,,,,
        E,-0.7,52.7,1200,vmi,,,,
        """);
    List<String> warnings = new ArrayList<>();
    assertThat(RegionFiles.read(folder, warnings::add).customers()).hasSize(5);
    assertThat(warnings)
        .satisfiesExactly(
            line -> assertThat(line).contains("not used: \"safty_pct\""),
            line -> assertThat(line).contains("row 2", "truck_type \"tiny\"", "no truck may visit"),
            line -> assertThat(line).contains("row 3", "equipment \"pump\"", "no truck may visit"),
            line -> assertThat(line).contains("row 4", "is open only when"),
            line -> assertThat(line).contains("row 5", "from every depot"),
            line -> assertThat(line).contains("row 6", "has no level_l or level_pct"));
  }

  @Test
  void aLevelMayBeAboveTheFillLimitAndInPercent() throws IOException {
    Path file = table("id,lon,lat,tank_gal,level_pct,level_date\nA,5,52,500,90%,2027-10-04\n");
    Customer customer = customers(file).get(0);
    assertThat(customer.tank().sizeL()).isEqualTo(1892.71);
    assertThat(customer.level().litres()).isCloseTo(1703.44, within(0.01));
  }

  @Test
  void aDateIsJudgedByItsColumnOrElseAskedAbout() throws IOException {
    String start = "id,lon,lat,tank_l,level_l,level_date\nA,5,52,900,1,04/10/2027\n";
    assertThat(firstLevel(table(start + "B,5,52,900,1,13/10/2027\n"))).isEqualTo("2027-10-04");
    assertThat(firstLevel(table(start + "B,5,52,900,1,04/13/2027\n"))).isEqualTo("2027-04-10");
    Path ambiguous = table(start + "B,5,52,900,1,05/10/2027\n");
    assertThat(problems(() -> customers(ambiguous)))
        .singleElement()
        .asString()
        .contains("row 2", "2027-10-04 or 2027-04-10", "--dates");
    assertThat(firstLevel(ambiguous, "dates=mdy")).isEqualTo("2027-04-10");
    Path mixed = table(start + "B,5,52,900,1,13/10/2027\nC,5,52,900,1,10/13/2027\n");
    assertThat(problems(() -> customers(mixed))).singleElement().asString().contains("--dates");
  }

  @Test
  void aNumberThatReadsTwoWaysIsAskedAbout() throws IOException {
    Path file = table("id;lon;lat;tank_l;level_l;level_date\nA;5;52;2000;1,200;2027-10-04\n");
    assertThat(problems(() -> customers(file)))
        .singleElement()
        .asString()
        .contains("\"1,200\"", "--decimal");
    assertThat(customers(file, "decimal=point").get(0).level().litres()).isEqualTo(1200);
    assertThat(customers(file, "decimal=comma").get(0).level().litres()).isEqualTo(1.2);
  }

  @Test
  void aLevelWithNoUnitIsNotGuessed() throws IOException {
    Path file = table("id,lon,lat,tank_l,Level,level_date\nA,5,52,2000,45,2027-10-04\n");
    assertThat(problems(() -> customers(file)))
        .singleElement()
        .asString()
        .contains("litres or percentages", "--map level_pct=Level");
    assertThat(customers(file, "map.level_pct=Level").get(0).level().litres()).isEqualTo(900);
  }

  @Test
  void imperialGallonsAreNotTakenForUsOnes() throws IOException {
    Path file = table("id,lon,lat,Size (UK gallons)\nA,5,52,250\n");
    assertThat(customers(file, "map.tank_l=Size (UK gallons)").get(0).tank().sizeL())
        .isEqualTo(1136.52);
  }

  @Test
  void aDefaultFillsBlankCellsInItsOwnUnit() throws IOException {
    Path file = table("REF,lon,lat,SIZE\nA,5,52,100\nB,5,52,\n");
    assertThat(customers(file, "map.id=ref", "map.tank_gal=size", "default.tank_l=1200"))
        .extracting(Customer::id, customer -> customer.tank().sizeL())
        .containsExactly(tuple("A", 378.54), tuple("B", 1200.0));
  }

  private Path table(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
  }

  private static String firstLevel(Path file, String... options) {
    return customers(file, options).get(0).level().date().toString();
  }
}
