package fairpareto.model;

import fairpareto.Objective;
import fairpareto.Progress;
import fairpareto.data.prepare.AlikeFeatures;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.engine.alike.AlikeSplit;
import fairpareto.engine.alike.Evenness;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Forms classes or teams that resemble each other, with every sensitive label spread evenly. */
final class AlikeClasses implements Job {
  @Override
  public Optional<String> adviceWithoutFeatures(Settings settings) {
    return Optional.empty();
  }

  @Override
  public Fit train(TrainingData training, Progress progress) {
    Settings settings = training.settings();
    int clusters = settings.get(JobOptions.CLUSTERS);
    int rows = training.data().size();
    Weights weights = training.weights();
    Require.that(
        clusters <= rows,
        "%s clusters need more than the %s rows there are. Lower -N.",
        clusters,
        rows);
    Require.that(
        !weights.vary(), "-alike counts rows, but these differ in weight. Add -ignore-weights.");
    Judged judged = Judged.of(training.groups(), weights, training.data(), true);
    Objective objective = judged.objective(settings, judged.bounds(settings), clusters);
    ClusterSizes asked = SplitModel.sizesAsked(training, clusters);
    ClusterSizes sizes =
        asked
            .filling(cluster -> true, DoubleStream.generate(() -> 1).limit(rows).toArray())
            .orElse(asked);
    training.rules().refuseIfImpossible(sizes, weights);
    int[][] labelsByAttribute =
        training.groups().byAttribute(training.masked()).stream()
            .map(LabelledValues::labelOfRow)
            .toArray(int[][]::new);
    AlikeSplit.Result split =
        AlikeSplit.find(
            AlikeFeatures.of(
                training.space(),
                settings.get(JobOptions.ALIKE),
                settings.get(CenterOptions.SCALE)),
            Evenness.of(labelsByAttribute, sizes),
            sizes,
            training.rules().constraints(),
            settings.get(CenterOptions.SEED),
            settings.run(progress));
    return new SplitFit(
        new SplitModel(
            training,
            training.clusterNames(clusters),
            split.labels(),
            weights.unit() * split.cost(),
            objective.value(training.groups().patternOf(split.labels(), clusters, weights))));
  }
}
