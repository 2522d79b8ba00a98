package fairpareto.model;

import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.centers.CenteredFront;
import fairpareto.prepare.Groups;
import fairpareto.solve.assign.MoveLog;
import fairpareto.solve.front.StoredFront;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A front as fields. Each set of centers has a map of its own. Patterns are not stored, since the
 * labels give them, and labels take one byte each.
 */
final class FrontFormat {
  /** What format 1 held for its one set, under the same names but beside the other fields. */
  private static final List<String> OF_A_SET =
      List.of(
          "centers", "costs", "fairnessValues", "costBounds", "centerOfCluster", "usedClusters", "moved", "moveEnds", "moveRows");

  private FrontFormat() {}

  static void migrateFirstFormat(Fields fields) {
    Fields set = new Fields(new TreeMap<>());
    OF_A_SET.forEach(name -> set.put(name, fields.get(name, Object.class)));
    set.put("firstLabels", toBytes(fields.get("firstLabels", int[].class)));
    set.put("moveClusters", toBytes(fields.get("moveClusters", int[].class)));
    fields.put("centerSets", new Object[] {set.values()});
    fields.put("setOfPoint", new int[fields.get("costs", double[].class).length]);
    fields.put("fixedCosts", new double[0]);
    fields.put("fixedFairness", new double[0]);
  }

  static void write(CenteredFront front, Fields fields) {
    fields.put("exact", front.exact());
    fields.put("pointsFound", front.pointsFound());
    fields.put("centerSets", front.sets().stream().map(FrontFormat::write).toArray());
    fields.put("setOfPoint", front.setOfPoint());
    fields.put("fixedCosts", front.fixed().costs());
    fields.put("fixedFairness", front.fixed().fairness());
  }

  private static Map<String, Object> write(CenteredFront.CenterSet set) {
    Fields fields = new Fields(new TreeMap<>());
    List<FrontPoint> points = set.front().points();
    fields.put("centers", set.centers());
    fields.put("costs", points.stream().mapToDouble(FrontPoint::cost).toArray());
    fields.put("fairnessValues", points.stream().mapToDouble(FrontPoint::fairness).toArray());
    fields.put("costBounds", points.stream().mapToDouble(FrontPoint::costBound).toArray());
    // Serialization writes an array once, however many points share it.
    Map<List<Integer>, int[]> shared = new HashMap<>();
    fields.put(
        "centerOfCluster",
        points.stream()
            .map(point -> shared.computeIfAbsent(point.centers(), list -> list.stream().mapToInt(center -> center).toArray()))
            .toArray(int[][]::new));
    fields.put("usedClusters", points.stream().mapToInt(FrontPoint::usedClusters).toArray());
    fields.put("moved", points.stream().mapToInt(FrontPoint::moved).toArray());
    MoveLog moves = set.front().moves();
    fields.put("firstLabels", toBytes(moves.firstLabels()));
    fields.put("moveEnds", moves.ends());
    fields.put("moveRows", moves.rows());
    fields.put("moveClusters", toBytes(moves.clusters()));
    return fields.values();
  }

  @SuppressWarnings("unchecked") // The maps are those that write made.
  static CenteredFront read(Fields fields, Groups groups) {
    return CenteredFront.of(
        Arrays.stream(fields.get("centerSets", Object[].class))
            .map(set -> readSet(new Fields((Map<String, Object>) set), groups))
            .toList(),
        fields.get("setOfPoint", int[].class),
        fields.get("exact", Boolean.class),
        fields.get("pointsFound", Integer.class),
        new CenteredFront.Curve(fields.get("fixedCosts", double[].class), fields.get("fixedFairness", double[].class)));
  }

  private static CenteredFront.CenterSet readSet(Fields set, Groups groups) {
    double[][] centers = set.get("centers", double[][].class);
    MoveLog moves =
        new MoveLog(
            toLabels(set.get("firstLabels", byte[].class)),
            set.get("moveEnds", int[].class),
            set.get("moveRows", int[].class),
            toLabels(set.get("moveClusters", byte[].class)));
    List<Pattern> patterns = moves.patterns(groups.groupOfRow(), groups.sizes(), centers.length);
    List<FrontPoint> points =
        IntStream.range(0, patterns.size())
            .mapToObj(
                point ->
                    new FrontPoint(
                        set.get("costs", double[].class)[point],
                        set.get("fairnessValues", double[].class)[point],
                        set.get("costBounds", double[].class)[point],
                        patterns.get(point),
                        Arrays.stream(set.get("centerOfCluster", int[][].class)[point]).boxed().toList(),
                        set.get("usedClusters", int[].class)[point],
                        set.get("moved", int[].class)[point]))
            .toList();
    return new CenteredFront.CenterSet(centers, new StoredFront(points, false, points.size(), moves));
  }

  /** There are fewer than 256 clusters. */
  private static byte[] toBytes(int[] labels) {
    byte[] bytes = new byte[labels.length];
    for (int index = 0; index < bytes.length; index++) {
      bytes[index] = (byte) labels[index];
    }
    return bytes;
  }

  private static int[] toLabels(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(index -> Byte.toUnsignedInt(bytes[index])).toArray();
  }
}
