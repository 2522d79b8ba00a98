package fairpareto.solve.prove;

import fairpareto.objective.Separately;
import fairpareto.solve.front.Archive;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Constraint;
import fairpareto.solve.relax.Relaxation;
import fairpareto.solve.relax.Repair;
import fairpareto.solve.relax.Stage;
import fairpareto.solve.run.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for a cheap fair pattern near the counts that a branch's clusters like best. */
final class Diver {

  private final Task task;
  private final Guide guide;
  private final Archive archive;
  private final Budget budget;
  private @Nullable Repair repair;

  Diver(Task task, Guide guide, Archive archive, Budget budget) {
    this.task = task;
    this.guide = guide;
    this.archive = archive;
    this.budget = budget;
  }

  private Repair repair() {
    repair = repair == null ? new Repair(task, archive, budget) : repair;
    return repair;
  }

  /** A pattern that cannot cost less than {@code toBeat} is not built. */
  void dive(Branch branch, Mixes mixes, Tariff tilt, double toBeat) {
    if (guide.adds() || task.objective() instanceof Separately) {
      repairAroundPins(branch, mixes.level());
    } else {
      shareOut(branch, mixes, tilt, toBeat)
          .ifPresent(cells -> repair().fill(cells, guide.levels().at(mixes.level())));
    }
  }

  private void repairAroundPins(Branch branch, double level) {
    int[][] pins = branch.pins();
    Stage solved = branch.pricing().stage();
    List<Constraint> constraints =
        guide
            .levels()
            .at(
                branch.pricing().solvedAt() == level
                        && Arrays.deepEquals(pins, branch.pricing().pins())
                    ? solved.allowances()
                    : guide.at(level, pins).stage().allowances());
    double[] weights = Arrays.copyOf(solved.multipliers(), constraints.size());
    double leastWeight = Relaxation.slackWeight(weights);
    for (int cluster = 0; cluster < pins.length; cluster++) {
      for (int facet = 0; facet < pins[cluster].length; facet++) {
        constraints.addAll(
            Constraint.exactly(cluster, task.facets().get(facet), pins[cluster][facet]));
      }
    }
    double[] all = Arrays.copyOf(weights, constraints.size());
    Arrays.fill(all, weights.length, all.length, Repair.FORCE);
    repair().from(task.round(solved.counts()), constraints, all, leastWeight);
  }

  /**
   * From the smallest cluster up, each takes its cheapest counts among those that leave a fair mix.
   * So the largest, which takes the rest, is fair too.
   */
  private Optional<int[]> shareOut(Branch branch, Mixes all, Tariff tilt, double toBeat) {
    int clusters = task.clusters();
    List<Integer> order =
        IntStream.range(0, clusters)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(
                        cluster -> !branch.regions().get(cluster).isOneSlice())
                    .thenComparingInt(cluster -> branch.basket(cluster).slice()))
            .toList();
    int[] cells = new int[clusters * task.groups()];
    double cost = branch.pricing().rewards(branch.quote().terms(), all);
    Mixes left = all;
    for (int cluster : order) {
      Shopper shopper = branch.quote().shoppers().get(cluster);
      Basket basket = branch.basket(cluster);
      Region region = branch.regions().get(cluster);
      if (cluster == order.get(clusters - 1)) {
        basket = new Basket(shopper.priceOf(left.supply()), 0, left.supply());
      } else if (!shopper.stands(basket, left, region)) {
        basket = shopper.cheapest(left, region, basket.slice(), tilt);
      }
      cost += basket.payment();
      for (int group = 0; group < task.groups(); group++) {
        cells[group * clusters + cluster] = basket.counts()[group];
      }
      left = left.without(basket.slice(), basket.counts(), basket.counts());
    }
    return cost < toBeat ? Optional.of(cells) : Optional.empty();
  }
}
