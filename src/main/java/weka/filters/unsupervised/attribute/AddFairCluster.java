package weka.filters.unsupervised.attribute;

import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Words;
import fairpareto.data.text.Names;
import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.report.present.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.clusterers.FairParetoClusterer;
import weka.clusterers.fairpareto.internal.FairParetoFilter;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.filters.UnsupervisedFilter;

/** Appends each row's cluster at the selected point of the front, or at each of several points. */
@NullMarked
public final class AddFairCluster extends FairParetoFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  private String points = "";

  /** Kept because later batches come one row at a time, and each point has prices to work out. */
  private transient @Nullable Map<String, Fit> selections;

  public static void main(String[] arguments) {
    new AddFairCluster().run(new AddFairCluster(), arguments);
  }

  @Override
  public String globalInfo() {
    return "Appends each row's cluster at a point on the trade-off between clustering cost and"
        + " fairness. The first batch gets exactly that point's clustering; later rows are"
        + " placed using their sensitive value, unless the clusterer is blind. The class is"
        + " left out of the distance, where the Cluster tab would use it.";
  }

  @OptionMetadata(
      displayName = "points",
      commandLineParamName = "points",
      commandLineParamSynopsis = "-points <rules>",
      displayOrder = 2,
      description =
          "Selection rules, such as cheapest,knee,point:12. Each adds a column.\n"
              + "Default: one column, for the clusterer's own rule.")
  public String getPoints() {
    return points;
  }

  public void setPoints(String rules) {
    points = rules;
  }

  @Override
  public void setOptions(String[] options) {
    points = Words.take("points", options);
    rules().forEach(Selection::parse);
    super.setOptions(options);
  }

  @Override
  protected void reset() {
    super.reset();
    selections = null;
  }

  private List<String> rules() {
    return points.isBlank()
        ? List.of()
        : Arrays.stream(points.split(",", -1)).map(Names::key).toList();
  }

  @Override
  public Instances transform(FairParetoClusterer model, Instances rows) {
    Fit fit = model.fit().orElseThrow();
    if (rules().isEmpty()) {
      return Tables.assignments(fit, rows, place(fit, rows));
    }
    Instances result = rows;
    List<Tables.Explained> explained = new ArrayList<>();
    for (String rule : rules()) {
      Fit selected = selection(fit, rule);
      String suffix = "_" + rule.replace(':', '_');
      Placed placed = place(selected, rows);
      result = Tables.appendClusters(result, "cluster" + suffix, fit.model(), placed.labels());
      explained.add(new Tables.Explained(rules().size() > 1 ? suffix : "", selected, placed));
    }
    return model.getExplain() ? Tables.explain(result, rows, explained) : result;
  }

  private Fit selection(Fit fit, String rule) {
    if (selections == null) {
      selections = new HashMap<>();
    }

    return selections.computeIfAbsent(rule, key -> fit.selecting(Selection.parse(key)));
  }
}
