package fairpareto.report.explain;

import fairpareto.FrontPoint;
import fairpareto.data.settings.Fairness;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.plan.Change;
import fairpareto.model.FittedModel;
import fairpareto.model.SelectedModel;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The statements about a front that the report, the page and the panel share. */
public final class Sentences {
  private Sentences() {}

  /** Such as "+6.1% cost", or in a repair "863 moves (2.7% of the rows)". */
  public static String price(FittedModel model, int point) {
    if (model.goal().repairs()) {
      return change(model, model.point(point));
    }
    double ratio = model.costRatio(point);
    return Double.isNaN(ratio)
        ? "a cost of " + Numbers.brief(model.point(point).cost(), 4)
        : "+" + Numbers.percent(ratio - 1) + " cost";
  }

  private static String change(FittedModel model, FrontPoint point) {
    boolean inRows = model.goal().given().orElseThrow().change() == Change.ROWS;
    boolean byWeight = inRows && model.weights().vary();
    double part =
        byWeight
            ? point.cost()
                / (model.weights().unit() * model.weights().relativeTotal(model.data().size()))
            : (double) point.moved() / model.data().size();
    return Names.count(point.moved(), "move")
        + " ("
        + Numbers.percent(part)
        + (byWeight ? " of the weight" : " of the rows")
        + (inRows ? ")" : ", at a cost of " + Numbers.brief(point.cost(), 4) + ")");
  }

  /** What a point of a repair changes, against the clustering as given. */
  private static String repair(FittedModel model, int index) {
    FrontPoint point = model.point(index);
    String noun = model.goal().fairness().noun();
    String reached = model.goal().withUnit(point.fairness());
    if (index > 0) {
      return "With "
          + change(model, point)
          + ", "
          + noun
          + " goes from "
          + Numbers.brief(model.goal().fairness().shown(model.point(0).fairness()), 3)
          + " to "
          + reached
          + ".";
    }
    return (point.moved() == 0
            ? "No row moves"
            : (model.goal().pairs().isEmpty()
                    ? "The size limits need "
                    : "The pairs and any size limits take ")
                + change(model, point))
        + ", and "
        + noun
        + " is "
        + reached
        + ".";
  }

  /** What a point buys and costs, against point 0. */
  public static String tradeOff(FittedModel model, int index) {
    if (model.goal().repairs()) {
      return repair(model, index);
    }
    Fairness fairness = model.goal().fairness();
    FrontPoint point = model.point(index);
    String reached = model.goal().withUnit(point.fairness());
    if (model.points().size() == 1) {
      return (model.gainsFromTies()
              ? "Fairness is free here: breaking ties takes "
                  + fairness.noun()
                  + " from "
                  + Numbers.brief(fairness.shown(model.plainFairness()), 3)
                  + " to "
              : (model.reachesLimit()
                          || (model.goal().fairness().usesBounds() && point.fairness() == 0)
                      ? "There is no trade-off here: " + cheapest(model) + " is also the fairest"
                      : "The search found nothing fairer than "
                          + cheapest(model)
                          + ", though there may be")
                  + ", and "
                  + fairness.noun()
                  + " is ")
          + reached
          + ".";
    }
    if (index == 0) {
      return "This is "
          + cheapest(model)
          + ": "
          + fairness.noun()
          + " is "
          + reached
          + "; "
          + moves(model, point)
          + ".";
    }
    int empty = model.clusters() - point.usedClusters();
    return StringUtils.capitalize(price(model, index))
        + " takes "
        + fairness.noun()
        + " from "
        + Numbers.brief(fairness.shown(model.point(0).fairness()), 3)
        + " to "
        + reached
        + "; "
        + moves(model, point)
        + (empty > 0 ? ", leaving " + Names.count(empty, "cluster") + " empty." : ".");
  }

  /** The price, and how many rows move. */
  static String priceAndMoves(FittedModel model, int point) {
    return price(model, point)
        + (model.goal().repairs() ? "" : "; " + moves(model, model.point(point)));
  }

  /** What to call point 0 in a sentence. */
  public static String cheapest(FittedModel model) {
    return "the cheapest clustering" + (model.startsAtCheapest() ? "" : " found");
  }

  private static String moves(FittedModel model, FrontPoint point) {
    boolean one = point.moved() <= 1;
    return (point.moved() == 0 ? "no row" : Names.count(point.moved(), "row"))
        + (model.front().centersMoved()
            ? one ? " leaves its nearest center" : " leave their nearest center"
            : one ? " moves" : " move");
  }

  /** Starts with "exact", "thinned", "approximate" or "best found". */
  public static String quality(FittedModel model) {
    return quality(model, true);
  }

  /** The widest gap is at levels that few users ask for, so only details have it. */
  public static String quality(FittedModel model, boolean details) {
    String points = Names.count(model.points().size(), "point");
    int found = model.front().pointsFound();
    if (model.front().isBlind()) {
      return "best found, " + points + ", each a linear rule";
    }
    if (!model.goal().pairs().isEmpty()) {
      return "best found, " + points + ", each with all pairs kept";
    }
    if (model.front().centersMoved()) {
      return "best found, "
          + points
          + " on "
          + Names.count(
              IntStream.range(0, model.points().size())
                  .map(model.front()::centerSet)
                  .distinct()
                  .count(),
              "set")
          + " of centers";
    }
    if (!model.front().exact()) {
      double worst = details ? model.widestGap() : Double.POSITIVE_INFINITY;
      return "approximate, "
          + points
          + (worst == 0
              ? "; each is optimal"
              : Double.isFinite(worst)
                  ? "; proven gap at most " + Numbers.percentUp(worst) + ", at and between them"
                  : "");
    }
    return found == model.points().size()
        ? "exact, " + points
        : "thinned, "
            + model.points().size()
            + " of the "
            + found
            + " points of the exact front (raise -max-points for more)";
  }

