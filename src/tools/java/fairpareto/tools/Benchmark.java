package fairpareto.tools;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.function.FailableConsumer;

/** Runs the benchmark that the first argument names, with the other arguments. */
public final class Benchmark {
  private static final Map<String, FailableConsumer<String[], Exception>> ALL =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("alike", AlikeBenchmark::main),
              Map.entry("batches", BatchBenchmark::main),
              Map.entry("repairs", RepairBenchmark::main),
              Map.entry("beside", BesideBenchmark::main),
              Map.entry("best-known", BestKnownBenchmark::main),
              Map.entry("blind", BlindBenchmark::main),
              Map.entry("census", CensusBenchmark::main),
              Map.entry("experiments", Experiments::main),
              Map.entry("gaps", GapBenchmark::main),
              Map.entry("scale", ScaleBenchmark::main),
              Map.entry("sizes", SizeBenchmark::main),
              Map.entry("solver", org.openjdk.jmh.Main::main),
              Map.entry("speed", SpeedBenchmark::main),
              Map.entry("steps", StepBenchmark::main),
              Map.entry("weights", WeightBenchmark::main)));

  private Benchmark() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0 || !ALL.containsKey(arguments[0])) {
      System.err.println("Name a benchmark with -Dargs. There are " + ALL.keySet() + ".");
      System.exit(1);
    }
    ALL.get(arguments[0]).accept(ArrayUtils.remove(arguments, 0));
  }
}
