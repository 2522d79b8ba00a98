package fairpareto.report.present;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.model.audit.ClusterNames;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Mix;
import fairpareto.report.explain.Audit;
import fairpareto.report.explain.Movers;
import fairpareto.report.explain.PointFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The facts of a point as lines of cells, heading first, for the report, the page and the panel.
 */
public final class FactTables {
  private static final int MOST_CHARTS = 4;

  /** A table of flows has a column for up to so many clusters. */
  private static final int MOST_TARGETS = 12;

  private static final String ABOVE = "\u25b2";
  private static final String BELOW = "\u25bc";
  private static final String SHORT = "\u2020";

  private FactTables() {}

  /** The groups with the largest share moved come first, if not all fit. */
  public static List<List<String>> movers(PointFacts facts, int mostGroups) {
    if (Trips.areKnown(facts.model().training())) {
      return TripTable.of(facts, mostGroups);
    }
    List<Movers.Burden> groups = facts.movers().groups();
    Stream<Movers.Burden> ordered =
        groups.size() <= mostGroups
            ? groups.stream()
            : groups.stream().sorted(Comparator.comparingDouble(burden -> -burden.shareMoved()));
    return Stream.concat(
            Stream.of(
                List.of(
                    "group",
                    "rows",
                    "moved",
                    facts.model().weights().vary() ? "weight moved" : "share moved",
                    "mean cost before",
                    "mean cost after")),
            ordered
                .limit(mostGroups)
                .map(
                    burden ->
                        List.of(
                            Names.shorten(burden.group(), 40),
                            Integer.toString(burden.rows()),
                            Integer.toString(burden.moved()),
                            Numbers.share(burden.shareMoved()),
                            Numbers.brief(burden.costBefore(), 4),
                            Numbers.brief(burden.costAfter(), 4))))
        .map(cells -> facts.model().wording().comparesCosts() ? cells : cells.subList(0, 4))
        .toList();
  }

  /** Such as "7.1% of 'Female', 4.0% of 'Male'.", for the groups that move most. */
  static String sharesMoved(PointFacts facts) {
    List<Movers.Burden> groups =
        facts.movers().groups().stream()
            .sorted(Comparator.comparingDouble(burden -> -burden.shareMoved()))
            .toList();
    Function<Movers.Burden, String> words =
        burden -> Numbers.share(burden.shareMoved()) + " of " + Names.quote(burden.group());
    return groups.size() > 2
        ? "from "
            + words.apply(groups.get(groups.size() - 1))
            + " to "
            + words.apply(groups.get(0))
            + "."
        : groups.stream().map(words).collect(Collectors.joining(" and ", "", "."));
  }

  /** Says in a sentence how many rows move, and where so many of the largest flows go. */
  public static String flows(PointFacts facts, int mostFlows) {
    int rows = facts.movers().rows();
    String baseline = " in another cluster than " + facts.model().wording().baselinePhrase();
    return rows == 0
        ? "No row is" + baseline + "."
        : Names.count(rows, "row")
            + (rows == 1 ? " is" : " are")
            + baseline
            + (mostFlows == 0
                ? ""
                : ": " + facts.movers().flowsText(facts.model().names(), mostFlows))
            + ".";
  }

  /**
   * How many rows go from each cluster, on its line, to each other, with totals. Among many
   * clusters it has a line for each of the largest flows.
   */
  static List<List<String>> flowTable(PointFacts facts) {
    List<Movers.Flow> flows = facts.movers().flows();
    ClusterNames clusters = facts.model().names();
    List<String> names =
        Names.shortenApart(
            IntStream.range(0, clusters.count()).mapToObj(clusters::heading).toList(), 60);
    int[] targets = flows.stream().mapToInt(Movers.Flow::to).distinct().sorted().toArray();
    List<List<String>> lines = new ArrayList<>();
    if (targets.length > MOST_TARGETS) {
      lines.add(List.of("the largest flows", "rows"));
      flows.stream()
          .limit(2L * MOST_TARGETS)
          .forEach(
              flow ->
                  lines.add(
                      List.of(
                          "from " + names.get(flow.from()) + " to " + names.get(flow.to()),
                          Integer.toString(flow.rows()))));
      return lines;
    }
    lines.add(
        Stream.of(
                Stream.of("from"),
                Arrays.stream(targets).mapToObj(to -> "to " + names.get(to)),
                Stream.of("all who leave"))
            .flatMap(cells -> cells)
            .toList());
    flows.stream()
        .mapToInt(Movers.Flow::from)
        .distinct()
        .sorted()
        .forEach(
            from ->
                lines.add(
                    flowLine(
                        names.get(from),
                        flows.stream().filter(flow -> flow.from() == from).toList(),
                        targets)));
    lines.add(flowLine("all who come", flows, targets));
    return lines;
  }

