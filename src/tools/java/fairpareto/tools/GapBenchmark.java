package fairpareto.tools;

import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Standardize;

/**
 * The proven gap, cost / cost_bound - 1, over the points of fronts for standardised Adult rows. An
 * argument keeps only the cases whose line contains it; further ones are options.
 */
public final class GapBenchmark {
  private static final int SOME_ROWS = 12_000;

  private record Case(String sensitive, int clusters, String options) {}

  private static final List<Case> CASES =
      List.of(
          new Case("race", 6, "-fairness egalitarian"),
          new Case("race", 6, "-fairness balance"),
          new Case("race", 6, "-fairness share-ratio"),
          new Case("race", 6, "-fairness impact-ratio"),
          new Case("race", 6, "-fairness utilitarian"),
          new Case("sex", 8, "-fairness utilitarian-sum"),
          new Case("sex", 8, "-fairness egalitarian-sum"),
          new Case("sex", 8, "-fairness tau-ratio"),
          new Case("sex", 8, "-cost kcenter"),
          new Case("sex,race", 6, "-fairness egalitarian"));

  private GapBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    System.out.println(
        "| Options | Groups | Rows | k | Points | Median | Largest | Between points | Time |");
    for (int rows : new int[] {SOME_ROWS, adult.size()}) {
      Instances data = standardised(new Instances(adult, 0, rows));
      for (Case each : CASES) {
        int clusters = rows == SOME_ROWS || each.sensitive().contains(",") ? each.clusters() : 10;
        String line =
            "| `%s` | %s | %d | %d |".formatted(each.options(), each.sensitive(), rows, clusters);
        if (arguments.length == 0 || line.contains(arguments[0])) {
          long start = System.nanoTime();
          FrontModel model =
              Fits.model(
                  Fits.fit(
                      data,
                      "-A \"weka.core.EuclideanDistance -D\" -features 1-5 "
                          + (ArrayUtils.contains(arguments, "-S") ? "" : "-S 1 ")
                          + "-sensitive "
                          + each.sensitive()
                          + " -N "
                          + clusters
                          + " "
                          + each.options(),
                      ArrayUtils.subarray(arguments, 1, arguments.length)));
          print(line, model, (System.nanoTime() - start) / 1e9);
        }
      }
    }
  }

  private static Instances standardised(Instances data) throws Exception {
    Standardize filter = new Standardize();
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  private static void print(String line, FrontModel model, double seconds) {
    double[] gaps =
        model.points().stream()
            .mapToDouble(point -> 100 * (point.cost() / point.costBound() - 1))
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%s %d | %.3f%% | %.2f%% | %.1f%% | %.1f s |%n",
        line,
        gaps.length,
        gaps[gaps.length / 2],
        gaps[gaps.length - 1],
        100 * model.widestGap(),
        seconds);
  }
}
