package fairpareto.data.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import fairpareto.Cost;
import fairpareto.Progress;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Scale;
import fairpareto.data.settings.Settings;
import fairpareto.engine.run.Run;
import fairpareto.model.Trainer;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;
import weka.clusterers.SimpleKMeans;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

class KMeansCentersTest {

  /** Few distinct values make ties, and a long tail makes tiny clusters. */
  private static Instances rows(Random random, int rows) throws IOException {
    Instances data = Fits.arff("x numeric; c {a,b,c,d}; y numeric; same numeric; d {u,v}", "");
    int kind = random.nextInt(4);
    for (int row = 0; row < rows; row++) {
      double[] values = {
        kind == 0
            ? random.nextInt(4)
            : kind == 1 ? random.nextInt(30) / 10.0 : Math.exp(2 * random.nextGaussian()),
        random.nextInt(4),
        kind < 2 ? random.nextInt(3) : random.nextGaussian(),
        7,
        random.nextInt(2)
      };
      if (row > 0 && random.nextInt(10) == 0) {
        values[random.nextInt(values.length)] = Utils.missingValue();
      }
      data.add(new DenseInstance(1, values));
    }
    for (int column :
        Cases.pick(random, List.of(new int[0], new int[] {4, 1}, new int[] {3, 2, 0}))) {
      data.deleteAttributeAt(column);
    }
    return data;
  }

  /** Returns how many clusters were emptied. */
  private static int assertSameAsSimpleKMeans(
      Instances data, int wanted, int seed, int iterations, String distance, int threads)
      throws Exception {
    FeatureSpace features =
        FeatureSpace.of(
            data,
            Weighting.NONE,
            Reading.asTheyStand(IntStream.range(0, data.numAttributes()).toArray()),
            CenterOptions.DISTANCE.parse(distance),
            Scale.RANGE);
    int clusters = features.space().distinctRows(wanted);
    SimpleKMeans plain = new SimpleKMeans();
    plain.setOptions(
        Utils.splitOptions(
            "-init 1 -N "
                + clusters
                + " -S "
                + seed
                + " -I "
                + iterations
                + " -A \""
                + distance
                + "\""));
    plain.buildClusterer(data);

    double[][] centers =
        new KMeansCenters(features, clusters, iterations, new Run(threads, 1, Progress.SILENT))
            .find(seed);

    assertThat(centers).isDeepEqualTo(Fits.values(plain.getClusterCentroids()));
    int[] labels = features.space().nearest(centers);
    for (int row = 0; row < labels.length; row++) {
      assertThat(labels[row]).isEqualTo(plain.clusterInstance(data.get(row)));
    }
    assertThat(
            features
                .space()
                .total(
                    centers, labels, distance.contains("Manhattan") ? Cost.KMEDIAN : Cost.KMEANS))
        .isCloseTo(plain.getSquaredError(), within(1e-9 * (1 + plain.getSquaredError())));
    return clusters - centers.length;
  }

  @Property(tries = 240, seed = "30", shrinking = ShrinkingMode.OFF)
  void centersLabelsAndErrorAreSimpleKMeans(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    assertSameAsSimpleKMeans(
        rows(random, 5 + random.nextInt(300)),
        1 + random.nextInt(9),
        random.nextInt(100),
        Cases.pick(random, List.of(1, 2, 3, 500, 500)),
        "weka.core."
            + Cases.pick(
                random,
                List.of(
                    "EuclideanDistance",
                    "EuclideanDistance",
                    "EuclideanDistance -D",
                    "EuclideanDistance -R 1",
                    "ManhattanDistance")),
        1 + random.nextInt(2));
  }

  /** A cluster empties in one run of thousands. These seeds are such runs. */
  @ParameterizedTest
  @ValueSource(ints = {1232, 7022, 8789, 9078, 12179, 13906, 15761, 18759})
  void emptiedClustersAreDroppedAlike(int seed) throws Exception {
    Random random = new Random(seed * 7919L);
    Instances data = Fits.arff("x numeric; y numeric", "");
    while (data.size() < 24) {
      data.add(new DenseInstance(1, new double[] {random.nextInt(40), random.nextInt(40)}));
    }
    int emptied = 0;
    for (int iterations : new int[] {1, 2, 3, 4, 500}) {
      emptied =
          assertSameAsSimpleKMeans(data, 8, seed, iterations, "weka.core.EuclideanDistance", 1);
    }
    assertThat(emptied).isPositive();
  }

  @Test
  void severalBlocksOfRowsOnSeveralThreadsChangeNothing() throws Exception {
    Instances data = SyntheticPeople.instances(10_000, 4);
    assertThat(assertSameAsSimpleKMeans(data, 7, 1, 500, "weka.core.EuclideanDistance", 3))
        .isZero();
  }

  @Test
  void anInterruptStopsKMeans() {
    Progress progress = mock(Progress.class);
    doAnswer(
            call -> {
              Thread.currentThread().interrupt();
              return null;
            })
        .when(progress)
        .working("Running k-means");
    assertThatThrownBy(
            () ->
                Run.interruptibly(
                    () ->
                        Trainer.fit(
                            Settings.defaults(),
                            org.apache.commons.lang3.function.Failable.get(Fits::sample),
                            progress)))
        .isInstanceOf(InterruptedException.class);
    InOrder order = inOrder(progress);
    order.verify(progress).working("Checking the data");
    order.verify(progress, atLeastOnce()).working("Running k-means");
    verifyNoMoreInteractions(progress);
  }
}
