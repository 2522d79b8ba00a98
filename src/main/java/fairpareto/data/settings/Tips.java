package fairpareto.data.settings;

/** The help for each option. They are constants so that the tip texts can use them too. */
public final class Tips {
  public static final String SENSITIVE =
      "The attribute that says each row's group, by name or position. Several, with commas, form"
          + " their intersections.\n"
          + "It is never part of the distance. Default: the last nominal attribute.";
  public static final String CLUSTERS = "The number of clusters. Default: 2.";
  public static final String FAIRNESS =
      "How fairness is measured. egalitarian (default): the worst violation of the allowed"
          + " shares.\n"
          + "additive: the most rows by which a group misses them. With -select pass it gives a"
          + " result that passes.\n"
          + "egalitarian-sum, utilitarian, utilitarian-sum: sums of violations.\n"
          + "balance: smallest group / largest. imbalance-sum, imbalance-max: two groups'"
          + " difference.\n"
          + "tau-ratio: every cluster gets its part of each group.\n"
          + "share-ratio: a group's share of a cluster against its share of the data.\n"
          + "impact-ratio: the lowest rate at which a group enters a cluster, over the highest.";
  public static final String DELTA =
      "A group with share p of the data may make up (1 - x)p to (1 + x)p of a cluster. Default:"
          + " 0.05.";
  public static final String SELECT =
      "The point that acts as the model: knee (default), pass (the cheapest that passes), cheapest,"
          + " fairest, four-fifths, point:12,\n"
          + "max-cost:1.05 (the fairest within 5% of the cheapest), or fairness:0.02 (the cheapest"
          + " that fair).";
  public static final String IGNORE =
      "Other attributes to leave out of the distance, such as an ID or a label.";
  public static final String BOUNDS =
      "Allowed shares given outright, as Female=0.3:0.5,Male=0.5:0.7. Other groups keep delta.";
  public static final String MIN_SIZE =
      "Every cluster holds at least this many rows, or this weight. A list, as 10,20,5, has a limit"
          + " for each cluster. At 0 (default) a cluster may be empty.";
  public static final String COST =
      "kmeans (default): the sum of squared distances. kmedian: the sum of distances. kcenter: the"
          + " largest.";
  public static final String DISTANCE =
      "The distance function. It scales each feature to [0, 1] unless given -D. Default:"
          + " weka.core.EuclideanDistance.";
  public static final String SEED = "The seed for choosing the first centers. Default: 10.";
  public static final String RESTARTS = "Keeps the cheapest centers of this many runs. Default: 1.";
  public static final String ITERATIONS = "The most iterations of SimpleKMeans. Default: 500.";
  public static final String CENTERS =
      "A file of centers to use, one row each, with the features' names and units. It sets the"
          + " number of clusters.";
  public static final String SOLVER =
      "auto (default): exact where affordable, else approximate with a proven bound.\n"
          + "search: branch and bound. dp: the paper's table. flow: for the imbalances and"
          + " tau-ratio.\n"
          + "relax: rounded linear programs. fcbc: the paper's Algorithm 2.";
  public static final String EFFORT =
      "Scales the work allowed before an approximate front is returned. 0 means no limit. Default:"
          + " 1.";
  public static final String MAX_POINTS =
      "A longer front is thinned evenly and keeps both ends. 0 means no limit. Default: 20000.";
  public static final String THREADS =
      "Threads; 0 means all cores. The result does not depend on it. Default: 1.";
  public static final String TAU =
      "For tau-ratio: the fraction of each group that every cluster should hold. Default: -1, which"
          + " means 1/k.";
  public static final String NO_SHARE_CENTERS =
      "For imbalance-max and tau-ratio: never put two clusters on one center.";
  public static final String FRONT_OUT = "Writes the Pareto set to this .arff, .csv or .xlsx file.";
  public static final String ASSIGNMENTS_OUT =
      "Writes the rows, with their clusters at the selected point, to this .arff, .csv or .xlsx"
          + " file.";
  public static final String PLOT_OUT = "Draws the front in this .png or .svg file.";
  public static final String FCBC_CAP =
      "For fcbc: the highest cap on the cost, as a multiple of the cheapest. Default: 1.5.";
  public static final String FCBC_STEPS =
      "For fcbc: the number of steps from the lowest cap to the highest. Default: 50.";
  public static final String FCBC_GRID =
      "For fcbc: the spacing of the violations tried. Default: 2^-10.";
  public static final String MOVE_CENTERS =
      "Searches for the best centers at every level of fairness. It takes longer, and finds cheaper"
          + " clusterings.";
  public static final String CENTERS_OUT =
      "Writes the selected point's centers to this .arff, .csv or .xlsx file, as -centers reads"
          + " them.";
  public static final String FEATURES =
      "The only attributes to use in the distance. Default: all but the sensitive and ignored"
          + " ones.";
  public static final String BANDS =
      "Cuts a numeric sensitive attribute into groups: age=25:60 makes under 25, 25 to under 60,"
          + " and 60 or more.";
  public static final String WEIGHTS =
      "A numeric column of row weights, such as a survey's. It is then no feature, and costs,"
          + " shares and size limits are in weight.";
  public static final String IGNORE_WEIGHTS = "Counts each row once, whatever its weight.";
  public static final String NO_HEADER =
      "The text table of -t, -T or -i has no header. Its columns are att1, att2, and so on.";
  public static final String SEPARATELY =
      "With several sensitive attributes, judges each on its own instead of their intersections.";
  public static final String REPORT_OUT =
      "Writes one self-contained .html page on the selected point.";
  public static final String EXPLAIN =
      "Adds plain_cluster and extra_cost to the rows of -assignments-out and AddFairCluster. With"
          + " -from, the first is the old cluster, and moved says who leaves it.";

