package weka.clusterers.fairpareto.internal;

import weka.clusterers.AbstractClusterer;
import weka.clusterers.NumberOfClustersRequestable;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.OptionMetadata;
import weka.core.Randomizable;

/** The options that decide the centers; {@link FairParetoProperties} has the rest. */
public abstract class CenterProperties extends AbstractClusterer
    implements NumberOfClustersRequestable, Randomizable {
  private static final long serialVersionUID = 1L;

  private int numClusters = 2;
  private DistanceFunction distanceFunction = new EuclideanDistance();
  private int seed = 10;
  private int restarts = 1;
  private int maxIterations = 500;
  private String centers = "";

  @OptionMetadata(
      displayName = "numClusters",
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <k>",
      displayOrder = 2,
      description = "The number of clusters. Default: 2.")
  public int getNumClusters() {
    return numClusters;
  }

  @Override
  public void setNumClusters(int value) {
    numClusters = value;
  }

  @OptionMetadata(
      displayName = "distanceFunction",
      commandLineParamName = "A",
      commandLineParamSynopsis = "-A <distance>",
      displayOrder = 10,
      description =
          "The distance function. It scales each feature to [0, 1] unless given -D. Default:"
              + " weka.core.EuclideanDistance.")
  public DistanceFunction getDistanceFunction() {
    return distanceFunction;
  }

  public void setDistanceFunction(DistanceFunction value) {
    distanceFunction = value;
  }

  @OptionMetadata(
      displayName = "seed",
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <seed>",
      displayOrder = 11,
      description = "The seed for choosing the first centers. Default: 10.")
  @Override
  public int getSeed() {
    return seed;
  }

  @Override
  public void setSeed(int value) {
    seed = value;
  }

  @OptionMetadata(
      displayName = "restarts",
      commandLineParamName = "restarts",
      commandLineParamSynopsis = "-restarts <r>",
      displayOrder = 12,
      description = "Keeps the cheapest centers of this many runs. Default: 1.")
  public int getRestarts() {
    return restarts;
  }

  public void setRestarts(int value) {
    restarts = value;
  }

  @OptionMetadata(
      displayName = "maxIterations",
      commandLineParamName = "I",
      commandLineParamSynopsis = "-I <iterations>",
      displayOrder = 13,
      description = "The most iterations of SimpleKMeans. Default: 500.")
  public int getMaxIterations() {
    return maxIterations;
  }

  public void setMaxIterations(int value) {
    maxIterations = value;
  }

  @OptionMetadata(
      displayName = "centers",
      commandLineParamName = "centers",
      commandLineParamSynopsis = "-centers <file>",
      displayOrder = 14,
      description =
          "A file of centers to use, one row each, with the features' names and units. It sets the"
              + " number of clusters.")
  public String getCenters() {
    return centers;
  }

  public void setCenters(String value) {
    centers = value;
  }
}
