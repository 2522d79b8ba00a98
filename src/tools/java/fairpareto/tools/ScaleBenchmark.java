package fairpareto.tools;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import weka.core.Instances;

/**
 * Times the whole command, from the installed zip, beside plain SimpleKMeans on the same rows. With
 * the argument "exact" it lists instead which fronts of Adult are exact at the default effort.
 */
public final class ScaleBenchmark {
  private static final Path FOLDER = Path.of("target", "scale");
  private static final java.util.regex.Pattern HEAP_AFTER_GC =
      java.util.regex.Pattern.compile("->(\\d+)M");

  private record Timing(double seconds, int megabytes, String front) {}

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    if (List.of(arguments).contains("exact")) {
      listExactFronts();
      return;
    }
    InstalledWeka weka = InstalledWeka.into(FOLDER.resolve("weka-home"));
    for (int rows : new int[] {100_000, 1_000_000}) {
      Path people = FOLDER.resolve("people.arff");
      Path features = FOLDER.resolve("features.arff");
      StringWriter text = new StringWriter();
      SyntheticPeople.write(rows, 1, text);
      Files.writeString(people, text.toString());
      Files.writeString(
          features, text.toString().replaceAll("@attribute sex.*\n|,(Female|Male)(?=\n)", ""));
      for (String clusters : List.of("2", "10")) {
        Timing plain =
            time(weka, ".SimpleKMeans", "-t", features.toString(), "-N", clusters, "-init", "1");
        Timing fair = time(weka, ".FairParetoClusterer", "-t", people.toString(), "-N", clusters);
        System.out.printf(
            Locale.ROOT,
            "%d rows, k = %s: SimpleKMeans %.1f s, %d MB; ours %.1f s, %d MB; ratio %.2f%n  %s%n",
            rows,
            clusters,
            plain.seconds(),
            plain.megabytes(),
            fair.seconds(),
            fair.megabytes(),
            fair.seconds() / plain.seconds(),
            fair.front());
      }
    }
  }

  private static Timing time(InstalledWeka weka, String... command)
      throws IOException, InterruptedException {
    Path log = FOLDER.resolve("gc.log");
    long start = System.nanoTime();
    InstalledWeka.Result result =
        weka.run(
            Stream.concat(
                    Stream.of("-Xmx2g", "-Xlog:gc:" + log + "::filecount=0", "weka.Run"),
                    Arrays.stream(command))
                .toList());
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!result.out().contains("Clustered Instances")) {
      throw new IOException(result.err());
    }
    int megabytes =
        HEAP_AFTER_GC
            .matcher(Files.readString(log))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .max()
            .orElse(0);
    return new Timing(
        seconds,
        megabytes,
        result.out().lines().filter(line -> line.startsWith("Front:")).findFirst().orElse(""));
  }

  private static void listExactFronts() throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    for (String objective : List.of("egalitarian", "utilitarian-sum", "balance")) {
      for (String options : List.of("-sensitive sex -ignore race", "-sensitive race -ignore sex")) {
        for (int rows : new int[] {1000, adult.size()}) {
          int clusters = 2;
          while (clusters <= 10
              && Fits.fit(
                      new Instances(adult, 0, rows),
                      options + " -fairness " + objective + " -N " + clusters)
                  .isFrontExact()) {
            clusters++;
          }
          System.out.println(
              objective
                  + ", "
                  + options
                  + ", "
                  + rows
                  + " rows: first approximate at k = "
                  + clusters);
        }
      }
    }
  }
}
