package fairpareto.model;

import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Settings;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Run;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import weka.core.Instances;

/**
 * A job whose result is a trade-off between a cost and fairness. It says how the front is solved,
 * what its points are compared with, how new rows are placed, and how all that is put in words.
 */
public sealed interface FrontJob extends Job permits NewClusters, Repair {
  /**
   * A front, in the unit of the given weights.
   *
   * @param refitCosts for each point, and NaN where there is none. They can take as long as the
   *     solve, and few commands ask for them.
   * @param plainFairness that of the plain clustering, if point 0 differs from it in ties alone;
   *     else NaN
   */
  record Solved(ClusteringFront front, Supplier<double[]> refitCosts, double plainFairness) {}

  /**
   * The clustering that the points are compared with.
   *
   * @param costsAsFirstPoint whether every row costs there what it does at point 0
   */
  record Baseline(int[] labels, double[][] centers, boolean costsAsFirstPoint) {}

  /**
   * New rows that are placed as a whole.
   *
   * @param costs each row's at each of the selected point's centers
   * @param present the cluster that each row brought, or {@link Change#NEW}
   */
  record Batch(Problem problem, double[][] costs, int[] groupOfRow, int[] present) {}

  @Override
  default Fit train(TrainingData training, Progress progress) {
    return FrontTraining.fit(this, training, progress);
  }

  /**
   * Finds the centers to start from, of which there is one for each cluster. The check refuses a
   * number of clusters that cannot work, and must be asked before any long work.
   */
  double[][] firstCenters(TrainingData training, IntConsumer check, List<Notice> notices, Run run);

  Solved solve(
      TrainingData training,
      CenterProblem problem,
      double[][] centers,
      Rescaling rescaling,
      Run run);

  /**
   * For each point at these centers, its k-means cost at its clusters' own means, in relative
   * weight. It is NaN where there is none.
   */
  double[] refitCosts(
      TrainingData training, double[][] centers, StoredFront front, int[] groupOfRow);

  Wording wording(FrontModel model);

  Baseline baseline(FrontModel model);

  /** Whether point 0 is the clustering that the user would have without fairness. */
  boolean startsUnchanged(FrontModel model);

  /**
   * Whether the search is sure to find the cheapest clustering within the size limits, where the
   * rows have no rules and the front is not exact.
   */
  boolean findsCheapest(FrontModel model);

  /** Another search that could make the same fairness cheaper, if the settings allow one. */
  Optional<Suggestion> cheaperSearch(FrontModel model);

  /** The Pareto set's columns beyond those of every front, each with its value at a point. */
  Map<String, IntToDoubleFunction> extraColumns(FrontModel model);

  /** Whether a row's group has a say in its cluster. */
  boolean readsGroups();

  /** Makes what places one new row at a time. That may take a few passes over the training rows. */
  RowPlacer placer(FrontModel model, int point);

  boolean placesAsBatch(Settings settings);

  /**
   * Solves a batch's own front within the window, with a row in each of the filled clusters. Costs
   * and patterns are in relative weight.
   */
  StoredFront solveBatch(
      FrontModel model,
      Batch batch,
      Objective objective,
      Plan plan,
      IntPredicate filled,
      Window window,
      Run run);

  /** For {@code -explain}: the cluster that each of these rows would have without fairness. */
  int[] labelsBefore(SelectedPoint selected, Instances rows, Placed placed);

  /**
   * For {@code -explain}: what each of these rows costs as it was placed, beyond its cost before.
   */
  double[] extraCosts(SelectedPoint selected, Instances rows, Placed placed);
}
