package fairpareto.explain;

import fairpareto.FrontPoint;
import fairpareto.model.FittedModel;
import fairpareto.settings.Fairness;
import fairpareto.text.Names;
import fairpareto.text.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The statements about a front that the report and the panel share. */
public final class Sentences {
  private Sentences() {}

  /** What a point buys and costs, against point 0. */
  public static String tradeOff(FittedModel model, int index) {
    Fairness fairness = model.goal().fairness();
    FrontPoint point = model.point(index);
    String start = fairness.withUnit(model.point(0).fairness());
    if (model.points().size() == 1) {
      return (model.front().exact()
              ? "There is no trade-off here: the cheapest clustering is also the fairest"
              : "No trade-off was found: the cheapest clustering is the fairest found")
          + ", and "
          + fairness.noun()
          + " is "
          + start
          + ".";
    }
    if (index == 0) {
      return "This is the cheapest clustering: "
          + fairness.noun()
          + " is "
          + start
          + "; "
          + moves(point)
          + ".";
    }
    double ratio = model.costRatio(index);
    int empty = model.clusters() - point.usedClusters();
    return (Double.isNaN(ratio)
            ? "A cost of " + Numbers.brief(point.cost(), 4)
            : "+" + Numbers.percent(ratio - 1) + " cost")
        + " takes "
        + fairness.noun()
        + " from "
        + start
        + " to "
        + Numbers.brief(fairness.shown(point.fairness()), 3)
        + "; "
        + moves(point)
        + (empty > 0 ? ", leaving " + Names.count(empty, "cluster") + " empty." : ".");
  }

  private static String moves(FrontPoint point) {
    return point.moved() == 0
        ? "no row moves"
        : Names.count(point.moved(), "row") + (point.moved() == 1 ? " moves" : " move");
  }

  /** What moving the centers gains at a point, and at most, against the front at the first centers. */
  public static String saving(FittedModel model, int point) {
    double most = IntStream.range(0, model.points().size()).mapToDouble(model::saving).filter(Double::isFinite).max().orElse(0);
    double here = model.saving(point);
    String source = model.centersSource().equals("SimpleKMeans") ? "SimpleKMeans's centers" : "the centers from " + model.centersSource();
    return (Double.isNaN(here)
            ? "No point this fair was found at " + source + "; elsewhere moving them saves"
            : "Against " + source + " it saves " + Numbers.percent(here) + " at the selected point, and")
        + " up to "
        + Numbers.percent(most)
        + ".";
  }

  /** Starts with "exact", "thinned", "approximate" or "best found". */
  public static String quality(FittedModel model) {
    int points = model.points().size();
    int found = model.front().pointsFound();
    if (model.front().centersMoved()) {
      return "best found, "
          + Names.count(points, "point")
          + " on "
          + Names.count(Arrays.stream(model.front().setOfPoint()).distinct().count(), "set")
          + " of centers";
    }
    if (model.front().exact()) {
      return found == points
          ? "exact, " + Names.count(points, "point")
          : "thinned, "
              + points
              + " of the "
              + found
              + " points of the exact front (raise -max-points for more)";
    }
    double[] gaps =
        model.points().stream()
            .mapToDouble(
                point ->
                    point.cost() == point.costBound() ? 0 : point.cost() / point.costBound() - 1)
            .sorted()
            .toArray();
    String most = Numbers.percent(gaps[(int) Math.ceil(0.9 * points) - 1]);
    String all = Numbers.percent(gaps[points - 1]);
    return "approximate, "
        + Names.count(points, "point")
        + "; "
        + (gaps[points - 1] == 0
            ? "each is optimal, but some may be missing"
            : Double.isInfinite(gaps[points - 1])
                ? "no gap is proven beyond cost_bound"
                : "proven gap in cost at most "
                    + (most.equals(all) ? all : most + " for 9 in 10, " + all + " for all"));
  }
}
