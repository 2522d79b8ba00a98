package fairpareto.settings;

import fairpareto.Objective;
import fairpareto.objective.Balance;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.EgalitarianSum;
import fairpareto.objective.ImbalanceMax;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.ShareBounds;
import fairpareto.objective.ShareRatio;
import fairpareto.objective.TauRatio;
import fairpareto.objective.Utilitarian;
import fairpareto.objective.UtilitarianSum;
import fairpareto.text.Numbers;
import java.util.Arrays;

/** The objectives as users name them, and the words that reports and charts use for each. */
public enum Fairness {
  BALANCE(
      "balance",
      "the balance",
      "Balance: smallest group / largest, in the worst cluster",
      Unit.NONE),
  EGALITARIAN(
      "egalitarian", "the worst violation", "Worst violation of the allowed shares", Unit.POINTS),
  EGALITARIAN_SUM(
      "egalitarian-sum",
      "the worst group's total violation",
      "Total violation for the worst-off group",
      Unit.POINTS),
  UTILITARIAN(
      "utilitarian",
      "the sum of the groups' worst violations",
      "Sum of each group's worst violation",
      Unit.POINTS),
  UTILITARIAN_SUM(
      "utilitarian-sum",
      "the total violation",
      "Total violation of the allowed shares",
      Unit.POINTS),
  IMBALANCE_SUM(
      "imbalance-sum", "the total imbalance", "Total difference between the two groups", Unit.ROWS),
  IMBALANCE_MAX(
      "imbalance-max",
      "the largest imbalance",
      "Largest difference between the two groups",
      Unit.ROWS),
  TAU_RATIO(
      "tau-ratio",
      "the worst shortfall",
      "Worst shortfall in a cluster's part of a group",
      Unit.POINTS),
  SHARE_RATIO(
      "share-ratio",
      "the share ratio",
      "Share ratio: a group's share of a cluster against its share of the data, at worst",
      Unit.NONE),
  /** An objective that a Java caller passed. */
  CUSTOM("custom", "the objective", "Fairness objective", Unit.NONE);

  private enum Unit {
    NONE,
    POINTS,
    ROWS
  }

  private final String optionValue;
  private final String noun;
  private final String description;
  private final Unit unit;

  Fairness(String optionValue, String noun, String description, Unit unit) {
    this.optionValue = optionValue;
    this.noun = noun;
    this.description = description;
    this.unit = unit;
  }

  public static Fairness named(String optionValue) {
    return Arrays.stream(values())
        .filter(each -> each.optionValue.equals(optionValue))
        .findAny()
        .orElse(CUSTOM);
  }

  public String optionValue() {
    return optionValue;
  }

  public String noun() {
    return noun;
  }

  public String axisLabel() {
    return description
        + switch (unit) {
          case POINTS -> " (percentage points)";
          case ROWS -> " (rows)";
          case NONE -> "";
        };
  }

  /** The value as people read it: differences of shares in percentage points. */
  public double shown(double value) {
    return unit == Unit.POINTS ? 100 * value : value;
  }

  /** For a narrow column's heading. */
  public String shortUnit() {
    return unit == Unit.POINTS ? " (pp)" : unit == Unit.ROWS ? " (rows)" : "";
  }

  /** One line for a user who must choose. */
  public String advice() {
    return switch (this) {
      case EGALITARIAN -> "Every cluster should look like the population. Start here.";
      case SHARE_RATIO ->
          "Each group's share of a cluster against its share of the data; 0.8 is a four-fifths"
              + " rule.";
      case BALANCE -> "The smallest group against the largest, in the worst cluster.";
      case EGALITARIAN_SUM -> "Many small misses for one group count as much as one large.";
      case UTILITARIAN -> "Every group's worst miss counts.";
      case UTILITARIAN_SUM -> "All misses are added up, so overall skew matters most.";
      case IMBALANCE_SUM -> "For two groups of about equal size: all their differences, added up.";
      case IMBALANCE_MAX ->
          "For two groups of about equal size: their largest difference in a cluster.";
      case TAU_RATIO -> "Each cluster gets its part of every group, which also evens out sizes.";
      case CUSTOM -> "An objective set from Java.";
    };
  }

  public boolean allowsSeparately() {
    return usesBounds() || this == BALANCE || this == SHARE_RATIO;
  }

  public String withUnit(double value) {
    return Numbers.brief(shown(value), 3)
        + switch (unit) {
          case POINTS -> " percentage points";
          case ROWS -> value == 1 ? " row" : " rows";
          case NONE -> "";
        };
  }

  public boolean usesBounds() {
    return unit == Unit.POINTS && this != TAU_RATIO;
  }

  public Objective create(ShareBounds bounds, double tau) {
    return switch (this) {
      case BALANCE -> new Balance();
      case SHARE_RATIO -> new ShareRatio();
      case EGALITARIAN -> new Egalitarian(bounds);
      case EGALITARIAN_SUM -> new EgalitarianSum(bounds);
      case UTILITARIAN -> new Utilitarian(bounds);
      case UTILITARIAN_SUM -> new UtilitarianSum(bounds);
      case IMBALANCE_SUM -> new ImbalanceSum();
      case IMBALANCE_MAX -> new ImbalanceMax();
      case TAU_RATIO -> new TauRatio(tau);
      case CUSTOM -> throw new IllegalStateException("A custom objective comes from its caller");
    };
  }
}
