package fairpareto.data.settings;

import fairpareto.engine.plan.Trait;

/** The options that limit the clusters' sizes, and say which rows may share one. */
public final class RuleOptions {
  static final Topic TOPIC = new Topic("Sizes, and who goes with whom");

  public static final Setting<Boolean> EQUAL_SIZE =
      TOPIC
          .flag("equal-size")
          .help("Every cluster holds n/k rows, rounded up or down.")
          .shownIn(Tab.SIZES, "Equal sizes");

  public static final Setting<String> MIN_SIZE =
      TOPIC
          .option("min-size", "m", "0")
          .help(
              "Every cluster holds at least this many rows, or this weight. A list, as 10,20,5, has"
                  + " a limit for each cluster. At 0 (default) a cluster may be empty.")
          .shownIn(Tab.SIZES, "Least rows in a cluster")
          .repeated(Setting.Repeat.REPLACES);

  public static final Setting<String> MAX_SIZE =
      TOPIC
          .option("max-size", "m", "0")
          .help(
              "No cluster holds more than this many rows, or this weight. A list, as 120,200,80,"
                  + " has a limit for each cluster. 0 (default) means no limit.")
          .shownIn(Tab.SIZES, "Most rows in a cluster");

  public static final Setting<String> TOGETHER =
      ruleOnRows("together", "keep together")
          .help(
              "Columns in which rows that share a label must share a cluster. A cell may hold"
                  + " several, with ; between.")
          .shownIn(Tab.SIZES, "Keep together by");

  public static final Setting<String> APART =
      ruleOnRows("apart", "keep apart")
          .help("Columns in which rows that share a label must all be in different clusters.")
          .shownIn(Tab.SIZES, "Keep apart by");

  public static final Setting<String> FRIENDS =
      TOPIC
          .option("friends", "list", "")
          .help(
              "With -alike and -id: columns of names. A row that names anyone should be with at"
                  + " least one of them.")
          .shownIn(Tab.SIZES, "Friends are named in")
          .namesColumns(ColumnRole.RULE, "friends, one promised")
          .needs(
              JobOptions.ALIKE,
              "-friends is for classes. Add -alike spreads, or give -together, which keeps all of"
                  + " them.")
          .needs(ColumnOptions.ID, "-friends holds names. Give the column of names with -id.");

  public static final Setting<String> NO_LONE =
      TOPIC
          .option("no-lone", "list", "")
          .help(
              "With -alike: entries such as sex=F. No cluster holds exactly one row of that label.")
          .shownIn(Tab.SIZES, "Nobody alone of")
          .repeated(Setting.Repeat.ADDS)
          .needs(
              JobOptions.ALIKE,
              "-no-lone is for classes and teams. Add -alike spreads, or drop it.");

  public static final Setting<String> ALLOW =
      TOPIC
          .option("allow", "name", "")
          .help(
              "A column with the clusters that each row may be in, with ; between. One name pins"
                  + " the row, and a blank allows all.")
          .shownIn(Tab.SIZES, "Allowed clusters are in")
          .namesColumns(ColumnRole.CLUSTER_NAMES, "allowed clusters")
          .rulesOut("with -allow", Condition.SHARED_CENTERS)
          .needs(
              Condition.KNOWN_CLUSTERS,
              "-allow names clusters, so they must be known beforehand. Give -from, -sites, -costs,"
                  + " -choices, -centers or -alike.")
          .excludes(CenterOptions.BLIND, "-allow cannot be kept under -blind. Drop one of the two.")
          .excludes(
              CenterOptions.MOVE_CENTERS,
              "-allow cannot be kept under -move-centers. Drop one of the two.");

  private RuleOptions() {}

  /**
   * Declares an option whose columns give a rule on rows. Only the searches that move whole rows
   * can keep such a rule.
   */
  private static Setting<String> ruleOnRows(String name, String roleCaption) {
    String start = "-" + name + " cannot be kept under ";
    return TOPIC
        .option(name, "list", "")
        .namesColumns(ColumnRole.RULE, roleCaption)
        .rulesOut("with -" + name, Condition.SHARED_CENTERS)
        .excludes(CenterOptions.BLIND, start + "-blind. Drop one of the two.")
        .excludes(CenterOptions.MOVE_CENTERS, start + "-move-centers. Drop one of the two.")
        .excludes(Trait.KCENTER, start + "-cost kcenter. Drop one of the two.")
        .excludes(FairnessOptions.FAIR_BATCH, start + "-fair-batch. Drop one of the two.");
  }
}
