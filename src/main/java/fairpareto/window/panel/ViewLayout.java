package fairpareto.window.panel;

import java.awt.Dimension;
import java.awt.Insets;
import java.util.List;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/** The chart, beside the tabs of all other views. */
final class ViewLayout extends JSplitPane {
  private static final long serialVersionUID = 1L;

  /** A view, with the key that shows its tab. */
  record View(String name, int mnemonic, JComponent component) {}

  private final JTabbedPane tabs =
      new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);

  ViewLayout(JComponent plot, List<View> views) {
    super(HORIZONTAL_SPLIT, true);
    tabs.putClientProperty("JTabbedPane.tabInsets", new Insets(3, 7, 3, 7));
    views.forEach(view -> Widgets.addTab(tabs, view.name(), view.mnemonic(), view.component()));
    for (JComponent side : List.of(plot, tabs)) {
      // With no size of their own, the sides share the room by the weight alone.
      side.setMinimumSize(new Dimension());
      side.setPreferredSize(new Dimension());
    }
    setLeftComponent(plot);
    setRightComponent(tabs);
    setResizeWeight(0.54);
    setBorder(null);
    // A split pane would take the arrow keys for its divider.
    setInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, new InputMap());
  }

  void reveal(String name) {
    tabs.setSelectedIndex(tabs.indexOfTab(name));
  }
}
