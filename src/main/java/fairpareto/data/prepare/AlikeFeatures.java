package fairpareto.data.prepare;

import fairpareto.data.settings.Scale;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The coordinates in which clusters are to be alike. */
public final class AlikeFeatures {
  /** The sums of so many coordinates fit in memory, and take about a minute. */
  private static final long MOST_VALUES = 100_000_000;

  private AlikeFeatures() {}

  /** For each row. The distance must be Euclidean. */
  public static double[][] of(FeatureSpace space, Alike alike, Scale scale) {
    Rows rows = space.rows();
    Norm norm = (Norm) space.space().metric();
    long width = Arrays.stream(rows.labelCounts()).mapToLong(labels -> Math.max(2, labels)).sum();
    Require.that(
        width * rows.size() <= MOST_VALUES,
        "The features have too many labels for -alike. Leave out those of many, such as names, with"
            + " -ignore.");
    List<double[]> columns = new ArrayList<>();
    for (int feature :
        IntStream.range(0, rows.width()).filter(index -> norm.scale(index) > 0).toArray()) {
      // A blank is no label. Among numbers it stands at the mean, where it pulls no cluster either
      // way.
      double[] values = rows.isNominal(feature) ? space.givenValues(feature) : rows.column(feature);
      if (rows.isNominal(feature)) {
        // Two labels are then as far apart as a mismatch is elsewhere.
        double length = norm.scale(feature) * Math.sqrt(0.5);
        Arrays.stream(values)
            .filter(value -> !Double.isNaN(value))
            .distinct()
            .forEach(
                label ->
                    columns.add(
                        Arrays.stream(values).map(value -> value == label ? length : 0).toArray()));
      } else {
        columns.add(
            IntStream.range(0, rows.size())
                .mapToDouble(row -> space.space().coordinate(row, feature))
                .toArray());
        Reading reading = space.readingOf(feature);
        if (alike == Alike.SPREADS
            && (reading.isPlace() || reading.features(space.sources()).size() == 1)) {
          columns.add(
              deviations(
                  values,
                  ((weka.core.NormalizableDistance) space.distance()).getDontNormalize()
                      ? Scale.NONE
                      : scale,
                  reading.weight() / (reading.isPlace() ? 3 : 1)));
        }
      }
    }
    return IntStream.range(0, rows.size())
        .mapToObj(row -> columns.stream().mapToDouble(column -> column[row]).toArray())
        .toArray(double[][]::new);
  }

  /** The squared deviations from the mean, scaled as any feature is. */
  private static double[] deviations(double[] values, Scale scale, double weight) {
    double[] squares = squared(values);
    DoubleSummaryStatistics all = Arrays.stream(squares).summaryStatistics();
    // Two values in equal parts deviate alike, but for rounding.
    if (all.getMax() - all.getMin() <= 1e-9 * all.getMax()) {
      return new double[values.length];
    }
    double unit =
        switch (scale) {
          case NONE -> 1;
          case RANGE -> all.getMax() - all.getMin();
          case STANDARD -> Math.sqrt(Arrays.stream(squared(squares)).average().orElseThrow());
        };
    return Arrays.stream(squares).map(square -> square / unit * Math.sqrt(weight)).toArray();
  }

  private static double[] squared(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).toArray();
  }
}
