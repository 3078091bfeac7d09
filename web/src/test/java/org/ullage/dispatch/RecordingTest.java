package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ullage.dispatch.TestDesk.day;
import static org.ullage.dispatch.TestDesk.row;
import static org.ullage.region.schema.Table.CUSTOMERS;
import static org.ullage.region.schema.Table.DELIVERIES;
import static org.ullage.region.schema.Table.DEPOTS;
import static org.ullage.region.schema.Table.READINGS;
import static org.ullage.testing.Scenario.MONDAY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.VehicleColumns;
import org.ullage.store.ChangeLog;
import org.ullage.testing.Scenario;
import org.ullage.testing.Wait;

class RecordingTest {
  private TestDesk desk;

  @BeforeEach
  void open(@TempDir Path home) throws IOException {
    desk = new TestDesk(home);
    desk.load(
        new Scenario()
            .truck("T", 5000)
            .tank("A", 10, 255, 60)
            .willCall("002", 20)
            .order("O1", "002", -2, 4, 400));
    desk.planAndApprove(0);
    desk.at(0, 18);
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private List<Delivery> tickets() {
    return desk.state().stored().deliveries();
  }

  @Test
  void aSecondTicketOnOneDayIsASecondTicketAndOneSentTwiceIsOne() throws IOException {
    String first = "customer=A date=" + day(0) + " litres=400 filled=no";
    desk.record(DELIVERIES, first, first);
    desk.record(DELIVERIES, "ticket=7 customer=A date=" + day(0) + " litres=345");
    int revision = desk.state().entry().revision();
    desk.record(DELIVERIES, first, "ticket=7 customer=A date=" + day(0) + " litres=345");
    assertThat(desk.state().entry().revision()).isEqualTo(revision);
    assertThat(tickets()).extracting(Delivery::litres).containsExactly(400.0, 345.0);
  }

  @Test
  void aTicketThatComesWithItsNumberTakesThePlaceOfTheOneTypedWithout() throws IOException {
    desk.type(DELIVERIES, false, List.of(), "customer=A date=" + day(0) + " litres=745");
    desk.record(DELIVERIES, "ticket=7 customer=A date=" + day(0) + " litres=745");
    desk.restart();
    assertThat(tickets()).extracting(Delivery::ticket).containsExactly("7");
  }

  @Test
  void theDeskAsksAboutAnAmountFarBelowTheRoomOrAboveTheTank() throws IOException {
    String little = "customer=A date=" + day(0) + " litres=200 filled=yes";
    assertThat(
            desk.type(
                    DELIVERIES,
                    false,
                    List.of(),
                    little,
                    "customer=002 date=" + day(0) + " litres=4000")
                .questions())
        .extracting(Recording.Remark::text)
        .containsExactly(
            "200 l is far below the 745 l that was expected. Did it really fill the tank?",
            "4,000 l is more than the tank holds (1,000 l). Is the amount right?");
    assertThat(tickets()).isEmpty();
    assertThat(desk.type(DELIVERIES, true, List.of(), little).questions()).isEmpty();
    assertThat(tickets()).extracting(Delivery::filled).containsExactly(true);
  }

  @Test
  void aProgramsSmallTicketIsAPartFillUnlessItSaysOtherwise() throws IOException {
    Recording.Receipt receipt =
        desk.send(
            DELIVERIES,
            "ticket=1 customer=A date=" + day(0) + " litres=200",
            "ticket=2 customer=A date=" + day(0) + " litres=7450");
    assertThat(receipt.warnings())
        .singleElement()
        .extracting(Recording.Remark::text)
        .asString()
        .contains("part fill");
    assertThat(receipt.refused()).extracting(Recording.Remark::row).containsExactly(1);
    desk.record(DELIVERIES, "ticket=1 customer=A date=" + day(0) + " litres=200");
    assertThat(tickets()).extracting(Delivery::filled).containsExactly(false);
    desk.record(DELIVERIES, "ticket=1 filled=yes");
    assertThat(tickets()).extracting(Delivery::filled).containsExactly(true);
  }

  @Test
  void aSecondTabCannotOverwriteWhatItHasNotSeen() throws IOException {
    List<Recording.Seen> none =
        List.of(new Recording.Seen(row("customer=A date=" + day(0)), List.of()));
    desk.type(DELIVERIES, false, none, "customer=A date=" + day(0) + " litres=745");
    assertThatThrownBy(
            () -> desk.type(DELIVERIES, false, none, "customer=A date=" + day(0) + " litres=700"))
        .isInstanceOf(Conflict.class);
    assertThat(tickets()).extracting(Delivery::litres).containsExactly(745.0);
  }

  @Test
  void aCorrectionKeepsTheOldValueWithItsAuthor() throws IOException {
    desk.type(DELIVERIES, false, List.of(), "ticket=1 customer=A date=" + day(0) + " litres=754");
    desk.record(DELIVERIES, "ticket=1 litres=745");
    assertThat(
            desk.store.changeLog().list(desk.state().entry(), "deliveries", "A", Long.MAX_VALUE, 9))
        .extracting(
            ChangeLog.Logged::author,
            each -> each.line().before() == null ? null : each.line().before().get("litres"),
            each -> each.line().after().get("litres"))
        .containsExactly(
            tuple(TestDesk.PROGRAM, "754", "745"), tuple(TestDesk.PLANNER, null, "754"));
  }

  @Test
  void onlyTheGivenCellsChangeAndEachBadRowIsRefusedByItself() throws IOException {
    Recording.Receipt receipt =
        desk.send(
            CUSTOMERS,
            "id=A tank_gal=500 notes='=1+1",
            "id=002 tank_l=big",
            "id=N name=New",
            "id=002 colour=red");
    assertThat(receipt.refused()).extracting(Recording.Remark::row).containsExactly(1, 2, 3);
    desk.restart();
    Customer changed = desk.state().stored().customer("A");
    assertThat(List.of(changed.tank().sizeL(), changed.level().litres(), changed.notes()))
        .containsExactly(1892.71, 255.0, "'=1+1");
    assertThat(desk.send(CUSTOMERS, "id=A tank_l=100").refused().get(0).text())
        .startsWith("level_l: 255 l is more than the tank holds");
    assertThat(desk.send(CUSTOMERS, "id=A level_pct=50").refused().get(0).text())
        .contains("needs the date");
  }

  @Test
  void aReadingsKeyIsItsTankAndItsTimeHoweverTheyAreSpelt() throws IOException {
    desk.dispatch
        .recording()
        .set(TestDesk.NAME, Map.of("time-zone", "america/new_york"), TestDesk.PLANNER);
    desk.record(
        READINGS,
        "customer=002 date=" + day(0) + " time=9:30 level_pct=1",
        "customer=002 date=" + day(0) + " level_l=300");
    desk.record(READINGS, "customer=2 date=2027-10-04T13:30:00Z level_pct=2");
    assertThat(
            desk.send(
                    READINGS,
                    "customer=002 date=" + day(0) + " level_pct=140",
                    "customer=nobody date=" + day(0) + " level_pct=40",
                    "customer=A date=04/10/27 level_pct=40")
                .refused())
        .hasSize(3);
    desk.restart();
    assertThat(desk.state().stored().readings())
        .containsExactly(
            new Reading("002", MONDAY, 300, false),
            new Reading("002", MONDAY, 2, true, TimeOfDay.of(9, 30)));
  }

  @Test
  void aFormIsStoredWholeOrNotAtAll() throws IOException {
    assertThatThrownBy(
            () ->
                desk.type(
                    DELIVERIES,
                    false,
                    List.of(),
                    "customer=A date=" + day(0) + " litres=745",
                    "customer=002 date=" + day(0) + " litres=x"))
        .hasMessageStartingWith("002: litres");
    assertThatThrownBy(
            () ->
                desk.dispatch
                    .recording()
                    .enter(
                        TestDesk.NAME,
                        VehicleColumns.SCHEMA,
                        new Recording.Entry(
                            List.of(row("id=T capacity_l=1")), List.of(), List.of(), true, false),
                        TestDesk.PLANNER))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> desk.remove(DEPOTS, "id=D"))
        .hasMessageContaining("Truck T is at depot D");
    assertThat(tickets()).isEmpty();
    assertThat(desk.state().stored().depots()).hasSize(1);
  }

