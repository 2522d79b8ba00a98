package fairpareto.explorer;

import fairpareto.editor.LoadedData;
import fairpareto.model.FairScheme;
import fairpareto.panel.ClusterResult;
import fairpareto.panel.Widgets;
import java.awt.Container;
import java.util.Optional;
import javax.swing.JOptionPane;
import weka.core.Instances;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.ClustererPanelLaunchHandlerPlugin;

/**
 * The "Pareto front..." button beside Start and Stop. It opens the selected result, or makes one.
 */
public final class ExplorerButton implements ClustererPanelLaunchHandlerPlugin {
  private Container tab = new Container();

  @Override
  public void setClustererPanel(ClustererPanel panel) {
    tab = panel;
  }

  @Override
  public String getLaunchCommand() {
    return FrontWindow.COMMAND;
  }

  @Override
  public void launch() {
    ResultHistoryPanel history =
        Widgets.all(tab, ResultHistoryPanel.class).findFirst().orElseThrow();
    Optional<ClusterResult> selected = ClusterResult.ofHistory(history.getSelectedObject());
    Optional<Instances> loaded = LoadedData.near(tab);
    if (selected.isPresent()) {
      FrontWindow.open(history, selected.get(), history.getSelectedName());
    } else if (loaded.isPresent()) {
      // By name, as Weka finds every scheme: the rooms do not depend on the clusterer's class.
      Object blank =
          org.apache.commons.lang3.function.Failable.get(
              () ->
                  WekaPackageClassLoaderManager.objectForName(
                      "weka.clusterers.FairParetoClusterer"));
      FirstRun.ask(history, loaded.get(), (FairScheme) blank);
    } else {
      Widgets.tell(
          tab,
          "Open a file in Preprocess, and press this button again.",
          JOptionPane.INFORMATION_MESSAGE);
    }
  }
}
