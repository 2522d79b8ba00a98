package fairpareto.window.panel;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.ShareScale;
import fairpareto.report.present.FactTables;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleToIntFunction;

/**
 * One small chart for each group, on a scale of its own, with a line for each cluster: from the
 * share before to the share at the selected point, over the allowed range.
 */
final class GroupMixView extends GroupsView {
  private static final long serialVersionUID = 1L;
  private static final int LEAST_CARD = 235;

  /** Room for the two shares. */
  private static final int RIGHT = 100;

  private final int groups;
  private final transient List<String> names;

  /** Room for those names. */
  private final int left;

  private final boolean bounded;

  GroupMixView(FrontModel model, Theme theme) {
    super(model, theme);
    groups = model.goal().judged().size();
    bounded = model.goal().hasAllowedShares();
    names =
        model.names().shortened(14).stream().map(name -> Names.shortenInside(name, 40)).toList();
    left = 8 + names.stream().mapToInt(getFontMetrics(SMALL)::stringWidth).reduce(12, Math::max);
  }

  private int columns() {
    return Math.max(1, Math.min(groups, (getWidth() - MARGIN) / (LEAST_CARD - 20 + left)));
  }

  private int rowHeight() {
    return model.clusters() * groups <= 12 ? 22 : 14;
  }

  private int cardHeight() {
    return 2 * LINE + MARGIN + model.clusters() * rowHeight();
  }

  private int top() {
    return (getWidth() < 2 * LEAST_CARD + 100 ? 2 : 1) * LINE + MARGIN;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(LEAST_CARD, top() + (groups + columns() - 1) / columns() * cardHeight());
  }

  @Override
  void paint(Graphics2D graphics, PointFacts facts) {
    paintKey(graphics);
    int width = (getWidth() - MARGIN) / columns();
    for (int group = 0; group < groups; group++) {
      Rectangle card =
          new Rectangle(
              MARGIN + group % columns() * width,
              top() + group / columns() * cardHeight(),
              width - 2 * MARGIN,
              cardHeight());
      if (graphics.hitClip(card.x, card.y, width, card.height)) {
        paintCard(graphics, facts, group, card);
      }
    }
  }

  private void paintKey(Graphics2D graphics) {
    Map<String, BiConsumer<Integer, Integer>> key = new LinkedHashMap<>();
    key.put(model.wording().baselineName(), (x, y) -> paintBefore(graphics, x, y));
    key.put("selected", (x, y) -> paintAfter(graphics, x, y, false));
    key.put("fails a test", (x, y) -> paintAfter(graphics, x, y, true));
    if (bounded) {
      key.put("allowed", (x, y) -> fill(graphics, theme.allowed(), x - 6, y - 6, 12, 12));
    }
    key.put("share of the whole", (x, y) -> fill(graphics, theme.ink(), x, y - 6, 1, 12));
    graphics.setFont(SMALL);
    int x = MARGIN;
    int y = LINE - 4;
    for (Map.Entry<String, BiConsumer<Integer, Integer>> entry : key.entrySet()) {
      int width = 26 + graphics.getFontMetrics().stringWidth(entry.getKey());
      if (x + width > getWidth()) {
        x = MARGIN;
        y += LINE;
      }
      entry.getValue().accept(x + 6, y);
      graphics.setColor(theme.ink());
      graphics.drawString(entry.getKey(), x + 16, y + 4);
      x += width;
    }
  }

  private void paintCard(Graphics2D graphics, PointFacts shown, int group, Rectangle card) {
    ShareScale scale = shown.scales().get(group);
    graphics.setColor(theme.ink());
    graphics.setFont(Theme.FONT.deriveFont(Font.BOLD));
    graphics.drawString(
        Names.shorten(model.goal().judged().labels().get(group), card.width / 8),
        card.x,
        card.y + LINE - 3);
    graphics.setFont(SMALL);
    graphics.drawString(
        Numbers.share(scale.population())
            + " of all"
            + (bounded
                ? ", allowed " + Numbers.share(scale.lower()) + "-" + Numbers.share(scale.upper())
                : ""),
        card.x,
        card.y + 2 * LINE - 5);
    Rectangle track =
        new Rectangle(
            card.x + left,
            card.y + 2 * LINE,
            card.width - left - RIGHT,
            model.clusters() * rowHeight());
    DoubleToIntFunction toX = share -> track.x + (int) Math.round(scale.place(share) * track.width);
    fill(graphics, Theme.faded(theme.ink(), 14), track.x, track.y, track.width, track.height);
    int lower = toX.applyAsInt(scale.lower());
    fill(
        graphics,
        theme.allowed(),
        lower,
        track.y,
        toX.applyAsInt(scale.upper()) - lower,
        track.height);
    fill(
        graphics,
        Theme.faded(theme.ink(), 170),
        toX.applyAsInt(scale.population()),
        track.y,
        1,
        track.height);
    for (int cluster = 0; cluster < model.clusters(); cluster++) {
      int y = track.y + cluster * rowHeight() + rowHeight() / 2;
      double before = shown.baseline().share(cluster, group);
      double after = shown.mix().share(cluster, group);
      boolean outside = shown.audit().failsAny(cluster, group);
      graphics.setColor(theme.ink());
      graphics.drawString(names.get(cluster), card.x, y + 4);
      drawEndingAt(
          graphics,
          FactTables.share(shown.baseline(), cluster, group) + " \u2192",
          card.x + card.width - 42,
          y + 4);
      if (!Double.isNaN(before + after)) {
        graphics.drawLine(toX.applyAsInt(before), y, toX.applyAsInt(after), y);
      }
      graphics.setColor(outside ? theme.alarm() : theme.ink());
      drawEndingAt(
          graphics,
          Double.isNaN(after) ? "empty" : Numbers.share(after),
          card.x + card.width,
          y + 4);
      if (!Double.isNaN(before)) {
        paintBefore(graphics, toX.applyAsInt(before), y);
      }
      if (!Double.isNaN(after)) {
        paintAfter(graphics, toX.applyAsInt(after), y, outside);
      }
    }
  }

  private void paintBefore(Graphics2D graphics, int x, int y) {
    graphics.setColor(theme.paper());
    graphics.fillOval(x - 4, y - 4, 8, 8);
    graphics.setColor(theme.ink());
    graphics.drawOval(x - 4, y - 4, 8, 8);
  }

  private void paintAfter(Graphics2D graphics, int x, int y, boolean outside) {
    graphics.setColor(outside ? theme.accent() : theme.front());
    graphics.fill(
        outside
            ? new Polygon(new int[] {x - 6, x, x + 6}, new int[] {y + 5, y - 6, y + 5}, 3)
            : new Ellipse2D.Double(x - 4, y - 4, 9, 9));
  }
}
