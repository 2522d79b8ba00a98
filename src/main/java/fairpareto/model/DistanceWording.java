package fairpareto.model;

import fairpareto.Cost;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The words for new clusters, whose cost is the rows' distance to their centers. As it stands, it
 * is for centers that do not move.
 */
class DistanceWording extends Wording {
  DistanceWording(FrontModel model) {
    super(model);
  }

  @Override
  public String costName() {
    return switch (model.goal().cost()) {
      case KMEANS -> "sum of squared distances";
      case KMEDIAN -> "sum of distances";
      case KCENTER -> "largest distance";
    };
  }

  @Override
  public String costSummary() {
    return model.goal().costName()
        + " ("
        + costName()
        + "), on "
        + Names.count(model.data().size(), "row")
        + " and "
        + Names.count(model.space().columns().length, "feature")
        + ", at "
        + Names.count(model.clusters(), "center")
        + beforeSource()
        + centersSource();
  }

  /** The words between the number of centers and their source. */
  String beforeSource() {
    return " from ";
  }

  private String centersSource() {
    if (model.settings().isGiven(CenterOptions.CENTERS)) {
      return "a file";
    }
    return model.goal().cost() == Cost.KCENTER ? "a farthest-first traversal" : "SimpleKMeans";
  }

  /** Such as "SimpleKMeans's centers". */
  final String firstCenters() {
    return model.settings().isGiven(CenterOptions.CENTERS) || model.goal().cost() == Cost.KCENTER
        ? "the centers from " + centersSource()
        : "SimpleKMeans's centers";
  }

  @Override
  public String costExplained() {
    return "Cost says how unlike the rows within the clusters are: it is the "
        + costName()
        + " from the rows to their cluster's center. It is not money, and a higher cost means"
        + " looser clusters.";
  }

  @Override
  public String costAxis(boolean brief, boolean refitted) {
    return brief ? "Cost" : (refitted ? "Cost at refitted centers (" : "Cost (") + costName() + ")";
  }

  @Override
  public boolean comparesCosts() {
    return true;
  }

  @Override
  public CostLimit costLimit() {
    return new CostLimit(
        "% more cost",
        "extra cost",
        percent -> model.select(Selection.of(Selection.Rule.MAX_COST, 1 + percent / 100)));
  }

  @Override
  public String price(int point) {
    double ratio = model.costRatio(point);
    return Double.isNaN(ratio)
        ? "a cost of " + Numbers.brief(model.point(point).cost(), 4)
        : "+" + Numbers.percent(ratio - 1) + " cost";
  }

  @Override
  public String briefPrice(int point) {
    return price(point);
  }

  @Override
  public String priceAndMoves(int point) {
    return price(point) + "; " + moves(point);
  }

  String moves(int point) {
    int moved = movers(point);
    return (moved == 0 ? "no row" : Names.count(moved, "row")) + (moved <= 1 ? " moves" : " move");
  }

  /** How many rows are in another cluster than in the baseline. */
  int movers(int point) {
    return model.point(point).moved();
  }

  /** The same where the baseline is point 0, at which not every row is at its nearest center. */
  final int moversSinceFirstPoint(int point) {
    int[] before = model.front().labels(0);
    int[] after = model.front().labels(point);
    return (int) IntStream.range(0, before.length).filter(row -> before[row] != after[row]).count();
  }

  @Override
  public String tradeOff(int point) {
    if (model.points().size() == 1) {
      return onlyPoint();
    }
    if (point == 0) {
      return "This is "
          + cheapest()
          + ": "
          + measure()
          + " is "
          + fairnessAt(0)
          + "; "
          + moves(0)
          + ".";
    }
    if (point > model.fairest()) {
      return "Keeping all clusters takes "
          + priceAndMoves(point)
          + ", and "
          + measure()
          + " is "
          + fairnessAt(point)
          + ".";
    }
    int empty = model.clusters() - model.point(point).usedClusters();
    return StringUtils.capitalize(price(point))
        + " takes "
        + measure()
        + " "
        + fromTo(model.point(0).fairness(), point)
        + "; "
        + moves(point)
        + (empty > 0 ? ", leaving " + Names.count(empty, "cluster") + " empty." : ".");
  }

  private String onlyPoint() {
    if (model.gainsFromTies()) {
      return "Fairness is free here: breaking ties takes "
          + measure()
          + " "
          + fromTo(model.plainFairness(), 0)
          + ".";
    }
    boolean fairest =
        model.reachesLimit()
            || (model.goal().fairness().usesBounds() && model.point(0).fairness() == 0);
    return (fairest
            ? "There is no trade-off here: " + cheapest() + " is also the fairest"
            : "The search found nothing fairer than " + cheapest() + ", though there may be")
        + ", and "
        + measure()
        + " is "
        + fairnessAt(0)
        + ".";
  }

  @Override
  public String passesAt(int point) {
    return "Point " + point + " passes, at " + priceAndMoves(point) + ".";
  }

  @Override
  public Optional<String> nameOfPassing(int point) {
    return Optional.empty();
  }

  @Override
  public String plainName() {
    return switch (model.goal().cost()) {
      case KMEANS -> "plain k-means";
      case KMEDIAN -> "plain k-median";
      case KCENTER -> "plain k-center";
    };
  }

  @Override
  public String baselineName() {
    return plainName();
  }

  @Override
  public String baselinePhrase() {
    return "under " + plainName();
  }

  @Override
  public String guarantee(int point) {
    if (model.front().exact()) {
      return StringUtils.capitalize(atCenters())
          + ", no clustering is both cheaper and fairer than a point on it.";
    }
    double gap = FrontModel.gap(model.point(point));
    return boundOf(point) + (gap > 0 && Double.isFinite(gap) ? ": that is its gap." : ".");
  }

  /** Says how far from the best the point can be, without a full stop. */
  final String boundOf(int point) {
    double gap = FrontModel.gap(model.point(point));
    if (Double.isInfinite(gap)) {
      return "Nothing is proven about how much cheaper an equally fair clustering could be";
    }
    return gap == 0
        ? "The selected point is the cheapest clustering this fair " + atCenters()
        : "The selected point costs at most "
            + Numbers.percentUp(gap)
            + " more than the best clustering this fair "
            + atCenters();
  }

  /** Where the guarantees hold. */
  String atCenters() {
    return model.front().fixed().costs().length == 0 && model.front().exact()
        ? "with these centers"
        : "with its centers";
  }

  @Override
  public String placing(SelectedPoint selected) {
    return "It reads "
        + model.sensitiveNames()
        + ". For "
        + Numbers.share(selected.shareThatDependsOnGroup())
        + " of the people, changing only that would change their cluster.";
  }
}
