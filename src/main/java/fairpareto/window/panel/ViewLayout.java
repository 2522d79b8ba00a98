package fairpareto.window.panel;

import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/** The main view, beside the tabs of all others. */
final class ViewLayout extends JPanel {
  private static final long serialVersionUID = 1L;

  /** A view, with the key that shows its tab. */
  record View(String name, int mnemonic, JComponent component) {}

  private final JTabbedPane tabs =
      new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);

  ViewLayout(JComponent plot, List<View> views) {
    super(new BorderLayout());
    tabs.putClientProperty("JTabbedPane.tabInsets", new Insets(3, 7, 3, 7));
    views.forEach(view -> Widgets.addTab(tabs, view.name(), view.mnemonic(), view.component()));
    add(Widgets.split(JSplitPane.HORIZONTAL_SPLIT, plot, tabs, 0.5));
  }

  void reveal(String name) {
    tabs.setSelectedIndex(tabs.indexOfTab(name));
  }

  String inView() {
    return tabs.getTitleAt(tabs.getSelectedIndex());
  }
}
