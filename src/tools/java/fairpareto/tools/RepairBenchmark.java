package fairpareto.tools;

import fairpareto.FrontPoint;
import fairpareto.Progress;
import fairpareto.data.settings.Settings;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Trainer;
import fairpareto.report.present.Report;
import fairpareto.support.Fits;
import fairpareto.support.LeastChange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import weka.core.Instances;

/** The known least changes, and then the time for a million rows beside the time to read them. */
public final class RepairBenchmark {
  private static final int ROWS = 1_000_000;

  private RepairBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    System.out.println("| Case | Fewest moves | Ours | Proven gap | Seconds |");
    for (LeastChange known : LeastChange.all()) {
      Instances data = known.data();
      long start = System.nanoTime();
      FrontFit fit = Fits.front(Fits.fit(data, known.options()));
      FrontPoint point = fit.model().point(fit.point());
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.2f%% | %.1f |%n",
          known,
          known.moves(),
          point.moved(),
          100 * FrontModel.gap(point),
          seconds(start));
    }
    for (LeastChange known : LeastChange.all().subList(1, 4)) {
      million(known);
    }
  }

  /** The rows are drawn from the case's own. */
  private static void million(LeastChange known) throws Exception {
    Instances data = known.data();
    Instances drawn = new Instances(data, ROWS);
    new Random(1).ints(ROWS, 0, data.size()).forEach(row -> drawn.add(data.get(row)));
    Path file = Fits.write(drawn, Files.createTempFile("repair", ".csv"));
    drawn.delete();
    long start = System.nanoTime();
    Instances read = Fits.read(file);
    double reading = seconds(start);
    start = System.nanoTime();
    Fit fit =
        Trainer.fit(
            Settings.defaults().read(known.options().split(" ", -1)), read, Progress.SILENT);
    Report.of(fit, Optional.empty());
    System.out.printf(
        Locale.ROOT,
        "%s, %d rows: %.1f s to read, and %.2f times that to repair and report%n",
        known,
        ROWS,
        reading,
        seconds(start) / reading);
    Files.delete(file);
  }

  private static double seconds(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
