package fairpareto.installed;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.report.present.Tables;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.InstalledWeka;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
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
    putBesideThePages(data);
    browser.get(page.toUri().toString());
    return page;
  }

  /** The page's command names its files without their folders. */
  private static void putBesideThePages(Path data) throws IOException {
    Files.copy(data, FOLDER.resolve(data.getFileName()), StandardCopyOption.REPLACE_EXISTING);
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

  private static void press(String button) {
    browser.findElement(By.xpath("//button[.='" + button + "']")).click();
  }

  /**
   * Holds the page against the report of the command that it now shows, and the page that this
   * writes.
   */
  private static void assertIsThePointOfItsCommand() throws Exception {
    String parts =
        "return [...document.querySelectorAll('h1, .verdict, #finding, table, #flows')].map(part =>"
            + " part.textContent.replace(/\\s+/g, ' ')).join('\\n"
            + "')";
    Object shown = browser.executeScript(parts);
    List<String> sentences =
        new ArrayList<>(
            List.of(
                StringUtils.substringAfter(text("finding"), ": "),
                text("flows").split("[:.]", 2)[0]));
    browser
        .findElements(By.className("verdict"))
        .forEach(verdict -> sentences.add(StringUtils.uncapitalize(verdict.getText())));
    String command =
        StringUtils.substringAfter(
            browser.findElement(By.id("command")).getDomProperty("textContent"), "weka.jar ");
    Path own = FOLDER.resolve("own.html");
    assertThat(
            weka.run(
                    weka.command(
                            List.of(Utils.splitOptions(command + " -details -report-out " + own)))
                        .directory(FOLDER.toFile()))
                .out()
                .replaceAll("\\s+", " "))
        .contains(sentences);
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.get(own.toUri().toString());
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertThat(browser.executeScript(parts)).isEqualTo(shown);
  }

  @Test
  void everythingFollowsTheChosenPointAndTheAddressKeepsIt() throws Exception {
    open("sample", weka.sample(), "-N 3 -fairness additive -select pass");
    assertFitsLaptopAndPhone("sample");
    String passing = text("finding");
    press("As it is");
    assertThat(browser.getTitle()).endsWith("fails both tests");
    assertThat(text("flows")).startsWith("No row");
    press("Cheapest that passes");
    assertThat(text("finding")).isEqualTo(passing);
    assertThat(browser.getTitle()).endsWith("passes both tests");
    new Actions(browser)
        .moveToElement(browser.findElement(By.cssSelector(".dot[data-point='0']")))
        .click()
        .perform();
    browser.switchTo().activeElement().sendKeys(Keys.ARROW_LEFT, Keys.PAGE_UP);
    String chosen = text("finding");
    assertThat(chosen).matches("Point [1-9]\\d+: .*");
    browser.navigate().refresh();
    assertThat(text("finding")).isEqualTo(chosen);
    assertThat(browser.findElement(By.id("slider")).getDomAttribute("aria-valuetext"))
        .isEqualTo(chosen);
    assertThat(
            (Long) browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isZero();
    Files.write(
        FOLDER.resolve("sample.pdf"),
        Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()));
    assertThat(text("command")).as("printing unfolds it").contains("-select point:");
    assertIsThePointOfItsCommand();
  }

  @Test
  void aRepairCanBeExploredToo() throws Exception {
    open(
        "explored",
        Fits.write(Fits.sampleWithSegments(1), FOLDER.resolve("given.csv")),
        "-from segment -sensitive sex");
    browser.findElement(By.id("slider")).sendKeys(Keys.ARROW_LEFT);
    assertIsThePointOfItsCommand();
  }

  @Test
  void classesStandSideBySideWithoutNames() throws Exception {
    open(
        "classes",
        weka.sample().resolveSibling("synthetic-pupils.csv"),
        "-sensitive sex,SEN -N 5 -alike spreads -id name -together friends -apart keep_from -ignore"
            + " class");
    assertFitsLaptopAndPhone("classes");
    assertThat(browser.getTitle()).isEqualTo("5 classes of 24, alike and even by sex, SEN");
    assertThat(browser.findElement(By.tagName("body")).getText())
        .contains("All pairs are kept", "SEN yes 3 3 3 3 3 15");
    assertThat(browser.getPageSource()).doesNotContain("Synthetic 0", "<svg");
  }

  @Test
  void tenClustersOfFiveGroupsOfferManyPointsAndNameNoOption() throws Exception {
    Path page =
        open(
            "race",
            SharedFiles.get("data/adult.arff"),
            "-sensitive race -N 10 -solver relax -effort 0.1");
    assertThat(Files.size(page)).isLessThan(1_000_000);
    assertThat(browser.findElements(By.className("dot"))).hasSizeGreaterThan(100);
    assertThat(browser.findElement(By.tagName("body")).getText())
        .contains("Warning")
        .doesNotContainPattern("\\s-[a-z]");
    System.out.println(
        "The slowest choice on the page took, in ms: "
            + browser.executeScript(
                "return Math.max(...dots.map(dot => { const start = performance.now();"
                    + " choose(dot.dataset.point); return performance.now() - start; }))"));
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
    press("Fairest");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.navigate().refresh();
    String body = browser.findElement(By.tagName("body")).getText();
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertThat(body)
        .contains(HOSTILE, "Who moves", "mean cost after", "no clustering is both cheaper")
        .doesNotContain("Choose another");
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

  @Test
  void firefoxShowsTheNearestPointOfAnAddressAndFollowsTheSlider() throws Exception {
    File firefox = program("firefox-esr", "firefox");
    File driver = program("geckodriver");
    Path page = open("firefox", weka.sample(), "-N 3 -fairness additive -select pass");
    FirefoxDriver other =
        new FirefoxDriver(
            new GeckoDriverService.Builder().usingDriverExecutable(driver).build(),
            new FirefoxOptions()
                .setBinary(firefox.toPath())
                .addArguments("--headless", "--offline"));
    try {
      other.manage().window().setSize(new org.openqa.selenium.Dimension(1100, 1500));
      other.get(page.toUri() + "#point=3");
      assertThat(other.findElement(By.id("lacking")).isDisplayed()).isTrue();
      assertThat(other.findElement(By.id("finding")).getText()).matches("Point [24]: .*");
      assertThat(other.getTitle()).endsWith("fails both tests");
      other.findElement(By.id("slider")).sendKeys(Keys.END);
      assertThat(other.getTitle()).endsWith("passes both tests");
      assertThat(other.getCurrentUrl()).startsWith("file:").endsWith("#point=611");
      assertThat(other.findElement(By.id("lacking")).isDisplayed()).isFalse();
      Files.write(FOLDER.resolve("firefox.png"), other.getScreenshotAs(OutputType.BYTES));
    } finally {
      other.quit();
    }
  }

  @Test
  void eightSegmentsWithLongNamesGetATableOfFlowsAndChartsThatCanBeRead() throws Exception {
    Instances data = Fits.sample();
    List<String> names =
        IntStream.range(0, 8)
            .mapToObj(
                segment ->
                    "Established families with savings, type " + segment + ", in the suburbs")
            .toList();
    data =
        Tables.append(
            data,
            "segment",
            names,
            data.stream()
                .mapToInt(row -> (int) Math.max(0, Math.min(7, (row.value(2) - 16) / 4)))
                .toArray());
    open(
        "eight",
        Fits.write(data, FOLDER.resolve("eight.csv")),
        "-from segment -sensitive sex -select pass -outcome savings");
    assertFitsLaptopAndPhone("eight");
    assertThat(browser.findElement(By.className("flows")).getText())
        .contains("all who leave", "all who come", "to " + names.get(7));
    assertThat(text("price")).contains("Who moves: ");
    resize(375, 600);
    assertThat(browser.findElements(By.className("track")))
        .isNotEmpty()
        .allMatch(track -> track.getSize().getWidth() >= 90);
    browser.findElement(By.id("slider")).sendKeys(Keys.HOME);
    assertThat(
            (Boolean)
                browser.executeScript(
                    "slider.scrollIntoView({block: 'center'}); const box ="
                        + " byId('status').getBoundingClientRect(); return box.height > 10 &&"
                        + " box.top < innerHeight - 40"))
        .as("the verdict is in sight")
        .isTrue();
    assertThat(text("status")).contains("fails");
  }
}
