package fairpareto.window.explorer;

import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.model.Fit;
import fairpareto.model.FrontModel;
import fairpareto.model.Trainer;
import fairpareto.report.chart.Theme;
import fairpareto.report.present.Reproduction;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.panel.ResultBrowser;
import fairpareto.window.questions.LoadedData;
import fairpareto.window.widgets.RunControl;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import weka.core.Instances;
import weka.core.Utils;
import weka.gui.ResultHistoryPanel;

/** The window of a front, in which it can be run again with other settings. */
final class FrontWindow {
  static final String COMMAND = "Pareto front...";

  private final ResultHistoryPanel history;
  private final JFrame frame;
  private final RunControl<ListedRun> run = new RunControl<>(() -> prepare(asked()), this::ran);
  private final List<FrontModel> fronts = new ArrayList<>();
  private ClusterResult result;
  private RerunBar bar;

  /** The supplied test set of the run that this window was opened for. */
  private Optional<Instances> testSet = Optional.empty();

  private FrontWindow(ResultHistoryPanel history, ClusterResult result) {
    this.history = history;
    this.result = result;
    frame = Utils.getWekaJFrame("", history);
    bar = new RerunBar(result.fit(), run);
  }

  static void open(ResultHistoryPanel history, ClusterResult result, String name) {
    FrontWindow window = new FrontWindow(history, result);
    window.testSet = StartWatcher.testSetOf(history, name, result);
    JFrame frame = window.frame;
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent closing) {
            window.run.stop();
          }
        });
    frame
        .getRootPane()
        .registerKeyboardAction(
            press -> frame.dispose(),
            KeyStroke.getKeyStroke("control W"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    ResultBrowser browser = window.show(name);
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setLocationRelativeTo(SwingUtilities.getWindowAncestor(history));
    browser.focusMainView();
    frame.setVisible(true);
  }

  private ResultBrowser show(String name) {
    Fit fit = result.fit();
    ListedPick listed = new ListedPick(history, name, result);
    List<FrontModel> earlier =
        fit.asFront().map(front -> remember(front.model())).orElse(List.of());
    ResultBrowser browser =
        new ResultBrowser(
            result,
            earlier,
            Optional.of(suggestion -> run.start(() -> prepare(suggestion.applyTo(asked())))));
    browser.addPropertyChangeListener(
        ResultBrowser.SELECTED_POINT, change -> listed.follow(browser.selected()));

    frame.setTitle("Pareto front of " + result.dataName() + ": " + name);
    frame.getContentPane().removeAll();
    JPanel top = new JPanel(new BorderLayout());
    top.add(bar);
    browser.addPropertyChangeListener(
        ResultBrowser.RESULT,
        change -> {
          result = (ClusterResult) change.getNewValue();
          listed.follow(result, browser.selected());
          top.remove(bar);
          bar = new RerunBar(result.fit(), run);
          top.add(bar);
          top.revalidate();
        });
    testSet.ifPresent(browser::judge);
    HostTab tab = new HostTab(history);
    boolean otherData = tab.hasOtherDataThan(result);
    browser.proposeFormatOf(otherData ? "" : LoadedData.fileNear(history));
    if (otherData) {
      top.add(offerNewRun(tab), BorderLayout.NORTH);
    } else if (tab.loaded().isPresent()) {
      browser.addButton(startOver("Start over...", tab));
    }
    frame.add(top, BorderLayout.NORTH);
    frame.add(browser);
    frame.validate();
    return browser;
  }

  /**
   * Keeps the front in place of any like it, and returns the earlier ones that can be drawn beside
   * it.
   */
  private List<FrontModel> remember(FrontModel front) {
    fronts.removeIf(
        other ->
            sameAxes(front, other)
                && other.clusters() == front.clusters()
                && other.job().getClass() == front.job().getClass());
    List<FrontModel> earlier = fronts.stream().filter(other -> sameAxes(front, other)).toList();
    fronts.add(front);
    return earlier;
  }

  private JComponent offerNewRun(HostTab tab) {
    JLabel message = Widgets.plainText(new JLabel());
    message.setText(
        "This front is of "
            + Names.quote(result.dataName())
            + ", and not of the data that is loaded now.");
    message.setForeground(Theme.on(message.getBackground()).alarm());
    return Widgets.row(message, startOver("Run on the loaded data...", tab));
  }

  /** While a result is selected, the tab's own button opens that one and asks nothing. */
  private JButton startOver(String text, HostTab tab) {
    return Widgets.button(
        text,
        0,
        "Asks which job to do with the data in Preprocess. This result stays in the list.",
        () -> {
          frame.dispose();
          FirstRun.ask(
              tab,
              Optional.of(result)
                  .filter(shown -> !tab.hasOtherDataThan(shown))
                  .map(shown -> Reproduction.settings(shown.fit(), List.of())));
        });
  }

  /** Unless it is given, tau depends on k. */
  private static boolean sameAxes(FrontModel one, FrontModel other) {
    return one.measuresLike(other)
        && (one.goal().fairness() != Fairness.TAU_RATIO
            || one.settings().isGiven(FairnessOptions.TAU)
            || one.clusters() == other.clusters());
  }

  private Settings asked() {
    return bar.asked();
  }

  private RunControl.Work<ListedRun> prepare(Settings settings) {
    ClusterResult before = result;
    return progress ->
        ListedRun.of(before.with(Trainer.fit(settings, before.fit().model().data(), progress)));
  }

  private void ran(ListedRun listed) {
    result = listed.result();
    bar = new RerunBar(result.fit(), run);
    show(listed.addTo(history)).focusMainView();
  }
}
