package fairpareto.tools;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.Solver;
import fairpareto.data.prepare.CenterFinder;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.prepare.Weighting;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Scale;
import fairpareto.data.settings.Settings;
import fairpareto.engine.run.Run;
import fairpareto.support.Cases;
import fairpareto.support.MatchingConstruction;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import weka.core.EuclideanDistance;
import weka.core.Instances;

/** The solver alone, on one thread, from a cost matrix to a labelled front. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class SolverBenchmark {
  /**
   * A case is "centers:sensitive attribute:objective:solver", or has "synthetic:rows" for the first
   * two.
   */
  @State(Scope.Benchmark)
  public static class Case {
    @Param({
      "published-egalitarian:sex:egalitarian:auto",
      "published-egalitarian:sex:egalitarian:dp",
      "adult-1000-k3:sex:egalitarian:auto",
      "adult-1000-k4:sex:egalitarian:auto",
      "adult-k2:sex:egalitarian:auto",
      "adult-k3:sex:egalitarian:auto",
      "adult-k10:sex:egalitarian:auto",
      "adult-k10:race:egalitarian:auto",
      "adult-k10:sex:imbalance-sum:flow",
      "adult-k10:sex:imbalance-max:flow",
      "adult-k10:sex:tau-ratio:flow",
      "synthetic:1000000:imbalance-sum:flow",
      "synthetic:1000000:imbalance-max:flow",
      "synthetic:1000000:tau-ratio:flow",
      "synthetic:200:imbalance-sum:flow",
      "published-egalitarian:sex:egalitarian:fcbc",
      "adult-1000-k3:sex:egalitarian:fcbc",
      "adult-1000-k3:sex:utilitarian:fcbc"
    })
    public String name;

    private Problem problem;
    private Objective objective;
    private FairPareto solver;

    @Setup
    public void prepare() throws IOException {
      String[] parts = name.split(":");
      problem =
          parts[0].equals("synthetic")
              ? synthetic(Integer.parseInt(parts[1]))
              : SharedFiles.problem(parts[0], parts[1]);
      objective = Cases.objective(parts[2], problem, 0.05);
      solver =
          new FairPareto()
              .solver(Solver.valueOf(parts[3].toUpperCase(Locale.ROOT)))
              .shareCenters(false);
    }
  }

  /** The case for the paper's matching, which "synthetic:200" gives to the flow. */
  @State(Scope.Benchmark)
  public static class Small {
    private Problem problem;

    @Setup
    public void prepare() throws IOException {
      problem = synthetic(200);
    }
  }

  /** Ten centers, found on the first rows. */
  private static Problem synthetic(int rows) throws IOException {
    Instances data = SyntheticPeople.instances(rows, 1);
    int[] features = {0, 1, 2, 3, 4};
    Run run = new Run(1, 1, Progress.SILENT);
    FeatureSpace head =
        FeatureSpace.of(
            new Instances(data, 0, Math.min(rows, 20_000)),
            Weighting.NONE,
            Reading.asTheyStand(features),
            new EuclideanDistance(),
            Scale.RANGE);
    double[][] centers =
        CenterFinder.find(
            head, Settings.defaults().with(JobOptions.CLUSTERS, 10), run, notice -> {});
    return new Problem(
        FeatureSpace.of(
                data,
                Weighting.NONE,
                Reading.asTheyStand(features),
                new EuclideanDistance(),
                Scale.RANGE)
            .space()
            .costs(centers, Cost.KMEANS, run),
        data.stream().mapToInt(row -> (int) row.value(5)).toArray(),
        Cost.KMEANS);
  }

  @Benchmark
  public Front solve(Case given) throws InterruptedException {
    return given.solver.solve(given.problem, given.objective);
  }

  @Benchmark
  public List<double[]> matching(Small given) {
    return MatchingConstruction.front(given.problem, true);
  }
}
