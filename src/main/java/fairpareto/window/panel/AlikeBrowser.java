package fairpareto.window.panel;

import fairpareto.data.settings.Options;
import fairpareto.data.text.Cure;
import fairpareto.data.text.Notice;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.SideBySide;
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

/** Clusters that are alike, side by side. There is only one point. */
final class AlikeBrowser extends ResultBrowser {
  private static final long serialVersionUID = 1L;

  private static final int MARGIN = 16;

  private final JTable table;

  AlikeBrowser(ClusterResult result, Optional<Consumer<Cure>> rerun) {
    SideBySide facts = new SideBySide(result.fit());
    Theme theme = Theme.on(getBackground());
    JLabel title = Widgets.plainText(new JLabel());
    title.setText(facts.title());
    title.setFont(title.getFont().deriveFont(Font.BOLD, title.getFont().getSize2D() + 3));
    title.setForeground(facts.isEven() ? theme.passed() : theme.alarm());
    JPanel top = new JPanel(new BorderLayout(0, 4));
    top.add(title, BorderLayout.NORTH);
    top.add(Widgets.paragraph(String.join(" ", facts.verdicts())));
    table = table(facts.table(0));
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
    content.add(top, BorderLayout.NORTH);
    content.add(new JScrollPane(table));
    CureButtons cures = new CureButtons(result.fit().model(), this::select, rerun);
    List<Notice> notices =
        Stream.concat(result.notices().stream(), facts.notices(false).stream()).toList();
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(
        Widgets.paragraph(
            Stream.concat(Stream.of(facts.key()), notices.stream().map(cures::text))
                .collect(Collectors.joining("\n"))));
    Cure another =
        Cure.of(
            "Another split", "-S", Integer.toString(result.fit().settings().get(Options.SEED) + 1));
    bottom.add(
        Widgets.row(
            Stream.concat(
                    Stream.of(another), notices.stream().flatMap(notice -> notice.cures().stream()))
                .filter(cures::canApply)
                .map(cures::of)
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
