package weka.clusterers.fairpareto.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weka.clusterers.fairpareto.internal.io.FileNames;
import weka.clusterers.fairpareto.internal.io.TableWriter;
import weka.clusterers.fairpareto.internal.model.SelectedModel;
import weka.clusterers.fairpareto.internal.model.Tables;
import weka.clusterers.fairpareto.internal.options.OptionTable;
import weka.core.Instances;
import weka.gui.fairpareto.internal.chart.ChartFile;

/** The files of the three {@code -out} options. An empty name means none. */
public record Outputs(String front, String assignments, String plot) {
  public static Outputs of(FairParetoProperties options) {
    return new Outputs(options.getFrontOut(), options.getAssignmentsOut(), options.getPlotOut());
  }

  /** Removes the three options from a command line. */
  public static Outputs take(String[] options) {
    return new Outputs(
        OptionTable.take("front-out", options),
        OptionTable.take("assignments-out", options),
        OptionTable.take("plot-out", options));
  }

  /**
   * Refuses, before the long work, a file that cannot or must not be written. Maps are from option
   * to file.
   */
  public void check(Map<String, String> inputs, Map<String, String> otherOutputs) {
    Map<String, String> all = new TreeMap<>(otherOutputs);
    all.putAll(Map.of("-front-out", front, "-assignments-out", assignments, "-plot-out", plot));
    all.values().removeIf(String::isEmpty);
    FileNames.refuseClashes(inputs, all);
    all.forEach(
        (option, file) ->
            FileNames.writable(
                option,
                file,
                otherOutputs.containsKey(option)
                    ? List.of()
                    : option.equals("-plot-out") ? ChartFile.FORMATS : TableWriter.FORMATS));
  }

  /** The assignments are written for the given rows. */
  public void write(SelectedModel selected, Instances rows) {
    if (!front.isEmpty()) {
      TableWriter.write(
          Tables.paretoSet(selected.model()),
          FileNames.writable("-front-out", front, TableWriter.FORMATS),
          FileNames.extension(front));
    }
    if (!assignments.isEmpty()) {
      TableWriter.write(
          Tables.assignments(selected, rows),
          FileNames.writable("-assignments-out", assignments, TableWriter.FORMATS),
          FileNames.extension(assignments));
    }
    if (!plot.isEmpty()) {
      ChartFile.write(
          selected,
          false,
          FileNames.writable("-plot-out", plot, ChartFile.FORMATS),
          FileNames.extension(plot));
    }
  }
}
