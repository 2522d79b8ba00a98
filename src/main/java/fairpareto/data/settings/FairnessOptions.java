package fairpareto.data.settings;

import fairpareto.engine.plan.Trait;

/** The options that say how fairness is measured, and which point is wanted. */
public final class FairnessOptions {
  static final Topic TOPIC = new Topic("Fairness, and the result to take");

  public static final Setting<Fairness> FAIRNESS =
      TOPIC
          .option("fairness", "name", Fairness.EGALITARIAN)
          .help(
              "How fairness is measured. egalitarian (default): the worst violation of the allowed"
                  + " shares.\n"
                  + "additive: the most rows by which a group misses them. With -select pass it"
                  + " gives a result that passes.\n"
                  + "egalitarian-sum, utilitarian, utilitarian-sum: sums of violations.\n"
                  + "balance: smallest group / largest. imbalance-sum, imbalance-max: two groups'"
                  + " difference.\n"
                  + "tau-ratio: every cluster gets its part of each group.\n"
                  + "share-ratio: a group's share of a cluster against its share of the data.\n"
                  + "impact-ratio: the lowest rate at which a group enters a cluster, over the"
                  + " highest.")
          .shownIn(Tab.MAIN, "Fairness measure")
          .alwaysWritten()
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.FRONT, Condition.GROUPS, Condition.BUILT_IN_OBJECTIVE);

  public static final Setting<Selection> SELECT =
      TOPIC
          .option("select", "rule", Selection.KNEE)
          .help(
              "The point that acts as the model: knee (default), pass (the cheapest that passes),"
                  + " cheapest, fairest, four-fifths, point:12,\n"
                  + "max-cost:1.05 (the fairest within 5% of the cheapest), or fairness:0.02 (the"
                  + " cheapest that fair).")
          .shownIn(Tab.FAIRNESS, "Point to select")
          .alwaysWritten()
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.FRONT)
          .takenAfterTraining();

  public static final Setting<String> TESTS =
      TOPIC
          .option("tests", "list", "")
          .help(
              "The tests that verdicts, pass, -strict and -fair-batch apply: shares, four-fifths,"
                  + " or both.\n"
                  + "Default: four-fifths, and shares too if the objective has allowed shares.")
          .shownIn(Tab.FAIRNESS, "Tests to apply")
          .checkedBy(list -> TestsOption.parse(list, Fairness.ADDITIVE))
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.FRONT, Condition.GROUPS);

  public static final Setting<Boolean> FAIR_BATCH =
      TOPIC
          .flag("fair-batch")
          .help(
              "Places the rows of -T, or of a later batch, together: in the cheapest way that meets"
                  + " the rule of -select.")
          .shownIn(Tab.FAIRNESS, "Place new rows together", "the batch then meets the rule")
          .hasEffectWith(Condition.SINGLE_ROWS)
          .takenAfterTraining()
          .excludes(
              CenterOptions.BLIND,
              "-fair-batch reads the groups of new rows, which -blind never does. Drop one of the"
                  + " two.");

  public static final Setting<Double> DELTA =
      TOPIC
          .option("delta", "x", 0.05)
          .help(
              "A group with share p of the data may make up (1 - x)p to (1 + x)p of a cluster."
                  + " Default: 0.05.")
          .shownIn(Tab.FAIRNESS, "Tolerance, delta")
          .accepts(delta -> delta >= 0 && delta <= 1e6, "Give 0 or more, such as 0.05 for 5%.")
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.FRONT, Condition.GROUPS, Condition.ALLOWED_SHARES);

  public static final Setting<String> BOUNDS =
      TOPIC
          .option("bounds", "spec", "")
          .help(
              "Allowed shares given outright, as Female=0.3:0.5,Male=0.5:0.7. Other groups keep"
                  + " delta.")
          .shownIn(Tab.FAIRNESS, "Allowed shares")
          .checkedBy(BoundsOption::new)
          .hasEffectWith(Condition.FRONT, Condition.GROUPS, Condition.ALLOWED_SHARES);

  public static final Setting<Boolean> SEPARATELY =
      TOPIC
          .flag("separately")
          .help(
              "With several sensitive attributes, judges each on its own instead of their"
                  + " intersections.")
          .shownIn(Tab.FAIRNESS, "Judge each sensitive attribute on its own")
          .hasEffectWith(Condition.FRONT, Condition.SEVERAL_ATTRIBUTES)
          .excludes(
              Trait.FLOW_OBJECTIVE,
              "-separately does not apply to %s. Drop it, or use -fairness egalitarian.");

  public static final Setting<Integer> MIN_GROUP =
      TOPIC
          .option("min-group", "n", 0)
          .help(
              "A group of fewer rows than this is not judged, as if its rows had no group. Default:"
                  + " 0.")
          .shownIn(Tab.FAIRNESS, "Least rows in a judged group")
          .atLeast(0)
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.FRONT, Condition.GROUPS);

  public static final Setting<String> BANDS =
      TOPIC
          .option("bands", "spec", "")
          .help(
              "Cuts a numeric sensitive attribute into groups: age=25:60 makes under 25, 25 to"
                  + " under 60, and 60 or more.")
          .shownIn(Tab.FAIRNESS, "Bands of a numeric attribute")
          .checkedBy(BandsOption::parse);

  public static final Setting<Double> TAU =
      TOPIC
          .option("tau", "x", -1.0)
          .help(
              "For tau-ratio: the fraction of each group that every cluster should hold. Default:"
                  + " -1, which means 1/k.")
          .shownIn(Tab.FAIRNESS, "Tau")
          .accepts(tau -> tau == -1 || (tau >= 0 && tau <= 1), "Give a fraction from 0 to 1.")
          .hasEffectWith(Condition.FRONT, Condition.TAU_RATIO);

  public static final Setting<Boolean> NO_SHARE_CENTERS =
      TOPIC
          .flag("no-share-centers")
          .help("For imbalance-max and tau-ratio: never put two clusters on one center.")
          .shownIn(Tab.FAIRNESS, "Never put two clusters on one center")
          .hasEffectWith(Condition.FRONT, Condition.SHARED_CENTERS);

  private FairnessOptions() {}
}
