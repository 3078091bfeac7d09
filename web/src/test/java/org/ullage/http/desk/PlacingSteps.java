package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;

import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.ullage.testing.Browser;

/** What a planner does with customers that have no position. */
record PlacingSteps(Browser browser) {

  /** The demo has one suggestion that is sure, one that is likely and one that is rough. */
  void placeTheDemosThree() {
    browser.click("#unplaced a");
    browser.reads("#placing", "3 customers to place");
    browser.reads("#panel", "The street is spelt differently on the map.");
    browser.find(".suggested.rough span");
    browser.review("to-place");

    browser.click("#confirm-sure");
    browser.submit("is placed");
    browser.click("button[aria-label^='Confirm ']");
    browser.reads("#placing", "1 customer to place");

    browser.click(".card a");
    browser.reads("#panel .alarm", "it has no position yet");
    browser.click("#place");
    browser.submit();
    browser.reads("#panel form .alarm", "Click the map");
    new Actions(browser.driver).moveToElement(browser.find("#map"), 40, 30).click().perform();
    browser.find(".pin span");
    String clicked = browser.value("[name=lon]");
    browser.review("pin");
    browser.find("#pin-centre").sendKeys(Keys.ENTER);
    assertThat(Double.valueOf(browser.value("[name=lon]"))).isLessThan(Double.valueOf(clicked));
    browser.find("[name=lat]").sendKeys(Keys.ENTER);
    browser.reads("#approach", "can come from");

    browser.click("#panel > a");
    browser.reads("#panel", "Every customer has a position.");
  }
}
