package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.data.prepare.AlikeFeatures;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.prepare.Roster;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Notice;
import fairpareto.engine.alike.AlikeSplit;
import fairpareto.engine.alike.Evenness;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits clusters that resemble each other, as a front of one point. */
record AlikeTraining(Prepared prepared, Settings settings) {
  FittedModel fit(List<Notice> notices, Run run) {
    return modelOf(split(run), notices);
  }

  private AlikeSplit.Result split(Run run) {
    int clusters = settings.get(Options.CLUSTERS);
    int rows = prepared.data().size();
    Roster roster = prepared.roster();
    Require.that(
        clusters <= rows,
        "%s clusters need more than the %s rows there are. Lower -N.",
        clusters,
        rows);
    Weights weights = prepared.weights();
    Require.that(
        !weights.vary(), "-alike counts rows, but these differ in weight. Add -ignore-weights.");
    ClusterSizes asked = settings.plan().sizes().of(weights, rows, clusters);
    ClusterSizes sizes =
        asked
            .filling(cluster -> true, DoubleStream.generate(() -> 1).limit(rows).toArray())
            .orElse(asked);
    roster.check(sizes, weights, rows);
    List<LabelledValues> attributes =
        prepared.groups().byAttribute(settings.missing().mask(prepared.data()));
    return AlikeSplit.find(
        AlikeFeatures.of(
            prepared.space(), settings.get(Options.ALIKE), settings.get(Options.SCALE)),
        Evenness.of(
            attributes.stream().map(LabelledValues::labelOfRow).toArray(int[][]::new), sizes),
        sizes,
        roster.pairs(),
        settings.get(Options.SEED),
        run,
        roster::notFound);
  }

  private FittedModel modelOf(AlikeSplit.Result split, List<Notice> notices) {
    int clusters = settings.get(Options.CLUSTERS);
    Groups groups = prepared.groups();
    Judged judged = prepared.judged();
    FeatureSpace space = prepared.space();
    Weights weights = prepared.weights();
    int[] labels = split.labels();
    ShareBounds shares = judged.bounds(settings);
    Objective objective = judged.objective(settings, shares, clusters);
    Pattern pattern = groups.patternOf(labels, clusters, weights);
    FrontPoint point =
        new FrontPoint(
            weights.unit() * split.cost(),
            objective.value(pattern),
            0,
            pattern,
            IntStream.range(0, clusters).boxed().toList(),
            (int) Arrays.stream(labels).distinct().count(),
            0);
    ClusterMeans means = new ClusterMeans(space.rows(), clusters, labels);
    return new FittedModel(
        prepared.data(),
        settings.missing(),
        groups,
        space,
        "the clusters' means",
        new Goal(
            Cost.KMEANS,
            settings.get(Options.FAIRNESS),
            objective.name(),
            objective.higherIsFairer(),
            judged,
            shares,
            false,
            weights.areGiven(),
            Optional.empty(),
            settings.get(Options.ALIKE),
            prepared.roster().pairs()),
        CenteredFront.fixedAt(
            IntStream.range(0, clusters).mapToObj(means::center).toArray(double[][]::new),
            new StoredFront(
                List.of(point),
                false,
                1,
                new MoveLog(labels, new int[1], new int[0], new int[0]),
                new double[1])),
        new double[] {Double.NaN},
        Double.NaN,
        List.copyOf(notices),
        Comparison.NONE);
  }
}
