package fairpareto.explorer;

import fairpareto.model.Fit;
import fairpareto.model.Trainer;
import fairpareto.panel.ClusterResult;
import fairpareto.panel.FrontBrowser;
import fairpareto.panel.RunControl;
import fairpareto.settings.Fairness;
import fairpareto.settings.Options;
import fairpareto.settings.Settings;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import weka.clusterers.Clusterer;
import weka.core.Utils;
import weka.gui.ResultHistoryPanel;

/** The window of a front, in which it can be run again with other settings. */
final class FrontWindow {
  static final String COMMAND = "Pareto front...";

  /** The point last picked for each clusterer in a result list, for as long as it is there. */
  private static final Map<Clusterer, Integer> PICKED = new WeakHashMap<>();

  private final ResultHistoryPanel history;
  private final JFrame frame;
  private final RunControl<ListedRun> run = new RunControl<>(this::prepare, this::ran);
  private final List<Fit> fits = new ArrayList<>();
  private ClusterResult result;
  private RerunBar bar;

  private FrontWindow(ResultHistoryPanel history, ClusterResult result) {
    this.history = history;
    this.result = result;
    frame = Utils.getWekaJFrame("", history);
    bar = new RerunBar(result.fit(), run);
  }

  static void open(ResultHistoryPanel history, ClusterResult result, String name) {
    FrontWindow window = new FrontWindow(history, result);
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
    FrontBrowser browser = window.show(name);
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setLocationRelativeTo(SwingUtilities.getWindowAncestor(history));
    browser.focusChart();
    frame.setVisible(true);
  }

  private FrontBrowser show(String name) {
    Fit fit = result.fit();
    Clusterer scheme = result.scheme();
    fits.removeIf(
        other ->
            sameAxes(other, fit)
                && other.model().clusters() == fit.model().clusters()
                && other.model().front().centersMoved() == fit.model().front().centersMoved());
    FrontBrowser browser =
        new FrontBrowser(
            result,
            PICKED.getOrDefault(scheme, fit.selected().point()),
            fits.stream().filter(other -> sameAxes(other, fit)).map(Fit::model).toList());
    browser.addPropertyChangeListener(
        FrontBrowser.SELECTED_POINT, change -> PICKED.put(scheme, browser.selected()));
    fits.add(fit);
    frame.setTitle("Pareto front: " + name);
    frame.getContentPane().removeAll();
    frame.add(bar, BorderLayout.NORTH);
    frame.add(browser);
    frame.validate();
    return browser;
  }

  /** Unless it is given, tau depends on k. */
  private static boolean sameAxes(Fit one, Fit other) {
    return one.model().goal().measuresLike(other.model().goal())
        && (one.model().goal().fairness() != Fairness.TAU_RATIO
            || one.settings().get(Options.TAU) != -1
            || one.model().clusters() == other.model().clusters());
  }

  private RunControl.Work<ListedRun> prepare() {
    Settings settings = bar.asked();
    ClusterResult before = result;
    return progress ->
        ListedRun.of(before.with(Trainer.fit(settings, before.fit().model().data(), progress)));
  }

  private void ran(ListedRun listed) {
    result = listed.result();
    bar = new RerunBar(result.fit(), run);
    show(listed.addTo(history)).focusChart();
  }
}
