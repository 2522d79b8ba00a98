package weka.clusterers;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Solver;
import fairpareto.command.build.Feedback;
import fairpareto.command.build.FlowStep;
import fairpareto.command.build.WekaBuild;
import fairpareto.command.cli.ClustererCommand;
import fairpareto.command.cli.Shell;
import fairpareto.data.settings.Choices;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.OwnObjective;
import fairpareto.data.settings.Scale;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SizeOption;
import fairpareto.data.settings.Tips;
import fairpareto.data.settings.Words;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Run;
import fairpareto.model.FairScheme;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import fairpareto.model.SelectedModel;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.DotGraph;
import fairpareto.report.present.Report;
import fairpareto.report.present.RuleTable;
import fairpareto.report.present.Tables;
import fairpareto.window.explorer.SuppliedTestSet;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.BatchPredictor;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DistanceFunction;
import weka.core.Drawable;
import weka.core.Environment;
import weka.core.EnvironmentHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;
import weka.core.WeightedInstancesHandler;
import weka.gui.ProgrammaticProperty;

/**
 * Computes the whole trade-off between clustering cost and fairness at fixed centers, and acts as
 * the clustering at one selected point of it. The method is from Hakim, Stoica, Papadimitriou and
 * Yannakakis, <i>The Fairness-Quality Trade-off in Clustering</i> (2024).
 *
 * <p>Bad options and bad data raise a {@link FairParetoException}, whose message is meant for
 * users.
 */
