package fairpareto.engine.bound;

import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * A small linear program whose cost is convex and piecewise linear in each variable, solved by the
 * dual simplex method (Fourer 1985). New ranges for the variables keep the basis dual feasible, so
 * each node of a tree takes a few pivots, where a library would start afresh.
 *
 * <p>Variables and rows are both <i>items</i>: a linear form with a cost that has breakpoints. A
 * basis holds as many items at a breakpoint as there are variables. The bound is worked out from
 * the rows' multipliers alone, so it holds whatever rounding has done to the basis.
 */
final class PiecewiseProgram {
  private static final double INFINITE = Double.POSITIVE_INFINITY;
  private static final double FEASIBLE = 1e-7;
  private static final double LEAST_PIVOT = 1e-8;
  private static final double DRIFT = 1e-5;

  /** More than the rounding of a sum, as a part of its terms. */
  private static final double ROUNDING = 1e-12;

  /** For each variable. A simplex that needs more is cycling. */
  private static final int MOST_PIVOTS = 40;

  /** A variable from 0 to the most. Its cost is 0 at the first kink, and its slopes rise. */
  record Variable(double most, double[] kinks, double[] slopes) {
    double costAt(double value) {
      double cost = slopes[0] * (value - kinks[0]);
      for (int kink = 0; kink < kinks.length && value > kinks[kink]; kink++) {
        cost += (slopes[kink + 1] - slopes[kink]) * (value - kinks[kink]);
      }
      return cost;
    }
  }

  /** A sum that is at most the limit, or equal to it. */
  record Row(int[] variables, double[] coefficients, double limit, boolean equal) {
    double valueAt(double[] values) {
      double sum = 0;
      for (int term = 0; term < variables.length; term++) {
        sum += coefficients[term] * values[variables[term]];
      }
      return sum;
    }
  }

  private final Variable[] variables;
  private final Row[] rows;
  private final Budget budget;
  private final int size;

  // By item. Segment s, with slope s, lies below breakpoint s. The place is a breakpoint if the
  // item is held, and else a segment.
  private final double[][] breakpoints;
  private final double[][] slopes;
  private final int[] places;
  private final double[] duals;
  private final boolean[] isHeld;

  // By column: the item that is held, and its value.
  private final int[] held;
  private final double[] heldValues;

  /** Each variable as a sum over the held items. */
  private final double[][] inverse;

  private final double[] values;
  private final double[] pivotRow;
  private final long scanWork;
  private boolean optimal;

  PiecewiseProgram(List<Variable> variables, List<Row> rows, Budget budget) {
    this.variables = variables.toArray(Variable[]::new);
    this.rows = rows.toArray(Row[]::new);
    this.budget = budget;
    size = variables.size();
    breakpoints = new double[size + rows.size()][];
    slopes = new double[breakpoints.length][];
    places = new int[breakpoints.length];
    duals = new double[breakpoints.length];
    isHeld = new boolean[breakpoints.length];
    held = new int[size];
    heldValues = new double[size];
    inverse = new double[size][size];
    values = new double[size];
    pivotRow = new double[size];
    long terms = 0;
    for (int variable = 0; variable < size; variable++) {
      describe(variable);
    }
    for (int item = size; item < breakpoints.length; item++) {
      Row row = rows.get(item - size);
      breakpoints[item] =
          row.equal ? new double[] {row.limit, row.limit} : new double[] {row.limit};
      slopes[item] = row.equal ? new double[] {-INFINITE, 0, INFINITE} : new double[] {0, INFINITE};

      terms += 4 + row.variables.length;
    }
    scanWork = terms + 12L * size;
    budget.charge(10 * scanWork);
    restart();
  }

