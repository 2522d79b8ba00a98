package fairpareto.engine.plan;

import fairpareto.Cost;
import fairpareto.Solver;
import fairpareto.engine.fcbc.RepeatedFcbc;
import fairpareto.engine.structure.Structure;
import java.util.EnumSet;
import java.util.Set;

/**
 * A property of a plan, an objective or a cost that cannot go with every other. {@link Conflict}
 * has the table.
 */
public enum Trait {

  /** With {@code -separately}, there is more than one to judge. */
  SEVERAL_ATTRIBUTES("separately"),
  UNEQUAL_WEIGHTS("weights"),

  KCENTER("cost"),

  SIZE_LIMITS("solver"),
  /** A limit for each cluster. */
  LISTED_SIZES("compare-k"),
  SHARE_OBJECTIVE("fairness"),
  FLOW_OBJECTIVE("fairness"),
  /** Proportional, with one level for all clusters. */
  FCBC_OBJECTIVE("fairness"),
  OWN_OBJECTIVE("fairness"),
  SOLVER_SEARCH("solver"),
  SOLVER_DP("solver"),
  SOLVER_FLOW("solver"),
  SOLVER_RELAX("solver"),
  SOLVER_FCBC("solver");

  private final String option;

  Trait(String option) {
    this.option = option;
  }

  /** The option beside which a form shows its conflicts. */
  public String option() {
    return option;
  }

  /** Adds this one if it holds. */
  private void addIf(boolean holds, Set<Trait> traits) {
    if (holds) {
      traits.add(this);
    }
  }

  /** Those of a plan for this objective and cost. */
  public static Set<Trait> of(Plan plan, Structure structure, Cost cost) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    SEVERAL_ATTRIBUTES.addIf(structure.attributes() > 1, traits);
    UNEQUAL_WEIGHTS.addIf(plan.weights().vary(), traits);

    KCENTER.addIf(cost == Cost.KCENTER, traits);
    SIZE_LIMITS.addIf(!plan.sizes().isFree(), traits);
    LISTED_SIZES.addIf(plan.sizes().areListed(), traits);
    SHARE_OBJECTIVE.addIf(structure.limitsShares(), traits);
    FLOW_OBJECTIVE.addIf(structure.hasFlow(), traits);
    FCBC_OBJECTIVE.addIf(RepeatedFcbc.handles(structure), traits);
    OWN_OBJECTIVE.addIf(structure.family() == Structure.Family.UNKNOWN, traits);
    SOLVER_SEARCH.addIf(plan.solver() == Solver.SEARCH, traits);
    SOLVER_DP.addIf(plan.solver() == Solver.DP, traits);
    SOLVER_FLOW.addIf(plan.solver() == Solver.FLOW, traits);
    SOLVER_RELAX.addIf(plan.solver() == Solver.RELAX, traits);
    SOLVER_FCBC.addIf(plan.solver() == Solver.FCBC, traits);
    return traits;
  }
}
