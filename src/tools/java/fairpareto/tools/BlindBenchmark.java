package fairpareto.tools;

import fairpareto.FrontPoint;
import fairpareto.data.settings.Selection;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.report.explain.TestFacts;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * Sets {@code -blind} beside the costs in ../shared/reference/blind.csv and the time of {@code
 * -move-centers}, and tries it on new rows. With the argument "scale" it times ten times the rows.
 */
public final class BlindBenchmark {
  private static final String BY_SEX = "-sensitive sex -ignore race -N ";

  /** Cases with no reference cost, for which the fair end is shown. */
  private static final List<List<String>> OTHERS =
      List.of(
          List.of("creditcard.csv.gz", "-sensitive SEX -ignore ID,last -N 6"),
          List.of("adult.arff", "-sensitive race -ignore sex -N 5"),
          List.of(
              "bank.csv", "-sensitive marital -features age,balance,duration,campaign,day -N 4"));

  private static final Path FOLDER = Path.of("target", "blind").toAbsolutePath();
  private static final Path MODEL = FOLDER.resolve("last.model");

  private BlindBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    InstalledWeka weka = InstalledWeka.into(FOLDER);
    if (ArrayUtils.contains(arguments, "scale")) {
      for (int rows : new int[] {30_000, 300_000}) {
        System.out.printf(
            Locale.ROOT,
            "%d rows: %.1f s%n",
            rows,
            command(
                weka,
                Fits.write(SyntheticPeople.instances(rows, 1), FOLDER.resolve("rows.arff")),
                "-N 5 -blind"));
      }
      return;
    }
    Map<List<String>, List<List<String>>> cases = BestKnownBenchmark.casesIn("reference/blind.csv");
    OTHERS.forEach(other -> cases.put(other, List.of()));
    System.out.println(
        "| Data and options | Fairness | Reference | Blind | Difference | Clusters | Points | Time"
            + " | Of -move-centers |");
    for (Map.Entry<List<String>, List<List<String>>> each : cases.entrySet()) {
      compare(weka, each.getKey(), each.getValue());
    }
    onNewRows();
  }

  private static double command(InstalledWeka weka, Path file, String options) throws Exception {
    return weka.seconds(".FairParetoClusterer", options, "-t", file, "-d", MODEL);
  }

  private static void compare(
      InstalledWeka weka, List<String> fileAndOptions, List<List<String>> lines) throws Exception {

    Path file = SharedFiles.get("data/" + fileAndOptions.get(0));
    double moved = command(weka, file, fileAndOptions.get(1) + " -move-centers");
    double seconds = command(weka, file, fileAndOptions.get(1) + " -blind");
    FrontModel model = Fits.model((FairParetoClusterer) SerializationHelper.read(MODEL.toString()));
    for (List<String> line : lines.isEmpty() ? List.of(List.of("", "", "0", "NaN")) : lines) {
      FrontPoint point = model.point(model.select(Selection.parse("fairness:" + line.get(2))));
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.1f | %+.2f%% | %d | %d | %.1f s | %.1f |%n",
          String.join(" ", fileAndOptions),
          line.get(2),
          line.get(3),
          point.cost(),
          100 * (point.cost() / Double.parseDouble(line.get(3)) - 1),
          point.usedClusters(),
          model.points().size(),
          seconds,
          seconds / moved);
    }
  }

  private static void onNewRows() throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    int half = adult.size() / 2;
    List<Instances> halves =
        List.of(new Instances(adult, 0, half), new Instances(adult, half, adult.size() - half));
    for (int trained = 0; trained < 2; trained++) {
      FrontFit fit =
          Fits.front(Fits.fit(halves.get(trained), BY_SEX + "6 -blind -select fairness:0.005"));
      System.out.println(
          TestFacts.of(fit, fit.place(halves.get(1 - trained))).orElseThrow().sentence()
              + " Sizes: "
              + Arrays.toString(fit.model().clusterSizes(fit.labels())));
    }
  }
}
