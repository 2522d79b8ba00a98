package fairpareto.data.kinds;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The weighted sums of one kind's features over some rows. */
public final class Tally {
  /** More than any scale has. */
  private static final int MOST_STEPS = 1000;

  private final double[] origin;
  private final double[] sums;
  private final Map<Integer, Double> steps = new TreeMap<>();
  private double weight;
  private double squares;

  /** The origin is any row's features. Measured from there, the squares lose no digits. */
  public Tally(double[] origin) {
    this.origin = origin;
    sums = new double[origin.length];
  }

  /** Adds the features from this place on. */
  public void add(double[] values, int at, double rowWeight) {
    weight += rowWeight;
    for (int feature = 0; feature < sums.length; feature++) {
      double offset = values[at + feature] - origin[feature];
      sums[feature] += rowWeight * offset;
      squares += rowWeight * offset * offset;
    }
    if (sums.length == 1 && values[at] == (int) values[at] && Math.abs(values[at]) < MOST_STEPS) {
      steps.merge((int) values[at], rowWeight, Double::sum);
    }
  }

  double[] means() {
    return IntStream.range(0, sums.length)
        .mapToDouble(feature -> origin[feature] + sums[feature] / weight)
        .toArray();
  }

  /** The root of the mean squared distance from the means. */
  double spread() {
    return Math.sqrt(
        Math.max(0, (squares - Arrays.stream(sums).map(sum -> sum * sum).sum() / weight) / weight));
  }

  /**
   * How far these rows' means lie from the others', in the others' spreads; 0 if they have none.
   */
  public double distanceFrom(Tally all) {
    double[] theseMeans = means();
    double[] theirs = all.means();
    double squared =
        IntStream.range(0, theseMeans.length)
            .mapToDouble(at -> (theseMeans[at] - theirs[at]) * (theseMeans[at] - theirs[at]))
            .sum();
    return all.spread() > 0 ? Math.sqrt(squared) / all.spread() : 0;
  }

  /** The commonest small whole number, if there is any. */
  OptionalInt mode() {
    return steps.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
        .mapToInt(Map.Entry::getKey)
        .findAny();
  }

  double shareOf(int step) {
    return steps.getOrDefault(step, 0.0) / weight;
  }
}
