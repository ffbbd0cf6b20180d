package inetc.generated.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The page of {@code inc --view}, in a real browser. */
class PageTest {
  private static final String ADDITION = "add = \\x y. iternat(\\r. suc(r), y, x);\nadd 2 3";

  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void start() {
    ChromeOptions options = new ChromeOptions().setBinary(Tools.require("chromium").toFile());
    Path driver = Tools.require("chromedriver");
    if (browser != null) {
      return;
    }
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.toFile()).build(),
            options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  @AfterEach
  void theConsoleIsEmpty() {
    if (browser != null) {
      assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(String system, String... options) {
    Path page = folder.resolve("page.html");
    assertEquals(
        "", Pipeline.inc(system, Pipeline.concat(options, "--view", page.toString())).text());
    browser.get(page.toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void press(CharSequence key) {
    new Actions(browser).sendKeys(key).perform();
  }

  private static Object script(String code) {
    return browser.executeScript(code);
  }

  private static Object labels() {
    return script(
        "return [...document.querySelectorAll('#net .agent .label')].map(l => l.textContent).sort().join(' ')");
  }

  @Test
  void anAdditionStepsToItsEndAndBack() {
    String system = Pipeline.mlc(ADDITION, "--lang", "bnl", "--strategy", "name").text();
    long steps = Pipeline.compile(system).run("--stats").statistic("interactions");
    open(system);
    String start = "Add Read Suc Suc Suc Suc Suc Zero Zero";
    assertEquals(start, labels());
    assertTrue(find("#next .text").getText().startsWith("rule Add(r, y) >< Suc(n) =>"));
    assertTrue(
        find("#next .source").getText().endsWith(ADDITION.lines().findFirst().orElseThrow()));
    assertFalse(find("#outcome").isDisplayed());
    for (int step = 1; step <= steps; step++) {
      press(Keys.ARROW_RIGHT);
      assertEquals("step " + step + " of " + steps, find("#position").getText());
    }
    assertEquals("Int{5}", labels());
    assertEquals("5", find("#result").getText());
    for (int step = 1; step <= steps; step++) {
      find("#back").click();
    }
    assertEquals(start, labels());
    assertFalse(find("#back").isEnabled());
  }

  @Test
  void theRestOfTheNetStaysAndARoundTakesEveryPair() {
    open(
        "inet 1; agent P(a, b); agent F(r); agent Z; agent S(n); rule F(r) >< S(n) => F(r) ~ n; rule F(r) >< Z => r ~ Z;"
            + " run P(a, P(b, S(Z))) where F(a) ~ S(S(Z)), F(b) ~ S(S(Z)); end");
    String placesNow =
        "return Object.fromEntries([...places].map(([id, p]) => [id, p.x + ' ' + p.y]))";
    Map<?, ?> before = (Map<?, ?>) script(placesNow);
    press(Keys.ARROW_RIGHT);
    Map<?, ?> after = (Map<?, ?>) script(placesNow);
    assertEquals(
        before.size() - 2, after.entrySet().stream().filter(before.entrySet()::contains).count());
    press("r");
    press(Keys.ARROW_RIGHT);
    assertEquals("round 1 of 3", find("#position").getText());
    press(Keys.ARROW_RIGHT);
    assertEquals("F F P P S Z Z Z", labels());
  }

  @Test
  void namesStayTextOnThePageAndInASavedPicture() throws IOException, InterruptedException {
    String name = "</script><b>\"'&amp;<!--/*d3*/";
    open(
        "inet 1; agent `%1$s`(r); agent A; rule `%1$s`(r) >< A => r ~ A; run r where `%1$s`(r) ~ A; end"
            .formatted(name));
    assertEquals(name + " A", labels());
    assertEquals(0L, script("return document.querySelectorAll('b').length"));
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    find("#save").click();
    Path saved = folder.resolve("net.svg");
    for (int tries = 0; tries < 200 && (!Files.exists(saved) || Files.size(saved) == 0); tries++) {
      Thread.sleep(100);
    }
    assertTrue(Files.readString(saved).contains("&lt;/script&gt;&lt;b&gt;\"'&amp;amp;"));
    find("#show-rules").click();
    assertEquals(name + " >< A", find("#gallery h2").getText());
  }

  @Test
  void anEndlessRunIsCutAndAFailureIsShown() {
    open(Pipeline.mlc("(x: x x) (x: x x)").text(), "--steps", "25");
    assertTrue(find("#cut").getText().startsWith("The run was cut after 25 steps"));
    open("inet 1; agent A(r); agent B; run r where A(r) ~ B; end");
    assertEquals("The run failed: no rule for the active pair A >< B", find("#cut").getText());
  }

  @Test
  void everyExampleCanBeWalked() throws IOException {
    for (String example :
        List.of(
            "inpla/collatz.in",
            "stack/mirror.stack",
            "inet/parallel-or.inet",
            "inet/combinators.inet",
            "fun/sort.fun",
            "lam/streams.lam")) {
      open(Examples.system(Pipeline.ROOT.resolve("examples").resolve(example)), "--steps", "60");
      // No port is left without a wire, in any step or rule.
      assertEquals(
          true,
          script(
              """
              const wired = n => [...n.neighbours()].every(([id, far]) => far.filter(Boolean).length === n.nodes.get(id).ports + 1);
              let whole = data.rules.every(r => (drawRule(d3.create("svg"), r.picture), r.picture.sides.every(s => wired(new Net(s.picture)))));
              while (index < frames.length - 1) { step(1); whole &&= wired(net); }
              return whole && frames.length > 1;
              """),
          example);
    }
  }
}
