package fairpareto;

/** How many rows of each group each cluster holds. Rows without a group are not counted. */
public interface Pattern {
  int clusters();

  int groups();

  int count(int cluster, int group);

  /** The sum of the cluster's counts. */
  int clusterSize(int cluster);

  /** The number of rows that the group has in the data. */
  int groupSize(int group);
}