  /** Every variable is held where it costs least, and no row is. */
  private void restart() {
    Arrays.fill(duals, 0);
    Arrays.fill(values, 0);
    Arrays.fill(heldValues, 0);
    for (int item = 0; item < places.length; item++) {
      isHeld[item] = item < size;
      places[item] = item >= size && rows[item - size].equal ? 1 : 0;
    }
    for (int variable = 0; variable < size; variable++) {
      while (slopes[variable][places[variable] + 1] < 0) {
        places[variable]++;
      }
      held[variable] = variable;
      Arrays.fill(inverse[variable], 0);
      inverse[variable][variable] = 1;
    }
    budget.charge((long) size * size / 4);
  }

  private void describe(int variable) {
    double[] ofVariable = variables[variable].slopes;
    slopes[variable] = new double[ofVariable.length + 2];
    System.arraycopy(ofVariable, 0, slopes[variable], 1, ofVariable.length);
    slopes[variable][0] = -INFINITE;
    slopes[variable][ofVariable.length + 1] = INFINITE;
    breakpoints[variable] = new double[ofVariable.length + 1];
    limit(variable, 0, variables[variable].most);
  }

  /** Gives the variable this range, in place of the one that it had. */
  void limit(int variable, double low, double high) {
    double[] corners = breakpoints[variable];
    corners[0] = low;
    corners[corners.length - 1] = high;
    for (int kink = 1; kink < corners.length - 1; kink++) {
      corners[kink] = Math.max(low, Math.min(high, variables[variable].kinks[kink - 1]));
    }
  }

  double low(int variable) {
    return breakpoints[variable][0];
  }

  double high(int variable) {
    return breakpoints[variable][breakpoints[variable].length - 1];
  }

  /** The live values of the last solve, to be read only. */
  double[] values() {
    return values;
  }

  /** Whether the last solve ended at an optimum. */
  boolean isOptimal() {
    return optimal;
  }

  double multiplier(int row) {
    return duals[size + row];
  }

  /** Returns a cost that no solution is below; infinite if there is none. */
  double solve() {
    double bound = pivot();
    if (bound < INFINITE && !optimal) {
      restart();
      bound = pivot();
    }
    return bound;
  }

  private double pivot() {
    for (int column = 0; column < size; column++) {
      shift(column, breakpoints[held[column]][places[held[column]]] - heldValues[column]);
      heldValues[column] = breakpoints[held[column]][places[held[column]]];
    }
    optimal = false;
    for (int pivots = 0; pivots < MOST_PIVOTS * size && !optimal; pivots++) {
      budget.charge(scanWork);
      int item = farthestOutside();
      optimal = item < 0;
      int direction = optimal ? 0 : (int) Math.signum(outside(item));
      if (!optimal && !step(item, direction)) {
        return isRay(item, direction) ? INFINITE : bound(duals, 1);
      }
    }
    optimal &= !hasDrifted();
    return bound(duals, 1);
  }

  /** Whether rounding has taken a held item off its breakpoint. */
  private boolean hasDrifted() {
    for (int column = 0; column < size; column++) {
      if (!(Math.abs(valueOf(held[column]) - heldValues[column]) < DRIFT)) {
        return true;
      }
    }
    return false;
  }

  private double valueOf(int item) {
    return item < size ? values[item] : rows[item - size].valueAt(values);
  }

  private void shift(int column, double amount) {
    for (int variable = 0; amount != 0 && variable < size; variable++) {
      values[variable] += inverse[variable][column] * amount;
    }
  }

  /** How far the item lies above its segment, or if negative, below it. */
  private double outside(int item) {
    double value = valueOf(item);
    double[] corners = breakpoints[item];
    int segment = places[item];
    if (segment < corners.length && value > corners[segment]) {
      return value - corners[segment];
    }
    return segment > 0 && value < corners[segment - 1] ? value - corners[segment - 1] : 0;
  }

  private int farthestOutside() {
    int farthest = -1;
    double most = FEASIBLE;
    for (int item = 0; item < places.length; item++) {
      double distance = isHeld[item] ? 0 : Math.abs(outside(item));
      if (distance > most) {
        most = distance;
        farthest = item;
      }
    }
    return farthest;
  }

