package fairpareto.engine.moving;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.Pattern;
import fairpareto.Solver;
import fairpareto.engine.centers.CenterRule;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.FarthestFirst;
import fairpareto.engine.centers.Members;
import fairpareto.engine.centers.MovingMeans;
import fairpareto.engine.centers.RefittedCenters;
import fairpareto.engine.centers.Space;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.front.Window;
import fairpareto.engine.plan.Pipeline;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.plan.Step;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.rows.Assignment;
import fairpareto.engine.rows.FrontAnnealing;
import fairpareto.engine.rows.RowCost;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The undominated union of the fronts of many sets of centers.
 *
 * <p>The first set is solved as it would be alone, so the result is never worse. {@link
 * Exploration} and {@link Rungs} propose more on sketches of the data, and each is solved on all
 * rows where it may win. Then points of the union are polished, and their centers solved in turn.
 * The sketches have a bounded size, so time grows no faster than the rows.
 */
public final class CenterSearch {

  /** One set among many gets this part of the effort that a lone front does. */
  private static final double SET_EFFORT = 0.25;

  /** Keeps a model within twice the size of one with fixed centers. */
  private static final int MOST_SETS = 48;

  private static final double WIDE_GAP = 0.02;

  /** Points polished in one round. */
  private static final int TARGETS = 8;

  /**
   * With more rows than this for each cluster, Lloyd's steps do about as well as swaps of whole
   * rows.
   */
  private static final int SMALL_CLUSTER = 60;

  /** So they do in fewer clusters than this, unless those are tiny. */
  private static final int LEAST_CLUSTERS = 5;

  /** With up to so many for each, fractions of rows are slow to assign and guide badly. */
  private static final int TINY_CLUSTER = 20;

  /**
   * Many clusters get this part of the swaps, as solving for their centers takes the rest of the
   * time.
   */
  private static final double MANY_SWAPS = 0.6;

  private static final int POLISH_ROUNDS = 6;
  private static final int POLISH_STEPS = 6;

  // Polishing may pass over this many costs, and over all of them this many times.
  private static final double POLISH_COSTS = 8e6;
  private static final double POLISH_PASSES = 16;

  /** A solve takes about as long as this many steps of polishing. */
  private static final int STEPS_PER_SOLVE = 4;

  /** For k-center: so many traversals are tried, and the best few solved. */
  private static final int TRAVERSALS = 12;

  private static final int TRAVERSALS_KEPT = 2;

  /** Each set being solved holds a cost table, so only this many are at once. */
  private static final int BATCH = 4;

  private final CenterProblem job;
  private final Run run;
  private final Task task;
  private final Union union;
  private final double effort;

  private CenterSearch(CenterProblem job, Task task, Union union, Run run) {
    this.job = job;
    this.task = task;
    this.union = union;
    this.run = run;
    effort = run.effort();
  }

  public static CenteredFront solve(CenterProblem job, double[][] first, Run run) {
    Task task = Planner.task(job.problemAt(first, run), job.objective(), job.plan(), run);
    Union union = new Union(first);

    CenterProblem[] next = {job};
    // Each pass at the first centers is followed by one of the search, so more effort repeats all
    // that less would do.
    Planner.outcome(
        task,
        job.plan(),
        run,
        (outcome, pass) -> {
          union.setFixed(
              Union.Solved.of(
                  first, outcome, FrontBuilder.mostPoints(task, job.plan().maxPoints())));
          new CenterSearch(next[0], task, union, pass.limited()).search(first);
          next[0] = next[0].reseeded();
        });
    return UnionLabeller.label(job, task, union, run);
  }

  private void search(double[][] first) {
    int usualSize = job.space().size() / task.clusters();
    CenterRule rule = new CenterRule(job.space(), job.cost());
    boolean swaps =
        task.clusters() > 1
            && (rule.takesMeans()
                ? usualSize
                    <= (task.clusters() < LEAST_CLUSTERS
                        ? Math.max(TINY_CLUSTER, RefittedCenters.MOST_ROWS / task.clusters())
                        : SMALL_CLUSTER)
                : job.space().size() <= RefittedCenters.MOST_ROWS);
    // In clusters that are tiny, or many and of one size, fractions of rows guide badly.
    boolean onlySwaps =
        swaps
            && rule.takesMeans()
            && (usualSize <= TINY_CLUSTER
                || (task.clusters() > Relaxation.MANY_CLUSTERS
                    && task.sizes().sharing(task.table().groupedRows()).play() <= usualSize));
    if (!onlySwaps) {
      solveAll(propose(first));
    }
    // In many clusters of some tens of rows, no amount of swaps gets round to them all.
    if (onlySwaps || (swaps && task.clusters() <= Relaxation.MANY_CLUSTERS)) {
      solveAll(
          anneal(
              () ->
                  rule.takesMeans()
                      ? new MovingMeans(job.space(), task.clusters())
                      : new RefittedCenters(rule, task.clusters())));
    }
    polish();
  }

