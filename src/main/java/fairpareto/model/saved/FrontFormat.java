package fairpareto.model.saved;

import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.data.prepare.Groups;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.assign.NearestMovers;
import fairpareto.engine.assign.PointLabels;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.centers.LinearRule;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.centers.RuleFront;
import fairpareto.engine.centers.Space;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.structure.Weights;
import fairpareto.model.TrainingData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A front as fields: some with an entry for each point, and some for each set of centers. Labels
 * take one byte each, and give the patterns. A blind front has its rules and patterns in their
 * place, and a repair that counts moves its patterns alone.
 */
final class FrontFormat {
  private FrontFormat() {}

  /** Format 1 had one set. Its fields for each point are the same. */
  static void migrateFirstFormat(SavedFields fields) {
    fields.put("setCenters", new double[][] {flatten(fields.get("centers", double[][].class))});
    fields.put("setFirstLabels", new byte[][] {toBytes(fields.get("firstLabels", int[].class))});
    fields.put("setMoveRows", new int[][] {fields.get("moveRows", int[].class)});
    fields.put("setMoveClusters", new byte[][] {toBytes(fields.get("moveClusters", int[].class))});
    fields.put("setOfPoint", new int[fields.get("costs", double[].class).length]);
    fields.put("fixedCosts", new double[0]);
    fields.put("fixedFairness", new double[0]);
  }

  /** Formats 1 and 2 have bounds only at the points. Each holds at the fairer levels too. */
  static void migrateSecondFormat(SavedFields fields) {
    fields.put("fairerBounds", fields.get("costBounds", double[].class));
  }

  static void write(ClusteringFront front, SavedFields fields) {
    List<FrontPoint> points = front.points();
    fields.put("exact", front.exact());
    fields.put("pointsFound", front.pointsFound());
    fields.put("fixedCosts", front.fixed().costs());
    fields.put("fixedFairness", front.fixed().fairness());

    fields.put("costs", points.stream().mapToDouble(FrontPoint::cost).toArray());
    fields.put("fairnessValues", points.stream().mapToDouble(FrontPoint::fairness).toArray());
    fields.put("costBounds", points.stream().mapToDouble(FrontPoint::costBound).toArray());
    // Serialization writes an array once, however many points share it.
    Map<List<Integer>, int[]> shared = new HashMap<>();
    fields.put(
        "centerOfCluster",
        points.stream()
            .map(
                point ->
                    shared.computeIfAbsent(
                        point.centers(),
                        list -> list.stream().mapToInt(center -> center).toArray()))
            .toArray(int[][]::new));
    fields.put("usedClusters", points.stream().mapToInt(FrontPoint::usedClusters).toArray());
    fields.put("moved", points.stream().mapToInt(FrontPoint::moved).toArray());

    if (front instanceof CenteredFront centered) {
      writeSets(centered, fields);
    } else {
      writeRules(front, fields);
    }
  }

  private static void writeRules(ClusteringFront front, SavedFields fields) {
    fields.put("plainCenters", front.plainCenters());
    fields.put("rules", front.rules().stream().map(LinearRule::weights).toArray(double[][][]::new));
    fields.put(
        "means",
        IntStream.range(0, front.points().size())
            .mapToObj(front::centers)
            .toArray(double[][][]::new));
    fields.put(
        "patterns",
        front.points().stream()
            .map(FrontPoint::pattern)
            .map(
                pattern ->
                    IntStream.range(0, pattern.groups() * pattern.clusters())
                        .map(
                            cell ->
                                pattern.count(cell % pattern.clusters(), cell / pattern.clusters()))
                        .toArray())
            .toArray(int[][]::new));
    if (Counts.hasWeights(front.points().get(0).pattern())) {
      fields.put(
          "patternWeights",
          front.points().stream()
              .map(FrontPoint::pattern)
              .map(
                  pattern ->
                      IntStream.range(0, pattern.groups() * pattern.clusters())
                          .mapToDouble(
                              cell ->
                                  pattern.weight(
                                      cell % pattern.clusters(), cell / pattern.clusters()))
                          .toArray())
              .toArray(double[][]::new));
    }
  }

  private static Pattern readPattern(
      SavedFields fields, int point, int[] groupSizes, double[] groupWeights) {
    int[] cells = fields.get("patterns", int[][].class)[point];
    Optional<double[][]> weights = fields.find("patternWeights", double[][].class);
    if (weights.isEmpty()) {
      return Counts.of(cells, groupSizes);
    }
    int clusters = cells.length / groupSizes.length;
    Counts pattern = new Counts(clusters, groupSizes, groupWeights);
    for (int cell = 0; cell < cells.length; cell++) {
      pattern.add(cell % clusters, cell / clusters, cells[cell], weights.get()[point][cell]);
    }
    return pattern;
  }

