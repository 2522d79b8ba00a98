package fairpareto.objective;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Pattern;

/**
 * The most by which any cluster, empty ones included, falls short of holding the fraction tau of
 * any group (Gupta et al. 2023).
 */
public final class TauRatio implements Objective {
  private final double tau;

  public TauRatio(double tau) {
    if (!(tau >= 0 && tau <= 1)) {
      throw new FairParetoException("Tau is " + tau + ". Give a fraction from 0 to 1.");
    }
    this.tau = tau;
  }

  @Override
  public String name() {
    return "tau-ratio";
  }

  @Override
  public boolean gainsFromSharedCenters() {
    return true;
  }

  @Override
  public double value(Pattern pattern) {
    return bound(pattern, pattern);
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    double largest = 0;
    for (int group = 0; group < high.groups(); group++) {
      int fewest = high.groupSize(group) / high.clusters();
      for (int cluster = 0; cluster < high.clusters(); cluster++) {
        fewest = Math.min(fewest, high.count(cluster, group));
      }
      largest = Math.max(largest, tau - (double) fewest / high.groupSize(group));
    }
    return largest;
  }
}
