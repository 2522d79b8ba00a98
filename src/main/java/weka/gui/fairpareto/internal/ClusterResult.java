package weka.gui.fairpareto.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.FairParetoClusterer;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.clusterers.SingleClustererEnhancer;
import weka.clusterers.fairpareto.internal.Fit;
import weka.clusterers.fairpareto.internal.model.FittedModel;
import weka.clusterers.fairpareto.internal.model.SelectedModel;
import weka.clusterers.fairpareto.internal.options.AttributeList;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * A fitted clusterer, with what the Explorer knows about its data.
 *
 * @param scheme the FairParetoClusterer, or a clusterer that wraps one
 * @param header the data's columns, before any were ignored or filtered
 * @param ignored the columns that the Explorer removed
 * @param plotted the Explorer's own copy of the clustered rows, between two columns of its own
 */
public record ClusterResult(
    Clusterer scheme, Instances header, int[] ignored, @Nullable Instances plotted) {
  /** Unaffected by what happens to the clusterer later. */
  public static ClusterResult of(FairParetoClusterer clusterer) {
    FairParetoClusterer copy = new FairParetoClusterer();
    copy.setOptions(clusterer.getOptions());
    Fit.of(copy).copyFrom(Fit.of(clusterer));
    return new ClusterResult(copy, Fit.of(copy).model().data(), new int[0], null);
  }

  /** From an entry of the Cluster tab's result list, if that holds a front. */
  static Optional<ClusterResult> ofHistory(@Nullable Object entry) {
    List<?> parts = entry instanceof List<?> list ? list : List.of();
    return first(parts, Clusterer.class)
        .flatMap(
            scheme ->
                unwrap(scheme)
                    .filter(fair -> Fit.of(fair).isBuilt())
                    .map(
                        fair ->
                            new ClusterResult(
                                scheme,
                                first(parts, Instances.class)
                                    .orElseGet(() -> Fit.of(fair).model().data()),
                                first(parts, int[].class).orElse(new int[0]),
                                first(parts, weka.gui.visualize.VisualizePanel.class)
                                    .map(weka.gui.visualize.VisualizePanel::getInstances)
                                    .orElse(null))));
  }

  private static <T> Optional<T> first(List<?> parts, Class<T> type) {
    return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Optional<FairParetoClusterer> unwrap(Clusterer scheme) {
    if (scheme instanceof SingleClustererEnhancer wrapper) {
      return unwrap(wrapper.getClusterer());
    }
    if (scheme instanceof MakeDensityBasedClusterer wrapper) {
      return unwrap(wrapper.getClusterer());
    }
    return scheme instanceof FairParetoClusterer fair ? Optional.of(fair) : Optional.empty();
  }

  SelectedModel selected() {
    return Fit.of(unwrap(scheme).orElseThrow()).selected();
  }

  SelectedModel at(int point) {
    return new SelectedModel(selected().model(), "point:" + point);
  }

  /** The training rows, with the columns that the Explorer ignored if it still has them. */
  Instances rows() {
    Instances own = selected().model().data();
    if (plotted == null
        || ignored.length == 0
        || !(scheme instanceof FairParetoClusterer)
        || plotted.numAttributes() != header.numAttributes() + 2) {
      return own;
    }
    Instances whole = new Instances(plotted);
    whole.setClassIndex(-1);
    whole.deleteAttributeAt(whole.numAttributes() - 1);
    whole.deleteAttributeAt(0);
    whole.setRelationName(header.relationName());
    return selected().isTrainingSet(whole) ? whole : own;
  }

  /** A copy of the fitted scheme that is fixed at the point. */
  Clusterer fixedAt(int point) throws Exception {
    Clusterer copy = AbstractClusterer.makeCopy(scheme);
    unwrap(copy).orElseThrow().setSelect("point:" + point);
    return copy;
  }

  /** The class and options that give this point again from the whole data. */
  String commandFor(int point) throws Exception {
    Clusterer copy =
        AbstractClusterer.forName(
            scheme.getClass().getName(), ((OptionHandler) scheme).getOptions());
    FairParetoClusterer fair = unwrap(copy).orElseThrow();
    FittedModel model = selected().model();
    List<String> names = AttributeList.namesOf(model.data());
    fair.setSensitive(String.join(",", model.groups().attributeNames(model.data())));
    fair.setIgnore(
        Stream.concat(
                Arrays.stream(AttributeList.resolve("-ignore", fair.getIgnore(), names))
                    .mapToObj(names::get),
                Arrays.stream(ignored)
                    .distinct()
                    .mapToObj(column -> header.attribute(column).name()))
            .collect(Collectors.joining(",")));
    fair.setSelect("point:" + point);
    fair.setFrontOut("");
    fair.setAssignmentsOut("");
    fair.setPlotOut("");
    return Utils.toCommandLine(copy);
  }
}