  private static void writeSets(CenteredFront front, SavedFields fields) {
    fields.put("setOfPoint", front.setOfPoint());
    fields.put(
        "fairerBounds",
        IntStream.range(0, front.points().size()).mapToDouble(front::fairerBound).toArray());
    fields.put(
        "setCenters",
        front.sets().stream().map(set -> flatten(set.centers())).toArray(double[][]::new));
    if (front.sets().get(0).front().labelling() instanceof NearestMovers movers) {
      fields.put("repairedCells", movers.cells());
      return;
    }
    List<MoveLog> logs = front.sets().stream().map(set -> set.front().moves()).toList();
    int[] taken = new int[logs.size()];
    fields.put(
        "moveEnds",
        Arrays.stream(front.setOfPoint()).map(set -> logs.get(set).ends()[taken[set]++]).toArray());
    fields.put(
        "setFirstLabels",
        logs.stream().map(log -> toBytes(log.firstLabels())).toArray(byte[][]::new));
    fields.put("setMoveRows", logs.stream().map(MoveLog::rows).toArray(int[][]::new));
    fields.put(
        "setMoveClusters",
        logs.stream().map(log -> toBytes(log.clusters())).toArray(byte[][]::new));
  }

  static ClusteringFront read(SavedFields fields, TrainingData training) {
    Groups groups = training.groups();
    Rows rows = training.space().rows();
    CenteredFront.Curve fixed =
        new CenteredFront.Curve(
            fields.get("fixedCosts", double[].class), fields.get("fixedFairness", double[].class));
    int found = fields.get("pointsFound", Integer.class);
    if (fields.find("rules", double[][][].class).isEmpty()) {
      return CenteredFront.of(
          IntStream.range(0, fields.get("setCenters", double[][].class).length)
              .mapToObj(set -> readSet(fields, set, training))
              .toList(),
          fields.get("setOfPoint", int[].class),
          fields.get("exact", Boolean.class),
          found,
          fixed);
    }
    int[] sizes = groups.sizes();
    double[] groupWeights = groups.weights(rows.weights());
    return new RuleFront(
        IntStream.range(0, fields.get("costs", double[].class).length)
            .mapToObj(
                point -> readPoint(fields, point, readPattern(fields, point, sizes, groupWeights)))
            .toList(),
        Arrays.stream(fields.get("rules", double[][][].class))
            .map(weights -> new LinearRule(weights, rows.labelCounts()))
            .toList(),
        List.of(fields.get("means", double[][][].class)),
        rows,
        fields.get("plainCenters", double[][].class),
        fixed,
        found);
  }

  private static FrontPoint readPoint(SavedFields fields, int point, Pattern pattern) {
    return new FrontPoint(
        fields.get("costs", double[].class)[point],
        fields.get("fairnessValues", double[].class)[point],
        fields.get("costBounds", double[].class)[point],
        pattern,
        Arrays.stream(fields.get("centerOfCluster", int[][].class)[point]).boxed().toList(),
        fields.get("usedClusters", int[].class)[point],
        fields.get("moved", int[].class)[point]);
  }

  private static CenteredFront.CenterSet readSet(
      SavedFields fields, int set, TrainingData training) {
    Groups groups = training.groups();
    Space space = training.space().space();
    Rows rows = space.rows();
    int clusters = fields.get("centerOfCluster", int[][].class)[0].length;
    Rows flat =
        new Rows(
            fields.get("setCenters", double[][].class)[set],
            new int[rows.width()],
            Weights.NONE,
            clusters);
    double[][] centers = IntStream.range(0, clusters).mapToObj(flat::row).toArray(double[][]::new);
    int[] pointsOfSet =
        ArrayUtils.indexesOf(fields.get("setOfPoint", int[].class), set).stream().toArray();
    Optional<int[][]> repaired = fields.find("repairedCells", int[][].class);
    int[] sizes = groups.sizes();
    PointLabels labelling =
        repaired.isPresent()
            ? new NearestMovers(
                training.givenRows(centers), groups.groupOfRow(), sizes.length, repaired.get())
            : new MoveLog(
                toLabels(fields.get("setFirstLabels", byte[][].class)[set]),
                Arrays.stream(pointsOfSet)
                    .map(point -> fields.get("moveEnds", int[].class)[point])
                    .toArray(),
                fields.get("setMoveRows", int[][].class)[set],
                toLabels(fields.get("setMoveClusters", byte[][].class)[set]));
    Iterator<? extends Pattern> patterns =
        labelling instanceof MoveLog moves
            ? moves.patterns(groups.groupOfRow(), sizes.length, clusters, rows.weights()).iterator()
            : Arrays.stream(repaired.orElseThrow())
                .map(cells -> Counts.of(Arrays.copyOf(cells, clusters * sizes.length), sizes))
                .iterator();
    List<FrontPoint> points = new ArrayList<>();
    for (int point : pointsOfSet) {
      points.add(readPoint(fields, point, Counts.inUnitOf(rows.weights(), patterns.next())));
    }
    return new CenteredFront.CenterSet(
        centers,
        new StoredFront(
            List.copyOf(points),
            false,
            pointsOfSet.length,
            labelling,
            Arrays.stream(pointsOfSet)
                .mapToDouble(point -> fields.get("fairerBounds", double[].class)[point])
                .toArray()));
  }

  private static double[] flatten(double[][] centers) {
    return Arrays.stream(centers).flatMapToDouble(Arrays::stream).toArray();
  }

  /** There are fewer than 256 clusters. */
  private static byte[] toBytes(int[] labels) {
    byte[] bytes = new byte[labels.length];
    for (int index = 0; index < bytes.length; index++) {
      bytes[index] = (byte) labels[index];
    }
    return bytes;
  }

  static int[] toLabels(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .map(index -> Byte.toUnsignedInt(bytes[index]))
        .toArray();
  }
}
