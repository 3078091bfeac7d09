package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.address.AddressPoint;
import org.ullage.address.Suggestion;
import org.ullage.address.ToPlace;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.testing.Scenario;

/** A is due on Monday. The distances have it, whether or not it has a position. */
class StoredPinTest {
  private static final Position PIN = new Position(0.09, 0);

  private TestDesk desk;

  @BeforeEach
  void open(@TempDir Path home) {
    desk = new TestDesk(home);
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private static Scenario placed() {
    return new Scenario().truck("T", 5000).tank("B", 20, 900, 1).tank("A", 10, 240, 50);
  }

  private List<String> importList(String address) {
    Region list = placed().unplaced(address).region();
    return desk
        .load(
            TestDesk.withDrives(placed().region()).toBuilder().customers(list.customers()).build())
        .conflicts()
        .stream()
        .map(MergeConflict::text)
        .toList();
  }

  private Position stored() {
    desk.restart();
    return desk.state().stored().customer("A").position();
  }

  private void dropPin() {
    desk.record(Table.CUSTOMERS, "id=A lon=0.09 lat=0");
  }

  @Test
  void aSuggestionIsNotUsedUntilItIsConfirmed() throws IOException {
    desk.dispatch
        .library()
        .addresses()
        .offer(
            List.of(
                new AddressPoint(
                    AddressPoint.Kind.NUMBERED_HOUSE, "1", "Mill Lane", "Ashby", "", PIN)));
    importList("1 Mill Ln, Ashby");

    assertThat(desk.state().toPlace()).singleElement().matches(ToPlace::isSure);
    assertThat(desk.planAndApprove(0).shifts()).isEmpty();
    assertThat(desk.risks()).containsExactly("A no-position");

    dropPin();

    assertThat(desk.state().toPlace()).isEmpty();
    assertThat(desk.risks()).containsExactly("A unplanned");
    assertThat(Scenario.visits(desk.planAndApprove(0))).containsExactly("Mon A");
  }

  @Test
  void aPinOutlastsImportsThatRepeatRespellOrCompleteTheAddress() {
    importList("1 Mill Lane");
    dropPin();

    for (String address : List.of("1 Mill Lane", "1 MILL LN", "1 Mill Lane, Ashby")) {
      assertThat(importList(address)).isEmpty();
      assertThat(stored()).isEqualTo(PIN);
      assertThat(desk.state().stored().customer("A").address()).isEqualTo(address);
    }
  }

  @Test
  void aListWithNoPositionsLeavesThoseThatALayerBrought() {
    desk.load(placed());

    assertThat(importList("1 Mill Lane")).isEmpty();
    assertThat(stored()).isEqualTo(Scenario.at(10, 0));
  }

  @Test
  void aNewAddressTakesThePinAwayAndItsApprovedStopIsNoLongerCountedOn() throws IOException {
    importList("1 Mill Lane");
    desk.record(Table.CUSTOMERS, "id=A lon=0.09 lat=0 entry_lon=0.091 entry_lat=0");
    desk.planAndApprove(0);

    assertThat(importList("7 Weir Road"))
        .singleElement()
        .asString()
        .contains("\"1 Mill Lane\" to \"7 Weir Road\"", "loses its position");
    assertThat(stored()).isEqualTo(Position.UNKNOWN);
    assertThat(desk.state().stored().customer("A").entry()).isNull();
    assertThat(desk.risks()).containsExactly("A no-position");
    assertThat(desk.planAndApprove(0).shifts()).isEmpty();
  }

  @Test
  void anImportThatTakesManyPinsAwayRaisesAnAlarm() {
    importList("1 Mill Lane");
    dropPin();

    ImportReport report = desk.load(placed().unplaced("PO Box 7, Ashby").region(), Table.CUSTOMERS);

    assertThat(report.alarms())
        .singleElement()
        .asString()
        .contains("positions of 1 of the 2 customers");
    assertThat(report.effects()).anyMatch(line -> line.endsWith("until they are placed: 1."));
  }

  @Test
  void aTypedAddressKeepsThePinWithAWarning() {
    importList("1 Mill Lane");
    dropPin();

    assertThat(desk.send(Table.CUSTOMERS, "id=A address=7_Weir_Road").warnings())
        .singleElement()
        .asString()
        .contains("but not its position");
    assertThat(stored()).isEqualTo(PIN);
    assertThat(desk.send(Table.CUSTOMERS, "id=A lon= lat= address=").refused()).hasSize(1);
    desk.record(Table.CUSTOMERS, "id=A lon= lat=");
    assertThat(stored()).isEqualTo(Position.UNKNOWN);
  }

  @Test
  void anotherTankAtTheAddressIsOfferedItsPin() {
    importList("1 Mill Lane");
    dropPin();
    desk.record(Table.CUSTOMERS, "id=C tank_l=1000 service=will-call address=1_MILL_LN");

    assertThat(desk.state().toPlace().get(0).certainty()).isEqualTo("likely");
    assertThat(desk.state().toPlace().get(0).suggestion())
        .extracting(Suggestion::position)
        .isEqualTo(PIN);
  }
}
