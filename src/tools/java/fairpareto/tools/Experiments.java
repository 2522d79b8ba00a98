package fairpareto.tools;

import fairpareto.FrontPoint;
import fairpareto.model.FrontModel;
import fairpareto.model.SelectedPoint;
import fairpareto.report.chart.ChartFile;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Standardize;

/** The experiments of Hakim et al. (2024), on adult.arff and bluebike.arff in the given folder. */
public final class Experiments {
  private static final Path OUT = Path.of("target", "experiments");
  private static final int ROWS = 1000;

  /**
   * The data's sensitive attribute is its last. The paper standardises Adult, and leaves BlueBike
   * in degrees.
   */
  private record Study(String name, Instances shuffled, double delta, boolean standardise) {
    Instances first(int rows) throws Exception {
      return prepare(new Instances(shuffled, 0, rows));
    }

    Instances balanced() throws Exception {
      Instances sample = new Instances(shuffled, 0);
      for (int group : new int[] {0, 1}) {
        shuffled.stream()
            .filter(row -> row.value(row.numAttributes() - 1) == group)
            .limit(ROWS / 2)
            .forEach(sample::add);
      }
      return prepare(sample);
    }

    private Instances prepare(Instances rows) throws Exception {
      Standardize filter = new Standardize();
      filter.setInputFormat(rows);
      return standardise ? Filter.useFilter(rows, filter) : rows;
    }

    FairParetoClusterer fit(Instances rows, String options, String... more) throws Exception {
      String all = "-A \"weka.core.EuclideanDistance -D\" -delta " + delta + " " + options;
      List<FairParetoClusterer> fitted = new ArrayList<>();
      // The features are the paper's, so the warnings about them would only bury the results.
      Fits.errors(() -> fitted.add(Fits.fit(rows, all, more)));
      return fitted.get(0);
    }
  }

  private Experiments() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length != 1) {
      System.err.println(
          "Give the folder that holds adult.arff and bluebike.arff, as -Dargs=FOLDER.");
      System.exit(1);
    }
    System.setProperty("java.awt.headless", "true");
    Files.createDirectories(OUT);
    Instances adult = Fits.read(Path.of(arguments[0], "adult.arff"));
    adult.deleteAttributeAt(adult.attribute("race").index());
    Instances bluebike = Fits.read(Path.of(arguments[0], "bluebike.arff"));
    for (Study study :
        List.of(
            new Study("adult", adult, 0.05, true), new Study("bluebike", bluebike, 0.01, false))) {
      study.shuffled().randomize(new Random(1));
      for (int clusters : new int[] {2, 3}) {
        for (String objective :
            Stream.concat(Stream.of("balance"), Cases.PROPORTIONAL.stream()).toList()) {
          front(study, study.first(ROWS), objective, clusters);
        }
        front(study, study.balanced(), "imbalance-sum", clusters);
        againstFcbc(study, "egalitarian", clusters);
        againstFcbc(study, "utilitarian", clusters);
      }
      times(study);
    }
    System.out.println("Wrote CSV files and charts in " + OUT + ".");
  }

  private static void front(Study study, Instances rows, String objective, int clusters)
      throws Exception {
    String name = study.name() + "-k" + clusters + "-" + objective;
    FairParetoClusterer clusterer =
        study.fit(
            rows,
            "-N " + clusters + " -fairness " + objective,
            "-front-out",
            OUT.resolve(name + ".csv").toString());
    SelectedPoint knee = Fits.front(clusterer).selected();
    ChartFile.write(knee, true, List.of(), OUT.resolve(name + ".png"), "png");
    FrontModel model = knee.model();
    int last = model.points().size() - 1;
    long dominatedOnceRefitted =
        IntStream.range(0, last)
            .filter(
                point ->
                    Arrays.stream(model.refitCosts(), point + 1, last + 1)
                        .anyMatch(cost -> cost < model.refitCosts()[point]))
            .count();
    System.out.println(
        name
            + ": "
            + model.wording().quality(true)
            + ", "
            + dominatedOnceRefitted
            + " dominated once refitted. Fairest: "
            + model.wording().tradeOff(last));
  }

  private static void againstFcbc(Study study, String objective, int clusters) throws Exception {
    String name = study.name() + "-k" + clusters + "-" + objective + "-fcbc";
    ExperimentFigure figure =
        new ExperimentFigure(
            study.name() + ", k = " + clusters + ": the exact front and repeated FCBC",
            objective + " violation",
            "cost");
    Map<String, List<FrontPoint>> fronts = new LinkedHashMap<>();
    for (String solver : List.of("fcbc", "search")) {
      fronts.put(
          solver,
          study
              .fit(
                  study.first(ROWS),
                  "-N " + clusters + " -fairness " + objective + " -solver " + solver)
              .fit()
              .orElseThrow()
              .asFront()
              .orElseThrow()
              .model()
              .points());
      fronts.get(solver).forEach(point -> figure.add(solver, point.fairness(), point.cost()));
    }
    figure.save(OUT, name, false);
    long onFront =
        fronts.get("fcbc").stream()
            .filter(
                point ->
                    fronts.get("search").stream()
                        .anyMatch(exact -> exact.pattern().equals(point.pattern())))
            .count();
    System.out.println(
        name
            + ": "
            + fronts.get("fcbc").size()
            + " points, "
            + onFront
            + " of them among the "
            + fronts.get("search").size()
            + " exact ones");
  }

  private static void times(Study study) throws Exception {
    ExperimentFigure figure =
        new ExperimentFigure(
            study.name() + ", k = 2, egalitarian: time to fit", "rows", "milliseconds");
    for (String solver : List.of("dp", "fcbc", "search")) {
      for (int rows : new int[] {125, 250, 500, 1000, 2000}) {
        Instances sample = study.first(rows);
        double fastest = Double.MAX_VALUE;
        for (int repeat = 0; repeat < 3; repeat++) {
          long start = System.nanoTime();
          study.fit(sample, "-solver " + solver);
          fastest = Math.min(fastest, (System.nanoTime() - start) / 1e6);
        }
        figure.add(solver, rows, fastest);
      }
    }
    figure.save(OUT, study.name() + "-times", true);
  }
}