  /** What is proven about the point, for a reader who has not met a lower bound before. */
  public static String guarantee(FittedModel model, int index) {
    if (model.goal().repairs()) {
      FrontPoint point = model.point(index);
      return point.costBound() == point.cost()
          ? "No smaller change is as fair as the selected one."
          : "Any change as fair as the selected one costs at least "
              + Numbers.brief(point.costBound(), 5)
              + ", against its "
              + Numbers.brief(point.cost(), 5)
              + ".";
    }
    if (model.front().exact()) {
      return "With these centers, no clustering is both cheaper and fairer than a point on it.";
    }
    if (model.front().isBlind()) {
      return "Cost and fairness are those of the rule itself on all rows. Nothing is proven about"
          + " better rules. A rule may lean on features that stand in for the group, and is"
          + " not lawful just because it is blind.";
    }
    double here = gap(model.point(index));
    String own =
        Double.isInfinite(here)
            ? "Nothing is proven about how much cheaper an equally fair clustering could be"
            : here == 0
                ? "The selected point is the cheapest clustering this fair with its centers"
                : "The selected point costs at most "
                    + Numbers.percentUp(here)
                    + " more than the best clustering this fair with its centers";
    return own
        + (model.front().centersMoved()
            ? ". Other centers may be cheaper still."
            : here > 0 && Double.isFinite(here) ? ": that is its gap." : ".");
  }

  /**
   * The selected point's gap in a few words, after a semicolon; empty where there is nothing to
   * add.
   */
  public static String gapInBrief(FittedModel model, int index) {
    double here = gap(model.point(index));
    return model.front().exact() || model.front().isBlind() || !Double.isFinite(here)
        ? ""
        : "; the selected point's gap is "
            + Numbers.percentUp(Math.ceil(here * 1e6) / 1e6 * (1 - 1e-12))
            + (model.front().centersMoved() ? " at its own centers" : "");
  }

  public static double gap(FrontPoint point) {
    return point.cost() == point.costBound() ? 0 : point.cost() / point.costBound() - 1;
  }

  /**
   * What moving the centers gains at a point, and at most, against the front at the first centers.
   */
  public static String saving(FittedModel model, int point) {
    if (model.front().isBlind()) {
      return priceOfBlindness(model, point);
    }

    double most =
        IntStream.range(0, model.points().size())
            .mapToDouble(model::saving)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double here = model.saving(point);
    String source =
        model.centersSource().equals("SimpleKMeans")
            ? "SimpleKMeans's centers"
            : "the centers from " + model.centersSource();
    return (Double.isNaN(here)
            ? "No point this fair was found with " + source + "; elsewhere moving them saves"
            : "Against "
                + source
                + " it saves "
                + Numbers.percent(here)
                + " at the selected point, and")
        + " up to "
        + Numbers.percent(most)
        + ".";
  }

  private static String priceOfBlindness(FittedModel model, int point) {
    double ratio = model.point(point).cost() / model.fixedCostAsFairAs(point);
    return ratio > 1 + 1e-9 && Double.isFinite(ratio)
        ? "The price of not reading the group is at least +"
            + Numbers.percent(ratio - 1)
            + " cost at the selected point, against a clustering as fair that reads it."
        : Double.isInfinite(ratio)
            ? "Not reading the group has a price here: a clustering as fair that reads it costs"
                + " nothing."
            : "The price of not reading the group is not known here: the clusterings that read it"
                + " were found at other centers, and none as fair is cheaper.";
  }

  /** For a reader who has not met k-means. */
  public static String costExplained(FittedModel model) {
    if (model.goal().repairs()) {
      return "Cost is the size of the change: the "
          + model.goal().costDescription()
          + "."
          + (model.space().columns().length > 0
              ? " Those who move are the ones who fit their new cluster best."
              : "");
    }
    return "Cost says how unlike the rows within the clusters are: it is the "
        + model.goal().costDescription()
        + " from the rows to their cluster's center. It is not money, and a higher cost means"
        + " looser clusters.";
  }

  /** Whether placing a person reads their group. */
  public static String placing(FittedModel model) {
    return model.front().isBlind()
        ? "It never reads "
            + model.sensitiveNames()
            + ": two people with the same features get the same cluster."
        : "It reads "
            + model.sensitiveNames()
            + ": two people who differ in nothing else can get different clusters.";
  }

  /** The same, with how many that concerns. It takes a few passes over the rows. */
  public static String placing(SelectedModel selected) {
    FittedModel model = selected.model();
    return model.front().isBlind() || model.goal().repairs()
        ? placing(model)
        : "It reads "
            + model.sensitiveNames()
            + ". For "
            + Numbers.share(selected.shareThatDependsOnGroup())
            + " of the people, changing only that would change their cluster.";
  }
}
