package fairpareto.report.chart;

import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.model.FrontModel;
import fairpareto.model.Wording;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Cost against fairness, with point 0, the knee and the selection marked. */
public final class FrontChart {
  private static final int FIXED = 0;
  private static final int FULL = 1;
  private static final int WITH_EMPTY = 2;
  private static final int BASELINE = 3;
  private static final int KNEE = 4;
  private static final int SELECTED = 5;

  private static final double FIXED_REACH = 2;
  private static final int FEW_POINTS = 4;

  private final FrontModel model;
  private final Theme theme;
  private final DefaultXYDataset series = new DefaultXYDataset();
  private final DotRenderer renderer = new DotRenderer();
  private final NumberAxis fairnessAxis;
  private final NumberAxis costAxis;

  private boolean briefLabels;
  private final NumberAxis priceAxis;
  private final XYPlot plot;
  private final JFreeChart chart;
  private final TextTitle caption;
  private final int[] full;
  private final int[] withEmpty;

  private final int lastNear;

  private final EarlierFronts earlier;
  private final List<LegendItem> passLegend;
  private List<FrontModel> earlierModels = List.of();
  private boolean refit;
  private int selected;

  public FrontChart(FrontModel model, Theme theme, int selected, boolean refit) {
    this.model = model;
    this.theme = theme;
    this.selected = selected;
    full =
        points().filter(point -> model.point(point).usedClusters() == model.clusters()).toArray();
    withEmpty =
        points().filter(point -> model.point(point).usedClusters() < model.clusters()).toArray();
    lastNear = lastNear(model);
    fairnessAxis = theme.numberAxis("0.#########");

    costAxis = theme.numberAxis("0.#########");

    priceAxis = theme.numberAxis("+0.######%;-0.######%");
    priceAxis.setLabel("Price of fairness");
    plot = new XYPlot(series, fairnessAxis, costAxis, renderer);
    plot.setRangeAxis(1, priceAxis);
    earlier = new EarlierFronts(plot, theme);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    renderer.setDrawOutlines(true);
    chart = theme.chart(plot);
    caption = theme.title("", Theme.FONT);
    chart.addSubtitle(caption);
    passLegend = PassMarkers.addTo(plot, model, theme);

    showRefit(refit);
  }

  public JFreeChart chart() {
    return chart;
  }

  /** Also draws these fronts, whose axes must mean the same. */
  public void showEarlier(List<FrontModel> models) {
    earlierModels = models;
    showRefit(refit);
  }

  /** Zooms in on the selection, or with a factor above 1 out. */
  public void zoom(double factor) {
    fairnessAxis.resizeRange2(factor, x(selected));
    costAxis.resizeRange2(factor, y(selected));
    matchPriceAxis();
  }

  private boolean hasPrices() {
    return y(0) > 0 && model.wording().comparesCosts();
  }

  /**
   * A front of another k starts at a far other cost, which would flatten both into lines. So it is
   * drawn from the same start.
   */
  private double scaleOf(FrontModel other) {
    double start = refit ? other.refitCosts()[0] : other.point(0).cost();
    return hasPrices() && other.clusters() != model.clusters() && start > 0 ? y(0) / start : 1;
  }

  private void matchPriceAxis() {
    priceAxis.setVisible(hasPrices());
    // Beside a front of another k, only the prices are comparable.
    boolean onlyPrices =
        hasPrices() && earlierModels.stream().anyMatch(other -> scaleOf(other) != 1);
    costAxis.setVisible(!onlyPrices);
    plot.setRangeGridlinesVisible(!onlyPrices);
    plot.setRangeAxisLocation(
        1, onlyPrices ? AxisLocation.TOP_OR_LEFT : AxisLocation.BOTTOM_OR_RIGHT);
    if (y(0) > 0) {
      priceAxis.setRange(costAxis.getLowerBound() / y(0) - 1, costAxis.getUpperBound() / y(0) - 1);
    }
  }

