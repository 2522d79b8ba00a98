package fairpareto.command.training;

import fairpareto.data.prepare.Columns;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.FileNames;
import fairpareto.engine.run.Require;
import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.RuleQuery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

  private final Settings settings;
  private final List<Setting<String>> wanted = new ArrayList<>();

  public Outputs(Settings settings) {
    this.settings = settings;
    for (Setting<String> output : Options.OUTPUTS) {
      if (!settings.get(output).isEmpty()) {
        wanted.add(output);
      }
    }
  }

  boolean isEmpty() {
    return wanted.isEmpty();
  }

  List<Path> paths() {
    return wanted.stream().map(this::path).toList();
  }

  private Path path(Setting<String> output) {
    return FileNames.writable(output.option(), settings.get(output), output.formats());
  }

  /**
   * Refuses, before the long work, a file that cannot or must not be written. The maps add a
   * command's own files, from option to name; an empty name means none.
   */
  public void checkFiles(Map<String, String> otherInputs, Map<String, String> otherOutputs) {

    Map<String, String> inputs = new TreeMap<>(otherInputs);
    for (Setting<String> input : Options.INPUTS) {
      inputs.put(input.option(), settings.get(input));
    }
    Map<String, String> others = new TreeMap<>(otherOutputs);
    others.values().removeAll(List.of(""));
    if (wanted.isEmpty() && others.isEmpty()) {
      return;
    }
    Map<String, String> all = new TreeMap<>(others);
    wanted.forEach(output -> all.put(output.option(), settings.get(output)));
    FileNames.refuseClashes(inputs, all);
    wanted.forEach(this::path);
    others.forEach((option, file) -> FileNames.writable(option, file, List.of()));
  }

  /** Refuses, before the long work, features that a wanted file cannot express. */
  public void checkFeatures(Instances data) {
    if (FileNames.hasFormat(settings.get(FileOptions.RULE_OUT), List.of("sql"))) {
      Columns columns = new Columns(settings.missing().mask(data), settings, new ArrayList<>());
      RuleQuery.check(columns.features(Optional.empty()), data);
    }
  }

  /** For a caller that does not say which file its rows came from. */
  public void refuseDataFiles(Instances data) {
    for (Setting<String> output : wanted) {
      Require.that(
          !output.formats().containsAll(FileNames.TABLES)
              || !FileNames.hasFormat(settings.get(output), FileNames.TABLES)
              || !DataFiles.mayBeSourceOf(data, path(output), output, settings),
          "%s would overwrite %s, which may be the data itself: it is a table that this option did"
              + " not write. Give it another name, or delete that file first.",
          output.option(),
          settings.get(output));
    }
  }

  public void write(Result result) {
    for (Setting<String> output : wanted) {
      OutputContents.write(output, result, path(output), FileNames.format(settings.get(output)));
    }
  }
}
