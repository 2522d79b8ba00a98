package fairpareto.tools;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instances;

/**
 * Clusters that are alike beside the best known figures, and whole commands beside SimpleKMeans's.
 */
public final class AlikeBenchmark {
  private static final int SEEDS = 5;

  private AlikeBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    System.out.println(
        "| Data | k | Together | Best known | Ours | Worst of " + SEEDS + " seeds |");
    for (String line :
        Files.readAllLines(SharedFiles.get("reference/alike.csv")).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      Instances data = Fits.read(SharedFiles.get("data/" + cells[0]));
      String pairs =
          !cells[2].isEmpty()
              ? "-together " + cells[2]
              : data.attribute("must_link") != null ? "-ignore must_link" : "";
      double[] costs = new double[SEEDS];
      for (int seed = 0; seed < SEEDS; seed++) {
        costs[seed] =
            Fits.split(
                    Fits.fit(
                        data,
                        "-alike means -scale none -sensitive group -N "
                            + cells[1]
                            + " -S "
                            + (10 + seed)
                            + " "
                            + pairs))
                .cost();
      }
      double known =
          Arrays.stream(cells, 3, cells.length)
              .filter(cell -> !cell.isEmpty())
              .mapToDouble(Double::parseDouble)
              .min()
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.5g | %.5g | %.5g |%n",
          cells[0],
          cells[1],
          cells[2],
          known,
          costs[0],
          NumberUtils.max(costs));
    }
    InstalledWeka weka = InstalledWeka.into(Path.of("target", "alike").toAbsolutePath());
    System.out.println("| Rows | k | Ours, s | SimpleKMeans, s |");
    for (int[] size : new int[][] {{150, 6}, {150, 12}, {2000, 50}, {20_000, 50}, {200_000, 50}}) {
      String file =
          Fits.write(SyntheticPeople.instances(size[0], 1), Path.of("target", "alike", "rows.arff"))
              .toAbsolutePath()
              .toString();
      System.out.printf(
          Locale.ROOT,
          "| %d | %d | %.2f | %.2f |%n",
          size[0],
          size[1],
          seconds(weka, size, ".FairParetoClusterer", "-alike spreads", file),
          size[0] > 20_000 ? Double.NaN : seconds(weka, size, ".SimpleKMeans", "", file));
    }
  }

  /** The least of a few runs, where those are short. */
  private static double seconds(
      InstalledWeka weka, int[] size, String scheme, String options, String file) throws Exception {
    double least = Double.MAX_VALUE;
    for (int round = 0; round < (size[0] < 1000 ? 3 : 1); round++) {
      least = Math.min(least, weka.seconds(scheme, options, "-N", size[1], "-t", file));
    }
    return least;
  }
}
