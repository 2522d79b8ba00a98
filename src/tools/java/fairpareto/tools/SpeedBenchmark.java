package fairpareto.tools;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Whole processes side by side at k = 10: plain SimpleKMeans, and this package from the installed
 * zip on one thread and on two. The commands take turns, and the median of each counts.
 */
public final class SpeedBenchmark {
  private static final Path FOLDER = Path.of("target", "speed");

  private SpeedBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    InstalledWeka weka = InstalledWeka.into(FOLDER.resolve("weka-home"));
    Instances adult = SharedFiles.read("data/adult.arff");
    adult.deleteAttributeAt(adult.attribute("race").index());
    // Commands as short as these need many rounds for a steady ratio.
    compare(weka, "adult", adult, 41);
    compare(weka, "overlapping", overlapping(200_000), 3);
  }

  /** Two groups whose three features are normal, and half a deviation apart. */
  private static Instances overlapping(int rows) throws IOException {
    Instances data = Fits.arff("x numeric; y numeric; z numeric; group {a,b}", "");
    Random random = new Random(1);
    for (int row = 0; row < rows; row++) {
      int group = random.nextInt(5) < 2 ? 0 : 1;
      double[] values = {0, 0, 0, group};
      for (int feature = 0; feature < 3; feature++) {
        values[feature] = Math.rint(1e4 * (random.nextGaussian() + 0.5 * group)) / 1e4;
      }
      data.add(new DenseInstance(1, values));
    }
    return data;
  }

  /** The sensitive attribute is the last. */
  private static void compare(InstalledWeka weka, String name, Instances data, int rounds)
      throws Exception {
    String whole = Fits.write(data, FOLDER.resolve(name + ".arff")).toString();
    data.deleteAttributeAt(data.numAttributes() - 1);
    String features = Fits.write(data, FOLDER.resolve(name + "-features.arff")).toString();
    List<List<String>> commands =
        List.of(
            List.of(".SimpleKMeans", "-t", features, "-init", "1"),
            List.of(".FairParetoClusterer", "-t", whole),
            List.of(".FairParetoClusterer", "-t", whole, "-num-slots", "2"));
    double[][] seconds = new double[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int command = 0; command < commands.size(); command++) {
        List<String> words = new ArrayList<>(List.of("-Xmx1g", "weka.Run"));
        words.addAll(commands.get(command));
        words.addAll(List.of("-N", "10"));
        seconds[command][round] = weka.time(words).seconds();
      }
    }
    double[] medians =
        Arrays.stream(seconds)
            .mapToDouble(times -> Utils.kthSmallestValue(times, rounds / 2 + 1))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: SimpleKMeans %.2f s; ours %.2f s, ratio %.2f; on two threads %.2f s, %.2f of one%n",
        name,
        medians[0],
        medians[1],
        medians[1] / medians[0],
        medians[2],
        medians[2] / medians[1]);
  }
}
