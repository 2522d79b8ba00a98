package fairpareto.installed.driver;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.Random;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextPane;
import javax.swing.RepaintManager;
import javax.swing.UIManager;
import weka.core.Instances;
import weka.core.PluginManager;
import weka.core.Utils;
import weka.core.converters.ConverterUtils;
import weka.gui.SetInstancesPanel;
import weka.gui.SimpleCLIPanel;

/**
 * Walks through the Cluster tab in a JVM that has only Weka and the installed zip, and writes what
 * it saw to facts.properties. The arguments are the scenario, the data, a folder, for "district" a
 * file of sites, and for "look" a look-and-feel class and the clusterer's options.
 */
public final class ExplorerDriver {
  private static final String FAIR = "FairParetoClusterer";
  private static final String BUTTON = "Pareto front...";

  private final Properties facts = new Properties();
  private final ClusterTab tab;
  private final Path folder;

  private ExplorerDriver(ClusterTab tab, Path folder) {
    this.tab = tab;
    this.folder = folder;
  }

  public static void main(String[] arguments) {
    try {
      ExplorerDriver driver =
          new ExplorerDriver(
              new ClusterTab(arguments[1], arguments[0].equals("workbench")),
              Path.of(arguments[2]));
      switch (arguments[0]) {
        case "look" -> driver.look(arguments[3], arguments[4]);
        case "repair" -> driver.repair(arguments[1]);
        case "modes" -> driver.modes(arguments[1]);
        case "new-user" -> new NewUser(driver.tab, driver.folder, driver::record).explore();
        case "teacher" -> new Teacher(driver.tab, driver.folder, driver::record).explore();
        case "district" ->
            new District(driver.tab, driver.folder, driver::record).explore(arguments[3]);
        case "auditor" -> new Auditor(driver.tab, driver.folder, driver::record).explore();
        default -> driver.pickAndSave();
      }
      try (Writer writer = Files.newBufferedWriter(driver.folder.resolve("facts.properties"))) {
        driver.facts.store(writer, null);
      }
      System.exit(0);
    } catch (Exception | AssertionError failure) {
      failure.printStackTrace();
      System.exit(1);
    }
  }

  private void record(String name, Object value) {
    facts.setProperty(name, String.valueOf(value));
  }

  private FrontFrame openByButton() throws Exception {
    Ui.press(tab.panel, BUTTON);
    return new FrontFrame();
  }

  private void pickAndSave() throws Exception {

    tab.chooseFromList(FAIR);
    record("report", tab.run());
    Ui.screenshot(tab.window(), folder.resolve("tab.png"));
    FrontFrame front = openByButton();
    record("start", front.selected());
    JComponent chart = front.part("FrontView");
    Ui.screenshot(front.frame, folder.resolve("panel.png"));
    Ui.click(chart, new Point(chart.getWidth() - 95, chart.getHeight() - 80), MouseEvent.BUTTON1);
    record("clicked", front.selected());
    front.select(40);
    Ui.key(chart, KeyEvent.VK_LEFT);
    Ui.key(front.part("FrontTable"), KeyEvent.VK_LEFT);
    record("summary", front.summary());
    Files.writeString(folder.resolve("rows.arff"), "old");
    record("overwrite", front.save("Save rows...", folder.resolve("rows.arff")));
    front.save("Save front...", folder.resolve("front.csv"));
    front.save("Save chart...", folder.resolve("chart.svg"));
    front.save("Save model...", folder.resolve("fixed.model"));
    front.save("Save page...", folder.resolve("page.html"));
    record("options", front.copyOptions());
    front.close();

    Ui.showing(JTextArea.class, area -> area.getText().contains("Selected point 42 "));
    record("tree", tab.listedTree());
    tab.pickFromResultMenu("Save model");
    Ui.chooseFile(folder.resolve("wekas.model"));
    Ui.await("Weka to save", () -> Files.exists(folder.resolve("wekas.model")));
    tab.pickFromResultMenu("Load model");
    Ui.chooseFile(folder.resolve("fixed.model"));
    Ui.showing(JTextArea.class, area -> area.getText().contains("=== Model information ==="));
    tab.finish();
    tab.pickFromResultMenu("Plugins", BUTTON);
    front = new FrontFrame();
    record("loaded", front.selected());
    front.close();

    tab.pickFromResultMenu("Visualize tree");
    JFrame tree = Ui.showing(JFrame.class, window -> window.getTitle().contains("Tree Visualizer"));
    Ui.run(() -> tree.setBounds(0, 0, 800, 500));
    Ui.screenshot(tree, folder.resolve("tree.png"));
    Ui.run(tree::dispose);
    new EditorWindow(tab, folder, this::record).edit();
  }

  /** Makes the first rows of the data the test set. */
  private void supply(String data, int size) throws Exception {
    Ui.press(tab.panel, "Supplied test set");
    Ui.press(tab.panel, "Set...");
    SetInstancesPanel testSet = Ui.showing(SetInstancesPanel.class, any -> true);
    Instances rows = new ConverterUtils.DataSource(data).getDataSet();
    Ui.run(() -> testSet.setInstances(new Instances(rows, 0, size)));
    Ui.press(testSet, "Close");
  }

