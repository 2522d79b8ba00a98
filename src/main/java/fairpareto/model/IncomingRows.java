package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.Problem;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.prepare.UnseenLabels;
import fairpareto.data.prepare.Weighting;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.sites.OwnCosts;
import fairpareto.data.table.MissingValues;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Reads the rows that a model is asked to place, whatever their header, and tells them from the
 * training rows. It serves one selected clustering.
 */
final class IncomingRows {
  private static final String SOURCE = "The data to be clustered";

  /** How to read the rows of one header. */
  private record Readers(
      RowReader features,
      OwnCosts own,
      BiFunction<Instance, UnseenLabels, RowReader.Membership> group,
      ToIntBiFunction<Instance, UnseenLabels> present) {}

  private final TrainingData training;
  private final int clusters;
  private final MissingValues missing;
  private final boolean needsGroups;
  private @Nullable Readers last;
  private @Nullable KnownRows known;

  IncomingRows(TrainingData training, int clusters, boolean needsGroups) {
    this(training, clusters, training.settings().missing(), needsGroups);
  }

  private IncomingRows(
      TrainingData training, int clusters, MissingValues missing, boolean needsGroups) {
    this.clusters = clusters;
    this.training = training;
    this.missing = missing;
    this.needsGroups = needsGroups;
  }

  /**
   * A reader with the same marks for missing values and these too, for any clustering of the same
   * model.
   */
  IncomingRows alsoMissing(String list) {
    return new IncomingRows(training, clusters, missing.and(list), needsGroups);
  }

  Instances headerOf(Instance row) {
    return row.dataset() == null ? training.data() : row.dataset();
  }

  /** Empty if the model is weighted and these rows have no weights to use. */
  Optional<Weights> weightsOf(Instances rows, Settings settings) {
    Weighting weighting = training.space().weighting();
    return weighting.isUsed() && !settings.get(ColumnOptions.IGNORE_WEIGHTS)
        ? weighting.ofOther(missing.mask(rows))
        : Optional.of(Weights.NONE);
  }

  private Readers readersOf(Instances header) {
    if (last == null || !last.features.reads(header)) {
      RowReader reader = new RowReader(header, training.space(), missing, SOURCE);
      last =
          new Readers(
              reader,
              new OwnCosts(
                  header,
                  missing,
                  training.data(),
                  training.roles(),
                  training.settings(),
                  training.known().labels(clusters)),
              reader.groups(training.groups(), training.data(), needsGroups),
              training
                  .given()
                  .map(given -> reader.clusters(given, training.data()))
                  .orElse((row, unseen) -> Change.NEW));
    }
    return last;
  }

  /** Whether these are the training rows, in their order. */
  synchronized boolean isTrainingSet(Instances rows) {
    Readers readers = readersOf(rows);
    UnseenLabels unheard = new UnseenLabels();
    boolean same = rows.size() == training.data().size();
    for (int row = 0; same && row < rows.size(); row++) {
      same =
          readers.group.apply(rows.get(row), unheard).group() == training.groups().groupOfRow()[row]
              && readers.present.applyAsInt(rows.get(row), unheard) == training.presentCluster(row)
              && Arrays.equals(
                  readers.features.features(rows.get(row), row, unheard),
                  training.space().rows().row(row))
              && Arrays.equals(readers.own.of(rows.get(row), row), training.costing().ownOf(row));
    }
    return same && KnownRows.areSamePeople(training, rows);
  }

  Placed asTrained(int[] labels, Optional<Weights> weights) {
    return new Placed(
        labels,
        training.groups().groupOfRow(),
        List.of(),
        IntStream.range(0, labels.length).map(training::presentCluster).toArray(),
        Placed.Way.TRAINED,
        weights,
        List.of());
  }

  /** Gives each row that is a training row its cluster, and any other {@link KnownRows#UNKNOWN}. */
  synchronized int[] knownClusters(
      Instances header, List<Instance> rows, Supplier<int[]> trainingLabels) {
    if (known == null) {
      known = new KnownRows(training.data(), trainingLabels.get());
    }
    return known.clustersOf(header, rows);
  }

  /** Reads each row, and has the placer give it a cluster. */
  synchronized Placed place(
      Instances header, List<Instance> rows, Optional<Weights> weights, RowPlacer placer) {
    Readers readers = readersOf(header);
    UnseenLabels unseen = new UnseenLabels();
    int[] labels = new int[rows.size()];
    int[] groups = new int[rows.size()];
    List<List<String>> sensitive = new ArrayList<>();
    int[] present = new int[rows.size()];
    for (int row = 0; row < labels.length; row++) {
      Run.stopIfInterrupted();
      RowReader.Membership membership = readers.group.apply(rows.get(row), unseen);
      groups[row] = membership.group();
      sensitive.add(membership.labels());
      present[row] = readers.present.applyAsInt(rows.get(row), unseen);
      labels[row] =
          placer.place(read(readers, rows.get(row), row, groups[row], present[row], unseen));
    }
    return new Placed(
        labels,
        groups,
        sensitive,
        present,
        Placed.Way.ONE_BY_ONE,
        weights,
        unseen.warnings(!needsGroups));
  }

  private RowPlacer.Row read(
      Readers readers, Instance row, int position, int group, int present, UnseenLabels unseen) {
    Supplier<String> name = () -> readers.own.nameOf(row, position);
    // A position that was filled in would send a person to a site by a distance that is not theirs.
    if (Trips.areKnown(training)
        && training.costing().measuresDistance()
        && readers.features.missesAFeature(row)) {
      throw new FairParetoException(
          "The position of " + name.get() + " is not known. Give it, or remove that row.");
    }
    return new RowPlacer.Row(
        readers.features.features(row, position, unseen),
        readers.own.of(row, position),
        group,
        present,
        name);
  }

  /** Without its group and present cluster. */
  synchronized RowPlacer.Row read(Instances rows, int row) {
    return read(
        readersOf(rows), rows.get(row), row, Problem.NO_GROUP, Change.NEW, new UnseenLabels());
  }

  /** Guards against a batch whose strings Weka has mixed up by collecting it from a stream. */
  synchronized Placed placeCollected(Instances rows, Function<Instances, Placed> placing) {
    RowReader reader = readersOf(rows).features;
    if (needsGroups) {
      if (training.groups().labels().size() > 1) {
        reader.refuseCollapsedStrings(rows);
      }
      return placing.apply(rows);
    }
    new RowReader(rows, training.space(), missing, SOURCE).refuseCollapsedStrings(rows);
    Placed placed = placing.apply(rows);
    // Placing needs no groups here, but a verdict on mixed-up ones would be false.
    return reader.collapsedString(rows).isEmpty()
        ? placed
        : new Placed(
            placed.labels(),
            Arrays.stream(placed.groups()).map(any -> Problem.NO_GROUP).toArray(),
            List.of(),
            placed.present(),
            Placed.Way.ONE_BY_ONE,
            placed.weights(),
            placed.warnings());
  }
}
