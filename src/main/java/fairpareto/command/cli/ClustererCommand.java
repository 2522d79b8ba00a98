package fairpareto.command.cli;

import fairpareto.FairParetoException;
import fairpareto.Progress;
import fairpareto.command.training.IdleOptions;
import fairpareto.command.training.Outputs;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.Words;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.ModelFile;
import fairpareto.data.table.TableReader;
import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.engine.run.Once;
import fairpareto.engine.run.Require;
import fairpareto.model.FairScheme;
import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.model.Trainer;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.DotGraph;
import fairpareto.report.present.Report;
import fairpareto.report.present.Reproduction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Remove;

/**
 * The clusterer's command line. The general options mean what they do in Weka's ClusterEvaluation,
 * which is not used here because it reads each file twice and refuses other options beside -l.
 */
public final class ClustererCommand {
  private static final String JOBS =
"""
Give -t and your table, -sensitive and the column to be fair by, and the options of one job:

Find fair clusters      -N 3 -fairness additive -select pass
Repair those you have   -from segment -fairness additive -select pass -explain
Form classes or teams   -N 5 -alike spreads -id name -friends wish1,wish2
Send people to sites    -sites schools.csv -id name -fairness additive -select pass

-assignments-out rows.csv writes each row's cluster. The manual is in the package's folder docs.
""";

