package fairpareto.model;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A split as a clusterer. It knows the cluster of each training row, and cannot place any other.
 */
public final class SplitFit implements Fit {
  private final Settings settings;
  private final SplitModel model;
  private final IncomingRows incoming;

  public SplitFit(SplitModel model) {
    this(model.settings(), model, new IncomingRows(model.training(), model.clusters(), true));
  }

  private SplitFit(Settings settings, SplitModel model, IncomingRows incoming) {
    this.settings = settings;
    this.model = model;
    this.incoming = incoming;
  }

  @Override
  public <R> R match(Function<FrontFit, R> ofFront, Function<SplitFit, R> ofSplit) {
    return ofSplit.apply(this);
  }

  @Override
  public SplitModel model() {
    return model;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public SplitFit following(Settings later) {
    String names = later.get(JobOptions.NAMES);
    TrainingData named =
        names.equals(model.settings().get(JobOptions.NAMES))
            ? model.training()
            : model.training().named(names, model.clusters());
    return new SplitFit(settings.following(later), model.on(named), incoming);
  }

  /** The pins are cells that name the classes, so they are renamed too. */
  @Override
  public SplitFit renaming(int cluster, String name, Instances rows) {
    String list = model.names().listWith(cluster, name);
    return settings.isGiven(RuleOptions.ALLOW)
        ? new ClassEdits(this, rows).renaming(JobOptions.names(list))
        : following(settings.with(JobOptions.NAMES, list));
  }

  @Override
  public SplitFit noting(Notice notice) {
    return new SplitFit(settings, model.on(model.training().noting(List.of(notice))), incoming);
  }

  @Override
  public SplitFit alsoMissing(String list) {
    return new SplitFit(settings, model, incoming.alsoMissing(list));
  }

  @Override
  public int point() {
    return 0;
  }

  @Override
  public int[] labels() {
    return model.labels().clone();
  }

  @Override
  public double[][] centers() {
    return model.means();
  }

  @Override
  public Optional<List<Integer>> sharedCenters() {
    return Optional.empty();
  }

  @Override
  public boolean placesAsBatch() {
    return false;
  }

  @Override
  public Placed place(Instances rows) {
    Optional<Weights> weights = incoming.weightsOf(rows, settings);
    return isTrainingSet(rows)
        ? incoming.asTrained(labels(), weights)
        : recognise(rows, rows, weights);
  }

  @Override
  public Placed placeCollected(Instances rows) {
    return incoming.placeCollected(rows, this::place);
  }

  @Override
  public Placed place(Instance row) {
    return recognise(incoming.headerOf(row), List.of(row), Optional.of(Weights.NONE));
  }

  private Placed recognise(Instances header, List<Instance> rows, Optional<Weights> weights) {
    int[] labels = incoming.knownClusters(header, rows, this::labels);
    Require.that(
        !ArrayUtils.contains(labels, KnownRows.UNKNOWN),
        "Clusters that are alike are one split of the training rows, and cannot place other rows."
            + " To add people, put them in the table of -assignments-out with a blank cluster, and"
            + " run the same command on it with -from cluster.");
    return incoming.place(header, rows, weights, row -> 0).withLabels(labels);
  }

  @Override
  public boolean isTrainingSet(Instances rows) {
    return incoming.isTrainingSet(rows);
  }
}
