package fairpareto.window.panel;

import fairpareto.window.widgets.TrackingPanel;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;

/** A paragraph above a table, either of which may be empty: the profiles, or who moves. */
final class FactsView extends TrackingPanel {
  private static final long serialVersionUID = 1L;
  private static final int GAP = 14;

  private final JTextArea text = Widgets.paragraph("");
  private final JTextArea below = Widgets.paragraph("");
  private final JPanel table = new JPanel(new GridBagLayout());
  private final transient List<JComponent> cells = new ArrayList<>();

  FactsView(String name) {
    super(new BorderLayout());
    setName(name);
    text.setFocusable(false);
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    content.add(text, BorderLayout.NORTH);
    content.add(table);
    below.setFocusable(false);
    content.add(below, BorderLayout.SOUTH);
    add(content, BorderLayout.NORTH);
    Widgets.showFocus(this);
    getAccessibleContext().setAccessibleName(name);
  }

  /**
   * The table must keep its shape from one call to the next.
   *
   * @param wordy the column that holds words, and takes the room that is left
   */
  void show(String paragraph, List<List<String>> lines, int wordy) {
    text.setText(paragraph);
    text.setVisible(!paragraph.isEmpty());
    for (int row = 0, cell = 0; row < lines.size(); row++) {
      for (int column = 0; column < lines.get(row).size(); column++, cell++) {
        if (cell == cells.size()) {
          addCell(row, column, column == wordy);
        }
        String words = lines.get(row).get(column);
        if (cells.get(cell) instanceof JLabel label) {
          label.setText(
              row == 0
                  ? "<html><p align=right>" + words.replaceFirst(" (?=\\S+$)", "<br>")
                  : words);
        } else {
          ((JTextArea) cells.get(cell)).setText(words);
        }
      }
    }
  }

  void showBelow(String paragraph) {
    below.setText(paragraph);
  }

  /** Only the headings, which hold no text of the user's, are taken for HTML. */
  private void addCell(int row, int column, boolean wordy) {
    JComponent cell =
        wordy
            ? Widgets.paragraph("")
            : row == 0
                ? new JLabel("", SwingConstants.RIGHT)
                : Widgets.plainText(new JLabel("", SwingConstants.RIGHT));
    cell.setFocusable(false);
    cell.setFont(cell.getFont().deriveFont(row == 0 ? Font.BOLD : Font.PLAIN));
    cells.add(cell);
    table.add(
        cell,
        new GridBagConstraints(
            column,
            row,
            1,
            1,
            wordy ? 1 : 0,
            0,
            row == 0 ? GridBagConstraints.SOUTH : GridBagConstraints.NORTH,
            GridBagConstraints.HORIZONTAL,
            new Insets(2, column == 0 ? 0 : GAP, 2, 0),
            0,
            0));
  }
}
