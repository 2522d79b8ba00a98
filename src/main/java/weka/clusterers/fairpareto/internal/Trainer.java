package weka.clusterers.fairpareto.internal;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.Solver;
import fairpareto.internal.fcbc.CostCaps;
import fairpareto.internal.front.StoredFront;
import fairpareto.internal.plan.Plan;
import fairpareto.internal.plan.Planner;
import fairpareto.internal.run.Limits;
import fairpareto.internal.run.Run;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.fairpareto.internal.data.CenterFinder;
import weka.clusterers.fairpareto.internal.data.Columns;
import weka.clusterers.fairpareto.internal.data.FeatureSpace;
import weka.clusterers.fairpareto.internal.data.Groups;
import weka.clusterers.fairpareto.internal.data.RowReader;
import weka.clusterers.fairpareto.internal.io.ColumnHints;
import weka.clusterers.fairpareto.internal.io.TableReader;
import weka.clusterers.fairpareto.internal.model.ClusterMeans;
import weka.clusterers.fairpareto.internal.model.FittedModel;
import weka.clusterers.fairpareto.internal.model.Goal;
import weka.clusterers.fairpareto.internal.options.AttributeList;
import weka.clusterers.fairpareto.internal.options.BoundsOption;
import weka.clusterers.fairpareto.internal.options.Fairness;
import weka.clusterers.fairpareto.internal.options.Selection;
import weka.clusterers.fairpareto.internal.text.Names;
import weka.clusterers.fairpareto.internal.text.Numbers;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

/** Checks a clusterer's options, and fits a model to data by them. */
public final class Trainer {
  /** Beside the costs: the features, and the copies of the rows that SimpleKMeans makes. */
  private static final int BYTES_PER_ROW = 260;

  private final FairParetoProperties options;
  private final Plan plan;
  private final BoundsOption bounds;
  private final Cost cost;
  private final List<String> notes = new ArrayList<>();

  /** Refuses options that are wrong whatever the data. */
  public Trainer(FairParetoProperties options) {
    this.options = options;
    requirePositive("-N", options.getNumClusters());
    requirePositive("-I", options.getMaxIterations());
    requirePositive("-restarts", options.getRestarts());
    if (!(options.getDelta() >= 0 && options.getDelta() <= 1e6)) {
      throw new FairParetoException(
          "-delta is "
              + Numbers.exact(options.getDelta())
              + ". Give 0 or more, such as 0.05 for 5%.");
    }
    if (options.getTau() != -1 && !(options.getTau() >= 0 && options.getTau() <= 1)) {
      throw new FairParetoException(
          "-tau is " + Numbers.exact(options.getTau()) + ". Give a fraction from 0 to 1.");
    }
    Selection.check(options.getSelect());
    bounds = new BoundsOption(options.getBounds());
    cost = Cost.values()[options.getCost().getSelectedTag().getID()];
    plan =
        new Plan(
            Solver.values()[options.getSolver().getSelectedTag().getID()],
            options.getEffort(),
            options.getMinSize(),
            options.getMaxPoints(),
            !options.getNoShareCenters(),
            options.getNumExecutionSlots(),
            new CostCaps(options.getFcbcCap(), options.getFcbcSteps(), options.getFcbcGrid()));
  }

  /** The same check, for a caller that has yet to read its data. */
  public static void check(FairParetoProperties options) {
    new Trainer(options);
  }

  private static void requirePositive(String option, int value) {
    if (value < 1) {
      throw new FairParetoException(option + " is " + value + ". Give 1 or more.");
    }
  }

