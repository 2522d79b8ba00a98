package fairpareto.report.explain;

import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.rules.RowRule;
import fairpareto.data.rules.RowRules;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.alike.Evenness;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.model.SplitFit;
import fairpareto.model.SplitModel;
import fairpareto.model.audit.Grade;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Utils;

/**
 * What the report, the page and the panel say about a split: its clusters side by side. It names
 * nobody.
 */
public final class SplitFacts implements Findings {
  private static final int UNEVEN_SHOWN = 3;

  /** Of a nominal feature, the table shows up to so many labels. */
  private static final int LABELS_SHOWN = 8;

  private static final int NAME_WIDTH = 40;

  private final SplitModel model;

  private final int[] labels;

  private final int[] sizes;

  private final List<String> attributes;

  /** Those of all attributes, such as "sex F". */
  private final List<String> groups = new ArrayList<>();

  private final Quotas.Table even;

  /** By cluster, then group. */
  private final int[][] counts;

  public SplitFacts(SplitFit fit) {
    model = fit.model();
    labels = fit.labels();
    sizes = model.clusterSizes(labels);
    attributes = model.groups().attributeNames(model.data());
    List<LabelledValues> values = model.groups().byAttribute(model.training().masked());
    for (int index = 0; index < values.size(); index++) {
      String name = Names.shortenInside(attributes.get(index), NAME_WIDTH);
      values
          .get(index)
          .labels()
          .forEach(label -> groups.add(name + " " + Names.shorten(label, NAME_WIDTH)));
    }
    // Clusters that differ by one row count as equal.
    ClusterSizes targets =
        NumberUtils.max(sizes) - NumberUtils.min(sizes) <= 1
            ? ClusterSizes.free(sizes.length)
            : ClusterSizes.ofRows(sizes, sizes);
    int[][] byAttribute = values.stream().map(LabelledValues::labelOfRow).toArray(int[][]::new);
    Quotas.Table ofResult = Evenness.of(byAttribute, targets);
    counts = ofResult.counts(labels);
    Quotas.Table aimedAt =
        Evenness.of(byAttribute, SplitModel.sizesAsked(model.training(), sizes.length));
    even = uneven(aimedAt).length == 0 && !targets.isFree() ? aimedAt : ofResult;
  }

  private int[] uneven(Quotas.Table table) {
    return IntStream.range(0, groups.size())
        .filter(
            group ->
                IntStream.range(0, sizes.length)
                    .anyMatch(cluster -> table.miss(cluster, group, counts[cluster][group]) > 0))
        .toArray();
  }

  private boolean isEven() {
    return uneven(even).length == 0;
  }

  public String title() {
    return Names.count(sizes.length, "cluster")
        + " of "
        + range(Arrays.stream(sizes))
        + ", alike and "
        + (isEven() ? "even" : "not quite even")
        + " by "
        + Names.shorten(String.join(", ", attributes), 80);
  }

  private static String range(IntStream values) {
    IntSummaryStatistics all = values.summaryStatistics();
    return all.getMin() + (all.getMax() > all.getMin() ? " to " + all.getMax() : "");
  }

  /** The first is on evenness, and then there is one for each rule on rows. */
  @Override
  public List<Verdict> verdicts() {
    List<Verdict> verdicts = new ArrayList<>(List.of(verdict("evenness", isEven(), evenness())));
    for (RowRule rule : model.training().rules().all()) {
      verdicts.add(verdict(rule.name(), rule.brokenBy(labels).isEmpty(), rule.evidence(labels)));
    }
    return verdicts;
  }

  private static Verdict verdict(String test, boolean passes, String evidence) {
    return new Verdict(test, passes ? Grade.PASSES : Grade.FAILS, evidence, false);
  }

  private String evenness() {
    int[] uneven = uneven(even);
    return uneven.length == 0
        ? "Every group is spread as evenly as whole numbers allow."
        : Arrays.stream(uneven)
                .limit(UNEVEN_SHOWN)
                .mapToObj(this::whyUneven)
                .collect(Collectors.joining(" "))
            + (uneven.length > UNEVEN_SHOWN
                ? " So are " + (uneven.length - UNEVEN_SHOWN) + " more, marked ! in the table."
                : "");
  }

  @Override
  public Optional<Advice.NextStep> nextStep() {
    return Optional.empty();
  }

