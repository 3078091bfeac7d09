package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.dispatch.TestDesk.day;
import static org.ullage.region.schema.Table.DELIVERIES;
import static org.ullage.region.schema.Table.ORDERS;
import static org.ullage.testing.Scenario.MONDAY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.forecast.Learning;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.testing.Scenario;

class OrderBookTest {
  private TestDesk desk;

  @BeforeEach
  void open(@TempDir Path home) throws IOException {
    desk = new TestDesk(home);
    desk.load(
        new Scenario()
            .truck("T", 5000)
            .tank("A", 10, 900, 1)
            .willCall("W", 20)
            .willCall("X", 30)
            .order("old", "X", -9, -3, 400)
            .order("O1", "X", -2, 1, 400));
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void anOrderTakenThisMorningIsServedToday() throws IOException {
    desk.record(ORDERS, "id=P customer=W latest=" + day(0) + " litres=300");
    assertThat(desk.state().stored().orders().get(2).placed()).isEqualTo(MONDAY);
    assertThat(desk.risks()).contains("P unplanned");
    assertThat(Scenario.visits(desk.planAndApprove(0))).contains("Mon W");
    assertThat(desk.orders()).containsExactly("P planned", "O1 planned", "old done");
    desk.record(DELIVERIES, "ticket=1 customer=W date=" + day(0) + " litres=300");
    assertThat(desk.orders()).contains("P done");
  }

  @Test
  void aTicketFromBeforeTheOrderDoesNotCloseIt() throws IOException {
    desk.record(DELIVERIES, "ticket=1 customer=W date=" + day(0) + " litres=300");
    desk.record(ORDERS, "id=P customer=W latest=" + day(2) + " litres=300");
    assertThat(desk.orders()).contains("P unplanned");
  }

  @Test
  void anOrderStaysOpenThroughALockedGateAndPastItsDayUntilGasIsDelivered() throws IOException {
    desk.planAndApprove(0);
    desk.at(1, 17);
    desk.record(DELIVERIES, "ticket=1 customer=X date=" + day(1) + " litres=0 filled=yes");
    desk.at(2, 5);
    assertThat(desk.orders()).containsExactly("O1 overdue", "old done");
    assertThat(Scenario.visits(desk.planAndApprove(2))).containsExactly("Wed X");
    assertThat(desk.risks()).containsExactly("O1 overdue");
    desk.record(DELIVERIES, "ticket=2 customer=X date=" + day(2) + " litres=400 filled=no");
    assertThat(desk.risks()).isEmpty();
    desk.remove(DELIVERIES, "ticket=2");
    assertThat(desk.risks()).as("the ticket was another's").containsExactly("O1 overdue");
  }

  @Test
  void aCancelledOrderIsNotPlannedAndIsNoRisk() throws IOException {
    desk.record(ORDERS, "id=O1 status=cancelled");
    desk.at(3, 5);
    assertThat(desk.risks()).isEmpty();
    assertThat(desk.plan(3).shifts()).isEmpty();
  }

  @Test
  void anImportedOrderThatMissesItsDayStaysOpenThroughTheNextImport() throws IOException {
    Region files =
        desk.state().stored().toBuilder()
            .orders(
                desk.state().stored().orders().stream()
                    .map(order -> order.withStatus(null))
                    .toList())
            .build();
    desk.at(4, 5);
    assertThat(desk.load(files).changes().isEmpty()).isTrue();
    assertThat(desk.orders()).containsExactly("O1 overdue", "old done");
    assertThat(desk.load(desk.state().published()).changes().isEmpty())
        .as("its own export")
        .isTrue();
  }

  @Test
  void theOverdueOrdersOfAnEarlierReleaseStayOver() throws IOException {
    desk.store
        .regions()
        .save(
            "old",
            new Scenario()
                .truck("T", 5000)
                .willCall("X", 30)
                .order("gone", "X", -9, 1, 400)
                .order("due", "X", -2, 3, 400)
                .region(),
            Optional.empty(),
            false);
    desk.at(2, 5);
    assertThat(desk.dispatch.state("old").orders().withStatus())
        .extracting(Order::status)
        .containsExactly(OrderStatus.DONE, OrderStatus.OPEN);
    desk.at(9, 5);
    assertThat(desk.dispatch.state("old").orders().withStatus())
        .extracting(Order::status)
        .containsExactly(OrderStatus.DONE, OrderStatus.OPEN);
  }

  @Test
  void aLateTicketClosesOneOrderThoughBillingThenCallsThatDone() {
    desk.at(3, 12);
    desk.record(ORDERS, "id=P customer=X placed=" + day(2) + " latest=" + day(5) + " litres=400");
    desk.record(DELIVERIES, "ticket=1 customer=X date=" + day(3) + " litres=400");
    desk.record(ORDERS, "id=O1 status=done");

    assertThat(desk.orders()).contains("O1 done", "P unplanned");
  }

  @Test
  void norDoesItCloseTwoWhenOneExportBringsTheTicketAndTheStatus() {
    Region files = desk.state().stored();
    desk.at(3, 12);
    desk.record(ORDERS, "id=P customer=X placed=" + day(2) + " latest=" + day(5) + " litres=400");
    desk.load(
        files.toBuilder()
            .orders(files.orders().stream().map(each -> each.withStatus(OrderStatus.DONE)).toList())
            .deliveries(List.of(new Delivery("X", MONDAY.plusDays(3), 400, true)))
            .build());

    assertThat(desk.orders()).contains("O1 done", "P unplanned");
  }

  @Test
  void aTicketFromBeforeTheOrderDoesNotCloseItWhenBillingNumbersIt() {
    Region files = desk.state().stored();
    desk.record(DELIVERIES, "customer=W date=" + day(0) + " litres=300");
    desk.record(ORDERS, "id=P customer=W latest=" + day(2) + " litres=300");
    desk.load(
        files.toBuilder()
            .deliveries(List.of(Delivery.builder("W", MONDAY, 300).ticket("7").build()))
            .build());

    assertThat(desk.orders()).contains("P unplanned");
  }

  @Test
  void aCancellationOutlivesAnExportThatSaysOpen() {
    Region files = desk.state().published();
    desk.load(files);
    desk.record(ORDERS, "id=O1 status=cancelled");
    desk.load(files);

    assertThat(desk.orders()).contains("O1 cancelled");
  }

  @Test
  void anOpenOrderThatLeavesTheExportIsToldOf() {
    assertThat(desk.load(desk.state().stored().toBuilder().orders(List.of()).build()).warnings())
        .singleElement()
        .asString()
        .contains("1, such as O1");
  }

  @Test
  void anOrderWithBlankCellsCanBeSentTwiceAndIsNotReopened() {
    String order = "id=P customer=W placed= status= latest=" + day(2) + " litres=300";
    desk.record(ORDERS, order);
    desk.record(ORDERS, "id=P status=cancelled");
    desk.record(ORDERS, order);

    assertThat(desk.orders()).contains("P cancelled");
  }

  @Test
  void anOrderThatHasOutgrownItsStopIsNotPlanned() throws IOException {
    desk.planAndApprove(0);
    desk.record(ORDERS, "id=O1 litres=900");

    assertThat(desk.orders()).contains("O1 unplanned");
    assertThat(desk.risks()).containsExactly("O1 unplanned");
  }

  @Test
  void whichOrdersTwoTicketsCloseDoesNotDependOnTheirOrder() {
    desk.record(
        ORDERS,
        "id=O1 litres=100",
        "id=P customer=X placed=" + day(-1) + " latest=" + day(3) + " litres=400");
    desk.record(
        DELIVERIES,
        "ticket=2 customer=X date=" + day(0) + " litres=300 filled=no",
        "ticket=1 customer=X date=" + day(0) + " litres=90 filled=no");

    assertThat(desk.orders()).contains("O1 done", "P done");
  }

  @Test
  void anOrderThatIsMarkedAsDoneKeepsItsLateTicketFromTheNext() {
    desk.at(3, 12);
    desk.record(ORDERS, "id=P customer=X placed=" + day(2) + " latest=" + day(5) + " litres=400");
    desk.record(ORDERS, "id=O1 status=done");
    desk.at(4, 12);
    desk.record(DELIVERIES, "ticket=1 customer=X date=" + day(3) + " litres=400");
    assertThat(desk.orders()).contains("O1 done", "P unplanned");
    desk.record(DELIVERIES, "ticket=1 date=" + day(4));
    assertThat(desk.orders()).as("this one came after it was done").contains("P done");
  }

  @Test
  void anOrderToFillIsStoredAndPlannedAndStaysOpenUntilATicketFills() throws IOException {
    desk.record(ORDERS, "id=P customer=W latest=" + day(0) + " gallons=Fill");
    desk.record(Table.CUSTOMERS, "id=A usage_l_yr= k_factor=6.5");
    desk.restart();
    assertThat(desk.state().forecast().of("A").orElseThrow().basis().usage()).isEqualTo("k-factor");
    assertThat(Scenario.stops(desk.planAndApprove(0)))
        .anyMatch(stop -> "P".equals(stop.order()) && stop.litres() == 800);
    assertThat(desk.orders()).contains("P planned");
    assertThat(
            Learning.apply(desk.state().toPlanFrom(MONDAY.plusDays(1)), MONDAY.plusDays(1), 0.5)
                .orders())
        .as("a plan from tomorrow counts on today's stop")
        .noneMatch(order -> order.isFill() && order.isOpenOn(MONDAY.plusDays(1)));
    desk.record(DELIVERIES, "ticket=1 customer=W date=" + day(0) + " litres=700 filled=no");
    assertThat(desk.orders()).contains("P unplanned");
    desk.record(DELIVERIES, "ticket=2 customer=W date=" + day(0) + " litres=90");
    assertThat(desk.orders()).contains("P done");
  }

  @Test
  void aTypedOrderWithNoAmountIsRefused() {
    assertThat(desk.send(ORDERS, "id=P customer=W latest=" + day(0)).refused())
        .singleElement()
        .asString()
        .contains("or fill");
  }

  @Test
  void anOrderThatAPlannedFillMeetsIsPlannedUntilTheGaugeShowsThatNoneCame() throws IOException {
    desk.record(ORDERS, "id=P customer=A latest=" + day(0) + " litres=50");
    desk.planAndApprove(0);
    desk.record(ORDERS, "id=Q customer=A latest=" + day(2) + " litres=80");
    assertThat(desk.orders()).contains("P planned", "Q planned");
    assertThat(desk.risks()).isEmpty();

    desk.at(0, 19);
    desk.record(Table.READINGS, "customer=A date=" + day(0) + " time=18:30 level_l=899");

    assertThat(desk.orders()).contains("P unplanned", "Q unplanned");
    assertThat(desk.risks()).containsExactly("P low-reading", "Q low-reading");
  }
}
