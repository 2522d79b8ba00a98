package fairpareto.window.explorer;

import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import fairpareto.model.FairScheme;
import fairpareto.model.Trainer;
import fairpareto.window.editor.LoadedData;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.panel.RunControl;
import fairpareto.window.panel.Widgets;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.KeyStroke;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.apache.commons.lang3.function.Failable;
import weka.core.Instances;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.ResultHistoryPanel;

/**
 * Asks for the sensitive column, k and how to read the other columns, runs, and opens the front.
 */
final class FirstRun {
  private static final int CLUSTERS = 3;

  private FirstRun() {}

  static void ask(HostTab tab) {
    tab.loaded()
        .ifPresentOrElse(
            loaded -> ask(tab.history(), loaded, tab.ignored()),
            () ->
                Widgets.tell(
                    tab.history(),
                    "Open a file in Preprocess, and press this button again.",
                    JOptionPane.INFORMATION_MESSAGE));
  }

  /** By name, as Weka finds every scheme: these packages do not depend on the clusterer's class. */
  private static FairScheme blankScheme() {
    return (FairScheme)
        Failable.get(
            () ->
                WekaPackageClassLoaderManager.objectForName("weka.clusterers.FairParetoClusterer"));
  }

  private static void ask(ResultHistoryPanel history, Instances loaded, int[] ignored) {
    FairScheme blank = blankScheme();
    int[] columns =
        IntStream.range(0, loaded.numAttributes())
            .filter(column -> LoadedData.makesGroups(loaded, column))
            .toArray();
    if (columns.length == 0) {
      Widgets.tell(
          history,
          "No column of this data has labels or codes to make groups of. Choose"
              + " FairParetoClusterer, give its bands, such as age=25:60, and press Start.",
          JOptionPane.INFORMATION_MESSAGE);
      return;
    }
    List<String> names = AttributeList.namesOf(loaded);
    JComboBox<String> sensitive = new JComboBox<>();
    sensitive.setRenderer(Widgets.plainText(new DefaultListCellRenderer()));
    Arrays.stream(columns)
        .forEach(column -> sensitive.addItem(Names.shorten(names.get(column), 50)));
    sensitive.setSelectedIndex(likeliest(columns, names));
    JSpinner clusters = new JSpinner(new SpinnerNumberModel(CLUSTERS, 1, Limits.MAX_CLUSTERS, 1));
    JDialog dialog = new JDialog(SwingUtilities.getWindowAncestor(history), "Find a Pareto front");
    JCheckBox blind = RerunBar.blindBox();
    ColumnChoices choices = new ColumnChoices(loaded, ignored);
    choices.proposeBeside(columns[sensitive.getSelectedIndex()]);
    sensitive.addActionListener(
        change -> choices.proposeBeside(columns[sensitive.getSelectedIndex()]));
    RunControl<ListedRun> run =
        new RunControl<>(
            () -> {
              Settings settings =
                  choices
                      .applyTo(aimingToPass(blank.settings()))
                      .with(
                          Options.SENSITIVE,
                          AttributeList.write(
                              IntStream.of(columns[sensitive.getSelectedIndex()]), names))
                      .with(Options.BLIND, blind.isSelected())
                      .with(Options.CLUSTERS, Widgets.typedValue(clusters));
              // The Cluster tab has no class, whatever Preprocess shows.
              Instances data = new Instances(loaded);
              data.setClassIndex(-1);
              return progress ->
                  ListedRun.of(
                      new ClusterResult(
                          blank.holding(Trainer.fit(settings, data, progress).preferringPass()),
                          new Instances(data, 0),
                          new int[0],
                          null));
            },
            listed -> {
              dialog.dispose();
              FrontWindow.open(history, listed.result(), listed.addTo(history));
            });
    JPanel questions = new JPanel(new GridLayout(0, 1));
    questions.add(
        Widgets.row(
            Widgets.label("Be fair by", KeyEvent.VK_F, sensitive),
            sensitive,
            Widgets.label("  Clusters, k", KeyEvent.VK_K, clusters),
            clusters));
    questions.add(Widgets.row(blind));
    show(dialog, questions, ColumnTable.of(choices), run);
  }

  private static Settings aimingToPass(Settings settings) {
    return settings.with(Options.FAIRNESS, Fairness.ADDITIVE).with(Options.SELECT, "fairest");
  }

  private static void show(
      JDialog dialog, JPanel questions, JComponent columns, RunControl<ListedRun> run) {
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(10, 8, 10, 10));
    content.add(questions, BorderLayout.NORTH);
    content.add(columns);
    run.setBorder(BorderFactory.createEmptyBorder(0, 5, 0, 0));
    content.add(run, BorderLayout.SOUTH);
    dialog.setContentPane(content);
    dialog.getRootPane().setDefaultButton(run.button());
    dialog
        .getRootPane()
        .registerKeyboardAction(
            press -> dialog.dispose(),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent closing) {
            run.stop();
          }
        });
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setVisible(true);
  }

  /** Only a suggestion: the user sees it before anything runs. */
  private static int likeliest(int[] columns, List<String> names) {
    return Stream.of(
            "(.*\\W|.*_)?(sex|gender)(\\W.*|_.*)?", ".*(race|ethnic|personal.status|marital).*")
        .flatMap(
            pattern ->
                IntStream.range(0, columns.length)
                    .filter(index -> Names.key(names.get(columns[index])).matches(pattern))
                    .boxed())
        .findFirst()
        .orElse(columns.length - 1);
  }
}
