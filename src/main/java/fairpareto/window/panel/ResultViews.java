package fairpareto.window.panel;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;

/**
 * What a {@link ResultBrowser} shows between its host's controls and its own buttons: the views of
 * a front, or of a split.
 */
abstract class ResultViews extends JPanel {
  private static final long serialVersionUID = 1L;

  ResultViews() {
    super(new BorderLayout(0, 2));
  }

  abstract int selected();

  abstract void select(int point);

  abstract void focusMainView();

  /** What a saved chart should show. */
  abstract SaveBar.Shown shown();

  /** Those that can be saved as pictures. */
  abstract List<ViewLayout.View> pictures();

  /** The views of the same result after an edit: these, or new ones that look like them. */
  abstract ResultViews showing(ClusterResult edited);

  /** Places rows that the result was not made from. */
  abstract void place(NewRows rows);
}
