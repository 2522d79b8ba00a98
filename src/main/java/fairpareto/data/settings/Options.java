package fairpareto.data.settings;

import fairpareto.Cost;
import fairpareto.Solver;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.plan.Change;
import fairpareto.engine.plan.Plan;
import java.util.List;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;

/** Every option of the clusterer, with its default. */
public final class Options {
  public static final Setting<String> SENSITIVE =
      of("sensitive", "list", "sensitive", "", Tips.SENSITIVE);
  public static final Setting<Integer> CLUSTERS = of("N", "k", "numClusters", 2, Tips.CLUSTERS);
  public static final Setting<Fairness> FAIRNESS =
      of("fairness", "name", "fairness", Fairness.EGALITARIAN, Tips.FAIRNESS);
  public static final Setting<Double> DELTA = of("delta", "x", "delta", 0.05, Tips.DELTA);
  public static final Setting<String> SELECT = of("select", "rule", "select", "knee", Tips.SELECT);
  public static final Setting<String> IGNORE = of("ignore", "list", "ignore", "", Tips.IGNORE);
  public static final Setting<String> BOUNDS = of("bounds", "spec", "bounds", "", Tips.BOUNDS);
  public static final Setting<String> MIN_SIZE = of("min-size", "m", "minSize", "0", Tips.MIN_SIZE);
  public static final Setting<Cost> COST = of("cost", "name", "cost", Cost.KMEANS, Tips.COST);
  public static final Setting<DistanceFunction> DISTANCE =
      new Setting<>(
          "A",
          "distance",
          "distanceFunction",
          DistanceFunction.class,
          EuclideanDistance::new,
          Tips.DISTANCE);
  public static final Setting<Integer> SEED = of("S", "seed", "seed", 10, Tips.SEED);
  public static final Setting<Integer> RESTARTS = of("restarts", "r", "restarts", 1, Tips.RESTARTS);
  public static final Setting<Integer> ITERATIONS =
      of("I", "iterations", "maxIterations", 500, Tips.ITERATIONS);
  public static final Setting<String> CENTERS = of("centers", "file", "centers", "", Tips.CENTERS);
  public static final Setting<Solver> SOLVER =
      of("solver", "name", "solver", Solver.AUTO, Tips.SOLVER);
  public static final Setting<Double> EFFORT = of("effort", "x", "effort", 1.0, Tips.EFFORT);
  public static final Setting<Integer> MAX_POINTS =
      of("max-points", "m", "maxPoints", Plan.DEFAULT_MAX_POINTS, Tips.MAX_POINTS);
  public static final Setting<Integer> THREADS =
      of("num-slots", "t", "numExecutionSlots", 1, Tips.THREADS);
  public static final Setting<Double> TAU = of("tau", "x", "tau", -1.0, Tips.TAU);
  public static final Setting<Boolean> NO_SHARE_CENTERS =
      flag("no-share-centers", "noShareCenters", Tips.NO_SHARE_CENTERS);
  public static final Setting<String> FRONT_OUT =
      of("front-out", "file", "frontOut", "", Tips.FRONT_OUT);
  public static final Setting<String> ASSIGNMENTS_OUT =
      of("assignments-out", "file", "assignmentsOut", "", Tips.ASSIGNMENTS_OUT);
  public static final Setting<String> PLOT_OUT =
      of("plot-out", "file", "plotOut", "", Tips.PLOT_OUT);
  public static final Setting<Double> FCBC_CAP =
      of("fcbc-cap", "x", "fcbcCap", CostCaps.PAPER.factor(), Tips.FCBC_CAP);
  public static final Setting<Integer> FCBC_STEPS =
      of("fcbc-steps", "n", "fcbcSteps", CostCaps.PAPER.steps(), Tips.FCBC_STEPS);
  public static final Setting<Double> FCBC_GRID =
      of("fcbc-grid", "x", "fcbcGrid", CostCaps.PAPER.grid(), Tips.FCBC_GRID);
  public static final Setting<Boolean> MOVE_CENTERS =
      flag("move-centers", "moveCenters", Tips.MOVE_CENTERS);
  public static final Setting<String> CENTERS_OUT =
      of("centers-out", "file", "centersOut", "", Tips.CENTERS_OUT);
  public static final Setting<String> FEATURES =
      of("features", "list", "features", "", Tips.FEATURES);
  public static final Setting<String> BANDS = of("bands", "spec", "bands", "", Tips.BANDS);
  public static final Setting<Boolean> IGNORE_WEIGHTS =
      flag("ignore-weights", "ignoreWeights", Tips.IGNORE_WEIGHTS);
  public static final Setting<Boolean> NO_HEADER = flag("no-header", "noHeader", Tips.NO_HEADER);
  public static final Setting<Boolean> SEPARATELY =
      flag("separately", "separately", Tips.SEPARATELY);
  public static final Setting<String> REPORT_OUT =
      of("report-out", "file", "reportOut", "", Tips.REPORT_OUT);
  public static final Setting<Boolean> EXPLAIN = flag("explain", "explain", Tips.EXPLAIN);