@NullMarked
public final class FairParetoClusterer extends AbstractClusterer
    implements BatchPredictor,
        Drawable,
        EnvironmentHandler,
        FairScheme,
        NumberOfClustersRequestable,
        Randomizable,
        TechnicalInformationHandler,
        WeightedInstancesHandler {
  /** The choices for {@link #setFairness}. */
  public static final Tag[] TAGS_FAIRNESS = Choices.tags(Fairness.class);

  /** The choices for {@link #setCost}. */
  public static final Tag[] TAGS_COST = Choices.tags(Cost.class);

  /** The choices for {@link #setSolver}. */
  public static final Tag[] TAGS_SOLVER = Choices.tags(Solver.class);

  /** The choices for {@link #setScale}. */
  public static final Tag[] TAGS_SCALE = Choices.tags(Scale.class);

  /** The choices for {@link #setChange}. */
  public static final Tag[] TAGS_CHANGE = Choices.tags(Change.class);

  /** The choices for {@link #setAlike}. */
  public static final Tag[] TAGS_ALIKE = Choices.tags(Alike.class);

  private static final long serialVersionUID = 1L;

  // A SavedFairParetoModel is serialized in place of these.
  private transient Settings settings = Settings.defaults();
  private transient @Nullable SelectedModel selected;
  private transient FlowStep step = FlowStep.NONE;
  private final transient Feedback feedback = new Feedback();

  private String batchSize = "100";

  public static void main(String[] arguments) {
    new FairParetoClusterer().run(new FairParetoClusterer(), arguments);
  }

  public String globalInfo() {
    return "Finds the whole trade-off between clustering cost and fairness, and lets you pick a"
        + " point on it. Name the sensitive attribute, press Start, and then press \"Pareto"
        + " front...\". The centers come from SimpleKMeans; the rows are then assigned to"
        + " them in every way that no other beats on both cost and fairness.\n\n"
        + "For the method, see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.MISC);
    paper.setValue(Field.AUTHOR, "Hakim and Stoica and Papadimitriou and Yannakakis");
    paper.setValue(Field.TITLE, "The Fairness-Quality Trade-off in Clustering");
    paper.setValue(Field.YEAR, "2024");
    return paper;
  }

  /** Any data is taken; attributes that cannot be features are left out with a note. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new Capabilities(this);
    capabilities.enableAllAttributes();
    capabilities.enableAllClasses();
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(
        Stream.concat(
                Options.ALL.stream().map(Setting::describe),
                Stream.of(
                    new Option(
                        "\tAdds the stack trace to an error.",
                        "output-debug-info",
                        0,
                        "-output-debug-info"),
                    new Option(
                        "\tHas no effect: the data is always checked.",
                        "do-not-check-capabilities",
                        0,
                        "-do-not-check-capabilities")))
            .toList());
  }

  @Override
  public void setOptions(String[] options) {
    settings = settings.read(options);
    setDebug(Words.takeFlag("output-debug-info", options));
    setDoNotCheckCapabilities(Words.takeFlag("do-not-check-capabilities", options));
    Words.refuseRemaining(options);
  }

  @Override
  public String[] getOptions() {
    List<String> options = settings.write();
    if (getDebug()) {
      options.add("-output-debug-info");
    }
    if (getDoNotCheckCapabilities()) {
      options.add("-do-not-check-capabilities");
    }
    return options.toArray(String[]::new);
  }

  /** Uses this objective in place of that of {@code -fairness}; null goes back to the option. */
  public void setCustomObjective(@Nullable Objective objective) {
    settings = settings.with(new OwnObjective(objective, false));
  }

  @Override
  public void buildClusterer(Instances data) throws InterruptedException {
    selected = null;
    Fit fit = Run.interruptibly(() -> WekaBuild.run(settings, data, step));
    selected = fit.selected();
    feedback.built(fit);
  }

  /** Knowledge Flow gives the values of the variables in paths this way. */
  @Override
  public void setEnvironment(Environment value) {
    step = step.in(value);
  }

  FlowStep step() {
    return step;
  }

  void step(FlowStep value) {
    step = value;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public void configure(Settings value) {
    settings = value;
  }

  @Override
  public Optional<Fit> fit() {
    return selected == null ? Optional.empty() : Optional.of(new Fit(settings, selected()));
  }

  @Override
  public FairParetoClusterer holding(Fit fit) {
    FairParetoClusterer holder = new FairParetoClusterer();
    holder.restore(fit.settings(), fit.selected());
    return holder;
  }

  void restore(Settings newSettings, @Nullable SelectedModel model) {
    settings = newSettings;
    selected = model;
  }

  /** The front needs no selection. */
  private FittedModel model() {
    return lastSelected().model();
  }

  private SelectedModel lastSelected() {
    Validate.validState(
        selected != null, "No model has been built yet. Call buildClusterer first.");
    return Objects.requireNonNull(selected);
  }

  /** A rule that no point meets is refused once, and the last rule that held comes back. */
  private synchronized SelectedModel selected() {
    SelectedModel last = lastSelected();
    try {
      selected = last.selecting(getSelect());
    } catch (FairParetoException unmet) {
      settings = settings.with(Options.SELECT, last.rule());
      throw unmet;
    }
    return selected;
  }

  /** One row for each undominated clustering, cheapest first. */
  public Instances getParetoSet() {
    return Tables.paretoSet(model());
  }

  /** The clustering at a point of the Pareto set: one cluster index for each training row. */
  public int[] getClustering(int point) {
    return model().front().labels(point);
  }

  /** The point that acts as the model. {@link #setSelect} changes it without solving again. */
  public int getSelectedPoint() {
    return selected().point();
  }

  /** Whether the Pareto set, which may be thinned, is proven to be that of these centers. */
  public boolean isFrontExact() {
    return model().front().exact();
  }

  /**
   * The selected point's centers, in the data's own units, in the form that {@code -centers} reads.
   */
  public Instances getClusterCenters() {
    return Tables.centers(model(), model().front().centersMoved() ? selected().point() : 0);
  }

  /** With {@code -blind}: the selected point's rule, as {@code -rule-out} writes it. */
  public Instances getRule() {
    return RuleTable.of(model(), selected().point());
  }

  @Override
  public int numberOfClusters() {
    return selected != null ? model().clusters() : getNumClusters();
  }

  /** Places one row, using its sensitive value unless the model is blind. */
  @Override
  public int clusterInstance(Instance row) throws InterruptedException {
    return feedback.ofRow(
        Run.interruptibly(() -> selected().place(row)), fit().orElseThrow().placesTogether());
  }

  /**
   * Gives the training set exactly the selected point's clustering. Other rows are placed one by
   * one, or with {@code -fair-batch} or {@code -from} together.
   */
  @Override
  public double[][] distributionsForInstances(Instances rows) throws InterruptedException {
    Fit fit = new Fit(settings, selected());
    int[] labels =
        feedback.ofBatch(fit.selected(), Run.interruptibly(() -> fit.placeCollected(rows)));
    feedback.testRows(fit.selected()).ifPresent(placed -> SuppliedTestSet.report(fit, placed));
    double[][] distributions = new double[labels.length][numberOfClusters()];
    for (int row = 0; row < labels.length; row++) {
      distributions[row][labels[row]] = 1;
    }
    return distributions;
  }

  @Override
  public boolean implementsMoreEfficientBatchPrediction() {
    return true;
  }

  @Override
  @ProgrammaticProperty
  public String getBatchSize() {
    return batchSize;
  }

  @Override
  public void setBatchSize(String size) {
    batchSize = size;
  }

  @Override
  public int graphType() {
    return Drawable.TREE;
  }

  @Override
  public String graph() {
    return DotGraph.of(selected());
  }

  @Override
  public String toString() {
    return fit()
        .map(
            fit ->
                Report.of(
                    fit, feedback.testRows(fit.selected()).map(rows -> TestFacts.of(fit, rows))))
        .orElse("FairParetoClusterer: No model built yet.");
  }

  @Override
  public void run(Object scheme, String[] options) {
    FairParetoClusterer target = (FairParetoClusterer) scheme;
    Shell.run(
        FairParetoClusterer.class,
        options,
        progress ->
            ClustererCommand.run(
                target,
                target.globalInfo(),
                options,
                progress,
                fit -> target.restore(fit.settings(), fit.selected())));
  }

  private Object writeReplace() {
    return new SavedFairParetoModel(this, selected);
  }

  // The options as bean properties, which Weka needs on this class itself.

  @OptionMetadata(displayName = "sensitive", description = Tips.SENSITIVE, displayOrder = 1)
  public String getSensitive() {
    return settings.get(Options.SENSITIVE);
  }

  public void setSensitive(String value) {
    settings = settings.with(Options.SENSITIVE, value);
  }

  @OptionMetadata(displayName = "numClusters", description = Tips.CLUSTERS, displayOrder = 2)
  public int getNumClusters() {
    return settings.get(Options.CLUSTERS);
  }

  @Override
  public void setNumClusters(int value) {
    settings = settings.with(Options.CLUSTERS, value);
  }

  @OptionMetadata(displayName = "fairness", description = Tips.FAIRNESS, displayOrder = 3)
  public SelectedTag getFairness() {
    return new SelectedTag(settings.get(Options.FAIRNESS).ordinal(), TAGS_FAIRNESS);
  }

  public void setFairness(SelectedTag value) {
    settings = settings.with(Options.FAIRNESS, Choices.selected(Fairness.class, value));
  }

  @OptionMetadata(displayName = "delta", description = Tips.DELTA, displayOrder = 4)
  public double getDelta() {
    return settings.get(Options.DELTA);
  }

  public void setDelta(double value) {
    settings = settings.with(Options.DELTA, value);
  }

  @OptionMetadata(displayName = "select", description = Tips.SELECT, displayOrder = 5)
  public String getSelect() {
    return settings.get(Options.SELECT);
  }

  /**
   * A rule is held against the front when it is first used, as it may be meant for the next build.
   */
  public void setSelect(String value) {
    if (value != null) {
      Selection.check(value);
    }
    settings = settings.with(Options.SELECT, value);
  }

  @OptionMetadata(displayName = "moveCenters", description = Tips.MOVE_CENTERS, displayOrder = 6)
  public boolean getMoveCenters() {
    return settings.get(Options.MOVE_CENTERS);
  }

  public void setMoveCenters(boolean value) {
    settings = settings.with(Options.MOVE_CENTERS, value);
  }

  @OptionMetadata(displayName = "ignore", description = Tips.IGNORE, displayOrder = 7)
  public String getIgnore() {
    return settings.get(Options.IGNORE);
  }

  public void setIgnore(String value) {
    settings = settings.with(Options.IGNORE, value);
  }

  @OptionMetadata(displayName = "features", description = Tips.FEATURES, displayOrder = 8)
  public String getFeatures() {
    return settings.get(Options.FEATURES);
  }

  public void setFeatures(String value) {
    settings = settings.with(Options.FEATURES, value);
  }

  @OptionMetadata(displayName = "bounds", description = Tips.BOUNDS, displayOrder = 9)
  public String getBounds() {
    return settings.get(Options.BOUNDS);
  }

  public void setBounds(String value) {
    settings = settings.with(Options.BOUNDS, value);
  }

  @OptionMetadata(displayName = "separately", description = Tips.SEPARATELY, displayOrder = 10)
  public boolean getSeparately() {
    return settings.get(Options.SEPARATELY);
  }

  public void setSeparately(boolean value) {
    settings = settings.with(Options.SEPARATELY, value);
  }

  @OptionMetadata(displayName = "bands", description = Tips.BANDS, displayOrder = 11)
  public String getBands() {
    return settings.get(Options.BANDS);
  }

  public void setBands(String value) {
    settings = settings.with(Options.BANDS, value);
  }

  @OptionMetadata(
      displayName = "ignoreWeights",
      description = Tips.IGNORE_WEIGHTS,
      displayOrder = 12)
  public boolean getIgnoreWeights() {
    return settings.get(Options.IGNORE_WEIGHTS);
  }

  public void setIgnoreWeights(boolean value) {
    settings = settings.with(Options.IGNORE_WEIGHTS, value);
  }

  @OptionMetadata(displayName = "noHeader", description = Tips.NO_HEADER, displayOrder = 13)
  public boolean getNoHeader() {
    return settings.get(Options.NO_HEADER);
  }

  public void setNoHeader(boolean value) {
    settings = settings.with(Options.NO_HEADER, value);
  }

  @OptionMetadata(displayName = "minSize", description = Tips.MIN_SIZE, displayOrder = 14)
  public int getMinSize() {
    return SizeOption.whole(Options.MIN_SIZE, settings);
  }

  public void setMinSize(int value) {
    setMinSizes(Integer.toString(value));
  }

  /** The same option as text, which may be any number, or a list with one for each cluster. */
  @OptionMetadata(displayName = "minSizes", description = Tips.MIN_SIZE, displayOrder = 45)
  public String getMinSizes() {
    return settings.get(Options.MIN_SIZE);
  }

  public void setMinSizes(String value) {
    settings = settings.with(Options.MIN_SIZE, value);
  }

  @OptionMetadata(displayName = "cost", description = Tips.COST, displayOrder = 15)
  public SelectedTag getCost() {
    return new SelectedTag(settings.get(Options.COST).ordinal(), TAGS_COST);
  }

  public void setCost(SelectedTag value) {
    settings = settings.with(Options.COST, Choices.selected(Cost.class, value));
  }

  @OptionMetadata(displayName = "distanceFunction", description = Tips.DISTANCE, displayOrder = 16)
  public DistanceFunction getDistanceFunction() {
    return settings.get(Options.DISTANCE);
  }

  public void setDistanceFunction(DistanceFunction value) {
    settings = settings.with(Options.DISTANCE, value);
  }

  @OptionMetadata(displayName = "seed", description = Tips.SEED, displayOrder = 17)
  @Override
  public int getSeed() {
    return settings.get(Options.SEED);
  }

  @Override
  public void setSeed(int value) {
    settings = settings.with(Options.SEED, value);
  }

  @OptionMetadata(displayName = "restarts", description = Tips.RESTARTS, displayOrder = 18)
  public int getRestarts() {
    return settings.get(Options.RESTARTS);
  }

  public void setRestarts(int value) {
    settings = settings.with(Options.RESTARTS, value);
  }

  @OptionMetadata(displayName = "maxIterations", description = Tips.ITERATIONS, displayOrder = 19)
  public int getMaxIterations() {
    return settings.get(Options.ITERATIONS);
  }

  public void setMaxIterations(int value) {
    settings = settings.with(Options.ITERATIONS, value);
  }

  @OptionMetadata(displayName = "centers", description = Tips.CENTERS, displayOrder = 20)
  public String getCenters() {
    return settings.get(Options.CENTERS);
  }

  public void setCenters(String value) {
    settings = settings.with(Options.CENTERS, value);
  }

  @OptionMetadata(displayName = "solver", description = Tips.SOLVER, displayOrder = 21)
  public SelectedTag getSolver() {
    return new SelectedTag(settings.get(Options.SOLVER).ordinal(), TAGS_SOLVER);
  }

  public void setSolver(SelectedTag value) {
    settings = settings.with(Options.SOLVER, Choices.selected(Solver.class, value));
  }

  @OptionMetadata(displayName = "effort", description = Tips.EFFORT, displayOrder = 22)
  public double getEffort() {
    return settings.get(Options.EFFORT);
  }

  public void setEffort(double value) {
    settings = settings.with(Options.EFFORT, value);
  }

  @OptionMetadata(displayName = "maxPoints", description = Tips.MAX_POINTS, displayOrder = 23)
  public int getMaxPoints() {
    return settings.get(Options.MAX_POINTS);
  }

  public void setMaxPoints(int value) {
    settings = settings.with(Options.MAX_POINTS, value);
  }

  @OptionMetadata(displayName = "numExecutionSlots", description = Tips.THREADS, displayOrder = 24)
  public int getNumExecutionSlots() {
    return settings.get(Options.THREADS);
  }

  public void setNumExecutionSlots(int value) {
    settings = settings.with(Options.THREADS, value);
  }

  @OptionMetadata(displayName = "tau", description = Tips.TAU, displayOrder = 25)
  public double getTau() {
    return settings.get(Options.TAU);
  }

  public void setTau(double value) {
    settings = settings.with(Options.TAU, value);
  }

  @OptionMetadata(
      displayName = "noShareCenters",
      description = Tips.NO_SHARE_CENTERS,
      displayOrder = 26)
  public boolean getNoShareCenters() {
    return settings.get(Options.NO_SHARE_CENTERS);
  }

  public void setNoShareCenters(boolean value) {
    settings = settings.with(Options.NO_SHARE_CENTERS, value);
  }

  @OptionMetadata(displayName = "frontOut", description = Tips.FRONT_OUT, displayOrder = 27)
  public String getFrontOut() {
    return settings.get(Options.FRONT_OUT);
  }

  public void setFrontOut(String value) {
    settings = settings.with(Options.FRONT_OUT, value);
  }

  @OptionMetadata(
      displayName = "assignmentsOut",
      description = Tips.ASSIGNMENTS_OUT,
      displayOrder = 28)
  public String getAssignmentsOut() {
    return settings.get(Options.ASSIGNMENTS_OUT);
  }

  public void setAssignmentsOut(String value) {
    settings = settings.with(Options.ASSIGNMENTS_OUT, value);
  }

  @OptionMetadata(displayName = "plotOut", description = Tips.PLOT_OUT, displayOrder = 29)
  public String getPlotOut() {
    return settings.get(Options.PLOT_OUT);
  }

  public void setPlotOut(String value) {
    settings = settings.with(Options.PLOT_OUT, value);
  }

  @OptionMetadata(displayName = "centersOut", description = Tips.CENTERS_OUT, displayOrder = 30)
  public String getCentersOut() {
    return settings.get(Options.CENTERS_OUT);
  }

  public void setCentersOut(String value) {
    settings = settings.with(Options.CENTERS_OUT, value);
  }

  @OptionMetadata(displayName = "reportOut", description = Tips.REPORT_OUT, displayOrder = 31)
  public String getReportOut() {
    return settings.get(Options.REPORT_OUT);
  }

  public void setReportOut(String value) {
    settings = settings.with(Options.REPORT_OUT, value);
  }

  @OptionMetadata(displayName = "explain", description = Tips.EXPLAIN, displayOrder = 32)
  public boolean getExplain() {
    return settings.get(Options.EXPLAIN);
  }

  public void setExplain(boolean value) {
    settings = settings.with(Options.EXPLAIN, value);
  }

  @OptionMetadata(displayName = "fcbcCap", description = Tips.FCBC_CAP, displayOrder = 33)
  public double getFcbcCap() {
    return settings.get(Options.FCBC_CAP);
  }

  public void setFcbcCap(double value) {
    settings = settings.with(Options.FCBC_CAP, value);
  }

  @OptionMetadata(displayName = "fcbcSteps", description = Tips.FCBC_STEPS, displayOrder = 34)
  public int getFcbcSteps() {
    return settings.get(Options.FCBC_STEPS);
  }

  public void setFcbcSteps(int value) {
    settings = settings.with(Options.FCBC_STEPS, value);
  }

  @OptionMetadata(displayName = "fcbcGrid", description = Tips.FCBC_GRID, displayOrder = 35)
  public double getFcbcGrid() {
    return settings.get(Options.FCBC_GRID);
  }

  public void setFcbcGrid(double value) {
    settings = settings.with(Options.FCBC_GRID, value);
  }

  @OptionMetadata(displayName = "missing", description = Tips.MISSING, displayOrder = 36)
  public String getMissing() {
    return settings.get(Options.MISSING);
  }

  public void setMissing(String value) {
    settings = settings.with(Options.MISSING, value);
  }

  @OptionMetadata(displayName = "blind", description = Tips.BLIND, displayOrder = 37)
  public boolean getBlind() {
    return settings.get(Options.BLIND);
  }

  public void setBlind(boolean value) {
    settings = settings.with(Options.BLIND, value);
  }

  @OptionMetadata(displayName = "scale", description = Tips.SCALE, displayOrder = 41)
  public SelectedTag getScale() {
    return new SelectedTag(settings.get(Options.SCALE).ordinal(), TAGS_SCALE);
  }

  public void setScale(SelectedTag value) {
    settings = settings.with(Options.SCALE, Choices.selected(Scale.class, value));
  }

  @OptionMetadata(displayName = "compareK", description = Tips.COMPARE_K, displayOrder = 42)
  public String getCompareK() {
    return settings.get(Options.COMPARE_K);
  }

  public void setCompareK(String value) {
    settings = settings.with(Options.COMPARE_K, value);
  }

  @OptionMetadata(displayName = "compareOut", description = Tips.COMPARE_OUT, displayOrder = 43)
  public String getCompareOut() {
    return settings.get(Options.COMPARE_OUT);
  }

  public void setCompareOut(String value) {
    settings = settings.with(Options.COMPARE_OUT, value);
  }

  @OptionMetadata(displayName = "weights", description = Tips.WEIGHTS, displayOrder = 44)
  public String getWeights() {
    return settings.get(Options.WEIGHTS);
  }

  public void setWeights(String value) {
    settings = settings.with(Options.WEIGHTS, value);
  }

  @OptionMetadata(displayName = "ruleOut", description = Tips.RULE_OUT, displayOrder = 38)
  public String getRuleOut() {
    return settings.get(Options.RULE_OUT);
  }

  public void setRuleOut(String value) {
    settings = settings.with(Options.RULE_OUT, value);
  }

  @OptionMetadata(displayName = "maxSize", description = Tips.MAX_SIZE, displayOrder = 39)
  public int getMaxSize() {
    return SizeOption.whole(Options.MAX_SIZE, settings);
  }

  public void setMaxSize(int value) {
    setMaxSizes(Integer.toString(value));
  }

  /** The same option as text, which may be any number, or a list with one for each cluster. */
  @OptionMetadata(displayName = "maxSizes", description = Tips.MAX_SIZE, displayOrder = 46)
  public String getMaxSizes() {
    return settings.get(Options.MAX_SIZE);
  }

  public void setMaxSizes(String value) {
    settings = settings.with(Options.MAX_SIZE, value);
  }

  @OptionMetadata(displayName = "equalSize", description = Tips.EQUAL_SIZE, displayOrder = 40)
  public boolean getEqualSize() {
    return settings.get(Options.EQUAL_SIZE);
  }

  public void setEqualSize(boolean value) {
    settings = settings.with(Options.EQUAL_SIZE, value);
  }

  @OptionMetadata(displayName = "minGroup", description = Tips.MIN_GROUP, displayOrder = 47)
  public int getMinGroup() {
    return settings.get(Options.MIN_GROUP);
  }

  public void setMinGroup(int value) {
    settings = settings.with(Options.MIN_GROUP, value);
  }

  @OptionMetadata(displayName = "strict", description = Tips.STRICT, displayOrder = 48)
  public boolean getStrict() {
    return settings.get(Options.STRICT);
  }

  public void setStrict(boolean value) {
    settings = settings.with(Options.STRICT, value);
  }

  @OptionMetadata(displayName = "details", description = Tips.DETAILS, displayOrder = 49)
  public boolean getDetails() {
    return settings.get(Options.DETAILS);
  }

  public void setDetails(boolean value) {
    settings = settings.with(Options.DETAILS, value);
  }

  @OptionMetadata(displayName = "from", description = Tips.FROM, displayOrder = 50)
  public String getFrom() {
    return settings.get(Options.FROM);
  }

  public void setFrom(String value) {
    settings = settings.with(Options.FROM, value);
  }

  @OptionMetadata(displayName = "change", description = Tips.CHANGE, displayOrder = 51)
  public SelectedTag getChange() {
    return new SelectedTag(settings.get(Options.CHANGE).ordinal(), TAGS_CHANGE);
  }

  public void setChange(SelectedTag value) {
    settings = settings.with(Options.CHANGE, Choices.selected(Change.class, value));
  }

  @OptionMetadata(displayName = "fairBatch", description = Tips.FAIR_BATCH, displayOrder = 52)
  public boolean getFairBatch() {
    return settings.get(Options.FAIR_BATCH);
  }

  public void setFairBatch(boolean value) {
    settings = settings.with(Options.FAIR_BATCH, value);
  }

  @OptionMetadata(displayName = "readAs", description = Tips.READ_AS, displayOrder = 53)
  public String getReadAs() {
    return settings.get(Options.READ_AS);
  }

  public void setReadAs(String value) {
    settings = settings.with(Options.READ_AS, value);
  }

  @OptionMetadata(
      displayName = "featureWeights",
      description = Tips.FEATURE_WEIGHTS,
      displayOrder = 54)
  public String getFeatureWeights() {
    return settings.get(Options.FEATURE_WEIGHTS);
  }

  public void setFeatureWeights(String value) {
    settings = settings.with(Options.FEATURE_WEIGHTS, value);
  }

  @OptionMetadata(displayName = "encoding", description = Tips.ENCODING, displayOrder = 55)
  public String getEncoding() {
    return settings.get(Options.ENCODING);
  }

  public void setEncoding(String value) {
    settings = settings.with(Options.ENCODING, value);
  }

  @OptionMetadata(displayName = "sheet", description = Tips.SHEET, displayOrder = 56)
  public String getSheet() {
    return settings.get(Options.SHEET);
  }

  public void setSheet(String value) {
    settings = settings.with(Options.SHEET, value);
  }

  @OptionMetadata(displayName = "alike", description = Tips.ALIKE, displayOrder = 57)
  public SelectedTag getAlike() {
    return new SelectedTag(settings.get(Options.ALIKE).ordinal(), TAGS_ALIKE);
  }

  public void setAlike(SelectedTag value) {
    settings = settings.with(Options.ALIKE, Choices.selected(Alike.class, value));
  }

  @OptionMetadata(displayName = "together", description = Tips.TOGETHER, displayOrder = 58)
  public String getTogether() {
    return settings.get(Options.TOGETHER);
  }

  public void setTogether(String value) {
    settings = settings.with(Options.TOGETHER, value);
  }

  @OptionMetadata(displayName = "apart", description = Tips.APART, displayOrder = 59)
  public String getApart() {
    return settings.get(Options.APART);
  }

  public void setApart(String value) {
    settings = settings.with(Options.APART, value);
  }

  @OptionMetadata(displayName = "id", description = Tips.ID, displayOrder = 60)
  public String getId() {
    return settings.get(Options.ID);
  }

  public void setId(String value) {
    settings = settings.with(Options.ID, value);
  }
}
