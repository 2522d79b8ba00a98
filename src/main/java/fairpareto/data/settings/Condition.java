package fairpareto.data.settings;

import fairpareto.Cost;
import fairpareto.Solver;
import fairpareto.data.text.Names;
import java.util.List;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.ManhattanDistance;
import weka.core.NormalizableDistance;

/**
 * A fact about a run, on which it depends whether an option has an effect or is allowed. An option
 * that chooses a job {@linkplain Setting#rulesOut rules out} those that its job lacks.
 */
public enum Condition {
  /** The result is a trade-off, from which a point is selected. */
  FRONT,
  /** The number of clusters is not given by the input. */
  FREE_K,
  /** The first centers are computed. */
  K_MEANS,
  /** New rows would be placed one by one. */
  SINGLE_ROWS,
  /** The features are scaled as {@code -scale} says. */
  SCALED_DISTANCE,
  /** The clusters are sites, with costs in the user's unit. */
  SITES,
  /** There are clusters to name before any are found. */
  KNOWN_CLUSTERS,
  RANDOM_DRAWS,
  SUMMED_COST,
  BUILT_IN_OBJECTIVE,
  ALLOWED_SHARES,
  TAU_RATIO,
  /** The objective can gain from two clusters on one center. */
  SHARED_CENTERS,
  FCBC,
  EUCLIDEAN,
  /** The distance is Euclidean or Manhattan, and no subclass. */
  NORM,
  /** The distance takes features that are scaled for it. */
  SCALABLE_DISTANCE,
  /** The distance's own option -D does not forbid the scaling that is asked for. */
  SCALING_ALLOWED,

  // The settings cannot tell the rest. Whoever reads the data or runs the command says if one
  // fails.
  /** Some column is sensitive. */
  GROUPS,
  SEVERAL_ATTRIBUTES,
  WEIGHTS,
  COMMAND_LINE,
  WRITTEN_ROWS,
  WORKBOOK,
  TEXT_FILE,
  /** A text table or a workbook, and no ARFF file, is read. */
  TABLE_WITHOUT_TYPES;

  /** Whether it holds as far as the settings tell, unless an option rules it out. */
  boolean holdsFor(Settings settings) {
    Fairness fairness = settings.fairness();
    DistanceFunction distance = settings.get(CenterOptions.DISTANCE);
    return switch (this) {
      case FRONT,
          FREE_K,
          K_MEANS,
          SINGLE_ROWS,
          SCALED_DISTANCE,
          GROUPS,
          SEVERAL_ATTRIBUTES,
          WEIGHTS,
          COMMAND_LINE,
          WRITTEN_ROWS,
          WORKBOOK,
          TEXT_FILE,
          TABLE_WITHOUT_TYPES ->
          true;
      case RANDOM_DRAWS ->
          settings.combination().holds(FREE_K)
              || settings.isGiven(CenterOptions.MOVE_CENTERS)
              || settings.isGiven(CenterOptions.BLIND)
              || settings.hasRulesOnRows();
      case SITES -> SiteOptions.areGiven(settings);
      case KNOWN_CLUSTERS ->
          SiteOptions.areGiven(settings)
              || settings.isGiven(JobOptions.FROM)
              || settings.isGiven(JobOptions.ALIKE)
              || settings.isGiven(CenterOptions.CENTERS);
      case SUMMED_COST -> settings.get(CenterOptions.COST) != Cost.KCENTER;
      case BUILT_IN_OBJECTIVE -> fairness != Fairness.CUSTOM;
      case ALLOWED_SHARES ->
          fairness.usesBounds()
              || Names.key(settings.get(FairnessOptions.TESTS)).contains("shares");
      case TAU_RATIO -> fairness == Fairness.TAU_RATIO;
      case SHARED_CENTERS ->
          List.of(Fairness.TAU_RATIO, Fairness.IMBALANCE_MAX, Fairness.CUSTOM).contains(fairness);
      case FCBC -> settings.get(SolverOptions.SOLVER) == Solver.FCBC;
      case EUCLIDEAN -> distance.getClass() == EuclideanDistance.class;
      case NORM ->
          distance.getClass() == EuclideanDistance.class
              || distance.getClass() == ManhattanDistance.class;
      case SCALABLE_DISTANCE -> distance instanceof NormalizableDistance;
      case SCALING_ALLOWED ->
          settings.get(CenterOptions.SCALE) != Scale.STANDARD
              || !(distance instanceof NormalizableDistance scaled && scaled.getDontNormalize());
    };
  }

  /** What follows "has no effect" where it does not hold. */
  String failure(Settings settings) {
    return switch (this) {
      case FRONT, FREE_K, K_MEANS, SINGLE_ROWS, SCALED_DISTANCE, SITES, KNOWN_CLUSTERS ->
          "on this job";
      case RANDOM_DRAWS -> "where the clusters or their centers are given";
      case SUMMED_COST -> "with -cost kcenter";
      case BUILT_IN_OBJECTIVE, ALLOWED_SHARES, TAU_RATIO, SHARED_CENTERS ->
          "on " + settings.objectiveName();
      case FCBC -> "without -solver fcbc";
      case EUCLIDEAN, NORM, SCALABLE_DISTANCE, SCALING_ALLOWED -> "with this distance";
      case GROUPS -> "with -sensitive none";
      case SEVERAL_ATTRIBUTES -> "with one sensitive attribute";
      case WEIGHTS -> "where the rows have no weights";
      case COMMAND_LINE -> "outside the command line";
      case WRITTEN_ROWS -> "without -assignments-out";
      case WORKBOOK -> "where no workbook is read";
      case TEXT_FILE -> "where no text file is read";
      case TABLE_WITHOUT_TYPES -> "on an ARFF file";
    };
  }
}
