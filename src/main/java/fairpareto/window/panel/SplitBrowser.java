package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.CenterOptions;
import fairpareto.model.SplitFit;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.SplitFacts;
import fairpareto.report.explain.Verdict;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;

/** The clusters of a split, side by side. There is no point to choose. */
final class SplitBrowser extends ResultBrowser {
  private static final long serialVersionUID = 1L;

  private static final int MARGIN = 16;

  private final JTable table;

  SplitBrowser(ClusterResult result, SplitFit fit, Optional<Consumer<Suggestion>> rerun) {
    SplitFacts facts = new SplitFacts(fit);
    Theme theme = Theme.on(getBackground());
    JLabel title = Widgets.plainText(new JLabel());
    title.setText(facts.title());
    title.setFont(title.getFont().deriveFont(Font.BOLD, title.getFont().getSize2D() + 3));
    title.setForeground(facts.passes() ? theme.passed() : theme.alarm());
    JPanel top = new JPanel(new BorderLayout(0, 4));
    top.add(title, BorderLayout.NORTH);
    top.add(
        Widgets.paragraph(
            Stream.concat(facts.verdicts().stream().map(Verdict::reasons), facts.moved().stream())
                .collect(Collectors.joining(" "))));
    table = table(facts.table(0));
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
    content.add(top, BorderLayout.NORTH);
    content.add(new JScrollPane(table));
    SuggestionButtons suggestions = new SuggestionButtons(rule -> false, rule -> {}, rerun);
    List<Notice> notices =
        Stream.concat(result.notices().stream(), facts.notices(false).stream()).toList();
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(
        Widgets.paragraph(
            Stream.concat(Stream.of(facts.key()), notices.stream().map(suggestions::text))
                .collect(Collectors.joining("\n"))));
    Suggestion another =
        Suggestion.of(
            "Another split", CenterOptions.SEED, fit.settings().get(CenterOptions.SEED) + 1);
    bottom.add(
        Widgets.row(
            Stream.concat(
                    Stream.of(another),
                    notices.stream().flatMap(notice -> notice.suggestions().stream()))
                .filter(suggestions::canApply)
                .map(suggestions::of)
                .toArray(JButton[]::new)),
        BorderLayout.SOUTH);
    content.add(bottom, BorderLayout.SOUTH);
    add(content);
    add(
        new SaveBar(
            result, () -> new SaveBar.Shown(0, false, List.of()), List.of(), this::rowFormat),
        BorderLayout.SOUTH);
    setPreferredSize(new Dimension(900, 460));
  }

  private static JTable table(List<List<String>> lines) {
    JTable table =
        Widgets.letTabLeave(
            new JTable(
                new DefaultTableModel(
                    lines.stream().skip(1).map(List::toArray).toArray(Object[][]::new),
                    lines.get(0).toArray())));
    table.getAccessibleContext().setAccessibleName("The clusters side by side");
    table.setDefaultEditor(Object.class, null);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setRowHeight(table.getRowHeight() + 6);
    for (int column : IntStream.range(0, table.getColumnCount()).toArray()) {
      DefaultTableCellRenderer renderer = Widgets.plainText(new DefaultTableCellRenderer());
      renderer.setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.CENTER);
      table.getColumnModel().getColumn(column).setCellRenderer(renderer);
      table
          .getColumnModel()
          .getColumn(column)
          .setPreferredWidth(
              MARGIN
                  + lines.stream()
                      .mapToInt(
                          line ->
                              table.getFontMetrics(table.getFont()).stringWidth(line.get(column)))
                      .max()
                      .orElseThrow());
    }
    return table;
  }

  @Override
  public int selected() {
    return 0;
  }

  @Override
  public void select(int point) {
    Objects.checkIndex(point, 1);
  }

  @Override
  public void focusMainView() {
    table.requestFocusInWindow();
  }
}