  public static final String MISSING =
      "Values that mean missing, also in new rows: value for all columns, or column=value, as in"
          + " s,income=99999999.";

  public static final String BLIND =
      "Places rows by a linear rule on the features alone. The sensitive attribute is used to fit"
          + " and to judge, never to place.";
  public static final String RULE_OUT =
      "With -blind: writes the selected point's rule as a table (.csv, .xlsx, .arff) or as a query"
          + " (.sql).";
  public static final String MAX_SIZE =
      "No cluster holds more than this many rows, or this weight. A list, as 120,200,80, has a"
          + " limit for each cluster. 0 (default) means no limit.";
  public static final String EQUAL_SIZE = "Every cluster holds n/k rows, rounded up or down.";

  public static final String SCALE =
      "How numeric features are scaled: range (default) to [0, 1], standard to z-scores, or none.";
  public static final String COMPARE_K =
      "Also runs these numbers of clusters, such as 2-8 or 3,5,10, and suggests one.";
  public static final String COMPARE_OUT =
      "Writes the table of -compare-k to this .arff, .csv or .xlsx file.";

  public static final String MIN_GROUP =
      "A group of fewer rows than this is not judged, as if its rows had no group. Default: 0.";
  public static final String STRICT =
      "On the command line, ends with exit status 3 if a verdict fails. All files are written"
          + " first.";
  public static final String DETAILS = "Gives the long report.";
  public static final String FROM =
      "A column with each row's present cluster. That clustering is checked, and changed as little"
          + " as fairness needs.\n"
          + "It gives k and the clusters' names. A row with a blank there is new.";
  public static final String CHANGE =
      "With -from, what a change costs. rows (default): the rows that move. distance: their squared"
          + " distances to the new clusters' present means.";
  public static final String FAIR_BATCH =
      "Places the rows of -T, or of a later batch, together: in the cheapest way that meets the"
          + " rule of -select.";
  public static final String ALIKE =
      "Forms classes or teams that resemble each other: in their means, or in their spreads too."
          + " Default: none.\n"
          + "Sizes are equal unless limits are given, and every sensitive label is spread evenly.";
  public static final String TOGETHER =
      "Columns in which rows that share a label must share a cluster. A cell may hold several, with"
          + " ; between.";
  public static final String APART =
      "Columns in which rows that share a label must all be in different clusters.";
  public static final String ID =
      "The column that names the rows. With it, the cells of -together and -apart name other rows.";
  public static final String READ_AS =
      "How to read columns, as in q1=ordered,zip=label, or auto to take every guess.\n"
          + "The kinds: number, label, ordered or an order such as Never<Rarely<Often, multi,"
          + " optional, duration, date, latitude, longitude.";
  public static final String FEATURE_WEIGHTS =
      "Multiplies columns' parts of the squared distance, as in income=2,region=0.5.";
  public static final String ENCODING =
      "The character set of text tables, such as windows-1251. Default: UTF-8, or a guess.";
  public static final String SHEET =
      "The sheet of an .xlsx file. Default: the only one that holds a table.";

  private Tips() {}
}
