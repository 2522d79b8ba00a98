package fairpareto.report.explain;

import fairpareto.data.rules.NoLone;
import fairpareto.data.rules.RowRules;
import fairpareto.data.text.Names;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowConstraint;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.model.EvenLabels;
import fairpareto.model.SplitModel;
import fairpareto.model.audit.Grade;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** One split into classes, held against each rule. */
public final class ClassCheck {
  private static final int UNEVEN_SHOWN = 3;

  private final RowRules rules;
  private final List<EvenLabels.Label> groups;
  private final int[] labels;
  private final int[] sizes;
  private final ClusterSizes asked;
  private final Quotas.Table even;

  /** By class, then group. */
  private final int[][] counts;

  ClassCheck(SplitModel model, EvenLabels spread, int[] labels) {
    this.labels = labels;
    groups = spread.all();
    rules = SplitModel.rules(model.training(), model.clusters());
    sizes = model.clusterSizes(labels);
    asked = SplitModel.sizesAsked(model.training(), sizes.length);
    // Classes that differ by one person count as equal.
    ClusterSizes targets =
        NumberUtils.max(sizes) - NumberUtils.min(sizes) <= 1
            ? ClusterSizes.free(sizes.length)
            : ClusterSizes.ofRows(sizes, sizes);
    Quotas.Table ofResult = spread.table(targets, labels);
    counts = ofResult.counts(labels);
    Quotas.Table aimedAt = spread.table(asked, labels);
    even = uneven(aimedAt).length == 0 && !targets.isFree() ? aimedAt : ofResult;
    unequal =
        IntStream.range(0, sizes.length)
            .anyMatch(cluster -> aimedAt.miss(cluster, groups.size(), sizes[cluster]) > 0);
  }

  /** Whether the sizes differ more than their limits make them. */
  private final boolean unequal;

  private int[] uneven(Quotas.Table table) {
    return IntStream.range(0, groups.size())
        .filter(
            group ->
                IntStream.range(0, sizes.length)
                    .anyMatch(cluster -> table.miss(cluster, group, counts[cluster][group]) > 0))
        .toArray();
  }

  boolean isEven() {
    return uneven(even).length == 0 && !unequal;
  }

  int count(int cluster, int group) {
    return counts[cluster][group];
  }

  boolean misses(int cluster, int group) {
    return even.miss(cluster, group, counts[cluster][group]) > 0;
  }

  static String range(IntStream values) {
    IntSummaryStatistics all = values.summaryStatistics();
    return all.getMin() + (all.getMax() > all.getMin() ? " to " + all.getMax() : "");
  }

  /**
   * The first is on evenness, and then there is one for each rule. A wish is no test.
   *
   * @param isResult whether the search made this split, so that it can say why a label is uneven
   */
  List<Verdict> verdicts(boolean isResult) {
    List<Verdict> verdicts =
        new ArrayList<>(List.of(verdict("evenness", isEven(), evenness(isResult))));
    rules.all().stream()
        .filter(rule -> rule.rank() != RowConstraint.Rank.WISH)
        .forEach(
            rule ->
                verdicts.add(
                    verdict(rule.name(), rule.brokenBy(labels).isEmpty(), rule.evidence(labels))));
    return verdicts;
  }

  private static Verdict verdict(String test, boolean passes, String evidence) {
    return new Verdict(test, passes ? Grade.PASSES : Grade.FAILS, evidence, false);
  }

  private String evenness(boolean isResult) {
    int[] uneven = uneven(even);
    if (isEven()) {
      return (groups.isEmpty() ? "The sizes are as equal" : "Every group is spread as evenly")
          + " as whole numbers "
          + (rules.find(NoLone.class).isPresent() ? "and -no-lone " : "")
          + "allow.";
    }
    return ((unequal ? "The sizes are uneven, at " + range(Arrays.stream(sizes)) + ". " : "")
            + Arrays.stream(uneven)
                .limit(UNEVEN_SHOWN)
                .mapToObj(
                    group ->
                        Names.quote(groups.get(group).title())
                            + " is uneven, at "
                            + range(Arrays.stream(counts).mapToInt(ofClass -> ofClass[group]))
                            + " in a class"
                            + (isResult ? ": " + whyUneven(group) : "."))
                .collect(Collectors.joining(" "))
            + (uneven.length > UNEVEN_SHOWN
                ? " So are "
                    + (uneven.length - UNEVEN_SHOWN)
                    + " more"
                    + (isResult ? ", marked ! in the table." : ".")
                : ""))
        .strip();
  }

  private String whyUneven(int group) {
    int room = Arrays.stream(even.most()).mapToInt(ofClass -> ofClass[group]).max().orElseThrow();
    long bound =
        rules.constraints().blocks().ofSeveral().stream()
            .mapToLong(
                block ->
                    Arrays.stream(block)
                        .filter(row -> ArrayUtils.contains(even.marksOfRow()[row], group))
                        .count())
            .max()
            .orElse(0);
    return bound > room
        ? bound + " of them must be together."
        : "no evener split was found that "
            + (rules.isEmpty()
                ? "suits the other groups too."
                : "keeps the " + rules.name() + " and suits the other groups.");
  }

  /**
   * For given classes: what it mends if the row goes to another. It is empty if the row is part of
   * no breach here.
   */
  Optional<String> mendedBy(int row, int to) {
    int from = labels[row];
    return rules.all().stream()
        .filter(
            rule ->
                rule.brokenBy(labels).stream().anyMatch(breach -> ArrayUtils.contains(breach, row)))
        .findFirst()
        .map(rule -> "for the " + rule.name() + " rule")
        .or(
            () ->
                Arrays.stream(even.marksOfRow()[row])
                    .filter(
                        group ->
                            group < groups.size()
                                && (counts[from][group] > even.most()[from][group]
                                    || counts[to][group] < even.least()[to][group]))
                    .mapToObj(group -> "to even out " + Names.quote(groups.get(group).title()))
                    .findFirst())
        .or(
            () ->
                Optional.of("to even out the sizes")
                    .filter(
                        any -> sizes[from] > asked.most()[from] || sizes[to] < asked.least()[to]));
  }

  /** For the result: why the row cannot stay, where it broke no rule itself. */
  String keptBy(int row, int from) {
    int[] undone = labels.clone();
    undone[row] = from;
    return rules.all().stream()
        .filter(rule -> rule.brokenBy(undone).size() > rule.brokenBy(labels).size())
        .findFirst()
        .map(rule -> "to keep the " + rule.name() + " rule for others")
        .orElse("in exchange, to keep the classes even");
  }
}
