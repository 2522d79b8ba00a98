package fairpareto.window.explorer;

import fairpareto.data.settings.Settings;
import fairpareto.model.FairScheme;
import fairpareto.model.Trainer;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.questions.Questions;
import fairpareto.window.widgets.RunControl;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.apache.commons.lang3.function.Failable;
import weka.core.Instances;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.ResultHistoryPanel;

/** Asks the first questions, runs, and opens the front. */
final class FirstRun {

  private FirstRun() {}

  /** The questions start from any earlier settings. */
  static void ask(HostTab tab, Optional<Settings> earlier) {
    tab.loaded()
        .ifPresentOrElse(
            loaded -> ask(tab.history(), loaded, tab.ignored(), earlier),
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

  private static void ask(
      ResultHistoryPanel history, Instances loaded, int[] ignored, Optional<Settings> earlier) {
    FairScheme blank = blankScheme();
    if (Questions.groupable(loaded).length == 0) {
      Widgets.tell(
          history,
          "No column of this data has labels or codes to make groups of. Choose"
              + " FairParetoClusterer, give its bands, such as age=25:60, and press Start.",
          JOptionPane.INFORMATION_MESSAGE);
      return;
    }
    JDialog dialog = new JDialog(SwingUtilities.getWindowAncestor(history), "Fair clusters");
    Questions questions = new Questions(loaded, ignored);
    earlier.ifPresent(questions::recall);
    RunControl<ListedRun> run =
        new RunControl<>(
            () -> {
              Settings settings = questions.applyTo(blank.settings());
              // The Cluster tab has no class, whatever Preprocess shows.
              Instances data = new Instances(loaded);
              data.setClassIndex(-1);
              return progress ->
                  ListedRun.of(
                      new ClusterResult(
                          blank.holding(Trainer.fit(settings, data, progress)),
                          new Instances(data, 0),
                          new int[0],
                          null));
            },
            listed -> {
              dialog.dispose();
              FrontWindow.open(history, listed.result(), listed.addTo(history));
            });
    show(dialog, questions, run);
  }

  private static void show(JDialog dialog, JPanel questions, RunControl<ListedRun> run) {
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(10, 8, 10, 10));
    content.add(questions);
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
}
