package fairpareto.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes up a year's pupils, with friends and people to keep from. It writes the bundled class list:
 * {@code SyntheticPupils ROWS SEED FILE}.
 */
public final class SyntheticPupils {
  public static final int SAMPLE_ROWS = 120;

  private SyntheticPupils() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(
        Path.of(arguments[2]), csv(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1])));
  }

  /**
   * Every eighth pupil names a friend, and every twelfth someone to keep from. All have three
   * wishes, of which one is promised.
   */
  public static String csv(int rows, int seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "name,sex,SEN,reading,maths,school,class,friends,keep_from,wish1,wish2,wish3\n");
    for (int row = 0; row < rows; row++) {
      boolean girl = random.nextBoolean();
      boolean needs = random.nextInt(7) == 0;
      double ability = 100 + 11 * random.nextGaussian() - (needs ? 9 : 0);
      long reading = Math.round(ability + (girl ? 4 : -4) + 6 * random.nextGaussian());
      text.append(
          String.join(
              ",",
              name(row),
              girl ? "F" : "M",
              needs ? "yes" : "no",
              "" + reading,
              "" + Math.round(ability + 7 * random.nextGaussian()),
              List.of("North", "South", "West").get(random.nextInt(3)),
              "ABCDE".substring(row % 5, row % 5 + 1),
              row % 8 == 1 ? name(row - 1) : "",
              row % 12 == 11 ? name(row - 5) + ";" + name(row - 10) : "",
              wish(row, 1, rows),
              wish(row, 3, rows),
              wish(row, 7, rows)));
      text.append('\n');
    }
    return text.toString();
  }

  /** Someone so many places on, within a circle of twelve. */
  private static String wish(int row, int places, int rows) {
    int first = row / 12 * 12;
    return name(first + (row - first + places) % Math.min(12, rows - first));
  }

  private static String name(int row) {
    return String.format(Locale.ROOT, "Synthetic %03d", row + 1);
  }
}
