package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Plan;
import org.ullage.testing.Browser;
import org.ullage.testing.Samples;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/**
 * Three working days at the desk, in a real browser that stays open while the server is started
 * again for each.
 */
class ThreeDaysTest {
  /**
   * Each tank is filled to 1,700 l, and keeps 400. A, B and E are due on Monday and D on Thursday,
   * and C lasts for months.
   */
  private static final String CUSTOMERS =
      """
      id,name,lon,lat,tank_l,level_l,level_date,usage_l_yr,service
      A,Alder Farm,5.02,52.03,2000,450,2027-10-04,36500,vmi
      B,Birch Dairy,5.05,52.02,2000,450,2027-10-04,36500,vmi
      C,Cedar Lodge,5.08,52.04,2000,1500,2027-10-04,3650,vmi
      D,Dock Bakery,4.96,52.03,2000,750,2027-10-04,36500,vmi
      E,Elm School,4.93,52.01,2000,450,2027-10-04,36500,vmi
      V,Vine Cottage,4.98,51.97,2000,,,,will-call
      W,Willow Barn,5.04,51.98,2000,,,,will-call
      """;

  private static final String API = "v1/regions/valley/";

  @TempDir Path folder;
  private Browser browser;
  private WebClient api;

  @Test
  void theDeskShowsWhatIsTrueAndLosesNothing() throws Exception {
    importFiles(CUSTOMERS);
    try (Browser opened = new Browser()) {
      browser = opened;
      browser.driver.executeCdpCommand(
          "Emulation.setTimezoneOverride", Map.of("timezoneId", "Pacific/Pago_Pago"));
      int port;
      try (Ullage.Server monday = serve("2027-10-04T05:00", 0)) {
        port = URI.create(monday.address).getPort();
        api = new WebClient(monday.address);
        browser.driver.get(monday.address);
        plansTheWeek();
        aTruckMarkedOffEndsTheGreen();
        anOrderOfThisMorningGoesOutToday();
        aCustomerIsEditedByTwo();
        browser.tab("");
        browser.find(".verdict");
      }
      browser.reads("#lost", "The server does not answer");
      browser.reads("#at-risk", "Risks not known");
      browser.lacks(".verdict");
      browser.review("lost");

      try (Ullage.Server unused = serve("2027-10-05T07:00", port)) {
        browser.reads("#today", "Tue 5 Oct 2027, 07:0");
        browser.lacks("#lost");
        browser.reads("#unrecorded", "5 stops on Mon 4 Oct");
        browser.reads("#grid th.past", "Mon 4");
        browser.click("#unrecorded a");
        recordsMonday();
        twoTabsDoNotOverwriteEachOther();
        aMissedStopAndALockedGateAreAtRisk();
        anEmptyTankCannotWait();
        aTicketWithNoStopIsCorrectedNumberedAndRemoved();
        keepsTheOrderBook();
      }
      importFiles(CUSTOMERS.replace("Cedar Lodge", "Cedar Inn"));

      try (Ullage.Server unused = serve("2027-10-06T05:00", port)) {
        browser.reads("#today", "Wed 6 Oct 2027");
        theNextPlanKnowsWhatHappened();
        importsShowTheirConflictsAndAlarms();
      }
      assertThat(browser.errors())
          .as("only refusals, and calls to a server that was down")
          .allMatch(line -> line.matches(".*(status of (400|409|503)|net::ERR_).*"));
    }
  }

  private void plansTheWeek() {
    browser.reads("#today", "Mon 4 Oct 2027, 05:0");
    browser.reads("#risks", "5 at risk with no plan");
    browser.plan("latest");
    approve();
    browser.reads(".verdict", "No tank or order is at risk.");
    assertThat(Scenario.visits(current()))
        .containsExactlyInAnyOrder("Mon A", "Mon B", "Mon E", "Mon W", "Thu D");
  }

  /** Someone else does it, and the page is left alone. */
  private void aTruckMarkedOffEndsTheGreen() {
    api.post(API + "closures", List.of(Map.of("date", "2027-10-07", "vehicle", "T"))).expect(200);
    browser.reads(
        "#live",
        "Dock Bakery: falls below its safety stock on Thu 7 Oct: its truck T does not work");
    browser.reads(".faults", "does not work that day");
    browser.lacks(".verdict");
    browser.tab("fleet");
    browser.reads("#at-risk", "1 at risk");
    browser.click("[aria-label='Days off'] button");
    browser.reads("#at-risk", "None at risk");
  }

