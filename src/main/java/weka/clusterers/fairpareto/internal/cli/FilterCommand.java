package weka.clusterers.fairpareto.internal.cli;

import fairpareto.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import weka.clusterers.FairParetoClusterer;
import weka.clusterers.fairpareto.internal.FairParetoFilter;
import weka.clusterers.fairpareto.internal.Fit;
import weka.clusterers.fairpareto.internal.Outputs;
import weka.clusterers.fairpareto.internal.Trainer;
import weka.clusterers.fairpareto.internal.io.ColumnHints;
import weka.clusterers.fairpareto.internal.io.FileNames;
import weka.clusterers.fairpareto.internal.io.TableReader;
import weka.clusterers.fairpareto.internal.io.TableWriter;
import weka.clusterers.fairpareto.internal.options.OptionTable;
import weka.core.Instances;

/** A filter's command line, with Weka's general options and this package's reader and writer. */
public final class FilterCommand {
  private static final String GENERAL =
      """
      -i <file>
      \tThe input: ARFF, CSV, or any format that Weka loads. Default: standard input.
      -o <file>
      \tThe output, as CSV if its name says so, else as ARFF. Default: standard output.
      -c <attribute>
      \tThe class, which is left out of the distance.
      -b -r <file> -s <file>
      \tAlso filters a second input (-r) to a second output (-s), by the model of the first.
      -h
      \tPrints this help.
      """;

  private FilterCommand() {}

  public static void run(FairParetoFilter filter, String[] options, Progress progress)
      throws Exception {
    if (OptionTable.takeFlag("h", options) || OptionTable.takeFlag("help", options)) {
      System.out.println(Shell.help(GENERAL, filter));
      return;
    }
    String input = OptionTable.take("i", options);
    String output = OptionTable.take("o", options);
    String secondInput = OptionTable.take("r", options);
    String secondOutput = OptionTable.take("s", options);
    String classOption = OptionTable.take("c", options);
    OptionTable.takeFlag("b", options);
    if (!OptionTable.take("decimal", options).isEmpty()) {
      Shell.note("-decimal has no effect, as numbers are written with all their digits.");
    }
    filter.setOptions(options);
    FairParetoClusterer clusterer = filter.template();
    Trainer.check(clusterer);
    Outputs.of(clusterer)
        .check(
            Map.of("-i", input, "-r", secondInput, "-centers", clusterer.getCenters()),
            Map.of("-o", output, "-s", secondOutput));

    ColumnHints hints =
        ColumnHints.notFeatures(clusterer.getSensitive(), clusterer.getIgnore(), classOption);
    Instances first =
        input.isEmpty()
            ? TableReader.read(System.in, hints, Shell::note)
            : TableReader.read("-i", input, hints, Shell::note);
    Instances second =
        secondInput.isEmpty()
            ? null
            : TableReader.read("-r", secondInput, ColumnHints.like(first), Shell::note);
    first.setClassIndex(Shell.classColumn(classOption, first));
    Fit.of(clusterer).setProgress(progress);
    clusterer.buildClusterer(first);
    progress.working("");
    Fit.of(clusterer).model().notes().forEach(Shell::note);
    Instances firstResult = filter.transform(clusterer, first);
    Instances secondResult = second == null ? null : filter.transform(clusterer, second);
    write(firstResult, "-o", output);
    if (secondResult != null) {
      write(secondResult, "-s", secondOutput);
    }
  }

  private static void write(Instances data, String option, String file) throws IOException {
    if (file.isEmpty()) {
      TableWriter.writeArff(data, System.out);
    } else {
      TableWriter.write(
          data, FileNames.writable(option, file, List.of()), FileNames.extension(file));
    }
  }
}
