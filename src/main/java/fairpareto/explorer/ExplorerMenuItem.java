package fairpareto.explorer;

import fairpareto.panel.ClusterResult;
import fairpareto.present.DotGraph;
import java.awt.Component;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import weka.gui.ResultHistoryPanel;
import weka.gui.visualize.plugins.TreeVisualizePlugin;

/** The "Pareto front..." item under Plugins, in a result's right-click menu. */
public final class ExplorerMenuItem implements TreeVisualizePlugin {
  @Override
  public @Nullable JMenuItem getVisualizeMenuItem(String graph, String resultName) {
    if (!graph.startsWith(DotGraph.HEAD)) {
      return null;
    }
    JMenuItem item = new JMenuItem(FrontWindow.COMMAND);
    item.addActionListener(
        press -> {
          Component owner = item;
          while (owner != null && !(owner instanceof ResultHistoryPanel)) {
            owner = owner instanceof JPopupMenu menu ? menu.getInvoker() : owner.getParent();
          }
          if (owner instanceof ResultHistoryPanel history) {
            ClusterResult.ofHistory(history.getNamedObject(resultName))
                .ifPresent(result -> FrontWindow.open(history, result, resultName));
          }
        });
    return item;
  }

  @Override
  public String getMinVersion() {
    return "3.8.6";
  }

  @Override
  public String getMaxVersion() {
    return "4.0.0";
  }

  @Override
  public String getDesignVersion() {
    return "3.8.7";
  }
}