  private void anOrderOfThisMorningGoesOutToday() {
    browser.tab("orders");
    takeOrder("vine cottage", "P1", "2027-10-04");
    assertThat(rows("orders?id=P1", "placed")).containsExactly("2027-10-04");
    browser.reads("[data-order=P1]", "Unplanned");
    browser.click(key("Add to a day P1"));
    browser.review("order-day");
    browser.submit("It has a stop on Mon 4 Oct");
    browser.reads("[data-order=P1]", "Mon 4 Oct in version 2, which is not in force");
    browser.tab("");
    browser.reads("#live", "1 at risk under version 1");
    browser.reads("#draft", "would take care of all of the risks above");
    browser.lacks(".verdict");
    browser.review("draft");
    approve();
    browser.tab("orders");
    browser.reads("[data-order=P1]", "Planned Mon 4 Oct, T");
  }

  private void aCustomerIsEditedByTwo() {
    open("C");
    browser.click("#edit");
    browser.type("[name=name]", "Cedar House");
    api.post(API + "customers", List.of(Map.of("id", "C", "name", "Cedar Hall"))).expect(200);
    browser.find("#news");
    assertThat(browser.driver.switchTo().activeElement().getDomProperty("value"))
        .isEqualTo("Cedar House");
    browser.submit();
    browser.reads("#panel form .alarm", "Name is now Cedar Hall");
    assertThat(rows("customers?id=C", "name")).containsExactly("Cedar Hall");
    browser.submit("C is saved");
    browser.reads("#tank", "Cedar House");
  }

  private void recordsMonday() {
    browser.reads("#recorded", "0 of 5 stops of version 2");
    browser.type(key("amount A 1"), "200");
    browser.type(key("amount V 1"), "3000");
    browser.type(key("number V 1"), "T-17");
    browser.set(key("time V 1"), "09:30");
    browser.choose(key("outcome W 1"), "none");
    browser.tab("tanks");
    browser.reads("#unsaved", "3 not saved");
    browser.driver.navigate().back();
    browser.driver.navigate().refresh();
    assertThat(browser.value(key("amount A 1"))).isEqualTo("200");
    browser.click("#save");
    browser.reads("#problems", "Willow Barn: say why nothing was delivered");
    browser.type(key("reason W 1"), "Gate locked");

    browser.click("#save");
    browser.reads("dialog", "200 l is far below");
    browser.review("question");
    browser.click("dialog [value=part]");
    browser.reads("dialog", "more than the tank holds");
    browser.click("dialog [value='']");
    assertThat(rows("deliveries", "litres")).isEmpty();
    browser.lacks("button[aria-busy]");
    browser.type(key("amount V 1"), "300");
    saveTickets();
    assertThat(rows("deliveries?customer=A", "litres", "filled", "vehicle"))
        .containsExactly("200 no T");
    assertThat(rows("deliveries?customer=A", "ticket").get(0)).startsWith("~");
    assertThat(rows("deliveries?customer=V", "ticket", "order", "time"))
        .containsExactly("T-17 P1 09:30");

    browser.click(key("another A 1"));
    browser.type("[name=amount]", "200");
    browser.submit("The line is added");
    browser.choose(key("outcome A 2"), "part");
    browser.type(key("number A 2"), "T-16");
    browser.click("#save");
    browser.reads("#problems", "Number that one first");
    browser.type(key("number A 2"), Keys.DELETE.toString());
    browser.type(key("amount A 2"), "50");
    theAnswerIsLostOnItsWay();
    assertThat(rows("deliveries?customer=A", "litres")).containsExactlyInAnyOrder("200", "50");

    browser.driver.get(api.address() + "?view=deliveries&date=2027-10-06");
    browser.reads("#deliveries", "A day cannot be recorded before it has come");
    browser.reads("#page h2", "Tue 5 Oct");
  }

  private void theAnswerIsLostOnItsWay() {
    browser.inBackground(true);
    browser.driver.executeScript(
        "const real = fetch; window.fetch = (path, how) => real(path, how).then((answer) => { if (how.method !== 'POST') return answer; window.fetch = real; throw new Error(); })");
    browser.click("#save");
    browser.reads("#problems", "The server does not answer");
    browser.click("#save");
    browser.lacks("#unsaved");
  }

