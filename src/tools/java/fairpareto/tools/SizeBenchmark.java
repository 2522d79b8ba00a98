package fairpareto.tools;

import fairpareto.FrontPoint;
import fairpareto.data.settings.Selection;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * Many clusters and equal sizes, beside the costs in ../shared/reference and the time of
 * SimpleKMeans. An argument names the one part to run: many, teams or equal.
 */
public final class SizeBenchmark {
  private static final String UNSCALED = " -A \"weka.core.EuclideanDistance -D\"";

  private record Teams(String file, int clusters, String options) {}

  private static final List<Teams> TEAMS =
      List.of(
          new Teams("teams-600.csv", 120, "-sensitive sex -min-size 5"),
          new Teams("teams-6000.csv", 120, "-sensitive sex -min-size 50"),
          new Teams("teams-6000.csv", 200, "-sensitive sex -equal-size"),
          new Teams("teams-6000.csv", 120, "-sensitive score -bands score=50:65 -equal-size"),
          new Teams("teams-600.csv", 120, "-sensitive sex -equal-size -move-centers"));

  private SizeBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = List.of(arguments);
    if (parts.isEmpty() || parts.contains("many")) {
      manyClusters();
      outliers();
      gaps();
    }
    if (parts.isEmpty() || parts.contains("teams")) {
      teams();
    }
    if (parts.isEmpty() || parts.contains("equal")) {
      equalSizes();
    }
  }

  private static void manyClusters() throws Exception {
    System.out.println("| Options | Fairness | Reference | Found | Difference | Gap | Time |");
    Instances data = SharedFiles.read("reference/adult-3000.arff");
    String centers = SharedFiles.get("reference/adult-3000-k50.centers.arff").toString();
    for (List<String> line : linesOf("reference/many-clusters.csv")) {
      long start = System.nanoTime();
      FrontModel model = Fits.model(Fits.fit(data, line.get(0) + UNSCALED, "-centers", centers));
      FrontPoint point = model.point(model.select(Selection.parse("fairness:" + line.get(1))));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %+.2f%% | %.2f%% | %.1f s |%n",
          String.join(" | ", line),
          point.cost(),
          100 * (point.cost() / Double.parseDouble(line.get(2)) - 1),
          100 * (point.cost() / point.costBound() - 1),
          (System.nanoTime() - start) / 1e9);
    }
  }

  /** Also shows how far along the front every point is proven within 1%. */
  private static void gaps() throws Exception {
    System.out.println("| Objective | k | Median | Largest | Within 1% up to | Limit | Time |");
    Instances data = SharedFiles.read("reference/adult-3000.arff");
    String centers = SharedFiles.get("reference/adult-3000-k50.centers.arff").toString();
    for (String fairness : List.of("egalitarian", "balance", "share-ratio", "impact-ratio")) {
      for (String[] clusters :
          List.of(new String[] {"-N", "30"}, new String[] {"-centers", centers})) {
        long start = System.nanoTime();
        FrontModel model =
            Fits.model(
                Fits.fit(
                    data,
                    "-sensitive sex -ignore race -fairness " + fairness + UNSCALED,
                    clusters));
        double[] gaps = model.points().stream().mapToDouble(FrontModel::gap).toArray();
        int proven = (int) Arrays.stream(gaps).takeWhile(gap -> gap <= 0.01).count();
        Arrays.sort(gaps);
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %d | %.3f%% | %.2f%% | %.4f | %.4f | %.1f s |%n",
            fairness,
            model.clusters(),
            100 * gaps[gaps.length / 2],
            100 * gaps[gaps.length - 1],
            model.point(proven - 1).fairness(),
            model.point(gaps.length - 1).fairness(),
            (System.nanoTime() - start) / 1e9);
      }
    }
  }

  /** This seed gives a small cluster of outliers, which the fair end should keep. */
  private static void outliers() throws Exception {
    FrontModel model =
        Fits.model(
            Fits.fit(
                new Instances(SharedFiles.read("data/adult.arff"), 0, 12_000),
                "-scale standard -features 1-5 -sensitive race -N 6 -S 1 -move-centers"));
    FrontPoint point = model.point(model.select(Selection.parse("fairness:0")));
    System.out.printf(
        Locale.ROOT,
        "12,000 rows by race, moved centers, at 0: %.0f with %d clusters%n",
        point.cost(),
        point.usedClusters());
  }

  private static void teams() throws Exception {
    System.out.println("| Case | SimpleKMeans | This package | Ratio | Front |");
    Path folder = Path.of("target", "sizes").toAbsolutePath();
    InstalledWeka weka = InstalledWeka.into(folder);
    for (Teams each : TEAMS) {
      Path file = SharedFiles.get("cases/" + each.file());
      Path saved = folder.resolve("last.model");
      String common = "-N " + each.clusters() + " ";
      double plain = weka.seconds(".SimpleKMeans", common + "-init 1", "-t", file);
      double ours =
          weka.seconds(".FairParetoClusterer", common + each.options(), "-t", file, "-d", saved);
      FairParetoClusterer clusterer =
          (FairParetoClusterer) SerializationHelper.read(saved.toString());
      FrontModel model = Fits.model(clusterer);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f s | %.1f s | %.1f | %s, ends at %.4f |%n",
          each.file() + " " + common + each.options(),
          plain,
          ours,
          ours / plain,
          clusterer.isFrontExact() ? "exact" : "approximate",
          model.point(model.select(Selection.parse("fairest"))).fairness());
    }
  }

  private static void equalSizes() throws Exception {
    System.out.println("| Data | k | Best known | Found | Difference | Time |");
    for (List<String> line : linesOf("reference/equal-size.csv")) {
      Instances data = SharedFiles.read("data/" + line.get(0));
      long start = System.nanoTime();
      FrontModel model =
          Fits.model(Fits.fit(data, "-equal-size -move-centers -N " + line.get(1) + UNSCALED));
      double cost = model.refitCosts()[0];
      System.out.printf(
          Locale.ROOT,
          "| %s | %.4E | %+.2f%% | %.1f s |%n",
          String.join(" | ", line),
          cost,
          100 * (cost / Double.parseDouble(line.get(2)) - 1),
          (System.nanoTime() - start) / 1e9);
    }
  }

  private static List<List<String>> linesOf(String file) throws IOException {
    return BestKnownBenchmark.casesIn(file).values().stream().flatMap(List::stream).toList();
  }
}
