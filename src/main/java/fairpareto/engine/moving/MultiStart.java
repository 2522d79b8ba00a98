package fairpareto.engine.moving;

import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A wide search at a few levels of fairness, for centers or for rules. At each level it descends
 * from many starts and keeps the best few. Between rounds the levels try each other's best, as
 * local optima are large.
 *
 * @param <T> what is sought, with its cost at one level
 */
public final class MultiStart<T> {
  /** One level's local search in one round. */
  public interface LocalSearch<T> {
    /**
     * A start of its own, which may be a change to one of the best so far. It is empty once the
     * round's work is done.
     */
    Optional<T> propose(List<T> best);

    /** It may give up on a start that will not beat the mark. */
    T improve(T start, double toBeat);

    /** Whether there is work left for the other levels' best. */
    boolean takesGuests();
  }

  /** Makes the search for a level, by its index, in a round. */
  @FunctionalInterface
  public interface Searches<T> {
    LocalSearch<T> at(int level, int round);
  }

  private final int kept;
  private final ToDoubleFunction<T> cost;
  private final BiPredicate<T, T> alike;

  /** Two that are alike are one optimum, met twice. */
  public MultiStart(int kept, ToDoubleFunction<T> cost, BiPredicate<T, T> alike) {
    this.kept = kept;
    this.cost = cost;
    this.alike = alike;
  }

  /**
   * The best few at each level, cheapest first.
   *
   * @param known the best so far at each level, least fair first
   * @param given the first starts, by the level's index
   */
  public List<List<T>> search(
      List<List<T>> known, IntFunction<List<T>> given, int rounds, Searches<T> searches, Run run) {
    List<List<T>> best = known;
    for (int round = 0; round < rounds; round++) {
      List<List<T>> before = best;
      int roundNumber = round;
      // The strictest levels take longest, so they are started first.
      best =
          new ArrayList<>(
              run.map(
                  before.size(),
                  job -> {
                    int level = before.size() - 1 - job;
                    List<T> guests =
                        new ArrayList<>(roundNumber == 0 ? given.apply(level) : List.of());
                    for (int other = 0; other < before.size(); other++) {
                      before.get(other).stream()
                          .limit(
                              other == level
                                  ? 0
                                  : Math.abs(other - level) == 1 || roundNumber == 0 ? 2 : 1)
                          .forEach(guests::add);
                    }
                    return improve(before.get(level), guests, searches.at(level, roundNumber));
                  }));
      Collections.reverse(best);
    }
    return best;
  }

  /** The best few of one level, after it has tried the guests and then starts of its own. */
  public List<T> improve(List<T> known, List<T> guests, LocalSearch<T> search) {
    List<T> best = new ArrayList<>(known);
    for (int guest = 0; guest < guests.size() && (guest == 0 || search.takesGuests()); guest++) {
      keep(best, search.improve(guests.get(guest), toBeat(best)));
    }
    for (Optional<T> start = search.propose(best);
        start.isPresent();
        start = search.propose(best)) {
      keep(best, search.improve(start.get(), toBeat(best)));
    }
    return best;
  }

  double toBeat(List<T> best) {
    return best.size() < kept ? Double.POSITIVE_INFINITY : cost.applyAsDouble(best.get(kept - 1));
  }

  void keep(List<T> best, T found) {
    Predicate<T> same = other -> alike.test(found, other);
    if (best.stream()
        .filter(same)
        .noneMatch(other -> cost.applyAsDouble(other) <= cost.applyAsDouble(found))) {
      best.removeIf(same);
      best.add(found);
      best.sort(Comparator.comparingDouble(cost));
      best.subList(Math.min(kept, best.size()), best.size()).clear();
    }
  }
}
