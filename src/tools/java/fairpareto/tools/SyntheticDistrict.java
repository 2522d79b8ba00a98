package fairpareto.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes up a district's homes and schools, in kilometres. It writes the bundled ones: {@code
 * SyntheticDistrict ROWS SCHOOLS SEED HOMES-FILE SCHOOLS-FILE}.
 */
public record SyntheticDistrict(String homes, String schools) {
  public static void main(String[] arguments) throws IOException {
    SyntheticDistrict district =
        of(
            Integer.parseInt(arguments[0]),
            Integer.parseInt(arguments[1]),
            Integer.parseInt(arguments[2]));
    Files.writeString(Path.of(arguments[3]), district.homes);
    Files.writeString(Path.of(arguments[4]), district.schools);
  }

  /**
   * The schools stand on a rough grid, with a tenth of their places to spare. Free meals are
   * commoner in some parts, and every twentieth pupil has a sibling at a school nearby.
   */
  public static SyntheticDistrict of(int rows, int count, int seed) {
    Random random = new Random(seed);
    int across = (int) Math.ceil(Math.sqrt(count));
    StringBuilder schools = new StringBuilder("name,x,y,capacity\n");
    double[][] places = new double[count][];
    for (int school = 0; school < count; school++) {
      int line = school / across;
      places[school] =
          new double[] {
            3 + 3 * (school % across) + random.nextDouble(), 3 + 3 * line + random.nextDouble()
          };
      schools.append(
          String.format(
              Locale.ROOT,
              "%s,%.2f,%.2f,%d\n",
              name(school),
              places[school][0],
              places[school][1],
              rows * 11L / 10 / count));
    }
    StringBuilder homes = new StringBuilder("pupil,x,y,meals,sibling_at\n");
    for (int row = 0; row < rows; row++) {
      int near = random.nextInt(count);
      double x = places[near][0] + random.nextGaussian();
      double y = places[near][1] + random.nextGaussian();
      boolean free =
          random.nextDouble() < 0.33 + 0.22 * StrictMath.sin(x / 1.5) * StrictMath.cos(y / 4);
      homes.append(
          String.format(
              Locale.ROOT,
              "Synthetic %03d,%.2f,%.2f,%s,%s\n",
              row + 1,
              x,
              y,
              free ? "free" : "paid",
              row % 20 == 0 ? name(near) : ""));
    }
    return new SyntheticDistrict(homes.toString(), schools.toString());
  }

  private static String name(int school) {
    return school < 6
        ? List.of("Ash", "Beech", "Cedar", "Elm", "Oak", "Yew").get(school)
        : "School " + (school + 1);
  }
}
