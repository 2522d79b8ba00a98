package fairpareto.report.explain;

import fairpareto.Cost;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Judged;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.structure.Facet;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.model.audit.ClusterNames;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Who is in another cluster than in the baseline, and what that costs them.
 *
 * @param groups those that are judged
 * @param flows the largest first
 * @param first the first few of those who move, in the table's order
 */
public record Movers(
    int rows, List<Burden> groups, List<Flow> flows, List<Move> first, Trips before, Trips after) {
  // A group pays if its mean cost rises by this part, and by so many times the amount that
  // another's does.
  private static final double HEAVY_RISE = 0.4;
  private static final double UNEQUAL = 2;

  /** A mean over fewer rows says more of one person than of a group. */
  private static final int LEAST_ROWS = 20;

  private static final int MOVES_KEPT = 12;

  /**
   * What a point means for one group. The share is of its weight, and the costs are the weighted
   * means over all its rows.
   */
  public record Burden(
      String group, int rows, int moved, double shareMoved, double costBefore, double costAfter) {
    private double extra() {
      return costAfter - costBefore;
    }

    private double rise() {
      return costAfter / costBefore - 1;
    }
  }

  /** The rows that go from one cluster to another. */
  public record Flow(int from, int to, int rows) {}

  /** One row that goes from one cluster to another. */
  public record Move(int row, int from, int to) {}

  /** Each training row's cluster and cost at one point. */
  record State(int[] labels, double[] costs) {

    /** These labels, but a row that was given no cluster has its later one, as it makes no move. */
    int[] staying(FrontModel model, State later) {
      int[] from = labels.clone();
      for (int row = 0; model.training().given().isPresent() && row < from.length; row++) {
        from[row] = model.training().isNew(row) ? later.labels[row] : from[row];
      }
      return from;
    }

    static State at(FrontModel model, int point) {
      return of(model, model.front().labels(point), model.centersAt(point));
    }

    static State of(FrontModel model, int[] labels, double[][] ownCenters) {
      return new State(labels, model.training().costing().at(labels, ownCenters));
    }
  }

  static Movers of(FrontModel model, State before, State after) {
    int[] groupOfRow = model.groups().groupOfRow();
    int[] sizes = model.groups().sizes();
    int clusters = model.clusters();
    int[] moved = new int[sizes.length];
    double[] totals = model.weights().relativeSums(groupOfRow, sizes.length);
    double[] movedWeights = new double[sizes.length];
    double[][] costs = new double[2][sizes.length];
    int[] pairs = new int[clusters * clusters];
    int[] from = before.staying(model, after);
    for (int row = 0; row < groupOfRow.length; row++) {
      pairs[from[row] * clusters + after.labels()[row]]++;
      int group = groupOfRow[row];
      if (group >= 0) {
        moved[group] += from[row] == after.labels()[row] ? 0 : 1;
        double weight = model.weights().relative(row);
        movedWeights[group] += from[row] == after.labels()[row] ? 0 : weight;
        costs[0][group] += weight * before.costs()[row];
        costs[1][group] += weight * after.costs()[row];
      }
    }
    List<Flow> flows =
        IntStream.range(0, pairs.length)
            .filter(pair -> pairs[pair] > 0 && pair / clusters != pair % clusters)
            .mapToObj(pair -> new Flow(pair / clusters, pair % clusters, pairs[pair]))
            .sorted(Comparator.comparingInt(flow -> -flow.rows()))
            .toList();
    Judged judged = model.goal().judged();
    return new Movers(
        flows.stream().mapToInt(Flow::rows).sum(),
        IntStream.range(0, judged.size())
            .mapToObj(
                group -> {
                  Facet facet = judged.facets().get(group);
                  double total = facet.sum(totals);
                  return new Burden(
                      judged.labels().get(group),
                      facet.sum(sizes),
                      facet.sum(moved),
                      facet.sum(movedWeights) / total,
                      facet.sum(costs[0]) / total,
                      facet.sum(costs[1]) / total);
                })
            .toList(),
        flows,
        IntStream.range(0, from.length)
            .filter(row -> from[row] != after.labels()[row])
            .limit(MOVES_KEPT)
            .mapToObj(row -> new Move(row, from[row], after.labels()[row]))
            .toList(),
        new Trips(model, before.costs()),
        new Trips(model, after.costs()));
  }

  /** Warns if one group bears far more of the cost than another. */
  Optional<Notice> whoPays(FrontModel model) {
    String measure =
        Trips.areKnown(model.training())
            ? Trips.Measure.of(model.training()).noun()
            : (model.goal().cost() == Cost.KMEANS ? "squared " : "") + "distance to the center";
    List<Burden> ranked =
        groups.stream()
            .filter(group -> group.rows() >= LEAST_ROWS && group.costBefore() > 0)
            .sorted(Comparator.comparingDouble(Burden::extra))
            .toList();
    if (ranked.size() < 2) {
      return Optional.empty();
    }
    Burden least = ranked.get(0);
    Burden most = ranked.get(ranked.size() - 1);
    return most.rise() < Math.max(HEAVY_RISE, least.rise())
            || most.extra() < UNEQUAL * least.extra()
        ? Optional.empty()
        : Optional.of(
            Notice.warning(
                Names.quote(most.group())
                    + " pays most for this: its mean "
                    + measure
                    + " rises by "
                    + Numbers.percent(most.rise())
                    + ", while that of "
                    + Names.quote(least.group())
                    + (least.rise() < 0 ? " falls by " : " rises by ")
                    + Numbers.percent(Math.abs(least.rise()))
                    + "."));
  }

  /** How many rows leave the cluster or come to it. */
  public int through(int cluster) {
    return flows.stream()
        .filter(flow -> flow.from() == cluster || flow.to() == cluster)
        .mapToInt(Flow::rows)
        .sum();
  }

  /** The largest flows, such as "31 from 1 to 0, 12 from 2 to 0". */
  public String flowsText(ClusterNames names, int most) {
    int rest = flows.stream().skip(most).mapToInt(Flow::rows).sum();
    return flows.stream()
            .limit(most)
            .map(flow -> flow.rows() + " " + names.fromTo(flow.from(), flow.to()))
            .collect(Collectors.joining(", "))
        + (rest > 0 ? ", and " + rest + " in other ways" : "");
  }
}
