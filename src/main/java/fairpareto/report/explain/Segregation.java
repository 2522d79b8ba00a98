package fairpareto.report.explain;

import fairpareto.data.prepare.LabelledColumn;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.structure.Weights;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Utils;

/** How one column's labels are spread over the non-empty clusters. */
final class Segregation {
  /** Cramer's V from which an attribute all but determines the clusters. */
  private static final double DETERMINES = 0.8;

  /** A rise in Cramer's V that is a large effect by any convention, to at least a medium one. */
  private static final double MUCH_WORSE = 0.15;

  private static final double NOTICEABLE = 0.25;

  /** A cluster with this share of one label counts as having only that. */
  private static final double PURE = 0.95;

  // A label is gathered if a cluster has this part of it, and at most that part of the other rows.
  private static final double NEARLY_ALL = 0.9;
  private static final double OF_OTHERS = 0.6;

  /**
   * A label is shut out of a cluster that has at most this part of what the other rows' rate would
   * give it.
   */
  private static final double NEARLY_NONE = 0.1;

  /** Chance gathers, or keeps out, so many rows less than once in some thousand times. */
  private static final int ENOUGH_ROWS = 20;

  private static final int ENOUGH_EXPECTED = 10;

  /**
   * A label with at most this part of the rows may be a minority, whatever its column is called.
   */
  private static final double MINORITY = 0.2;

  private final LabelledColumn column;
  private final Goal goal;
  private final int[] clusters;

  /**
   * By index into the clusters, then label. Weights are scaled to add up to the effective number of
   * rows, on which chance depends.
   */
  private final double[][] counts;

  private final double[] totals;
  private final double rows;

  /** By label: the effective number of its own rows, which may be many and light. */
  private final double[] effective;

  private final boolean weighted;

  Segregation(LabelledColumn column, int[] clusterOfRow, FrontModel model) {
    Weights weights = model.weights();
    int clusterCount = model.clusters();
    goal = model.goal();
    this.column = column;
    weighted = weights.vary();
    double scale =
        weighted
            ? weights.effectiveRows(clusterOfRow.length)
                / weights.relativeTotal(clusterOfRow.length)
            : 1;
    double[][] all = column.cross(row -> clusterOfRow[row], clusterCount, weights);
    clusters =
        IntStream.range(0, clusterCount).filter(cluster -> Utils.sum(all[cluster]) > 0).toArray();
    counts =
        Arrays.stream(clusters)
            .mapToObj(cluster -> Arrays.stream(all[cluster]).map(count -> scale * count).toArray())
            .toArray(double[][]::new);
    totals =
        IntStream.range(0, column.labels().size())
            .mapToDouble(
                label -> Arrays.stream(counts).mapToDouble(cluster -> cluster[label]).sum())
            .toArray();
    rows = Utils.sum(totals);
    effective =
        weighted
            ? weights.effectiveRows(
                IntStream.range(0, clusterOfRow.length)
                    .map(row -> column.labelOfRow()[row])
                    .toArray(),
                totals.length)
            : totals;
  }

  /** Such as "31 of the 40 rows with 'Black'". */
  private String partOf(double count, int label) {
    return (weighted
            ? Numbers.share(count / totals[label]) + " by weight of the"
            : (count == totals[label] ? "all " : Numbers.weight(count) + " of the ")
                + Numbers.weight(totals[label]))
        + " rows with "
        + Names.quote(column.labels().get(label));
  }

  /** Cramer's V, less what chance gives on few rows (Bergsma 2013). */
  double association() {
    double squared = -1;
    for (double[] cluster : counts) {
      double size = Utils.sum(cluster);
      for (int label = 0; label < totals.length; label++) {
        squared += totals[label] > 0 ? cluster[label] * cluster[label] / (size * totals[label]) : 0;
      }
    }
    double chance = (counts.length - 1.0) * (totals.length - 1) / (rows - 1);
    double most = Math.min(counts.length, totals.length) - 1.0;
    return most > 0 && rows > most + 1 && squared > chance
        ? Math.sqrt((squared - chance) / (most - most * most / (rows - 1)))
        : 0;
  }

