package fairpareto.installed;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.settings.Selection;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.InstalledWeka;
import java.awt.GraphicsEnvironment;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;

/**
 * Drives the real Cluster tab with the installed zip. Screenshots are left under target/explorer.
 */
class ExplorerIT {
  private static final Path ROOT = Path.of("target", "explorer").toAbsolutePath();

  private Path folder;
  private InstalledWeka weka;

  @BeforeEach
  void needDisplay() {
    SharedFiles.requireOrSkip(!GraphicsEnvironment.isHeadless(), "needs a display");
  }

  private Properties drive(
      String name, boolean oldestWeka, Instances data, String scenario, String... more)
      throws Exception {
    folder = ROOT.resolve(name);
    weka = InstalledWeka.into(folder, Path.of(System.getProperty("java.home")), oldestWeka);
    Path driver = Files.createDirectories(folder.resolve("classes/fairpareto/installed/driver"));
    try (Stream<Path> classes =
        Files.list(Path.of("target/test-classes/fairpareto/installed/driver"))) {
      for (Path file : classes.toList()) {
        Files.copy(file, driver.resolve(file.getFileName()));
      }
    }
    weka.addToClassPath(folder.resolve("classes"));
    InstalledWeka.Result result =
        weka.run(
            Stream.concat(
                    Stream.of(
                        // On much data, Java's optimising compiler pays.
                        "-XX:TieredStopAtLevel=" + (data.size() < 5000 ? 1 : 4),
                        "fairpareto.installed.driver.ExplorerDriver",
                        scenario,
                        Fits.write(data, folder.resolve("data.arff")).toString(),
                        folder.toString()),
                    Arrays.stream(more))
                .toList());
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.err()).doesNotContain("Exception in thread");
    Properties facts = new Properties();
    facts.load(new StringReader(Files.readString(folder.resolve("facts.properties"))));
    return facts;
  }

  /** The rows that the copied options give on the command line. */
  private Instances rowsFrom(String copied) throws Exception {
    weka.run(
        Stream.of(
                new String[] {"weka.Run"},
                Utils.splitOptions(copied),
                new String[] {
                  "-t",
                  folder.resolve("data.arff").toString(),
                  "-assignments-out",
                  folder.resolve("again.arff").toString()
                })
            .flatMap(Arrays::stream)
            .toList());
    return Fits.read(folder.resolve("again.arff"));
  }

  @ParameterizedTest
  @CsvSource({"explorer,true", "workbench,false"})
  void fromStartToASavedClustering(String application, boolean oldestWeka) throws Exception {
    Properties facts =
        drive(application + (oldestWeka ? "-oldest" : ""), oldestWeka, Fits.sample(), application);

    Instances rows = Fits.read(folder.resolve("rows.arff"));
    Fits.assertPattern(rows, "cluster", "sex", Fits.read(folder.resolve("front.csv")).get(42));

    assertThat(facts.getProperty("report"))
        .contains(
            "Front: exact",
            "Pareto front...",
            "Selected point " + facts.getProperty("start") + " ");
    assertThat(Integer.parseInt(facts.getProperty("clicked"))).isLessThan(10);
    assertThat(facts.getProperty("summary")).startsWith("Point 42: +");
    assertThat(facts.getProperty("overwrite")).contains("Replace it?");
    assertThat(facts.getProperty("loaded")).isEqualTo("42");
    assertThat(
            ((FairParetoClusterer)
                    SerializationHelper.read(folder.resolve("wekas.model").toString()))
                .getSelectedPoint())
        .isEqualTo(42);
    assertThat(
            ((Instances) SerializationHelper.readAll(folder.resolve("fixed.model").toString())[1])
                .classIndex())
        .isEqualTo(-1);
    assertThat(Integer.parseInt(facts.getProperty("editorHeight"))).isLessThanOrEqualTo(620);
    assertThat(facts.getProperty("flagged")).contains("Clusters, k", "four");
    assertThat(facts.getProperty("refused")).contains("Clusters, k", "four");
    assertThat(facts.getProperty("tree")).contains("point 42");
    assertThat(facts.getProperty("report"))
        .contains("Or press \"Pareto front...\", and there \"Go to point")
        .doesNotContain("Give -select");
    assertThat(facts.getProperty("edited"))
        .contains("-sensitive sex", "-N 4", "-select pass", "test passes");
    assertThat(facts.getProperty("cancelled")).contains("-sensitive sex", "-N 4");
    assertThat(folder.resolve("page.html")).content().contains("oint 42");
    assertThat(folder.resolve("chart.svg")).content().contains("Point 42");
    assertThat(Fits.values(rowsFrom(facts.getProperty("options"))))
        .isDeepEqualTo(Fits.values(rows));
  }

  @Test
  void aNewUserGetsAFrontFromTheButtonAndGoesOnByKeyboard() throws Exception {
    Properties facts = drive("new-user", false, Fits.sample(), "new-user");

    FrontModel model =
        Fits.model(
            Fits.fit(
                Fits.sample(),
                "-sensitive sex -N 3 -ignore commute -fairness additive -restarts 10"));
    assertThat(facts.getProperty("firstReport"))
        .contains("-sensitive sex", "-ignore commute", "Clustered Instances");
    assertThat(facts.getProperty("otherTitle")).startsWith("Pareto front of other");
    assertThat(facts.getProperty("cost limit"))
        .startsWith("Point " + model.select(Selection.parse("max-cost:1.02")) + ":");
    assertThat(facts.getProperty("fair"))
        .startsWith("Point " + model.select(Selection.parse("fairness:5")) + ":");
    assertThat(facts.getProperty("lastReport")).contains("-N 4", "-move-centers");
    assertThat(folder.resolve("chart.svg")).content().contains("k = 3", "k = 4");
    assertThat(facts.getProperty("stage")).matches("[A-Z].*\\.\\.\\. \\d+ s");
    assertThat(facts.getProperty("results")).as("the stopped run is not listed").isEqualTo("3");
    assertThat(facts.getProperty("older")).isEqualTo("The result is older. Press Run.");
    assertThat(facts.getProperty("names"))
        .contains("3 clusters by sex, additive", "4 clusters by sex, additive, moved");
    assertThat(facts.getProperty("clipped")).isEqualTo("[]");
    assertThat(facts.getProperty("reopened")).isEqualTo("7");
    assertThat(ImageIO.read(folder.resolve("view-Groups.png").toFile()).getWidth())
        .isGreaterThan(300);
  }

  @Test
  void onAdultTheVerdictsAndWarningsLeadToTheirCures() throws Exception {
    Properties facts = drive("auditor", false, SharedFiles.read("data/adult.arff"), "auditor");
    assertThat(facts.getProperty("leftOut")).contains("final-weight", "race");
    assertThat(facts.getProperty("opened"))
        .contains("Verdict: the allowed shares test passes.", "Passes both tests.");
    assertThat(facts.getProperty("texts"))
        .contains("Verdict: the allowed shares test fails.", "rows with 'Black'")
        .doesNotContainPattern("\\s-[a-z]");
    assertThat(facts.getProperty("afterGo")).contains("Verdict: the allowed shares test passes.");
    assertThat(facts.getProperty("cured"))
        .contains("-ignore final-weight,race")
        .doesNotContain("Warning");
    assertThat(facts.getProperty("both")).contains("-sensitive sex,race", "-delta 0.2");
  }

  @Test
  void aGivenClusteringIsRepairedAndATestSetIsPlacedTogether() throws Exception {
    Properties facts = drive("repair", false, Fits.sampleWithSegments(1), "repair");

    assertThat(facts.getProperty("opened"))
        .contains("'segment' as given fails both tests.")
        .doesNotContain("k-means");
    assertThat(facts.getProperty("repaired"))
        .contains(
            "Verdict: the allowed shares test passes.", "Part time before", "from 'Part time' to");
    Instances saved = Fits.read(folder.resolve("rows.arff"));
    assertThat(saved.attribute("cluster").value(0)).isEqualTo("Part time");
    assertThat(Fits.values(rowsFrom(facts.getProperty("options"))))
        .isDeepEqualTo(Fits.values(saved));
    assertThat(facts.getProperty("supplied"))
        .contains(
            "=====\n\nVerdict on the test rows: the allowed shares test passes",
            "200 test rows, placed together");
    assertThat(facts.getProperty("repaired")).containsPattern("Row \\d+ moves from '");
    assertThat(facts.getProperty("testSet"))
        .isEqualTo("The test set, placed together, passes both tests.");
  }

  @Test
  void aTeacherFormsClassesMovesAChildAddsLatePupilsAndChecksLastYears() throws Exception {
    Properties facts =
        drive("teacher", false, Fits.read(Path.of("sample/synthetic-pupils.csv")), "teacher");
    assertThat(facts.getProperty("classes"))
        .contains(
            "-sensitive sex,SEN",
            "-N 5",
            "-together friends -apart keep_from -id name",
            "-friends wish1,wish2,wish3",
            "5 classes of 24, alike and even",
            "All pairs are kept",
            "24 ( 20%)");
    assertThat(facts.getProperty("dragged")).startsWith("5 classes of 23 to 25, not quite even");
    assertThat(facts.getProperty("undone")).startsWith("5 classes of 24, alike and even");
    assertThat(facts.getProperty("mended"))
        .startsWith("5 classes of 24, even")
        .doesNotContain("Broken");
    assertThat(facts.getProperty("proposed")).as("as the rows came").startsWith("CSV");
    Instances saved = Fits.read(folder.resolve("classes.csv"));
    assertThat(saved)
        .filteredOn(row -> !row.isMissing(saved.attribute("pinned_to")))
        .singleElement()
        .satisfies(
            row ->
                assertThat(
                        Stream.of("name", "pinned_to", "cluster")
                            .map(column -> row.stringValue(saved.attribute(column))))
                    .containsExactly(facts.getProperty("child"), "Elm", "Elm"));
    assertThat(folder.resolve("lists.html")).content().contains("Elm", "pinned", "Late One");
    assertThat(facts.getProperty("remembered")).isEqualTo("Form classes or teams that are alike");
    assertThat(facts.getProperty("repair")).contains("-from class", "Selected point");
    assertThat(Files.readAllLines(folder.resolve("moves.csv")))
        .filteredOn(line -> line.endsWith(",yes"))
        .hasSize(2);
  }

  @Test
  void aDistrictSendsPupilsToSitesFindsOneAndPlacesNewOnes() throws Exception {
    Properties facts =
        drive(
            "district",
            false,
            Fits.read(Path.of("sample/synthetic-homes.csv")),
            "district",
            Path.of("sample/synthetic-schools.csv").toAbsolutePath().toString());
    assertThat(facts.getProperty("report"))
        .contains(
            "-sensitive meals", "-id pupil", "-allow sibling_at", "-max-row-cost 5", "test passes");
    assertThat(facts.getProperty("found")).isEqualTo("Synthetic 001 in Cedar Park");
    assertThat(facts.getProperty("newRows")).contains("test fails");
    assertThat(Files.readAllLines(folder.resolve("placed.csv")))
        .hasSize(3)
        .first()
        .asString()
        .endsWith("cluster,row_cost");
  }

  @Test
  void placesAreDrawnAsAMap() throws Exception {
    assertThat(
            drive(
                    "map",
                    false,
                    Fits.read(SharedFiles.get("cases/latlong.csv")),
                    "look",
                    "com.formdev.flatlaf.FlatLightLaf",
                    "-sensitive group -N 4 -read-as auto")
                .getProperty("scales"))
        .isEqualTo("1.00");
  }

  @Test
  void everyClusterModeWorksOrSaysWhyNot() throws Exception {
    Properties facts = drive("modes", false, Fits.sampleWithIdAndTeam(), "modes");

    assertThat(facts.getProperty("split"))
        .contains("on 396 rows", "Verdict on the test rows", "Clustered Instances");
    assertThat(Fits.read(folder.resolve("split.arff")))
        .as("the file is of the full data")
        .hasSize(600);
    assertThat(facts.getProperty("classIsSensitive")).contains("'sex'", "Classes to clusters");
    assertThat(facts.getProperty("classes"))
        .contains("Judged by team", "Columns were removed", "Classes to Clusters:");
    assertThat(facts.getProperty("supplied"))
        .contains(
            "Evaluation on test set",
            "Clustered Instances",
            "Verdict on the test rows",
            "Test rows by group and cluster");
    Instances saved = Fits.read(folder.resolve("ignored.arff"));
    assertThat(saved.attribute(0).name()).isEqualTo("id");
    assertThat(Fits.values(rowsFrom(facts.getProperty("ignoredOptions"))))
        .isDeepEqualTo(Fits.values(saved));
    assertThat(facts.getProperty("filteredOptions"))
        .contains("FilteredClusterer", "Standardize", "-select point:");
    assertThat(facts.getProperty("densityOptions"))
        .as("the wrapper would undo the fairness")
        .startsWith("weka.clusterers.FairParetoClusterer ");
    assertThat(facts.getProperty("foreignMenu"))
        .contains("Visualize tree")
        .doesNotContain("Plugins");
    assertThat(facts.getProperty("stopped")).contains("cancelled");
    assertThat(facts.getProperty("simpleCli"))
        .as("the GUI's JVM lives on")
        .contains("none.arff does not exist");
    assertThat(facts.getProperty("filters")).contains(".AddFairCluster", ".FairParetoSet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "adult-sex;adult;FlatLightLaf;-sensitive sex -ignore race -N 3 -fairness utilitarian-sum"
            + " -delta 0 -S 1",
        "adult-race;adult;FlatDarkLaf;-sensitive race -ignore sex -N 10 -effort 0.1",
        "credit-many;credit-g;FlatLightLaf;-sensitive purpose,own_telephone -N 30 -effort 0.05"
      })
  void realDataCanBeBrowsedToItsFairestPoint(String name, String data, String look, String options)
      throws Exception {
    Properties facts =
        drive(
            name,
            false,
            SharedFiles.read("data/" + data + ".arff"),
            "look",
            "com.formdev.flatlaf." + look,
            options);

    System.out.println("A new selection on " + name + ", " + facts.getProperty("timing"));
    int points = Integer.parseInt(facts.getProperty("timing").split(" ")[0]);
    assertThat(facts.getProperty("summary")).startsWith("Point " + (points - 1) + ": +");
  }

  @Test
  void aOnePointFrontSaysThatThereIsNoTradeOff() throws Exception {
    Instances data =
        Fits.arff(
            "'<html><b>x' numeric; sex {'<html><i>F',M}",
            "0,'<html><i>F' / 1,M / 8,'<html><i>F' / 9,M");

    assertThat(
            drive("one-point", false, data, "look", "com.formdev.flatlaf.FlatDarkLaf", "")
                .getProperty("summary"))
        .startsWith("There is no trade-off here");
  }
}
