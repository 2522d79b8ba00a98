package fairpareto.window.panel;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** A plot that can keep one scale on both axes, as a map must at any size of the window. */
final class ScatterPlot extends XYPlot {
  private static final long serialVersionUID = 1L;

  /** What each axis must show at least; none unless it is a map. */
  private Range[] extent = {};

  void setAxes(ValueAxis across, ValueAxis up, boolean isMap) {
    extent = isMap ? new Range[] {across.getRange(), up.getRange()} : new Range[0];
    setDomainAxis(across);
    setRangeAxis(up);
  }

  @Override
  protected Map<Axis, AxisState> drawAxes(
      Graphics2D graphics, Rectangle2D whole, Rectangle2D area, PlotRenderingInfo info) {
    if (extent.length > 0) {
      double perPixel =
          Math.max(
              extent[0].getLength() / area.getWidth(), extent[1].getLength() / area.getHeight());
      widen(getDomainAxis(), extent[0], perPixel * area.getWidth());
      widen(getRangeAxis(), extent[1], perPixel * area.getHeight());
    }
    return super.drawAxes(graphics, whole, area, info);
  }

  private static void widen(ValueAxis axis, Range least, double length) {
    double middle = least.getCentralValue();
    axis.setRange(new Range(middle - length / 2, middle + length / 2), true, false);
  }
}
