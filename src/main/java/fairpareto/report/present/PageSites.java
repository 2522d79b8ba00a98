package fairpareto.report.present;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.report.explain.Movers;
import fairpareto.report.explain.PointFacts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The page's view of sites: where they are, and how each group's trips are spread. It holds no
 * homes.
 */
final class PageSites {
  /** A bar runs from the first to the last of these parts of a group, with the median marked. */
  private static final double[] PARTS = {0.1, 0.5, 0.9};

  private static final int MOST_GROUPS = 12;

  private PageSites() {}

  /** Empty unless there are sites. */
  static List<Map<String, Object>> values(PointFacts facts) {
    FrontModel model = facts.model();
    Trips.Measure measure = Trips.Measure.of(model.training());
    if (!Trips.areKnown(model.training())) {
      return List.of();
    }
    Movers movers = facts.movers();
    List<Integer> groups =
        facts.audit().worstGroupsFirst().stream().limit(MOST_GROUPS).sorted().toList();
    double longest =
        groups.stream()
            .flatMap(
                group ->
                    Stream.of(movers.before(), movers.after())
                        .map(trips -> trips.quantile(group, PARTS[2])))
            .filter(Double::isFinite)
            .reduce(Double.MIN_NORMAL, Math::max);
    return List.of(
        Map.of(
            "map",
            Trips.haveMap(model.training()) ? List.of(Map.of("places", places(facts))) : List.of(),
            "measure",
            measure.noun() + measure.unit(),
            "trips",
            measure == Trips.Measure.RANK
                ? List.of()
                : List.of(
                    Map.of(
                        "bars",
                        groups.stream()
                            .flatMap(
                                group ->
                                    Stream.of(
                                        bar(movers.before(), group, "before", longest),
                                        bar(movers.after(), group, "after", longest)))
                            .toList()))));
  }

  private static Map<String, Object> bar(Trips trips, int group, String when, double longest) {
    double[] ends = Arrays.stream(PARTS).map(part -> trips.quantile(group, part)).toArray();
    DoubleFunction<String> percent =
        cost -> Double.isNaN(cost) ? "0" : Numbers.fixed(100 * cost / longest, 1);
    return Map.of(
        "group",
        Names.shorten(trips.model().goal().judged().labels().get(group), 40),
        "when",
        when,
        "from",
        percent.apply(ends[0]),
        "width",
        percent.apply(ends[2] - ends[0]),
        "median",
        percent.apply(ends[1]),
        "text",
        Numbers.brief(ends[0], 2) + " to " + Numbers.brief(ends[2], 2));
  }

  /** In percent of a square, with one scale across and up. */
  private static List<Map<String, Object>> places(PointFacts facts) {
    FrontModel model = facts.model();
    double[][] along =
        IntStream.of(0, Math.min(1, model.space().rows().width() - 1))
            .mapToObj(
                feature ->
                    Arrays.stream(model.plainCenters())
                        .mapToDouble(site -> Trips.onMap(model.space(), site, feature))
                        .toArray())
            .toArray(double[][]::new);
    double extent =
        Arrays.stream(along)
            .mapToDouble(places -> NumberUtils.max(places) - NumberUtils.min(places))
            .reduce(Double.MIN_NORMAL, Math::max);
    BiFunction<Integer, Integer, Double> offset =
        (axis, site) ->
            76
                * (along[axis][site]
                    - (NumberUtils.max(along[axis]) + NumberUtils.min(along[axis])) / 2)
                / extent;
    List<String> names = model.names().shortened(24);
    return IntStream.range(0, model.clusters())
        .mapToObj(
            site ->
                Map.<String, Object>of(
                    "x",
                    Numbers.fixed(50 + offset.apply(0, site), 1),
                    "y",
                    Numbers.fixed(50 - offset.apply(1, site), 1),
                    "name",
                    names.get(site)))
        .toList();
  }
}
