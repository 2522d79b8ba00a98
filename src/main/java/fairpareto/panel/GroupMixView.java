package fairpareto.panel;

import fairpareto.Pattern;
import fairpareto.chart.Theme;
import fairpareto.model.FittedModel;
import fairpareto.objective.ShareBounds;
import fairpareto.text.Names;
import fairpareto.text.Numbers;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * Each cluster's groups as a stacked bar, below the population's. Under each bar, a bracket shows
 * where a group's stretch is allowed to end, with a tick at the population's share.
 */
final class GroupMixView extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int LEFT = 116;
  private static final int RIGHT = 150;
  private static final int LINE = 17;
  private static final int LEAST_ROW = 19;

  private final transient FittedModel model;
  private final transient Theme theme;
  private final int groups;
  private int point;
  private int top;
  private int rowHeight = LEAST_ROW;

  GroupMixView(FittedModel model, Theme theme) {
    this.model = model;
    this.theme = theme;
    groups = model.goal().judged().size();
    setToolTipText("");
    setPreferredSize(
        new Dimension(300, (3 + groups / 4) * LINE + 8 + (model.clusters() + 1) * LEAST_ROW));
  }

  void show(int newPoint) {
    point = newPoint;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics plain) {
    Graphics2D graphics = (Graphics2D) plain.create();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(theme.paper());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    graphics.setColor(theme.ink());
    graphics.setFont(Theme.FONT.deriveFont(Font.BOLD));
    graphics.drawString("Groups in each cluster", 8, LINE);
    graphics.setFont(Theme.FONT);
    top = paintLegend(graphics) + 8;
    rowHeight = Math.max(LEAST_ROW, Math.min(46, (getHeight() - top - 2) / (model.clusters() + 1)));
    for (int cluster = -1; cluster < model.clusters(); cluster++) {
      paintRow(graphics, cluster, top + (cluster + 1) * rowHeight);
    }
    graphics.dispose();
  }

  private int paintLegend(Graphics2D graphics) {
    String key =
        model.goal().fairness().usesBounds()
            ? "allowed share, and the population's"
            : "the population's share";
    int keyStart = getWidth() - graphics.getFontMetrics().stringWidth(key) - 8;
    graphics.drawString(key, keyStart, LINE);
    paintBracket(graphics, keyStart - 28, keyStart - 18, keyStart - 8, LINE - 7);
    int x = 8;
    int y = 2 * LINE + 2;
    for (int group = 0; group < groups; group++) {
      String label = Names.shorten(model.groups().labels().get(group), 24);
      int width = 26 + graphics.getFontMetrics().stringWidth(label);
      if (x + width > getWidth() + 8) {
        x = 8;
        y += LINE;
      }
      graphics.setColor(theme.group(group));
      graphics.fillRect(x, y - 10, 11, 11);
      graphics.setColor(theme.ink());
      graphics.drawString(label, x + 15, y);
      x += width;
    }
    return y;
  }

  /** Cluster -1 is the whole population. */
  private void paintRow(Graphics2D graphics, int cluster, int y) {
    int barHeight = rowHeight - Math.max(7, rowHeight / 3);
    int baseline = y + barHeight / 2 + 5;
    int size = cluster < 0 ? model.data().size() : pattern().clusterSize(cluster);
    graphics.setColor(theme.ink());
    graphics.drawString(cluster < 0 ? "all rows" : "cluster" + cluster, 8, baseline);
    graphics.drawString(
        Integer.toString(size),
        LEFT - 6 - graphics.getFontMetrics().stringWidth(Integer.toString(size)),
        baseline);
    if (cluster >= 0) {
      paintVerdict(graphics, cluster, baseline);
    }
    ShareBounds bounds = model.goal().bounds();
    double start = 0;
    for (int group = 0; size > 0 && group < groups; group++) {
      int from = toX(start);
      int to = toX(start + share(cluster, group));
      graphics.setColor(theme.group(group));
      graphics.fillRect(from, y, to - from, barHeight);
      String percent = Numbers.share(share(cluster, group));
      if (graphics.getFontMetrics().stringWidth(percent) + 6 < to - from) {
        graphics.setColor(Color.BLACK);
        graphics.drawString(percent, from + 4, baseline);
      }
      // Of two groups, the second only mirrors the first.
      if (cluster >= 0 && (groups != 2 || group == 0)) {
        graphics.setColor(theme.ink());
        paintBracket(
            graphics,
            toX(start + Math.max(0, bounds.lower(group))),
            toX(start + model.goal().judged().shares()[group]),
            toX(start + bounds.upper(group)),
            y + barHeight - 2);
      }
      start += share(cluster, group);
    }
  }

  private void paintBracket(Graphics2D graphics, int from, int middle, int to, int y) {
    graphics.drawLine(middle, y - 3, middle, y + 4);
    if (model.goal().fairness().usesBounds()) {
      graphics.drawPolyline(new int[] {from, from, to, to}, new int[] {y, y + 4, y + 4, y}, 4);
    }
  }

  private int toX(double share) {
    return LEFT + (int) Math.round(Math.min(1.02, share) * (getWidth() - LEFT - RIGHT));
  }

  /** Beside the bar: the worst violation, after the colour of its group. */
  private void paintVerdict(Graphics2D graphics, int cluster, int baseline) {
    int x = getWidth() - RIGHT + 14;
    int worst =
        IntStream.range(0, groups)
            .boxed()
            .max(Comparator.comparingDouble(group -> violation(cluster, group)))
            .orElseThrow();
    if (pattern().clusterSize(cluster) == 0) {
      graphics.drawString("empty", LEFT, baseline);
    } else if (model.goal().sharesCenters()) {
      graphics.drawString("at center " + model.point(point).centers().get(cluster), x, baseline);
    } else if (!model.goal().fairness().usesBounds()) {
      graphics.drawString("balance " + Numbers.brief(balance(cluster), 3), x, baseline);
    } else if (violation(cluster, worst) == 0) {
      graphics.drawString("within bounds", x, baseline);
    } else {
      graphics.drawString(
          Numbers.brief(100 * violation(cluster, worst), 2)
              + (share(cluster, worst) > model.goal().bounds().upper(worst)
                  ? " points over"
                  : " points under"),
          x + 15,
          baseline);
      graphics.setColor(theme.group(worst));
      graphics.fillRect(x, baseline - 10, 11, 11);
    }
  }

  private double balance(int cluster) {
    IntSummaryStatistics counts =
        IntStream.range(0, groups)
            .map(group -> pattern().count(cluster, group))
            .summaryStatistics();
    return (double) counts.getMin() / counts.getMax();
  }

  private double violation(int cluster, int group) {
    return model
        .goal()
        .bounds()
        .violation(group, pattern().count(cluster, group), pattern().clusterSize(cluster));
  }

  private double share(int cluster, int group) {
    return cluster < 0
        ? model.goal().judged().shares()[group]
        : (double) pattern().count(cluster, group) / pattern().clusterSize(cluster);
  }

  private Pattern pattern() {
    return model.point(point).pattern();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent hover) {
    int cluster = Math.floorDiv(hover.getY() - top, rowHeight) - 1;
    if (cluster < -1
        || cluster >= model.clusters()
        || (cluster >= 0 && pattern().clusterSize(cluster) == 0)) {
      return null;
    }
    return (cluster < 0 ? "All rows: " : "Cluster " + cluster + ": ")
        + Names.shorten(
            IntStream.range(0, groups)
                .mapToObj(
                    group ->
                        model.groups().labels().get(group)
                            + " "
                            + Numbers.share(share(cluster, group)))
                .collect(Collectors.joining(", ")),
            200);
  }
}
