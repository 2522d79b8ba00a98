package weka.clusterers.fairpareto.internal.cli;

import fairpareto.FairParetoException;
import fairpareto.Progress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.FairParetoClusterer;
import weka.clusterers.fairpareto.internal.Fit;
import weka.clusterers.fairpareto.internal.Outputs;
import weka.clusterers.fairpareto.internal.Trainer;
import weka.clusterers.fairpareto.internal.io.ColumnHints;
import weka.clusterers.fairpareto.internal.io.FileNames;
import weka.clusterers.fairpareto.internal.io.ModelFile;
import weka.clusterers.fairpareto.internal.io.TableReader;
import weka.clusterers.fairpareto.internal.io.WholeFile;
import weka.clusterers.fairpareto.internal.model.SelectedModel;
import weka.clusterers.fairpareto.internal.options.AttributeList;
import weka.clusterers.fairpareto.internal.options.OptionTable;
import weka.clusterers.fairpareto.internal.text.Names;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Remove;

/**
 * The clusterer's command line. The general options mean what they do in Weka's ClusterEvaluation,
 * which is not used here because it reads each file twice and refuses other options beside -l.
 */
public final class ClustererCommand {
  private static final String GENERAL =
      """
      -t <file>
      \tThe training data: ARFF, CSV, or any format that Weka loads.
      -T <file>
      \tOther rows, to be placed by the selected point.
      -d <file>
      \tSaves the model, which holds the training rows.
      -l <file>
      \tLoads a model. It takes -select and the -out options, and does not solve again.
      -p <attribute range>
      \tPrints each row's cluster and these attributes (0 for none), for -T if given, else for -t.
      -c <attribute>
      \tLeaves this class out of the clustering, and compares the clusters with it.
      -g <file>
      \tWrites the clusters and their groups as a dot graph.
      -h
      \tPrints this help.
      """;

  private final String trainFile;
  private final String testFile;
  private final String modelIn;
  private final String modelOut;
  private final String graphOut;
  private final String printed;
  private final String classOption;
  private final Outputs outputs;
  private final Progress progress;
  private FairParetoClusterer clusterer;

  private ClustererCommand(FairParetoClusterer clusterer, String[] options, Progress progress) {
    this.clusterer = clusterer;
    this.progress = progress;
    trainFile = OptionTable.take("t", options);
    testFile = OptionTable.take("T", options);
    modelIn = OptionTable.take("l", options);
    modelOut = OptionTable.take("d", options);
    graphOut = OptionTable.take("g", options);
    printed = OptionTable.take("p", options);
    classOption = OptionTable.take("c", options);
    outputs = Outputs.take(options);
    OptionTable.takeFlag("force-batch-training", options);
    if (!(OptionTable.take("x", options) + OptionTable.take("s", options)).isEmpty()) {
      Shell.note(
          "-x and -s have no effect, as Weka cross-validates only density-based clusterers. The"
              + " seed is -S.");
    }
  }

  public static void run(FairParetoClusterer clusterer, String[] options, Progress progress)
      throws Exception {
    if (OptionTable.takeFlag("h", options) || OptionTable.takeFlag("help", options)) {
      boolean synopsis =
          OptionTable.takeFlag("synopsis", options) || OptionTable.takeFlag("info", options);
      System.out.println(
          Shell.help(GENERAL, clusterer) + (synopsis ? "\n" + clusterer.globalInfo() : ""));
      return;
    }
    ClustererCommand command = new ClustererCommand(clusterer, options, progress);
    command.configure(options);
    String text = command.execute();
    progress.working("");
    System.out.println(text);
  }

  private void configure(String[] options) {
    if (trainFile.isEmpty() && modelIn.isEmpty()) {
      throw new FairParetoException(
          "No data was given. Give -t and a data file, or -l and a model; -h lists the options.");
    }
    if (!classOption.isEmpty() && !(testFile + modelIn + modelOut).isEmpty()) {
      throw new FairParetoException(
          "-c compares classes with clusters on the training data alone. Drop -T, -l and -d, or use"
              + " -ignore in place of -c.");
    }
    if (modelIn.isEmpty()) {
      clusterer.setOptions(options);
      Trainer.check(clusterer);
    } else {
      load(options);
    }
    outputs.check(
        Map.of("-t", trainFile, "-T", testFile, "-l", modelIn, "-centers", clusterer.getCenters()),
        Map.of("-d", modelOut, "-g", graphOut));
  }

