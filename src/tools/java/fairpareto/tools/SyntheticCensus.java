package fairpareto.tools;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A wide synthetic table: 14 overlapping Gaussian blobs in 25 features, in which one group's share
 * runs from 15% to 85%. The arguments are the rows and the CSV file to write.
 */
public final class SyntheticCensus {
  private static final int FEATURES = 25;
  private static final int BLOBS = 14;

  /** Of the blobs' middles, where that of a blob's rows is 1. */
  private static final double SPREAD = 0.8;

  /** How the features are written. */
  enum Cells {
    DECIMALS,
    /** Whole numbers from 0 to 9, as a real census has them. */
    CODES,
    /** The first few as labels in quotes, as R writes them. */
    LABELS;

    private static final int LABELLED = 5;

    String of(int feature, double value) {
      if (this == CODES) {
        return Long.toString(Math.max(0, Math.min(9, Math.round(value) + 5)));
      }
      if (this == LABELS && feature < LABELLED) {
        return value < -1 ? "\"low\"" : value < 1 ? "\"middle\"" : "\"high\"";
      }
      return BigDecimal.valueOf(Math.round(100 * value), 2).toString();
    }
  }

  private SyntheticCensus() {}

  public static void main(String[] arguments) throws IOException {
    write(Integer.parseInt(arguments[0]), Cells.DECIMALS, Path.of(arguments[1]));
  }

  static Path write(int rows, Cells cells, Path file) throws IOException {
    Random random = new Random(1);
    double[][] middles = new double[BLOBS][FEATURES];
    Arrays.stream(middles)
        .forEach(middle -> Arrays.setAll(middle, any -> SPREAD * random.nextGaussian()));
    try (Writer output = Files.newBufferedWriter(file)) {
      output.write(
          IntStream.range(0, FEATURES)
              .mapToObj(feature -> "x" + feature + ",")
              .collect(Collectors.joining("", "", "group\n")));
      for (int row = 0; row < rows; row++) {
        int blob = random.nextInt(BLOBS);
        for (int feature = 0; feature < FEATURES; feature++) {
          output.write(cells.of(feature, middles[blob][feature] + random.nextGaussian()) + ",");
        }
        output.write(random.nextDouble() < 0.15 + 0.7 * blob / (BLOBS - 1) ? "a\n" : "b\n");
      }
    }
    return file;
  }
}
