package fairpareto.data.kinds;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instance;

/**
 * The kinds {@code latitude} and {@code longitude}: one point on a sphere, in kilometres east,
 * north and up, as seen from the middle of the training rows. Distances are straight lines, so
 * neither a pole nor the date line is special. Up to 1,000 km they are within about 0.6% of those
 * on the ground, which is no perfect sphere.
 */
public final class Place implements ColumnKind {
  /** The Earth's mean radius. */
  private static final double RADIUS = 6371.0088;

  private static final Pattern LATITUDE = Pattern.compile("(?:^|(?<= ))lat(?:itude)?(?= |\\d|$)");
  private static final Pattern LONGITUDE =
      Pattern.compile("(?:^|(?<= ))(?:longitude|long|lon|lng)(?= |\\d|$)");

  private final double[] middle;

  /** The directions of the three features. */
  private final double[][] axes;

  /** From the middle's latitude and longitude. */
  Place(double latitude, double longitude) {
    middle = new double[] {latitude, longitude};
    axes =
        new double[][] {
          direction(0, longitude + 90),
          direction(latitude + 90, longitude),
          direction(latitude, longitude)
        };
  }

  static Place of(Column latitudes, Column longitudes) {
    double[] sum = new double[3];
    for (Instance row : latitudes.data()) {
      double latitude = new Cell(latitudes.attribute(), row.value(latitudes.index())).number();
      double longitude = new Cell(longitudes.attribute(), row.value(longitudes.index())).number();
      if (isPlace(latitude, longitude)) {
        double[] unitVector = direction(latitude, longitude);
        Arrays.setAll(sum, axis -> sum[axis] + unitVector[axis]);
      }
    }
    double[] degrees = degrees(sum);
    return new Place(degrees[0], degrees[1]);
  }

  /** Whether the names are alike but for a word for latitude and one for longitude. */
  public static boolean areNamed(String first, String second) {
    Matcher latitude = LATITUDE.matcher(Names.words(first));
    Matcher longitude = LONGITUDE.matcher(Names.words(second));
    return latitude.find()
        && longitude.find()
        && latitude.replaceFirst("").equals(longitude.replaceFirst(""));
  }

  /** Some sources count longitude from 0 to 360. */
  static boolean isPlace(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
  }

  private static double[] direction(double latitude, double longitude) {
    double across = StrictMath.cos(Math.toRadians(latitude));
    return new double[] {
      across * StrictMath.cos(Math.toRadians(longitude)),
      across * StrictMath.sin(Math.toRadians(longitude)),
      StrictMath.sin(Math.toRadians(latitude))
    };
  }

  private static double[] degrees(double[] point) {
    return new double[] {
      Math.toDegrees(StrictMath.atan2(point[2], StrictMath.hypot(point[0], point[1]))),
      Math.toDegrees(StrictMath.atan2(point[1], point[0]))
    };
  }

  private static double length(double[] point) {
    return StrictMath.hypot(point[0], StrictMath.hypot(point[1], point[2]));
  }

  private double[] features(double[] direction, double radius) {
    return Arrays.stream(axes)
        .mapToDouble(
            axis ->
                radius * (axis[0] * direction[0] + axis[1] * direction[1] + axis[2] * direction[2]))
        .toArray();
  }

  @Override
  public List<Attribute> features(List<String> names) {
    return Stream.of("km east", "km north", "km up")
        .map(axis -> new Attribute(axis + " (" + String.join("/", names) + ")"))
        .toList();
  }

  /** Kilometres east and north on a map that is true in distance and direction from the middle. */
  public static double[] onMap(double east, double north, double up) {
    double flat = StrictMath.hypot(east, north);
    double stretch = flat > 0 ? RADIUS * StrictMath.atan2(flat, up) / flat : 0;
    return new double[] {stretch * east, stretch * north};
  }

  @Override
  public List<String> saved() {
    return List.of("latitude", Numbers.exact(middle[0]), Numbers.exact(middle[1]));
  }

  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    double latitude = cells.get(0).number();
    double longitude = cells.get(1).number();
    Arrays.fill(into, at, at + axes.length, Double.NaN);
    if (isPlace(latitude, longitude)) {
      System.arraycopy(features(direction(latitude, longitude), RADIUS), 0, into, at, axes.length);
    }
    return isPlace(latitude, longitude) || cells.stream().anyMatch(Cell::saysNothing);
  }

  @Override
  public Optional<Description> describe(Tally cluster, Tally all) {
    double[] center = toCenter(cluster.means());
    int decimals = cluster.spread() < 10 ? 3 : cluster.spread() < 100 ? 2 : 1;
    return Optional.of(
        new Description(
            Numbers.fixed(center[0], decimals)
                + "/"
                + Numbers.fixed(center[1], decimals)
                + " spread "
                + Numbers.brief(cluster.spread(), 2)
                + " km",
            Numbers.brief(all.spread(), 2) + " km"));
  }

  /** One unit for all three, or the map would be stretched. */
  @Override
  public double[] units(double[] alone, boolean scaled, boolean euclidean) {
    return Arrays.stream(alone).map(any -> scaled ? length(alone) : 1).toArray();
  }

  /** The mean of places on a sphere lies below the ground. */
  @Override
  public List<Attribute> centerColumns(List<String> names) {
    return Stream.of(names.get(0), names.get(1), names.get(0) + "_depth_km")
        .map(Attribute::new)
        .toList();
  }

  @Override
  public double[] toCenter(double[] features) {
    double[] point = new double[axes.length];
    Arrays.setAll(
        point,
        at -> features[0] * axes[0][at] + features[1] * axes[1][at] + features[2] * axes[2][at]);
    return ArrayUtils.add(degrees(point), RADIUS - length(point));
  }

  @Override
  public void parseCenter(List<Cell> cells, double[] into, int at) {
    parse(cells, into, at);
    IntStream.range(at, at + axes.length)
        .forEach(axis -> into[axis] *= 1 - cells.get(2).number() / RADIUS);
  }

  @Override
  public Map<String, double[]> terms(List<String> names) {
    Map<String, double[]> terms = new LinkedHashMap<>();
    String across = "cos(" + names.get(0) + ")*";
    terms.put(across + "cos(" + names.get(1) + ")", features(new double[] {1, 0, 0}, RADIUS));
    terms.put(across + "sin(" + names.get(1) + ")", features(new double[] {0, 1, 0}, RADIUS));
    terms.put("sin(" + names.get(0) + ")", features(new double[] {0, 0, 1}, RADIUS));
    return terms;
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.of(this::expression);
  }

  private String expression(SqlFeature feature) {
    double[] axis = axes[feature.part()];
    // No place has this latitude or longitude, so it stands for a blank.
    String blank = "999";
    return String.format(
        Locale.ROOT,
        "(SELECT CASE WHEN ABS(lat) > 90 OR lon < -180 OR lon > 360 THEN %s ELSE COS(RADIANS(lat))"
            + " * (COS(RADIANS(lon)) * (%s) + SIN(RADIANS(lon)) * (%s)) + SIN(RADIANS(lat)) * (%s)"
            + " END\n"
            + "        FROM (SELECT %s AS lat, %s AS lon) AS place)",
        feature.fill(),
        Numbers.exact(RADIUS * axis[0]),
        Numbers.exact(RADIUS * axis[1]),
        Numbers.exact(RADIUS * axis[2]),
        feature.cells().get(0).number(blank),
        feature.cells().get(1).number(blank));
  }
}
