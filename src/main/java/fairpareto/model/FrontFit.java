package fairpareto.model;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import weka.core.Instance;
import weka.core.Instances;

/** A front at its selected point. */
public record FrontFit(Settings settings, SelectedPoint selected) implements Fit {
  /** As it was saved: the point stands, whatever the rule would give now. */
  public static FrontFit restored(FrontModel model, Selection rule, int point) {
    return new FrontFit(
        model.settings().with(FairnessOptions.SELECT, rule), new SelectedPoint(model, rule, point));
  }

  @Override
  public <R> R match(Function<FrontFit, R> ofFront, Function<SplitFit, R> ofSplit) {
    return ofFront.apply(this);
  }

  @Override
  public FrontModel model() {
    return selected.model();
  }

  @Override
  public FrontFit following(Settings later) {
    return new FrontFit(
        settings.following(later),
        selected.named(later.get(JobOptions.NAMES)).selecting(later.selection()));
  }

  @Override
  public FrontFit selecting(Selection rule) {
    return following(settings.with(FairnessOptions.SELECT, rule));
  }

  @Override
  public FrontFit renaming(int cluster, String name, Instances rows) {
    return following(settings.with(JobOptions.NAMES, model().names().listWith(cluster, name)));
  }

  @Override
  public FrontFit noting(Notice notice) {
    return new FrontFit(
        settings,
        new SelectedPoint(
            model().with(List.of(notice), model().comparison()), selected.rule(), point()));
  }

  @Override
  public FrontFit alsoMissing(String list) {
    return new FrontFit(settings, selected.alsoMissing(list));
  }

  @Override
  public int point() {
    return selected.point();
  }

  @Override
  public int[] labels() {
    return selected.trainingLabels();
  }

  @Override
  public double[][] centers() {
    return model().front().centers(point());
  }

  @Override
  public Optional<List<Integer>> sharedCenters() {
    return model().goal().sharesCenters()
        ? Optional.of(model().point(point()).centers())
        : Optional.empty();
  }

  /** The rules on rows bind only the training rows, so a batch could not keep them. */
  @Override
  public boolean placesAsBatch() {
    return model().training().rules().isEmpty() && model().job().placesAsBatch(settings);
  }

  @Override
  public Placed place(Instances rows) {
    if (settings.get(FairnessOptions.FAIR_BATCH) && !model().job().readsGroups()) {
      // The option was set after training, so nothing has refused it yet.
      settings.combination().check();
    }
    Optional<Weights> weights = selected.rows().weightsOf(rows, settings);
    return (placesAsBatch() && !rows.isEmpty() && !isTrainingSet(rows)
            ? FairBatch.place(this, rows, weights)
            : selected.place(rows, weights))
        .from(rows);
  }

  @Override
  public Placed placeCollected(Instances rows) {
    return selected.rows().placeCollected(rows, this::place);
  }

  @Override
  public Placed place(Instance row) {
    return selected.place(row);
  }

  @Override
  public boolean isTrainingSet(Instances rows) {
    return selected.rows().isTrainingSet(rows);
  }
}
