package fairpareto.installed;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.InstalledWeka;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import weka.core.Instances;
import weka.core.Utils;

/** The page of the installed zip, in a real browser. Screenshots are left under target/page. */
class PageIT {
  private static final Path FOLDER = Path.of("target", "page").toAbsolutePath();
  private static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='hacked'\">{{title}}";

  private static InstalledWeka weka;
  private static ChromeDriver browser;

  private static File program(String... names) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    SharedFiles.requireOrSkip(found.isPresent(), "needs " + names[0]);
    return found.orElseThrow();
  }

  @BeforeEach
  void start() throws Exception {
    if (browser == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(program("chromium", "google-chrome"))
              .addArguments(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync");
      if ("root".equals(System.getProperty("user.name"))) {
        options.addArguments("--no-sandbox");
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder()
                  .usingDriverExecutable(program("chromedriver"))
                  .build(),
              options);
      weka = InstalledWeka.into(FOLDER.resolve("home"));
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static Path open(String name, Path data, String options) throws Exception {
    Path page = FOLDER.resolve(name + ".html");
    List<String> words =
        new ArrayList<>(
            List.of(
                "weka.Run",
                ".FairParetoClusterer",
                "-t",
                data.toString(),
                "-report-out",
                page.toString()));
    words.addAll(List.of(Utils.splitOptions(options)));
    InstalledWeka.Result result = weka.run(words);
    assertThat(result.exit()).as(result.err()).isZero();
    browser.get(page.toUri().toString());
    return page;
  }

  private static String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  private static void resize(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  private static void assertFitsLaptopAndPhone(String name) throws IOException {
    for (int width : new int[] {375, 1100}) {
      resize(width, 600);
      assertThat(
              (Boolean)
                  browser.executeScript(
                      "return [...document.querySelectorAll('.movers')].every(box =>"
                          + " box.scrollWidth <= box.clientWidth)"))
          .as("no column is clipped")
          .isTrue();
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(width);
      resize(
          width,
          ((Long) browser.executeScript("return document.documentElement.scrollHeight"))
              .intValue());
      Files.write(
          FOLDER.resolve(name + "-" + width + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
  }

  @Test
  void keysAndThePointerShowOtherPointsAndTheCommandGivesThePointAgain() throws Exception {
    open("sample", weka.sample(), "-N 3 -select point:155");
    assertFitsLaptopAndPhone("sample");
    String finding = text("finding");
    WebElement share = browser.findElement(By.cssSelector(".mix tr:last-child td:last-child"));
    String selectedShare = share.getText();
    WebElement front = browser.findElement(By.id("front"));
    front.sendKeys(Keys.ARROW_LEFT);
    assertThat(Integer.parseInt(StringUtils.substringBetween(text("readout"), "Point ", ":")))
        .isBetween(156, 160);
    new Actions(browser)
        .moveToElement(browser.findElement(By.cssSelector(".dot[data-point='0']")))
        .perform();
    assertThat(text("readout")).startsWith("Point 0: This is the cheapest");
    assertThat(share.getText())
        .isNotEqualTo(selectedShare)
        .startsWith(
            browser.findElement(By.cssSelector(".mix tr:last-child td:nth-child(3)")).getText());
    assertThat(
            (Long) browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isZero();
    assertThat(browser.print(new PrintOptions()).getContent()).startsWith("JVBER");
    String command = StringUtils.substringAfter(text("command"), "weka.jar ");
    assertThat(weka.run(List.of(Utils.splitOptions(command))).out().replaceAll("\\s+", " "))
        .contains(finding);
  }

  @Test
  void aRepairWithNewRowsLeadsWithTheirVerdict() throws Exception {
    Path next = Fits.write(Fits.sampleWithSegments(2), FOLDER.resolve("next.csv"));

    open(
        "repair",
        Fits.write(Fits.sampleWithSegments(1), FOLDER.resolve("segments.csv")),
        "-from segment -sensitive sex -select pass -T " + next);

    assertFitsLaptopAndPhone("repair");
    assertThat(browser.getTitle())
        .containsSubsequence(
            "600 test rows with ",
            "moves it passes",
            "'segment' as given fails",
            "moves it passes");
    assertThat(browser.findElement(By.tagName("body")).getText())
        .contains("<html><b>Premium after")
        .doesNotContain("k-means");
  }

  @Test
  void usersTextStaysTextAndThePageReadsWithoutScripts() throws Exception {
    Instances data = Fits.sample();
    data.renameAttributeValue(5, 0, HOSTILE);
    data.renameAttribute(0, HOSTILE);
    data.setRelationName(HOSTILE);
    open("hostile", Fits.write(data, FOLDER.resolve("hostile.arff")), "");
    assertThat(browser.getTitle()).startsWith("2 clusters, checked by sex: ");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.navigate().refresh();
    String body = browser.findElement(By.tagName("body")).getText();
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertThat(body)
        .contains(HOSTILE, "Who moves", "mean cost after", "no clustering is both cheaper")
        .doesNotContain("Hover over");
  }

  @Test
  void tenGroupsFitAndThePageStaysSmall() throws Exception {
    Path page =
        open("adult", SharedFiles.get("data/adult.arff"), "-sensitive sex,race -N 6 -solver relax");
    assertFitsLaptopAndPhone("adult");
    assertThat(browser.getTitle()).endsWith("fails both tests").doesNotContainIgnoringCase("fair");
    assertThat(browser.findElements(By.className("share"))).hasSize(60);
    assertThat(browser.findElements(By.className("failing")))
        .hasSizeGreaterThan(30)
        .allMatch(cell -> cell.getText().matches(".*%[\u25b2\u25bc\u2020]+"));
    assertThat(browser.findElement(By.tagName("dl")).getText())
        .contains("The package's default", "The knee", "It reads sex, race")
        .containsPattern("fairParetoClusterer \\d");
    assertThat(Files.size(page)).isLessThan(1_000_000);
  }
}
