package fairpareto.report.present;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Mix;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.ShareScale;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page's view of each group in each cluster: small charts, or for many groups a grid. */
final class PageGroups {
  /** Keeps the page well under a megabyte. */
  private static final int MOST_CELLS = 800;

  // More clusters than these do not fit on one line of a phone, and of a laptop.
  private static final int NARROW = 5;
  private static final int WIDE = 9;

  private final PointFacts facts;
  private final FrontModel model;
  private final List<Integer> groups;
  private final List<String> names;

  PageGroups(PointFacts facts) {
    this.facts = facts;
    model = facts.model();
    names = model.names().shortened(24);
    Stream<Integer> worst =
        facts.audit().worstGroupsFirst().stream().limit(MOST_CELLS / model.clusters());
    groups = (FactTables.needsGrid(model) ? worst : worst.sorted()).toList();
  }

  Map<String, Object> values() {
    int hidden = facts.scales().size() - groups.size();
    return Map.of(
        "grid",
        FactTables.needsGrid(model),
        "baseline",
        model.wording().baselineName(),
        "bounded",
        model.goal().hasAllowedShares(),
        "key",
        FactTables.marksKey(model),
        "track",
        names.stream().allMatch(name -> name.length() <= 2) ? 100 : 36,
        "numbers",
        names,
        "wraps",
        model.clusters() > WIDE ? "wraps" : model.clusters() > NARROW ? "wraps-on-phone" : "",
        "groups",
        groups.stream().map(this::group).toList(),
        "hidden",
        hidden > 0 ? List.of(hidden) : List.of());
  }

  private static String percent(double part) {
    return Numbers.fixed(100 * part, 1);
  }

  private Map<String, Object> group(int group) {
    ShareScale scale = facts.scales().get(group);
    return Map.of(
        "name",
        Names.shorten(model.goal().judged().labels().get(group), 60),
        "overall",
        Numbers.share(scale.population()),
        "allowed",
        Numbers.share(scale.lower()) + " to " + Numbers.share(scale.upper()),
        "lower",
        percent(scale.place(scale.lower())),
        "band",
        percent(scale.place(scale.upper()) - scale.place(scale.lower())),
        "middle",
        percent(scale.place(scale.population())),
        "clusters",
        IntStream.range(0, model.clusters())
            .mapToObj(cluster -> cell(cluster, group, scale))
            .toList());
  }

  private Map<String, Object> cell(int cluster, int group, ShareScale scale) {
    Function<Mix, String> place =
        mix ->
            Double.isNaN(mix.share(cluster, group))
                ? "-99"
                : percent(scale.place(mix.share(cluster, group)));
    return Map.of(
        "cluster",
        names.get(cluster),
        "before",
        FactTables.share(facts.baseline(), cluster, group),
        "after",
        FactTables.markedShare(facts.audit(), cluster, group),
        "failing",
        facts.audit().failsAny(cluster, group),
        "from",
        place.apply(facts.baseline()),
        "to",
        place.apply(facts.mix()));
  }
}
