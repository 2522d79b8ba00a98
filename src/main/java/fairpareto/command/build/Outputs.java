package fairpareto.command.build;

import fairpareto.data.prepare.Columns;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.TableWriter;
import fairpareto.engine.run.Require;
import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.report.chart.ChartFile;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.Page;
import fairpareto.report.present.Reproduction;
import fairpareto.report.present.RuleQuery;
import fairpareto.report.present.RuleTable;
import fairpareto.report.present.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import weka.core.Instances;

/** The files that the {@code -out} options name. */
public final class Outputs {

  /**
   * What the files are written from.
   *
   * @param rows those to be labelled
   * @param placed their clusters, if a file needs them
   * @param source the options that name the training data, or "" if they are not known
   */
  public record Result(
      Fit fit, Instances rows, Supplier<Placed> placed, String source, Optional<TestFacts> test) {
    public static Result of(Fit fit) {
      return new Result(
          fit, fit.model().data(), () -> fit.place(fit.model().data()), "", Optional.empty());
    }
  }

  /** Writes one file. */
  @FunctionalInterface
  private interface Content {
    void write(Result result, Path file, String extension);
  }

  private record Kind(Setting<String> setting, List<String> formats, Content content) {}

  private static final List<Kind> KINDS =
      List.of(
          table(Options.FRONT_OUT, result -> Tables.paretoSet(result.fit().model())),
          table(
              Options.ASSIGNMENTS_OUT,
              result -> Tables.assignments(result.fit(), result.rows(), result.placed().get())),
          table(
              Options.CENTERS_OUT,
              result -> Tables.centers(result.fit().model(), result.fit().selected().point())),
          new Kind(
              Options.RULE_OUT,
              FileNames.RULES,
              (result, file, extension) ->
                  RuleTable.write(
                      result.fit().model(), result.fit().selected().point(), file, extension)),
          table(Options.COMPARE_OUT, result -> Tables.comparison(result.fit().model())),
          new Kind(
              Options.PLOT_OUT,
              FileNames.PICTURES,
              (result, file, extension) ->
                  ChartFile.write(result.fit().selected(), false, List.of(), file, extension)),
          new Kind(
              Options.REPORT_OUT,
              FileNames.PAGES,
              (result, file, extension) ->
                  Page.write(
                      result.fit(),
                      result.test(),
                      Reproduction.command(result.fit(), List.of(), result.source()),
                      file)));

  private final Settings settings;
  private final List<Kind> wanted;

  public Outputs(Settings settings) {
    this.settings = settings;
    wanted = KINDS.stream().filter(kind -> !name(kind).isEmpty()).toList();
  }

  private static Kind table(Setting<String> setting, Function<Result, Instances> table) {
    return new Kind(
        setting,
        FileNames.TABLES,
        (result, file, extension) -> TableWriter.write(table.apply(result), file, extension));
  }

  boolean isEmpty() {
    return wanted.isEmpty();
  }

  List<Path> paths() {
    return wanted.stream().map(this::path).toList();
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
  public void checkFiles(Map<String, String> otherInputs, Map<String, String> otherOutputs) {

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

  /** Refuses, before the long work, features that a wanted file cannot express. */
  public void checkFeatures(Instances data) {
    if (FileNames.hasFormat(settings.get(Options.RULE_OUT), List.of("sql"))) {
      Columns columns = new Columns(settings.missing().mask(data), settings, new ArrayList<>());
      RuleQuery.check(columns.features(columns.groups().columns()), data);
    }
  }

  /** For a caller that does not say which file its rows came from. */
  public void refuseDataFiles(Instances data) {
    for (Kind kind : wanted) {
      Require.that(
          !kind.formats().containsAll(FileNames.TABLES)
              || !FileNames.hasFormat(name(kind), FileNames.TABLES)
              || !DataFiles.mayBeSourceOf(data, path(kind), kind.setting(), settings),
          "%s would overwrite %s, which may be the data itself: it is a table that this option did"
              + " not write. Give it another name, or delete that file first.",
          kind.setting().option(),
          name(kind));
    }
  }

  public void write(Result result) {
    wanted.forEach(kind -> kind.content().write(result, path(kind), FileNames.format(name(kind))));
  }
}