  /** The custom objective, if there is one, replaces that of {@code -fairness}. */
  public FittedModel fit(Instances input, @Nullable Objective custom, Progress progress) {
    Run run = new Run(plan.threads(), plan.effort(), progress);
    run.checkpoint("Checking the data");
    Columns columns = new Columns(input, notes);
    Groups groups = Groups.of(input, columns.sensitive(options.getSensitive()), notes);
    int[] features = columns.features(groups.columns(), options.getIgnore());
    Instances given =
        options.getCenters().isEmpty()
            ? null
            : TableReader.read(
                "-centers", options.getCenters(), ColumnHints.like(input), notes::add);
    int wanted =
        given == null
            ? Math.min(options.getNumClusters(), input.size())
            : Math.max(1, given.size());
    long featureBytes =
        input.stream().mapToLong(row -> BYTES_PER_ROW + 16L * row.numValues()).sum();
    Limits.check(input.size(), wanted, groups.labels().size(), featureBytes);
    ShareBounds shares =
        bounds.apply(ShareBounds.around(groups.sizes(), options.getDelta()), groups.labels());
    plan.check(objective(custom, shares, wanted), cost, input.size(), wanted, groups.sizes());

    Instances data = new Instances(input);
    FeatureSpace space =
        new FeatureSpace(
            data,
            features,
            Arrays.stream(features).mapToDouble(data::meanOrMode).toArray(),
            ownDistance());
    List<Instance> centers =
        given == null
            ? findCenters(space, run)
            : new RowReader(given, space, "The centers file").centers(AttributeList.namesOf(data));
    Objective objective = objective(custom, shares, centers.size());
    StoredFront front =
        Planner.solve(
            new Problem(space.costs(centers, cost, run), groups.groupOfRow(), cost),
            objective,
            plan,
            progress);

    Goal goal =
        new Goal(
            cost,
            custom == null ? fairness() : Fairness.CUSTOM,
            objective.name(),
            objective.higherIsFairer(),
            shares,
            plan.shareCenters() && objective.gainsFromSharedCenters());
    noteLimitsOfFairness(groups, goal, centers.size());
    double[] refitCosts = ClusterMeans.refitCosts(space, centers, cost, front);
    return new FittedModel(
        data, groups, space, centers, centersSource(), goal, front, refitCosts, List.copyOf(notes));
  }

  private Fairness fairness() {
    return Fairness.named(options.getFairness().getSelectedTag().getReadable());
  }

  private Objective objective(@Nullable Objective custom, ShareBounds shares, int clusters) {
    return custom != null
        ? custom
        : fairness().create(shares, options.getTau() == -1 ? 1.0 / clusters : options.getTau());
  }

  private List<Instance> findCenters(FeatureSpace space, Run run) {
    return new CenterFinder(space, cost, run)
        .find(
            options.getNumClusters(),
            options.getSeed(),
            options.getMaxIterations(),
            options.getRestarts(),
            notes);
  }

  private String centersSource() {
    if (!options.getCenters().isEmpty()) {
      return "a file";
    }
    return cost == Cost.KCENTER ? "a farthest-first traversal" : "SimpleKMeans";
  }

  /** A copy, so that the option's object never holds on to the data. */
  private DistanceFunction ownDistance() {
    try {
      return (DistanceFunction) new SerializedObject(options.getDistanceFunction()).getObject();
    } catch (Exception notSerializable) {
      throw new FairParetoException(
          "The distance given by -A cannot be copied. Make its class Serializable.",
          notSerializable);
    }
  }

  private void noteLimitsOfFairness(Groups groups, Goal goal, int clusters) {
    int[] sizes = groups.sizes();
    int grouped = Arrays.stream(sizes).sum();
    if (grouped < groups.groupOfRow().length) {
      notes.add(
          "The group is missing for "
              + Names.count(groups.groupOfRow().length - grouped, "row")
              + ". Such a row goes to its nearest center, and counts in the cost alone.");
    }
    if (sizes.length == 1) {
      notes.add(
          "All rows are in one group, so no clustering is lopsided. Name another attribute with"
              + " -sensitive.");
    }
    noteGroups(
        groups,
        group -> sizes[group] < clusters,
        "These groups have fewer rows than there are clusters, so cannot be in all of them: ");
    if (goal.fairness().usesBounds()) {
      noteGroups(
          groups,
          group -> goal.bounds().violation(group, sizes[group], grouped) > 0,
          "No clustering can meet -bounds, as these groups' shares of the whole data lie outside"
              + " them: ");
    } else if (!options.getBounds().isBlank()) {
      notes.add("-bounds has no effect on " + goal.objectiveName() + ".");
    }
  }

  private void noteGroups(Groups groups, IntPredicate concerned, String note) {
    List<String> labels =
        IntStream.range(0, groups.labels().size())
            .filter(concerned)
            .mapToObj(groups.labels()::get)
            .toList();
    if (!labels.isEmpty()) {
      notes.add(note + Names.list(labels) + ".");
    }
  }
}