  /** What follows the column's name in a warning, if there is cause for one. */
  Optional<String> finding(double baselineAssociation, String baselinePhrase) {
    double association = association();
    long pure =
        Arrays.stream(counts)
            .filter(cluster -> NumberUtils.max(cluster) >= PURE * Utils.sum(cluster))
            .count();
    Optional<String> ofLabel = ofLabels();
    if (association >= DETERMINES
        || (association >= DETERMINES * DETERMINES && 3 * pure >= 2L * counts.length)) {
      return Optional.of(
          "all but determines the clusters: "
              + (pure > 1
                  ? pure
                      + " of "
                      + counts.length
                      + " have nearly one label only"
                      + ofLabel.map(words -> ", and " + words).orElse("")
                  : ofLabel.orElseGet(this::widestSpread)));
    }
    return association >= Math.max(NOTICEABLE, baselineAssociation + MUCH_WORSE)
        ? Optional.of(
            "is much less even than "
                + baselinePhrase
                + ": "
                + ofLabel.orElseGet(this::widestSpread))
        : ofLabel.map(words -> "is segregated: " + words);
  }

  /**
   * One label barely moves Cramer's V, so each is judged on its own. Gathered ones are named first,
   * and of those the largest.
   */
  private Optional<String> ofLabels() {
    List<Integer> largestFirst =
        IntStream.range(0, totals.length)
            .filter(
                label ->
                    effective[label] >= ENOUGH_ROWS
                        && Utils.sum(effective) - effective[label] >= ENOUGH_ROWS)
            .boxed()
            .sorted(Comparator.comparingDouble(label -> -totals[label]))
            .toList();
    List<String> found = new ArrayList<>();
    largestFirst.forEach(label -> gathered(label).ifPresent(found::add));
    largestFirst.stream()
        .filter(label -> gathered(label).isEmpty())
        .forEach(label -> shutOut(label).ifPresent(found::add));
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            found.stream().limit(2).collect(Collectors.joining("; "))
                + (found.size() > 2
                    ? "; and so for " + Names.count(found.size() - 2, "more label")
                    : ""));
  }

  /**
   * Whether a label with a small part of the rows is gathered in a cluster, or shut out of some.
   */
  boolean ofAMinority() {
    return IntStream.range(0, totals.length)
        .anyMatch(
            label ->
                totals[label] <= MINORITY * rows
                    && effective[label] >= ENOUGH_ROWS
                    && (gathered(label).isPresent() || shutOut(label).isPresent()));
  }

  /** The part of the rows without this label that is in the cluster. */
  private double othersRate(int index, int label) {
    return (Utils.sum(counts[index]) - counts[index][label]) / (rows - totals[label]);
  }

  private Optional<String> gathered(int label) {
    return IntStream.range(0, counts.length)
        .filter(
            index ->
                counts[index][label] >= NEARLY_ALL * totals[label]
                    && othersRate(index, label) <= OF_OTHERS)
        .mapToObj(
            index ->
                partOf(counts[index][label], label)
                    + " are in "
                    + goal.names().inWords(clusters[index]))
        .findFirst();
  }

  private Optional<String> shutOut(int label) {
    IntToDoubleFunction expected = index -> othersRate(index, label) * totals[label];
    int[] closed =
        IntStream.range(0, counts.length)
            .filter(
                index ->
                    othersRate(index, label) * effective[label] >= ENOUGH_EXPECTED
                        && counts[index][label] <= NEARLY_NONE * expected.applyAsDouble(index))
            .toArray();
    return closed.length < 2
        ? Optional.empty()
        : Optional.of(
            closed.length
                + " clusters hold "
                + partOf(
                    Arrays.stream(closed).mapToDouble(index -> counts[index][label]).sum(), label)
                + ", but "
                + Numbers.share(
                    Arrays.stream(closed).mapToDouble(index -> othersRate(index, label)).sum())
                + " of the others");
  }

  private String widestSpread() {
    IntFunction<DoubleSummaryStatistics> shares =
        label ->
            Arrays.stream(counts)
                .mapToDouble(cluster -> cluster[label] / Utils.sum(cluster))
                .summaryStatistics();
    int widest =
        Utils.maxIndex(
            IntStream.range(0, totals.length)
                .mapToObj(shares)
                .mapToDouble(range -> range.getMax() - range.getMin())
                .toArray());
    return Names.quote(column.labels().get(widest))
        + " makes up from "
        + Numbers.share(shares.apply(widest).getMin())
        + " to "
        + Numbers.share(shares.apply(widest).getMax())
        + " of a cluster";
  }
}
