package fairpareto.model;

import fairpareto.FrontPoint;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Numbers;
import fairpareto.engine.blind.RuleSearch;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.centers.RuleFront;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.moving.CenterSearch;
import fairpareto.engine.run.Run;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Finds new clusters by linear rules that never read the group. Each point's centers are its
 * clusters' means.
 */
final class BlindRules extends MovingCenters {
  @Override
  public Solved solve(
      TrainingData training,
      CenterProblem problem,
      double[][] centers,
      Rescaling rescaling,
      Run run) {
    CenteredFront reading =
        training.settings().get(CenterOptions.MOVE_CENTERS)
            ? CenterSearch.solve(problem, centers, run)
            : frontAt(training, problem, centers, run);
    RuleFront rules =
        rescaling.apply(
            RuleSearch.solve(
                problem,
                centers,
                reading.refitted(problem.space(), problem.objective().higherIsFairer()),
                run));
    return new Solved(
        rules, () -> rules.points().stream().mapToDouble(FrontPoint::cost).toArray(), Double.NaN);
  }

  @Override
  public Wording wording(FrontModel model) {
    return new BlindWording(model);
  }

  @Override
  public Map<String, IntToDoubleFunction> extraColumns(FrontModel model) {
    return Map.of();
  }

  @Override
  public boolean readsGroups() {
    return false;
  }

  @Override
  public RowPlacer placer(FrontModel model, int point) {
    FeatureSpace space = model.space();
    return row -> {
      double[] features = row.features();
      for (int feature = 0; feature < features.length; feature++) {
        if (space.rows().isNominal(feature)) {
          features[feature] = space.knownOrFill(feature, (int) features[feature]);
        }
      }
      return model.front().rules().get(point).place(features, 0);
    };
  }

  @Override
  public boolean placesAsBatch(Settings settings) {
    return false;
  }

  private static final class BlindWording extends MovedWording {
    BlindWording(FrontModel model) {
      super(model);
    }

    @Override
    String beforeSource() {
      return ", the clusters' means, with a start from ";
    }

    @Override
    public String quality(boolean details) {
      return bestFound() + ", each a linear rule";
    }

    @Override
    public String guarantee(int point) {
      return "Cost and fairness are those of the rule itself on all rows. Nothing is proven about"
          + " better rules. A rule may lean on features that stand in for the group, and is"
          + " not lawful just because it is blind.";
    }

    @Override
    public String gapInBrief(int point) {
      return "";
    }

    @Override
    public Optional<Reference> reference() {
      return Optional.of(new Reference("reading the group", true, this::priceOfBlindness));
    }

    private String priceOfBlindness(int point) {
      double ratio = model.point(point).cost() / model.fixedCostAsFairAs(point);
      if (Double.isInfinite(ratio)) {
        return "Not reading the group has a price here: a clustering as fair that reads it costs"
            + " nothing.";
      }
      return ratio > 1 + 1e-9
          ? "The price of not reading the group is at least +"
              + Numbers.percent(ratio - 1)
              + " cost at the selected point, against a clustering as fair that reads it."
          : "The price of not reading the group is not known here: the clusterings that read it"
              + " were found at other centers, and none as fair is cheaper.";
    }

    @Override
    public String legend() {
      return "k = " + model.clusters() + ", blind";
    }

    @Override
    public String placing() {
      return "It never reads "
          + model.sensitiveNames()
          + ": two people with the same features get the same cluster.";
    }

    @Override
    public String placing(SelectedPoint selected) {
      return placing();
    }
  }
}
