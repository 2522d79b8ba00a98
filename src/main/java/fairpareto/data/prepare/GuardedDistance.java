package fairpareto.data.prepare;

import fairpareto.engine.centers.Metric;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Run;
import java.util.Optional;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.ManhattanDistance;

/**
 * A distance as SimpleKMeans must be given it. SimpleKMeans looks for an interrupt once an
 * iteration, or in Weka 3.8.6 never. And it takes any gauge beyond the largest int for infinite, so
 * large distances are shrunk by a power of two, which changes no comparison.
 */
final class GuardedDistance {
  /** Far below the largest int, as one row's farthest is only half the data's diameter. */
  private static final double LARGEST_GAUGE = 1 << 24;

  private final DistanceFunction distance;
  private final double shrink;

  /** Present where Weka's function would not weigh the features as they should be. */
  private final Optional<Metric> rescaled;

  private GuardedDistance(FeatureSpace features) {
    distance = features.setUpDistance();
    Space space = features.space();
    rescaled = Optional.of(space.metric()).filter(any -> features.isRescaled());
    double[] first = space.metric().embed(space.rows().row(0));
    double farthest = 0;
    for (int row = 0; row < space.size(); row++) {
      farthest = Math.max(farthest, space.gauge(row, first));
    }
    // A mode of nominal rows can differ from a row in every feature.
    double reach =
        space.metric().distance(farthest)
            + first.length
                * Math.sqrt(
                    features.readings().stream().mapToDouble(Reading::weight).reduce(1, Math::max));
    shrink = Math.scalb(1.0, -Math.max(0, Math.getExponent(reach / Math.sqrt(LARGEST_GAUGE)) + 1));
  }

  /** SimpleKMeans tells means from medians by the class, so the guard is of the same kind. */
  static DistanceFunction of(FeatureSpace features) {
    GuardedDistance guard = new GuardedDistance(features);
    if (guard.distance instanceof EuclideanDistance) {
      return new EuclideanDistance() {
        @Override
        public double distance(Instance first, Instance second) {
          return guard.distance(first, second);
        }

        @Override
        public double distance(Instance first, Instance second, double cutOff) {
          return guard.gauge(first, second, cutOff);
        }
      };
    }
    return new ManhattanDistance() {
      @Override
      public double distance(Instance first, Instance second) {
        return guard.distance(first, second);
      }

      @Override
      public double distance(Instance first, Instance second, double cutOff) {
        return guard.gauge(first, second, cutOff);
      }
    };
  }

  private double distance(Instance first, Instance second) {
    Run.stopIfInterrupted();
    return rescaled.isEmpty()
        ? distance.distance(first, second)
        : rescaled
            .get()
            .gauge(
                rescaled.get().embed(first.toDoubleArray()),
                0,
                rescaled.get().embed(second.toDoubleArray()),
                0);
  }

  private double gauge(Instance first, Instance second, double cutOff) {
    Run.stopIfInterrupted();
    return (rescaled.isEmpty()
            ? distance.distance(first, second, cutOff / shrink / shrink)
            : distance(first, second))
        * shrink
        * shrink;
  }
}