  private String whyUneven(int group) {
    RowRules rules = model.training().rules();
    int room =
        Arrays.stream(even.most()).mapToInt(ofCluster -> ofCluster[group]).max().orElseThrow();
    long bound =
        rules.constraints().blocks().ofSeveral().stream()
            .mapToLong(
                block ->
                    Arrays.stream(block)
                        .filter(row -> ArrayUtils.contains(even.marksOfRow()[row], group))
                        .count())
            .max()
            .orElse(0);
    return Names.quote(groups.get(group))
        + " is uneven, at "
        + range(Arrays.stream(counts).mapToInt(ofCluster -> ofCluster[group]))
        + " in a cluster: "
        + (bound > room
            ? bound + " of them must be together."
            : "no evener split was found that "
                + (rules.isEmpty()
                    ? "suits the other groups too."
                    : "keeps the " + rules.name() + " and suits the other groups."));
  }

  @Override
  public List<Notice> notices(boolean details) {
    return Notice.shown(model.notes(), details);
  }

  public String key() {
    return "Groups and labels are counts. Numbers are means, with the standard deviation in"
        + " brackets."
        + (hidesLabels() ? " Only a feature's first " + LABELS_SHOWN + " labels are shown." : "");
  }

  private boolean hidesLabels() {
    Rows rows = model.space().rows();
    return IntStream.range(0, rows.width())
        .filter(rows::isNominal)
        .anyMatch(feature -> Arrays.stream(rows.column(feature)).distinct().count() > LABELS_SHOWN);
  }

  /**
   * A heading, and then a line for the sizes, each group and each feature. The last column is of
   * all rows.
   *
   * @param leastRows a smaller cluster's features are hidden
   */
  public List<List<String>> table(int leastRows) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("cluster", model.names()::name, "all"));
    lines.add(line("rows", cluster -> "" + sizes[cluster], "" + labels.length));
    for (int group : IntStream.range(0, groups.size()).toArray()) {
      lines.add(
          line(
              groups.get(group),
              cluster ->
                  counts[cluster][group]
                      + (even.miss(cluster, group, counts[cluster][group]) > 0 ? "!" : ""),
              "" + Arrays.stream(counts).mapToInt(ofCluster -> ofCluster[group]).sum()));
    }
    FeatureSpace space = model.space();
    for (int feature : IntStream.range(0, space.rows().width()).toArray()) {
      double[] all = space.rows().column(feature);
      double[][] perCluster = byCluster(all);
      String name = Names.shortenInside(space.attribute(feature).name(), NAME_WIDTH);
      Map<String, Function<double[], String>> cells = new LinkedHashMap<>();
      if (space.rows().isNominal(feature)) {
        Arrays.stream(all)
            .distinct()
            .sorted()
            .limit(LABELS_SHOWN)
            .forEach(
                label ->
                    cells.put(
                        name + " " + Names.shorten(space.print(feature, label), NAME_WIDTH),
                        values ->
                            "" + Arrays.stream(values).filter(value -> value == label).count()));
      } else {
        cells.put(name, meanAndSpread(feature, all));
      }
      cells.forEach(
          (title, cell) ->
              lines.add(
                  line(
                      title,
                      cluster ->
                          sizes[cluster] < Math.max(1, leastRows)
                              ? "-"
                              : cell.apply(perCluster[cluster]),
                      cell.apply(all))));
    }
    return lines;
  }

  /** Some clusters' columns of the table, between the names and the column of all rows. */
  public static List<List<String>> band(List<List<String>> table, int from, int to) {
    return table.stream()
        .map(
            line ->
                Stream.of(
                        line.subList(0, 1),
                        line.subList(from + 1, to + 1),
                        line.subList(line.size() - 1, line.size()))
                    .flatMap(List::stream)
                    .toList())
        .toList();
  }

  private double[][] byCluster(double[] values) {
    double[][] perCluster = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    int[] filled = new int[sizes.length];
    for (int row = 0; row < labels.length; row++) {
      perCluster[labels[row]][filled[labels[row]]++] = values[row];
    }
    return perCluster;
  }

  /** To three digits of the spread of all rows. Times and dates are in their own form. */
  private Function<double[], String> meanAndSpread(int feature, double[] all) {
    double spread = deviation(all);
    int decimals =
        spread > 0 ? Math.max(0, Math.min(12, 2 - (int) Math.floor(StrictMath.log10(spread)))) : 0;
    Optional<ColumnKind> kind = model.space().readingOf(feature).kind();
    return values ->
        kind.flatMap(present -> present.printMean(Utils.mean(values), deviation(values)))
            .orElseGet(
                () ->
                    Numbers.fixed(Utils.mean(values), decimals)
                        + " ("
                        + Numbers.fixed(deviation(values), decimals)
                        + ")");
  }

  private static double deviation(double[] values) {
    double mean = Utils.mean(values);
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).average().orElse(0));
  }

  private List<String> line(String name, IntFunction<String> ofCluster, String ofAll) {
    return Stream.of(
            Stream.of(name), IntStream.range(0, sizes.length).mapToObj(ofCluster), Stream.of(ofAll))
        .flatMap(cells -> cells)
        .toList();
  }
}