  private static List<String> flowLine(String name, List<Movers.Flow> flows, int[] targets) {
    int[] rows =
        Arrays.stream(targets)
            .map(
                to ->
                    flows.stream()
                        .filter(flow -> flow.to() == to)
                        .mapToInt(Movers.Flow::rows)
                        .sum())
            .toArray();
    return Stream.concat(
            Stream.of(name),
            Arrays.stream(ArrayUtils.add(rows, Arrays.stream(rows).sum()))
                .mapToObj(count -> count == 0 ? "" : Integer.toString(count)))
        .toList();
  }

  /** A cluster with fewer rows than the least is not described, as that would describe a person. */
  public static List<List<String>> profiles(PointFacts facts, int leastRows) {
    List<String> names = facts.model().names().shortened(60);
    String measure = facts.mix().measure();
    List<List<String>> lines = new ArrayList<>();
    if (Trips.areKnown(facts.model().training())) {
      return TripTable.sizes(facts);
    }
    lines.add(List.of("cluster", measure, "what sets it apart"));
    int[] given =
        facts
            .model()
            .training()
            .given()
            .map(clusters -> facts.model().clusterSizes(clusters.labels()))
            .orElse(new int[0]);
    for (int cluster = 0; cluster < facts.model().clusters(); cluster++) {
      String name = names.get(cluster);
      if (given.length > 0) {
        // The means before and after would give away the values of the few who moved.
        int differing =
            Math.max(
                Math.abs(given[cluster] - facts.clusterRows()[cluster]),
                facts.movers().through(cluster));
        lines.add(
            List.of(
                name + " before",
                Numbers.weight(facts.baseline().sizes()[cluster]),
                differing > 0 && differing < leastRows
                    ? "too few rows differ to show both"
                    : described(given[cluster], leastRows, facts.givenProfileText(cluster, 40))));
      }
      lines.add(
          List.of(
              name + (given.length > 0 ? " after" : ""),
              Numbers.weight(facts.mix().sizes()[cluster]),
              described(facts.clusterRows()[cluster], leastRows, facts.profileText(cluster, 40))));
    }
    return lines;
  }

  private static String described(int rows, int leastRows, String profile) {
    return rows == 0 ? "empty" : rows < leastRows ? "too few rows to describe" : profile;
  }

  public static String share(Mix mix, int cluster, int group) {
    double share = mix.share(cluster, group);
    return Double.isNaN(share) ? "-" : Numbers.share(share);
  }

  /** With more groups than this, one small chart for each takes too much room. */
  public static boolean needsGrid(FrontModel model) {
    return model.goal().judged().size() > MOST_CHARTS;
  }

  /**
   * A share, with a sign for each test that it fails: above or below its range, and short of
   * four-fifths.
   */
  public static String markedShare(Audit audit, int cluster, int group) {
    Mix mix = audit.mix();
    String outside = mix.share(cluster, group) > audit.upperShare(group) ? ABOVE : BELOW;
    return share(mix, cluster, group)
        + (audit.fails(Criterion.ALLOWED_SHARES, cluster, group) ? outside : "")
        + (audit.fails(Criterion.FOUR_FIFTHS, cluster, group) ? SHORT : "");
  }

  /** What the signs of {@link #markedShare} mean. */
  public static String marksKey(FrontModel model) {
    return (model.goal().hasAllowedShares()
            ? ABOVE + " above and " + BELOW + " below the allowed range; "
            : "")
        + SHORT
        + " fails four-fifths";
  }

  /**
   * Rows by group and cluster, for so many of the worst of each. A count that fails a test has a
   * "!".
   */
  public static List<List<String>> counts(Audit audit, int mostGroups, int mostClusters) {
    Mix mix = audit.mix();
    List<Integer> clusters =
        audit.worstClustersFirst().stream().limit(mostClusters).sorted().toList();
    List<String> names = Names.shortenApart(mix.judged().labels(), 24);
    return Stream.concat(
            Stream.of(
                Stream.concat(
                        Stream.of("group", mix.measure()),
                        Names.shortenApart(
                            clusters.stream().map(audit.goal().names()::heading).toList(), 24)
                            .stream())
                    .toList()),
            audit.worstGroupsFirst().stream()
                .limit(mostGroups)
                .map(
                    group ->
                        Stream.concat(
                                Stream.of(names.get(group), Numbers.weight(mix.total(group))),
                                clusters.stream()
                                    .map(
                                        cluster ->
                                            Numbers.weight(mix.count(cluster, group))
                                                + (audit.failsAny(cluster, group) ? "!" : " ")))
                            .toList()))
        .toList();
  }
}
