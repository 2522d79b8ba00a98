package fairpareto.report.explain;

import fairpareto.Pattern;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.structure.Weights;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.function.Failable;
import weka.core.RandomVariates;

/**
 * The chance that new rows of the same population pass every test, if they are placed one by one.
 * Each trial draws the cells' probabilities from the training counts (Dirichlet), and then a batch
 * (multinomial).
 */
public final class PassChance {
  /** Below this, a user who needs each batch to pass is offered to place it as a whole. */
  private static final double LOW = 0.9;

  // Enough trials for an error of two points, unless the cells are very many.
  private static final int MOST_TRIALS = 500;
  private static final int MOST_DRAWS = 50_000;
  private static final int LEAST_TRIALS = 40;

  /** From this variance on, a binomial count is drawn from the normal curve. */
  private static final double NEARLY_NORMAL = 25;

  private final Goal goal;
  private final int[] groupSizes;
  private final double[] cells;
  private final RandomVariates random = new RandomVariates(0);

  /** Each cell stands for so many equal rows. */
  private PassChance(Goal goal, Pattern pattern, double rows) {
    this.goal = goal;
    groupSizes = new int[pattern.groups()];
    int clusters = pattern.clusters();
    double total = IntStream.range(0, clusters).mapToDouble(pattern::clusterWeight).sum();
    cells =
        IntStream.range(0, clusters * pattern.groups())
            .mapToDouble(cell -> pattern.weight(cell % clusters, cell / clusters) * rows / total)
            .toArray();
  }

  /** For a batch of so many rows. Weighted ones count as their effective number. */
  public static double of(FrontModel model, int point, int batch) {
    int[] judged =
        Arrays.stream(model.groups().groupOfRow()).map(group -> Math.min(0, group)).toArray();
    double effective = model.weights().effectiveRows(judged, 1)[0];
    PassChance chance = new PassChance(model.goal(), model.point(point).pattern(), effective);
    int rows = (int) Math.round(batch * effective / judged.length);
    int trials = Math.max(LEAST_TRIALS, Math.min(MOST_TRIALS, MOST_DRAWS / chance.cells.length));
    return (double) IntStream.range(0, trials).filter(any -> chance.passes(rows)).count() / trials;
  }

  /** It is for the long report alone unless the chance is low. */
  static Optional<Notice> note(FrontModel model, int point, int batch) {
    if (model.groups().labels().size() < 2
        || model.point(point).usedClusters() < Math.max(2, model.clusters())) {
      return Optional.empty();
    }
    double chance = of(model, point, batch);
    long percent = 5 * Math.round(20 * chance);
    Notice note =
        Notice.note(
            "Placed one by one, a batch of "
                + batch
                + " new rows has "
                + (percent == 0 ? "under a 5" : percent == 100 ? "over a 95" : "about a " + percent)
                + "% chance to pass.");
    if (chance >= LOW) {
      return Optional.of(note.asDetail());
    }
    return Optional.of(
        !model.job().readsGroups()
            ? note
            : note.suggesting(
                "To place it together, give",
                Suggestion.of("Place batches together", FairnessOptions.FAIR_BATCH, true)));
  }

  private boolean passes(int rows) {
    double[] parts = Arrays.stream(cells).map(this::gamma).toArray();
    double rest = Arrays.stream(parts).sum();
    int[] counts = new int[parts.length];
    Arrays.fill(groupSizes, 0);
    for (int cell = 0, left = rows; cell < parts.length; cell++) {
      counts[cell] = binomial(left, rest > parts[cell] ? parts[cell] / rest : 1);
      groupSizes[cell / (parts.length / groupSizes.length)] += counts[cell];
      left -= counts[cell];
      rest -= parts[cell];
    }
    Mix mix = Mix.of(goal.judged(), Counts.of(counts, groupSizes));
    RowWeights equal = RowWeights.of(goal.judged(), new int[0], Weights.NONE);
    return Criterion.grade(goal.tests(), goal, mix, equal) == Grade.PASSES;
  }

  private double gamma(double shape) {
    return shape > 0 ? Failable.getAsDouble(() -> random.nextGamma(shape)) : 0;
  }

  /** Small counts come from the waits between successes, which are geometric. */
  private int binomial(int rows, double chance) {
    double variance = rows * chance * (1 - chance);
    if (variance >= NEARLY_NORMAL) {
      long drawn = Math.round(rows * chance + Math.sqrt(variance) * random.nextGaussian());
      return (int) Math.max(0, Math.min(rows, drawn));
    }
    if (chance > 0.5) {
      return rows - binomial(rows, 1 - chance);
    }
    int count = -1;
    for (double used = 0; used <= rows; count++) {
      used +=
          chance > 0
              ? 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-chance))
              : rows + 1.0;
    }
    return count;
  }
}
