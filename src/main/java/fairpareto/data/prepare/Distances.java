package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.engine.centers.Metric;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.ManhattanDistance;
import weka.core.NormalizableDistance;
import weka.core.SerializedObject;

/** From the distance function of {@code -A} to a metric on the training rows. */
public final class Distances {
  private Distances() {}

  /** A copy, so that the option's object never holds on to the data. */
  public static DistanceFunction copy(DistanceFunction original) {
    try {
      if (isNorm(original)) {
        // Starting Java's serialization would take a hundredth of a short command's time.
        DistanceFunction copy = original.getClass().getConstructor().newInstance();
        copy.setOptions(original.getOptions());
        return copy;
      }
      return (DistanceFunction) new SerializedObject(original).getObject();
    } catch (Exception notSerializable) {
      throw new FairParetoException(
          "The distance given by -A cannot be copied. Make its class Serializable.",
          notSerializable);
    }
  }

  /** A copy that has taken its ranges from the rows, and from then on only reads. */
  static DistanceFunction setUp(DistanceFunction original, Instances rows) {
    DistanceFunction distance = copy(original);
    try {
      distance.setInstances(rows);
      distance.distance(rows.get(0), rows.get(0));
      return distance;
    } catch (RuntimeException unusable) {
      throw new FairParetoException(
          "The distance given by -A fails on these "
              + Names.count(rows.numAttributes(), "feature")
              + ". Check its options; its -R counts features only.",
          unusable);
    }
  }

  /** A subclass may measure in any way, so only the two classes themselves have a fast form. */
  static boolean isNorm(DistanceFunction distance) {
    return distance.getClass() == EuclideanDistance.class
        || distance.getClass() == ManhattanDistance.class;
  }

  /**
   * The least and the greatest value of each feature, which is all that a norm needs of the rows.
   */
  static double[][] extremes(Rows rows) {
    double[][] extremes = {rows.row(0), rows.row(0)};
    for (int row = 0, size = rows.size(); row < size; row++) {
      for (int feature = 0; feature < rows.width(); feature++) {
        double value = rows.value(row, feature);
        if (value < extremes[0][feature]) {
          extremes[0][feature] = value;
        }
        if (value > extremes[1][feature]) {
          extremes[1][feature] = value;
        }
      }
    }
    return extremes;
  }

  /**
   * A distance that takes its ranges from these two rows measures in z-scores. Missing values do
   * not count, and the variance is over n.
   */
  static double[][] meanAndOneDeviationAbove(Rows rows) {
    double[][] ends = new double[2][rows.width()];
    for (int feature = 0; feature < rows.width(); feature++) {
      int column = feature;
      Weights weights = rows.weights();
      int[] known =
          IntStream.range(0, rows.size())
              .filter(row -> !Double.isNaN(rows.value(row, column)) && weights.relative(row) > 0)
              .toArray();
      if (known.length > 0 && !rows.isNominal(feature)) {
        // Measured from one of the values, a constant feature has no deviation even after rounding.
        double first = rows.value(known[0], column);
        double total = Arrays.stream(known).mapToDouble(weights::relative).sum();
        double shift =
            Arrays.stream(known)
                    .mapToDouble(row -> weights.relative(row) * (rows.value(row, column) - first))
                    .sum()
                / total;
        double squares =
            Arrays.stream(known)
                .mapToDouble(
                    row -> {
                      double deviation = rows.value(row, column) - first - shift;
                      return weights.relative(row) * deviation * deviation;
                    })
                .sum();
        ends[0][feature] = first + shift;
        ends[1][feature] = ends[0][feature] + Math.sqrt(squares / total);
      }
    }
    return ends;
  }

  /** From a function that is set up. A norm's units are changed by the last argument. */
  static Metric metric(
      DistanceFunction distance, Instances header, int[] labelCounts, Consumer<double[]> rescale) {
    if (!isNorm(distance)) {
      return new WekaMetric(distance, header);
    }
    NormalizableDistance scaled = (NormalizableDistance) distance;
    weka.core.Range used = new weka.core.Range(scaled.getAttributeIndices());
    used.setInvert(scaled.getInvertSelection());
    used.setUpper(labelCounts.length - 1);
    double[][] ranges = org.apache.commons.lang3.function.Failable.get(scaled::getRanges);
    double[] origins = new double[labelCounts.length];
    double[] units = new double[labelCounts.length];
    for (int feature = 0; feature < units.length; feature++) {
      boolean asItIs = scaled.getDontNormalize() || labelCounts[feature] > 0;
      origins[feature] = asItIs ? 0 : ranges[feature][NormalizableDistance.R_MIN];
      double unit = asItIs ? 1 : ranges[feature][NormalizableDistance.R_WIDTH];
      units[feature] = used.isInRange(feature) ? unit : 0;
    }
    rescale.accept(units);
    return new Norm(distance instanceof EuclideanDistance, origins, units, labelCounts);
  }
}
