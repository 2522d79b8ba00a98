package weka.clusterers.fairpareto.internal;

import fairpareto.FairParetoException;
import fairpareto.command.cli.FilterCommand;
import fairpareto.command.cli.Launch;
import fairpareto.command.cli.Shell;
import fairpareto.command.training.Feedback;
import fairpareto.command.training.FlowStep;
import fairpareto.command.training.WekaBuild;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.OptionValues;
import fairpareto.data.settings.Words;
import fairpareto.engine.run.Run;
import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.window.explorer.PreprocessNotices;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Environment;
import weka.core.EnvironmentHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.WeightedInstancesHandler;
import weka.filters.SimpleBatchFilter;

/**
 * What the two filters share: a clusterer that is fitted to the first batch. Saved filters name
 * this class, so it cannot move.
 */
public abstract class FairParetoFilter extends SimpleBatchFilter
    implements EnvironmentHandler, WeightedInstancesHandler {
  private static final long serialVersionUID = 1L;

  // A saved filter holds these two fields, so their names must stay.
  private Clusterer clusterer = new FairParetoClusterer();
  private @Nullable FairParetoClusterer fitted;

  /** The ID that this filter's copies inherit in a flow; null if it is in none. */
  private @Nullable String flowStep;

  private transient @Nullable FlowStep step;
  private transient @Nullable Feedback feedback;

  @OptionMetadata(
      displayName = "clusterer",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <clusterer>",
      displayOrder = 1,
      description =
          "The FairParetoClusterer and its options.\n"
              + "On the command line its options may also be given directly, without -W.")
  public Clusterer getClusterer() {
    return clusterer;
  }

  public void setClusterer(Clusterer value) {
    clusterer = value;
  }

  /** The filter's output for these rows, given a fitted clusterer. */
  public abstract Instances transform(FairParetoClusterer model, Instances rows);

  /** The clusterer whose options apply. */
  public final FairParetoClusterer template() {
    if (clusterer instanceof FairParetoClusterer fair) {
      return fair;
    }
    throw new FairParetoException(
        "This filter needs a FairParetoClusterer, not "
            + clusterer.getClass().getSimpleName()
            + ". Choose that one, or use Weka's AddCluster filter.");
  }

  @Override
  public void setOptions(String[] options) {
    String scheme = Words.take("W", options);
    setDebug(Words.takeFlag("output-debug-info", options));
    setDoNotCheckCapabilities(Words.takeFlag("do-not-check-capabilities", options));
    if (scheme.isEmpty()) {
      clusterer = new FairParetoClusterer();
      template().setOptions(options);
    } else {
      clusterer =
          OptionValues.scheme(
              "-W", scheme, Clusterer.class, "weka.clusterers.FairParetoClusterer -N 3");
      Words.refuseRemaining(options);
    }
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new FairParetoClusterer().getCapabilities();
    capabilities.setOwner(this);
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  @Override
  public boolean allowAccessToFullInputFormat() {
    return true;
  }

  @Override
  protected Instances determineOutputFormat(Instances firstBatch) throws Exception {
    Fit fit = Run.interruptibly(() -> WekaBuild.run(template().settings(), firstBatch, step()));
    fitted = template().holding(fit);
    // A fitted filter that is saved and fitted again belongs to no run.
    flowStep = null;
    feedback = null;
    // A filter has no report, so this is the only place where its user can learn of these.
    List<Notice> notices = Shell.tell(fit, Optional.empty());
    if (Launch.current(getClass()) == Launch.WEKA_WINDOW) {
      PreprocessNotices.show(notices);
    }
    return new Instances(transform(fitted, new Instances(firstBatch, 0)), 0);
  }

  @Override
  public void setEnvironment(Environment value) {
    step = step().in(value);
    flowStep = step.forCopies();
  }

  private FlowStep step() {
    return step != null ? step : FlowStep.copyOf(Objects.toString(flowStep, ""));
  }

  /** The rows' clusters at the fit's point. Labels that training never saw are reported. */
  protected final Placed place(Fit fit, Instances rows) {
    if (feedback == null) {
      feedback = new Feedback();
    }
    return feedback.ofFilter(fit, fit.place(rows));
  }

  /**
   * Weka would pass on each row of a later batch at once. To be placed together, they must wait.
   */
  @Override
  public boolean input(Instance row) throws Exception {
    if (!isFirstBatchDone() || fitted == null || !fitted.fit().orElseThrow().placesAsBatch()) {
      return super.input(row);
    }
    if (m_NewBatch) {
      resetQueue();
      m_NewBatch = false;
    }
    bufferInput((Instance) row.copy());
    return false;
  }

  @Override
  protected Instances process(Instances batch) {
    Instances result = transform(Objects.requireNonNull(fitted), batch);
    Instances output = new Instances(outputFormatPeek(), result.size());
    boolean hasText =
        result.checkForStringAttributes() || result.checkForAttributeType(Attribute.RELATIONAL);
    for (Instance row : result) {
      // Strings must be entered in the output's own attributes.
      if (hasText) {
        copyValues(row, false, result, outputFormatPeek());
      }
      output.add(row);
    }
    return output;
  }

  @Override
  public void run(Object scheme, String[] options) {
    FairParetoFilter filter = (FairParetoFilter) scheme;
    Shell.run(
        filter.getClass(),
        options,
        progress ->
            FilterCommand.run(
                filter,
                () -> filter.template().settings(),
                (fit, rows) -> filter.transform(filter.template().holding(fit), rows),
                options,
                progress));
  }
}
