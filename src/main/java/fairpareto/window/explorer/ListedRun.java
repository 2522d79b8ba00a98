package fairpareto.window.explorer;

import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.model.Fit;
import fairpareto.model.Model;
import fairpareto.report.present.Audience;
import fairpareto.report.present.DotGraph;
import fairpareto.report.present.Report;
import fairpareto.window.panel.ClusterResult;
import fairpareto.window.questions.Purpose;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import weka.clusterers.ClusterEvaluation;
import weka.core.Instances;
import weka.core.Utils;
import weka.gui.ResultHistoryPanel;

/** A finished run, with what the Cluster tab's result list holds for any other. Slow to make. */
record ListedRun(ClusterResult result, String text, List<Object> objects) {

  static ListedRun of(ClusterResult result) throws Exception {
    Instances rows = result.rows();
    // Where the input gives k, the listed options would still say -N 2.
    result
        .inner()
        .configure(
            result.inner().settings().with(JobOptions.CLUSTERS, result.fit().model().clusters()));
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(result.inner());
    evaluation.evaluateClusterer(result.fit().model().data(), "", false);
    weka.gui.explorer.ClustererAssignmentsPlotInstances plot =
        new weka.gui.explorer.ClustererAssignmentsPlotInstances();
    plot.setClusterer(result.inner());
    plot.setInstances(rows);
    plot.setClusterEvaluation(evaluation);
    List<Object> objects =
        new ArrayList<>(List.of(result.scheme(), new Instances(result.header(), 0)));
    if (result.ignored().length > 0) {
      objects.add(result.ignored());
    }
    if (plot.canPlot(true)) {
      objects.add(plot.getPlotData(result.header().relationName()));
    }
    objects.add(DotGraph.of(result.fit()));
    return new ListedRun(
        result,
        "=== Run information ===\n\nScheme:       "
            + Utils.toCommandLine(result.scheme())
            + "\nRelation:     "
            + result.header().relationName()
            + "\nInstances:    "
            + rows.size()
            + "\n"
            + "Test mode:    evaluate on training data\n\n"
            + "=== Clustering model (full training set) ===\n\n"
            + Report.of(result.fit(), Optional.empty(), Audience.WINDOW)
            + "\n=== Model and evaluation on training set ===\n\n"
            + evaluation.clusterResultsToString(),
        objects);
  }

  /** On the event thread. Returns the entry's name. */
  @SuppressWarnings("JdkObsolete") // The result list takes a StringBuffer.
  String addTo(ResultHistoryPanel history) {
    String time =
        LocalTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT));
    // The list's own menu casts its entry to this class.
    ArrayList<Object> entry = new ArrayList<>();
    for (Object object : objects) {
      entry.add(object instanceof weka.gui.visualize.PlotData2D plot ? view(time, plot) : object);
    }
    return add(history, time, result, new StringBuffer(text), entry);
  }

  /** Lists and selects a result under a name that says what it is, and returns that. */
  static String add(
      ResultHistoryPanel history,
      String time,
      ClusterResult result,
      StringBuffer text,
      Object entry) {
    String name = time + " - " + describe(result.fit());
    while (history.getNamedBuffer(name) != null) {
      name += "'";
    }
    history.addResult(name, text);
    history.addObject(name, entry);
    history.setSingle(name);
    return name;
  }

  /** Such as "3 clusters by sex, additive". */
  private static String describe(Fit fit) {
    Model model = fit.model();
    Settings settings = fit.settings();
    String what =
        model.clusters()
            + " "
            + Purpose.of(settings).result()
            + " by "
            + Names.shorten(model.sensitiveNames(), 30);
    return what
        + fit.match(
            front ->
                ", "
                    + front.model().goal().objectiveName()
                    + (settings.get(CenterOptions.BLIND)
                        ? ", blind"
                        : settings.get(CenterOptions.MOVE_CENTERS) ? ", moved" : ""),
            split -> ", seed " + settings.get(CenterOptions.SEED));
  }

  private static weka.gui.visualize.VisualizePanel view(
      String name, weka.gui.visualize.PlotData2D plot) {
    weka.gui.visualize.VisualizePanel view = new weka.gui.visualize.VisualizePanel();
    view.setName(name + " (" + plot.getPlotName() + ")");
    org.apache.commons.lang3.function.Failable.run(() -> view.addPlot(plot));
    return view;
  }
}
