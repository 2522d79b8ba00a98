package fairpareto.objective;

import fairpareto.Objective;
import fairpareto.Pattern;

/**
 * The least, over non-empty clusters, of smallest group count / largest group count (Chierichetti
 * et al. 2017, for any number of groups).
 */
public final class Balance implements Objective {
  @Override
  public String name() {
    return "balance";
  }

  @Override
  public boolean higherIsFairer() {
    return true;
  }

  @Override
  public double value(Pattern pattern) {
    return bound(pattern, pattern);
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    double least = 1;
    for (int cluster = 0; cluster < low.clusters(); cluster++) {
      int smallest = Integer.MAX_VALUE;
      int largest = 0;
      for (int group = 0; group < low.groups(); group++) {
        smallest = Math.min(smallest, high.count(cluster, group));
        largest = Math.max(largest, low.count(cluster, group));
      }
      if (largest > 0) {
        least = Math.min(least, (double) smallest / largest);
      }
    }
    return least;
  }
}
