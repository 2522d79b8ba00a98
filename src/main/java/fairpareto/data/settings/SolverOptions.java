package fairpareto.data.settings;

import fairpareto.Solver;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.plan.Plan;

/** The options that choose the solver and bound its work. {@link Plan} checks their values. */
public final class SolverOptions {
  static final Topic TOPIC = new Topic("For researchers: the solvers and their work");

  public static final Setting<Solver> SOLVER =
      TOPIC
          .option("solver", "name", Solver.AUTO)
          .help(
              "auto (default): exact where affordable, else approximate with a proven bound.\n"
                  + "search: branch and bound. dp: the paper's table. flow: for the imbalances and"
                  + " tau-ratio.\n"
                  + "relax: rounded linear programs. fcbc: the paper's Algorithm 2.")
          .shownIn(Tab.ADVANCED, "Solver")
          .repeated(Setting.Repeat.REPLACES)
          .hasEffectWith(Condition.FRONT);

  public static final Setting<Double> EFFORT =
      TOPIC
          .option("effort", "x", 1.0)
          .help(
              "Scales the work allowed before an approximate front is returned. 0 means no limit."
                  + " Default: 1.")
          .shownIn(Tab.ADVANCED, "Effort");

  public static final Setting<Integer> MAX_POINTS =
      TOPIC
          .option("max-points", "m", Plan.DEFAULT_MAX_POINTS)
          .help(
              "A longer front is thinned evenly and keeps both ends. 0 means no limit. Default:"
                  + " 20000.")
          .shownIn(Tab.ADVANCED, "Most points")
          .hasEffectWith(Condition.FRONT);

  public static final Setting<Integer> THREADS =
      TOPIC
          .option("num-slots", "t", 1)
          .property("numExecutionSlots")
          .help("Threads; 0 means all cores. The result does not depend on it. Default: 1.")
          .shownIn(Tab.ADVANCED, "Threads")
          .takenAfterTraining();

  public static final Setting<Double> FCBC_CAP =
      TOPIC
          .option("fcbc-cap", "x", CostCaps.PAPER.factor())
          .help(
              "For fcbc: the highest cap on the cost, as a multiple of the cheapest. Default: 1.5.")
          .shownIn(Tab.ADVANCED, "Highest cap of fcbc")
          .hasEffectWith(Condition.FRONT, Condition.FCBC);

  public static final Setting<Integer> FCBC_STEPS =
      TOPIC
          .option("fcbc-steps", "n", CostCaps.PAPER.steps())
          .help("For fcbc: the number of steps from the lowest cap to the highest. Default: 50.")
          .shownIn(Tab.ADVANCED, "Steps of fcbc")
          .hasEffectWith(Condition.FRONT, Condition.FCBC);

  public static final Setting<Double> FCBC_GRID =
      TOPIC
          .option("fcbc-grid", "x", CostCaps.PAPER.grid())
          .help("For fcbc: the spacing of the violations tried. Default: 2^-10.")
          .shownIn(Tab.ADVANCED, "Grid of fcbc")
          .hasEffectWith(Condition.FRONT, Condition.FCBC);

  private SolverOptions() {}
}
