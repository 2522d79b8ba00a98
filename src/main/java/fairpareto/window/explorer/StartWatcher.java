package fairpareto.window.explorer;

import fairpareto.data.notice.Notice;
import fairpareto.model.Fit;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.Audience;
import fairpareto.report.present.Report;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.widgets.Widgets;
import java.awt.Container;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.ResultHistoryPanel;

/**
 * Follows the runs of the Cluster tab's own Start button. Weka prints a model's text before it
 * places a supplied test set, and that text is in the command line's words. So once a run ends,
 * this writes its report again for a reader in a window, with the verdict on the test set, and
 * gives the result a telling name.
 */
final class StartWatcher {
  private static final String END_OF_MODEL = "\nTime taken to build model";

  private static final Notice NOT_STORED =
      Notice.warning(
          "These verdicts are of the training rows, and the test set is not judged. For that, tick"
              + " \"Store clusters for visualization\", or press \"Pareto front...\" and \"Place"
              + " new rows...\".");

  private final ResultHistoryPanel history;

  private StartWatcher(ResultHistoryPanel history) {
    this.history = history;
  }

  /** Weka hands the tab to its plugins before it has filled it, so this waits until it shows. */
  static void watch(Container tab) {
    tab.addHierarchyListener(
        new HierarchyListener() {
          @Override
          public void hierarchyChanged(HierarchyEvent change) {
            if (tab.isShowing()) {
              tab.removeHierarchyListener(this);
              StartWatcher watcher =
                  new StartWatcher(
                      Widgets.all(tab, ResultHistoryPanel.class).findFirst().orElseThrow());
              Widgets.all(tab, JButton.class)
                  .filter(button -> "Stop".equals(button.getText()))
                  .forEach(
                      stop ->
                          stop.addPropertyChangeListener(
                              "enabled",
                              enabled -> {
                                if (!stop.isEnabled()) {
                                  SwingUtilities.invokeLater(watcher::rewriteLatest);
                                }
                              }));
            }
          }
        });
  }

  /** The test set that Weka evaluated this entry on, if it was supplied and has been kept. */
  static Optional<Instances> testSetOf(
      ResultHistoryPanel history, String name, ClusterResult result) {
    return hasTestSet(history.getNamedBuffer(name)) ? result.plottedRows() : Optional.empty();
  }

  private static boolean hasTestSet(@Nullable CharSequence text) {
    return Strings.CS.contains(text, "user supplied test set");
  }

  @SuppressWarnings("JdkObsolete") // The result list holds a StringBuffer.
  private void rewriteLatest() {
    int results = history.getList().getModel().getSize();
    String name = results == 0 ? "" : history.getNameAtIndex(results - 1);
    Object parts = history.getNamedObject(name);
    StringBuffer text = history.getNamedBuffer(name);
    // An entry that has its telling name was rewritten already.
    if (name.matches("[\\d:]+ - FairParetoClusterer(_\\d+)?")) {
      ClusterResult.ofHistory(parts)
          .ifPresent(
              result -> {
                history.removeResult(name);
                String telling =
                    ListedRun.add(
                        history, StringUtils.substringBefore(name, " - "), result, text, parts);
                Fit fit = result.fit();
                Widgets.inBackground(
                    history,
                    () -> report(fit, hasTestSet(text), result),
                    report -> replace(telling, text, report));
              });
    }
  }

  private static String report(Fit fit, boolean tested, ClusterResult result) {
    Optional<Instances> testSet = tested ? result.plottedRows() : Optional.empty();
    return Report.of(
        tested && testSet.isEmpty() ? fit.noting(NOT_STORED) : fit,
        testSet.flatMap(rows -> TestFacts.of(fit, fit.place(rows))),
        Audience.WINDOW);
  }

  @SuppressWarnings("JdkObsolete")
  private void replace(String name, StringBuffer text, String report) {
    int start = text.indexOf(Report.HEADING);
    int end = text.indexOf(END_OF_MODEL);
    if (start >= 0 && end > start) {
      text.replace(start, end, report);
      history.updateResult(name);
    }
  }
}
