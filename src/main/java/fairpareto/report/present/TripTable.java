package fairpareto.report.present;

import fairpareto.data.settings.SiteOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.report.explain.Movers;
import fairpareto.report.explain.PointFacts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For sites: what each group's trips or choices are, before and after. */
final class TripTable {
  private TripTable() {}

  /**
   * A heading, and a line for each of so many groups. Each cell reads "before -> after", or has one
   * value if nobody moves.
   */
  static List<List<String>> of(PointFacts facts, int mostGroups) {
    FrontModel model = facts.model();
    Trips.Measure measure = Trips.Measure.of(model.training());
    Map<String, BiFunction<Trips, Integer, String>> columns = new LinkedHashMap<>();
    if (measure == Trips.Measure.RANK) {
      int choices = model.training().roles().of(SiteOptions.CHOICES).length;
      for (int rank : IntStream.range(0, choices).toArray()) {
        columns.put(
            rank < 3
                ? List.of("first", "second", "third").get(rank) + " choice"
                : "choice " + (rank + 1),
            (trips, group) -> Long.toString(trips.countAt(group, rank)));
      }
      columns.put(
          "none of them", (trips, group) -> Long.toString(trips.countAt(group, 2.0 * choices)));
    } else {
      columns.put(
          "mean " + measure.noun() + measure.unit(),
          (trips, group) -> Numbers.brief(trips.mean(group), 3));
      columns.put(
          measure == Trips.Measure.OWN ? "largest" : "longest",
          (trips, group) -> Numbers.brief(trips.quantile(group, 1), 3));
    }
    Movers movers = facts.movers();
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        Stream.concat(Stream.of("group", "people", "moved"), columns.keySet().stream()).toList());
    for (int group :
        facts.audit().worstGroupsFirst().stream().limit(mostGroups).sorted().toList()) {
      Movers.Burden burden = movers.groups().get(group);
      lines.add(
          Stream.concat(
                  Stream.of(
                      Names.shorten(burden.group(), 40),
                      Integer.toString(burden.rows()),
                      Integer.toString(burden.moved())),
                  columns.values().stream()
                      .map(
                          cell ->
                              (movers.rows() > 0 ? cell.apply(movers.before(), group) + " -> " : "")
                                  + cell.apply(movers.after(), group)))
              .toList());
    }
    return lines;
  }

  /** How full each site is, before and after. */
  static List<List<String>> sizes(PointFacts facts) {
    FrontModel model = facts.model();
    List<String> names = model.names().shortened(40);
    return Stream.concat(
            Stream.of(List.of("site", "before", "after")),
            IntStream.range(0, model.clusters())
                .mapToObj(
                    site ->
                        List.of(
                            names.get(site),
                            Numbers.weight(facts.baseline().sizes()[site]),
                            fullness(model, site, facts.mix().sizes()[site]))))
        .toList();
  }

  /** Such as "290 of 292", or the size alone if the cluster is no site with a capacity. */
  static String fullness(FrontModel model, int cluster, double size) {
    return Numbers.weight(size)
        + model
            .training()
            .known()
            .sites()
            .map(sites -> sites.capacity()[cluster])
            .filter(capacity -> capacity > 0)
            .map(capacity -> " of " + Numbers.weight(capacity))
            .orElse("");
  }
}
