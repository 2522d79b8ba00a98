package fairpareto.tools;

import fairpareto.support.Fits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import weka.clusterers.FairParetoClusterer;

/**
 * Times the whole command on {@link SyntheticCensus} at k = 10, on one thread and on two. The
 * commands take turns, and the median of each counts. The arguments, all optional, are numbers of
 * rows, "codes" or "labels" for such cells, another zip to time on one thread, and "warm" to run
 * the commands in this JVM, once Java has compiled them.
 */
public final class CensusBenchmark {
  private static final Path FOLDER = Path.of("target", "census");
  private static final int ROUNDS = 5;

  private CensusBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    InstalledWeka weka = InstalledWeka.into(FOLDER.resolve("weka-home"));
    Optional<InstalledWeka> other = Optional.empty();
    SyntheticCensus.Cells cells = SyntheticCensus.Cells.DECIMALS;
    for (String word : arguments) {
      cells = EnumUtils.getEnumIgnoreCase(SyntheticCensus.Cells.class, word, cells);
      if (word.endsWith(".zip")) {
        System.setProperty("package.zip", word);
        other = Optional.of(InstalledWeka.into(FOLDER.resolve("other-home")));
      }
    }
    int[] sizes =
        Arrays.stream(arguments)
            .filter(StringUtils::isNumeric)
            .mapToInt(Integer::parseInt)
            .toArray();
    for (int rows : sizes.length > 0 ? sizes : new int[] {400_000, 1_000_000, 2_500_000}) {
      Path data = SyntheticCensus.write(rows, cells, FOLDER.resolve("census.csv"));
      System.out.println(rows + " rows:");
      if (List.of(arguments).contains("warm")) {
        compareWarm(data);
      } else {
        compare(weka, other, data);
      }
    }
  }

  private static void compare(InstalledWeka weka, Optional<InstalledWeka> other, Path data)
      throws Exception {
    List<InstalledWeka.Timing> one = new ArrayList<>();
    List<InstalledWeka.Timing> two = new ArrayList<>();
    List<InstalledWeka.Timing> others = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      one.add(time(weka, data, 1));
      two.add(time(weka, data, 2));
      Validate.validState(
          one.get(round).out().equals(two.get(round).out()), "Threads changed the report");
      if (other.isPresent()) {
        others.add(time(other.get(), data, 1));
      }
    }
    print("one thread", one);
    print("two threads", two);
    if (other.isPresent()) {
      print("the other zip", others);
    }
  }

  private static InstalledWeka.Timing time(InstalledWeka weka, Path data, int threads)
      throws Exception {
    List<String> words = new ArrayList<>(List.of("-Xmx4g", "weka.Run", ".FairParetoClusterer"));
    words.addAll(options(data, threads));
    return weka.time(words);
  }

  private static List<String> options(Path data, int threads) {
    return List.of("-t", data.toString(), "-N", "10", "-num-slots", Integer.toString(threads));
  }

  private static void print(String name, List<InstalledWeka.Timing> timings) {
    System.out.printf(
        Locale.ROOT,
        "  %s: %.1f s, with %.2f cores busy. %s%n",
        name,
        median(timings, InstalledWeka.Timing::seconds),
        median(timings, InstalledWeka.Timing::cores),
        timings
            .get(0)
            .out()
            .lines()
            .filter(line -> line.startsWith("Front:"))
            .findFirst()
            .orElseThrow());
  }

  private static void compareWarm(Path data) throws Exception {
    List<double[]> rounds = new ArrayList<>();
    while (rounds.size() <= ROUNDS) {
      rounds.add(new double[] {secondsHere(data, 1), secondsHere(data, 2)});
    }
    rounds.remove(0);
    System.out.printf(
        Locale.ROOT,
        "  one thread: %.1f s; two threads: %.1f s%n",
        median(rounds, round -> round[0]),
        median(rounds, round -> round[1]));
  }

  private static double secondsHere(Path data, int threads) throws Exception {
    long start = System.nanoTime();
    Fits.output(new FairParetoClusterer(), options(data, threads).toArray());
    return (System.nanoTime() - start) / 1e9;
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).sorted().toArray()[items.size() / 2];
  }
}
