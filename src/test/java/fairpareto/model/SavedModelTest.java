package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.model.saved.ModelFormat;
import fairpareto.support.Fits;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.filters.Filter;

class SavedModelTest {
  private static final Path FIXTURES = Path.of("src/test/resources/models");

  /** Never regenerate these files: they stand for the models that users have saved. */
  @Test
  void theFirstFormatOpensWhole(@TempDir Path folder) throws Exception {
    Path model = FIXTURES.resolve("format-1.model");
    assertThat(reportAfterCheckingFiles("format-1", folder)).contains("tau-ratio", "Front: exact");
    assertThat(((FairParetoClusterer) SerializationHelper.read(model.toString())).getIgnore())
        .isEqualTo("id");
  }

  /** Its points have several sets of centers, and its groups are bands, judged separately. */
  @Test
  void theSecondFormatOpensWhole(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingFiles("format-2", folder))
        .contains("best found", "each judged separately");
  }

  @Test
  void theThirdFormatOpensWhole(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingFiles("format-3", folder))
        .contains("Which k: ", "0.397, at k = 3");
    assertThat(reportAfterCheckingFiles("format-3-blind", folder))
        .contains("Scaling: standard", "each a linear rule");
    assertThat(reportAfterCheckingFiles("format-3-weights", folder)).contains("Weights: w, ");
  }

  /** It keeps only counts, so this holds who moves among rows that tie. */
  @Test
  void aRepairOpensWithTheSameMovers(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingOutputs("format-3-repair", folder)).contains("'team' as given");
  }

  @Test
  void theKindsOfColumnsAndTheirWeightsStay(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingOutputs("format-4-kinds", folder))
        .contains("lat/lon (x2)", "view most");
  }

  @Test
  void classesOpenWithTheirPairs(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingOutputs("format-4-alike", folder))
        .contains("alike and even", "All pairs are kept");
  }

  @Test
  void sitesAndFriendsOpenWithoutTheirFiles(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingOutputs("format-5-sites", folder))
        .contains("at 6 sites", " of 20", "(pass)");
    assertThat(reportAfterCheckingOutputs("format-5-classes", folder))
        .contains("Elm", "who name a friend", "nobody-alone");
  }

  private static String reportAfterCheckingFiles(String name, Path folder) throws Exception {
    Path model = FIXTURES.resolve(name + ".model");
    String placed =
        Fits.output(
            new FairParetoClusterer(),
            "-l",
            model,
            "-T",
            FIXTURES.resolve("new-rows.csv"),
            "-p",
            "0");
    assertThat(placed)
        .isEqualToNormalizingNewlines(Files.readString(FIXTURES.resolve(name + ".placed.txt")));
    return reportAfterCheckingOutputs(name, folder);
  }

  private static String reportAfterCheckingOutputs(String name, Path folder) throws Exception {
    Path model = FIXTURES.resolve(name + ".model");
    String report =
        Fits.output(
            new FairParetoClusterer(),
            "-l",
            model,
            "-details",
            "-front-out",
            folder.resolve("front.csv"),
            "-assignments-out",
            folder.resolve("rows.csv"));
    assertThat(folder.resolve("front.csv"))
        .hasSameTextualContentAs(FIXTURES.resolve(name + ".front.csv"));
    assertThat(folder.resolve("rows.csv"))
        .hasSameTextualContentAs(FIXTURES.resolve(name + ".rows.csv"));
    return report;
  }

  @Test
  void aFilterSavedInTheFirstFormatPlacesRows() throws Exception {
    Filter filter =
        (Filter) SerializationHelper.read(FIXTURES.resolve("format-1.filter").toString());

    Instances rows = Filter.useFilter(new Instances(Fits.sample(), 0, 12), filter);

    assertThat(Fits.column(rows, "cluster_fairest"))
        .containsExactly(0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 0);
  }

  @Test
  void aSecondFormatModelWithFixedCentersGivesItsFiles(@TempDir Path folder) throws Exception {
    assertThat(reportAfterCheckingOutputs("format-2-fixed", folder))
        .contains("share-ratio", "Selected point 10 ");
  }

  @Test
  void filtersOfTheSecondFormatOpenFittedOrNot() throws Exception {
    Instances later =
        Filter.useFilter(
            new Instances(Fits.sample(), 40, 20), fixture("format-2-add.filter", Filter.class));
    assertThat(Fits.column(later, "cluster_knee"))
        .containsExactly(0, 0, 0, 2, 1, 2, 1, 1, 0, 1, 0, 2, 1, 0, 1, 1, 0, 1, 1, 1);
    Instances front =
        Filter.useFilter(
            new Instances(Fits.sample(), 0, 40), fixture("format-2-set.filter", Filter.class));
    assertThat(Fits.column(front, "cost")).hasSize(22).endsWith(7.198556126514058);
    assertThat(Utils.joinOptions(fixture("format-2-unfitted.filter", Filter.class).getOptions()))
        .contains("-move-centers -features 2-4 -bands age=40 -explain");
  }

  private static <T> T fixture(String name, Class<T> type) throws Exception {
    return type.cast(SerializationHelper.read(FIXTURES.resolve(name).toString()));
  }

  @Test
  void otherFiltersOfTheFirstFormatOpenFittedOrNot() throws Exception {
    Instances front =
        Filter.useFilter(
            new Instances(Fits.sample(), 0, 40), fixture("format-1-set.filter", Filter.class));
    assertThat(Fits.column(front, "cost")).hasSize(20).endsWith(14.755519522243672);
    Instances later =
        Filter.useFilter(
            new Instances(Fits.sample(), 40, 20), fixture("format-1-add.filter", Filter.class));
    assertThat(Fits.column(later, "cluster"))
        .containsExactly(2, 2, 0, 2, 2, 0, 2, 2, 0, 2, 2, 2, 2, 0, 2, 2, 0, 2, 2, 2);
    assertThat(Utils.joinOptions(fixture("format-1-unfitted.filter", Filter.class).getOptions()))
        .isEqualTo(
            "-points knee,fairest -W \"weka.clusterers.FairParetoClusterer -sensitive sex -N 4"
                + " -fairness egalitarian -delta 0.1 -select knee\"");
  }

  @Test
  void aFirstFormatModelOfSparseRowsPlacesRowsAsItDid() throws Exception {
    FairParetoClusterer saved = fixture("format-1-sparse.model", FairParetoClusterer.class);
    for (Clusterer clusterer : List.of(saved, AbstractClusterer.makeCopy(saved))) {
      List<Integer> labels = new ArrayList<>();
      for (Instance row : Fits.front(saved).model().data()) {
        labels.add(clusterer.clusterInstance(row));
      }
      assertThat(labels).containsExactly(0, 0, 1, 1, 0, 1, 1, 1, 0, 1);
    }
  }

  @Test
  void aModelNamesNoClassOfThePackageButOne() throws Exception {
    String bytes = new String(serialize(Fits.fit(Fits.sample(), "")), StandardCharsets.ISO_8859_1);

    assertThat(bytes)
        .contains("weka.clusterers.SavedFairParetoModel")
        .doesNotContain("fairpareto", "FairParetoClusterer");
  }

  @Test
  void sparseRowsStringsAndTheClassAreKept() throws Exception {
    Instances data =
        Fits.arff(
            "x numeric; note string; kind {u,v}; sex {F,M}",
            "{1 a} / {0 1,1 b,3 M} / 7,c,v,M / {0 9,1 d,2 v}");
    data.setClassIndex(2);
    FairParetoClusterer clusterer = Fits.fit(data, "");

    FairParetoClusterer copy = (FairParetoClusterer) AbstractClusterer.makeCopy(clusterer);

    assertThat(Fits.front(copy).model().data().toString()).isEqualTo(data.toString());
    assertThat(copy.toString()).isEqualTo(clusterer.toString());
  }

  @Test
  void aCutOrNewerModelGetsAClearMessage(@TempDir Path folder) throws Exception {
    byte[] bytes = serialize(Fits.fit(Fits.sample(), ""));
    Path cut = Files.write(folder.resolve("cut.model"), Arrays.copyOf(bytes, bytes.length / 2));
    // The format number follows the end of the class description.
    String text =
        new String(bytes, StandardCharsets.ISO_8859_1)
            .replace(
                "Ljava/util/Map;xp\0\0\0" + (char) ModelFormat.FORMAT,
                "Ljava/util/Map;xp\0\0\0\77");
    Path newer =
        Files.write(folder.resolve("newer.model"), text.getBytes(StandardCharsets.ISO_8859_1));

    assertThatThrownBy(() -> Fits.output(new FairParetoClusterer(), "-l", cut))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> Fits.output(new FairParetoClusterer(), "-l", newer))
        .hasMessageContaining("format 63")
        .hasMessageContaining("Update the package");
  }

  private static byte[] serialize(Object model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, model);
    return bytes.toByteArray();
  }
}
