package fairpareto.present;

import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.centers.ClusterMeans;
import fairpareto.explain.Sentences;
import fairpareto.model.FittedModel;
import fairpareto.model.Goal;
import fairpareto.model.SelectedModel;
import fairpareto.objective.ShareBounds;
import fairpareto.prepare.FeatureSpace;
import fairpareto.settings.Selection;
import fairpareto.solve.front.FrontBuilder;
import fairpareto.text.Names;
import fairpareto.text.Numbers;
import fairpareto.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;

/** The text that {@code toString()} gives for a fitted clusterer: about one screen. */
public final class Report {
  private static final int WIDTH = 125;
  private static final int POINTS_SHOWN = 11;
  private static final int CLUSTERS_SHOWN = 12;
  private static final int GROUPS_SHOWN = 12;

  private final SelectedModel selected;
  private final FittedModel model;
  private final StringBuilder text = new StringBuilder();

  private Report(SelectedModel selected) {
    this.selected = selected;
    this.model = selected.model();
  }

  public static String of(SelectedModel selected) {
    Report report = new Report(selected);
    report.text.append("FairParetoClusterer\n===================\n\n");
    report.setting();
    report.points();
    report.paragraph(
        "Selected point "
            + selected.point()
            + " ("
            + selected.rule()
            + "): "
            + Sentences.tradeOff(selected.model(), selected.point()));
    report.clusters();
    report.paragraph(
        "To see the front and pick a point, press \"Pareto front...\" in the Cluster tab, or give"
            + " -plot-out front.png.");
    return report.text.toString();
  }

  private void setting() {
    Goal goal = model.goal();
    paragraph("Sensitive attribute: " + model.sensitiveNames());
    int groups = model.groups().labels().size();
    paragraph(
        "Groups: "
            + IntStream.range(0, Math.min(groups, GROUPS_SHOWN))
                .mapToObj(this::group)
                .collect(Collectors.joining(", "))
            + (groups > GROUPS_SHOWN ? " and " + (groups - GROUPS_SHOWN) + " more" : ""));
    paragraph(
        "Fairness: "
            + goal.objectiveName()
            + " ("
            + goal.fairness().noun()
            + "; "
            + (goal.higherIsFairer() ? "higher" : "lower")
            + " is fairer)");
    paragraph(
        "Cost: "
            + goal.costName()
            + " ("
            + goal.costDescription()
            + "), on "
            + Names.count(model.data().size(), "row")
            + " and "
            + Names.count(model.space().columns().length, "feature")
            + ", at "
            + Names.count(model.clusters(), "center")
            + (model.front().centersMoved() ? ", moved from those of " : " from ") + model.centersSource());
    model.notes().forEach(note -> paragraph(note.toString()));
    text.append("Front: ")
        .append(Sentences.quality(model))
        .append(
            model.front().centersMoved()
                ? ". " + Sentences.saving(model, selected.point())
                : (model.front().exact() ? "" : ". To narrow it, raise -effort with -solver search, or lower k.")
                    + "\nOther centers may be cheaper at the same fairness: -move-centers searches for them.")
        .append("\n\n");
  }

  private String group(int group) {
    ShareBounds bounds = model.goal().bounds();
    return Names.shorten(model.groups().labels().get(group), 40)
        + " "
        + Numbers.share(model.share(group))
        + (model.goal().fairness().usesBounds()
            ? " (allowed "
                + Numbers.share(Math.max(0, bounds.lower(group)))
                + "-"
                + Numbers.share(Math.min(1, bounds.upper(group)))
                + ")"
            : "");
  }

