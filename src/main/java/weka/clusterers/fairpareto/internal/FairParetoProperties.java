package weka.clusterers.fairpareto.internal;

import fairpareto.Cost;
import fairpareto.Solver;
import fairpareto.internal.fcbc.CostCaps;
import fairpareto.internal.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.clusterers.fairpareto.internal.options.Fairness;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Tag;

/**
 * The options of {@code FairParetoClusterer}, as the properties that Weka's object editor shows.
 */
public abstract class FairParetoProperties extends CenterProperties {
  /** The choices for {@link #setFairness}. */
  public static final Tag[] TAGS_FAIRNESS =
      tags(
          Arrays.stream(Fairness.values())
              .filter(each -> each != Fairness.CUSTOM)
              .map(Fairness::optionValue));

  /** The choices for {@link #setCost}. */
  public static final Tag[] TAGS_COST = tags(Arrays.stream(Cost.values()).map(Cost::name));

  /** The choices for {@link #setSolver}. */
  public static final Tag[] TAGS_SOLVER = tags(Arrays.stream(Solver.values()).map(Solver::name));

  private static final long serialVersionUID = 1L;

  private String sensitive = "";
  private SelectedTag fairness = new SelectedTag("egalitarian", TAGS_FAIRNESS);
  private double delta = 0.05;
  private String select = "knee";
  private String ignore = "";
  private String bounds = "";
  private int minSize = 0;
  private SelectedTag cost = new SelectedTag("kmeans", TAGS_COST);
  private SelectedTag solver = new SelectedTag("auto", TAGS_SOLVER);
  private double effort = 1;
  private int maxPoints = Plan.DEFAULT_MAX_POINTS;
  private int numExecutionSlots = 1;
  private double tau = -1;
  private boolean noShareCenters;
  private String frontOut = "";
  private String assignmentsOut = "";
  private String plotOut = "";
  private double fcbcCap = CostCaps.PAPER.factor();
  private int fcbcSteps = CostCaps.PAPER.steps();
  private double fcbcGrid = CostCaps.PAPER.grid();

  private static Tag[] tags(Stream<String> names) {
    List<String> choices = names.map(name -> name.toLowerCase(Locale.ROOT)).toList();
    return IntStream.range(0, choices.size())
        .mapToObj(index -> new Tag(index, choices.get(index), choices.get(index), false))
        .toArray(Tag[]::new);
  }

  @OptionMetadata(
      displayName = "sensitive",
      commandLineParamName = "sensitive",
      commandLineParamSynopsis = "-sensitive <list>",
      displayOrder = 1,
      description =
          "The attribute that says each row's group, by name or position. Several, with commas,"
              + " form their intersections.\n"
              + "It is never part of the distance. Default: the last nominal attribute.")
  public String getSensitive() {
    return sensitive;
  }

  public void setSensitive(String value) {
    sensitive = value;
  }

  @OptionMetadata(
      displayName = "fairness",
      commandLineParamName = "fairness",
      commandLineParamSynopsis = "-fairness <name>",
      displayOrder = 3,
      description =
          "How fairness is measured. egalitarian (default): the worst violation of the allowed"
              + " shares.\n"
              + "egalitarian-sum, utilitarian, utilitarian-sum: sums of violations.\n"
              + "balance: smallest group / largest. imbalance-sum, imbalance-max: two groups'"
              + " difference.\n"
              + "tau-ratio: every cluster gets its part of each group.")
  public SelectedTag getFairness() {
    return fairness;
  }

  public void setFairness(SelectedTag value) {
    fairness = value;
  }

  @OptionMetadata(
      displayName = "delta",
      commandLineParamName = "delta",
      commandLineParamSynopsis = "-delta <x>",
      displayOrder = 4,
      description =
          "A group with share p of the data may make up (1 - x)p to (1 + x)p of a cluster. Default:"
              + " 0.05.")
  public double getDelta() {
    return delta;
  }

  public void setDelta(double value) {
    delta = value;
  }

  @OptionMetadata(
      displayName = "select",
      commandLineParamName = "select",
      commandLineParamSynopsis = "-select <rule>",
      displayOrder = 5,
      description =
          "The point that acts as the model: knee (default), cheapest, fairest, point:12,\n"
              + "max-cost:1.05 (the fairest within 5% of the cheapest), or fairness:0.02 (the"
              + " cheapest that fair).")
  public String getSelect() {
    return select;
  }

  public void setSelect(String value) {
    select = value;
  }

  @OptionMetadata(
      displayName = "ignore",
      commandLineParamName = "ignore",
      commandLineParamSynopsis = "-ignore <list>",
      displayOrder = 6,
      description = "Other attributes to leave out of the distance, such as an ID or a label.")
  public String getIgnore() {
    return ignore;
  }

  public void setIgnore(String value) {
    ignore = value;
  }

  @OptionMetadata(
      displayName = "bounds",
      commandLineParamName = "bounds",
      commandLineParamSynopsis = "-bounds <spec>",
      displayOrder = 7,
      description =
          "Allowed shares given outright, as Female=0.3:0.5,Male=0.5:0.7. Other groups keep delta.")
  public String getBounds() {
    return bounds;
  }

  public void setBounds(String value) {
    bounds = value;
  }

  @OptionMetadata(
      displayName = "minSize",
      commandLineParamName = "min-size",
      commandLineParamSynopsis = "-min-size <m>",
      displayOrder = 8,
      description =
          "Every cluster holds at least this many rows. At 0 (default) a cluster may be empty.")
  public int getMinSize() {
    return minSize;
  }

