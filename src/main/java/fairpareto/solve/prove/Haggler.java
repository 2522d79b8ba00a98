package fairpareto.solve.prove;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Improves a market's terms, one at a time. Whole counts can make the clusters want more of a rare
 * facet than there is, or more violation than the level allows, where fractions did not. The bound
 * is concave in each term, so tangents lead to its top.
 */
final class Haggler {
  /** Enough to bracket the top and take two secant steps. */
  private static final int MOST_TRIES = 5;

  /** The facet that is wanted most amiss is worth a try, if that is by this part of its rows. */
  private static final double MISMATCH = 0.04;

  /** A try is worth making if it may close this part of what the bound lacks. */
  private static final double LEAST_GAIN = 0.1;

  private record Tangent(double at, double bound, double slope) {}

  private final Function<Terms, Quote> quoter;
  private final Mixes mixes;
  private final double enough;
  private Quote best;

  private Haggler(Quote start, Function<Terms, Quote> quoter, Mixes mixes, double enough) {
    this.quoter = quoter;
    this.mixes = mixes;
    this.enough = enough;
    best = start;
  }

  static Quote improve(Quote start, Function<Terms, Quote> quoter, Mixes mixes, double enough) {
    Haggler haggler = new Haggler(start, quoter, mixes, enough);
    int[] supply = mixes.supply();
    haggler.climb(supply.length);
    IntToDoubleFunction mismatch =
        facet -> Math.abs(haggler.best.slope(facet, mixes)) / supply[facet];
    IntStream.range(0, supply.length)
        .boxed()
        .max(Comparator.comparingDouble(mismatch::applyAsDouble))
        .filter(facet -> mismatch.applyAsDouble(facet) > MISMATCH)
        .ifPresent(haggler::climb);
    return haggler.best;
  }

  private void climb(int term) {
    Terms start = best.terms();
    double lowest = term == start.bonuses().length ? -start.tollFactor() : Double.NEGATIVE_INFINITY;
    Tangent near = new Tangent(0, best.bound(), best.slope(term, mixes));
    Tangent beyond = null;
    for (int tries = 0; tries < MOST_TRIES && best.bound() < enough && near.slope != 0; tries++) {
      double at =
          beyond == null
              ? Math.max(lowest, 2 * near.at + (enough - near.bound) / near.slope)
              : (beyond.bound - near.bound + near.slope * near.at - beyond.slope * beyond.at)
                  / (near.slope - beyond.slope);
      double promised = near.bound + near.slope * (at - near.at);
      if (!(promised - best.bound() > LEAST_GAIN * (enough - best.bound()))
          || Math.abs(at) > Bill.MOST_BONUS) {
        return;
      }
      Quote tried = quoter.apply(start.moved(term, at));
      best = tried.bound() > best.bound() ? tried : best;
      Tangent found = new Tangent(at, tried.bound(), tried.slope(term, mixes));
      beyond = found.slope * near.slope > 0 ? beyond : found;
      near = found.slope * near.slope > 0 ? found : near;
    }
  }
}
