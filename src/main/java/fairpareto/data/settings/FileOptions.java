package fairpareto.data.settings;

import fairpareto.data.table.FileNames;
import fairpareto.data.table.TableSource;
import java.util.List;

/** The options that say what is written, and how tables are read. */
public final class FileOptions {
  static final Topic TOPIC = new Topic("Files and the report");

  public static final Setting<Boolean> DETAILS =
      TOPIC
          .flag("details")
          .help("Gives the long report.")
          .shownIn(Tab.FILES, "Long report")
          .takenAfterTraining();

  public static final Setting<Boolean> STRICT =
      TOPIC
          .flag("strict")
          .help(
              "On the command line, ends with exit status 3 if a verdict fails. All files are"
                  + " written first.")
          .shownIn(Tab.ADVANCED, "On the command line, exit with 3 if a test fails")
          .hasEffectWith(Condition.COMMAND_LINE)
          .takenAfterTraining();

  public static final Setting<String> REPORT_OUT =
      TOPIC
          .option("report-out", "file", "")
          .help("Writes one self-contained .html page on the selected point.")
          .shownIn(Tab.FILES, "Write the page to")
          .writes(FileNames.PAGES);

  public static final Setting<String> ASSIGNMENTS_OUT =
      TOPIC
          .option("assignments-out", "file", "")
          .help(
              "Writes the rows, with their clusters at the selected point, to this .arff, .csv or"
                  + " .xlsx file.")
          .shownIn(Tab.FILES, "Write the rows to")
          .writes(FileNames.TABLES);

  public static final Setting<String> LISTS_OUT =
      TOPIC
          .option("lists-out", "file", "")
          .help(
              "Writes who is in each cluster, by -id, to this .html file to print, or to this .xlsx"
                  + " file. It marks who moved, is pinned or has no friend.")
          .shownIn(Tab.FILES, "Write the lists of people to")
          .writes(List.of("html", "xlsx"));

  public static final Setting<Boolean> EXPLAIN =
      TOPIC
          .flag("explain")
          .help(
              "Adds plain_cluster and extra_cost to the rows of -assignments-out and"
                  + " AddFairCluster. With -from, the first is the old cluster, and moved says who"
                  + " leaves it.")
          .shownIn(Tab.FILES, "Add each row's plain cluster and extra cost")
          .hasEffectWith(Condition.WRITTEN_ROWS)
          .takenAfterTraining();

  public static final Setting<String> FRONT_OUT =
      TOPIC
          .option("front-out", "file", "")
          .help("Writes the Pareto set to this .arff, .csv or .xlsx file.")
          .shownIn(Tab.FILES, "Write the front to")
          .writes(FileNames.TABLES);

  public static final Setting<String> PLOT_OUT =
      TOPIC
          .option("plot-out", "file", "")
          .help("Draws the front in this .png or .svg file.")
          .shownIn(Tab.FILES, "Write the chart to")
          .writes(FileNames.PICTURES);

  public static final Setting<String> CENTERS_OUT =
      TOPIC
          .option("centers-out", "file", "")
          .help(
              "Writes the selected point's centers to this .arff, .csv or .xlsx file, as -centers"
                  + " reads them.")
          .shownIn(Tab.FILES, "Write the centers to")
          .writes(FileNames.TABLES);

  public static final Setting<String> RULE_OUT =
      TOPIC
          .option("rule-out", "file", "")
          .help(
              "With -blind: writes the selected point's rule as a table (.csv, .xlsx, .arff) or as"
                  + " a query (.sql).")
          .shownIn(Tab.FILES, "Write the rule to")
          .writes(FileNames.RULES)
          .needs(
              CenterOptions.BLIND,
              "-rule-out writes a blind rule, and without -blind there is none. Train with -blind,"
                  + " or drop -rule-out.");

  public static final Setting<String> COMPARE_OUT =
      TOPIC
          .option("compare-out", "file", "")
          .help("Writes the table of -compare-k to this .arff, .csv or .xlsx file.")
          .shownIn(Tab.FILES, "Write the comparison to")
          .writes(FileNames.TABLES)
          .needs(
              CenterOptions.COMPARE_K,
              "-compare-out writes the table of -compare-k, and there is none. Train with"
                  + " -compare-k 2-8, or drop -compare-out.");

  public static final Setting<Boolean> NO_HEADER =
      TOPIC
          .flag("no-header")
          .help(
              "The text table of -t, -T or -i has no header. Its columns are att1, att2, and so"
                  + " on.")
          .shownIn(Tab.ADVANCED, "On the command line, the table has no header")
          .hasEffectWith(Condition.COMMAND_LINE, Condition.TABLE_WITHOUT_TYPES)
          .takenAfterTraining();

  public static final Setting<String> ENCODING =
      TOPIC
          .option("encoding", "name", "")
          .help(
              "The character set of text tables, such as windows-1251. Default: UTF-8, or a guess.")
          .shownIn(Tab.ADVANCED, "On the command line, the character set")
          .checkedBy(name -> TableSource.of(name, ""))
          .hasEffectWith(Condition.TEXT_FILE)
          .takenAfterTraining();

  public static final Setting<String> SHEET =
      TOPIC
          .option("sheet", "name", "")
          .help("The sheet of an .xlsx file. Default: the only one that holds a table.")
          .shownIn(Tab.ADVANCED, "On the command line, the sheet")
          .hasEffectWith(Condition.WORKBOOK)
          .takenAfterTraining();

  private FileOptions() {}
}