  @Test
  void aCustomerWhoIsRemovedLosesTheirOrdersButNotTheirHistory() throws IOException {
    desk.record(DELIVERIES, "ticket=1 customer=002 date=" + day(-9) + " litres=400");
    desk.remove(CUSTOMERS, "id=002");
    desk.restart();
    Region region = desk.state().stored();
    assertThat(
            List.of(region.customers().size(), region.orders().size(), region.deliveries().size()))
        .containsExactly(1, 0, 1);
  }

  @Test
  void aRefusedRequestToPlanLeavesTheSettingsAlone() throws IOException {
    PlanOrder order =
        new PlanOrder(
            TestDesk.NAME,
            new PlanRequest(MONDAY, 7, Method.LATEST, Map.of("effort", "3")),
            false,
            "");
    assertThatThrownBy(
            () ->
                desk.dispatch
                    .planning()
                    .submit(
                        order, true, working -> true, TestDesk.PLANNER, job -> Optional.empty()))
        .isInstanceOf(Conflict.class);
    assertThat(desk.state().stored().settings()).isEmpty();
    desk.dispatch
        .planning()
        .submit(
            order, true, working -> true, TestDesk.PLANNER, job -> desk.store.jobs().add(job, 9));
    assertThat(desk.state().stored().settings()).isEqualTo(Map.of("effort", "3"));
  }

