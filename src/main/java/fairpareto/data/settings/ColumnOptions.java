package fairpareto.data.settings;

/** The options that give the columns their roles, and say how their cells are read. */
public final class ColumnOptions {
  static final Topic TOPIC = new Topic("The columns");

  /** The value of {@code -sensitive} that asks for no groups, unless a column has that name. */
  public static final String NO_GROUPS = "none";

  public static final Setting<String> SENSITIVE =
      TOPIC
          .option("sensitive", "list", "")
          .help(
              "The attribute that says each row's group, by name or position. Several, with commas,"
                  + " form their intersections.\n"
                  + "It is never part of the distance. Default: the last nominal attribute. With"
                  + " none, there are no groups.")
          .shownIn(Tab.MAIN, "Sensitive attributes")
          .namesColumns(ColumnRole.SENSITIVE, "be fair by")
          .repeated(Setting.Repeat.ADDS);

  public static final Setting<String> IGNORE =
      TOPIC
          .option("ignore", "list", "")
          .help("Other attributes to leave out of the distance, such as an ID or a label.")
          .shownIn(Tab.MAIN, "Leave out")
          .namesColumns(ColumnRole.IGNORED, "leave out")
          .repeated(Setting.Repeat.ADDS);

  public static final Setting<String> FEATURES =
      TOPIC
          .option("features", "list", "")
          .help(
              "The only attributes to use in the distance. Default: all but the sensitive and"
                  + " ignored ones.")
          .shownIn(Tab.DISTANCE, "Only these features")
          .namesColumns(ColumnRole.FEATURE);

  public static final Setting<String> ID =
      TOPIC
          .option("id", "list", "")
          .help(
              "The column that names the rows. Several make one name, as first,last. With it, the"
                  + " cells of -together, -apart and -friends name other rows.")
          .shownIn(Tab.SIZES, "Rows are named by")
          .namesColumns(ColumnRole.ROW_NAME, "rows' names");

  public static final Setting<String> OUTCOME =
      TOPIC
          .option("outcome", "list", "")
          .help(
              "Columns of numbers or labels that describe the clusters and are no features. Each"
                  + " cluster's mean or rates are shown before and after.")
          .shownIn(Tab.DISTANCE, "Outcomes to describe")
          .namesColumns(ColumnRole.OUTCOME, "outcome")
          .hasEffectWith(Condition.FRONT);

  public static final Setting<String> READ_AS =
      TOPIC
          .option("read-as", "list", "")
          .help(
              "How to read columns, as in q1=ordered,zip=label, or auto to take every guess.\n"
                  + "The kinds: number, label, ordered or an order such as Never<Rarely<Often,"
                  + " multi, optional, duration, date, latitude, longitude.")
          .shownIn(Tab.DISTANCE, "Read columns as")
          .repeated(Setting.Repeat.ADDS);

  public static final Setting<String> FEATURE_WEIGHTS =
      TOPIC
          .option("feature-weights", "list", "")
          .help("Multiplies columns' parts of the squared distance, as in income=2,region=0.5.")
          .shownIn(Tab.DISTANCE, "Weights of features")
          .needs(
              Condition.NORM,
              "-feature-weights is for Euclidean and Manhattan distance. Use -A"
                  + " weka.core.EuclideanDistance.");

  public static final Setting<String> MISSING =
      TOPIC
          .option("missing", "list", "")
          .help(
              "Values that mean missing, also in new rows: value for all columns, or column=value,"
                  + " as in s,income=99999999.")
          .shownIn(Tab.DISTANCE, "Values that mean missing")
          .repeated(Setting.Repeat.ADDS);

  public static final Setting<String> WEIGHTS =
      TOPIC
          .option("weights", "name", "")
          .help(
              "A numeric column of row weights, such as a survey's. It is then no feature, and"
                  + " costs, shares and size limits are in weight.")
          .shownIn(Tab.DISTANCE, "Column of weights")
          .namesColumns(ColumnRole.WEIGHT, "row weights");

  public static final Setting<Boolean> IGNORE_WEIGHTS =
      TOPIC
          .flag("ignore-weights")
          .help("Counts each row once, whatever its weight.")
          .shownIn(Tab.DISTANCE, "Count each row once, whatever its weight")
          .hasEffectWith(Condition.WEIGHTS)
          .takenAfterTraining();

  private ColumnOptions() {}
}
