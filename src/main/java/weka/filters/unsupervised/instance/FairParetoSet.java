package weka.filters.unsupervised.instance;

import fairpareto.FairParetoException;
import org.jspecify.annotations.NullMarked;
import weka.clusterers.FairParetoClusterer;
import weka.clusterers.fairpareto.internal.FairParetoFilter;
import weka.core.Instances;
import weka.filters.UnsupervisedFilter;

/** Turns a data set into its Pareto set of clustering cost against fairness. */
@NullMarked
public final class FairParetoSet extends FairParetoFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  public static void main(String[] arguments) {
    new FairParetoSet().run(new FairParetoSet(), arguments);
  }

  @Override
  public String globalInfo() {
    return "Turns a data set into its Pareto set: one row for each clustering that no other beats"
        + " on both cost and fairness.";
  }

  @Override
  public Instances transform(FairParetoClusterer model, Instances rows) {
    // No rows means that only the output's header is wanted.
    if (!rows.isEmpty() && !model.fit().orElseThrow().isTrainingSet(rows)) {
      throw new FairParetoException(
          "FairParetoSet turns one whole data set into its front, and takes no second batch. To"
              + " place new rows, use AddFairCluster.");
    }
    return model.getParetoSet();
  }
}
