package fairpareto.engine.structure;

import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The rows' weights, as a unit times relative weights of about 1. Searches work with the relative
 * ones, so their tolerances can be in rows.
 *
 * <p>Relative weights are whole multiples of one power of two, whatever unit the weights came in.
 * So the unit cannot change a result, all sums are exact in any order, and an emptied cluster
 * weighs 0.
 */
public final class Weights {
  public static final Weights NONE = new Weights(1, new double[0]);

  /** Beyond these, products of weights and costs would overflow or vanish. */
  private static final double HEAVIEST = 1e15;

  private static final double LIGHTEST = 1e-15;

  /** A common divisor is sought down to the lightest weight over this. */
  private static final double MOST_PARTS = 0x1p24;

  /** More than writing two weights in another unit can change their ratio. */
  private static final double LAST_BITS = 1e-15;

  /** Without a common divisor, weights are rounded to this part of their mean. */
  private static final double GRID = 0x1p-40;

  private final double unit;

  /** Empty if all are 1. */
  private final double[] relative;

  private Weights(double unit, double[] relative) {
    this.unit = unit;
    this.relative = relative;
  }

  public static boolean isUsable(double weight) {
    return weight >= 0 && weight <= HEAVIEST;
  }

  public static Weights of(double[] given) {
    for (int row = 0; row < given.length; row++) {
      Require.that(
          isUsable(given[row]),
          "Row %s has the weight %s. Give each row a weight from 0 to 1e15.",
          row + 1,
          given[row]);
    }
    Require.that(
        Arrays.stream(given).anyMatch(weight -> weight >= LIGHTEST),
        "Every weight is 0, or nearly. Give some rows a weight above 0.");
    if (Arrays.stream(given).allMatch(weight -> weight == given[0])) {
      return given[0] == 1 ? NONE : new Weights(given[0], new double[0]);
    }
    double total = Arrays.stream(given).sum();
    double mean = total / (double) Arrays.stream(given).filter(weight -> weight > 0).count();
    OptionalDouble divisor =
        commonDivisor(given).stream().filter(candidate -> total / candidate < 0x1p52).findAny();
    double step = divisor.orElse(mean * Math.max(GRID, 2 * Math.ulp(total / mean)));
    double stepsPerUnit = Math.scalb(1.0, Math.getExponent(mean / step * Math.sqrt(2)));
    return new Weights(
        step * stepsPerUnit,
        Arrays.stream(given)
            .map(weight -> weight == 0 ? 0 : Math.max(1, Math.rint(weight / step)) / stepsPerUnit)
            .toArray());
  }

  /** The greatest number of which all weights are whole multiples, but for their last bits. */
  private static OptionalDouble commonDivisor(double[] weights) {
    double lightest = Arrays.stream(weights).filter(weight -> weight > 0).min().orElseThrow();
    double parts = 1;
    for (int row = 0; row < weights.length && parts <= MOST_PARTS; row++) {
      parts *= denominator(weights[row] / lightest * parts);
    }
    return parts <= MOST_PARTS ? OptionalDouble.of(lightest / parts) : OptionalDouble.empty();
  }

  /** That of the first convergent of the ratio's continued fraction that equals it. */
  private static double denominator(double ratio) {
    double denominator = 1;
    double before = 0;
    double rest = ratio;
    while (denominator <= MOST_PARTS
        && Math.abs(ratio * denominator - Math.rint(ratio * denominator))
            > LAST_BITS * ratio * denominator) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * denominator + before;
      before = denominator;
      denominator = next;
    }
    return denominator;
  }

  /** From what {@link #unit} and {@link #allRelative} gave. */
  public static Weights restore(double unit, double[] relative) {
    return new Weights(unit, relative);
  }

  /** Whether any row's weight is other than 1. */
  public boolean areGiven() {
    return unit != 1 || vary();
  }

  /** If not, every method for unweighted rows applies. */
  public boolean vary() {
    return relative.length > 0;
  }

  public double unit() {
    return unit;
  }

  public double relative(int row) {
    return relative.length == 0 ? 1 : relative[row];
  }

  /** Empty unless they vary, and to be read only. */
  public double[] allRelative() {
    return relative;
  }

  public double relativeTotal(int rows) {
    return vary() ? Arrays.stream(relative).sum() : rows;
  }

  public double relativeHeaviest() {
    return Arrays.stream(relative).max().orElse(1);
  }

  /** The relative weight of the rows with each label. A negative label is none. */
  public double[] relativeSums(int[] labelOfRow, int labels) {
    double[] sums = new double[labels];
    for (int row = 0; row < labelOfRow.length; row++) {
      if (labelOfRow[row] >= 0) {
        sums[labelOfRow[row]] += relative(row);
      }
    }
    return sums;
  }

  public double[] sums(int[] labelOfRow, int labels) {
    return Arrays.stream(relativeSums(labelOfRow, labels)).map(sum -> unit * sum).toArray();
  }

  /**
   * For each label, how many equal rows would give a share as precisely as its rows do (Kish 1965).
   */
  public double[] effectiveRows(int[] labelOfRow, int labels) {
    double[] sums = relativeSums(labelOfRow, labels);
    double[] squares = new double[labels];
    for (int row = 0; row < labelOfRow.length; row++) {
      if (labelOfRow[row] >= 0) {
        squares[labelOfRow[row]] += relative(row) * relative(row);
      }
    }
    Arrays.setAll(sums, label -> sums[label] > 0 ? sums[label] * sums[label] / squares[label] : 0);
    return sums;
  }

  public double effectiveRows(int rows) {
    return effectiveRows(new int[rows], 1)[0];
  }
}