  /** A small chart gets brief labels. */
  public void labelAxes(boolean brief) {
    briefLabels = brief;
    Fairness fairness = model.goal().fairness();
    String label = brief ? fairness.noun() + model.goal().shortUnit() : model.goal().axisLabel();
    fairnessAxis.setLabel(
        model.goal().higherIsFairer()
            ? label + "      fairer \u2192"
            : "\u2190 fairer      " + label);
    costAxis.setLabel(model.wording().costAxis(brief, refit));
  }

  /** Chooses between the cost at the fixed centers and at refitted ones, and resets the zoom. */
  public void showRefit(boolean wanted) {
    refit = wanted;
    costAxis.setStandardTickUnits(new NumberTickUnitSource(!refit && model.costCountsRows()));

    labelAxes(briefLabels);
    CenteredFront.Curve fixed = fixedFront();
    series.addSeries(
        FIXED,
        new double[][] {
          Arrays.stream(fixed.fairness()).map(model.goal().fairness()::shown).toArray(),
          fixed.costs()
        });
    setSeries(FULL, full);
    setSeries(WITH_EMPTY, withEmpty);
    setSeries(BASELINE, 0);
    setSeries(KNEE, model.select(Selection.KNEE));
    setSeries(SELECTED, selected);
    earlier.show(earlierModels, refit, this::scaleOf);
    describeSeries();
    resetZoom();
  }

  /** The front that this one is set beside, if its costs are of the kind on show. */
  private CenteredFront.Curve fixedFront() {
    return refit && model.wording().reference().filter(Wording.Reference::isRefitted).isEmpty()
        ? CenteredFront.Curve.NONE
        : model.front().fixed();
  }

  private void describeSeries() {
    double radius = model.points().size() > 300 ? 1.5 : 2.5;
    Color clear = Theme.faded(theme.paper(), 0);
    LegendItemCollection legend = new LegendItemCollection();
    legend.add(
        renderer.define(
            FULL,
            earlierModels.isEmpty() ? "clustering" : model.wording().legend(),
            Theme.circle(radius),
            theme.front(),
            theme.front(),
            1));
    Color faint = Theme.faded(theme.ink(), 45);
    LegendItem fixed =
        renderer.define(
            FIXED,
            model.wording().reference().map(Wording.Reference::name).orElse(""),
            Theme.circle(radius),
            faint,
            faint,
            1);
    if (fixedFront().costs().length > 0) {
      legend.add(fixed);
    }
    LegendItem empty =
        renderer.define(
            WITH_EMPTY,
            "empty cluster",
            ShapeUtils.createUpTriangle(4),
            theme.aside(),
            theme.paper(),
            1.5f);
    if (withEmpty.length > 0) {
      legend.add(empty);
    }
    legend.add(
        renderer.define(
            BASELINE,
            model.wording().firstPointName(),
            new Rectangle2D.Double(-4, -4, 8, 8),
            theme.ink(),
            theme.ink(),
            1));
    legend.add(
        renderer.define(
            KNEE, "knee", ShapeUtils.createDiamond(5.5f), theme.ink(), theme.knee(), 1));
    legend.add(renderer.define(SELECTED, "selected", Theme.circle(8), theme.accent(), clear, 2.5f));
    renderer.removeAnnotations();
    // A point's bound holds for its own centers, and beside a second front the points' centers
    // differ, so there is no one band.
    if (!model.front().exact() && model.wording().reference().isEmpty() && !refit) {
      legend.add(addBand());
    }
    earlier.legend().forEach(legend::add);
    passLegend.forEach(legend::add);
    plot.setFixedLegendItems(legend);
  }

  /**
   * Draws the band down to the proven bound, and gives its entry for the legend. Between very few
   * points it is one block that would fill the chart, so it gets only an outline.
   */
  private LegendItem addBand() {
    Color band = Theme.faded(theme.front(), 60);
    Color inside = model.points().size() <= FEW_POINTS ? Theme.faded(band, 0) : band;
    Color outline =
        model.points().size() <= FEW_POINTS ? Theme.faded(band, 140) : Theme.faded(band, 0);
    Stroke edge = new BasicStroke(1);
    renderer.addAnnotation(
        new XYPolygonAnnotation(BoundBand.corners(model, lastInView()), edge, outline, inside),
        Layer.BACKGROUND);
    return new LegendItem(
        "proven bound",
        null,
        null,
        null,
        new Rectangle2D.Double(-6, -4, 12, 8),
        inside,
        edge,
        outline);
  }

