package fairpareto.tools;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

/**
 * Sets {@code -move-centers} beside the least costs known, which ../shared/reference/best-known.csv
 * lists. An argument keeps only the lines whose file and options contain it; further ones are
 * options.
 */
public final class BestKnownBenchmark {
  private BestKnownBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Map<List<String>, List<List<String>>> cases = casesIn("reference/best-known.csv");
    cases
        .values()
        .forEach(
            lines ->
                lines.removeIf(
                    line ->
                        arguments.length > 0 && !String.join(" ", line).contains(arguments[0])));
    cases.values().removeIf(List::isEmpty);
    System.out.println(
        "| Data and options | Fairness | Best known | Fixed | Moved | Difference | Time |");
    for (Map.Entry<List<String>, List<List<String>>> each : cases.entrySet()) {
      Instances data = Fits.read(SharedFiles.get("data/" + each.getKey().get(0)));
      long start = System.nanoTime();
      FairParetoClusterer clusterer =
          Fits.fit(
              data,
              each.getKey().get(1) + " -move-centers",
              ArrayUtils.subarray(arguments, 1, arguments.length));
      double seconds = (System.nanoTime() - start) / 1e9;
      FrontModel fixed = Fits.model(Fits.fit(data, each.getKey().get(1)));
      for (List<String> line : each.getValue()) {
        double level = Double.parseDouble(line.get(2));
        double moved = leastRefitCost(Fits.model(clusterer), level);
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %s (%s) | %s | %s | %+.2f%% | %.1f s |%n",
            String.join(" ", each.getKey()),
            line.get(2),
            line.get(3),
            line.get(4),
            Numbers.significant(leastRefitCost(fixed, level), 6),
            Numbers.significant(moved, 6),
            100 * (moved / Double.parseDouble(line.get(3)) - 1),
            seconds);
      }
    }
  }

  /** Among the points that are at least this fair. */
  public static double leastRefitCost(FrontModel model, double fairness) {
    double sign = model.goal().higherIsFairer() ? -1 : 1;
    return IntStream.range(0, model.points().size())
        .filter(point -> sign * (model.point(point).fairness() - fairness) <= 1e-12)
        .mapToDouble(point -> model.refitCosts()[point])
        .min()
        .orElse(Double.NaN);
  }

  /** A reference file's lines, by their first two cells. */
  static Map<List<String>, List<List<String>>> casesIn(String file) throws IOException {
    Map<List<String>, List<List<String>>> cases = new LinkedHashMap<>();
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(SharedFiles.get(file))) {
      reader.stream()
          .skip(1)
          .map(CsvRecord::getFields)
          .forEach(
              line ->
                  cases.computeIfAbsent(line.subList(0, 2), key -> new ArrayList<>()).add(line));
    }
    return cases;
  }
}
