package fairpareto.window.panel;

import fairpareto.FrontPoint;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.FrontChart;
import fairpareto.window.widgets.Widgets;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import javax.swing.KeyStroke;
import org.jfree.chart.ChartPanel;
import org.jspecify.annotations.Nullable;

/** The chart of the front on screen: hover, click, drag or wheel to zoom. */
final class FrontView extends ChartPanel {
  private static final long serialVersionUID = 1L;
  private static final int HOVER_REACH = 14;
  private static final int CLICK_REACH = 60;

  /** Below this the axes' full labels do not fit. */
  private static final Dimension ROOMY = new Dimension(540, 320);

  private final transient FrontModel model;
  private final transient FrontChart front;

  FrontView(FrontModel model, FrontChart front, IntConsumer onClick) {
    super(front.chart(), false);
    this.model = model;
    this.front = front;
    drawAtTrueSize(this);
    setMouseWheelEnabled(true);
    setFocusable(true);
    getAccessibleContext().setAccessibleName("The front");
    for (char key : new char[] {'+', '=', '-'}) {
      registerKeyboardAction(
          press -> front.zoom(key == '-' ? 2 : 0.5), KeyStroke.getKeyStroke(key), WHEN_FOCUSED);
    }
    Widgets.showFocus(this);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent resize) {
            front.labelAxes(getWidth() < ROOMY.width || getHeight() < ROOMY.height);
          }
        });
    setZoomFillPaint(new Color(128, 128, 128, 60));
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            requestFocusInWindow();
            int point = front.pointNear(click.getPoint(), getScreenDataArea(), CLICK_REACH);
            if (point >= 0) {
              onClick.accept(point);
            }
          }
        });
  }

  /** JFreeChart would otherwise stretch the text of a small or large panel. */
  static void drawAtTrueSize(ChartPanel panel) {
    panel.setMinimumDrawWidth(0);
    panel.setMinimumDrawHeight(0);
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    panel.setPopupMenu(null);
  }

  @Override
  public void restoreAutoBounds() {
    front.resetZoom();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent hover) {
    int index = front.pointNear(hover.getPoint(), getScreenDataArea(), HOVER_REACH);
    if (index < 0) {
      return null;
    }
    FrontPoint point = model.point(index);
    return "Point "
        + index
        + ": cost "
        + Numbers.brief(point.cost(), 7)
        + (Double.isNaN(model.costRatio(index)) || !model.wording().comparesCosts()
            ? ""
            : " (+" + Numbers.percent(model.costRatio(index) - 1) + ")")
        + ", "
        + model.goal().fairness().noun()
        + " "
        + model.goal().withUnit(point.fairness())
        + ", "
        + point.moved()
        + " moved";
  }
}
