package fairpareto.window.panel;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Selection;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Quoting;
import fairpareto.model.ClassEdits;
import fairpareto.model.FairScheme;
import fairpareto.model.Fit;
import fairpareto.report.present.Reproduction;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.clusterers.SingleClustererEnhancer;
import weka.core.Instances;
import weka.core.OptionHandler;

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
  public static ClusterResult of(FairScheme clusterer) {
    Fit fit =
        clusterer
            .fit()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "No model has been built yet. Call buildClusterer first."));
    return new ClusterResult(clusterer.holding(fit), fit.model().data(), new int[0], null);
  }

  /** From an entry of the Cluster tab's result list, if that holds a front. */
  public static Optional<ClusterResult> ofHistory(@Nullable Object entry) {
    List<?> parts = entry instanceof List<?> list ? list : List.of();
    return first(parts, Clusterer.class)
        .flatMap(
            scheme ->
                unwrap(scheme)
                    .flatMap(FairScheme::fit)
                    .map(
                        fit ->
                            new ClusterResult(
                                scheme,
                                first(parts, Instances.class).orElseGet(() -> fit.model().data()),
                                first(parts, int[].class).orElse(new int[0]),
                                first(parts, weka.gui.visualize.VisualizePanel.class)
                                    .map(weka.gui.visualize.VisualizePanel::getInstances)
                                    .orElse(null))));
  }

  private static <T> Optional<T> first(List<?> parts, Class<T> type) {
    return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** The fair clusterer itself, without any wrapper. */
  public FairScheme inner() {
    return unwrap(scheme).orElseThrow();
  }

  private static Optional<FairScheme> unwrap(Clusterer scheme) {
    if (scheme instanceof SingleClustererEnhancer wrapper) {
      return unwrap(wrapper.getClusterer());
    }
    if (scheme instanceof MakeDensityBasedClusterer wrapper) {
      return unwrap(wrapper.getClusterer());
    }
    return scheme instanceof FairScheme fair ? Optional.of(fair) : Optional.empty();
  }

  public Fit at(int point) {
    return fit().match(front -> front.selecting(Selection.point(point)), split -> split);
  }

  /** The same, but with the run's own rule if that gives this point. */
  Fit pickedAt(int point) {
    return fit().point() == point ? fit() : at(point);
  }

  /** The training rows, with the columns that the Explorer ignored if it still has them. */
  public Instances rows() {
    Instances trained = fit().model().data();
    return ignored.length == 0 || isEditedByHand()
        ? trained
        : plottedRows().filter(fit()::isTrainingSet).orElse(trained);
  }

  /**
   * The rows that the Explorer evaluated, without its own two columns, if it has kept them. Those
   * of a filter are not the clusterer's.
   */
  public Optional<Instances> plottedRows() {
    if (plotted == null
        || !(scheme instanceof FairScheme)
        || plotted.numAttributes() != header.numAttributes() + 2) {
      return Optional.empty();
    }
    Instances whole = new Instances(plotted);
    whole.setClassIndex(-1);
    whole.deleteAttributeAt(whole.numAttributes() - 1);
    whole.deleteAttributeAt(0);
    whole.setRelationName(header.relationName());
    return Optional.of(whole);
  }

  /**
   * Classes that were edited have a table of their own, with all the user's columns and some more.
   */
  private boolean isEditedByHand() {
    return fit().asFront().isEmpty() && fit().model().data().attribute(ClassEdits.BEFORE) != null;
  }

  /** Inside a filter only the header can tell. */
  public boolean isOf(Instances data) {
    try {
      return data.relationName().equals(header.relationName())
          && AttributeList.namesOf(data).equals(AttributeList.namesOf(header))
          && (!(scheme instanceof FairScheme) || isEditedByHand() || fit().isTrainingSet(data));
    } catch (FairParetoException otherTypes) {
      return false;
    }
  }

  /** A copy of the fitted scheme that is fixed at the point. */
  Clusterer fixedAt(int point) throws Exception {
    return holding(at(point));
  }

  public Fit fit() {
    return inner().fit().orElseThrow();
  }

  /** The result of another run on the same rows, in the same wrappers. */
  public ClusterResult with(Fit other) throws Exception {
    return new ClusterResult(holding(other), header, ignored, plotted);
  }

  /**
   * Gives, for a point, the whole command after {@code weka.Run}, with a placeholder for the data
   * file.
   */
  IntFunction<String> commandWithData() throws Exception {
    Clusterer copy = holding(fit());
    if (copy instanceof FairScheme) {
      return Reproduction.command(fit(), removedNames(), "");
    }
    return point ->
        Quoting.line(List.of(copy.getClass().getName(), "-t", "DATA-FILE"))
            + " "
            + Quoting.line(optionsFor(copy, point));
  }

  private List<String> removedNames() {
    return Arrays.stream(ignored)
        .filter(any -> !isEditedByHand())
        .distinct()
        .mapToObj(column -> header.attribute(column).name())
        .toList();
  }

  /** A copy of the scheme, with this fit in place of its own. */
  private Clusterer holding(Fit fit) throws Exception {
    return replaceInner(
        scheme instanceof FairScheme ? scheme : AbstractClusterer.makeCopy(scheme), fit);
  }

  /**
   * A density wrapper is left out: it places rows by its own densities, which undoes the fairness.
   */
  private static Clusterer replaceInner(Clusterer outer, Fit fit) {
    if (outer instanceof MakeDensityBasedClusterer wrapper) {
      return replaceInner(wrapper.getClusterer(), fit);
    }
    if (outer instanceof SingleClustererEnhancer wrapper) {
      wrapper.setClusterer(replaceInner(wrapper.getClusterer(), fit));
    }
    return outer instanceof FairScheme fair ? fair.holding(fit) : outer;
  }

  /** Whether the scheme places rows by the fair clusterer's selected point. */
  public boolean placesFairly() {
    Clusterer layer = scheme;
    while (layer instanceof SingleClustererEnhancer wrapper) {
      layer = wrapper.getClusterer();
    }
    return !(layer instanceof MakeDensityBasedClusterer);
  }

  /** What the user should know about the wrappers. */
  List<Notice> notices() {
    return placesFairly()
        ? List.of()
        : List.of(
            Notice.warning(
                "MakeDensityBasedClusterer places rows by its own densities, which undoes the"
                    + " fairness, and its result cannot follow the point that you pick. This window"
                    + " shows and saves the fair clusterer inside it. Run that alone to get these"
                    + " clusters in the Cluster tab."));
  }

  /** The data's name, without what filters have added to it. */
  public String dataName() {
    return AttributeList.dataName(header);
  }

  /** The class and options that give this point again from the whole data. */
  List<String> wordsFor(int point) throws Exception {
    Clusterer copy = holding(fit());
    return Stream.concat(Stream.of(copy.getClass().getName()), optionsFor(copy, point).stream())
        .toList();
  }

  /** Changes the options of a copy of the scheme, and returns them. */
  private List<String> optionsFor(Clusterer copy, int point) {
    unwrap(copy)
        .orElseThrow()
        .configure(Reproduction.at(fit(), point, Reproduction.settings(fit(), removedNames())));
    return List.of(((OptionHandler) copy).getOptions());
  }
}
