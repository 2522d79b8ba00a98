package fairpareto.support;

import fairpareto.Cost;
import fairpareto.Problem;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Assumptions;
import weka.core.Instances;

/** The public data and known answers that lie beside the checkout. */
public final class SharedFiles {
  private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

  private SharedFiles() {}

  /** Skips the calling test if the file is absent; in CI that is a failure. */
  public static Path get(String name) {
    Path file = ROOT.resolve(name);
    requireOrSkip(Files.exists(file), "needs ../shared/" + name);
    return file;
  }

  public static void requireOrSkip(boolean present, String need) {
    if (!present && System.getenv("CI") != null) {
      throw new AssertionError("In CI this test must run, but it " + need);
    }
    Assumptions.assumeTrue(present, need);
  }

  public static Instances read(String name) throws IOException {
    try (Reader reader = Files.newBufferedReader(get(name))) {
      return new Instances(reader);
    }
  }

  /** The k-means problem for reference centers, worked out with none of the product's code. */
  public static Problem problem(String centersName, String sensitive) throws IOException {
    boolean scaled = centersName.startsWith("adult-k");
    Instances data = read(scaled ? "data/adult.arff" : "reference/adult-1000.arff");
    Instances centers = read("reference/" + centersName + ".centers.arff");
    double[][] costs = new double[data.size()][centers.size()];
    for (int feature = 0; feature < centers.numAttributes(); feature++) {
      DoubleSummaryStatistics range =
          Arrays.stream(data.attributeToDoubleArray(feature)).summaryStatistics();
      double width = scaled ? range.getMax() - range.getMin() : 1;
      for (int row = 0; row < costs.length; row++) {
        for (int center = 0; center < centers.size(); center++) {
          double difference =
              (data.get(row).value(feature) - centers.get(center).value(feature)) / width;
          costs[row][center] += difference * difference;
        }
      }
    }
    int[] groups =
        data.stream().mapToInt(row -> (int) row.value(data.attribute(sensitive))).toArray();
    return new Problem(costs, groups, Cost.KMEANS);
  }
}
