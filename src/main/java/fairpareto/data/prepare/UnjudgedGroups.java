package fairpareto.data.prepare;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the rows that a test does not count, and says why: their group is missing, is too small, or
 * weighs nothing.
 */
final class UnjudgedGroups {
  private final List<String> columns;
  private final Weights weights;
  private final Settings settings;
  private final List<Notice> notes;
  private final int least;

  UnjudgedGroups(List<String> columns, Weights weights, Settings settings, List<Notice> notes) {
    this.columns = columns;
    this.weights = weights;
    this.settings = settings;
    this.notes = notes;
    least = settings.get(FairnessOptions.MIN_GROUP);
  }

  /**
   * For {@code -separately}: each column with the labels that are judged. A row that has none there
   * still counts in the other columns.
   */
  List<LabelledValues> judgedAlone(List<LabelledValues> values) {
    List<LabelledValues> judged = new ArrayList<>();
    List<String> rare = new ArrayList<>();
    List<String> partial = new ArrayList<>();
    for (int column = 0; column < values.size(); column++) {
      String name = columns.get(column);
      LabelledValues all = values.get(column);
      LabelledValues large = all.withoutRare(least, Weights.NONE);
      Require.that(
          !all.labels().isEmpty(),
          "No row has a value for the sensitive attribute %s. Name another with -sensitive.",
          Names.quote(name));
      Require.that(
          !large.labels().isEmpty(),
          "-min-group %s leaves no group of %s to judge. Lower it to 1.",
          least,
          Names.quote(name));
      all.labels().stream()
          .filter(label -> !large.labels().contains(label))
          .forEach(label -> rare.add(Judged.withColumn(name, label)));
      long labelled = Arrays.stream(large.labelOfRow()).filter(label -> label >= 0).count();
      if (labelled < all.labelOfRow().length) {
        partial.add(Names.quote(name) + " on " + labelled);
      }
      judged.add(large);
    }
    if (!partial.isEmpty()) {
      notes.add(
          Notice.note(
              "Each attribute is judged on the rows that have it: "
                  + String.join(", ", partial)
                  + " of the "
                  + values.get(0).labelOfRow().length
                  + "."
                  + (rare.isEmpty() ? "" : " " + tooSmall(rare))));
    }
    return judged;
  }

  private String tooSmall(List<String> labels) {
    return "Not judged, as groups of fewer than " + least + " rows: " + Names.listAll(labels) + ".";
  }

  /**
   * The mixes of labels that are judged, in order. Under {@code -separately} a mix may be small, as
   * its labels are not.
   */
  int[] kept(List<List<String>> mixes, int[] mixOfRow, boolean separately) {
    double[] rows = Weights.NONE.relativeSums(mixOfRow, mixes.size());
    double[] sums = weights.relativeSums(mixOfRow, mixes.size());
    IntPredicate small = mix -> !separately && !columns.isEmpty() && rows[mix] < least;
    int[] large = IntStream.range(0, rows.length).filter(small.negate()).toArray();
    Require.that(
        large.length > 0 || rows.length == 0,
        "-min-group %s leaves no group to judge. Lower it to 1.",
        least);
    long missing = mixOfRow.length - Math.round(Arrays.stream(rows).sum());
    if (missing > 0) {
      notes.add(
          Notice.note("The group is missing for " + Names.count(missing, "row") + "." + fate()));
    }
    if (large.length < rows.length) {
      notes.add(
          Notice.note(
              tooSmall(
                      IntStream.range(0, rows.length)
                          .filter(small)
                          .mapToObj(mix -> Groups.nameOf(mixes.get(mix)))
                          .toList())
                  + (missing > 0 ? "" : fate())));
    }
    List<String> weightless =
        Arrays.stream(large)
            .filter(mix -> sums[mix] == 0)
            .mapToObj(mix -> Groups.nameOf(mixes.get(mix)))
            .toList();
    if (!weightless.isEmpty()) {
      notes.add(
          Notice.note("Not judged, as all their rows weigh 0: " + Names.list(weightless) + "."));
    }
    return Arrays.stream(large).filter(mix -> sums[mix] > 0).toArray();
  }

  /** What becomes of a row that has no group. */
  private String fate() {
    String fate = "goes to its nearest center";
    if (settings.isGiven(JobOptions.ALIKE)) {
      return " Such a person is in no count of groups.";
    }
    if (settings.get(CenterOptions.BLIND)) {
      fate = "follows the rule";
    } else if (!settings.plan().sizes().isFree()) {
      fate = "may move to meet the size limits";
    } else if (SiteOptions.areGiven(settings) && !settings.isGiven(JobOptions.FROM)) {
      fate = "goes to its cheapest site that has room";
    } else if (settings.isGiven(JobOptions.FROM)) {
      fate = "stays where it is";
    }
    return " Such a row " + fate + ", and counts in the cost alone.";
  }
}