  public static final Setting<String> MISSING = of("missing", "list", "missing", "", Tips.MISSING);

  public static final Setting<Boolean> BLIND = flag("blind", "blind", Tips.BLIND);
  public static final Setting<String> RULE_OUT =
      of("rule-out", "file", "ruleOut", "", Tips.RULE_OUT);

  public static final Setting<String> MAX_SIZE = of("max-size", "m", "maxSize", "0", Tips.MAX_SIZE);
  public static final Setting<Boolean> EQUAL_SIZE =
      flag("equal-size", "equalSize", Tips.EQUAL_SIZE);

  public static final Setting<Scale> SCALE = of("scale", "name", "scale", Scale.RANGE, Tips.SCALE);
  public static final Setting<String> COMPARE_K =
      of("compare-k", "list", "compareK", "", Tips.COMPARE_K);
  public static final Setting<String> COMPARE_OUT =
      of("compare-out", "file", "compareOut", "", Tips.COMPARE_OUT);

  public static final Setting<String> WEIGHTS = of("weights", "name", "weights", "", Tips.WEIGHTS);

  public static final Setting<Integer> MIN_GROUP =
      of("min-group", "n", "minGroup", 0, Tips.MIN_GROUP);
  public static final Setting<Boolean> STRICT = flag("strict", "strict", Tips.STRICT);
  public static final Setting<Boolean> DETAILS = flag("details", "details", Tips.DETAILS);
  public static final Setting<String> FROM = of("from", "name", "from", "", Tips.FROM);
  public static final Setting<Change> CHANGE =
      of("change", "name", "change", Change.ROWS, Tips.CHANGE);
  public static final Setting<Boolean> FAIR_BATCH =
      flag("fair-batch", "fairBatch", Tips.FAIR_BATCH);
  public static final Setting<Alike> ALIKE = of("alike", "name", "alike", Alike.NONE, Tips.ALIKE);
  public static final Setting<String> TOGETHER =
      of("together", "list", "together", "", Tips.TOGETHER);
  public static final Setting<String> APART = of("apart", "list", "apart", "", Tips.APART);
  public static final Setting<String> ID = of("id", "name", "id", "", Tips.ID);
  public static final Setting<String> READ_AS = of("read-as", "list", "readAs", "", Tips.READ_AS);
  public static final Setting<String> FEATURE_WEIGHTS =
      of("feature-weights", "list", "featureWeights", "", Tips.FEATURE_WEIGHTS);
  public static final Setting<String> ENCODING =
      of("encoding", "name", "encoding", "", Tips.ENCODING);
  public static final Setting<String> SHEET = of("sheet", "name", "sheet", "", Tips.SHEET);

  /** In the order of the help. */
  public static final List<Setting<?>> ALL =
      List.of(
          SENSITIVE,
          CLUSTERS,
          FAIRNESS,
          DELTA,
          SELECT,
          DETAILS,
          STRICT,
          FROM,
          CHANGE,
          ALIKE,
          TOGETHER,
          APART,
          ID,
          FAIR_BATCH,
          MOVE_CENTERS,
          BLIND,
          COMPARE_K,
          IGNORE,
          FEATURES,
          READ_AS,
          FEATURE_WEIGHTS,
          BOUNDS,
          SEPARATELY,
          MIN_GROUP,
          BANDS,
          WEIGHTS,
          IGNORE_WEIGHTS,
          NO_HEADER,
          ENCODING,
          SHEET,
          MISSING,
          MIN_SIZE,
          MAX_SIZE,
          EQUAL_SIZE,
          COST,
          SCALE,
          DISTANCE,
          SEED,
          RESTARTS,
          ITERATIONS,
          CENTERS,
          SOLVER,
          EFFORT,
          MAX_POINTS,
          THREADS,
          TAU,
          NO_SHARE_CENTERS,
          FRONT_OUT,
          ASSIGNMENTS_OUT,
          PLOT_OUT,
          CENTERS_OUT,
          RULE_OUT,
          COMPARE_OUT,
          REPORT_OUT,
          EXPLAIN,
          FCBC_CAP,
          FCBC_STEPS,
          FCBC_GRID);

  /** The options that name a file to write. */
  public static final List<Setting<String>> OUTPUTS =
      List.of(FRONT_OUT, ASSIGNMENTS_OUT, PLOT_OUT, REPORT_OUT, CENTERS_OUT, RULE_OUT, COMPARE_OUT);

  private Options() {}

  @SuppressWarnings("unchecked") // Every default is of a final class.
  private static <T> Setting<T> of(
      String name, String argument, String property, T fallback, String help) {
    return new Setting<>(
        name, argument, property, (Class<T>) fallback.getClass(), () -> fallback, help);
  }

  private static Setting<Boolean> flag(String name, String property, String help) {
    return of(name, "", property, false, help);
  }
}