  private void twoTabsDoNotOverwriteEachOther() {
    String monday = api.address() + "?view=deliveries&date=2027-10-04";
    String first = browser.driver.getWindowHandle();
    browser.driver.get(monday);
    browser.type(key("amount E 1"), "1240");
    browser.driver.switchTo().newWindow(WindowType.TAB).get(monday);
    browser.type(key("amount E 1"), "1204");
    saveTickets();
    browser.driver.close();
    browser.driver.switchTo().window(first);

    browser.click("#save");
    browser.reads("#problems", "Someone else has recorded");
    browser.reads(".clash", "Stored now: 1,204 l");
    assertThat(rows("deliveries?customer=E", "litres")).containsExactly("1204");
    assertThat(browser.value(key("amount E 2"))).isEqualTo("1240");
    browser.review("clash");
    browser.click(key("replace E"));
    saveTickets();
    assertThat(rows("deliveries?customer=E", "litres")).containsExactly("1240");
    browser.review("outcomes");
    open("E");
    browser.click("#corrections summary");
    browser.reads("#corrections", "Amount: 1204 l \u2192 1240 l\nTue 5 Oct, 07:0");
  }

  private void aMissedStopAndALockedGateAreAtRisk() {
    browser.tab("");
    browser.reads("#live", "its stop on Mon 4 Oct has no ticket");
    browser.reads("#live", "Alder Farm: falls below its safety stock on Thu 7 Oct: only 250 l");
    browser.reads("#live", "Willow Barn: order O1 is not delivered by Mon 4 Oct");
    browser.lacks(".verdict");
    browser.review("tuesday");
    assertThat(rows("orders", "id", "status")).containsExactlyInAnyOrder("O1 open", "P1 done");
  }

  private void anEmptyTankCannotWait() {
    open("C");
    browser.reads("#why", "It can wait until");
    browser.reads("#level", " 2028");
    browser.click("#reading");
    assertThat(browser.value("[name=time]")).startsWith("07:0");
    browser.type("[name=level_pct]", "0");
    browser.set("[name=date]", "2028-10-05");
    browser.submit();
    browser.reads("dialog .alarm", "is in the future");
    browser.set("[name=date]", "2027-10-05");
    browser.submit("The reading is saved");
    browser.reads("#panel .alarm", "At risk: runs dry on Tue 5 Oct");
    assertThat(browser.find("#panel").getText()).doesNotContain("wait");
    browser.click("[data-to='2027-10-05']");
    browser.reads("#stop", "1,700 l");
    browser.reads("#panel .alarm", "would take care of it");
    browser.review("empty-tank");
  }

  private void aTicketWithNoStopIsCorrectedNumberedAndRemoved() {
    browser.tab("deliveries");
    for (String customer : List.of("D", "V")) {
      browser.click("#add-ticket");
      browser.type("[name=customer]", customer);
      browser.type("[name=amount]", "1000");
      browser.submit("The line is added");
    }
    browser.type(key("number V 1"), "T-17");
    browser.click("#save");
    browser.reads("#problems", "T-17 is the number of the ticket for V");
    browser.type(key("number V 1"), "T-18");
    saveTickets();
    browser.type(key("amount D 1"), "1050");
    saveTickets();
    for (String number : List.of("T-91", "T-19")) {
      browser.click(key("renumber D 1"));
      browser.type("[name=ticket]", number);
      browser.submit();
      browser.reads(key("renumber D 1"), number);
    }
    browser.click(key("remove V 1"));
    browser.submit("It is removed");
    assertThat(rows("deliveries?date=2027-10-05", "ticket", "litres", "filled"))
        .containsExactly("T-19 1050 yes");
  }

  private void keepsTheOrderBook() {
    browser.tab("orders");
    browser.reads("[data-order=O1]", "Overdue");
    takeOrder("V", "P2", "2027-10-05");
    takeOrder("W", "P3", "2028-01-05");
    browser.reads("#orders", "Wed 5 Jan 2028");
    browser.click(key("Change P3"));
    browser.type("[name=litres]", "450");
    api.post(API + "orders", List.of(Map.of("id", "P3", "litres", 400))).expect(200);
    browser.submit();
    browser.reads("dialog .alarm", "Amount is now 400 l");
    browser.submit("The order is saved");
    browser.review("order-book");
    browser.click(key("Change P2"));
    browser.type("[name=litres]", "Fill");
    browser.submit("The order is saved");
    browser.reads("#orders", "about ");
    assertThat(rows("orders?id=P2", "litres")).containsExactly("fill");
    browser.click(key("Change P2"));
    browser.type("[name=litres]", "300");
    browser.submit("The order is saved");
    browser.click(key("Cancel P3"));
    browser.submit("The order is cancelled");
    browser.click("#orders a[href*=cancelled]");
    browser.click(key("Reopen P3"));
    browser.submit("The order is open");
    browser.click("#orders a[href*=unplanned]");
    browser.click(key("Done P3"));
    browser.submit("The order is done");
    assertThat(rows("orders?id=P3", "litres", "status")).containsExactly("450 done");
  }

