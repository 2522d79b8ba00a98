package fairpareto.report.explain;

import fairpareto.data.text.Names;
import fairpareto.engine.structure.Weights;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
import fairpareto.model.audit.TestedRows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Every cell of one clustering, held against each test. */
public final class Audit {
  /** From this part of the rows without a group, a verdict says on how many it rests. */
  private static final double MANY_LEFT_OUT = 0.05;

  private final Goal goal;
  private final Mix mix;
  private final int clusters;

  /** At {@code group * clusters + cluster}. */
  private final Map<Criterion, double[]> shortfalls = new EnumMap<>(Criterion.class);

  public Audit(Goal goal, Mix mix) {
    this.goal = goal;
    this.mix = mix;
    clusters = mix.pattern().clusters();
    for (Criterion criterion : goal.tests()) {
      shortfalls.put(
          criterion,
          IntStream.range(0, clusters * goal.judged().size())
              .mapToDouble(cell -> criterion.shortfall(goal, mix, cell % clusters, cell / clusters))
              .toArray());
    }
  }

  public static Audit of(FrontModel model, int point) {
    return new Audit(model.goal(), model.mixAt(point));
  }

  /** The verdicts on the training rows at a point. */
  public static List<Verdict> verdictsAt(FrontModel model, int point) {
    return of(model, point).verdicts(model.tested(), () -> model.front().labels(point));
  }

  /** For any rows, with these clusters and groups. */
  static Audit of(FrontModel model, Goal goal, int[] labels, int[] groupOfRow, Weights weights) {
    return new Audit(
        goal,
        new Mix(
            goal.judged(),
            model.groups().ofOther(groupOfRow).patternOf(labels, model.clusters(), weights),
            weights.sums(labels, model.clusters())));
  }

  public Goal goal() {
    return goal;
  }

  public Mix mix() {
    return mix;
  }

  public double upperShare(int group) {
    return goal.bounds().upper(group);
  }

  private double[] shortfalls(Criterion criterion) {
    return shortfalls.getOrDefault(criterion, new double[0]);
  }

  /**
   * One for each test, of the clustering with these labels that this audit is of. Each says so if
   * it rests on only part of the rows.
   */
  List<Verdict> verdicts(TestedRows tested, Supplier<int[]> labels) {
    Audit ofTests = tested.isFiner() ? new Audit(tested.goal(), tested.mix(labels.get())) : this;
    long judged = IntStream.range(0, clusters).mapToLong(mix.pattern()::clusterSize).sum();
    long all =
        judged == tested.groupOfRow().length
            ? judged
            : Arrays.stream(labels.get()).filter(label -> label >= 0).count();
    String basis =
        (double) judged > (1 - MANY_LEFT_OUT) * (double) all
                || (tested.isFiner() && goal.judged().separately())
            ? ""
            : (tested.isFiner() ? " Combinations are" : " It is")
                + " judged on "
                + judged
                + " of the "
                + all
                + " rows"
                + (tested.isFiner() ? ", and each column alone on all who have it." : ".");
    return ofTests.verdicts(tested.rowWeights()).stream()
        .map(verdict -> verdict.adding(basis))
        .toList();
  }

  /** A single cluster compares nothing, and so is no pass. */
  private List<Verdict> verdicts(RowWeights rows) {
    Optional<String> allIn = allInOne();
    return goal.tests().stream()
        .map(
            criterion ->
                allIn
                    .map(
                        words ->
                            new Verdict(
                                criterion.title(),
                                Grade.FAILS,
                                words + ", so there is nothing to compare.",
                                false))
                    .orElseGet(
                        () ->
                            new Verdict(
                                criterion.title(),
                                criterion.grade(goal, mix, rows),
                                evidence(criterion),
                                restsOnSmallNumbers(criterion, rows))))
        .toList();
  }

  /** New rows may also lack all groups but one. */
  private Optional<String> allInOne() {
    if (goal.loneGroup().isPresent()) {
      return goal.loneGroup().map(label -> "Only " + Names.quote(label) + " is judged");
    }
    if (mix.judgedClusters() < 2) {
      boolean others = Arrays.stream(mix.sizes()).filter(size -> size > 0).count() > 1;
      return Optional.of("All rows" + (others ? " with a group" : "") + " are in one cluster");
    }
    return goal.judged().compares(any -> true)
            && !goal.judged().compares(group -> mix.total(group) > 0)
        ? Optional.of("All rows are in one group")
        : Optional.empty();
  }

  /** Whether it fails, but in no cell by more than chance could give. */
  private boolean restsOnSmallNumbers(Criterion criterion, RowWeights rows) {
    double[] byCell = shortfalls(criterion);
    return NumberUtils.max(byCell) > 0
        && IntStream.range(0, byCell.length)
            .allMatch(
                cell ->
                    byCell[cell] <= 0
                        || criterion.mayBeChance(
                            goal, mix, rows, cell % clusters, cell / clusters));
  }

  public boolean fails(Criterion criterion, int cluster, int group) {
    return shortfalls.containsKey(criterion)
        && shortfalls(criterion)[group * clusters + cluster] > 0;
  }

  public boolean failsAny(int cluster, int group) {
    return shortfalls.keySet().stream().anyMatch(criterion -> fails(criterion, cluster, group));
  }

  /** The worst cell in words. */
  private String evidence(Criterion criterion) {
    double[] byCell = shortfalls(criterion);
    int worst = ArrayUtils.indexOf(byCell, NumberUtils.max(byCell));
    return "At worst, " + criterion.evidence(goal, mix, worst % clusters, worst / clusters) + ".";
  }

  /** The tests take turns, so that the worst of each is near the top. */
  public List<Integer> worstGroupsFirst() {
    return worstFirst(goal.judged().size(), cell -> cell / clusters);
  }

  public List<Integer> worstClustersFirst() {
    return worstFirst(clusters, cell -> cell % clusters);
  }

  private List<Integer> worstFirst(int count, IntUnaryOperator ofCell) {
    List<List<Integer>> rankings =
        shortfalls.values().stream()
            .map(
                byCell ->
                    IntStream.range(0, byCell.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(cell -> -byCell[cell]))
                        .map(ofCell::applyAsInt)
                        .distinct()
                        .toList())
            .toList();
    return rankings.isEmpty()
        ? IntStream.range(0, count).boxed().toList()
        : IntStream.range(0, count)
            .boxed()
            .flatMap(rank -> rankings.stream().map(ranking -> ranking.get(rank)))
            .distinct()
            .toList();
  }
}
