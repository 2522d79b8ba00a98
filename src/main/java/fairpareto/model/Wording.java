package fairpareto.model;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;

/**
 * How one job puts a front in words: its cost, what came before, and what is proven. The report,
 * the page and the panel lay these out.
 */
public abstract class Wording {
  /**
   * A limit on the cost that the user types in percent.
   *
   * @param unit what follows the number, such as "% more cost"
   * @param measure what is limited, such as "extra cost"
   * @param fairestWithin from the limit to a point
   */
  public record CostLimit(String unit, String measure, DoubleToIntFunction fairestWithin) {}

  /**
   * A second front that this one is set beside.
   *
   * @param isRefitted whether its costs are at the clusters' means
   * @param comparison from a point to a sentence on how it differs from that front
   */
  public record Reference(String name, boolean isRefitted, IntFunction<String> comparison) {}

  final FrontModel model;

  Wording(FrontModel model) {
    this.model = model;
  }

  /** Such as "sum of squared distances". */
  public abstract String costName();

  /** What the cost is taken over, for the list of what was asked. */
  public abstract String costSummary();

  /** For a reader who has not met this cost. */
  public abstract String costExplained();

  public abstract String costAxis(boolean brief, boolean refitted);

  /** Whether costs are told against those before. A change has no cost before it is made. */
  public abstract boolean comparesCosts();

  public abstract CostLimit costLimit();

  /** Such as "+6.1% cost" or "863 moves (2.7% of the rows)". */
  public abstract String price(int point);

  /** The price in a word or two, for a button. */
  public abstract String briefPrice(int point);

  /** The price, and how many rows move. */
  public abstract String priceAndMoves(int point);

  /** Says what a point buys and costs, against point 0. */
  public abstract String tradeOff(int point);

  /** Says that this is the cheapest point that passes, and its price. */
  public abstract String passesAt(int point);

  /** What to call the cheapest point that passes, if it has a name of its own. */
  public abstract Optional<String> nameOfPassing(int point);

  /** What to call the clustering that ignores fairness. */
  public abstract String plainName();

  /** What to call the {@linkplain FrontJob#baseline baseline}. */
  public abstract String baselineName();

  /** The same after "than", such as "under plain k-means". */
  public abstract String baselinePhrase();

  /**
   * Starts with "exact", "thinned", "approximate" or "best found". Only the details have the widest
   * gap, as that is at levels that few users ask for.
   */
  public String quality(boolean details) {
    return qualityAtFixedCenters(details);
  }

  /** Says what is proven about the point, for a reader who has not met a lower bound before. */
  public abstract String guarantee(int point);

  /**
   * The point's gap in a few words, after a semicolon. It is empty where there is nothing to add.
   */
  public String gapInBrief(int point) {
    return gapFollowedBy(point, "");
  }

  public Optional<Reference> reference() {
    return Optional.empty();
  }

  /** Tells this front from other jobs' fronts in a legend, such as "k = 3, blind". */
  public String legend() {
    return "k = " + model.clusters();
  }

  /** Says whether placing a person reads their group. */
  public String placing() {
    return "It reads "
        + model.sensitiveNames()
        + ": two people who differ in nothing else can get different clusters.";
  }

  /**
   * The same, with how many people that concerns where it is known. It takes a few passes over the
   * rows.
   */
  public abstract String placing(SelectedPoint selected);

  /** What to call point 0 in a legend. */
  public final String firstPointName() {
    if (model.job().startsUnchanged(model)) {
      return plainName();
    }
    return model.startsAtCheapest() ? "cheapest" : "cheapest found";
  }

  /** What to call point 0 in a sentence. */
  public final String cheapest() {
    return "the cheapest clustering" + (model.startsAtCheapest() ? "" : " found");
  }

  /** The guarantee, after the comparison with any second front. */
  public final String comparisonAndGuarantee(int point) {
    return reference().map(other -> other.comparison().apply(point) + " ").orElse("")
        + guarantee(point);
  }

  /** The quality of a front whose points all have the same centers. */
  private String qualityAtFixedCenters(boolean details) {
    if (!model.training().rules().isEmpty()) {
      return bestFound() + ", each with all " + model.training().rules().name() + " kept";
    }
    int shown = model.fairest() + 1;
    String points =
        Names.count(shown, "point")
            + (shown < model.points().size() ? ", and a last one that was solved for to pass" : "");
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
    int found = model.front().pointsFound();
    return found == model.points().size()
        ? "exact, " + points
        : "thinned, "
            + model.points().size()
            + " of the "
            + found
            + " points of the exact front (raise -max-points for more)";
  }

  final String bestFound() {
    return "best found, " + Names.count(model.points().size(), "point");
  }

  /** Gives the gap, followed by these words, unless the front is exact or the gap unknown. */
  final String gapFollowedBy(int point, String words) {
    double gap = FrontModel.gap(model.point(point));
    return model.front().exact() || !Double.isFinite(gap)
        ? ""
        : "; the selected point's gap is "
            + Numbers.percentUp(Math.ceil(gap * 1e6) / 1e6 * (1 - 1e-12))
            + words;
  }

  /** Such as "the worst violation". */
  final String measure() {
    return model.goal().fairness().noun();
  }

  /** Such as "from 33 to 0 rows". */
  final String fromTo(double before, int point) {
    return "from "
        + Numbers.brief(model.goal().fairness().shown(before), 3)
        + " to "
        + fairnessAt(point);
  }

  final String fairnessAt(int point) {
    return model.goal().withUnit(model.point(point).fairness());
  }
}
