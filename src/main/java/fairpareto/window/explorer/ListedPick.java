package fairpareto.window.explorer;

import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.model.FairScheme;
import fairpareto.model.Fit;
import fairpareto.report.present.Audience;
import fairpareto.report.present.DotGraph;
import fairpareto.report.present.Report;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weka.clusterers.Clusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.gui.ResultHistoryPanel;

/**
 * Keeps an entry of the result list on what its window shows: the point that is picked, and any
 * edits.
 */
final class ListedPick {
  private static final String HEADING = "\n=== As it stands in the Pareto front window ===\n\n";

  /** The text and pictures wait for the slider to rest. */
  private static final int REST_MILLIS = 300;

  private record Views(
      ClusterResult of, int point, String report, String tree, int[] plottedLabels) {}

  private final ResultHistoryPanel history;
  private final String name;
  private ClusterResult result;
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
    if (result.fit().asFront().isPresent()) {
      listed.configure(listed.settings().with(FairnessOptions.SELECT, Selection.point(point)));
    }
    if (result.placesFairly()) {
      rest.restart();
    }
  }

  /** Puts the edited clusterer in place of the listed one. */
  void follow(ClusterResult edited, int point) {
    result = edited;
    replace(Clusterer.class, edited.scheme());
    follow(point);
  }

  /** Weka's addObject would keep the old entry, and add this under another name. */
  private void replace(Class<?> kind, Object part) {
    if (history.getNamedObject(name) instanceof List<?> parts) {
      history.addOrOverwriteObject(
          name,
          new ArrayList<Object>(
              parts.stream().map(old -> kind.isInstance(old) ? part : old).toList()));
    }
  }

  private void refresh() {
    ClusterResult shown = result;
    int point = picked;
    Widgets.inBackground(history, () -> views(shown, point), this::show);
  }

  private static Views views(ClusterResult result, int point) {
    Fit fit = result.at(point);
    Instances plotted = result.plotted();
    // A filter's rows are not those that Weka plotted.
    boolean replot =
        plotted != null && result.scheme() instanceof FairScheme && fit.asFront().isPresent();
    return new Views(
        result,
        point,
        Report.of(fit, Optional.empty(), Audience.WINDOW),
        DotGraph.of(fit),
        replot ? fit.place(Objects.requireNonNull(plotted)).labels() : new int[0]);
  }

  @SuppressWarnings("JdkObsolete") // The result list holds a StringBuffer.
  private void show(Views views) {
    StringBuffer text = history.getNamedBuffer(name);
    if (views.point() != picked || text == null || !views.of().equals(result)) {
      return;
    }
    int start = text.indexOf(HEADING);
    if (start >= 0) {
      int next = text.indexOf("\n=== ", start + HEADING.length());
      text.delete(start, next < 0 ? text.length() : next);
    }
    text.append(HEADING)
        .append(
            "Save model and Re-evaluate now use what follows. The text above is of the result"
                + " before")
        .append(
            views.plottedLabels().length == 0
                ? ", as is Weka's plot of the clusters.\n\n"
                : ".\n\n")
        .append(views.report());
    history.updateResult(name);
    replace(String.class, views.tree());
    for (int row = 0; row < views.plottedLabels().length; row++) {
      Instance plotted = Objects.requireNonNull(result.plotted()).get(row);
      plotted.setValue(plotted.numAttributes() - 1, views.plottedLabels()[row]);
    }
  }
}