  /** Brings the point into view if it is not. */
  public void select(int point) {
    boolean wasFar = selected > lastNear;
    selected = point;
    setSeries(SELECTED, point);
    if (!fairnessAxis.getRange().contains(x(point))
        || !costAxis.getRange().contains(y(point))
        || (wasFar && point <= lastNear)) {
      describeSeries();
      resetZoom();
    }
  }

  /** The fixed front is in view up to this cost; costlier points would squash the rest. */
  public static double fixedLimit(FrontModel model, int lastInView) {
    double least = model.point(0).cost();
    double most = model.point(lastInView).cost();
    double fixed = Arrays.stream(model.front().fixed().costs()).findFirst().orElse(least);
    return most + FIXED_REACH * (Math.max(most, fixed) - least);
  }

  /**
   * Points past this one have an empty cluster, and cost so much that they would squash the rest.
   */
  public static int lastNear(FrontModel model) {
    int lastFull =
        model.fairestInFull() == 0 || model.fairest() + 1 < model.points().size()
            ? model.points().size() - 1
            : model.fairestInFull();
    double limit = 1.5 * model.point(lastFull).cost() - 0.5 * model.point(0).cost();
    int last = lastFull;
    while (last + 1 < model.points().size() && model.point(last + 1).cost() <= limit) {
      last++;
    }
    return last;
  }

  private int lastInView() {
    return Math.max(selected, lastNear);
  }

  public void resetZoom() {
    int last = lastInView();
    CenteredFront.Curve fixed = fixedFront();
    double limit = fixedLimit(model, last);
    fairnessAxis.setRange(
        padded(
            Stream.of(
                    points().mapToDouble(this::x),
                    Arrays.stream(fixed.fairness()).limit(1).map(model.goal().fairness()::shown),
                    earlier.values(0))
                .flatMapToDouble(part -> part)));
    Range costs =
        padded(
            Stream.of(
                    IntStream.rangeClosed(0, last).mapToDouble(this::y),
                    Arrays.stream(fixed.costs()).filter(cost -> cost <= limit),
                    earlier.values(1))
                .flatMapToDouble(part -> part));
    costAxis.setRange(costs);
    matchPriceAxis();
    int hidden = model.points().size() - 1 - last;
    caption.setText(
        hidden == 0
            ? ""
            : "Off the chart: "
                + Names.count(hidden, "point")
                + " with an empty cluster, at a cost of "
                + (hidden > 1 ? "up to " : "")
                + Numbers.brief(y(last + hidden), 5));
    caption.setVisible(hidden > 0);
  }

  /** The values' range with a margin, and some width even if they are all the same. */
  public static Range padded(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double width = range.getMax() - range.getMin();
    if (size == 0) {
      return new Range(-0.04, 1);
    }
    double margin = width > 1e-9 * size ? 0.04 * width : 0.05 * size;
    return new Range(range.getMin() - margin, range.getMax() + margin);
  }

  /** The point nearest to a place on the screen, or -1 if none is within reach. */
  public int pointNear(Point2D place, Rectangle2D area, double reach) {
    int nearest = -1;
    double least = reach * reach;
    for (int point = 0; point < model.points().size(); point++) {
      double distance =
          place.distanceSq(
              fairnessAxis.valueToJava2D(x(point), area, RectangleEdge.BOTTOM),
              costAxis.valueToJava2D(y(point), area, RectangleEdge.LEFT));
      if (distance < least) {
        least = distance;
        nearest = point;
      }
    }
    return nearest;
  }

  private void setSeries(int key, int... points) {
    series.addSeries(
        key,
        new double[][] {
          Arrays.stream(points).mapToDouble(this::x).toArray(),
          Arrays.stream(points).mapToDouble(this::y).toArray()
        });
  }

  private IntStream points() {
    return IntStream.range(0, model.points().size());
  }

  private double x(int point) {
    return model.goal().fairness().shown(model.point(point).fairness());
  }

  private double y(int point) {
    return refit ? model.refitCosts()[point] : model.point(point).cost();
  }
}
