package fairpareto.report.chart;

import fairpareto.model.FrontModel;
import fairpareto.model.Passing;
import fairpareto.model.audit.Criterion;
import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;

/** A line at the cheapest point that passes each test. */
final class PassMarkers {
  private static final float[][] DASHES = {{6, 4}, {1.5f, 3}};

  private PassMarkers() {}

  /** Returns their entries for the legend, where no label can lie on the curve. */
  static List<LegendItem> addTo(XYPlot plot, FrontModel model, Theme theme) {
    List<LegendItem> legend = new ArrayList<>();
    for (Criterion criterion : model.goal().tests()) {
      Stroke stroke =
          new BasicStroke(
              1.5f,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_MITER,
              1,
              DASHES[criterion.ordinal()],
              0);
      for (int point : Passing.firstMeeting(criterion, model).stream().toArray()) {
        plot.addDomainMarker(
            new ValueMarker(
                model.goal().fairness().shown(model.point(point).fairness()),
                theme.passed(),
                stroke),
            Layer.BACKGROUND);
        legend.add(
            new LegendItem(
                criterion.title() + " met from point " + point,
                null,
                null,
                null,
                new Line2D.Double(-9, 0, 9, 0),
                stroke,
                theme.passed()));
      }
    }
    return legend;
  }
}
