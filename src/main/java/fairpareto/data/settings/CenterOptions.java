package fairpareto.data.settings;

import fairpareto.Cost;
import fairpareto.engine.plan.Conflict;
import fairpareto.engine.plan.Trait;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;

/** The options that say how distance is measured, and how the centers are found. */
public final class CenterOptions {
  static final Topic TOPIC = new Topic("Distance and centers");

  public static final Setting<String> CENTERS =
      TOPIC
          .option("centers", "file", "")
          .help(
              "A file of centers to use, one row each, with the features' names and units. It sets"
                  + " the number of clusters.")
          .shownIn(Tab.DISTANCE, "File of centers")
          .readsFile()
          .rulesOut("with -centers", Condition.FREE_K, Condition.K_MEANS);

  public static final Setting<String> MATCH =
      TOPIC
          .option("match", "file", "")
          .help(
              "A file of -centers-out. The new clusters take its order and names, so that the"
                  + " centers lie nearest in all.")
          .shownIn(Tab.DISTANCE, "Match the centers in")
          .readsFile()
          .hasEffectWith(Condition.K_MEANS);

  public static final Setting<Cost> COST =
      TOPIC
          .option("cost", "name", Cost.KMEANS)
          .help(
              "kmeans (default): the sum of squared distances. kmedian: the sum of distances."
                  + " kcenter: the largest.")
          .shownIn(Tab.DISTANCE, "Cost");

  public static final Setting<String> COMPARE_K =
      TOPIC
          .option("compare-k", "list", "")
          .help("Also runs these numbers of clusters, such as 2-8 or 3,5,10, and suggests one.")
          .shownIn(Tab.MAIN, "Compare with k of")
          .checkedBy(CompareOption::parse)
          .excludes(
              CENTERS,
              "-compare-k needs centers for each k, and -centers gives one set. Drop one of the"
                  + " two.")
          .excludes(
              Trait.LISTED_SIZES,
              "-compare-k tries other k, and a list of size limits fits only one. Give one number"
                  + " for all clusters, or drop -compare-k.");

  public static final Setting<Boolean> MOVE_CENTERS =
      TOPIC
          .flag("move-centers")
          .help(
              "Searches for the best centers at every level of fairness. It takes longer, and finds"
                  + " cheaper clusterings.")
          .shownIn(Tab.MAIN, "Move the centers", "slower, and finds cheaper clusterings");

  public static final Setting<Boolean> BLIND =
      TOPIC
          .flag("blind")
          .help(
              "Places rows by a linear rule on the features alone. The sensitive attribute is used"
                  + " to fit and to judge, never to place.")
          .shownIn(Tab.MAIN, "Place people without reading their group", "slower, and costs more")
          .needs(Trait.SHARE_OBJECTIVE, Conflict.BLIND_NEEDS_SHARES)
          .excludes(COST, "-blind is for k-means, whose own rule is linear. Use -cost kmeans.")
          .needs(
              Condition.EUCLIDEAN,
              "-blind is for Euclidean distance, under which k-means has a linear rule. Use -A"
                  + " weka.core.EuclideanDistance.");

  public static final Setting<Scale> SCALE =
      TOPIC
          .option("scale", "name", Scale.RANGE)
          .help(
              "How numeric features are scaled: range (default) to [0, 1], standard to z-scores, or"
                  + " none.")
          .shownIn(Tab.DISTANCE, "Scale features by")
          .hasEffectWith(Condition.SCALED_DISTANCE)
          .needs(
              Condition.SCALING_ALLOWED,
              "-scale standard scales the features, and the distance of -A is told not to. Drop its"
                  + " -D.")
          .needs(
              Condition.SCALABLE_DISTANCE,
              "-scale does not apply to the distance of -A, which scales in its own way. Drop"
                  + " -scale.");

  public static final Setting<DistanceFunction> DISTANCE =
      TOPIC
          .scheme("A", "distance", DistanceFunction.class, EuclideanDistance::new)
          .property("distanceFunction")
          .help(
              "The distance function. It scales each feature to [0, 1] unless given -D. Default:"
                  + " weka.core.EuclideanDistance.")
          .shownIn(Tab.DISTANCE, "Distance");

  public static final Setting<Integer> SEED =
      TOPIC
          .option("S", "seed", 10)
          .property("seed")
          .help("The seed for choosing the first centers. Default: 10.")
          .shownIn(Tab.DISTANCE, "Seed")
          .hasEffectWith(Condition.RANDOM_DRAWS);

  public static final Setting<Integer> RESTARTS =
      TOPIC
          .option("restarts", "r", 1)
          .help("Keeps the cheapest centers of this many runs. Default: 1.")
          .shownIn(Tab.DISTANCE, "Restarts")
          .atLeast(1)
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.K_MEANS);

  public static final Setting<Integer> ITERATIONS =
      TOPIC
          .option("I", "iterations", 500)
          .property("maxIterations")
          .help("The most iterations of SimpleKMeans. Default: 500.")
          .shownIn(Tab.DISTANCE, "Most iterations")
          .atLeast(1)
          .hasEffectWith(Condition.K_MEANS, Condition.SUMMED_COST);

  private CenterOptions() {}
}