  /** Moves the item's dual until it, or that of a held item, meets a slope. False if none does. */
  private boolean step(int item, int direction) {
    express(item);
    double length = Math.abs(slopes[item][places[item] + direction] - duals[item]);
    int freed = -1;
    for (int column = 0; column < size; column++) {
      double rate = -direction * pivotRow[column];
      if (Math.abs(rate) > LEAST_PIVOT) {
        int other = held[column];
        double ratio =
            Math.max(0, (slopes[other][places[other] + (rate > 0 ? 1 : 0)] - duals[other]) / rate);
        if (ratio < length
            || (ratio == length && freed >= 0 && Math.abs(rate) > Math.abs(pivotRow[freed]))) {
          length = ratio;
          freed = column;
        }
      }
    }
    if (length == INFINITE) {
      return false;
    }
    duals[item] += direction * length;
    for (int column = 0; column < size; column++) {
      duals[held[column]] -= direction * length * pivotRow[column];
    }
    if (freed < 0) {
      places[item] += direction;
      duals[item] = slopes[item][places[item]];
    } else {
      exchange(item, direction, freed);
    }
    return true;
  }

  /** Puts the item, as a sum over the held ones, in the pivot row. */
  private void express(int item) {
    if (item < size) {
      System.arraycopy(inverse[item], 0, pivotRow, 0, size);
      return;
    }
    Arrays.fill(pivotRow, 0);
    Row row = rows[item - size];
    for (int term = 0; term < row.variables.length; term++) {
      add(pivotRow, row.coefficients[term], inverse[row.variables[term]]);
    }
  }

  private void add(double[] target, double factor, double[] source) {
    for (int column = 0; column < size; column++) {
      target[column] += factor * source[column];
    }
  }

  private void exchange(int item, int direction, int column) {
    shift(column, -outside(item) / pivotRow[column]);
    int freed = held[column];
    places[freed] += direction * pivotRow[column] < 0 ? 1 : 0;
    duals[freed] = slopes[freed][places[freed]];
    isHeld[freed] = false;
    places[item] -= direction < 0 ? 1 : 0;
    isHeld[item] = true;
    held[column] = item;
    heldValues[column] = breakpoints[item][places[item]];
    long changed = 0;
    for (double[] inverseRow : inverse) {
      double factor = inverseRow[column] / pivotRow[column];
      if (Math.abs(inverseRow[column]) > ROUNDING) {
        add(inverseRow, -factor, pivotRow);
        changed++;
      }
      inverseRow[column] = Math.abs(factor * pivotRow[column]) > ROUNDING ? factor : 0;
    }
    budget.charge(changed * size / 2);
  }

  /** Whether the step that had no end proves that nothing is feasible (Farkas's lemma). */
  private boolean isRay(int item, int direction) {
    double[] ray = new double[duals.length];
    ray[item] = direction;
    for (int column = 0; column < size; column++) {
      ray[held[column]] = -direction * pivotRow[column];
    }
    return bound(ray, 0) > 0;
  }

  /** The Lagrangian of these multipliers, with the cost taken so many times. */
  private double bound(double[] multipliers, double costs) {
    double[] prices = new double[size];
    double sum = 0;
    double terms = 0;
    for (int item = size; item < multipliers.length; item++) {
      Row row = rows[item - size];
      double multiplier = row.equal ? multipliers[item] : Math.max(0, multipliers[item]);
      for (int term = 0; multiplier != 0 && term < row.variables.length; term++) {
        prices[row.variables[term]] += multiplier * row.coefficients[term];
        terms += Math.abs(multiplier * row.coefficients[term]) * high(row.variables[term]);
      }
      sum -= multiplier * row.limit;
    }
    for (int variable = 0; variable < size; variable++) {
      double least = INFINITE;
      for (double value : breakpoints[variable]) {
        least =
            Math.min(least, costs * variables[variable].costAt(value) + prices[variable] * value);
      }
      sum += least;
    }
    return sum - ROUNDING * terms;
  }
}