  public void setMinSize(int value) {
    minSize = value;
  }

  @OptionMetadata(
      displayName = "cost",
      commandLineParamName = "cost",
      commandLineParamSynopsis = "-cost <name>",
      displayOrder = 9,
      description =
          "kmeans (default): the sum of squared distances. kmedian: the sum of distances. kcenter:"
              + " the largest.")
  public SelectedTag getCost() {
    return cost;
  }

  public void setCost(SelectedTag value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "solver",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 15,
      description =
          "auto (default): exact where affordable, else approximate with a proven bound.\n"
              + "search: branch and bound. dp: the paper's table. flow: for the imbalances and"
              + " tau-ratio.\n"
              + "relax: rounded linear programs. fcbc: the paper's Algorithm 2.")
  public SelectedTag getSolver() {
    return solver;
  }

  public void setSolver(SelectedTag value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "effort",
      commandLineParamName = "effort",
      commandLineParamSynopsis = "-effort <x>",
      displayOrder = 16,
      description =
          "Scales the work allowed before an approximate front is returned. 0 means no limit."
              + " Default: 1.")
  public double getEffort() {
    return effort;
  }

  public void setEffort(double value) {
    effort = value;
  }

  @OptionMetadata(
      displayName = "maxPoints",
      commandLineParamName = "max-points",
      commandLineParamSynopsis = "-max-points <m>",
      displayOrder = 17,
      description =
          "A longer front is thinned evenly and keeps both ends. 0 means no limit. Default: 20000.")
  public int getMaxPoints() {
    return maxPoints;
  }

  public void setMaxPoints(int value) {
    maxPoints = value;
  }

  @OptionMetadata(
      displayName = "numExecutionSlots",
      commandLineParamName = "num-slots",
      commandLineParamSynopsis = "-num-slots <t>",
      displayOrder = 18,
      description = "Threads; 0 means all cores. The result does not depend on it. Default: 1.")
  public int getNumExecutionSlots() {
    return numExecutionSlots;
  }

  public void setNumExecutionSlots(int value) {
    numExecutionSlots = value;
  }

  @OptionMetadata(
      displayName = "tau",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <x>",
      displayOrder = 19,
      description =
          "For tau-ratio: the fraction of each group that every cluster should hold. Default: -1,"
              + " which means 1/k.")
  public double getTau() {
    return tau;
  }

  public void setTau(double value) {
    tau = value;
  }

  @OptionMetadata(
      displayName = "noShareCenters",
      commandLineParamName = "no-share-centers",
      commandLineParamSynopsis = "-no-share-centers",
      commandLineParamIsFlag = true,
      displayOrder = 20,
      description = "For imbalance-max and tau-ratio: never put two clusters on one center.")
  public boolean getNoShareCenters() {
    return noShareCenters;
  }

  public void setNoShareCenters(boolean value) {
    noShareCenters = value;
  }

  @OptionMetadata(
      displayName = "frontOut",
      commandLineParamName = "front-out",
      commandLineParamSynopsis = "-front-out <file>",
      displayOrder = 21,
      description = "Writes the Pareto set to this .arff or .csv file.")
  public String getFrontOut() {
    return frontOut;
  }

  public void setFrontOut(String value) {
    frontOut = value;
  }

  @OptionMetadata(
      displayName = "assignmentsOut",
      commandLineParamName = "assignments-out",
      commandLineParamSynopsis = "-assignments-out <file>",
      displayOrder = 22,
      description =
          "Writes the rows, with their clusters at the selected point, to this .arff or .csv file.")
  public String getAssignmentsOut() {
    return assignmentsOut;
  }

  public void setAssignmentsOut(String value) {
    assignmentsOut = value;
  }

  @OptionMetadata(
      displayName = "plotOut",
      commandLineParamName = "plot-out",
      commandLineParamSynopsis = "-plot-out <file>",
      displayOrder = 23,
      description = "Draws the front in this .png or .svg file.")
  public String getPlotOut() {
    return plotOut;
  }

  public void setPlotOut(String value) {
    plotOut = value;
  }

  @OptionMetadata(
      displayName = "fcbcCap",
      commandLineParamName = "fcbc-cap",
      commandLineParamSynopsis = "-fcbc-cap <x>",
      displayOrder = 24,
      description =
          "For fcbc: the highest cap on the cost, as a multiple of the cheapest. Default: 1.5.")
  public double getFcbcCap() {
    return fcbcCap;
  }

  public void setFcbcCap(double value) {
    fcbcCap = value;
  }

  @OptionMetadata(
      displayName = "fcbcSteps",
      commandLineParamName = "fcbc-steps",
      commandLineParamSynopsis = "-fcbc-steps <n>",
      displayOrder = 25,
      description =
          "For fcbc: the number of steps from the lowest cap to the highest. Default: 50.")
  public int getFcbcSteps() {
    return fcbcSteps;
  }

  public void setFcbcSteps(int value) {
    fcbcSteps = value;
  }

  @OptionMetadata(
      displayName = "fcbcGrid",
      commandLineParamName = "fcbc-grid",
      commandLineParamSynopsis = "-fcbc-grid <x>",
      displayOrder = 26,
      description = "For fcbc: the spacing of the violations tried. Default: 2^-10.")
  public double getFcbcGrid() {
    return fcbcGrid;
  }

  public void setFcbcGrid(double value) {
    fcbcGrid = value;
  }
}
