package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.FrontPoint;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Settings;
import fairpareto.support.Fits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

class ComparisonTest {
  /** Three blobs, each with its own mix. */
  private static Instances blobs() throws Exception {
    Random random = new Random(3);
    return Fits.arff(
        "x numeric; sex {F,M}",
        IntStream.range(0, 45)
            .mapToObj(
                row ->
                    (10 * (row % 3) + random.nextDouble())
                        + (random.nextDouble() < 0.4 + 0.1 * (row % 3) ? ",F\n" : ",M\n"))
            .collect(Collectors.joining()));
  }

  @Test
  void eachLineIsThatOfItsOwnRunAndTheModelStaysThatOfN(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("k.csv");
    Path page = folder.resolve("page.html");
    String common = "-sensitive sex -select max-cost:1.5 ";
    FairParetoClusterer fitted =
        Fits.fit(
            blobs(),
            common + "-N 2 -compare-k 5,3-4",
            "-compare-out",
            file.toString(),
            "-report-out",
            page.toString());
    assertThat(fitted.numberOfClusters()).isEqualTo(2);
    assertThat(Files.readAllLines(file).get(0))
        .isEqualTo("k,plain_cost,plain_fairness,cost,fairness,smallest_cluster,silhouette");
    Instances table = Fits.read(file);
    assertThat(Fits.column(table, "k")).containsExactly(2, 3, 4, 5);
    for (Instance line : table) {
      FairParetoClusterer single = Fits.fit(blobs(), common + "-N " + (int) line.value(0));
      FrontPoint plain = Fits.model(single).point(0);
      FrontPoint picked = Fits.model(single).point(single.getSelectedPoint());
      assertThat(line.toDoubleArray())
          .startsWith(
              line.value(0), plain.cost(), plain.fairness(), picked.cost(), picked.fairness());
    }
    assertThat(fitted.toString())
        .contains("k = 3 is suggested")
        .isEqualTo(new SerializedObject(fitted).getObject().toString());
    assertThat(Files.readString(page)).contains("3 is suggested");
  }

  @Test
  void aKThatIsRefusedOrHasNoSuchPointLeavesBlanks() throws Exception {
    FairParetoClusterer fitted =
        Fits.fit(blobs(), "-sensitive sex -N 2 -min-size 10 -select point:1 -compare-k 1,5");
    List<Comparison.Row> rows = Fits.model(fitted).comparison().rows();
    assertThat(rows).extracting(Comparison.Row::hasPoint).containsExactly(false, true, false);
    assertThat(rows.get(0).plainCost()).isPositive();
    assertThat(fitted.toString()).contains("k = 5 is not compared");
  }

  @Test
  void itShowsProgressAndStops() throws Exception {
    Settings settings = Settings.defaults().with(CenterOptions.COMPARE_K, "3-4");
    Instances data = blobs();
    assertThatThrownBy(
            () ->
                Trainer.fit(
                    settings,
                    data,
                    stage -> {
                      if (stage.startsWith("k = 4: ")) {
                        Thread.currentThread().interrupt();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "5-2", "2,,3", "two", "2-", "2-9999", "2-3-4"})
  void aMalformedListIsRefused(String list) {
    assertThatThrownBy(() -> Fits.fit(blobs(), "-compare-k " + list))
        .hasMessageContaining("such as 2-8");
  }

  @Test
  void noKIsSuggestedForUniformNoise() throws Exception {
    Random random = new Random(1);
    Instances noise = Fits.arff("x numeric; y numeric; sex {F,M}", "");
    IntStream.range(0, 300)
        .forEach(
            row ->
                noise.add(
                    new DenseInstance(
                        1, new double[] {random.nextDouble(), random.nextDouble(), row % 2})));
    assertThat(Fits.report(Fits.fit(noise, "-compare-k 2-5 -effort 0.05")))
        .contains("No k stands out", "weak")
        .doesNotContain("suggested");
  }
}
