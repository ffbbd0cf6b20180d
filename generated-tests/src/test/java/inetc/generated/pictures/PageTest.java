package inetc.generated.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.harness.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The page of {@code inc --view}, in a real browser. */
class PageTest {
  private static final String ADDITION = "add = \\x y. iternat(\\r. suc(r), y, x);\nadd 2 3";

  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void start() {
    Path binary = Tools.require("chromium");
    Path driver = Tools.require("chromedriver");
    if (browser == null) {
      browser = Browser.start(binary, driver);
    }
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
      browser = null;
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
    assertEquals("line 2:\nadd 2 3", find("#source").getText());
    assertEquals("add 2 3", find("#term mark").getText());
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
        "return Object.fromEntries([...document.querySelectorAll('#net .agent')].map(a => [a.__data__.id, a.getAttribute('transform')]))";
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

  static List<Path> examples() throws IOException {
    return Examples.sample();
  }

  /** What is wrong with the pictures at some steps, and with the last rules. */
  private static Object faults(List<Integer> steps, int rules) throws IOException {
    String measure = Files.readString(Path.of("src/test/resources/pictures/measure.js"));
    return browser.executeScript(measure + "\nreturn faultsOfPage(...arguments);", steps, rules);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleCanBeRead(Path example) throws IOException {
    List<Integer> steps =
        Samples.LARGE ? IntStream.rangeClosed(0, 150).boxed().toList() : List.of(0, 1, 12, 25, 40);
    open(Examples.system(example), "--steps", String.valueOf(Collections.max(steps)));
    assertEquals(List.of(), faults(steps, Samples.LARGE ? 1000 : 6));
  }

  @Test
  void theMeasurementsFindFaults() throws IOException {
    open("inet 1; agent P(a, b); agent A; run P(A, P(A, A)); end");
    script(
        """
        const [first, second] = layer.node().children;
        first.append(first.firstChild.cloneNode(true));
        second.append(second.lastChild.cloneNode(true));
        second.lastChild.setAttribute("transform", "translate(0,32)");
        camera.scaleBy(0.3);
        """);
    String found = faults(List.of(0), 0).toString();
    for (String fault : List.of("run together", "crosses", "pixels", "wires at")) {
      assertTrue(found.contains(fault), found);
    }
  }

  /** Random nets have cycles, and wires in every direction. */
  @Test
  void tanglesCanBeRead() throws IOException {
    Random random = new Random(1);
    StringBuilder system =
        new StringBuilder("inet 1; agent G(a, b); agent D(a, b); agent T(a, b, c);");
    system.append(
        "rule G(a, b) >< G(c, d) => a ~ d, b ~ c; rule D(a, b) >< D(c, d) => a ~ c, b ~ d;");
    system.append(
        "rule G(a, b) >< any(x...) => a ~ any(y...), b ~ any(z...), G(y..., z...) ~ x...;");
    system.append(
        "rule D(a, b) >< T(c, d, e) => T(e, a, d) ~ w, D(c, b) ~ v, G(w, u) ~ u1, D(v, u) ~ u1;");
    system.append("rule T(a, b, c) >< T(d, e, f) => a ~ d, b ~ e, c ~ f;");
    for (int size : new int[] {4, 9, 20}) {
      List<String> wires =
          new ArrayList<>(IntStream.range(0, 10 * size).mapToObj(i -> "w" + i / 2).toList());
      Collections.shuffle(wires, random);
      String equations =
          String.join(
              ", ",
              Collections.nCopies(size, "G(%s, %s) ~ %s, D(%s, %s) ~ %s, T(%s, %s, %s) ~ %s"));
      open(
          system
              + "run r where r ~ T(r1, r1, G(r2, r2)), "
              + equations.formatted(wires.toArray())
              + "; end",
          "--steps",
          "12");
      assertEquals(List.of(), faults(List.of(0, 3, 6, 12), 5));
    }
  }

  @Test
  void aLongChainUsesTheWidthAndALargeNetIsFollowed() throws IOException {
    String system =
        "inet 1; agent F(r); agent Z; agent S(n); rule F(r) >< S(n) => r ~ S(w), F(w) ~ n; rule F(r) >< Z => r ~ Z; run r where F(r) ~ %sZ%s; end";
    open(system.formatted("S(".repeat(30), ")".repeat(30)));
    assertEquals(
        true,
        script(
            "const net = layer.node().getBoundingClientRect(), view = svg.node().getBoundingClientRect();"
                + " return net.top >= view.top && net.bottom <= view.bottom && net.width > view.width / 4"));
    assertEquals(List.of(), faults(List.of(0, 9, 10, 11, 12, 31), 0));
    open(system.formatted("S(".repeat(500), ")".repeat(500)), "--steps", "300");
    assertEquals(List.of(), faults(List.of(0, 300), 0));
    // A step costs what it changes, and not what the net holds.
    Object touched =
        script(
            """
            const watcher = new MutationObserver(() => {});
            watcher.observe(layer.node(), {subtree: true, attributes: true, childList: true});
            step(-1);
            return watcher.takeRecords().length;
            """);
    assertTrue((Long) touched > 0 && (Long) touched < 100, touched.toString());
  }
}
