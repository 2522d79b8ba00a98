package fairpareto.installed.driver;

import java.awt.Window;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import weka.gui.PropertyPanel;

/** Weka's object editor, opened from the Cluster tab on the sample. */
record EditorWindow(ClusterTab tab, Path folder, BiConsumer<String, Object> facts) {
  void edit() throws Exception {
    PropertyPanel options = tab.control("m_CLPanel", PropertyPanel.class);
    SwingUtilities.invokeLater(options::showPropertyDialog);
    JPanel sensitive = Ui.showing(JPanel.class, panel -> "Be fair by".equals(panel.getName()));
    Window window = SwingUtilities.getWindowAncestor(sensitive);
    facts.accept("editorHeight", Ui.get(window::getHeight));
    Ui.press(window, "Propose settings for this data");
    Ui.await("the proposals", () -> !sensitive.isShowing());
    JTextField clusters = Ui.field("numClusters");
    Ui.run(() -> clusters.setText("four"));
    facts.accept(
        "flagged",
        Ui.showing(JTextArea.class, area -> area.getText().contains("'four'")).getText());
    Ui.screenshot(window, folder.resolve("editor-flagged.png"));
    Ui.press(window, "OK");
    facts.accept("refused", Ui.answerDialog(JOptionPane.CLOSED_OPTION));
    Ui.run(() -> clusters.setText("4"));
    JTabbedPane tabs = Ui.all(window, JTabbedPane.class).findFirst().orElseThrow();
    for (int index = tabs.getTabCount() - 1; index >= 0; index--) {
      int shown = index;
      Ui.run(() -> tabs.setSelectedIndex(shown));
      Ui.screenshot(window, folder.resolve("editor" + index + ".png"));
    }
    Ui.press(window, "Advanced");
    Ui.field("effort");
    Ui.screenshot(window, folder.resolve("editor-advanced.png"));
    Ui.press(window, "OK");
    facts.accept("edited", tab.run());

    SwingUtilities.invokeLater(options::showPropertyDialog);
    JTextField again = Ui.field("numClusters");
    Ui.run(() -> again.setText("7"));
    Ui.press(SwingUtilities.getWindowAncestor(again), "Cancel");
    facts.accept("cancelled", tab.run());
  }
}
