package fairpareto.present;

import fairpareto.chart.ChartFile;
import fairpareto.model.Fit;
import fairpareto.settings.Options;
import fairpareto.settings.Setting;
import fairpareto.settings.Settings;
import fairpareto.table.FileNames;
import fairpareto.table.TableWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weka.core.Instances;

/** The files that the {@code -out} options name. */
public final class Outputs {
  

  /** Writes one file. The rows are those to be labelled. */
  @FunctionalInterface
  private interface Content {
    void write(Fit fit, Instances rows, Path file, String extension);
  }

  private record Kind(Setting<String> setting, List<String> formats, Content content) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              Options.FRONT_OUT,
              FileNames.TABLES,
              (fit, rows, file, extension) ->
                  TableWriter.write(Tables.paretoSet(fit.model()), file, extension)),
          new Kind(
              Options.ASSIGNMENTS_OUT,
              FileNames.TABLES,
              (fit, rows, file, extension) ->
                  TableWriter.write(Tables.assignments(fit.selected(), rows), file, extension)),
          new Kind(
              Options.CENTERS_OUT,
              FileNames.TABLES,
              (fit, rows, file, extension) ->
                  TableWriter.write(Tables.centers(fit.model(), fit.selected().point()), file, extension)),
          new Kind(
              Options.PLOT_OUT,
              FileNames.PICTURES,
              (fit, rows, file, extension) ->
                  ChartFile.write(fit.selected(), false, file, extension)));

  private final Settings settings;
  private final List<Kind> wanted;

  public Outputs(Settings settings) {
    this.settings = settings;
    wanted = KINDS.stream().filter(kind -> !name(kind).isEmpty()).toList();
  }

  boolean isEmpty() {
    return wanted.isEmpty();
  }

  private String name(Kind kind) {
    return settings.get(kind.setting());
  }

  private Path path(Kind kind) {
    return FileNames.writable(kind.setting().option(), name(kind), kind.formats());
  }

  /**
   * Refuses, before the long work, a file that cannot or must not be written. The maps add a
   * command's own files, from option to name; an empty name means none.
   */
  public void check(Map<String, String> otherInputs, Map<String, String> otherOutputs) {
    Map<String, String> inputs = new TreeMap<>(otherInputs);
    inputs.put(Options.CENTERS.option(), settings.get(Options.CENTERS));
    Map<String, String> others = new TreeMap<>(otherOutputs);
    others.values().removeIf(String::isEmpty);
    Map<String, String> all = new TreeMap<>(others);
    wanted.forEach(kind -> all.put(kind.setting().option(), name(kind)));
    FileNames.refuseClashes(inputs, all);
    wanted.forEach(this::path);
    others.forEach((option, file) -> FileNames.writable(option, file, List.of()));
  }

  /** The assignments are written for the given rows. */
  public void write(Fit fit, Instances rows) {
    wanted.forEach(
        kind -> kind.content().write(fit, rows, path(kind), FileNames.extension(name(kind))));
  }
}
