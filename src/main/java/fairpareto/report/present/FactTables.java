package fairpareto.report.present;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Mix;
import fairpareto.report.explain.Audit;
import fairpareto.report.explain.Movers;
import fairpareto.report.explain.PointFacts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The facts of a point as lines of cells, heading first, for the report, the page and the panel.
 */
public final class FactTables {
  private static final int MOST_CHARTS = 4;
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

  /**
   * Says in a sentence how many rows go where. Those who leave a cluster that the user gave really
   * move, so more of their flows are listed.
   */
  public static String flows(PointFacts facts, int mostFlows, int mostFromGiven) {
    int most = facts.asGiven().isPresent() ? mostFromGiven : mostFlows;
    int rows = facts.movers().rows();
    String baseline = " in another cluster than " + facts.model().wording().baselinePhrase();
    return rows == 0
        ? "No row is" + baseline + "."
        : Names.count(rows, "row")
            + (rows == 1 ? " is" : " are")
            + baseline
            + ": "
            + facts.movers().flowsText(facts.model().names(), most)
            + ".";
  }

  /** A cluster with fewer rows than the least is not described, as that would describe a person. */
  public static List<List<String>> profiles(PointFacts facts, int leastRows) {
    Goal goal = facts.model().goal();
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
      String name = Names.shorten(goal.names().name(cluster), 40);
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
                        clusters.stream()
                            .map(
                                cluster ->
                                    Names.shorten(audit.goal().names().heading(cluster), 24)))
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
