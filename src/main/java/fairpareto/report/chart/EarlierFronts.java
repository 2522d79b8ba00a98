package fairpareto.report.chart;

import fairpareto.engine.front.Archive;
import fairpareto.model.FrontModel;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** The fronts of earlier runs, as lines behind the present one. */
final class EarlierFronts {
  /** A line needs no more corners than the chart has pixels. */
  private static final int CORNERS = 300;

  private static final int DATASET = 1;

  private final XYPlot plot;
  private final Theme theme;
  private final List<LegendItem> legend = new ArrayList<>();
  private List<double[][]> lines = List.of();

  EarlierFronts(XYPlot plot, Theme theme) {
    this.plot = plot;
    this.theme = theme;
  }

  /** Replaces those shown. Each one's costs are multiplied by its scale. */
  void show(List<FrontModel> earlier, boolean refit, ToDoubleFunction<FrontModel> scale) {
    legend.clear();
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    lines = earlier.stream().map(model -> line(model, refit, scale.applyAsDouble(model))).toList();
    for (int index = 0; index < lines.size(); index++) {
      double[][] line = lines.get(index);
      data.addSeries(index, line);
      Color colour = theme.cluster(index + 1);
      renderer.setSeriesPaint(index, colour);
      renderer.setSeriesStroke(index, new BasicStroke(1.5f));
      renderer.setSeriesShape(index, Theme.circle(2.5));
      renderer.setSeriesShapesVisible(index, line[0].length < 3);
      legend.add(
          new LegendItem(
              earlier.get(index).wording().legend(),
              null,
              null,
              null,
              new Line2D.Double(-9, 0, 9, 0),
              new BasicStroke(2),
              colour));
    }
    plot.setDataset(DATASET, data);
    plot.setRenderer(DATASET, renderer);
  }

  private static double[][] line(FrontModel model, boolean refit, double scale) {
    List<Integer> points =
        Archive.thin(
            IntStream.rangeClosed(0, FrontChart.lastNear(model)).boxed().toList(), CORNERS);
    return new double[][] {
      points.stream()
          .mapToDouble(point -> model.goal().fairness().shown(model.point(point).fairness()))
          .toArray(),
      points.stream()
          .mapToDouble(
              point -> scale * (refit ? model.refitCosts()[point] : model.point(point).cost()))
          .toArray()
    };
  }

  List<LegendItem> legend() {
    return legend;
  }

  /** All values on the horizontal axis (0) or the vertical one (1). */
  DoubleStream values(int axis) {
    return lines.stream().flatMapToDouble(line -> Arrays.stream(line[axis]));
  }
}
