package fairpareto.installed.driver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Follows the panel's verdicts and cures on Adult, as someone who must answer for the result. */
record Auditor(ClusterTab tab, Path folder, BiConsumer<String, Object> facts) {
  void explore() throws Exception {
    Ui.press(tab.panel, "Pareto front...");
    JDialog question = Ui.showing(JDialog.class, any -> true);
    Ui.screenshot(question, folder.resolve("question.png"));
    JTable readings =
        Ui.showing(JTable.class, table -> SwingUtilities.isDescendingFrom(table, question));
    Map<Object, Integer> leftOut = new LinkedHashMap<>();
    Ui.run(
        () ->
            IntStream.range(0, readings.getRowCount())
                .filter(row -> readings.getValueAt(row, 1).equals("leave out"))
                .forEach(row -> leftOut.put(readings.getValueAt(row, 0), row)));
    facts.accept("leftOut", leftOut.keySet());
    Ui.choose(readings, "race", "label");
    Ui.run(() -> Ui.all(question, JSpinner.class).forEach(clusters -> clusters.setValue(6)));
    Ui.press(question, "Run");
    FrontFrame front = new FrontFrame();
    front.photographTabs(folder, "sex");
    facts.accept("opened", front.texts());
    front.select(0);
    front.awaitViews();
    Ui.screenshot(front.frame, folder.resolve("failing.png"));
    facts.accept("texts", front.texts());

    JButton go =
        Ui.showing(
            JButton.class, button -> String.valueOf(button.getText()).startsWith("Go to point"));
    Ui.press(front.frame, go.getText());
    front.awaitViews();
    facts.accept("afterGo", front.texts());

    Ui.press(
        front.frame,
        Ui.showing(
                JButton.class, button -> String.valueOf(button.getText()).matches("\\d warnings?"))
            .getText());
    Ui.press(front.frame, "Leave out 'race'");
    front = next(front);
    facts.accept("cured", tab.finish());

    JTextField tolerance = Ui.field("tolerance");
    Ui.run(() -> tolerance.setText("20"));
    Ui.press(front.frame, "Columns...");
    JDialog columns = Ui.showing(JDialog.class, dialog -> "Columns".equals(dialog.getTitle()));
    Ui.choose(
        Ui.showing(JTable.class, table -> SwingUtilities.isDescendingFrom(table, columns)),
        "race",
        "be fair by");
    Ui.screenshot(columns, folder.resolve("columns.png"));
    Ui.press(columns, "Run");
    front = next(front);
    facts.accept("both", tab.finish());
    front.photographTabs(folder, "both");
  }

  private static FrontFrame next(FrontFrame before) throws Exception {
    Ui.await("the new front", () -> !before.slider.isShowing());
    return new FrontFrame();
  }
}
