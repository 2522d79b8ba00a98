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
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * Many groups as a grid of shares: a line for each group, worst first, and a column for each
 * cluster.
 */
final class GroupGridView extends GroupsView {
  private static final long serialVersionUID = 1L;
  private static final int NAME = 140;
  private static final int ALLOWED = 84;
  private static final int CELL = 60;
  private static final int ROW = 15;

  private final transient List<String> clusters;

  GroupGridView(FrontModel model, Theme theme) {
    super(model, theme);
    clusters = model.names().all().stream().map(name -> Names.shortenInside(name, 9)).toList();
  }

  private int columns() {
    return Math.max(
        1, Math.min(model.clusters(), (getWidth() - 2 * MARGIN - NAME - ALLOWED) / CELL));
  }

  /** Clusters that do not fit side by side go on in further blocks. */
  private int blockHeight() {
    return (model.goal().judged().size() + 1) * ROW + MARGIN;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        NAME + ALLOWED + CELL,
        LINE + MARGIN / 2 + (model.clusters() + columns() - 1) / columns() * blockHeight());
  }

  @Override
  void paint(Graphics2D graphics, PointFacts facts) {
    graphics.setFont(SMALL);
    graphics.setColor(theme.ink());
    graphics.drawString("Worst first. " + FactTables.marksKey(model), MARGIN, LINE - 3);
    List<Integer> groups = facts.audit().worstGroupsFirst();
    List<String> names = Names.shortenApart(model.goal().judged().labels(), 22);
    for (int first = 0, top = LINE + MARGIN / 2;
        first < model.clusters();
        first += columns(), top += blockHeight()) {
      for (int line = 0;
          line <= groups.size() && graphics.hitClip(0, top, getWidth(), blockHeight());
          line++) {
        int group = line == 0 ? -1 : groups.get(line - 1);
        paintLine(
            graphics,
            facts,
            group,
            group < 0 ? "group, by cluster" : names.get(group),
            first,
            top + line * ROW);
      }
    }
  }

  /** The heading, if the group is -1. */
  private void paintLine(
      Graphics2D graphics, PointFacts facts, int group, String name, int firstCluster, int y) {
    boolean bounded = model.goal().hasAllowedShares();
    int text = y + ROW - 4;
    graphics.setColor(theme.ink());
    graphics.setFont(group < 0 ? SMALL.deriveFont(Font.BOLD) : SMALL);
    graphics.drawString(name, MARGIN, text);
    ShareScale scale = facts.scales().get(Math.max(0, group));
    String range =
        bounded
            ? StringUtils.chop(Numbers.share(scale.lower())) + "-" + Numbers.share(scale.upper())
            : Numbers.share(scale.population());
    drawEndingAt(
        graphics,
        group >= 0 ? range : bounded ? "allowed" : "of all",
        MARGIN + NAME + ALLOWED - 8,
        text);
    for (int cluster = firstCluster;
        cluster < Math.min(model.clusters(), firstCluster + columns());
        cluster++) {
      int x = MARGIN + NAME + ALLOWED + (cluster - firstCluster) * CELL;
      if (group >= 0) {
        fill(
            graphics,
            facts.audit().failsAny(cluster, group)
                ? Theme.faded(theme.accent(), 70)
                : Theme.faded(theme.ink(), 12),
            x,
            y,
            CELL - 1,
            ROW - 1);
      }
      graphics.setColor(theme.ink());
      graphics.drawString(
          group < 0 ? clusters.get(cluster) : FactTables.markedShare(facts.audit(), cluster, group),
          x + 3,
          text);
    }
  }
}
