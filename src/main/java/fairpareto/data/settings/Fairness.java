package fairpareto.data.settings;

import fairpareto.Objective;
import fairpareto.data.text.Numbers;
import fairpareto.objective.Additive;
import fairpareto.objective.Balance;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.EgalitarianSum;
import fairpareto.objective.ImbalanceMax;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.ImpactRatio;
import fairpareto.objective.ShareBounds;
import fairpareto.objective.ShareRatio;
import fairpareto.objective.TauRatio;
import fairpareto.objective.Utilitarian;
import fairpareto.objective.UtilitarianSum;
import java.util.Arrays;
import java.util.Locale;

/** The objectives as users name them, and the words that reports and charts use for each. */
public enum Fairness {
  BALANCE(
      Quantity.RATIO,
      "the balance",
      "Balance: smallest group / largest, in the worst cluster",
      "The smallest group against the largest, in the worst cluster."),
  EGALITARIAN(
      Quantity.VIOLATION,
      "the worst violation",
      "Worst violation of the allowed shares",
      "Every cluster should look like the population."),
  EGALITARIAN_SUM(
      Quantity.VIOLATION,
      "the worst group's total violation",
      "Total violation for the worst-off group",
      "Many small misses for one group count as much as one large."),
  UTILITARIAN(
      Quantity.VIOLATION,
      "the sum of the groups' worst violations",
      "Sum of each group's worst violation",
      "Every group's worst case counts."),
  UTILITARIAN_SUM(
      Quantity.VIOLATION,
      "the total violation",
      "Total violation of the allowed shares",
      "All misses are added up, so overall skew matters most."),
  IMBALANCE_SUM(
      Quantity.ROWS,
      "the total imbalance",
      "Total difference between the two groups",
      "For two groups of about equal size: all their differences, added up."),
  IMBALANCE_MAX(
      Quantity.ROWS,
      "the largest imbalance",
      "Largest difference between the two groups",
      "For two groups of about equal size: their largest difference in a cluster."),
  TAU_RATIO(
      Quantity.SHORTFALL,
      "the worst shortfall",
      "Worst shortfall in a cluster's part of a group",
      "Each cluster gets its part of every group, which also evens out sizes."),
  SHARE_RATIO(
      Quantity.RATIO,
      "the share ratio",
      "Share ratio: a group's share of a cluster against its share of the data, at worst",
      "Each group's share of a cluster against its share of the data."),
  IMPACT_RATIO(
      Quantity.RATIO,
      "the impact ratio",
      "Impact ratio: lowest rate / highest, in the worst cluster",
      "The four-fifths rule: each group enters a cluster at nearly the same rate."),
  ADDITIVE(
      Quantity.ROWS_OUTSIDE,
      "a group's largest surplus or shortfall",
      "Largest surplus or shortfall of a group in a cluster",
      "The most rows by which a group misses its allowed share of a cluster. It keeps all clusters."
          + " Start here."),
  /** An objective that a Java caller passed. */
  CUSTOM(Quantity.OTHER, "the objective", "Fairness objective", "An objective set from Java.");

  /** What the value measures. */
  private enum Quantity {
    RATIO,
    VIOLATION,
    SHORTFALL,
    ROWS,
    ROWS_OUTSIDE,
    OTHER
  }

  private final Quantity quantity;

  private final String noun;
  private final String description;
  private final String advice;

  Fairness(Quantity quantity, String noun, String description, String advice) {

    this.quantity = quantity;

    this.noun = noun;
    this.description = description;
    this.advice = advice;
  }

  public static Fairness named(String optionValue) {
    return Arrays.stream(values())
        .filter(each -> each.optionValue().equals(optionValue))
        .findAny()
        .orElse(CUSTOM);
  }

  public String optionValue() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String noun() {
    return noun;
  }

  public String axisLabel(boolean weighted) {
    return description + (isInPoints() ? " (percentage points)" : shortUnit(weighted));
  }

  private boolean isInPoints() {
    return quantity == Quantity.VIOLATION || quantity == Quantity.SHORTFALL;
  }

  /** The value as people read it: differences of shares in percentage points. */
  public double shown(double value) {
    return isInPoints() ? 100 * value : value;
  }

  /** For a narrow column's heading. */
  public String shortUnit(boolean weighted) {
    return unit(weighted).isEmpty() ? "" : " (" + unit(weighted) + ")";
  }

  /** Empty for a ratio. */
  public String unit(boolean weighted) {
    return isInPoints() ? "pp" : !isInRows() ? "" : weighted ? "weight" : "rows";
  }

  /** One line for a user who must choose. */
  public String advice() {
    return advice;
  }

  public String withUnit(double value, boolean weighted) {
    return Numbers.brief(shown(value), 3)
        + (isInPoints()
            ? " percentage points"
            : !isInRows() ? "" : weighted ? " by weight" : value == 1 ? " row" : " rows");
  }

  /** Whether its values run from 0 to 1, which is the fairest. */
  public boolean isRatio() {
    return quantity == Quantity.RATIO;
  }

  public boolean usesBounds() {
    return quantity == Quantity.VIOLATION || quantity == Quantity.ROWS_OUTSIDE;
  }

  private boolean isInRows() {
    return quantity == Quantity.ROWS || quantity == Quantity.ROWS_OUTSIDE;
  }

  public Objective create(ShareBounds bounds, double tau) {
    return switch (this) {
      case BALANCE -> new Balance();
      case EGALITARIAN -> new Egalitarian(bounds);
      case EGALITARIAN_SUM -> new EgalitarianSum(bounds);
      case UTILITARIAN -> new Utilitarian(bounds);
      case UTILITARIAN_SUM -> new UtilitarianSum(bounds);
      case IMBALANCE_SUM -> new ImbalanceSum();
      case IMBALANCE_MAX -> new ImbalanceMax();
      case TAU_RATIO -> new TauRatio(tau);
      case SHARE_RATIO -> new ShareRatio();
      case IMPACT_RATIO -> new ImpactRatio();
      case ADDITIVE -> new Additive(bounds);
      case CUSTOM -> throw new IllegalStateException("A custom objective comes from its caller");
    };
  }
}
