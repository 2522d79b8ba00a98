package fairpareto.data.prepare;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the rows that no test counts, and says why: their group is missing, is too small, or weighs
 * nothing.
 */
final class UnjudgedGroups {
  /** A mix of labels, or with -separately one label of one attribute. */
  private record Group(int attribute, List<String> labels) {
    String name() {
      return String.join("_", labels);
    }
  }

  private UnjudgedGroups() {}

  /** The mixes of labels that are judged, in order. */
  static int[] kept(
      List<List<String>> mixes,
      int[] mixOfRow,
      Weights weights,
      Settings settings,
      List<Notice> notes) {
    double[] rows = Weights.NONE.relativeSums(mixOfRow, mixes.size());
    double[] sums = weights.relativeSums(mixOfRow, mixes.size());
    int least = settings.get(FairnessOptions.MIN_GROUP);
    Map<Group, Double> sizes = new LinkedHashMap<>();
    boolean separately = settings.get(FairnessOptions.SEPARATELY);
    for (int mix = 0; mix < rows.length; mix++) {
      for (Group group : groupsOf(mixes.get(mix), separately)) {
        sizes.merge(group, rows[mix], Double::sum);
      }
    }
    sizes.values().removeIf(size -> size >= least);
    int[] large =
        IntStream.range(0, rows.length)
            .filter(
                mix -> groupsOf(mixes.get(mix), separately).stream().noneMatch(sizes::containsKey))
            .toArray();
    Require.that(
        large.length > 0 || rows.length == 0,
        "-min-group %s leaves no group to judge. Lower it to 1.",
        least);
    String fate =
        " Such a row "
            + (settings.get(CenterOptions.BLIND)
                ? "follows the rule"
                : !settings.plan().sizes().isFree()
                    ? "may move to meet the size limits"
                    : "goes to its nearest center")
            + ", and counts in the cost alone.";
    long missing = mixOfRow.length - Math.round(Arrays.stream(rows).sum());
    if (missing > 0) {
      notes.add(
          Notice.note("The group is missing for " + Names.count(missing, "row") + "." + fate));
    }
    if (!sizes.isEmpty()) {
      notes.add(
          Notice.note(
              "Not judged, as groups of fewer than "
                  + least
                  + " rows: "
                  + Names.listAll(sizes.keySet().stream().map(Group::name).toList())
                  + "."
                  + (missing > 0 ? "" : fate)));
    }
    List<String> weightless =
        Arrays.stream(large)
            .filter(mix -> sums[mix] == 0)
            .mapToObj(mix -> String.join("_", mixes.get(mix)))
            .toList();
    if (!weightless.isEmpty()) {
      notes.add(
          Notice.note("Not judged, as all their rows weigh 0: " + Names.list(weightless) + "."));
    }
    return Arrays.stream(large).filter(mix -> sums[mix] > 0).toArray();
  }

  /** The judged groups that a mix is in. */
  private static List<Group> groupsOf(List<String> mix, boolean separately) {
    return separately
        ? IntStream.range(0, mix.size())
            .mapToObj(column -> new Group(column, List.of(mix.get(column))))
            .toList()
        : List.of(new Group(0, mix));
  }
}
