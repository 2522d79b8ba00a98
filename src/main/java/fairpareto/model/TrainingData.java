package fairpareto.model;

import fairpareto.Problem;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.prepare.Columns;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.prepare.Reading;
import fairpareto.data.prepare.Weighting;
import fairpareto.data.rules.Roster;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.Condition;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.sites.RowCosting;
import fairpareto.data.sites.SiteTable;
import fairpareto.data.text.Names;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.plan.Change;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.engine.structure.Weights;
import fairpareto.model.audit.ClusterNames;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.TestedRows;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instances;

/**
 * The training rows, the settings that trained on them, and all that was read from them for any
 * job. It never changes.
 *
 * @param data as given, with the values that mean missing
 * @param notes what the user should know about how the data and the options were taken
 */
public record TrainingData(
    Instances data,
    Settings settings,
    ColumnRoles roles,
    Groups groups,
    FeatureSpace space,
    KnownClusters known,
    RowCosting costing,
    RowRules rules,
    List<Notice> notes) {
  /** Beside the costs: a row's object, and the copies of it that SimpleKMeans makes. */
  private static final int BYTES_PER_ROW = 200;

  /** A feature's value as given, as a coordinate, and in SimpleKMeans's rows. */
  private static final int BYTES_PER_VALUE = 24;

  /** Reads and checks the rows. The settings must go together. */
  static TrainingData read(Instances data, Settings settings, Job job, Run run) {
    run.checkpoint("Checking the data");
    List<Notice> notices = new ArrayList<>();
    Instances input = settings.missing().mask(data);
    Optional<SiteTable> sites = SiteTable.read(input, settings, notices);
    Settings measuring = sites.map(table -> table.measuring(settings, input)).orElse(settings);
    Columns columns = new Columns(input, measuring, notices);
    Groups groups = columns.groups();
    List<Reading> features = columns.features(job.adviceWithoutFeatures(settings));
    int wanted =
        settings.combination().holds(Condition.FREE_K)
            ? Math.min(settings.get(JobOptions.CLUSTERS), data.size())
            : 1;
    checkSize(data.size(), wanted, groups, features.size());
    FeatureSpace space =
        run.beside(
            () -> columns.inspect(features),
            () ->
                FeatureSpace.of(
                    input,
                    columns.weighting(),
                    features,
                    settings.get(CenterOptions.DISTANCE),
                    measuring.get(CenterOptions.SCALE)));
    notices.addAll(space.notices());
    KnownClusters known = KnownClusters.read(input, settings, sites, columns, space, notices);
    RowCosting costing =
        RowCosting.read(
            data, columns.roles(), settings, known.labels(known.count(settings)), space.space());
    Roster roster = new Roster(input, columns.roles());
    if (settings.isGiven(JobOptions.ALIKE)
        || settings.hasRulesOnRows()
        || settings.isGiven(FileOptions.LISTS_OUT)) {
      roster.check(notices);
    }
    RowRules rules = RowRules.read(roster, settings, notices);
    Set<Condition> failing = EnumSet.noneOf(Condition.class);
    if (groups.columns().length == 0) {
      failing.add(Condition.GROUPS);
    }
    if (groups.columns().length <= 1) {
      failing.add(Condition.SEVERAL_ATTRIBUTES);
    }
    if (!Weighting.areOffered(data, columns.roles().only(ColumnRole.WEIGHT))) {
      failing.add(Condition.WEIGHTS);
    }
    // Where the input gives k, a note speaks only if -N differs from that.
    for (String idle :
        settings.without(JobOptions.CLUSTERS).combination().notesOnIdleOptions(failing)) {
      notices.add(Notice.note(idle));
    }
    // Under the default objective, one group is as fair as can be, so the front is one point.
    Settings effective =
        failing.contains(Condition.GROUPS)
            ? settings.without(FairnessOptions.FAIRNESS).without(FairnessOptions.BOUNDS)
            : settings;
    return new TrainingData(
        data,
        settings.combination().holds(Condition.FREE_K)
            ? effective.with(JobOptions.CLUSTERS, known.count(settings))
            : effective,
        columns.roles(),
        groups,
        space,
        known,
        costing,
        rules,
        List.copyOf(notices));
  }

  private static void checkSize(int rows, int clusters, Groups groups, int features) {
    Limits.check(
        rows,
        clusters,
        groups.labels().size(),
        rows * (BYTES_PER_ROW + (long) BYTES_PER_VALUE * features));
  }

  /** Refuses so many clusters if they are past a limit, or the heap cannot hold them. */
  void checkSize(int clusters) {
    checkSize(data.size(), clusters, groups, space.readings().size());
  }

  public TrainingData noting(List<Notice> more) {
    List<Notice> all = new ArrayList<>(notes);
    all.addAll(more);
    return new TrainingData(
        data, settings, roles, groups, space, known, costing, rules, List.copyOf(all));
  }

  /** The same rows, to be trained on with another k. */
  TrainingData withClusters(int clusters) {
    return new TrainingData(
        data,
        settings.with(JobOptions.CLUSTERS, clusters).without(JobOptions.NAMES),
        roles,
        groups,
        space,
        new KnownClusters(List.of(), known.centers(), known.sites(), known.given()),
        costing,
        rules,
        notes);
  }

  /** With the names that the clusters have taken from earlier ones. */
  TrainingData knownAs(List<String> names) {
    return new TrainingData(
        data,
        settings,
        roles,
        groups,
        space,
        new KnownClusters(names, known.centers(), known.sites(), known.given()),
        costing,
        rules,
        notes);
  }

  /** With other names to show for so many clusters. The data's cells still use the first ones. */
  TrainingData named(String list, int clusters) {
    int count = JobOptions.names(list).size();
    Require.that(
        count == 0 || count == clusters,
        "-names has %s, and the model has %s clusters. Give one name for each.",
        Names.count(count, "name"),
        clusters);
    return new TrainingData(
        data,
        settings.with(JobOptions.NAMES, list),
        roles,
        groups,
        space,
        known,
        costing,
        rules,
        notes);
  }

  public Weights weights() {
    return space.weighting().weights();
  }

  /** Each row's present cluster, if a column has that role. */
  public Optional<GivenClusters> given() {
    return known.given();
  }

  public Roster roster() {
    return new Roster(masked(), roles);
  }

  /** The rows as they are measured, with a blank for each value that means missing. */
  public Instances masked() {
    return settings.missing().mask(data);
  }

  /** The size limits of the options and of any sites. */
  public SizeLimits sizes() {
    SizeLimits asked = settings.plan().sizes();
    return known.sites().map(sites -> sites.within(asked)).orElse(asked);
  }

  /**
   * What the solvers need of the settings, the weights, the sizes and the rules on rows. Clusters
   * that are known beforehand each keep their own center.
   */
  Plan plan() {
    Plan plan =
        settings
            .plan()
            .weighing(weights())
            .under(rules.constraints(), settings.get(CenterOptions.SEED));
    return given().isPresent() || known.sites().isPresent() || costing.goesBeyondDistance()
        ? plan.apart(sizes())
        : plan;
  }

  /** The rows of a repair, with their costs at these centers. */
  public GivenRows givenRows(double[][] centers) {
    IntFunction<double[]> costs = costing.byRow(centers);
    return GivenRows.of(
        centers.length,
        given().orElseThrow().labels(),
        costs,
        costing.goesBeyondDistance()
            && IntStream.range(0, data.size())
                .anyMatch(row -> Double.isInfinite(NumberUtils.max(costs.apply(row)))));
  }

  /** What a front of these rows trades off. */
  public Goal goal(
      String objectiveName,
      boolean higherIsFairer,
      Judged judged,
      ShareBounds bounds,
      boolean sharesCenters,
      int clusters) {
    return new Goal(
        costing.cost(),
        settings.fairness(),
        objectiveName,
        higherIsFairer,
        judged,
        bounds,
        groups.columns().length == 0 ? List.of() : Criterion.of(settings.tests()),
        groups.loneGroup(judged.separately()),
        sharesCenters,
        weights().areGiven(),
        clusterNames(clusters));
  }

  /** The training rows as the tests see them. Only those that are counted have a group. */
  public TestedRows tested(Goal goal, IntPredicate counted) {
    UnaryOperator<int[]> masking =
        labels -> {
          int[] kept = new int[labels.length];
          Arrays.setAll(kept, row -> counted.test(row) ? labels[row] : Problem.NO_GROUP);
          return kept;
        };
    return tested(
        goal,
        masking.apply(groups.groupOfRow()),
        weights(),
        (index, column) -> masking.apply(column.labelOfRow()));
  }

  /** Rows that were placed, as the tests see them. */
  public TestedRows tested(Goal goal, Placed placed) {
    return tested(
        goal,
        placed.groups(),
        placed.weights().orElse(Weights.NONE),
        (index, column) -> {
          Map<String, Integer> places = new HashMap<>();
          return placed.way() == Placed.Way.TRAINED
              ? column.labelOfRow()
              : IntStream.range(0, placed.groups().length)
                  .map(
                      row ->
                          placed.sensitive().isEmpty() || placed.sensitive().get(row).isEmpty()
                              ? -1
                              : places.computeIfAbsent(
                                  placed.sensitive().get(row).get(index),
                                  label -> LabelledValues.find(label, column.labels())))
                  .toArray();
        });
  }

  /**
   * The function gives those rows' labels in a sensitive column, from its place and its judged
   * training labels.
   */
  private TestedRows tested(
      Goal goal,
      int[] groupOfRow,
      Weights ofRows,
      BiFunction<Integer, LabelledValues, int[]> labelOfRow) {
    List<LabelledValues> alone = new ArrayList<>();
    if (groups.columns().length > 1 && ArrayUtils.contains(groupOfRow, Problem.NO_GROUP)) {
      for (LabelledValues all : groups.byAttribute(masked())) {
        LabelledValues judged = all.withoutRare(settings.get(FairnessOptions.MIN_GROUP), weights());
        alone.add(new LabelledValues(judged.labels(), labelOfRow.apply(alone.size(), judged)));
      }
    }
    return TestedRows.of(
        goal, groups.ofOther(groupOfRow), groups.attributeNames(data), alone, ofRows);
  }

  /** The cluster that the row was given, or {@link Change#NEW}. */
  public int presentCluster(int row) {
    return given().isPresent() ? given().get().labels()[row] : Change.NEW;
  }

  /** Whether the row has a blank among the given clusters. Placing it is then no move. */
  public boolean isNew(int row) {
    return given().isPresent() && presentCluster(row) == Change.NEW;
  }

  /**
   * The names of {@code -names}, or those that the input gives, or else numbers for so many. Fewer
   * clusters may have been found than were named.
   */
  public ClusterNames clusterNames(int clusters) {
    List<String> names =
        settings.isGiven(JobOptions.NAMES)
            ? JobOptions.names(settings.get(JobOptions.NAMES))
            : known.names();
    return names.isEmpty()
        ? ClusterNames.numbered(clusters)
        : new ClusterNames(names.subList(0, clusters), true);
  }

  /** Whether distances and rules mean the same for both. */
  boolean measuresLike(TrainingData other) {
    return given().map(GivenClusters::column).equals(other.given().map(GivenClusters::column))
        && rules.sameAs(other.rules)
        && space.names().equals(other.space.names())
        && space.readings().stream()
            .map(Reading::saved)
            .toList()
            .equals(other.space.readings().stream().map(Reading::saved).toList())
        && space.scaling().equals(other.space.scaling())
        && weights().unit() == other.weights().unit()
        && Arrays.equals(weights().allRelative(), other.weights().allRelative())
        && settings.missing().equals(other.settings.missing());
  }
}
