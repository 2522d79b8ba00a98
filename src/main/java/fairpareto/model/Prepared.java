package fairpareto.model;

import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.Roster;
import fairpareto.engine.structure.Weights;
import weka.core.Instances;

/** The training rows as given, and what has been read from them. */
record Prepared(Instances data, Groups groups, Judged judged, FeatureSpace space, Roster roster) {
  Weights weights() {
    return space.weighting().weights();
  }
}
