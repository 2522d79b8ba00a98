package fairpareto.report.present;

import fairpareto.data.settings.Fairness;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.front.Archive;
import fairpareto.model.FrontModel;
import fairpareto.model.Passing;
import fairpareto.report.chart.FrontChart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page's chart of the front. Places are in percent of the plot. */
final class PageChart {
  private static final int MOST_CORNERS = 240;

  private final FrontModel model;

  private final Fairness fairness;

  PageChart(FrontModel model) {
    this.model = model;
    fairness = model.goal().fairness();
  }

  private double across(int point) {
    return fairness.shown(model.point(point).fairness());
  }

  private boolean isRelative() {
    return model.point(0).cost() > 0 && model.wording().comparesCosts();
  }

  /** The extra cost in percent, or else the cost itself. */
  private double up(double cost) {

    return isRelative() ? 100 * (cost / model.point(0).cost() - 1) : cost;
  }

  /** With a dot for each of these points. */
  Map<String, Object> values(NavigableSet<Integer> shown, int selected) {
    int last = shown.last();
    CenteredFront.Curve fixed = model.front().fixed();
    List<Integer> faint =
        Archive.thin(
            IntStream.range(0, fixed.costs().length)
                .filter(point -> fixed.costs()[point] <= FrontChart.fixedLimit(model, last))
                .boxed()
                .toList(),
            MOST_CORNERS);
    PageAxis x =
        PageAxis.over(
            DoubleStream.concat(
                shown.stream().mapToDouble(this::across),
                faint.stream().mapToDouble(point -> fairness.shown(fixed.fairness()[point]))),
            fairness.unit(model.goal().weighted()).equals("rows") && across(0) > 1);
    PageAxis y =
        PageAxis.over(
            DoubleStream.concat(
                    shown.stream().mapToDouble(point -> model.point(point).cost()),
                    faint.stream().mapToDouble(point -> fixed.costs()[point]))
                .map(this::up),
            model.costCountsRows());
    boolean relative = isRelative();
    Map<String, Object> chart = new HashMap<>();
    chart.put(
        "across",
        model.goal().axisLabel()
            + (model.goal().higherIsFairer() ? "; higher is fairer" : "; lower is fairer"));
    chart.put("up", costAxis());
    chart.put(
        "xTicks",
        x.ticks()
            .mapToObj(tick -> Map.of("at", x.place(tick), "text", Numbers.significant(tick, 9)))
            .toList());
    chart.put(
        "yTicks",
        y.ticks()
            .mapToObj(
                tick ->
                    Map.of(
                        "at",
                        y.placeFromTop(tick),
                        "text",
                        relative
                            ? "+" + Numbers.significant(tick, 9) + "%"
                            : Numbers.significant(tick, 9)))
            .toList());
    chart.put(
        "fixed",
        faint.stream()
            .map(
                point ->
                    x.place(fairness.shown(fixed.fairness()[point]))
                        + ","
                        + y.placeFromTop(up(fixed.costs()[point])))
            .collect(Collectors.joining(" ")));
    chart.put(
        "faint",
        faint.isEmpty() ? List.of() : List.of(model.wording().reference().orElseThrow().name()));
    chart.put("starts", starts(shown, x));
    chart.put("points", shown.stream().map(point -> dot(point, x, y)).toList());
    chart.put("selected", dot(selected, x, y));
    return chart;
  }

  private String costAxis() {
    if (isRelative()) {
      return "Extra cost over " + model.wording().cheapest();
    }
    return model.wording().costAxis(true, false);
  }

  /** Where each test starts to pass. */
  private List<Map<String, Object>> starts(NavigableSet<Integer> shown, PageAxis x) {
    return model.goal().tests().stream()
        .flatMap(
            criterion ->
                Passing.firstMeeting(criterion, model).stream()
                    .filter(shown::contains)
                    .mapToObj(
                        point ->
                            Map.<String, Object>of(
                                "x",
                                x.place(across(point)),
                                "style",
                                criterion.ordinal(),
                                "name",
                                criterion.title() + " met from point " + point)))
        .toList();
  }

  private Map<String, Object> dot(int point, PageAxis x, PageAxis y) {
    return Map.of(
        "index",
        point,
        "x",
        x.place(across(point)),
        "y",
        y.placeFromTop(up(model.point(point).cost())));
  }
}
