package fairpareto.command.cli;

import fairpareto.Progress;
import fairpareto.command.training.IdleOptions;
import fairpareto.command.training.Outputs;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.Words;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.TableReader;
import fairpareto.data.table.TableWriter;
import fairpareto.data.text.Quoting;
import fairpareto.model.Fit;
import fairpareto.model.Trainer;
import fairpareto.report.explain.TestFacts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import weka.core.Instances;
import weka.core.OptionHandler;

/** A filter's command line, with Weka's general options and this package's reader and writer. */
public final class FilterCommand {
  private static final String GENERAL =
      """
      -i <file>
      \tThe input: ARFF, CSV, .xlsx, or any format that Weka loads. Default: standard input.
      -o <file>
      \tThe output, as CSV or .xlsx if its name says so, else as ARFF; gzipped if it ends in .gz. Default: standard output.
      -c <attribute>
      \tThe class, which is left out of the distance.
      -b -r <file> -s <file>
      \tAlso filters a second input (-r) to a second output (-s), by the model of the first.
      -h
      \tPrints this help.
      """;

  private FilterCommand() {}

  /**
   * Runs the filter once, and tells false if a verdict fails under -strict.
   *
   * @param settings those of the filter's clusterer, once it has taken its options
   * @param transform the filter's output for some rows
   */
  public static boolean run(
      OptionHandler filter,
      Supplier<Settings> settings,
      BiFunction<Fit, Instances, Instances> transform,
      String[] given,
      Progress progress)
      throws Exception {
    String[] options = Repeats.resolve(given, Shell::note);
    if (Words.takeFlag("h", options) || Words.takeFlag("help", options)) {
      System.out.println(Shell.help(GENERAL, filter));
      return true;
    }
    String input = Words.take("i", options);
    String output = Words.take("o", options);
    String secondInput = Words.take("r", options);
    String secondOutput = Words.take("s", options);
    String classOption = Words.take("c", options);
    dropIdleOptions(options);
    filter.setOptions(options);
    Settings asked = settings.get();
    asked.check();
    Outputs outputs = new Outputs(asked);
    outputs.checkFiles(
        Map.of(
            "-i",
            input,
            "-r",
            secondInput,
            "standard input",
            input.isEmpty() ? FileNames.standardInput() : ""),
        Map.of("-o", output, "-s", secondOutput));
    ColumnHints hints = ColumnRoles.hints(asked, classOption);
    Instances first =
        input.isEmpty()
            ? TableReader.read(System.in, hints, Shell::note)
            : TableReader.read("-i", input, hints, Shell::note);
    Instances second =
        secondInput.isEmpty()
            ? null
            : TableReader.read("-r", secondInput, hints.like(first), Shell::note);
    // A pipe has no name to go by, and is taken for text.
    IdleOptions.onCommandLine(
            asked, Optional.empty(), List.of(input.isEmpty() ? "-" : input, secondInput), true)
        .forEach(Shell::note);
    first.setClassIndex(Shell.classColumn(classOption, first));
    if (input.isEmpty()) {
      outputs.refuseDataFiles(first);
    }
    outputs.checkFeatures(first);
    Fit fit = Trainer.fit(asked, first, progress);
    progress.working("");
    Shell.tell(fit, Optional.empty());
    Optional<TestFacts> tested =
        Optional.ofNullable(second)
            .filter(any -> asked.get(FileOptions.STRICT))
            .flatMap(rows -> TestFacts.of(fit, fit.place(rows)));
    tested
        .filter(any -> !fit.placesAsBatch())
        .ifPresent(facts -> facts.verdictLines().forEach(System.err::println));
    Instances firstResult = transform.apply(fit, first);
    Instances secondResult = second == null ? null : transform.apply(fit, second);
    outputs.write(
        new Outputs.Result(
            fit,
            first,
            () -> fit.place(first),
            input.isEmpty() ? "" : "-t " + Quoting.word(input),
            Optional.empty()));
    write(firstResult, "-o", output);
    if (secondResult != null) {
      write(secondResult, "-s", secondOutput);
    }
    return Shell.accepts(fit, tested);
  }

  private static void write(Instances data, String option, String file) throws IOException {
    if (file.isEmpty()) {
      TableWriter.writeArff(data, System.out);
    } else {
      TableWriter.write(data, FileNames.writable(option, file, List.of()), FileNames.format(file));
    }
  }

  /** Takes out those of Weka's general options that change nothing here. */
  private static void dropIdleOptions(String[] options) {
    Words.takeFlag("b", options);
    if (!Words.take("decimal", options).isEmpty()) {
      Shell.note("-decimal has no effect, as numbers are written with all their digits.");
    }
  }
}
