package fairpareto.window.panel;

import fairpareto.data.text.Names;
import fairpareto.model.audit.ClusterNames;
import fairpareto.report.chart.Theme;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiFunction;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * On a map of the rows: each site with its name, and a line from each mover's home to their site.
 */
final class SiteMarks extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;

  /** More lines than this would hide the map. */
  private static final int MOST_TRIPS = 1500;

  private static final int RADIUS = 6;

  private final transient Theme theme;
  private final transient ClusterNames names;
  private final transient RowSample.Snapshot snapshot;

  // Across, and then up.
  private final double[][] homes;
  private final double[][] sites;

  SiteMarks(
      Theme theme,
      ClusterNames names,
      RowSample.Snapshot snapshot,
      double[][] homes,
      double[][] sites) {
    this.theme = theme;
    this.names = names;
    this.snapshot = snapshot;
    this.homes = homes;
    this.sites = sites;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int renderer,
      PlotRenderingInfo info) {
    BiFunction<double[][], Integer, Point2D> onScreen =
        (places, index) ->
            new Point2D.Double(
                across.valueToJava2D(places[0][index], area, RectangleEdge.BOTTOM),
                up.valueToJava2D(places[1][index], area, RectangleEdge.LEFT));
    graphics.setStroke(new BasicStroke(1));
    snapshot.moved().stream()
        .limit(MOST_TRIPS)
        .forEach(
            row -> {
              graphics.setPaint(Theme.faded(theme.cluster(snapshot.labels()[row]), 130));
              graphics.draw(
                  new Line2D.Double(
                      onScreen.apply(homes, row), onScreen.apply(sites, snapshot.labels()[row])));
            });
    graphics.setFont(across.getTickLabelFont().deriveFont(Font.BOLD));
    FontMetrics metrics = graphics.getFontMetrics();
    for (int site = 0; site < names.count(); site++) {
      Point2D place = onScreen.apply(sites, site);
      int x = (int) place.getX();
      int y = (int) place.getY();
      String name = Names.shorten(names.name(site), 24);
      graphics.setPaint(Theme.faded(theme.paper(), 215));
      graphics.fillRect(
          x + RADIUS,
          y - metrics.getAscent() / 2 - 2,
          metrics.stringWidth(name) + 6,
          metrics.getHeight());
      graphics.setPaint(theme.cluster(site));
      graphics.fillOval(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
      graphics.setPaint(theme.ink());
      graphics.drawOval(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
      graphics.drawString(name, x + RADIUS + 3, y + metrics.getAscent() / 2 - 1);
    }
  }
}
