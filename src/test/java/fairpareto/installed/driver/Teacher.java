package fairpareto.installed.driver;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import weka.gui.explorer.PreprocessPanel;

/** Forms classes from the first dialog's proposals, and then checks last year's. */
record Teacher(ClusterTab tab, Path folder, BiConsumer<String, Object> facts) {
  void explore() throws Exception {
    // As if the list had been opened with the button in Preprocess.
    Field opener = PreprocessPanel.class.getDeclaredField("m_FileChooser");
    opener.setAccessible(true);
    JFileChooser opened =
        (JFileChooser)
            opener.get(Ui.all(tab.window(), PreprocessPanel.class).findFirst().orElseThrow());
    Ui.run(() -> opened.setSelectedFile(new File("pupils.csv")));

    Ui.press(tab.panel, "Pareto front...");
    JFrame frame = answer("Form classes or teams that are alike", "classes");
    Ui.press(frame, "Save rows...");
    facts.accept(
        "proposed", Ui.showing(JFileChooser.class, any -> true).getFileFilter().getDescription());
    Ui.chooseFile(folder.resolve("classes"));
    Ui.showing(JLabel.class, label -> String.valueOf(label.getText()).startsWith("Saved "));
    Ui.press(frame, "Another split");
    Ui.await(
        "the other split",
        () ->
            Ui.all(frame, JLabel.class)
                .noneMatch(label -> String.valueOf(label.getText()).startsWith("Saved ")));
    facts.accept("another", tab.finish());

    Ui.press(frame, "Start over...");
    answer("Check clusters that I have, and repair them", "repair");
    new FrontFrame().save("Save rows...", folder.resolve("moves.csv"));
  }

  private JFrame answer(String job, String name) throws Exception {
    JDialog question = Ui.showing(JDialog.class, any -> true);
    Ui.press(question, job);
    Ui.screenshot(question, folder.resolve(name + "-question.png"));
    Ui.press(question, "Run");
    JFrame frame = Ui.showing(JFrame.class, window -> window.getTitle().startsWith("Pareto front"));
    Ui.screenshot(frame, folder.resolve(name + ".png"));
    facts.accept(name, tab.finish());
    return frame;
  }
}
