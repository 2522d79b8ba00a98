package fairpareto.installed.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/**
 * Sends pupils to schools from the first dialog, renames one, looks a pupil up, and places new
 * ones.
 */
record District(ClusterTab tab, Path folder, BiConsumer<String, Object> facts) {
  void explore(String sites) throws Exception {
    Ui.press(tab.panel, "Pareto front...");
    JDialog question = Ui.showing(JDialog.class, any -> true);
    Ui.press(question, "Send people to sites, such as schools or projects");
    Ui.press(question, "Browse...");
    Ui.chooseFile(Path.of(sites));
    JTextField file = Ui.field("sites");
    JTextField limit = Ui.field("limit");
    Ui.await("the file", () -> !file.getText().isEmpty());
    Ui.run(() -> limit.setText("5"));
    Ui.screenshot(question, folder.resolve("question.png"));
    Ui.press(question, "Run");
    FrontFrame front = new FrontFrame();
    facts.accept("report", tab.finish());
    front.photographTabs(folder, "panel");
    lookUp(front);
    placeNewRows(front);
  }

  private void lookUp(FrontFrame front) throws Exception {
    JTabbedPane tabs = Ui.all(front.frame, JTabbedPane.class).findFirst().orElseThrow();
    Ui.run(() -> tabs.setSelectedIndex(tabs.indexOfTab("People")));
    JTable clusters = Ui.table("Clusters by name");
    Ui.run(
        () -> {
          clusters.editCellAt(3, 0);
          ((JTextField) clusters.getEditorComponent()).setText("Cedar Park");
          clusters.getCellEditor().stopCellEditing();
        });
    Ui.await("the new name", () -> !clusters.isShowing());
    JTextField search = Ui.field("search");
    JTable people = Ui.table("People");
    Ui.run(() -> search.setText("synthetic 001"));
    Ui.await("one pupil", () -> people.getRowCount() == 1);
    facts.accept("found", Ui.get(() -> people.getValueAt(0, 0) + " in " + people.getValueAt(0, 1)));
  }

  private void placeNewRows(FrontFrame front) throws Exception {
    Ui.press(front.frame, "Place new rows...");
    Ui.chooseFile(
        Files.writeString(
            folder.resolve("new.csv"),
            "Pupil;X;Y;Meals\nNew 1;3,5;4,1;free\nNew 2;9,9;4,4;paid\n"));
    JOptionPane verdict = Ui.showing(JOptionPane.class, any -> true);
    facts.accept("newRows", Ui.get(((JTextArea) verdict.getMessage())::getText));
    Ui.screenshot(front.frame, folder.resolve("new-rows.png"));
    Ui.press(verdict, "Save them...");
    Ui.chooseFile(folder.resolve("placed.csv"));
    Ui.label("Saved ");
  }
}
