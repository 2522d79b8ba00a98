package fairpareto.window.explorer;

import fairpareto.window.panel.ClusterResult;
import fairpareto.window.questions.LoadedData;
import java.awt.Container;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.SwingUtilities;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.FieldUtils;
import weka.core.Instances;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClustererPanel;

/** The Cluster tab that the package's windows were opened from. */
record HostTab(ResultHistoryPanel history) {
  Optional<Instances> loaded() {
    return LoadedData.near(history);
  }

  /** The columns of "Ignore attributes". Weka applies them itself on Start, and has no getter. */
  int[] ignored() {
    Container tab = SwingUtilities.getAncestorOfClass(ClustererPanel.class, history);
    return ((JList<?>) Failable.get(() -> FieldUtils.readField(tab, "m_ignoreKeyList", true)))
        .getSelectedIndices();
  }

  /** Whether data is loaded that this result was not made from. */
  boolean hasOtherDataThan(ClusterResult result) {
    return loaded().filter(data -> !result.isOf(data)).isPresent();
  }
}
