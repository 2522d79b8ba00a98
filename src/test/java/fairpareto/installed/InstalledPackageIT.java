package fairpareto.installed;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.InstalledWeka;
import fairpareto.tools.SyntheticPeople;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

/** The zip as users get it: installed by Weka's package manager, and run in another JVM. */
class InstalledPackageIT {
  @TempDir static Path shared;
  private static InstalledWeka weka;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws Exception {
    weka = InstalledWeka.into(shared.resolve("home"));
  }

  private static List<String> words(Object... words) {
    return Arrays.stream(words).map(String::valueOf).toList();
  }

  private static List<String> files(InstalledWeka on, Path folder, String... javaOptions)
      throws Exception {
    Files.createDirectories(folder);
    InstalledWeka.Result result =
        on.run(
            Stream.concat(
                    Arrays.stream(javaOptions),
                    words(
                        "weka.Run",
                        ".FairParetoClusterer",
                        "-t",
                        on.sample(),
                        "-N",
                        6,
                        "-fairness",
                        "UTILITARIAN",
                        "-effort",
                        0.2,
                        "-front-out",
                        folder.resolve("front.arff"),
                        "-assignments-out",
                        folder.resolve("rows.csv"),
                        "-plot-out",
                        folder.resolve("plot.svg"),
                        "-d",
                        folder.resolve("m.model"))
                        .stream())
                .toList());
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.out()).contains("Front: ");
    return List.of(
        result.out(),
        Files.readString(folder.resolve("front.arff")),
        Files.readString(folder.resolve("rows.csv")),
        Files.readString(folder.resolve("plot.svg")));
  }

  @Test
  void allOfAdultGivesAnExactFront() throws Exception {
    InstalledWeka.Result result =
        weka.run(
            words(
                "weka.Run",
                ".FairParetoClusterer",
                "-t",
                SharedFiles.get("data/adult.arff"),
                "-sensitive",
                "sex",
                "-ignore",
                "race",
                "-front-out",
                folder.resolve("front.arff")));

    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .contains("Front: exact, " + Fits.read(folder.resolve("front.arff")).size() + " points");
  }

  @Test
  void theLocaleAndWekasVersionChangeNothing() throws Exception {
    List<String> expected = files(weka, folder.resolve("plain"));
    InstalledWeka oldest =
        InstalledWeka.into(folder.resolve("home"), Path.of(System.getProperty("java.home")), true);

    assertThat(files(weka, folder.resolve("de"), "-Duser.language=de", "-Duser.country=DE"))
        .isEqualTo(expected);
    assertThat(files(weka, folder.resolve("tr"), "-Duser.language=tr", "-Duser.country=TR"))
        .isEqualTo(expected);
    assertThat(files(oldest, folder.resolve("old"))).isEqualTo(expected);
    assertThat(
            oldest
                .run(
                    words(
                        "weka.Run", ".FairParetoClusterer", "-l", folder.resolve("plain/m.model")))
                .out())
        .isEqualTo(expected.get(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherJavaGivesTheSameResults(boolean oldestWeka) throws Exception {
    String home = System.getenv("OTHER_JAVA_HOME");
    Assumptions.assumeTrue(home != null, "needs OTHER_JAVA_HOME, such as that of Java 25");

    List<String> other =
        files(
            InstalledWeka.into(folder.resolve("home"), Path.of(home), oldestWeka),
            folder.resolve("other"));

    // The chart's layout depends on each Java's own font code.
    assertThat(other.subList(0, 3)).isEqualTo(files(weka, folder.resolve("own")).subList(0, 3));
  }

  @Test
  void aFailureIsOneLineAndANonZeroExit() throws Exception {
    List<String> command =
        words(
            "weka.Run",
            ".FairParetoClusterer",
            "-t",
            weka.sample(),
            "-select",
            "point:9999",
            "-front-out",
            folder.resolve("front.csv"));

    InstalledWeka.Result result = weka.run(command);

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err().lines()).singleElement().asString().startsWith("Error: No point meets");
    assertThat(result.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
    assertThat(
            weka.run(Stream.concat(command.stream(), Stream.of("-output-debug-info")).toList())
                .err())
        .contains("\tat ");
  }

  @Test
  void aProgramThatCallsWekaRunOrOurMainOutlivesAFailure() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Host.java"),
            """
            public class Host {
              public static void main(String[] arguments) throws Exception {
                weka.Run.main(new String[] {".FairParetoClusterer", "-t", "none.arff"});
                try {
                  weka.core.WekaPackageClassLoaderManager.forName("weka.clusterers.FairParetoClusterer")
                      .getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                } catch (java.lang.reflect.InvocationTargetException failed) {
                  System.out.println("alive: " + failed.getCause().getMessage());
                }
              }
            }
            """);
    InstalledWeka.Result result = weka.run(words(source));
    assertThat(result.exit()).isZero();
    assertThat(result.err()).contains("none.arff does not exist");
    assertThat(result.out()).startsWith("alive: No data was given");
  }

  @Test
  void aFullStandardOutputIsAFailureAndAChartNeedsNoTemporaryFolder() throws Exception {
    Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
    Path chart = folder.resolve("front.png");
    Process process =
        weka.command(
                words(
                    "-Djava.io.tmpdir=" + folder.resolve("none"),
                    "weka.Run",
                    ".FairParetoClusterer",
                    "-t",
                    weka.sample(),
                    "-plot-out",
                    chart))
            .redirectOutput(new File("/dev/full"))
            .start();
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("Error: Cannot write to standard output");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(chart).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ourLoaderIsOnOfferButCsvStillOpensWithWekas(boolean oldestWeka) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Loaders.java"),
            """
            public class Loaders {
              public static void main(String[] arguments) {
                weka.core.WekaPackageManager.loadPackages(false);
                System.out.println(weka.core.converters.ConverterUtils.getLoaderForFile("a.csv").getClass().getName());
                System.out.println(weka.core.converters.ConverterUtils.getFileLoaders());
              }
            }
            """);
    InstalledWeka own =
        InstalledWeka.into(
            folder.resolve("home"), Path.of(System.getProperty("java.home")), oldestWeka);
    assertThat(own.run(words(source)).out())
        .startsWith("weka.core.converters.CSVLoader")
        .contains("FairTableLoader");
  }

  @Test
  void aSmallHeapGetsAMessageThatNamesXmx() throws Exception {
    Path data = Fits.write(SyntheticPeople.instances(60_000, 1), folder.resolve("large.csv"));

    for (String heap : List.of("-Xmx20m", "-Xmx100m")) {
      InstalledWeka.Result result =
          weka.run(words(heap, "weka.Run", ".FairParetoClusterer", "-t", data, "-N", 100));

      assertThat(result.exit()).isEqualTo(1);
      assertThat(result.err().lines()).singleElement().asString().contains("Start Java with -Xmx");
    }
  }

  @Test
  void theFiltersWorkInAPipe() throws Exception {
    ProcessBuilder rows =
        weka.command(words("weka.Run", ".AddFairCluster", "-N", 3, "-select", "point:7"))
            .redirectInput(weka.sample().toFile());

    Instances labelled = new Instances(new StringReader(weka.run(rows).out()));
    Instances front =
        new Instances(
            new StringReader(
                weka.run(words("weka.Run", ".FairParetoSet", "-i", weka.sample(), "-N", 3)).out()));

    Fits.assertPattern(labelled, "cluster", "sex", front.get(7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-front-out", "-o"})
  void aFilterDoesNotReplaceTheFileOnItsStandardInput(String option) throws Exception {
    Path data = Fits.write(Fits.sample(), folder.resolve("data.csv"));
    String before = Files.readString(data);
    assertThat(
            weka.run(
                    weka.command(words("weka.Run", ".AddFairCluster", option, data))
                        .redirectInput(data.toFile()))
                .err())
        .contains("would overwrite");
    assertThat(data).hasContent(before);
  }

  @Test
  void everyLibraryInTheZipHasItsLicence() throws IOException {
    Path lib = weka.sample().getParent().resolveSibling("lib");
    assertThat(lib.toFile().list((parent, name) -> name.endsWith(".jar")))
        .isNotEmpty()
        .allSatisfy(
            jar ->
                assertThat(lib.resolve("licences/" + jar.replaceFirst("-[\\d.]+\\.jar", ".txt")))
                    .content()
                    .containsPattern("(?i)c\\)?opyright"));
  }

  @Test
  void fcbcFindsItsLibraryAndPrintsOnlyTheReport() throws Exception {
    InstalledWeka.Result result =
        weka.run(words("weka.Run", ".FairParetoClusterer", "-t", weka.sample(), "-solver", "fcbc"));

    assertThat(result.out()).startsWith("FairParetoClusterer").contains("Front: approximate");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void theManualsExampleCompilesAndPrintsWhatTheManualSays() throws Exception {
    String manual = Files.readString(Path.of("docs/java-api.md"));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), manual.split("```java\n")[1].split("```")[0]);
    InstalledWeka withJar = InstalledWeka.into(folder.resolve("home"));
    withJar.addToClassPath(withJar.sample().getParent().resolveSibling("fairParetoClusterer.jar"));

    InstalledWeka.Result result = withJar.run(words(source, withJar.sample()));

    assertThat(result.out())
        .as(result.err())
        .isEqualToNormalizingNewlines(manual.split("```text\n")[1].split("```")[0]);
  }

  @Test
  void aVerdictThatFailsUnderStrictGivesStatusThreeAfterTheFiles() throws Exception {
    List<String> command =
        words(
            "weka.Run",
            ".FairParetoClusterer",
            "-t",
            weka.sample(),
            "-N",
            "3",
            "-strict",
            "-assignments-out",
            folder.resolve("rows.csv"));
    InstalledWeka.Result knee = weka.run(command);
    assertThat(knee.exit()).isEqualTo(3);
    assertThat(knee.out()).contains("test fails", "Give -select pass");
    assertThat(folder.resolve("rows.csv")).exists();
    assertThat(
            weka.run(Stream.concat(command.stream(), Stream.of("-select", "pass")).toList()).exit())
        .isZero();
  }

  /** Weka's installers bundle one of these, without the Commons IO that the later one needs. */
  @ParameterizedTest
  @ValueSource(strings = {"1.21", "1.28.0"})
  void workbooksAreReadAndWrittenWhateverCommonsCompressWekaHas(String version) throws Exception {
    InstalledWeka bundling = InstalledWeka.into(folder.resolve("home"));
    Path compress =
        Path.of("target", "compress", "commons-compress-" + version + ".jar").toAbsolutePath();
    assertThat(compress).isNotEmptyFile();
    bundling.addToClassPath(compress);
    InstalledWeka.Result result =
        bundling.run(
            words(
                "weka.Run",
                ".FairParetoClusterer",
                "-t",
                Fits.write(Fits.sample(), folder.resolve("in.xlsx")),
                "-assignments-out",
                folder.resolve("out.xlsx")));
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(Fits.read(folder.resolve("out.xlsx"))).hasSize(600);
  }
}
