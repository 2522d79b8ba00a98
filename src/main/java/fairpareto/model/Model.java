package fairpareto.model;

import fairpareto.Pattern;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Groups;
import fairpareto.data.settings.Settings;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.Weights;
import fairpareto.model.audit.ClusterNames;
import java.util.List;
import weka.core.Instances;

/** What training found, with the data and the settings that it came from. It never changes. */
public sealed interface Model permits FrontModel, SplitModel {
  TrainingData training();

  ClusterNames names();

  /** Those that trained it, whatever has been set since. */
  default Settings settings() {
    return training().settings();
  }

  default Instances data() {
    return training().data();
  }

  default Groups groups() {
    return training().groups();
  }

  default FeatureSpace space() {
    return training().space();
  }

  default Weights weights() {
    return training().weights();
  }

  default List<Notice> notes() {
    return training().notes();
  }

  default int clusters() {
    return names().count();
  }

  /** The sensitive attributes' names, for a heading. */
  default String sensitiveNames() {
    return groups().columns().length == 0
        ? "no attribute"
        : String.join(", ", groups().attributeNames(data()));
  }

  /** Counts each group in each cluster, under these labels of the training rows. */
  default Pattern patternOf(int[] labels) {
    return groups().patternOf(labels, clusters(), weights());
  }

  /**
   * The weight of each cluster's rows, with a group or without, under these labels of the training
   * rows.
   */
  default double[] clusterWeights(int[] labels) {
    return weights().sums(labels, clusters());
  }

  /** How many rows, with a group or without, each cluster has under these labels. */
  default int[] clusterSizes(int[] labels) {
    int[] sizes = new int[clusters()];
    for (int label : labels) {
      if (label != Change.NEW) {
        sizes[label]++;
      }
    }
    return sizes;
  }
}