  private void load(String[] options) {
    String rule = OptionTable.take("select", options);
    OptionTable.takeFlag("output-debug-info", options);
    OptionTable.take("num-slots", options);
    if (!OptionTable.remaining(options).isEmpty()) {
      throw new FairParetoException(
          "A loaded model is not solved again, so it does not take "
              + Names.quote(String.join(" ", OptionTable.remaining(options)))
              + ". Beside -l give only -select, -T, -p, -d, -g and the -out options.");
    }
    if (!trainFile.isEmpty() && printed.isEmpty() && outputs.assignments().isEmpty()) {
      throw new FairParetoException(
          "-t beside -l needs -p or -assignments-out. Give the rows with -T, or drop -l to train"
              + " again.");
    }
    if (!(ModelFile.read(modelIn) instanceof FairParetoClusterer loaded)
        || !Fit.of(loaded).isBuilt()) {
      throw new FairParetoException(
          modelIn + " holds no fitted FairParetoClusterer. Load it with the scheme that saved it.");
    }
    clusterer = loaded;
    clusterer.setSelect(rule.isEmpty() ? clusterer.getSelect() : rule);
  }

  private String execute() throws Exception {
    Instances train =
        read(
            "-t",
            trainFile,
            modelIn.isEmpty()
                ? ColumnHints.notFeatures(
                    clusterer.getSensitive(), clusterer.getIgnore(), classOption)
                : ColumnHints.like(Fit.of(clusterer).model().data()));
    Instances test =
        read(
            "-T",
            testFile,
            ColumnHints.like(train != null ? train : Fit.of(clusterer).model().data()));
    Instances input =
        train != null ? train : test != null ? test : Fit.of(clusterer).model().data();
    Instances listed = test != null ? test : input;
    int[] shown = printedColumns(listed);
    boolean hasClass = train != null && modelIn.isEmpty() && build(train);
    SelectedModel selected = Fit.of(clusterer).selected();
    // Rows are placed only if they are printed and are not those that the model holds.
    boolean placeRows = test != null || (train != null && !modelIn.isEmpty() && !printed.isEmpty());
    int[] labels = placeRows ? selected.labels(listed) : selected.trainingLabels();

    String text;
    if (!printed.isEmpty()) {
      progress.working("");
      selected.model().notes().forEach(Shell::note);
      text = Listings.rows(listed, labels, shown);
    } else if (hasClass) {
      ClusterEvaluation evaluation = new ClusterEvaluation();
      evaluation.setClusterer(clusterer);
      evaluation.evaluateClusterer(input);
      text = Listings.heading("training") + evaluation.clusterResultsToString();
    } else {
      text =
          clusterer
              + Listings.sizes("training", selected.trainingLabels(), selected.model())
              + (test == null ? "" : Listings.sizes("testing", labels, selected.model()));
    }
    writeFiles(selected, input);
    return text;
  }

  private @Nullable Instances read(String option, String file, ColumnHints hints) {
    if (file.isEmpty()) {
      return null;
    }
    progress.working("Reading the data");
    List<String> notes = new ArrayList<>();
    Instances data = TableReader.read(option, file, hints, notes::add);
    progress.working("");
    notes.forEach(Shell::note);
    return data;
  }

  /** In the data's order, whatever the order given, as Weka prints them. */
  private int[] printedColumns(Instances rows) {
    String list = printed.equals("0") ? "" : printed;
    return Arrays.stream(AttributeList.resolve("-p", list, AttributeList.namesOf(rows)))
        .sorted()
        .toArray();
  }

  /** Tells whether the data has a class to compare the clusters with. */
  private boolean build(Instances train) throws Exception {
    Fit.of(clusterer).setProgress(progress);
    if (!classOption.isEmpty()) {
      train.setClassIndex(Shell.classColumn(classOption, train));
    }
    if (classOption.isEmpty() || train.classIndex() < 0) {
      clusterer.buildClusterer(train);
      return false;
    }
    if (!train.classAttribute().isNominal()) {
      throw new FairParetoException(
          "-c names "
              + Names.quote(train.classAttribute().name())
              + ", which is not nominal. Name a nominal class, or use -ignore.");
    }
    Remove remove = new Remove();
    remove.setAttributeIndicesArray(new int[] {train.classIndex()});
    remove.setInputFormat(train);
    clusterer.buildClusterer(Filter.useFilter(train, remove));
    return true;
  }

  private void writeFiles(SelectedModel selected, Instances input) {
    progress.working("Writing files");
    outputs.write(selected, input);
    if (!modelOut.isEmpty()) {
      ModelFile.write(
          clusterer,
          selected.model().data(),
          new int[0],
          FileNames.writable("-d", modelOut, List.of()));
    }
    if (!graphOut.isEmpty()) {
      WholeFile.write(
          FileNames.writable("-g", graphOut, List.of()),
          output -> output.write(clusterer.graph().getBytes(StandardCharsets.UTF_8)));
    }
  }
}
