package fairpareto.model;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A model as it acts: one clustering, and the means to place rows. It is either a point of a front
 * or a split.
 */
public sealed interface Fit permits FrontFit, SplitFit {
  /**
   * Chooses by the kind of result, so that the compiler names every caller when there is another
   * kind.
   */
  <R> R match(Function<FrontFit, R> ofFront, Function<SplitFit, R> ofSplit);

  Model model();

  /** Those that trained the model, with any later changes to the options that need no new solve. */
  Settings settings();

  /**
   * Takes from these settings the options that need no new solve. It refuses a rule of selection
   * that no point meets.
   */
  Fit following(Settings later);

  /**
   * With another name for one cluster. The rows are the fit's own, with any columns that it was not
   * given.
   */
  Fit renaming(int cluster, String name, Instances rows);

  /**
   * The settings that train this again. Where cells name the clusters, a later renaming cannot be
   * part of them.
   */
  default Settings settingsToRepeat() {
    KnownClusters known = model().training().known();
    if (known.sites().isPresent()) {
      return settings().without(JobOptions.NAMES);
    }
    boolean inCells = known.given().isPresent() || settings().isGiven(RuleOptions.ALLOW);
    return inCells && settings().isGiven(JobOptions.NAMES)
        ? settings().with(JobOptions.NAMES, String.join(",", known.names()))
        : settings();
  }

  /** The same, with one more thing for the report to say. */
  Fit noting(Notice notice);

  /** For new rows, in which these values mean missing too. The model itself stays as it is. */
  Fit alsoMissing(String list);

  /** The number of this clustering's row in the Pareto set. */
  int point();

  /** Each training row's cluster. */
  int[] labels();

  /** Each cluster's center, in the data's own units. */
  double[][] centers();

  /** The center of each cluster, if clusters were allowed to share one. */
  Optional<List<Integer>> sharedCenters();

  /** Whether the rows of a batch are placed as a whole, and not one by one. */
  boolean placesAsBatch();

  /** The training rows, in their order, get their own labels, even where equal rows were split. */
  Placed place(Instances rows);

  /** For a batch that Weka may have collected from a stream. */
  Placed placeCollected(Instances rows);

  Placed place(Instance row);

  boolean isTrainingSet(Instances rows);

  default Fit selecting(Selection rule) {
    return following(settings().with(FairnessOptions.SELECT, rule));
  }

  default Optional<FrontFit> asFront() {
    return match(Optional::of, split -> Optional.empty());
  }
}
