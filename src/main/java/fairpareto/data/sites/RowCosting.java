package fairpareto.data.sites;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instances;

/**
 * What a row costs at each cluster, in any job: its distance or its own cost. It is infinite where
 * the row may not go.
 *
 * @param own for each training row, what {@link OwnCosts} read; empty if no option names such
 *     columns
 * @param measuresDistance false if the rows' own cells give the costs
 * @param limit the most that a row may cost
 */
public record RowCosting(
    Space space, Cost cost, double[][] own, boolean measuresDistance, double limit) {
  /**
   * Reads the training rows' cells. The names are those of the clusters that are known beforehand.
   */
  public static RowCosting read(
      Instances data, ColumnRoles roles, Settings settings, List<String> names, Space space) {
    boolean ownCosts = settings.isGiven(SiteOptions.COSTS) || settings.isGiven(SiteOptions.CHOICES);
    double[][] own =
        new double[ownCosts || settings.isGiven(RuleOptions.ALLOW) ? data.size() : 0][];
    if (own.length > 0) {
      OwnCosts reader = new OwnCosts(data, settings.missing(), data, roles, settings, names);
      Arrays.setAll(own, row -> reader.of(data.get(row), row));
    }
    Cost asked = settings.get(CenterOptions.COST);
    return new RowCosting(
        space,
        SiteOptions.areGiven(settings) && asked == Cost.KMEANS ? Cost.KMEDIAN : asked,
        own,
        !ownCosts,
        settings.isGiven(SiteOptions.MAX_ROW_COST)
            ? settings.get(SiteOptions.MAX_ROW_COST)
            : Double.POSITIVE_INFINITY);
  }

  /** Whether a row's cost can be anything but its distance. */
  public boolean goesBeyondDistance() {
    return own.length > 0 || limit < Double.POSITIVE_INFINITY;
  }

  public RowCosting withoutLimit() {
    return new RowCosting(space, cost, own, measuresDistance, Double.POSITIVE_INFINITY);
  }

  /** The cluster that the row is pinned to, if its cells leave it only one of several. */
  public OptionalInt onlyCluster(int row) {
    double[] costs = ownOf(row);
    int[] open =
        IntStream.range(0, costs.length)
            .filter(cluster -> Double.isFinite(costs[cluster]))
            .toArray();
    return open.length == 1 && costs.length > 1 ? OptionalInt.of(open[0]) : OptionalInt.empty();
  }

  public double[] ownOf(int row) {
    return own.length == 0 ? OwnCosts.NONE : own[row];
  }

  /** Of every training row at every center. */
  public double[][] table(double[][] centers, Run run) {
    double[][] costs =
        measuresDistance ? space.costs(centers, cost, run) : new double[own.length][centers.length];
    for (int row = 0; goesBeyondDistance() && row < costs.length; row++) {
      close(costs[row], ownOf(row), limit);
    }
    return costs;
  }

  /** Of any row, at centers that are embedded. */
  public double[] of(double[] features, double[] itsOwn, double[][] embedded) {
    return close(
        measuresDistance ? space.costs(features, embedded, cost) : new double[embedded.length],
        itsOwn,
        limit);
  }

  private static double[] close(double[] distances, double[] itsOwn, double most) {
    for (int cluster = 0; cluster < distances.length; cluster++) {
      double sum = distances[cluster] + (itsOwn.length == 0 ? 0 : itsOwn[cluster]);
      distances[cluster] = sum > most ? Double.POSITIVE_INFINITY : sum;
    }
    return distances;
  }

  /** For each training row, its costs at these centers, worked out when they are asked for. */
  public IntFunction<double[]> byRow(double[][] centers) {
    double[][] embedded = space.embed(centers);
    return row -> {
      double[] distances = new double[embedded.length];
      for (int cluster = 0; measuresDistance && cluster < distances.length; cluster++) {
        distances[cluster] = space.cost(row, embedded[cluster], cost);
      }
      return close(distances, ownOf(row), limit);
    };
  }

  /**
   * Each training row's cost in the cluster of its label, whatever the limit. It is NaN where the
   * row's own cell is closed.
   */
  public double[] at(int[] labels, double[][] centers) {
    double[][] embedded = space.embed(centers);
    double[] costs = new double[labels.length];
    Arrays.setAll(
        costs,
        row ->
            (measuresDistance ? space.cost(row, embedded[labels[row]], cost) : 0)
                + (own.length == 0 || (measuresDistance && Double.isInfinite(own[row][labels[row]]))
                    ? 0
                    : Double.isInfinite(own[row][labels[row]])
                        ? Double.NaN
                        : own[row][labels[row]]));
    return costs;
  }

  /** Refuses a row to which no cluster is open, with the nearest if only the limit closes that. */
  public void requireOpen(
      double[] features,
      double[] itsOwn,
      double[][] embedded,
      Supplier<String> who,
      List<String> names) {
    double[] costs = withoutLimit().of(features, itsOwn, embedded);
    double least = NumberUtils.min(costs);
    if (least > limit || Double.isInfinite(least)) {
      throw new FairParetoException(
          "No site is open to "
              + who.get()
              + (Double.isInfinite(least)
                  ? ": each has a blank cost, or is not allowed. Give a cost at one that is."
                  : ". The nearest is "
                      + Names.quote(names.get(ArrayUtils.indexOf(costs, least)))
                      + ", at "
                      + Numbers.brief(least, 4)
                      + ". Raise -max-row-cost to "
                      + Numbers.exact(Math.ceil(least * 100) / 100)
                      + " or more, or leave that row out."));
    }
  }
}
