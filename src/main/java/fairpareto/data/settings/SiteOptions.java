package fairpareto.data.settings;

/** The options that send rows to real places: named sites, and what each row costs there. */
public final class SiteOptions {
  static final Topic TOPIC = new Topic("Sites");

  public static final Setting<String> SITES =
      givingSites(TOPIC.option("sites", "file", ""))
          .help(
              "A table with one row for each cluster: its name, and any capacity and minimum."
                  + " Columns that the rows have too are its position.\n"
                  + "A row then costs its distance, unscaled: in km for latitude and longitude.")
          .shownIn(Tab.SITES, "File of sites")
          .readsFile();

  public static final Setting<String> COSTS =
      givingSites(TOPIC.option("costs", "list", ""))
          .help(
              "One numeric column for each cluster, named after it: what the row costs there. A"
                  + " blank means that it cannot go there.")
          .shownIn(Tab.SITES, "Columns of costs")
          .namesColumns(ColumnRole.COST, "cost at a site");

  public static final Setting<String> CHOICES =
      givingSites(TOPIC.option("choices", "list", ""))
          .help(
              "Columns of clusters' names, first choice first. They cost 0, 1, 2, ..., and any"
                  + " other cluster twice the number of these columns.")
          .shownIn(Tab.SITES, "Columns of choices")
          .namesColumns(ColumnRole.CLUSTER_NAMES, "choice of site")
          .excludes(COSTS, "-choices and -costs both say what a row costs. Drop one of the two.");

  public static final Setting<Double> MAX_ROW_COST =
      TOPIC
          .option("max-row-cost", "x", -1.0)
          .help(
              "With -sites, -costs or -choices: no row goes where it costs more than this. Default:"
                  + " -1, which means no limit.")
          .shownIn(Tab.SITES, "Most that one row may cost")
          .accepts(limit -> limit == -1 || limit >= 0, "Give 0 or more, in the unit of the costs.")
          .repeated(Setting.Repeat.REPLACES)
          .needs(
              Condition.SITES,
              "-max-row-cost limits a row's cost at a site. Give -sites, -costs or -choices, or"
                  + " drop it.");

  private SiteOptions() {}

  /** Whether the clusters are sites, at which each row has a cost in the user's own unit. */
  public static boolean areGiven(Settings settings) {
    return settings.isGiven(SITES) || settings.isGiven(COSTS) || settings.isGiven(CHOICES);
  }

  private static Setting<String> givingSites(Setting<String> option) {
    String start = option.option() + " gives sites, which never move, and ";
    return option
        .rulesOut(
            "with " + option.option(),
            Condition.FREE_K,
            Condition.K_MEANS,
            Condition.SHARED_CENTERS,
            Condition.SCALED_DISTANCE)
        .excludes(CenterOptions.MOVE_CENTERS, start + "-move-centers would move them. Drop it.")
        .excludes(CenterOptions.BLIND, start + "-blind finds clusters of its own. Drop it.")
        .excludes(CenterOptions.CENTERS, start + "-centers gives others. Drop it.")
        .excludes(CenterOptions.COMPARE_K, start + "so their number. Drop -compare-k.")
        .excludes(
            JobOptions.ALIKE, start + "-alike forms classes. Drop it, and name those with -names.");
  }
}
