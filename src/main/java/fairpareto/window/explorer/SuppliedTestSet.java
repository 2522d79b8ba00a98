package fairpareto.window.explorer;

import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.Report;
import fairpareto.window.panel.Widgets;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.FieldUtils;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClustererPanel;

/**
 * Adds the verdict on a supplied test set to the Cluster tab's output. In that mode Weka prints the
 * model before it places the rows, and never asks for its text again.
 */
public final class SuppliedTestSet {
  private SuppliedTestSet() {}

  /** Does nothing unless this is the thread that the tab's Start button began, in that mode. */
  @SuppressWarnings("JdkObsolete") // The result list holds a StringBuffer.
  public static void report(Fit fit, Placed placed) {
    Thread thread = Thread.currentThread();
    if (!thread.getClass().getName().startsWith("weka.gui.explorer.ClustererPanel$")
        || !thread.getClass().getEnclosingMethod().getName().equals("startClusterer")) {
      return;
    }
    FieldUtils.getAllFieldsList(thread.getClass()).stream()
        .filter(field -> field.getType() == ClustererPanel.class)
        .map(
            field -> (ClustererPanel) Failable.get(() -> FieldUtils.readField(field, thread, true)))
        .flatMap(tab -> Widgets.all(tab, ResultHistoryPanel.class))
        .map(
            history ->
                history.getNamedBuffer(
                    history.getNameAtIndex(history.getList().getModel().getSize() - 1)))
        .filter(output -> output != null && output.indexOf("user supplied test set") >= 0)
        .forEach(output -> TestFacts.of(fit, placed).ifPresent(test -> add(test, output)));
  }

  /** The verdicts go to the top of the report, and all else to the end. */
  @SuppressWarnings("JdkObsolete")
  private static void add(TestFacts test, StringBuffer output) {
    int top = output.indexOf(Report.HEADING);
    if (top >= 0) {
      output.insert(top + Report.HEADING.length(), Report.verdictsOn(test));
    }
    output.append("=== Fairness on the test set ===\n\n").append(Report.onTestRows(test, true));
  }
}
