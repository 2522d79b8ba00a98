package fairpareto.model;

import fairpareto.Cost;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.sites.CentersFile;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.Space;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.model.audit.ClusterNames;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * New centers in the order and under the names of earlier ones, one each, so that they lie nearest
 * in all.
 *
 * @param names none if the earlier ones had only numbers, and those stay
 */
record MatchedCenters(double[][] centers, List<String> names, List<Notice> notices) {
  /** A center has drifted far once it has gone this part of the way to the next earlier one. */
  private static final double FAR = 0.5;

  static MatchedCenters of(TrainingData training, double[][] found, Run run) {
    List<Notice> notices = new ArrayList<>();
    CentersFile file =
        CentersFile.read(
            CenterOptions.MATCH, training.settings(), training.masked(), training.space(), notices);
    double[][] earlier = RowReader.centers(file.table(), training.space());
    Space space = training.space().space();
    double[][] embedded = space.embed(earlier);
    double[][] distances =
        Arrays.stream(found)
            .map(center -> space.costs(center, embedded, Cost.KMEDIAN))
            .toArray(double[][]::new);
    int[] places = assign(distances, run);
    List<String> former =
        file.names().isEmpty()
            ? IntStream.range(0, earlier.length)
                .mapToObj(ClusterNames.numbered(earlier.length)::label)
                .toList()
            : file.names();
    int[] order =
        IntStream.range(0, found.length)
            .boxed()
            .sorted(Comparator.comparingInt(center -> places[center]))
            .mapToInt(center -> center)
            .toArray();
    List<String> names = new ArrayList<>();
    Set<String> taken =
        former.stream().map(Names::key).collect(Collectors.toCollection(HashSet::new));
    List<String> drifts = new ArrayList<>();
    List<String> far = new ArrayList<>();
    for (int center : order) {
      int place = places[center];
      names.add(place < earlier.length ? former.get(place) : Names.unique("new", taken));
      if (place < earlier.length && earlier.length > 1) {
        double drift =
            distances[center][place]
                / NumberUtils.min(
                    ArrayUtils.remove(space.costs(earlier[place], embedded, Cost.KMEDIAN), place));
        drifts.add(Names.quote(former.get(place)) + " " + Numbers.percent(drift));
        far.addAll(drift >= FAR ? List.of(former.get(place)) : List.of());
      }
    }
    if (!drifts.isEmpty()) {
      notices.add(
          Notice.note(
              "The centers have drifted by these parts of the way to their nearest neighbour: "
                  + String.join(", ", drifts)
                  + "."));
    }
    warn(far, "Drifted so far that it may be another segment now: ", notices);
    warn(
        former.stream().filter(name -> !names.contains(name)).toList(),
        "No longer among the clusters, as k is less: ",
        notices);
    warn(
        names.stream().filter(name -> !former.contains(name)).toList(),
        "Without a counterpart in -match, as k is greater: ",
        notices);
    return new MatchedCenters(
        Arrays.stream(order).mapToObj(center -> found[center]).toArray(double[][]::new),
        file.names().isEmpty() && found.length == earlier.length ? List.of() : List.copyOf(names),
        notices);
  }

  private static void warn(List<String> names, String start, List<Notice> notices) {
    if (!names.isEmpty()) {
      notices.add(Notice.warning(start + Names.list(names) + "."));
    }
  }

  /**
   * An assignment problem is a front of one point, at which no place holds two. Places that cost
   * nothing are added for the centers left over.
   */
  private static int[] assign(double[][] distances, Run run) {
    int places = Math.max(distances.length, distances[0].length);
    Problem problem =
        new Problem(
            Arrays.stream(distances)
                .map(ofCenter -> Arrays.copyOf(ofCenter, places))
                .toArray(double[][]::new),
            new int[distances.length],
            Cost.KMEDIAN);
    return Planner.solve(
            problem,
            new Egalitarian(ShareBounds.around(problem.groupSizes(), 0)),
            new Plan(Solver.AUTO, 1, new SizeLimits(0, 1, false), 0, false, 1, CostCaps.PAPER),
            run)
        .labels(0);
  }
}
