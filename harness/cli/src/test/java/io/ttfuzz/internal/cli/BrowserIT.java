package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import io.ttfuzz.internal.testkit.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.SessionNotCreatedException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

@Execution(ExecutionMode.SAME_THREAD)
class BrowserIT {
  /** Lists the shapes and labels of each figure that overlap, or that a move runs through. */
  private static final String FIND_OVERLAPS =
      """
      const faults = [];
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      for (const svg of document.querySelectorAll('svg')) {
        const parts = [...svg.querySelectorAll('.node, .badge circle, .caption')];
        const boxes = parts.map(part => part.getBoundingClientRect());
        const frame = svg.getBoundingClientRect();
        boxes.forEach((box, i) => {
          if (box.left < frame.left || box.right > frame.right || box.bottom > frame.bottom) faults.push('cut off: ' + parts[i].outerHTML);
          if (boxes.slice(0, i).some(other => meet(box, other))) faults.push('overlap: ' + parts[i].outerHTML);
        });
        for (const node of svg.querySelectorAll('.node')) {
          if (node.querySelector('text').getBBox().width > node.querySelector('ellipse').getBBox().width) faults.push('spills: ' + node.textContent);
        }
        for (const move of svg.querySelectorAll('.move')) {
          const ovals = [...move.closest('.panel').querySelectorAll('.node ellipse')];
          const badges = [...move.closest('.panel').querySelectorAll('.badge circle')];
          const crossed = new Set();
          for (let along = 2; along < move.getTotalLength(); along += 2) {
            const point = move.getPointAtLength(along);
            if (ovals.some(oval => oval.isPointInFill(point))) faults.push('a move runs through a node');
            badges.filter(badge => badge.isPointInFill(point)).forEach(badge => crossed.add(badge));
          }
          if (crossed.size > 1) faults.push('a move runs through the number of another');
        }
      }
      return faults;
      """;

  @TempDir static Path temp;
  private static ChromeDriver browser;
  private static List<String> findings;

  @BeforeAll
  static void open() throws IOException {
    ChromeOptions options = new ChromeOptions();
    options.setBinary(
        Tools.find("TTFUZZ_CHROMIUM", "chromium", "chromium-browser", "google-chrome").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1200,900");
    if (new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    File driver = Tools.find("TTFUZZ_CHROMEDRIVER", "chromedriver").toFile();
    try {
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    } catch (SessionNotCreatedException e) {
      Tools.lacking("a browser that its driver can start: " + e.getMessage());
    }
    findings =
        Run.of("fuzz --search all --seed 1 --cases 1000 --json --out", temp)
            .expect(0)
            .ofFindings("dir");
    Run.of(
            "report --search ttm",
            Run.PAPER.resolve("figure3c.case"),
            "--out",
            temp.resolve("paper"))
        .expect(0);
    Path ofTraces = Run.CHECKOUT.resolve("testdata/format-4/output/findings");
    try (Stream<Path> files = Files.walk(ofTraces)) {
      Path trace = files.filter(file -> file.endsWith("minimal.trace")).findFirst().orElseThrow();
      Run.of("report", trace, "--out", temp.resolve("trace")).expect(1);
    }
    browser.get("about:blank");
    browser.manage().logs().get(LogType.PERFORMANCE);
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void nothingWasLoggedOrFetched() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    List<String> requests =
        browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
            .map(LogEntry::getMessage)
            .map(message -> Run.parse(message).at("/message/params/request/url").asText())
            .filter(url -> !url.isEmpty())
            .toList();
    assertThat(requests)
        .isNotEmpty()
        .allMatch(url -> url.startsWith("file:") || url.startsWith("data:"));
  }

  @Test
  void theIndexLeadsToAFindingWhoseRecordingSteps() {
    visit("index.html");
    assertThat(browser.findElements(By.cssSelector(".card, details li"))).hasSameSizeAs(findings);
    WebElement folded = browser.findElement(By.cssSelector("details a"));
    assertThat(folded.isDisplayed()).isFalse();
    browser.findElement(By.tagName("summary")).click();
    assertThat(folded.isDisplayed()).isTrue();
    browser.findElement(By.cssSelector(".card a")).click();
    assertThat(findings).anyMatch(dir -> browser.getCurrentUrl().endsWith(dir + "/report.html"));
    browser.findElement(By.id("next")).click();
    assertThat(texts("[aria-current] b")).containsExactly("1", "1");
  }

  @Test
  void buttonsAndKeysStepAndTheTableFollows() {
    visit("paper/report.html");
    browser.findElement(By.id("difference")).click();
    assertThat(texts("[aria-current]").get(0)).contains("alpha rises from 0 to 3");
    browser.findElement(By.tagName("body")).sendKeys(Keys.ARROW_RIGHT.toString().repeat(5));
    assertThat(texts("ul.table").get(0))
        .isEqualTo("v: lower bound 3, depth 4\nb: lower bound 0, depth 1");
    browser.findElement(By.tagName("body")).sendKeys(Keys.ARROW_LEFT);
    assertThat(texts("ul.table").get(0)).isEqualTo("v: lower bound 3, depth 4");
    browser.findElement(By.id("previous")).click();
    assertThat(texts("#position")).containsExactly("After statement 4 of 20");
  }

  @Test
  void withoutJavaScriptTheRecordingStillReads() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    visit("paper/report.html");
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertThat(browser.findElement(By.id("next")).isDisplayed()).isFalse();
    assertThat(texts(".listing").get(0)).contains("cutoff, skips 'g'");
  }

  @Test
  void pagesFitAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    for (String page : List.of("index.html", "paper/report.html", "trace/report.html")) {
      visit(page);
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .as(page)
          .isLessThanOrEqualTo(360);
    }
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }

  @Test
  void nothingOverlapsInAnyFindingOfTheCatalogue() throws IOException {
    assertThat(findings).hasSizeGreaterThan(50);
    // One page for all drawings, since loading a page takes far longer than checking it.
    Set<String> drawings = new HashSet<>();
    for (String dir : findings) {
      for (String file : List.of("/report.html", "/figure.svg")) {
        Pattern.compile("(?s)<svg.*?</svg>")
            .matcher(Files.readString(temp.resolve(dir + file)))
            .results()
            .forEach(svg -> drawings.add(svg.group()));
      }
    }
    Files.writeString(
        temp.resolve("all.html"),
        "<!doctype html><meta charset=utf-8>" + String.join("\n", drawings));
    visit("all.html");
    assertThat(drawings).hasSizeGreaterThan(findings.size());
    assertThat((List<?>) browser.executeScript(FIND_OVERLAPS)).isEmpty();
  }

  private static void visit(String page) {
    browser.get(temp.resolve(page).toUri().toString());
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }
}
