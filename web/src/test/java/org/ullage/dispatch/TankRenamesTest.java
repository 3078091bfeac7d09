package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;

class TankRenamesTest {
  private static final String HEADER = "Account No,Tank No,lon,lat,tank_l,usage_l_yr\n";
  private static final String OLD = "7,1,5,52,1000,3650\n";
  private static final String TICKETS = "Account No,Tank No,date,litres\n7,1,2027-09-01,600\n";

  private TestDesk desk;

  @BeforeEach
  void open(@TempDir Path home) throws IOException {
    desk = new TestDesk(home);
    desk.upload(false, "customers.csv", HEADER + OLD, "deliveries.csv", TICKETS);
    desk.record(Table.CUSTOMERS, "id=7 phone=555");
    desk.record(Table.READINGS, "customer=7 date=2027-10-03 level_pct=10");
    desk.record(Table.ORDERS, "id=O1 customer=7 latest=2027-10-06 litres=300");
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private void assertAllIsWith(String id) {
    desk.restart();
    Region region = desk.state().stored();
    assertThat(region.customer(id).phone()).isEqualTo("555");
    assertThat(region.deliveries()).map(Delivery::customer).containsExactly(id);
    assertThat(region.readings()).map(Reading::customer).containsExactly(id);
    assertThat(region.orders()).map(Order::customer).containsExactly(id);
  }

  @Test
  void aTankKeepsAllThatIsItsOwnWhenItsAccountGainsAndLosesASecond() throws IOException {
    String two = HEADER + "7,2,5,52,2000,3650\n" + OLD;
    Region before = desk.state().stored();
    desk.upload(true, "customers.csv", two);
    assertThat(desk.state().stored().customers()).isEqualTo(before.customers());
    assertAllIsWith("7");

    assertThat(desk.upload(false, "customers.csv", two))
        .anyMatch(each -> each.startsWith("Tank 7 is now 7-1,"));
    desk.upload(false, "deliveries.csv", TICKETS);
    assertAllIsWith("7-1");
    assertThat(desk.state().stored().customers()).map(Customer::id).containsExactly("7-2", "7-1");

    desk.upload(false, "customers.csv", HEADER + OLD, "deliveries.csv", TICKETS);
    assertAllIsWith("7");
    assertThat(desk.state().stored().customers()).hasSize(1);
  }

  @Test
  void ofTwoTanksThatAreAlikeTheFirstIsTheOldOneButNeitherIsKnownToBeTheOneThatIsLeft()
      throws IOException {
    String twin = "7,2,5,52,1000,3650\n";

    assertThat(desk.upload(false, "customers.csv", HEADER + OLD + twin))
        .anyMatch(each -> each.contains("7-2 is just like it"));
    assertAllIsWith("7-1");

    assertThat(desk.upload(false, "customers.csv", HEADER + twin))
        .anyMatch(each -> each.contains("do not tell which is which"));
    assertThat(desk.state().stored().readings()).map(Reading::customer).containsExactly("7-1");
  }
}