  @ParameterizedTest
  @CsvSource({"0, 5, false", "0, 12, true", "1, 12, false"})
  void aPlanForADayThatIsUnderWayIsWarnedOf(int firstDay, int hour, boolean warned)
      throws IOException {
    desk.planAndApprove(0);
    desk.at(0, hour);
    PlanRequest request = new PlanRequest(MONDAY.plusDays(firstDay), 7, Method.LATEST, Map.of());
    List<String> warnings =
        desk.dispatch
            .planning()
            .submit(
                new PlanOrder(TestDesk.NAME, request, false, ""),
                false,
                working -> true,
                TestDesk.PLANNER,
                job -> desk.store.jobs().add(job, 9))
            .warnings();
    assertThat(warnings.stream().anyMatch(each -> each.contains("are under way")))
        .isEqualTo(warned);
  }

  @Test
  void aTimeIsReadInTheSpellingsThatProgramsUse() {
    desk.dispatch.recording().set(TestDesk.NAME, Map.of("time-zone", "UTC"), TestDesk.PLANNER);
    desk.now = MONDAY.atTime(23, 58);
    desk.record(
        READINGS,
        "customer=A level_pct=1 date=2027-10-04T10:00:00.000+0100",
        "customer=A level_pct=2 date=2027-10-04_11:00:00_+01:00",
        "customer=A level_pct=3 date=2027-10-04T00:00:00 time=11:00",
        "customer=A level_pct=4 date=2027-10-05T00:02:00Z");

    assertThat(desk.state().stored().readings())
        .map(reading -> reading.date().getDayOfMonth() + " " + reading.time())
        .containsExactly("4 09:00:00", "4 10:00:00", "4 11:00:00", "5 00:02:00");
    assertThat(desk.remove(READINGS, "time=11:00:00")).isOne();
  }

  /** There are more writers than the store has connections, and half are another server's. */
  @Test
  void writersWhoWaitTheirTurnLoseNothingAndLeaveTheStoreToReaders() throws Exception {
    List<Dispatch> servers =
        List.of(desk.dispatch, new Dispatch(desk.store, desk.dispatch.library(), zone -> desk.now));
    List<Thread> writers =
        IntStream.range(0, 24)
            .mapToObj(
                n ->
                    new Thread(
                        () ->
                            servers
                                .get(n % 2)
                                .recording()
                                .send(
                                    TestDesk.NAME,
                                    DeliveryColumns.SCHEMA,
                                    List.of(
                                        row("customer=002 litres=9 filled=no date=" + day(-n / 2))),
                                    null,
                                    TestDesk.PROGRAM)))
            .toList();
    desk.dispatch.change(
        TestDesk.NAME,
        write -> {
          writers.forEach(Thread::start);
          Wait.until(
              () ->
                  writers.stream().filter(each -> each.getState() == Thread.State.RUNNABLE).count(),
              running -> running == 0);
          return CompletableFuture.supplyAsync(() -> desk.state().risks()).join();
        });
    for (Thread writer : writers) {
      writer.join();
    }

    servers.forEach(
        server -> assertThat(server.state(TestDesk.NAME).stored().deliveries()).hasSize(12));
  }
}
