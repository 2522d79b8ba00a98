package fairpareto.tools;

import fairpareto.FrontPoint;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Adult rows with seeded weights from 1 to 5, against the same rows repeated, at the same centers.
 * Then all of Adult with its own weights, against the time without. An argument keeps only the
 * cases whose line contains it.
 */
public final class WeightBenchmark {
  private record Case(int rows, String sensitive, int clusters, String fairness) {}

  private static final List<Case> CASES =
      List.of(
          new Case(1000, "sex", 2, "egalitarian"),
          new Case(1000, "sex", 4, "egalitarian"),
          new Case(1000, "sex", 8, "egalitarian"),
          new Case(1000, "sex", 4, "balance"),
          new Case(1000, "sex", 4, "impact-ratio"),
          new Case(1000, "race", 4, "egalitarian"),
          new Case(5000, "sex", 6, "egalitarian"),
          new Case(5000, "race", 6, "egalitarian"),
          new Case(5000, "race", 6, "share-ratio"),
          new Case(5000, "sex", 6, "utilitarian"),
          new Case(5000, "sex", 6, "utilitarian-sum"),
          new Case(5000, "sex", 6, "tau-ratio"),
          new Case(5000, "sex", 6, "imbalance-max"),
          new Case(5000, "sex", 6, "imbalance-sum"));

  private WeightBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    String wanted = arguments.length == 0 ? "" : arguments[0];
    System.out.println(
        "| Objective | Groups | Rows | k | Above repeated rows: median, 99%, largest | Proven gap:"
            + " median, 99%, largest |");
    for (Case each : CASES) {
      String line =
          "| `%s` | %s | %d | %d |"
              .formatted(each.fairness(), each.sensitive(), each.rows(), each.clusters());
      if (line.contains(wanted)) {
        System.out.println(line + againstRepeated(new Instances(adult, 0, each.rows()), each));
      }
    }
    for (String options :
        List.of(
            "-sensitive sex -N 2",
            "-sensitive sex -N 6",
            "-sensitive sex -N 10",
            "-sensitive race -N 10")) {
      if (("time " + options).contains(wanted)) {
        time(adult, options);
      }
    }
  }

  private static String againstRepeated(Instances rows, Case each) throws Exception {
    Random random = new Random(1);
    Instances repeated = new Instances(rows, 0);
    for (Instance row : rows) {
      int copies = 1 + random.nextInt(5);
      IntStream.range(0, copies).forEach(copy -> repeated.add(row));
      row.setWeight(copies);
    }
    String options =
        "-features 1-5 -no-share-centers -sensitive "
            + each.sensitive()
            + " -N "
            + each.clusters()
            + " -fairness "
            + each.fairness();
    FairParetoClusterer fitted = Fits.fit(rows, options);
    FrontModel weighted = Fits.model(fitted);
    Path centers = Files.createTempFile("centers", ".arff");
    FrontModel plain =
        Fits.model(
            Fits.fit(
                repeated,
                options,
                "-centers",
                Fits.write(fitted.getClusterCenters(), centers).toString()));
    Files.delete(centers);
    double sign = plain.goal().higherIsFairer() ? -1 : 1;
    DoubleStream excess =
        plain.points().stream()
            .mapToDouble(
                point ->
                    weighted.points().stream()
                                .filter(own -> sign * (own.fairness() - point.fairness()) <= 1e-12)
                                .mapToDouble(FrontPoint::cost)
                                .findFirst()
                                .orElse(Double.POSITIVE_INFINITY)
                            / point.cost()
                        - 1);
    return quantiles(excess) + quantiles(weighted.points().stream().mapToDouble(FrontModel::gap));
  }

  private static String quantiles(DoubleStream parts) {
    double[] sorted = parts.map(part -> 100 * part).sorted().toArray();
    return String.format(
        Locale.ROOT,
        " %.3f%%, %.2f%%, %.2f%% |",
        sorted[sorted.length / 2],
        sorted[(int) (0.99 * (sorted.length - 1))],
        sorted[sorted.length - 1]);
  }

  /** The better of two fits each, so that neither pays for warming up. */
  private static void time(Instances adult, String options) throws Exception {
    double[] seconds = {Double.MAX_VALUE, Double.MAX_VALUE};
    String gaps = "";
    for (int turn = 0; turn < 4; turn++) {
      long start = System.nanoTime();
      FrontModel model =
          Fits.model(
              Fits.fit(
                  adult,
                  "-features 1-5 "
                      + options
                      + (turn % 2 == 0 ? " -ignore" : " -weights")
                      + " final-weight"));
      seconds[turn % 2] = Math.min(seconds[turn % 2], (System.nanoTime() - start) / 1e9);
      gaps = quantiles(model.points().stream().mapToDouble(FrontModel::gap));
    }
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.2f s unweighted | %.2f s weighted |%s%n",
        options,
        seconds[0],
        seconds[1],
        gaps);
  }
}
