package weka.clusterers;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Solver;
import fairpareto.command.cli.ClustererCommand;
import fairpareto.command.cli.Shell;
import fairpareto.command.training.Feedback;
import fairpareto.command.training.FlowStep;
import fairpareto.command.training.WekaBuild;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Choices;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.OwnObjective;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Scale;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.settings.SizeOption;
import fairpareto.data.settings.SolverOptions;
import fairpareto.data.settings.Words;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Run;
import fairpareto.model.FairScheme;
import fairpareto.model.Fit;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.DotGraph;
import fairpareto.report.present.ParetoSet;
import fairpareto.report.present.Report;
import fairpareto.report.present.RuleTable;
import fairpareto.report.present.Tables;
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
  private transient @Nullable Fit built;
  private transient @Nullable Settings followed;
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
    built = null;
    Fit fit = Run.interruptibly(() -> WekaBuild.run(settings, data, step));
    restore(settings, fit);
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
    return built == null ? Optional.empty() : Optional.of(current());
  }

  @Override
  public FairParetoClusterer holding(Fit fit) {
    FairParetoClusterer holder = new FairParetoClusterer();
    holder.restore(fit.settings(), fit);
    return holder;
  }

  void restore(Settings newSettings, @Nullable Fit fit) {
    settings = newSettings;
    built = fit;
    followed = null;
    feedback.forget();
  }

  /** The model as it last acted. What holds for every point needs no more. */
  private Fit built() {
    Validate.validState(built != null, "No model has been built yet. Call buildClusterer first.");
    return Objects.requireNonNull(built);
  }

  /**
   * The model, with the options that need no new solve as they are now. A rule that no point meets
   * is refused once, and the last rule that held comes back.
   */
  private synchronized Fit current() {
    Fit last = built();
    if (!settings.equals(followed)) {
      try {
        built = last.following(settings);
        followed = settings;
      } catch (FairParetoException unmet) {
        settings = settings.with(FairnessOptions.SELECT, last.settings().selection());
        throw unmet;
      }
    }
    return built();
  }

  /** One row for each undominated clustering, cheapest first. */
  public Instances getParetoSet() {
    return ParetoSet.of(built());
  }

  /** The clustering at a point of the Pareto set: one cluster index for each training row. */
  public int[] getClustering(int point) {
    return built()
        .match(
            front -> front.model().front().labels(point),
            split -> {
              StoredFront.checkPoint(point, 1);
              return split.labels();
            });
  }

  /** The point that acts as the model. {@link #setSelect} changes it without solving again. */
  public int getSelectedPoint() {
    return current().point();
  }

  /** Whether the Pareto set, which may be thinned, is proven to be that of these centers. */
  public boolean isFrontExact() {
    return built().asFront().filter(front -> front.model().front().exact()).isPresent();
  }

  /**
   * The selected point's centers, in the data's own units, in the form that {@code -centers} reads.
   */
  public Instances getClusterCenters() {
    return Tables.centers(
        built()
                .asFront()
                .filter(front -> front.model().wording().reference().isPresent())
                .isPresent()
            ? current()
            : built());
  }

  /** With {@code -blind}: the selected point's rule, as {@code -rule-out} writes it. */
  public Instances getRule() {
    return RuleTable.of(current());
  }

  @Override
  public int numberOfClusters() {
    return built != null ? built.model().clusters() : getNumClusters();
  }

  /** Places one row, using its sensitive value unless the model is blind. */
  @Override
  public int clusterInstance(Instance row) throws InterruptedException {
    return feedback.ofRow(Run.interruptibly(() -> current().place(row)), current().placesAsBatch());
  }

  /**
   * Gives the training set exactly the selected point's clustering. Other rows are placed one by
   * one, or with {@code -fair-batch} or {@code -from} together.
   */
  @Override
  public double[][] distributionsForInstances(Instances rows) throws InterruptedException {
    Fit fit = current();
    int[] labels = feedback.ofBatch(fit, Run.interruptibly(() -> fit.placeCollected(rows)));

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
    return DotGraph.of(current());
  }

  @Override
  public String toString() {
    return fit()
        .map(fit -> Report.of(fit, feedback.testRows(fit).flatMap(rows -> TestFacts.of(fit, rows))))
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
                fit -> target.restore(fit.settings(), fit)));
  }

  private Object writeReplace() {
    return new SavedFairParetoModel(this, built);
  }

  // The options as bean properties, which Weka needs on this class itself.

  public String getSensitive() {
    return settings.get(ColumnOptions.SENSITIVE);
  }

  public void setSensitive(String value) {
    settings = settings.with(ColumnOptions.SENSITIVE, value);
  }

  public String sensitiveTipText() {
    return ColumnOptions.SENSITIVE.help();
  }

  public int getNumClusters() {
    return settings.get(JobOptions.CLUSTERS);
  }

  @Override
  public void setNumClusters(int value) {
    settings = settings.with(JobOptions.CLUSTERS, value);
  }

  public String numClustersTipText() {
    return JobOptions.CLUSTERS.help();
  }

  public SelectedTag getFairness() {
    return new SelectedTag(settings.get(FairnessOptions.FAIRNESS).ordinal(), TAGS_FAIRNESS);
  }

  public void setFairness(SelectedTag value) {
    settings = settings.with(FairnessOptions.FAIRNESS, Choices.selected(Fairness.class, value));
  }

  public String fairnessTipText() {
    return FairnessOptions.FAIRNESS.help();
  }

  public double getDelta() {
    return settings.get(FairnessOptions.DELTA);
  }

  public void setDelta(double value) {
    settings = settings.with(FairnessOptions.DELTA, value);
  }

  public String deltaTipText() {
    return FairnessOptions.DELTA.help();
  }

  public String getSelect() {
    return settings.selection().toString();
  }

  /**
   * A rule is held against the front when it is first used, as it may be meant for the next build.
   */
  public void setSelect(String value) {
    settings = settings.with(FairnessOptions.SELECT, value == null ? null : Selection.parse(value));
  }

  public String selectTipText() {
    return FairnessOptions.SELECT.help();
  }

  public boolean getMoveCenters() {
    return settings.get(CenterOptions.MOVE_CENTERS);
  }

  public void setMoveCenters(boolean value) {
    settings = settings.with(CenterOptions.MOVE_CENTERS, value);
  }

  public String moveCentersTipText() {
    return CenterOptions.MOVE_CENTERS.help();
  }

  public String getIgnore() {
    return settings.get(ColumnOptions.IGNORE);
  }

  public void setIgnore(String value) {
    settings = settings.with(ColumnOptions.IGNORE, value);
  }

  public String ignoreTipText() {
    return ColumnOptions.IGNORE.help();
  }

  public String getFeatures() {
    return settings.get(ColumnOptions.FEATURES);
  }

  public void setFeatures(String value) {
    settings = settings.with(ColumnOptions.FEATURES, value);
  }

  public String featuresTipText() {
    return ColumnOptions.FEATURES.help();
  }

  public String getBounds() {
    return settings.get(FairnessOptions.BOUNDS);
  }

  public void setBounds(String value) {
    settings = settings.with(FairnessOptions.BOUNDS, value);
  }

  public String boundsTipText() {
    return FairnessOptions.BOUNDS.help();
  }

  public boolean getSeparately() {
    return settings.get(FairnessOptions.SEPARATELY);
  }

  public void setSeparately(boolean value) {
    settings = settings.with(FairnessOptions.SEPARATELY, value);
  }

  public String separatelyTipText() {
    return FairnessOptions.SEPARATELY.help();
  }

  public String getBands() {
    return settings.get(FairnessOptions.BANDS);
  }

  public void setBands(String value) {
    settings = settings.with(FairnessOptions.BANDS, value);
  }

  public String bandsTipText() {
    return FairnessOptions.BANDS.help();
  }

  public boolean getIgnoreWeights() {
    return settings.get(ColumnOptions.IGNORE_WEIGHTS);
  }

  public void setIgnoreWeights(boolean value) {
    settings = settings.with(ColumnOptions.IGNORE_WEIGHTS, value);
  }

  public String ignoreWeightsTipText() {
    return ColumnOptions.IGNORE_WEIGHTS.help();
  }

  public boolean getNoHeader() {
    return settings.get(FileOptions.NO_HEADER);
  }

  public void setNoHeader(boolean value) {
    settings = settings.with(FileOptions.NO_HEADER, value);
  }

  public String noHeaderTipText() {
    return FileOptions.NO_HEADER.help();
  }

  public int getMinSize() {
    return SizeOption.whole(RuleOptions.MIN_SIZE, settings);
  }

  public void setMinSize(int value) {
    setMinSizes(Integer.toString(value));
  }

  public String minSizeTipText() {
    return RuleOptions.MIN_SIZE.help();
  }

  /** The same option as text, which may be any number, or a list with one for each cluster. */
  public String getMinSizes() {
    return settings.get(RuleOptions.MIN_SIZE);
  }

  public void setMinSizes(String value) {
    settings = settings.with(RuleOptions.MIN_SIZE, value);
  }

  public String minSizesTipText() {
    return RuleOptions.MIN_SIZE.help();
  }

  public SelectedTag getCost() {
    return new SelectedTag(settings.get(CenterOptions.COST).ordinal(), TAGS_COST);
  }

  public void setCost(SelectedTag value) {
    settings = settings.with(CenterOptions.COST, Choices.selected(Cost.class, value));
  }

  public String costTipText() {
    return CenterOptions.COST.help();
  }

  public DistanceFunction getDistanceFunction() {
    return settings.get(CenterOptions.DISTANCE);
  }

  public void setDistanceFunction(DistanceFunction value) {
    settings = settings.with(CenterOptions.DISTANCE, value);
  }

  public String distanceFunctionTipText() {
    return CenterOptions.DISTANCE.help();
  }

  @Override
  public int getSeed() {
    return settings.get(CenterOptions.SEED);
  }

  @Override
  public void setSeed(int value) {
    settings = settings.with(CenterOptions.SEED, value);
  }

  public String seedTipText() {
    return CenterOptions.SEED.help();
  }

  public int getRestarts() {
    return settings.get(CenterOptions.RESTARTS);
  }

  public void setRestarts(int value) {
    settings = settings.with(CenterOptions.RESTARTS, value);
  }

  public String restartsTipText() {
    return CenterOptions.RESTARTS.help();
  }

  public int getMaxIterations() {
    return settings.get(CenterOptions.ITERATIONS);
  }

  public void setMaxIterations(int value) {
    settings = settings.with(CenterOptions.ITERATIONS, value);
  }

  public String maxIterationsTipText() {
    return CenterOptions.ITERATIONS.help();
  }

  public String getCenters() {
    return settings.get(CenterOptions.CENTERS);
  }

  public void setCenters(String value) {
    settings = settings.with(CenterOptions.CENTERS, value);
  }

  public String centersTipText() {
    return CenterOptions.CENTERS.help();
  }

  public SelectedTag getSolver() {
    return new SelectedTag(settings.get(SolverOptions.SOLVER).ordinal(), TAGS_SOLVER);
  }

  public void setSolver(SelectedTag value) {
    settings = settings.with(SolverOptions.SOLVER, Choices.selected(Solver.class, value));
  }

  public String solverTipText() {
    return SolverOptions.SOLVER.help();
  }

  public double getEffort() {
    return settings.get(SolverOptions.EFFORT);
  }

  public void setEffort(double value) {
    settings = settings.with(SolverOptions.EFFORT, value);
  }

  public String effortTipText() {
    return SolverOptions.EFFORT.help();
  }

  public int getMaxPoints() {
    return settings.get(SolverOptions.MAX_POINTS);
  }

  public void setMaxPoints(int value) {
    settings = settings.with(SolverOptions.MAX_POINTS, value);
  }

  public String maxPointsTipText() {
    return SolverOptions.MAX_POINTS.help();
  }

  public int getNumExecutionSlots() {
    return settings.get(SolverOptions.THREADS);
  }

  public void setNumExecutionSlots(int value) {
    settings = settings.with(SolverOptions.THREADS, value);
  }

  public String numExecutionSlotsTipText() {
    return SolverOptions.THREADS.help();
  }

  public double getTau() {
    return settings.get(FairnessOptions.TAU);
  }

  public void setTau(double value) {
    settings = settings.with(FairnessOptions.TAU, value);
  }

  public String tauTipText() {
    return FairnessOptions.TAU.help();
  }

  public boolean getNoShareCenters() {
    return settings.get(FairnessOptions.NO_SHARE_CENTERS);
  }

  public void setNoShareCenters(boolean value) {
    settings = settings.with(FairnessOptions.NO_SHARE_CENTERS, value);
  }

  public String noShareCentersTipText() {
    return FairnessOptions.NO_SHARE_CENTERS.help();
  }

  public String getFrontOut() {
    return settings.get(FileOptions.FRONT_OUT);
  }

  public void setFrontOut(String value) {
    settings = settings.with(FileOptions.FRONT_OUT, value);
  }

  public String frontOutTipText() {
    return FileOptions.FRONT_OUT.help();
  }

  public String getAssignmentsOut() {
    return settings.get(FileOptions.ASSIGNMENTS_OUT);
  }

  public void setAssignmentsOut(String value) {
    settings = settings.with(FileOptions.ASSIGNMENTS_OUT, value);
  }

  public String assignmentsOutTipText() {
    return FileOptions.ASSIGNMENTS_OUT.help();
  }

  public String getPlotOut() {
    return settings.get(FileOptions.PLOT_OUT);
  }

  public void setPlotOut(String value) {
    settings = settings.with(FileOptions.PLOT_OUT, value);
  }

  public String plotOutTipText() {
    return FileOptions.PLOT_OUT.help();
  }

  public String getCentersOut() {
    return settings.get(FileOptions.CENTERS_OUT);
  }

  public void setCentersOut(String value) {
    settings = settings.with(FileOptions.CENTERS_OUT, value);
  }

  public String centersOutTipText() {
    return FileOptions.CENTERS_OUT.help();
  }

  public String getReportOut() {
    return settings.get(FileOptions.REPORT_OUT);
  }

  public void setReportOut(String value) {
    settings = settings.with(FileOptions.REPORT_OUT, value);
  }

  public String reportOutTipText() {
    return FileOptions.REPORT_OUT.help();
  }

  public boolean getExplain() {
    return settings.get(FileOptions.EXPLAIN);
  }

  public void setExplain(boolean value) {
    settings = settings.with(FileOptions.EXPLAIN, value);
  }

  public String explainTipText() {
    return FileOptions.EXPLAIN.help();
  }

  public double getFcbcCap() {
    return settings.get(SolverOptions.FCBC_CAP);
  }

  public void setFcbcCap(double value) {
    settings = settings.with(SolverOptions.FCBC_CAP, value);
  }

  public String fcbcCapTipText() {
    return SolverOptions.FCBC_CAP.help();
  }

  public int getFcbcSteps() {
    return settings.get(SolverOptions.FCBC_STEPS);
  }

  public void setFcbcSteps(int value) {
    settings = settings.with(SolverOptions.FCBC_STEPS, value);
  }

  public String fcbcStepsTipText() {
    return SolverOptions.FCBC_STEPS.help();
  }

  public double getFcbcGrid() {
    return settings.get(SolverOptions.FCBC_GRID);
  }

  public void setFcbcGrid(double value) {
    settings = settings.with(SolverOptions.FCBC_GRID, value);
  }

  public String fcbcGridTipText() {
    return SolverOptions.FCBC_GRID.help();
  }

  public String getMissing() {
    return settings.get(ColumnOptions.MISSING);
  }

  public void setMissing(String value) {
    settings = settings.with(ColumnOptions.MISSING, value);
  }

  public String missingTipText() {
    return ColumnOptions.MISSING.help();
  }

  public boolean getBlind() {
    return settings.get(CenterOptions.BLIND);
  }

  public void setBlind(boolean value) {
    settings = settings.with(CenterOptions.BLIND, value);
  }

  public String blindTipText() {
    return CenterOptions.BLIND.help();
  }

  public SelectedTag getScale() {
    return new SelectedTag(settings.get(CenterOptions.SCALE).ordinal(), TAGS_SCALE);
  }

  public void setScale(SelectedTag value) {
    settings = settings.with(CenterOptions.SCALE, Choices.selected(Scale.class, value));
  }

  public String scaleTipText() {
    return CenterOptions.SCALE.help();
  }

  public String getCompareK() {
    return settings.get(CenterOptions.COMPARE_K);
  }

  public void setCompareK(String value) {
    settings = settings.with(CenterOptions.COMPARE_K, value);
  }

  public String compareKTipText() {
    return CenterOptions.COMPARE_K.help();
  }

  public String getCompareOut() {
    return settings.get(FileOptions.COMPARE_OUT);
  }

  public void setCompareOut(String value) {
    settings = settings.with(FileOptions.COMPARE_OUT, value);
  }

  public String compareOutTipText() {
    return FileOptions.COMPARE_OUT.help();
  }

  public String getWeights() {
    return settings.get(ColumnOptions.WEIGHTS);
  }

  public void setWeights(String value) {
    settings = settings.with(ColumnOptions.WEIGHTS, value);
  }

  public String weightsTipText() {
    return ColumnOptions.WEIGHTS.help();
  }

  public String getRuleOut() {
    return settings.get(FileOptions.RULE_OUT);
  }

  public void setRuleOut(String value) {
    settings = settings.with(FileOptions.RULE_OUT, value);
  }

  public String ruleOutTipText() {
    return FileOptions.RULE_OUT.help();
  }

  public int getMaxSize() {
    return SizeOption.whole(RuleOptions.MAX_SIZE, settings);
  }

  public void setMaxSize(int value) {
    setMaxSizes(Integer.toString(value));
  }

  public String maxSizeTipText() {
    return RuleOptions.MAX_SIZE.help();
  }

  /** The same option as text, which may be any number, or a list with one for each cluster. */
  public String getMaxSizes() {
    return settings.get(RuleOptions.MAX_SIZE);
  }

  public void setMaxSizes(String value) {
    settings = settings.with(RuleOptions.MAX_SIZE, value);
  }

  public String maxSizesTipText() {
    return RuleOptions.MAX_SIZE.help();
  }

  public boolean getEqualSize() {
    return settings.get(RuleOptions.EQUAL_SIZE);
  }

  public void setEqualSize(boolean value) {
    settings = settings.with(RuleOptions.EQUAL_SIZE, value);
  }

  public String equalSizeTipText() {
    return RuleOptions.EQUAL_SIZE.help();
  }

  public int getMinGroup() {
    return settings.get(FairnessOptions.MIN_GROUP);
  }

  public void setMinGroup(int value) {
    settings = settings.with(FairnessOptions.MIN_GROUP, value);
  }

  public String minGroupTipText() {
    return FairnessOptions.MIN_GROUP.help();
  }

  public String getTests() {
    return settings.get(FairnessOptions.TESTS);
  }

  public void setTests(String value) {
    settings = settings.with(FairnessOptions.TESTS, value);
  }

  public String testsTipText() {
    return FairnessOptions.TESTS.help();
  }

  public String getSites() {
    return settings.get(SiteOptions.SITES);
  }

  public void setSites(String value) {
    settings = settings.with(SiteOptions.SITES, value);
  }

  public String sitesTipText() {
    return SiteOptions.SITES.help();
  }

  public String getCosts() {
    return settings.get(SiteOptions.COSTS);
  }

  public void setCosts(String value) {
    settings = settings.with(SiteOptions.COSTS, value);
  }

  public String costsTipText() {
    return SiteOptions.COSTS.help();
  }

  public String getChoices() {
    return settings.get(SiteOptions.CHOICES);
  }

  public void setChoices(String value) {
    settings = settings.with(SiteOptions.CHOICES, value);
  }

  public String choicesTipText() {
    return SiteOptions.CHOICES.help();
  }

  public double getMaxRowCost() {
    return settings.get(SiteOptions.MAX_ROW_COST);
  }

  public void setMaxRowCost(double value) {
    settings = settings.with(SiteOptions.MAX_ROW_COST, value);
  }

  public String maxRowCostTipText() {
    return SiteOptions.MAX_ROW_COST.help();
  }

  public String getAllow() {
    return settings.get(RuleOptions.ALLOW);
  }

  public void setAllow(String value) {
    settings = settings.with(RuleOptions.ALLOW, value);
  }

  public String allowTipText() {
    return RuleOptions.ALLOW.help();
  }

  public String getNames() {
    return settings.get(JobOptions.NAMES);
  }

  public void setNames(String value) {
    settings = settings.with(JobOptions.NAMES, value);
  }

  public String namesTipText() {
    return JobOptions.NAMES.help();
  }

  public String getFriends() {
    return settings.get(RuleOptions.FRIENDS);
  }

  public void setFriends(String value) {
    settings = settings.with(RuleOptions.FRIENDS, value);
  }

  public String friendsTipText() {
    return RuleOptions.FRIENDS.help();
  }

  public String getNoLone() {
    return settings.get(RuleOptions.NO_LONE);
  }

  public void setNoLone(String value) {
    settings = settings.with(RuleOptions.NO_LONE, value);
  }

  public String noLoneTipText() {
    return RuleOptions.NO_LONE.help();
  }

  public String getListsOut() {
    return settings.get(FileOptions.LISTS_OUT);
  }

  public void setListsOut(String value) {
    settings = settings.with(FileOptions.LISTS_OUT, value);
  }

  public String listsOutTipText() {
    return FileOptions.LISTS_OUT.help();
  }

  public String getOutcome() {
    return settings.get(ColumnOptions.OUTCOME);
  }

  public void setOutcome(String value) {
    settings = settings.with(ColumnOptions.OUTCOME, value);
  }

  public String outcomeTipText() {
    return ColumnOptions.OUTCOME.help();
  }

  public String getMatch() {
    return settings.get(CenterOptions.MATCH);
  }

  public void setMatch(String value) {
    settings = settings.with(CenterOptions.MATCH, value);
  }

  public String matchTipText() {
    return CenterOptions.MATCH.help();
  }

  public boolean getStrict() {
    return settings.get(FileOptions.STRICT);
  }

  public void setStrict(boolean value) {
    settings = settings.with(FileOptions.STRICT, value);
  }

  public String strictTipText() {
    return FileOptions.STRICT.help();
  }

  public boolean getDetails() {
    return settings.get(FileOptions.DETAILS);
  }

  public void setDetails(boolean value) {
    settings = settings.with(FileOptions.DETAILS, value);
  }

  public String detailsTipText() {
    return FileOptions.DETAILS.help();
  }

  public String getFrom() {
    return settings.get(JobOptions.FROM);
  }

  public void setFrom(String value) {
    settings = settings.with(JobOptions.FROM, value);
  }

  public String fromTipText() {
    return JobOptions.FROM.help();
  }

  public SelectedTag getChange() {
    return new SelectedTag(settings.get(JobOptions.CHANGE).ordinal(), TAGS_CHANGE);
  }

  public void setChange(SelectedTag value) {
    settings = settings.with(JobOptions.CHANGE, Choices.selected(Change.class, value));
  }

  public String changeTipText() {
    return JobOptions.CHANGE.help();
  }

  public boolean getFairBatch() {
    return settings.get(FairnessOptions.FAIR_BATCH);
  }

  public void setFairBatch(boolean value) {
    settings = settings.with(FairnessOptions.FAIR_BATCH, value);
  }

  public String fairBatchTipText() {
    return FairnessOptions.FAIR_BATCH.help();
  }

  public String getReadAs() {
    return settings.get(ColumnOptions.READ_AS);
  }

  public void setReadAs(String value) {
    settings = settings.with(ColumnOptions.READ_AS, value);
  }

  public String readAsTipText() {
    return ColumnOptions.READ_AS.help();
  }

  public String getFeatureWeights() {
    return settings.get(ColumnOptions.FEATURE_WEIGHTS);
  }

  public void setFeatureWeights(String value) {
    settings = settings.with(ColumnOptions.FEATURE_WEIGHTS, value);
  }

  public String featureWeightsTipText() {
    return ColumnOptions.FEATURE_WEIGHTS.help();
  }

  public String getEncoding() {
    return settings.get(FileOptions.ENCODING);
  }

  public void setEncoding(String value) {
    settings = settings.with(FileOptions.ENCODING, value);
  }

  public String encodingTipText() {
    return FileOptions.ENCODING.help();
  }

  public String getSheet() {
    return settings.get(FileOptions.SHEET);
  }

  public void setSheet(String value) {
    settings = settings.with(FileOptions.SHEET, value);
  }

  public String sheetTipText() {
    return FileOptions.SHEET.help();
  }

  public SelectedTag getAlike() {
    return new SelectedTag(settings.get(JobOptions.ALIKE).ordinal(), TAGS_ALIKE);
  }

  public void setAlike(SelectedTag value) {
    settings = settings.with(JobOptions.ALIKE, Choices.selected(Alike.class, value));
  }

  public String alikeTipText() {
    return JobOptions.ALIKE.help();
  }

  public String getTogether() {
    return settings.get(RuleOptions.TOGETHER);
  }

  public void setTogether(String value) {
    settings = settings.with(RuleOptions.TOGETHER, value);
  }

  public String togetherTipText() {
    return RuleOptions.TOGETHER.help();
  }

  public String getApart() {
    return settings.get(RuleOptions.APART);
  }

  public void setApart(String value) {
    settings = settings.with(RuleOptions.APART, value);
  }

  public String apartTipText() {
    return RuleOptions.APART.help();
  }

  public String getId() {
    return settings.get(ColumnOptions.ID);
  }

  public void setId(String value) {
    settings = settings.with(ColumnOptions.ID, value);
  }

  public String idTipText() {
    return ColumnOptions.ID.help();
  }
}