  private void points() {
    SortedSet<Integer> shown =
        new TreeSet<>(
            FrontBuilder.thin(
                IntStream.range(0, model.points().size()).boxed().toList(), POINTS_SHOWN));
    shown.add(selected.point());
    int knee = Selection.knee(model.points());
    shown.add(knee);
    int costDecimals = Math.max(0, 6 - Numbers.fixed(model.point(0).cost(), 0).length() + 1);
    double widest =
        Math.max(
            Math.abs(model.point(0).fairness()), Math.abs(model.point(shown.last()).fairness()));
    int fairnessDecimals =
        model.points().stream().allMatch(point -> point.fairness() == Math.rint(point.fairness()))
            ? 0
            : widest < 0.05 ? 6 : 5;
    TextTable table = new TextTable();
    table.add(
        List.of(
            "", "point", "cost", "cost_ratio", "fairness", "cost_bound", "clusters", "moved", ""));
    for (int index : shown) {
      FrontPoint point = model.point(index);
      table.add(
          List.of(
              index == selected.point() ? "*" : "",
              Integer.toString(index),
              Numbers.fixed(point.cost(), costDecimals),
              Numbers.fixed(model.costRatio(index), 5),
              Numbers.fixed(point.fairness(), fairnessDecimals),
              Numbers.fixed(point.costBound(), costDecimals),
              Integer.toString(point.usedClusters()),
              Integer.toString(point.moved()),
              index == selected.point() ? "selected" : index == knee ? "knee" : ""));
    }
    text.append(table.render(9)).append('\n');
  }

  private void clusters() {
    List<String> heading = new ArrayList<>(List.of("cluster", "", "rows"));
    model.groups().labels().forEach(label -> heading.add(Names.shorten(label, 14)));
    model.space().names().forEach(name -> heading.add(Names.shorten(name, 14)));
    TextTable table = new TextTable();
    table.add(heading);
    ClusterMeans chosen =
        new ClusterMeans(model.space().rows(), model.clusters(), selected.trainingLabels());
    int[] plainSizes = model.clusterSizes(model.front().labels(0));
    for (int cluster = 0; cluster < Math.min(CLUSTERS_SHOWN, model.clusters()); cluster++) {
      int own = cluster;
      int center = model.point(selected.point()).centers().get(cluster);
      table.add(
          line(
              List.of(
                  Integer.toString(cluster),
                  center == cluster ? "selected" : "selected, at center " + center,
                  Integer.toString(chosen.size(cluster))),
              selected.point(),
              cluster,
              feature -> chosen.center(own, feature)));
      table.add(
          line(
              List.of("", model.baselineName(), Integer.toString(plainSizes[cluster])),
              0,
              cluster,
              feature -> model.centersAt(0)[own][feature]));
    }
    int columns = table.columnsWithin(WIDTH);
    text.append("\nClusters: the selected point's means, above the centers of point 0\n")
        .append(table.render(columns));
    List<String> hidden = new ArrayList<>();
    if (model.clusters() > CLUSTERS_SHOWN) {
      hidden.add(Names.count(model.clusters() - CLUSTERS_SHOWN, "more cluster"));
    }
    if (columns < heading.size()) {
      hidden.add(Names.count(heading.size() - columns, "more column"));
    }
    text.append(hidden.isEmpty() ? "\n" : "(" + String.join(" and ", hidden) + " not shown)\n\n");
  }

  private List<String> line(
      List<String> start, int point, int cluster, IntToDoubleFunction center) {
    List<String> cells = new ArrayList<>(start);
    Pattern pattern = model.point(point).pattern();
    int size = pattern.clusterSize(cluster);
    for (int group = 0; group < pattern.groups(); group++) {
      cells.add(size == 0 ? "-" : Numbers.share((double) pattern.count(cluster, group) / size));
    }
    FeatureSpace features = model.space();
    for (int feature = 0; feature < features.columns().length; feature++) {
      double value = center.applyAsDouble(feature);
      Attribute attribute = features.attribute(feature);
      cells.add(
          Double.isNaN(value)
              ? "-"
              : attribute.isNumeric()
                  ? Numbers.brief(value, 5)
                  : Names.shorten(attribute.value((int) value), 14));
    }
    return cells;
  }

  /** Adds the words, wrapped, with the later lines indented. */
  private void paragraph(String words) {
    int lineStart = text.length();
    for (String word : Names.shorten(words, Integer.MAX_VALUE).split(" ", -1)) {
      if (text.length() > lineStart && text.length() - lineStart + word.length() >= WIDTH) {
        text.append('\n');
        lineStart = text.length();
        text.append(' ');
      }
      text.append(text.length() > lineStart ? " " : "").append(word);
    }
    text.append('\n');
  }
}
