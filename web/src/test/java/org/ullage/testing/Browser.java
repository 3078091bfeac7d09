package org.ullage.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.Sleeper;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * A real, headless Chromium, and what a planner does with it. Both it and its driver come from the
 * PATH; nothing is downloaded.
 */
public final class Browser implements AutoCloseable {
  /** With {@code -Dscreenshots=DIR}, each view that is reviewed is saved there. */
  private static final String SCREENSHOTS = System.getProperty("screenshots", "");

  public final ChromeDriver driver = Chromium.start();

  public Browser() {
    resize(1440, 850);
  }

  private <T> T await(String what, Function<WebDriver, T> found) {
    long began = System.nanoTime();
    // Each look costs processor time that the server needs, so a long wait looks less often.
    Sleeper backingOff =
        least ->
            Thread.sleep(Math.min(400, least.toMillis() + (System.nanoTime() - began) / 5_000_000));
    return new WebDriverWait(
            driver,
            Duration.ofSeconds(Long.getLong("patience", 180)),
            Duration.ofMillis(25),
            Clock.systemUTC(),
            backingOff)
        .withMessage(
            () ->
                what
                    + " among "
                    + errors()
                    + " in "
                    + driver.findElement(By.tagName("body")).getText().replace('\n', '|'))
        .ignoring(StaleElementReferenceException.class, ElementClickInterceptedException.class)
        .until(page -> count("body[aria-busy]") > 0 ? null : found.apply(page));
  }

  private Stream<WebElement> shown(String css) {
    return driver.findElements(By.cssSelector(css)).stream().filter(WebElement::isDisplayed);
  }

  /** Waits until the page is drawn and the element shows. */
  public WebElement find(String css) {
    return await(css, page -> shown(css).findFirst().orElse(null));
  }

  /** What a field holds. It is looked up again if the page redraws it meanwhile. */
  public String value(String css) {
    return await(
        css,
        page -> shown(css).findFirst().map(field -> field.getDomProperty("value")).orElse(null));
  }

  /** Waits until the element has the text. */
  public void reads(String css, String text) {
    await(
        css + " with " + text, page -> shown(css).anyMatch(each -> each.getText().contains(text)));
  }

  public void click(String css) {
    await(
        css,
        page ->
            count(count("dialog[open]") > 0 ? "dialog button[aria-busy]" : "button[aria-busy]") == 0
                && shown(css).limit(1).peek(WebElement::click).findFirst().isPresent());
  }

  public void type(String css, String text) {
    find(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  /** For a date or a time, whose keys depend on the browser's language. */
  public void set(String css, String value) {
    driver.executeScript(
        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
        find(css),
        value);
  }

  /** Waits until no such element shows. */
  public void lacks(String css) {
    await("no " + css, page -> shown(css).findAny().isEmpty());
  }

  /** Has the page take itself for a tab in the background, which asks for no news, or no longer. */
  public void inBackground(boolean hidden) {
    driver.executeScript(
        "Object.defineProperty(document, 'hidden', {value: arguments[0], configurable: true})",
        hidden);
  }

  /** Cuts the browser off from every server, as a phone with no signal is, or no longer. */
  public void offline(boolean cutOff) {
    ChromiumNetworkConditions conditions = new ChromiumNetworkConditions();
    conditions.setOffline(cutOff);
    driver.setNetworkConditions(conditions);
  }

  public void upload(Path... files) {
    driver
        .findElement(By.id("files"))
        .sendKeys(
            Stream.of(files)
                .map(file -> file.toAbsolutePath().normalize().toString())
                .collect(Collectors.joining("\n")));
  }

  public void tab(String view) {
    click("#tabs a[data-key='{\"view\":\"" + view + "\"}']");
  }

  /** Plans the week with little effort, and waits for it. */
  public void plan(String method) {
    click("#plan");
    choose("[name=method]", method);
    type("[name='set.effort']", "0.1");
    submitPlan();
  }

  public void submitPlan() {
    submit("The plan is made.");
  }

  /** Sends the form that is open, and waits for the page to say this. */
  public void submit(String notice) {
    submit();
    reads("#notice", notice);
  }

  /** Sends the form that is open. */
  public void submit() {
    click("dialog[open] .primary, #panel form .primary, #page form .primary");
  }

  public int count(String css) {
    return driver.findElements(By.cssSelector(css)).size();
  }

  public void choose(String css, String value) {
    new Select(find(css)).selectByValue(value);
  }

  /** An attribute's distinct values. */
  public List<?> values(String css, String attribute) {
    return (List<?>)
        driver.executeScript(
            "return [...new Set([...document.querySelectorAll(arguments[0])].map(e => e.getAttribute(arguments[1])))]",
            css,
            attribute);
  }

  /**
   * Checks the view on a phone and on a laptop: axe-core finds nothing serious, nothing spills out
   * sideways, and nothing has come from another host.
   */
  public void review(String name) {
    for (String size : List.of("phone", "laptop")) {
      resize(size.equals("phone") ? 390 : 1440, 850);
      find("main");
      assertThat(seriousFindings()).as("%s on a %s", name, size).isEmpty();
      assertThat(
              driver.executeScript(
                  "return [...document.querySelectorAll('html, #page, #panel, dialog[open]')].filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.id)"))
          .as("what spills out of %s on a %s", name, size)
          .isEqualTo(List.of());
      if (!SCREENSHOTS.isEmpty()) {
        save(name + "-" + size);
      }
    }
    assertThat(
            driver.executeScript(
                "return performance.getEntriesByType('resource').map(e => e.name).filter(name => !name.startsWith(location.origin) && !name.startsWith('data:'))"))
        .isEqualTo(List.of());
  }

  public List<?> seriousFindings() {
    try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
      if (driver.executeScript("return window.axe === undefined").equals(true)) {
        driver.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (List<?>)
        driver.executeAsyncScript(
            "axe.run({preload: false, resultTypes: ['violations']}).then(r => arguments[0](r.violations.filter(v => ['serious', 'critical'].includes(v.impact)).map(v => v.id + ': ' + v.nodes[0].html + v.nodes[0].failureSummary)))");
  }

  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  private void save(String name) {
    await("the map's tiles", page -> count("img.leaflet-tile:not(.leaflet-tile-loaded)") == 0);
    try {
      Files.write(
          Files.createDirectories(Path.of(SCREENSHOTS)).resolve(name + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
