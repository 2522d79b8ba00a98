package fairpareto.engine.structure;

import fairpareto.Objective;
import fairpareto.Pattern;
import java.util.Arrays;
import java.util.List;

/**
 * An objective for patterns with one more group, the last, which it does not judge: the rows
 * without a group, where size limits let them move.
 */
public record WithUnjudgedGroup(Objective judge, int judgedGroups) implements Objective, Described {
  @Override
  public double value(Pattern pattern) {
    return judge.value(new Judged(pattern, judgedGroups));
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    return judge.bound(new Judged(low, judgedGroups), new Judged(high, judgedGroups));
  }

  @Override
  public String name() {
    return judge.name();
  }

  @Override
  public boolean higherIsFairer() {
    return judge.higherIsFairer();
  }

  @Override
  public boolean gainsFromSharedCenters() {
    return judge.gainsFromSharedCenters();
  }

  /** A share is of the judged rows, so the others are taken out of each cluster's size again. */
  @Override
  public Structure structure(double[] groupSizes, List<Facet> facets) {
    Structure ofJudged = Structure.of(judge, Arrays.copyOf(groupSizes, judgedGroups));
    return ofJudged.ofLabelledRows(
        ofJudged.facets().stream().map(facet -> facet.withUnlabelled(judgedGroups)).toList());
  }

  private record Judged(Pattern whole, int groups) implements Pattern {
    @Override
    public int clusters() {
      return whole.clusters();
    }

    @Override
    public int count(int cluster, int group) {
      return whole.count(cluster, group);
    }

    @Override
    public int clusterSize(int cluster) {
      return whole.clusterSize(cluster)
          - (whole.groups() > groups ? whole.count(cluster, groups) : 0);
    }

    @Override
    public int groupSize(int group) {
      return whole.groupSize(group);
    }

    @Override
    public double weight(int cluster, int group) {
      return whole.weight(cluster, group);
    }

    @Override
    public double clusterWeight(int cluster) {
      return whole.clusterWeight(cluster)
          - (whole.groups() > groups ? whole.weight(cluster, groups) : 0);
    }

    @Override
    public double groupWeight(int group) {
      return whole.groupWeight(group);
    }
  }
}