  private void theNextPlanKnowsWhatHappened() {
    browser.click("#orders a[href*=overdue]");
    browser.reads("[data-order=P2]", "Overdue");
    browser.plan("latest");
    approve();
    assertThat(Scenario.visits(current()))
        .as("D was filled yesterday, and both late orders go out")
        .contains("Wed B", "Wed C", "Wed V", "Wed W")
        .doesNotContain("Thu D");
    browser.tab("deliveries");
    browser.click("#as-planned");
    browser.reads("#notice", "Left blank, as not due yet");
    browser.click("#deliveries .choices a[href*='2027-10-04']");
    browser.reads("#recorded", "4 of 5 stops of version 2");
    browser.click("#as-planned");
    saveTickets();
    assertThat(rows("deliveries?customer=B", "date", "litres")).containsExactly("2027-10-04 1250");
  }

  private void importsShowTheirConflictsAndAlarms() throws IOException {
    browser.tab("import");
    browser.reads("#past-conflicts", "\"Cedar Inn\" replaces \"Cedar House\"");
    api.post(API + "customers", List.of(Map.of("id", "A", "name", "Alder Mill"))).expect(200);
    browser.upload(
        Files.writeString(
            folder.resolve("customers.csv"),
            CUSTOMERS.replace("Alder Farm", "Alder Ltd").replaceAll("(?m)^[B-E],.*\n", "")));
    browser.reads("#conflicts", "\"Alder Ltd\" replaces \"Alder Mill\"");
    browser.reads("#alarms", "of the 7 customers");
    browser.click("#import");
    browser.reads("#problems", "Tick the box");
    browser.review("alarm");
    assertThat(rows("customers", "id")).hasSize(7);
    browser.click("#sure");
    browser.click("#import");
    browser.find("#running");
    assertThat(rows("customers", "name")).contains("Alder Ltd").hasSizeLessThan(7);
  }

  private void importFiles(String customers) throws IOException {
    List<String> places = List.of("P", "A", "B", "C", "D", "E", "V", "W");
    StringBuilder distances = new StringBuilder("from,to,km,minutes\n");
    for (int from = 0; from < places.size(); from++) {
      for (String to : places.subList(0, from)) {
        distances.append(places.get(from)).append(',').append(to).append(",8,10\n");
      }
    }
    Path region =
        Samples.region(
            folder.resolve("valley"),
            "customers.csv",
            customers,
            "depots.csv",
            "id,name,lon,lat\nP,Plant,5,52\n",
            "vehicles.csv",
            "id,depot,capacity_l,start,end\nT,P,9000,06:00,18:00\n",
            "orders.csv",
            "id,customer,placed,latest,litres,status\nO1,W,2027-10-01,2027-10-04,500,open\n",
            "distances.csv",
            distances.toString());
    Ullage.ok("import", region, "--name", "valley", "--home", folder);
  }

  private Ullage.Server serve(String now, int port) throws InterruptedException {
    return new Ullage.Server("serve", "--home", folder, "--now", now, "--port", port);
  }

  private static String key(String key) {
    return "[data-key='" + key + "']";
  }

  private void open(String tank) {
    browser.driver.get(api.address() + "?tank=" + tank);
  }

  private void approve() {
    browser.click("#approve");
    browser.reads("#notice", "is approved");
  }

  private void saveTickets() {
    browser.click("#save");
    browser.reads("#notice", " saved.");
  }

  private void takeOrder(String customer, String id, String latest) {
    browser.click("#order");
    browser.type("[name=customer]", customer);
    browser.type("[name=litres]", "300");
    browser.type("[name=id]", id);
    browser.set("[name=latest]", latest);
    browser.submit("The order is saved");
  }

  private Plan current() {
    return PlanJsonReader.read(api.get(API + "plans/current").expect(200).body());
  }

  /** Some cells of each stored row, with spaces between. */
  private List<String> rows(String query, String... columns) {
    return api.json(API + query)
        .valueStream()
        .map(
            row ->
                Stream.of(columns)
                    .map(row::path)
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