  private static final String GENERAL =
      """
      -t <file>
      \tThe training data: ARFF, CSV, .xlsx, or any format that Weka loads.
      -T <file>
      \tOther rows, to be placed by the selected point.
      -d <file>
      \tSaves the model, which holds the training rows.
      -l <file>
      \tLoads a model. It takes -select, -fair-batch and the -out options, and does not solve again.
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
  private final Progress progress;

  /**
   * Gives the defaults, such as a caller's own objective, and the form in which a model is saved.
   */
  private final FairScheme scheme;

  private ClustererCommand(FairScheme scheme, String[] options, Progress progress) {
    this.scheme = scheme;
    this.progress = progress;
    trainFile = Words.take("t", options);
    testFile = Words.take("T", options);
    modelIn = Words.take("l", options);
    modelOut = Words.take("d", options);
    graphOut = Words.take("g", options);
    printed = Words.take("p", options);
    classOption = Words.take("c", options);

    Words.takeFlag("force-batch-training", options);
    if (!(Words.take("x", options) + Words.take("s", options)).isEmpty()) {
      Shell.note(
          "-x and -s have no effect, as Weka cross-validates only density-based clusterers. The"
              + " seed is -S.");
    }
  }

  /**
   * The listener gets what was trained, if anything. It tells false if a verdict fails under
   * -strict.
   */
  public static boolean run(
      FairScheme scheme, String about, String[] given, Progress progress, Consumer<Fit> trained)
      throws Exception {
    String[] options = Repeats.resolve(given, Shell::note);
    if (Words.takeFlag("h", options) || Words.takeFlag("help", options)) {
      boolean synopsis = Words.takeFlag("synopsis", options) || Words.takeFlag("info", options);
      System.out.println(
          JOBS + "\n" + Shell.help(GENERAL, scheme) + (synopsis ? "\n" + about : ""));
      return true;
    }
    return new ClustererCommand(scheme, options, progress).run(options, trained);
  }

  private void refuseWrongFiles() {
    Require.that(
        !(trainFile + modelIn).isEmpty(),
        "No data was given. Give -t and a data file, or -l and a model; -h lists the options.");
    Require.that(
        classOption.isEmpty() || (testFile + modelIn + modelOut).isEmpty(),
        "-c compares classes with clusters on the training data alone. Drop -T, -l and -d, or use"
            + " -ignore in place of -c.");
  }

  private boolean run(String[] options, Consumer<Fit> trained) throws Exception {
    refuseWrongFiles();
    String alsoMissing = modelIn.isEmpty() ? "" : Words.take(ColumnOptions.MISSING.name(), options);
    Fit loaded = modelIn.isEmpty() ? null : load();
    Settings settings = loaded == null ? readSettings(options) : loaded.settings();
    Settings asked = loaded == null ? settings : readBesideModel(options, settings);
    if (loaded != null) {
      asked.check();
    }
    if (loaded != null
        && asked.get(ColumnOptions.IGNORE_WEIGHTS)
        && loaded.model().space().weighting().isUsed()) {
      Shell.note(
          "-ignore-weights counts each new row once. The model stays as it was trained, with"
              + " weights.");
    }
    Outputs outputs = new Outputs(asked);
    outputs.checkFiles(
        Map.of("-t", trainFile, "-T", testFile, "-l", modelIn),
        Map.of("-d", modelOut, "-g", graphOut));

    ColumnHints hints =
        ColumnRoles.hints(asked, classOption).withMissing(asked.missing().and(alsoMissing));
    Instances train =
        read("-t", trainFile, loaded != null ? hints.like(loaded.model().data()) : hints);
    Instances known = train != null ? train : Objects.requireNonNull(loaded).model().data();
    Instances test = read("-T", testFile, hints.like(known));
    for (String note :
        IdleOptions.onCommandLine(
            asked,
            loaded == null ? Optional.empty() : Optional.of(settings),
            List.of(trainFile, testFile),
            !modelOut.isEmpty())) {
      Shell.note(note);
    }
    Instances input = train == null && test != null ? test : known;
    int[] shown = printedColumns(test != null ? test : input);
    Fit fit =
        loaded != null
            ? loaded.alsoMissing(alsoMissing).following(asked.withoutOutputs())
            : train(settings, withoutClass(input), outputs);
    Optional<Placed> placedTest = test == null ? Optional.empty() : Optional.of(fit.place(test));
    Optional<TestFacts> tested =
        placedTest.isEmpty() ? Optional.empty() : TestFacts.of(fit, placedTest.get());
    Supplier<Placed> placedInput =
        train == null && test != null
            ? placedTest::orElseThrow
            : new Once<>(() -> fit.place(input));
    String text =
        printed.isEmpty()
            ? report(fit, input, tested)
                + (placedTest.isEmpty()
                    ? ""
                    : Listings.sizes("testing", placedTest.get().labels(), fit.model()))
            : listing(
                fit, test != null ? test : input, placedTest.orElseGet(placedInput), tested, shown);
    if (loaded != null && train != null && (test != null || printed.isEmpty())) {
      // These rows are placed only for -assignments-out, which has no other way to speak.
      placedInput.get().warnings().forEach(Shell::tell);
    }
    progress.working("Writing files");
    outputs.write(new Outputs.Result(fit, input, placedInput, source(), tested));
    writeOwnFiles(fit);
    progress.working("");
    System.out.println(text);
    if (loaded == null) {
      trained.accept(fit);
    }
    return Shell.accepts(fit, tested);
  }

  private Fit train(Settings settings, Instances data, Outputs outputs) {
    outputs.checkFeatures(data);
    return Trainer.fit(settings.withoutOutputs(), data, progress);
  }

  /** Beside a loaded model, the rows of -t are not those that trained it. */
  private String source() {
    return Stream.of(
            Reproduction.source("-t", modelIn.isEmpty() ? trainFile : "DATA-FILE"),
            Reproduction.source("-T", testFile),
            classOption.isEmpty() ? "" : "-c " + Quoting.word(classOption))
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private Settings readSettings(String[] options) {
    Settings settings = scheme.settings().read(options);
    Words.takeFlag("output-debug-info", options);
    Words.takeFlag("do-not-check-capabilities", options);
    Words.refuseRemaining(options);
    settings.check();
    return settings;
  }

  private Fit load() {
    return (ModelFile.read(modelIn) instanceof FairScheme saved
            ? saved.fit()
            : Optional.<Fit>empty())
        .orElseThrow(
            () ->
                new FairParetoException(
                    modelIn
                        + " holds no fitted FairParetoClusterer. Load it with the scheme that saved"
                        + " it."));
  }

  /** The model's settings, with the few that need no new solve taken from the command line. */
  private Settings readBesideModel(String[] options, Settings saved) {
    List<Setting<?>> taken = Options.ALL.stream().filter(Setting::isTakenAfterTraining).toList();
    Settings asked = saved.withoutOutputs().amendedBy(options, taken);
    Words.takeFlag("output-debug-info", options);
    Require.that(
        Words.remaining(options).isEmpty(),
        "A loaded model is not solved again, so it does not take %s. Beside -l give only -T, -p,"
            + " -d, -g, -missing, %s and the -out options.",
        Names.quote(String.join(" ", Words.remaining(options))),
        taken.stream()
            .filter(setting -> setting.formats().isEmpty())
            .map(Setting::option)
            .collect(Collectors.joining(", ")));
    Require.that(
        trainFile.isEmpty()
            || !printed.isEmpty()
            || !asked.get(FileOptions.ASSIGNMENTS_OUT).isEmpty(),
        "-t beside -l needs -p or -assignments-out. Give the rows with -T, or drop -l to train"
            + " again.");
    return asked;
  }

  private String report(Fit fit, Instances input, Optional<TestFacts> test) throws Exception {
    if (!classOption.isEmpty() && input.classIndex() >= 0) {
      ClusterEvaluation evaluation = new ClusterEvaluation();
      evaluation.setClusterer(scheme.holding(fit));
      evaluation.evaluateClusterer(input);
      return Listings.heading("training") + evaluation.clusterResultsToString();
    }
    return Report.of(fit, test) + Listings.sizes("training", fit.labels(), fit.model());
  }

  private String listing(
      Fit fit, Instances listed, Placed placed, Optional<TestFacts> test, int[] shown) {
    progress.working("");
    test.ifPresent(facts -> facts.verdictLines().forEach(System.err::println));
    Shell.tell(fit, test);
    test.map(TestFacts::notices).orElse(placed.warnings()).stream()
        .filter(notice -> !notice.isDetail())
        .forEach(Shell::tell);
    test.ifPresent(facts -> Shell.note(facts.sentence()));
    return Listings.rows(listed, placed.labels(), shown);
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
    return Arrays.stream(AttributeList.resolve("-p", list, rows)).sorted().toArray();
  }

  /** Marks the class of {@code -c} in the data, and returns the rest. */
  private Instances withoutClass(Instances train) throws Exception {
    if (!classOption.isEmpty()) {
      train.setClassIndex(Shell.classColumn(classOption, train));
    }
    if (classOption.isEmpty() || train.classIndex() < 0) {
      return train;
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
    return Filter.useFilter(train, remove);
  }

  private void writeOwnFiles(Fit fit) {
    if (!modelOut.isEmpty()) {
      ModelFile.write(
          scheme.holding(fit),
          fit.model().data(),
          new int[0],
          FileNames.writable("-d", modelOut, List.of()));
    }
    if (!graphOut.isEmpty()) {
      WholeFile.write(
          FileNames.writable("-g", graphOut, List.of()),
          output -> output.write(DotGraph.of(fit).getBytes(StandardCharsets.UTF_8)));
    }
  }
}
