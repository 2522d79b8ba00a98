package fairpareto.window.panel;

import fairpareto.data.text.Cure;
import fairpareto.data.text.Names;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * One line of text, cut to the room that there is, and buttons. Its height never changes, so the
 * chart does not jump as the selection moves.
 */
final class StatusLine extends JPanel {
  private static final long serialVersionUID = 1L;

  private final JLabel lead = Widgets.plainText(new JLabel());
  private final JLabel text = Widgets.plainText(new JLabel(" "));
  private final Box buttons = Box.createHorizontalBox();
  private final transient CureButtons cures;
  private transient List<Cure> shown = List.of();

  /** A click on the text asks for the whole of it. */
  StatusLine(String name, CureButtons cures, Runnable onClick) {
    super(new BorderLayout(6, 0));
    this.cures = cures;
    setName(name);
    lead.setFont(lead.getFont().deriveFont(Font.BOLD));
    text.setFont(text.getFont().deriveFont(Font.PLAIN));

    text.setToolTipText("The whole text is under Notes");
    text.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    text.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            onClick.run();
          }
        });
    add(lead, BorderLayout.WEST);
    add(text);
    add(buttons, BorderLayout.EAST);
    setPreferredSize(new Dimension(0, cures.of(Cure.of("Go")).getPreferredSize().height));
  }

  void show(String start, Color colour, String words, List<Cure> offered) {
    lead.setText(start);
    lead.setForeground(colour);
    text.setText(Names.shorten(words, 400));
    if (!offered.equals(shown)) {
      shown = offered;
      buttons.removeAll();
      offered.stream().filter(cures::canApply).map(cures::of).forEach(buttons::add);
      revalidate();
      repaint();
    }
  }
}