  /** The wide search alone: a few good sets of centers at each of some levels, least fair first. */
  public static List<List<double[][]>> explore(
      CenterProblem job, Task task, double[][] first, Run run) {
    Sketch coarse =
        Rungs.coarse(
            Sketch.whole(job.space(), task.groupsOf(job.groupOfRow()), task.groups()),
            first.length);
    return Exploration.of(new Ladder(job, task), coarse, first, run).stream()
        .map(elite -> elite.trials().stream().map(Trial::centers).toList())
        .toList();
  }

  private List<Candidate> propose(double[][] first) {
    List<Candidate> rungs =
        Rungs.propose(new Ladder(job, task), task.groupsOf(job.groupOfRow()), first, run);
    if (job.cost() == Cost.KCENTER) {
      return Stream.concat(
              Archive.thin(rungs, 2).stream().map(Candidate::centers), traversals(first.length))
          .map(centers -> new Candidate(centers, Window.WHOLE))
          .toList();
    }
    // The levels say nothing about where centers suit a caller's own objective.
    return task.structure().family() != Structure.Family.UNKNOWN
        ? rungs
        : Archive.thin(rungs, BATCH).stream()
            .map(rung -> new Candidate(rung.centers(), Window.WHOLE))
            .toList();
  }

  /** Farthest-first traversals from other rows, each with its centers moved to cover their rows. */
  private Stream<double[][]> traversals(int clusters) {
    Space space = job.space();
    CenterRule rule = new CenterRule(space, job.cost());
    List<Polisher.Polished> all =
        run.map(
            (int) Math.ceil(TRAVERSALS * effort),
            index -> {
              double[][] centers =
                  FarthestFirst.centers(space, clusters, job.random(-2, index).nextInt(), run);
              for (int step = 0; step < POLISH_STEPS; step++) {
                centers =
                    rule.fit(Members.of(space.nearest(centers), clusters, Weights.NONE), centers);
              }
              return new Polisher.Polished(
                  centers, space.totalAtNearest(centers, job.cost()), POLISH_STEPS);
            });
    return all.stream()
        .sorted(Comparator.comparingDouble(Polisher.Polished::cost))
        .limit(TRAVERSALS_KEPT)
        .map(Polisher.Polished::centers);
  }

  /** Empty for centers that the solvers refuse, which a search can simply do without. */
  static Optional<Task> taskAt(CenterProblem job, double[][] centers, Run run) {
    try {
      return Optional.of(
          Planner.task(job.problemAt(centers, run), job.objective(), job.plan(), run));
    } catch (FairParetoException unsuitable) {
      return Optional.empty();
    }
  }

  private void solveAll(List<Candidate> candidates) {
    for (int from = 0; from < candidates.size(); from += BATCH) {
      List<Candidate> batch = candidates.subList(from, Math.min(candidates.size(), from + BATCH));
      run.map(batch.size(), index -> solve(batch.get(index)))
          .forEach(solved -> solved.ifPresent(union::add));
    }
  }

  /** Centers that move can come together by themselves, so none are shared. */
  private Optional<Union.Solved> solve(Candidate candidate) {
    Run part =
        new Run(
            1,
            SET_EFFORT * effort * Ladder.partOfWork(task),
            stage -> run.checkpoint("Solving for moved centers"));
    Plan plan = job.plan().with(Solver.AUTO).without(Step.ANNEALING, Step.COPIES);
    return taskAt(job, candidate.centers(), part)
        .map(
            atCandidate -> {
              Outcome outcome = new Outcome(atCandidate.within(candidate.window()));
              FrontAnnealing.offer(outcome, candidate.seeds(), part);
              Pipeline.run(
                  outcome,
                  candidate.seeds().isEmpty() || job.cost() != Cost.KMEANS
                      ? plan
                      : plan.taking(
                          Step.FLOW,
                          Step.ENDS,
                          Step.FIXED_SIZES,
                          Step.QUICK_SEARCH,
                          Step.SWEEP,
                          Step.LIMIT),
                  part);
              if (candidate.seeds().isEmpty()
                  && missesFairEnd(atCandidate, candidate.window(), outcome)) {
                Outcome whole = new Outcome(atCandidate);
                Pipeline.run(whole, plan, part.withEffort(effort));
                return Union.Solved.of(candidate.centers(), whole, 0);
              }
              return Union.Solved.of(candidate.centers(), outcome, 0);
            });
  }

  /**
   * Rounding may have emptied a small cluster that could be fair. Only the solve of a whole front
   * branches to find out.
   */
  private static boolean missesFairEnd(Task task, Window window, Outcome outcome) {
    return task.isCounted()
        && !window.isWhole()
        && window.fairest() == Window.WHOLE.fairest()
        && task.measuresViolation()
        && !outcome.isExact()
        && outcome.archive().costAt(task.floor()) < Long.MAX_VALUE
        && new Gaps(outcome).at(task.floor()) > WIDE_GAP;
  }

