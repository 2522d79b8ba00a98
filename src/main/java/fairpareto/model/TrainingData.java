package fairpareto.model;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.prepare.Columns;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Reading;
import fairpareto.data.prepare.Weighting;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.Condition;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import fairpareto.model.audit.ClusterNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import weka.core.Instances;

/**
 * The training rows, the settings that trained on them, and all that was read from them for any
 * job. It never changes.
 *
 * @param data as given, with the values that mean missing
 * @param given each row's present cluster, if a column has that role
 * @param notes what the user should know about how the data and the options were taken
 */
public record TrainingData(
    Instances data,
    Settings settings,
    ColumnRoles roles,
    Groups groups,
    FeatureSpace space,
    Optional<GivenClusters> given,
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
    Columns columns = new Columns(input, settings, notices);
    Groups groups = columns.groups();
    List<Reading> features = columns.features(job.adviceWithoutFeatures(settings));
    Optional<GivenClusters> given = columns.givenClusters();
    RowRules rules = RowRules.read(input, columns.roles(), notices);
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
                    settings.get(CenterOptions.SCALE)));
    notices.addAll(space.notices());
    Set<Condition> failing = EnumSet.noneOf(Condition.class);
    if (groups.columns().length == 1) {
      failing.add(Condition.SEVERAL_ATTRIBUTES);
    }
    if (!Weighting.areOffered(data, columns.roles().only(ColumnRole.WEIGHT))) {
      failing.add(Condition.WEIGHTS);
    }
    // Where the input gives k, the job speaks only if -N differs from that.
    for (String idle :
        settings.without(JobOptions.CLUSTERS).combination().notesOnIdleOptions(failing)) {
      notices.add(Notice.note(idle));
    }
    return new TrainingData(
        data, settings, columns.roles(), groups, space, given, rules, List.copyOf(notices));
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
    return new TrainingData(data, settings, roles, groups, space, given, rules, List.copyOf(all));
  }

  /** The same rows, to be trained on with another k. */
  TrainingData withClusters(int clusters) {
    return new TrainingData(
        data,
        settings.with(JobOptions.CLUSTERS, clusters),
        roles,
        groups,
        space,
        given,
        rules,
        notes);
  }

  public Weights weights() {
    return space.weighting().weights();
  }

  /** The rows as they are measured, with a blank for each value that means missing. */
  public Instances masked() {
    return settings.missing().mask(data);
  }

  /** The cluster that the row was given, or {@link Change#NEW}. */
  public int presentCluster(int row) {
    return given.isPresent() ? given.get().labels()[row] : Change.NEW;
  }

  /** Whether the row has a blank among the given clusters. Placing it is then no move. */
  public boolean isNew(int row) {
    return given.isPresent() && presentCluster(row) == Change.NEW;
  }

  /** The given clusters' names, or else numbers for so many. */
  public ClusterNames clusterNames(int clusters) {
    return given.isPresent()
        ? new ClusterNames(given.get().names(), true)
        : ClusterNames.numbered(clusters);
  }

  /** Whether distances and rules mean the same for both. */
  boolean measuresLike(TrainingData other) {
    return given.map(GivenClusters::column).equals(other.given.map(GivenClusters::column))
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
