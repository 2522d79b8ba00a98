package fairpareto.window.explorer;

import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.model.FairScheme;
import fairpareto.model.Fit;
import fairpareto.report.present.DotGraph;
import fairpareto.report.present.Report;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.panel.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weka.core.Instance;
import weka.core.Instances;
import weka.gui.ResultHistoryPanel;

/** Keeps an entry of the result list on the point that is picked in its window. */
final class ListedPick {
  private static final String HEADING = "\n=== The point picked in the Pareto front window ===\n\n";

  /** The text and pictures wait for the slider to rest. */
  private static final int REST_MILLIS = 300;

  private record Views(int point, String report, String tree, int[] plottedLabels) {}

  private final ResultHistoryPanel history;
  private final String name;
  private final ClusterResult result;
  private final javax.swing.Timer rest = new javax.swing.Timer(REST_MILLIS, tick -> refresh());
  private int picked;

  ListedPick(ResultHistoryPanel history, String name, ClusterResult result) {
    this.history = history;
    this.name = name;
    this.result = result;
    rest.setRepeats(false);
  }

  /** Weka's Save model and Re-evaluate use the listed clusterer, so that changes at once. */
  void follow(int point) {
    picked = point;
    FairScheme listed = result.inner();
    listed.configure(listed.settings().with(FairnessOptions.SELECT, Selection.point(point)));
    if (result.placesFairly()) {
      rest.restart();
    }
  }

  private void refresh() {
    int point = picked;
    Widgets.inBackground(history, () -> views(point), this::show);
  }

  private Views views(int point) {
    Fit fit = result.at(point);
    Instances plotted = result.plotted();
    // A filter's rows are not those that Weka plotted.
    boolean replot = plotted != null && result.scheme() instanceof FairScheme;
    return new Views(
        point,
        Report.of(fit, Optional.empty()),
        DotGraph.of(fit),
        replot ? fit.place(Objects.requireNonNull(plotted)).labels() : new int[0]);
  }

  @SuppressWarnings("JdkObsolete") // The result list holds a StringBuffer.
  private void show(Views views) {
    StringBuffer text = history.getNamedBuffer(name);
    if (views.point() != picked
        || text == null
        || !(history.getNamedObject(name) instanceof List<?> parts)) {
      return;
    }
    int start = text.indexOf(HEADING);
    if (start >= 0) {
      int next = text.indexOf("\n=== ", start + HEADING.length());
      text.delete(start, next < 0 ? text.length() : next);
    }
    text.append(HEADING)
        .append("Save model and Re-evaluate now use point ")
        .append(picked)
        .append(". The text above is of the point before")
        .append(
            views.plottedLabels().length == 0
                ? ", as is Weka's plot of the clusters.\n\n"
                : ".\n\n")
        .append(views.report());
    history.updateResult(name);
    history.addObject(
        name,
        new ArrayList<Object>(
            parts.stream().map(part -> part instanceof String ? views.tree() : part).toList()));
    for (int row = 0; row < views.plottedLabels().length; row++) {
      Instance plotted = Objects.requireNonNull(result.plotted()).get(row);
      plotted.setValue(plotted.numAttributes() - 1, views.plottedLabels()[row]);
    }
  }
}