  private void repair(String data) throws Exception {
    tab.configure(FAIR, "-from segment -sensitive sex");
    tab.run();
    FrontFrame front = openByButton();
    record("opened", front.texts());
    Ui.run(
        Ui.showing(
                AbstractButton.class,
                button -> String.valueOf(button.getText()).startsWith("Least change"))
            ::doClick);
    front.awaitViews();
    record("repaired", front.texts());
    front.photographTabs(folder, "panel");
    front.save("Save rows...", folder.resolve("rows.arff"));
    record("options", front.copyOptions());
    front.close();
    supply(data, 200);
    tab.configure(FAIR, "-sensitive sex -ignore segment -N 3 -select pass -fair-batch");
    record("supplied", tab.run());
    front = openByButton();
    record(
        "testSet",
        Ui.showing(
                JLabel.class, label -> String.valueOf(label.getText()).startsWith("The test set, "))
            .getText());
    Ui.screenshot(front.frame, folder.resolve("test-set.png"));
  }

  private void modes(String data) throws Exception {
    tab.configure(
        FAIR,
        Utils.joinOptions(
            new String[] {
              "-sensitive", "sex", "-assignments-out", folder.resolve("split.arff").toString()
            }));
    Ui.press(tab.panel, "Percentage split");
    record("split", tab.run());

    tab.configure(FAIR, "-sensitive sex");
    Ui.press(tab.panel, "Classes to clusters evaluation");
    tab.start();
    record("classIsSensitive", tab.dismissFailure());
    tab.finish();
    tab.configure(FAIR, "");
    record("classes", tab.run());

    supply(data, 50);
    record("supplied", tab.run());

    Ui.press(tab.panel, "Use training set");
    JList<?> ignored = tab.control("m_ignoreKeyList", JList.class);
    Ui.run(() -> ignored.setSelectedIndex(0));
    tab.run();
    FrontFrame front = openByButton();
    front.save("Save rows...", folder.resolve("ignored.arff"));
    record("ignoredOptions", front.copyOptions());
    front.close();
    Ui.run(ignored::clearSelection);

    tab.configure(
        "FilteredClusterer",
        "-F weka.filters.unsupervised.attribute.Standardize -W weka.clusterers." + FAIR);
    tab.run();
    tab.pickFromResultMenu("Plugins", BUTTON);
    front = new FrontFrame();
    record("filteredOptions", front.copyOptions());
    front.close();

    tab.configure("MakeDensityBasedClusterer", "-W weka.clusterers." + FAIR);
    tab.run();
    front = openByButton();
    record("densityOptions", front.copyOptions());
    front.close();

    tab.configure("Cobweb", "-A 1e6");
    tab.run();
    record("foreignMenu", tab.resultMenu());
    tab.configure(FAIR, "-N 9 -effort 0");
    tab.start();
    Thread.sleep(1500);
    Ui.press(tab.panel, "Stop");
    record("stopped", tab.finish());

    // This driver started the JVM, where for a user it is one of Weka's windows.
    System.setProperty("sun.java.command", "weka.gui.GUIChooser");
    SimpleCLIPanel shell = Ui.get(SimpleCLIPanel::new);
    shell.runCommand("java weka.Run .FairParetoClusterer -t none.arff");
    JTextPane output = Ui.all(shell, JTextPane.class).findFirst().orElseThrow();
    Ui.await("the command to end", () -> output.getText().contains("Error: ") && !shell.isBusy());
    record("simpleCli", Ui.get(output::getText));
    record("filters", PluginManager.getPluginNamesOfTypeList("weka.filters.Filter"));
  }

  /** For looking at the panel, and for timing a new selection until all of it is painted. */
  private void look(String lookAndFeel, String options) throws Exception {
    Ui.get(
        () -> {
          UIManager.setLookAndFeel(lookAndFeel);
          return lookAndFeel;
        });
    tab.configure(FAIR, options);
    tab.run();
    FrontFrame front = openByButton();
    front.photographTabs(folder, "panel");
    record("scales", front.ratioOfScales());
    int points = front.slider.getMaximum() + 1;
    long[] millis = new long[15];
    Random random = new Random(1);
    for (int round = 0; round < millis.length; round++) {
      long start = System.nanoTime();
      front.select(round == millis.length - 1 ? points - 1 : random.nextInt(points));
      Ui.run(() -> RepaintManager.currentManager(front.frame).paintDirtyRegions());
      millis[round] = (System.nanoTime() - start) / 1_000_000;
    }

    Arrays.sort(millis);
    record(
        "timing",
        points
            + " points: median "
            + millis[millis.length / 2]
            + " ms, slowest "
            + millis[millis.length - 1]
            + " ms");
    record("summary", front.summary());
    Ui.press(front.frame, "Reset zoom");
    Ui.screenshot(front.frame, folder.resolve("fairest.png"));
    Ui.run(() -> front.frame.setSize(800, 500));
    Ui.screenshot(front.frame, folder.resolve("small.png"));
  }
}
