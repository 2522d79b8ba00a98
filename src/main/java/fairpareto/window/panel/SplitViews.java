package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.text.Names;
import fairpareto.model.ClassEdits;
import fairpareto.model.Fit;
import fairpareto.model.SplitFit;
import fairpareto.model.Trainer;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.SplitFacts;
import fairpareto.report.explain.Verdict;
import fairpareto.window.people.ClassBoard;
import fairpareto.window.people.People;
import fairpareto.window.people.PeopleView;
import fairpareto.window.widgets.RunControl;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;

/** Classes by name, beside their counts and the rules. A move by hand shows in both at once. */
final class SplitViews extends ResultViews {
  private static final long serialVersionUID = 1L;
  private static final int MARGIN = 14;
  private static final int MOVES_SHOWN = 40;

  private final ResultBrowser browser;
  private final JLabel title = Widgets.plainText(new JLabel());
  private final ClassBoard board = new ClassBoard(new Edits());
  private final PeopleView people;
  private final JTable counts = Widgets.plainTable(new JTable(), "The classes side by side");
  private final transient SuggestionButtons suggestions;
  private final NotesView notes;
  private final RunControl<Fit> mend;
  private final JButton undo;
  private final transient List<ViewLayout.View> pictures;
  private transient SplitFit fit;

  SplitViews(ResultBrowser browser, SplitFit fit) {
    this.browser = browser;
    this.fit = fit;
    suggestions = new SuggestionButtons(rule -> false, rule -> {}, browser.rerun());
    notes = new NotesView(suggestions);
    people = new PeopleView(fit.model().names(), browser::rename);
    mend =
        new RunControl<>(
            "Mend the rest",
            KeyEvent.VK_M,
            "Keeps the pins, and moves as few others as the rules need",
            this::mending,
            mended -> browser.edit(() -> mended));
    undo =
        Widgets.button("Undo", KeyEvent.VK_U, "Takes back the last change (Ctrl+Z)", browser::undo);
    title.setFont(title.getFont().deriveFont(Font.BOLD, title.getFont().getSize2D() + 2));
    title.setBorder(BorderFactory.createEmptyBorder(4, 8, 2, 8));
    counts.setDefaultEditor(Object.class, null);
    counts.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    JScrollPane lists = new JScrollPane(board);
    JScrollPane sideBySide = new JScrollPane(counts);
    JScrollPane said = Widgets.scrolling(notes);
    pictures =
        List.of(
            new ViewLayout.View("Classes", 0, lists),
            new ViewLayout.View("Counts", 0, sideBySide),
            new ViewLayout.View("Notes", 0, said));
    JTabbedPane tabs = new JTabbedPane();
    Widgets.addTab(tabs, "Classes", KeyEvent.VK_L, withControls(lists));
    Widgets.addTab(tabs, "People", KeyEvent.VK_H, people);
    add(title, BorderLayout.NORTH);
    add(
        Widgets.split(
            JSplitPane.HORIZONTAL_SPLIT,
            tabs,
            Widgets.split(JSplitPane.VERTICAL_SPLIT, sideBySide, said, 0.5),
            0.53));
    display();
  }

  private JPanel withControls(JScrollPane lists) {
    JTextArea hint =
        Widgets.paragraph(
            "Drag a name, or press Ctrl and an arrow. \u25cf is pinned, ! has no"
                + " friend, and bold has moved.");
    hint.setFocusable(false);
    hint.setBorder(BorderFactory.createEmptyBorder(3, 5, 3, 5));
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(hint, BorderLayout.NORTH);
    panel.add(lists);
    panel.add(Widgets.row(undo, mend), BorderLayout.SOUTH);
    return panel;
  }

  private RunControl.Work<Fit> mending() {
    SplitFit start = fit;
    return progress -> Trainer.fit(start.settingsToRepeat(), start.model().data(), progress);
  }

