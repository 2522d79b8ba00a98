package fairpareto.report.present;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.data.text.TextTable;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.model.audit.Mix;
import fairpareto.report.explain.PointFacts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The report's table of clusters: the worst groups' shares, before and after, and what sets each
 * cluster apart.
 */
final class ClusterTable {
  private static final int CLUSTERS_SHOWN = 12;
  private static final int NAME_WIDTH = 18;

  /** Up to so many groups keep the data's order. */
  private static final int FEW_GROUPS = 5;

  // The short table has at most so many shares, and a second trait for up to so many clusters.
  private static final int BRIEF_SHARES = 24;
  private static final int FEW_CLUSTERS = 6;

  private final PointFacts facts;
  private final FrontModel model;
  private final List<Integer> clusters;
  private final List<Integer> groups;
  private final List<String> clusterNames;

  private ClusterTable(PointFacts facts) {
    this.facts = facts;
    model = facts.model();
    clusters =
        facts.audit().worstClustersFirst().stream()
            .limit(isOfSites() ? model.clusters() : CLUSTERS_SHOWN)
            .sorted()
            .toList();
    clusterNames =
        Names.shortenApart(
            IntStream.range(0, model.clusters()).mapToObj(model.names()::name).toList(),
            NAME_WIDTH);
    List<Integer> worst = facts.audit().worstGroupsFirst();
    groups = worst.size() > FEW_GROUPS ? worst : worst.stream().sorted().toList();
  }

  static List<String> lines(PointFacts facts, int width) {
    return new ClusterTable(facts).lines(width);
  }

  /** One line for each cluster, with fewer groups and traits where there are many. */
  static List<String> inBrief(PointFacts facts) {
    return new ClusterTable(facts).inBrief();
  }

  private List<String> inBrief() {
    List<String> names = Names.shortenApart(model.goal().judged().labels(), NAME_WIDTH);
    boolean changed = facts.changesGiven();
    List<Integer> shown =
        facts.audit().worstGroupsFirst().stream()
            .limit(isOfSites() ? FEW_GROUPS : Math.min(FEW_GROUPS, BRIEF_SHARES / clusters.size()))
            .sorted(Comparator.comparingInt(groups::indexOf))
            .toList();
    TextTable table = new TextTable();
    table.add(
        Stream.concat(
                Stream.of(isOfSites() ? "site" : "cluster", facts.mix().measure()),
                shown.stream().map(group -> names.get(group) + " "))
            .toList());
    for (int cluster : clusters) {
      List<String> after = cells(facts.mix(), cluster, shown, true);
      List<String> before = cells(facts.baseline(), cluster, shown, false);
      table.add(
          Stream.concat(
                  Stream.of(clusterNames.get(cluster)),
                  IntStream.range(0, after.size())
                      .mapToObj(
                          cell ->
                              (changed ? before.get(cell).strip() + "->" : "") + after.get(cell)))
              .toList());
    }
    List<String> lines = new ArrayList<>(table.render(2 + shown.size()));
    for (int index = 0; index < clusters.size(); index++) {
      String traits =
          facts.profiles().get(clusters.get(index)).stream()
              .limit(!hasTraits() ? 0 : clusters.size() > FEW_CLUSTERS ? 1 : 2)
              .map(trait -> trait.inBrief(NAME_WIDTH))
              .collect(Collectors.joining(", "));
      lines.set(index + 1, lines.get(index + 1) + "  " + traits);
    }
    lines.set(0, lines.get(0) + (hasTraits() ? "  stands out by" : ""));
    lines.addAll(footnote(groups.size() - shown.size()));
    return lines;
  }

  private List<String> lines(int width) {
    TextTable table = new TextTable();
    List<String> names = Names.shortenApart(model.goal().judged().labels(), NAME_WIDTH);
    table.add(
        Stream.concat(
                Stream.of("cluster", "", facts.mix().measure()),
                groups.stream().map(group -> names.get(group) + " "))
            .toList());
    for (int cluster : clusters) {
      int center = model.point(facts.point()).centers().get(cluster);
      table.add(
          line(
              clusterNames.get(cluster),
              center == cluster ? "selected" : "selected, at center " + center,
              cells(facts.mix(), cluster, groups, true)));
      table.add(
          line(
              "", model.wording().baselineName(), cells(facts.baseline(), cluster, groups, false)));
    }
    int columns = Math.max(4, table.columnsWithin(width));
    List<String> lines = new ArrayList<>(table.render(columns));
    List<String> traits = new ArrayList<>();
    for (int cluster : clusters) {
      traits.add(hasTraits() ? facts.profileText(cluster, NAME_WIDTH) : "");
      traits.add(
          hasTraits() && facts.asGiven().isPresent()
              ? facts.givenProfileText(cluster, NAME_WIDTH)
              : "");
    }
    boolean beside =
        traits.stream().allMatch(trait -> lines.get(0).length() + 2 + trait.length() <= width);
    for (int index = 0; beside && index < traits.size(); index++) {
      lines.set(index + 1, lines.get(index + 1) + "  " + traits.get(index));
    }
    lines.set(
        0, lines.get(0) + (beside && hasTraits() ? "  what sets the selected cluster apart" : ""));
    lines.addAll(footnote(groups.size() + 3 - columns));
    if (!beside && hasTraits()) {
      TextTable column = new TextTable();
      column.add(List.of("cluster"));
      clusters.forEach(
          cluster ->
              Stream.of(clusterNames.get(cluster), "was")
                  .forEach(name -> column.add(List.of(name))));
      traits.add(0, "what sets it apart");
      List<String> leads = column.render(1);
      lines.add("");
      IntStream.range(0, leads.size())
          .filter(index -> index % 2 == 1 || !traits.get(index).isEmpty())
          .forEach(index -> lines.add(leads.get(index) + "  " + traits.get(index)));
    }
    return lines;
  }

  /** Whoever runs a site looks for its line, so all are shown. */
  private boolean isOfSites() {
    return model.training().known().sites().isPresent();
  }

  private boolean hasTraits() {
    return model.space().columns().length > 0 && !Trips.areKnown(model.training());
  }

  private static List<String> line(String cluster, String clustering, List<String> cells) {
    return Stream.concat(Stream.of(cluster, clustering), cells.stream()).toList();
  }

  /** The size, and these groups' shares, which may be marked where the point misses a test. */
  private List<String> cells(Mix mix, int cluster, List<Integer> shown, boolean marked) {
    return Stream.concat(
            Stream.of(
                marked
                    ? TripTable.fullness(model, cluster, mix.sizes()[cluster])
                    : Numbers.weight(mix.sizes()[cluster])),
            shown.stream()
                .map(
                    group ->
                        FactTables.share(mix, cluster, group)
                            + (marked && facts.audit().failsAny(cluster, group) ? "!" : " ")))
        .toList();
  }

  private List<String> footnote(int hiddenGroups) {
    List<String> parts = new ArrayList<>();
    if (!facts.passes()) {
      parts.add("! misses a test");
    }
    if (clusters.size() < model.clusters()) {
      parts.add(Names.count(model.clusters() - clusters.size(), "more cluster") + " not shown");
    }
    if (hiddenGroups > 0) {
      parts.add(Names.count(hiddenGroups, "fairer group") + " not shown");
    }
    return parts.isEmpty() ? List.of() : List.of("(" + String.join("; ", parts) + ")");
  }
}
