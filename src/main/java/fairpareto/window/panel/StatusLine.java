package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;

/**
 * A verdict, which is never cut, a sentence of up to two lines, and buttons. Its height never
 * changes, so the chart does not jump as the selection moves.
 */
final class StatusLine extends JPanel {
  private static final long serialVersionUID = 1L;

  private final JLabel verdict = Widgets.plainText(new JLabel());

  private final JTextArea sentence = Widgets.paragraph("");

  private final JPanel buttons = new JPanel(new GridBagLayout());

  private final transient SuggestionButtons suggestions;

  private transient List<Suggestion> shown = List.of();

  StatusLine(SuggestionButtons suggestions) {
    super(new BorderLayout(8, 0));
    this.suggestions = suggestions;
    verdict.setFont(verdict.getFont().deriveFont(Font.BOLD));
    verdict.setVerticalAlignment(SwingConstants.TOP);
    sentence.setFocusable(false);
    add(verdict, BorderLayout.WEST);
    add(sentence);
    add(buttons, BorderLayout.EAST);
    setPreferredSize(new Dimension(0, 2 * sentence.getFontMetrics(sentence.getFont()).getHeight()));
  }

  void show(String outcome, Color colour, String words, List<Suggestion> offered) {
    verdict.setText(outcome);
    verdict.setForeground(colour);
    sentence.setText(words);
    sentence.setName(words.isEmpty() ? "" : "summary");
    if (!offered.equals(shown)) {
      shown = offered;
      buttons.removeAll();
      offered.stream().filter(suggestions::canApply).map(suggestions::of).forEach(buttons::add);
      revalidate();
      repaint();
    }
  }
}
