package weka.clusterers;

import fairpareto.Objective;
import fairpareto.internal.run.Run;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.clusterers.fairpareto.internal.Fit;
import weka.clusterers.fairpareto.internal.cli.ClustererCommand;
import weka.clusterers.fairpareto.internal.cli.Shell;
import weka.clusterers.fairpareto.internal.model.FittedModel;
import weka.clusterers.fairpareto.internal.model.Tables;
import weka.clusterers.fairpareto.internal.options.OptionTable;
import weka.clusterers.fairpareto.internal.report.DotGraph;
import weka.clusterers.fairpareto.internal.report.Report;
import weka.core.BatchPredictor;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Drawable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;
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
public final class FairParetoClusterer extends Fit.Owner
    implements BatchPredictor, Drawable, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private static final OptionTable OPTIONS = new OptionTable(FairParetoClusterer.class);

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
                OPTIONS.describe(),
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
    OPTIONS.read(options, this, new FairParetoClusterer());
    setDebug(OptionTable.takeFlag("output-debug-info", options));
    setDoNotCheckCapabilities(OptionTable.takeFlag("do-not-check-capabilities", options));
    OptionTable.refuseRemaining(options);
  }

  @Override
  public String[] getOptions() {
    List<String> options =
        OPTIONS.write(this, new FairParetoClusterer(), Set.of("N", "fairness", "select"));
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
    Fit.of(this).setCustomObjective(objective);
  }

  @Override
  public void buildClusterer(Instances data) throws InterruptedException {
    Fit.of(this).build(data);
  }

  /** One row for each undominated clustering, cheapest first. */
  public Instances getParetoSet() {
    return Tables.paretoSet(Fit.of(this).model());
  }

  /** The clustering at a point of the Pareto set: one cluster index for each training row. */
  public int[] getClustering(int point) {
    return Fit.of(this).model().front().labels(point);
  }

  /** The point that acts as the model. {@link #setSelect} changes it without solving again. */
  public int getSelectedPoint() {
    return Fit.of(this).selected().point();
  }

  /** Whether the Pareto set, which may be thinned, is proven to be that of these centers. */
  public boolean isFrontExact() {
    return Fit.of(this).model().front().exact();
  }

  /** The fixed centers, in the data's own units, in the form that {@code -centers} reads. */
  public Instances getClusterCenters() {
    FittedModel model = Fit.of(this).model();
    Instances centers = new Instances(model.space().rows(), 0);
    centers.addAll(model.centers());
    return centers;
  }

  @Override
  public int numberOfClusters() {
    return Fit.of(this).isBuilt() ? Fit.of(this).model().clusters() : getNumClusters();
  }

  /** Places one row, using its sensitive value. */
  @Override
  public int clusterInstance(Instance row) throws InterruptedException {
    return Run.interruptibly(() -> Fit.of(this).selected().place(row));
  }

  /**
   * Gives the training set exactly the selected point's clustering, and places other rows one by
   * one.
   */
  @Override
  public double[][] distributionsForInstances(Instances rows) throws InterruptedException {
    int[] labels = Run.interruptibly(() -> Fit.of(this).selected().labels(rows));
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
    return DotGraph.of(Fit.of(this).selected());
  }

  @Override
  public String toString() {
    return Fit.of(this).isBuilt()
        ? Report.of(Fit.of(this).selected())
        : "FairParetoClusterer: No model built yet.";
  }

  @Override
  public void run(Object scheme, String[] options) {
    Shell.run(
        options, progress -> ClustererCommand.run((FairParetoClusterer) scheme, options, progress));
  }

  private Object writeReplace() throws IOException {
    return new SavedFairParetoModel(this);
  }
}