  private void display() {
    SplitFacts facts = new SplitFacts(fit);
    Theme theme = Theme.on(getBackground());
    List<String> broken =
        facts.verdicts().stream()
            .skip(1)
            .filter(verdict -> !verdict.passes())
            .map(Verdict::test)
            .toList();
    title.setText(facts.title() + (broken.isEmpty() ? "" : ". Broken: " + Names.and(broken)));
    title.setForeground(facts.passes() ? theme.passed() : theme.alarm());
    People everyone = new People(fit, browser.result().rows());
    int[] labels = fit.labels();
    board.show(everyone, labels);
    people.show(() -> everyone, () -> labels);
    showCounts(facts.table(0), theme);
    notes.show(entries(facts));
    mend.button().setEnabled(fit.model().isByHand());
    mend.say("");
    undo.setEnabled(browser.canUndo());
  }

  private List<NotesView.Entry> entries(SplitFacts facts) {
    List<NotesView.Entry> entries = new ArrayList<>();
    facts.verdicts().stream()
        .sorted(Comparator.comparing(Verdict::passes))
        .forEach(
            verdict ->
                entries.add(
                    NotesView.Entry.of(
                        verdict.reasons(),
                        verdict.passes() ? NotesView.Style.PLAIN : NotesView.Style.ALARM)));
    Stream.concat(browser.result().notices().stream(), facts.notices(false).stream())
        .forEach(notice -> entries.add(NotesView.Entry.of(notice, suggestions)));
    facts
        .moved()
        .ifPresent(moved -> entries.add(NotesView.Entry.of(moved, NotesView.Style.HEADING)));
    facts
        .moves(MOVES_SHOWN, "People has")
        .forEach(move -> entries.add(NotesView.Entry.of(move, NotesView.Style.PLAIN)));
    entries.add(
        new NotesView.Entry(
            facts.key(),
            NotesView.Style.PLAIN,
            Stream.of(ClassEdits.anotherSplit(fit)).filter(suggestions::canApply).toList()));
    return entries;
  }

  private void showCounts(List<List<String>> lines, Theme theme) {
    counts.setModel(
        new DefaultTableModel(
            lines.stream().skip(1).map(List::toArray).toArray(Object[][]::new),
            lines.get(0).toArray()));
    for (int column : IntStream.range(0, counts.getColumnCount()).toArray()) {
      DefaultTableCellRenderer cells = Widgets.plainCells();
      cells.setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.CENTER);
      counts
          .getColumnModel()
          .getColumn(column)
          .setCellRenderer(
              (table, value, selected, focused, line, at) -> {
                cells.setBackground(
                    column > 0 && String.valueOf(value).endsWith("!")
                        ? Theme.faded(theme.accent(), 70)
                        : null);
                return cells.getTableCellRendererComponent(
                    table, value, selected, focused, line, at);
              });
      counts
          .getColumnModel()
          .getColumn(column)
          .setPreferredWidth(
              MARGIN
                  + lines.stream()
                      .mapToInt(
                          line ->
                              counts.getFontMetrics(counts.getFont()).stringWidth(line.get(column)))
                      .max()
                      .orElseThrow());
    }
  }

  private ClassEdits edits() {
    return new ClassEdits(fit, browser.result().rows());
  }

  @Override
  ResultViews showing(ClusterResult edited) {
    mend.stop();
    fit = (SplitFit) edited.fit();
    display();
    return this;
  }

  @Override
  void place(NewRows rows) {
    ClassEdits edits = edits();
    mend.start(
        () ->
            progress -> {
              Fit placed = edits.adding(rows.table(), progress);
              for (String note : rows.notes()) {
                placed = placed.noting(Notice.note(note));
              }
              return placed;
            });
  }

  @Override
  int selected() {
    return 0;
  }

  @Override
  void select(int point) {
    Objects.checkIndex(point, 1);
  }

  @Override
  void focusMainView() {
    board.requestFocusInWindow();
  }

  @Override
  SaveBar.Shown shown() {
    return new SaveBar.Shown(0, false, List.of());
  }

  @Override
  List<ViewLayout.View> pictures() {
    return pictures;
  }

  private final class Edits implements ClassBoard.Listener {
    @Override
    public void move(int row, int cluster) {
      browser.edit(() -> edits().moving(row, cluster));
    }

    @Override
    public void unpin(int row) {
      browser.edit(() -> edits().unpinning(row));
    }

    @Override
    public void rename(int cluster, String name) {
      browser.rename(cluster, name);
    }
  }
}
