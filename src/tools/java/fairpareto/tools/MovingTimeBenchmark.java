package fairpareto.tools;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * Times {@code -move-centers} as a whole process on the 48,842 rows of Adult at k = 10, and on ten
 * times as many. The argument, if any, is another zip, which is timed with {@code -restarts 10}.
 */
public final class MovingTimeBenchmark {
  private static final Path FOLDER = Path.of("target", "moving");

  private MovingTimeBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    InstalledWeka weka = InstalledWeka.into(FOLDER.resolve("weka-home"));
    Path adult = SharedFiles.get("data/adult-48842.arff.gz");
    time(weka, adult, "-move-centers");
    time(weka, adult, "-move-centers", "-num-slots", "2");
    time(
        weka,
        Fits.write(tenfold(Fits.read(adult)), FOLDER.resolve("tenfold.arff")),
        "-move-centers");
    if (arguments.length > 0) {
      System.setProperty("package.zip", arguments[0]);
      time(InstalledWeka.into(FOLDER.resolve("other-home")), adult, "-restarts", "10");
    }
  }

  /** Each value is shifted by up to 2%, so that the copies are not ties. */
  private static Instances tenfold(Instances data) {
    Instances larger = new Instances(data, 0);
    Random random = new Random(1);
    for (int row = 0; row < 10 * data.size(); row++) {
      double[] values = data.get(row % data.size()).toDoubleArray();
      for (int feature = 0; feature + 1 < values.length; feature++) {
        values[feature] = Math.rint(values[feature] * (98 + 4 * random.nextDouble())) / 100;
      }
      larger.add(new DenseInstance(1, values));
    }
    return larger;
  }

  private static void time(InstalledWeka weka, Path data, String... options) throws Exception {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-Xmx2g",
                "weka.Run",
                ".FairParetoClusterer",
                "-t",
                data.toString(),
                "-N",
                "10",
                "-fairness",
                "balance"));
    words.addAll(List.of(options));
    System.out.printf(
        Locale.ROOT,
        "%s %s: %.1f s%n",
        data.getFileName(),
        List.of(options),
        weka.time(words).seconds());
  }
}
