package fairpareto.window.panel;

import fairpareto.model.FrontModel;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.PointFacts;
import fairpareto.window.widgets.TrackingPanel;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import org.jspecify.annotations.Nullable;

/**
 * A drawing of each group's share of each cluster. Shape, not colour alone, marks a share that
 * fails a test.
 */
abstract class GroupsView extends TrackingPanel {
  static final int MARGIN = 8;
  static final int LINE = 16;
  static final Font SMALL = Theme.FONT.deriveFont(11f);

  private static final long serialVersionUID = 1L;

  final transient FrontModel model;
  final transient Theme theme;
  private transient @Nullable PointFacts shown;

  GroupsView(FrontModel model, Theme theme) {
    super(new BorderLayout());
    this.model = model;
    this.theme = theme;
    setBackground(theme.paper());
    Widgets.showFocus(this);
    getAccessibleContext().setAccessibleName("Groups in each cluster");
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent resize) {
            // The height depends on how much fits side by side.
            revalidate();
          }
        });
  }

  final void show(PointFacts facts) {
    shown = facts;
    repaint();
  }

  abstract void paint(Graphics2D graphics, PointFacts facts);

  @Override
  protected final void paintComponent(Graphics plain) {
    super.paintComponent(plain);
    if (shown != null) {
      Graphics2D graphics = (Graphics2D) plain.create();
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      paint(graphics, shown);
      graphics.dispose();
    }
  }

  static void drawEndingAt(Graphics2D graphics, String text, int x, int baseline) {
    graphics.drawString(text, x - graphics.getFontMetrics().stringWidth(text), baseline);
  }

  static void fill(Graphics2D graphics, Color colour, int x, int y, int width, int height) {
    graphics.setColor(colour);
    graphics.fillRect(x, y, width, height);
  }
}
