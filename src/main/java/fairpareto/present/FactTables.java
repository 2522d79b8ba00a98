package fairpareto.present;

import fairpareto.explain.Mix;
import fairpareto.explain.Movers;
import fairpareto.explain.PointFacts;
import fairpareto.text.Names;
import fairpareto.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The facts of a point as lines of cells, heading first, for the report, the page and the panel.
 */
public final class FactTables {
  private FactTables() {}

  /** The groups with the largest share moved come first, if not all fit. */
  public static List<List<String>> movers(PointFacts facts, int mostGroups) {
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
                    "share moved",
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
        .toList();
  }

  /** A sentence, without a heading. */
  public static String flows(PointFacts facts, int most) {
    int rows = facts.movers().rows();
    return rows == 0
        ? "No row is in another cluster than at point 0."
        : Names.count(rows, "row")
            + (rows == 1 ? " is" : " are")
            + " in another cluster than at point 0: "
            + facts.movers().flowsText(most)
            + ".";
  }

  /** A cluster with fewer rows than the least is not described, as that would describe a person. */
  public static List<List<String>> profiles(PointFacts facts, int leastRows) {
    int[] sizes = facts.mix().sizes();
    return Stream.concat(
            Stream.of(List.of("cluster", "rows", "what sets it apart")),
            IntStream.range(0, sizes.length)
                .mapToObj(
                    cluster ->
                        List.of(
                            Integer.toString(cluster),
                            Integer.toString(sizes[cluster]),
                            sizes[cluster] == 0
                                ? "empty"
                                : sizes[cluster] < leastRows
                                    ? "too few rows to describe"
                                    : facts.profileText(cluster, 40))))
        .toList();
  }

  public static String share(Mix mix, int cluster, int group) {
    double share = mix.share(cluster, group);
    return Double.isNaN(share) ? "-" : Numbers.share(share);
  }
}
