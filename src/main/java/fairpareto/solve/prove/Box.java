package fairpareto.solve.prove;

import fairpareto.solve.front.Facet;
import java.util.List;

/** Limits on one cluster's count of each facet, and on its size. It is filled again and again. */
final class Box {
  final int[] low;
  final int[] high;
  int least;
  int most;

  /** Where the facets of each attribute begin, and last where they all end. */
  final int[] attributeStarts;

  Box(List<Facet> facets) {
    low = new int[facets.size()];
    high = new int[facets.size()];
    attributeStarts = new int[facets.get(facets.size() - 1).attribute() + 2];
    for (int facet = 0; facet < facets.size(); facet++) {
      attributeStarts[facets.get(facet).attribute() + 1] = facet + 1;
    }
  }

  /**
   * Narrows the size to what the counts of each attribute can add up to, and tells if one is left.
   */
  boolean fitSize() {
    for (int attribute = 1; attribute < attributeStarts.length; attribute++) {
      int lows = 0;
      int highs = 0;
      for (int facet = attributeStarts[attribute - 1];
          facet < attributeStarts[attribute];
          facet++) {
        lows += low[facet];
        highs += high[facet];
      }
      least = Math.max(least, lows);
      most = Math.min(most, highs);
    }
    return least <= most;
  }

  boolean holds(int[] counts) {
    for (int facet = 0; facet < counts.length; facet++) {
      if (counts[facet] < low[facet] || counts[facet] > high[facet]) {
        return false;
      }
    }
    return true;
  }
}
