package fairpareto.installed.driver;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import weka.core.Instances;

/** From loaded data to a front without choosing a clusterer, and on by keyboard alone. */
record NewUser(ClusterTab tab, Path folder, BiConsumer<String, Object> facts) {
  private static final String BUTTON = "Pareto front...";

  private static final int IGNORED_COLUMN = 3;

  void explore() throws Exception {
    JList<?> ignored = tab.control("m_ignoreKeyList", JList.class);
    Ui.run(() -> ignored.setSelectedIndex(IGNORED_COLUMN));
    Ui.press(tab.panel, BUTTON);
    JDialog question = Ui.showing(JDialog.class, any -> true);
    Ui.screenshot(question, folder.resolve("question.png"));
    Ui.press(question, "Run");
    FrontFrame front = new FrontFrame();
    facts.accept("firstReport", tab.finish());
    front = byKeyboard(front);
    stop(front);
    inASmallWindow(front);

    front.select(7);
    front.close();
    Ui.press(tab.panel, BUTTON);
    front = new FrontFrame();
    facts.accept("reopened", front.selected());
    front.close();
    tab.pickFromResultMenu("Visualize cluster assignments");
    Ui.showing(JFrame.class, window -> window.getTitle().contains("Visualize"));
    otherData();
  }

  private void otherData() throws Exception {
    weka.gui.explorer.PreprocessPanel preprocess =
        Ui.all(tab.window(), weka.gui.explorer.PreprocessPanel.class).findFirst().orElseThrow();
    Instances other = new Instances(preprocess.getInstances(), 0, 90);
    other.setRelationName("other");
    Ui.run(() -> preprocess.setInstances(other));
    Ui.await(
        "the other data",
        () -> "other".equals(tab.control("m_Instances", Instances.class).relationName()));
    Ui.press(tab.panel, BUTTON);
    FrontFrame old = new FrontFrame();
    Ui.screenshot(old.frame, folder.resolve("other-data.png"));
    Ui.press(old.frame, "Run on the loaded data...");
    Ui.press(Ui.showing(JDialog.class, any -> true), "Run");
    facts.accept("otherTitle", new FrontFrame().frame.getTitle());
  }

  private FrontFrame byKeyboard(FrontFrame first) throws Exception {
    Ui.awaitFocus(first.part("FrontView"));
    Ui.tapMnemonic(KeyEvent.VK_A);
    facts.accept("cost limit", typeTarget(first, "cost limit", KeyEvent.VK_2));
    Ui.chord(KeyEvent.VK_ALT, KeyEvent.VK_L);
    facts.accept("fair", typeTarget(first, "fair", KeyEvent.VK_5));

    JSpinner clusters = Ui.showing(JSpinner.class, any -> true);
    Ui.chord(KeyEvent.VK_ALT, KeyEvent.VK_K);
    Ui.awaitFocus(((JSpinner.DefaultEditor) clusters.getEditor()).getTextField());
    Ui.chord(KeyEvent.VK_UP);
    Ui.await("k to rise", () -> clusters.getValue().equals(4));
    facts.accept("older", Ui.label("The result is"));
    FrontFrame front = runAgain(first);
    AbstractButton move = Ui.button(front.frame, "Move centers");
    Ui.chord(KeyEvent.VK_ALT, KeyEvent.VK_C);
    Ui.await("the box to be ticked", move::isSelected);
    front = runAgain(front);
    facts.accept("lastReport", tab.finish());
    front.photographTabs(folder, "again");
    front.save("Save chart...", folder.resolve("chart.svg"));
    return front;
  }

  /** Returns the summary of the point that the target selects. */
  private static String typeTarget(FrontFrame front, String field, int digit) throws Exception {
    int before = front.selected();
    Ui.awaitFocus(Ui.field(field));
    Ui.chord(digit);
    Ui.chord(KeyEvent.VK_ENTER);
    Ui.await("another point", () -> front.slider.getValue() != before);
    return front.summary();
  }

  private static FrontFrame runAgain(FrontFrame before) throws Exception {
    Ui.chord(KeyEvent.VK_ALT, KeyEvent.VK_R);
    Ui.await("the new front", () -> !before.slider.isShowing());
    FrontFrame after = new FrontFrame();
    Ui.awaitFocus(after.part("FrontView"));
    return after;
  }

  private void stop(FrontFrame front) throws Exception {
    JSpinner clusters = Ui.all(front.frame, JSpinner.class).findFirst().orElseThrow();
    Ui.run(() -> clusters.setValue(30));
    Ui.press(front.frame, "Run");
    JProgressBar bar = Ui.showing(JProgressBar.class, any -> any.getValue() > 2);
    facts.accept("stage", Ui.get(bar::getString));
    Ui.press(front.frame, "Stop");
    Ui.label("Stopped.");
    facts.accept("names", tab.names());
    facts.accept("results", tab.results());
    Ui.run(() -> clusters.setValue(4));
  }

  private void inASmallWindow(FrontFrame front) throws Exception {
    Ui.run(() -> front.frame.setSize(800, 500));
    Ui.showing(JTabbedPane.class, tabs -> tabs.indexOfTab("Table") >= 0);
    front.photographTabs(folder, "small");
    facts.accept(
        "clipped",
        Ui.get(
            () ->
                Ui.all(front.frame, AbstractButton.class)
                    .filter(button -> button.isShowing() && button.getText() != null)
                    .filter(button -> !button.getVisibleRect().getSize().equals(button.getSize()))
                    .map(AbstractButton::getText)
                    .toList()));
    for (String view : List.of("Groups", "People", "Notes", "Plot", "Table")) {
      FrontFrame.pickFromMore(front.frame, "Save a picture of", view);
      Path file = folder.resolve("view-" + view.replace(' ', '-') + ".png");
      Ui.chooseFile(file);
      Ui.showing(JLabel.class, label -> ("Saved " + file).equals(label.getText()));
    }
  }
}
