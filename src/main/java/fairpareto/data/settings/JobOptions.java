package fairpareto.data.settings;

import fairpareto.data.text.Names;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import fairpareto.engine.plan.Trait;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.List;

/** The options that choose the job, and the number of clusters. */
public final class JobOptions {
  static final Topic TOPIC = new Topic("The job");

  private static final String ONE_SPLIT = "-alike gives one split of these rows, and ";
  private static final String FROM_KEEPS = "-from keeps the clusters that it is given, and ";

  public static final Setting<Integer> CLUSTERS =
      TOPIC
          .option("N", "k", 2)
          .property("numClusters")
          .help("The number of clusters. Default: 2.")
          .shownIn(Tab.MAIN, "Clusters, k")
          .atLeast(1)
          .alwaysWritten()
          .hasEffectWith(Condition.FREE_K);

  public static final Setting<String> NAMES =
      TOPIC
          .option("names", "list", "")
          .help(
              "Names for the clusters, in order. It gives k. Beside -l it renames those of the"
                  + " model.")
          .shownIn(Tab.MAIN, "Names of the clusters")
          .checkedBy(JobOptions::names)
          .takenAfterTraining();

  public static final Setting<String> FROM =
      TOPIC
          .option("from", "name", "")
          .help(
              "A column with each row's present cluster. That clustering is checked, and changed as"
                  + " little as fairness needs.\n"
                  + "It gives k and the clusters' names. A row with a blank there is new.")
          .shownIn(Tab.MAIN, "Column of present clusters")
          .namesColumns(ColumnRole.GIVEN_CLUSTER)
          .rulesOut(
              "with -from",
              Condition.FREE_K,
              Condition.K_MEANS,
              Condition.SINGLE_ROWS,
              Condition.SHARED_CENTERS)
          .excludes(CenterOptions.BLIND, FROM_KEEPS + "-blind finds new ones. Drop one of the two.")
          .excludes(
              CenterOptions.MOVE_CENTERS,
              FROM_KEEPS + "-move-centers finds new ones. Drop one of the two.")
          .excludes(
              CenterOptions.CENTERS, FROM_KEEPS + "their means are the centers. Drop -centers.")
          .excludes(CenterOptions.COMPARE_K, FROM_KEEPS + "so their number. Drop -compare-k.")
          .excludes(
              CenterOptions.COST,
              "With -from, the cost is that of -change. Use -cost kmeans, the default.")
          .excludes(Trait.SOLVER_FLOW, FROM_KEEPS + "-solver flow may empty one. Use -solver auto.")
          .excludes(
              Trait.SOLVER_FCBC,
              "-solver fcbc tries multiples of the least cost, which with -from is 0. Use -solver"
                  + " auto.");

  public static final Setting<Change> CHANGE =
      TOPIC
          .option("change", "name", Change.ROWS)
          .help(
              "With -from, what a change costs. rows (default): the rows that move. distance: their"
                  + " squared distances to the new clusters' present means.")
          .shownIn(Tab.DISTANCE, "Count a change in")
          .needs(
              FROM,
              "-change says what it costs to leave a present cluster. Name their column with -from,"
                  + " or drop -change.");

  public static final Setting<Alike> ALIKE =
      TOPIC
          .option("alike", "name", Alike.NONE)
          .help(
              "Forms classes or teams that resemble each other: in their means, or in their spreads"
                  + " too. Default: none.\n"
                  + "Sizes are equal unless limits are given, and every sensitive label is spread"
                  + " evenly. With -from, as few rows move as the rules need.")
          .shownIn(Tab.SIZES, "Make clusters alike in")
          .rulesOut("on the split of -alike", Condition.FRONT, Condition.K_MEANS)
          .excludes(CHANGE, "-alike counts the rows that move. Drop -change.")
          .excludes(CenterOptions.BLIND, ONE_SPLIT + "no rule. Drop -blind.")
          .excludes(CenterOptions.MOVE_CENTERS, ONE_SPLIT + "no centers. Drop -move-centers.")
          .excludes(CenterOptions.CENTERS, ONE_SPLIT + "no centers. Drop -centers.")
          .excludes(CenterOptions.COMPARE_K, ONE_SPLIT + "no best k. Drop -compare-k.")
          .excludes(
              FileOptions.PLOT_OUT,
              ONE_SPLIT + "no front to draw. Drop -plot-out, or give -report-out.")
          .excludes(FileOptions.EXPLAIN, ONE_SPLIT + "no moves to explain. Drop -explain.")
          .excludes(
              FairnessOptions.FAIR_BATCH, ONE_SPLIT + "no way to place new rows. Drop -fair-batch.")
          .excludes(
              CenterOptions.COST,
              "With -alike, the cost is the sum of squares between the clusters. Use -cost kmeans,"
                  + " the default.")
          .needs(
              Condition.EUCLIDEAN,
              "-alike compares means. Use -A weka.core.EuclideanDistance, the default.")
          .needs(
              Trait.SHARE_OBJECTIVE,
              "-alike spreads every label evenly, whatever the objective, and cannot report %s."
                  + " Drop -fairness.");

  private JobOptions() {}

  /** The names in a value of {@code -names}; none if it is blank. */
  public static List<String> names(String list) {
    List<String> names =
        list.isBlank() ? List.of() : Arrays.stream(list.split(",", -1)).map(Names::tidy).toList();
    Require.that(
        !names.contains("") && names.stream().map(Names::key).distinct().count() == names.size(),
        "-names is %s. Give each cluster a name of its own, with commas between.",
        Names.quote(list));
    return names;
  }
}