  /** In small clusters each row holds its own center near it, so Lloyd's steps stop early. */
  private List<Candidate> anneal(Supplier<RowCost> cost) {
    Polisher polisher = polisher();

    Archive<Solution> found = new Archive<>();
    for (Union.Found point : Archive.thin(union.front(), MOST_SETS)) {
      Solution solution = point.entry().item();
      polisher
          .labels(Polisher.ofClusters(union.centers(point.set()), solution), solution)
          .ifPresent(labels -> new Assignment(task, labels, cost.get()).offerTo(found));
    }
    new FrontAnnealing(task, found, cost, run)
        .search(
            FrontAnnealing.partFor(task)
                * (task.clusters() > Relaxation.MANY_CLUSTERS ? MANY_SWAPS : 1),
            job.random(-3));
    List<Archive.Entry<Solution>> points =
        Archive.thin(
            found.entries(),
            task.clusters() > Relaxation.MANY_CLUSTERS ? TARGETS : MOST_SETS - TARGETS);
    return IntStream.range(0, points.size())
        .mapToObj(
            index ->
                new Candidate(
                    polisher.fit(points.get(index).item().labels().toArray(), union.centers(0)),
                    new Window(
                        index + 1 < points.size()
                            ? points.get(index + 1).unfairness()
                            : Window.WHOLE.fairest(),
                        index > 0 ? points.get(index - 1).unfairness() : Window.WHOLE.leastFair()),
                    List.of(points.get(index).item())))
        .toList();
  }

  private Polisher polisher() {
    return new Polisher(job, new Run(1, effort, stage -> run.checkpoint("Refining centers")));
  }

  private void polish() {
    double steps = effort * (POLISH_PASSES + POLISH_COSTS / job.space().size() / task.clusters());
    Set<Archive.Entry<Solution>> tried = Collections.newSetFromMap(new IdentityHashMap<>());
    Polisher polisher = polisher();
    for (int round = 0;
        round < POLISH_ROUNDS && steps > 0 && union.setsInUse() + TARGETS <= MOST_SETS;
        round++) {
      List<Union.Found> targets =
          targets(round).stream().filter(target -> tried.add(target.entry())).toList();
      List<Polisher.Polished> polished = new ArrayList<>();
      for (int from = 0; from < targets.size(); from += BATCH) {
        List<Union.Found> batch = targets.subList(from, Math.min(targets.size(), from + BATCH));
        polished.addAll(
            run.map(
                batch.size(),
                index ->
                    polisher.polish(
                        union.centers(batch.get(index).set()),
                        batch.get(index).entry().item(),
                        Rungs.LEAST_GAIN / 2,
                        POLISH_STEPS)));
      }
      List<Candidate> better = new ArrayList<>();
      for (int index = 0; index < targets.size(); index++) {
        steps -= polished.get(index).steps();
        if (polished.get(index).cost() < targets.get(index).cost() * (1 - Rungs.LEAST_GAIN)) {
          better.add(
              new Candidate(
                  polished.get(index).centers(),
                  around(targets.get(index)),
                  task.isCounted() && job.space().size() > SMALL_CLUSTER * task.clusters()
                      ? List.of()
                      : List.of(targets.get(index).entry().item())));
        }
      }
      steps -= STEPS_PER_SOLVE * better.size();
      solveAll(better);
      steps = better.isEmpty() && round > 0 ? 0 : steps;
    }
  }

  /** Both ends, the fairest with every cluster in use, and points between that shift each round. */
  private List<Union.Found> targets(int round) {
    List<Union.Found> front = union.front();
    NavigableSet<Integer> chosen = new TreeSet<>(List.of(0, front.size() - 1));
    IntStream.range(0, front.size())
        .filter(index -> usesAllClusters(front.get(index)))
        .max()
        .ifPresent(chosen::add);
    int between = TARGETS - 3;
    double shift = (0.5 + 0.382 * round) % 1;
    IntStream.range(0, between)
        .forEach(index -> chosen.add((int) ((index + shift) * front.size() / between)));
    return chosen.stream().map(front::get).toList();
  }

  private boolean usesAllClusters(Union.Found point) {
    Solution solution = point.entry().item();
    Pattern pattern =
        solution.kept() == null
            ? task.countsOf(solution.cells())
            : new Assignment(task, solution.labels().toArray()).pattern();
    return IntStream.range(0, task.clusters())
        .allMatch(cluster -> pattern.clusterSize(cluster) > 0);
  }

  /** Out to about the next target on each side. */
  private Window around(Union.Found target) {
    List<Union.Found> front = union.front();
    int index = front.indexOf(target);
    int reach = 1 + front.size() / TARGETS;
    return new Window(
        index + reach < front.size()
            ? front.get(index + reach).unfairness()
            : Window.WHOLE.fairest(),
        index >= reach ? front.get(index - reach).unfairness() : Window.WHOLE.leastFair());
  }
}
