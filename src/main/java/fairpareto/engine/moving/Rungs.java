package fairpareto.engine.moving;

import fairpareto.engine.front.Window;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the elites into one set of centers for each of enough levels, on a fine sketch. It halves
 * the gap between two levels for as long as the centers found there beat both neighbours'.
 */
final class Rungs {
  /** Centers that gain less than this part of the cost are not worth a front of their own. */
  static final double LEAST_GAIN = 2e-4;

  /** Each set costs a solve and a column of labels in the model. */
  private static final int MOST_RUNGS = 20;

  /** A few steps on the fine sketch show which start will end cheapest. */
  private static final int HEAT_STEPS = 3;

  /** A start this much costlier on the coarse sketch than another will not win on the fine one. */
  private static final double OUT_OF_REACH = 0.01;

  /** What halving may spend: a few seconds, which only large k or d use up. */
  private static final double WORK = 2e10;

  private static final double MOST_PASSES = 1e5;

  /** With fewer cells for each center the coarse sketch misranks centers by over 0.3%. */
  private static final int CELLS_PER_CENTER = 300;

  private static final int LEAST_CELLS = 1500;
  private static final int MOST_CELLS = 6000;

  /** Centers fitted to this many cells cost about 0.01% more than ones fitted to all rows. */
  private static final int FINE_CELLS = 50_000;

  private static final Alternation.Pace PACE = new Alternation.Pace(0.015, 3e-6, 50);

  /** The gain is over the neighbours' centers, and says how much more halving may bring. */
  private record Rung(double level, Trial trial, double gain, long work) {}

  private final Ladder ladder;
  private final Sketch coarse;
  private final Sketch fine;
  private final List<Exploration.Elite> elites;
  private final Run run;

  private Rungs(
      Ladder ladder, Sketch coarse, Sketch fine, List<Exploration.Elite> elites, Run run) {
    this.ladder = ladder;
    this.coarse = coarse;
    this.fine = fine;
    this.elites = elites;
    this.run = run;
  }

  /** Explores a coarse sketch of the rows, and refines what is found there. */
  static List<Candidate> propose(Ladder ladder, int[] groupOfRow, double[][] first, Run run) {
    run.checkpoint("Searching for centers");
    Sketch whole = Sketch.whole(ladder.job().space(), groupOfRow, ladder.task().groups());
    List<Sketch> sketches =
        run.map(
            2, fine -> fine == 1 ? Sketcher.of(whole, FINE_CELLS) : coarse(whole, first.length));
    List<Exploration.Elite> elites = Exploration.of(ladder, sketches.get(0), first, run);
    return new Rungs(ladder, sketches.get(0), sketches.get(1), elites, run).candidates();
  }

  static Sketch coarse(Sketch whole, int clusters) {
    return Sketcher.of(
        whole, Math.max(LEAST_CELLS, Math.min(MOST_CELLS, CELLS_PER_CENTER * clusters)));
  }

  private List<Candidate> candidates() {
    List<Rung> rungs =
        new ArrayList<>(
            run.map(
                elites.size(),
                index -> climb(elites.get(index).level(), elites.get(index).trials(), List.of())));
    double work =
        Math.min(
                WORK * Math.pow(Ladder.partOfWork(ladder.task()), 2),
                MOST_PASSES * fine.workOfPass(ladder.job(), ladder.task().clusters()))
            * run.effort();
    while (rungs.size() < MOST_RUNGS && rungs.stream().mapToLong(Rung::work).sum() < work) {
      List<Integer> gaps =
          IntStream.range(1, rungs.size())
              .filter(index -> promise(rungs, index) > LEAST_GAIN)
              .boxed()
              .sorted(Comparator.comparingDouble(index -> -promise(rungs, index)))
              .limit(Math.min(4, MOST_RUNGS - rungs.size()))
              .toList();
      if (gaps.isEmpty()) {
        break;
      }
      rungs.addAll(
          run.map(
              gaps.size(), gap -> between(rungs.get(gaps.get(gap) - 1), rungs.get(gaps.get(gap)))));
      rungs.sort(Comparator.comparingDouble(rung -> -rung.level()));
    }

    rungs.removeIf(rung -> rung.gain() <= LEAST_GAIN);
    return IntStream.range(0, rungs.size())
        .mapToObj(index -> new Candidate(rungs.get(index).trial().centers(), window(rungs, index)))
        .toList();
  }

  private double top(Rung rung) {
    return rung.level() == Ladder.FREE ? ladder.levelOf(rung.trial()) : rung.level();
  }

  /** What a rung between this one and the one before might gain. */
  private double promise(List<Rung> rungs, int index) {
    Rung looser = rungs.get(index - 1);
    Rung stricter = rungs.get(index);
    double rise = (stricter.trial().cost() - looser.trial().cost()) / stricter.trial().cost();
    return top(looser) > stricter.level()
        ? Math.min(rise, Math.min(looser.gain(), stricter.gain()))
        : 0;
  }

  private Rung between(Rung looser, Rung stricter) {
    double level = (top(looser) + stricter.level()) / 2;
    Alternation quick =
        new Alternation(ladder, coarse, level, Exploration.PACE, run.unlimited("Refining centers"));
    int below = (int) elites.stream().filter(elite -> elite.level() > level).count();
    MultiStart<Trial> loop = Exploration.loop(ladder);
    List<Trial> best = new ArrayList<>();
    elites.subList(below - 1, Math.min(elites.size(), below + 1)).stream()
        .flatMap(
            near ->
                near.trials().stream()
                    .limit(Ladder.partOfWork(ladder.task()) < 1 ? 1 : Long.MAX_VALUE))
        .forEach(trial -> loop.keep(best, quick.improve(trial, loop.toBeat(best))));
    return climb(level, best.stream().limit(2).toList(), List.of(looser.trial(), stricter.trial()));
  }

  private Rung climb(double level, List<Trial> starts, List<Trial> neighbours) {
    Budget budget = run.unlimited("Refining centers");
    Alternation alternation = new Alternation(ladder, fine, level, PACE, budget);
    List<Trial> unmoved =
        neighbours.stream().map(trial -> alternation.improve(trial, 0, 0)).toList();
    // Smoothing can take a cost of 0 below that.
    Trial leader =
        Stream.concat(
                unmoved.stream(),
                starts.stream()
                    .filter(
                        start ->
                            start.cost() - starts.get(0).cost()
                                <= OUT_OF_REACH * Math.abs(starts.get(0).cost())))
            .map(start -> alternation.improve(start, 0, HEAT_STEPS))
            .min(Comparator.comparingDouble(Trial::cost))
            .orElseThrow();
    Trial best = alternation.improve(leader, Double.POSITIVE_INFINITY);
    double before =
        unmoved.stream().mapToDouble(Trial::cost).min().orElse(Double.POSITIVE_INFINITY);
    return new Rung(
        level, best, neighbours.isEmpty() ? 1 : 1 - best.cost() / before, budget.spent());
  }

  /** From one neighbour to the other, so that two sets compete at every level. */
  private Window window(List<Rung> rungs, int index) {
    DoubleSummaryStatistics near =
        rungs.subList(Math.max(0, index - 1), Math.min(rungs.size(), index + 2)).stream()
            .mapToDouble(rung -> ladder.unfairnessAt(rung.level(), rung.trial()))
            .summaryStatistics();
    return new Window(
        index + 1 == rungs.size() ? Window.WHOLE.fairest() : near.getMin(),
        index == 0 ? Window.WHOLE.leastFair() : near.getMax());
  }
}
