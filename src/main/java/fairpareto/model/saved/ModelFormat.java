package fairpareto.model.saved;

import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.run.Once;
import fairpareto.model.Comparison;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontJob;
import fairpareto.model.FrontModel;
import fairpareto.model.Job;
import fairpareto.model.PassSearch;
import fairpareto.model.SplitFit;
import fairpareto.model.SplitModel;
import fairpareto.model.TrainingData;
import fairpareto.model.audit.Goal;
import fairpareto.objective.ShareBounds;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model at its selection as named plain data: strings, numbers, arrays of them, and Weka's own
 * header. Released models hold these names, so add to them, and never rename one or change its
 * meaning.
 */
public final class ModelFormat {
  /** Raise this, and add to {@link Migrations}, when a field's meaning must change. */
  public static final int FORMAT = 5;

  private ModelFormat() {}

  public static void write(Fit fit, SavedFields fields) {
    TrainingFormat.write(fit.model().training(), fields);
    fields.put("point", fit.point());
    fit.<Runnable>match(
            front -> () -> writeFront(front, fields),
            split -> () -> writeSplit(split.model(), fields))
        .run();
  }

  /** Empty if the fields hold no model. */
  public static Optional<Fit> read(int format, SavedFields fields) {
    if (!fields.values().containsKey("point")) {
      return Optional.empty();
    }
    Migrations.apply(format, fields);
    TrainingData training =
        TrainingFormat.read(
            fields,
            fields
                .find("splitClusters", Integer.class)
                .orElseGet(() -> fields.get("centerOfCluster", int[][].class)[0].length));
    return Optional.of(
        Job.of(training.settings()) instanceof FrontJob job
            ? readFront(job, training, fields)
            : readSplit(training, fields));
  }

  private static void writeSplit(SplitModel model, SavedFields fields) {
    fields.put("splitClusters", model.clusters());
    fields.put("splitLabels", model.labels());
    fields.put("splitCost", model.cost());
    fields.put("splitFairness", model.fairness());
    fields.put("splitByHand", model.isByHand());
  }

  private static Fit readSplit(TrainingData training, SavedFields fields) {
    return new SplitFit(
        new SplitModel(
            training,
            training.clusterNames(fields.get("splitClusters", Integer.class)),
            fields.get("splitLabels", int[].class),
            fields.get("splitCost", Double.class),
            fields.get("splitFairness", Double.class),
            fields.find("splitByHand", Boolean.class).orElse(false)));
  }

  private static void writeFront(FrontFit fit, SavedFields fields) {
    FrontModel model = fit.model();
    Goal goal = model.goal();
    fields.put("rule", fit.selected().rule().toString());
    fields.put("plainFairness", model.plainFairness());
    fields.put("refitCosts", model.refitCosts());
    fields.put("comparisonRule", model.comparison().rule().toString());
    fields.put(
        "comparison",
        model.comparison().rows().stream().map(Comparison.Row::values).toArray(double[][]::new));
    fields.put("objectiveName", goal.objectiveName());
    fields.put("higherIsFairer", goal.higherIsFairer());
    fields.put(
        "lowerShares",
        IntStream.range(0, goal.bounds().groups()).mapToDouble(goal.bounds()::lower).toArray());
    fields.put(
        "upperShares",
        IntStream.range(0, goal.bounds().groups()).mapToDouble(goal.bounds()::upper).toArray());
    fields.put("separately", goal.judged().separately());
    fields.put("sharesCenters", goal.sharesCenters());
    fields.put("passSearch", model.passSearch().name());
    FrontFormat.write(AmendedFormat.write(model.front(), fields), fields);
  }

  private static Fit readFront(FrontJob job, TrainingData training, SavedFields fields) {
    ClusteringFront front =
        AmendedFormat.read(FrontFormat.read(fields, training), training, fields);
    Goal goal =
        training.goal(
            fields.get("objectiveName", String.class),
            fields.get("higherIsFairer", Boolean.class),
            Judged.of(
                training.groups(),
                training.weights(),
                training.data(),
                fields.get("separately", Boolean.class)),
            new ShareBounds(
                fields.get("lowerShares", double[].class),
                fields.get("upperShares", double[].class)),
            fields.get("sharesCenters", Boolean.class),
            front.plainCenters().length);
    Comparison comparison =
        new Comparison(
            FairnessOptions.SELECT.parse(fields.get("comparisonRule", String.class)),
            Arrays.stream(fields.get("comparison", double[][].class))
                .map(Comparison.Row::of)
                .toList());
    return FrontFit.restored(
        new FrontModel(
            training,
            job,
            goal,
            training.tested(goal, row -> true),
            front,
            new Once<>(fields.get("refitCosts", double[].class)::clone),
            fields.get("plainFairness", Double.class),
            fields
                .find("passSearch", String.class)
                .map(PassSearch::valueOf)
                .orElse(PassSearch.NOT_MADE),
            comparison),
        Selection.parse(fields.get("rule", String.class)),
        fields.get("point", Integer.class));
  }
}
