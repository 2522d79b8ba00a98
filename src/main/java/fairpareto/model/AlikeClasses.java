package fairpareto.model;

import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.AlikeFeatures;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Judged;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.engine.alike.AlikeSplit;
import fairpareto.engine.alike.SplitRules;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Forms classes or teams that resemble each other, with every sensitive label spread evenly. */
final class AlikeClasses implements Job {
  @Override
  public Optional<String> adviceWithoutFeatures(Settings settings) {
    return Optional.empty();
  }

  @Override
  public Fit train(TrainingData training, Progress progress) {
    Settings settings = training.settings();
    int clusters = training.known().count(settings);
    training.roster().refuseRowOfTopMarks();
    int rows = training.data().size();
    Weights weights = training.weights();
    Require.that(
        clusters <= rows,
        "%s clusters need more than the %s rows there are. Lower -N.",
        clusters,
        rows);
    Require.that(
        !weights.vary(), "-alike counts rows, but these differ in weight. Add -ignore-weights.");

    ClusterSizes asked = SplitModel.sizesAsked(training, clusters);
    ClusterSizes sizes =
        asked
            .filling(cluster -> true, DoubleStream.generate(() -> 1).limit(rows).toArray())
            .orElse(asked);
    RowRules rules = SplitModel.rules(training, clusters);
    rules.refuseIfImpossible(sizes, weights);
    EvenLabels even = new EvenLabels(training);
    int[] present = training.given().map(GivenClusters::labels).orElse(new int[0]);
    int[] expected =
        IntStream.range(0, rows)
            .map(row -> training.costing().onlyCluster(row).orElse(training.presentCluster(row)))
            .toArray();
    AlikeSplit.Result split =
        AlikeSplit.find(
            AlikeFeatures.of(
                training.space(),
                settings.get(JobOptions.ALIKE),
                settings.get(CenterOptions.SCALE)),
            new SplitRules(even.table(sizes, expected), sizes, rules.constraints(), present),
            settings.get(CenterOptions.SEED),
            settings.run(progress));
    List<Notice> blanks =
        even.withBlanks().isEmpty()
            ? List.of()
            : List.of(
                Notice.note(
                    "Some people have no "
                        + Names.list(even.withBlanks())
                        + ". The means are of those who have one, and they are spread evenly."));
    return new SplitFit(
        new SplitModel(
            training.noting(blanks),
            training.clusterNames(clusters),
            split.labels(),
            weights.unit()
                * (present.length > 0
                    ? (double) SplitModel.movers(training, split.labels()).length
                    : split.cost()),
            fairness(training, split.labels()),
            false));
  }

  /** Takes these labels of a table with given classes, and searches for nothing. */
  static SplitFit asItStands(TrainingData training, int[] labels, boolean isByHand) {
    return new SplitFit(
        new SplitModel(
            training,
            training.clusterNames(training.known().names().size()),
            labels,
            SplitModel.movers(training, labels).length,
            fairness(training, labels),
            isByHand));
  }

  private static double fairness(TrainingData training, int[] labels) {
    Settings settings = training.settings();
    int clusters = training.known().count(settings);
    Judged judged = Judged.of(training.groups(), training.weights(), training.data(), true);
    return judged
        .objective(settings, judged.bounds(settings), clusters)
        .value(training.groups().patternOf(labels, clusters, training.weights()));
  }
}
