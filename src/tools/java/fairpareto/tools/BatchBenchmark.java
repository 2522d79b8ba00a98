package fairpareto.tools;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.prepare.UnseenLabels;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.table.MissingValues;
import fairpareto.engine.centers.Space;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.run.Run;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Placed;
import fairpareto.report.explain.PassChance;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.explain.Verdict;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * Trains on the first half of a table, and places the later slices one by one and together. The gap
 * is proven, against the least cost that meets the rule at those centers. An argument keeps only
 * the cases whose options contain it.
 */
public final class BatchBenchmark {
  private static final int SLICES = 5;

  private static final List<String> RULES =
      List.of(
          "-fairness additive -select pass",
          "-fairness impact-ratio -min-size 1 -select four-fifths");

  private BatchBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    Instances cards = Fits.read(SharedFiles.get("data/creditcard.csv.gz"));
    String wanted = arguments.length == 0 ? "" : arguments[0];
    System.out.println(
        "| Case | Chance stated | Pass one by one | Pass together | Largest gap | Time, of a fit's"
            + " |");
    for (String rule : RULES) {
      for (String clusters : List.of(" -N 4", " -N 8")) {
        measure(adult, "-sensitive sex -ignore race " + rule + clusters, wanted);
        measure(adult, "-sensitive race -ignore sex " + rule + clusters, wanted);
        measure(cards, "-sensitive SEX -ignore ID " + rule + clusters, wanted);
      }
    }
  }

  private static void measure(Instances data, String options, String wanted) throws Exception {
    if (!options.contains(wanted)) {
      return;
    }
    int half = data.size() / 2;
    FrontFit alone = Fits.front(Fits.fit(new Instances(data, 0, half), options));
    FrontFit together =
        new FrontFit(alone.settings().with(FairnessOptions.FAIR_BATCH, true), alone.selected());
    int[] passed = new int[2];
    long[] nanos = new long[2];
    double gap = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      Instances rows = new Instances(data, half + slice * (half / SLICES), half / SLICES);
      long start = System.nanoTime();
      Fits.fit(rows, options.replaceFirst("-select \\S+", ""));
      long fitted = System.nanoTime();
      Placed placed = together.place(rows);
      nanos[0] += fitted - start;
      nanos[1] += System.nanoTime() - fitted;
      passed[0] += passes(alone, alone.place(rows));
      passed[1] += passes(together, placed);
      gap = Math.max(gap, gap(together, rows, placed));
    }
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.0f%% | %d of %d | %d of %d | %.2f%% | %.2f |%n",
        options,
        100 * PassChance.of(alone.model(), alone.selected().point(), half / SLICES),
        passed[0],
        SLICES,
        passed[1],
        SLICES,
        100 * gap,
        (double) nanos[1] / (double) nanos[0]);
  }

  private static int passes(FrontFit fit, Placed placed) {
    return TestFacts.of(fit, placed).orElseThrow().verdicts().stream().allMatch(Verdict::passes)
        ? 1
        : 0;
  }

  private static double gap(FrontFit fit, Instances rows, Placed placed) {
    FrontModel model = fit.model();
    Space space = model.space().space();
    double[][] centers = space.embed(model.centersAt(fit.point()));
    RowReader reader = new RowReader(rows, model.space(), MissingValues.NONE, "The batch");
    double[][] costs = new double[rows.size()][];
    Arrays.setAll(
        costs,
        row ->
            space.costs(
                reader.features(rows.get(row), row, new UnseenLabels()), centers, Cost.KMEANS));
    Objective objective =
        model
            .goal()
            .judged()
            .objective(
                fit.settings(),
                TestFacts.of(fit, placed).orElseThrow().audit().goal().bounds(),
                centers.length);
    StoredFront front =
        Planner.solve(
            new Problem(costs, placed.groups(), Cost.KMEANS),
            objective,
            fit.settings().plan(),
            new Run(1, 1, Progress.SILENT));
    // What is proven just beyond the last point that misses the rule holds for the rule.
    double bound = 0;
    for (int index = 0; index < front.points().size(); index++) {
      FrontPoint point = front.points().get(index);
      boolean misses =
          objective.higherIsFairer() ? point.fairness() < 0.8 - 1e-12 : point.fairness() > 0;
      boolean atRule = point.fairness() == 0 && !misses;
      bound =
          Math.max(
              bound,
              misses ? front.fairerBounds()[index] : atRule || index == 0 ? point.costBound() : 0);
    }
    return IntStream.range(0, costs.length)
                .mapToDouble(row -> costs[row][placed.labels()[row]])
                .sum()
            / bound
        - 1;
  }
}
