package fairpareto.engine.run;

import fairpareto.FairParetoException;

/** The largest jobs that are taken on, checked before the long work starts. */
public final class Limits {
  public static final int MAX_CLUSTERS = 200;
  public static final int MAX_GROUPS = 100;
  public static final int MAX_PATTERN_CELLS = 5000;
  public static final long MAX_COSTS = 200_000_000;

  /** The cost matrix, its integer copy and the walker's heaps. */
  private static final long BYTES_PER_COST = 40;

  private static final long MEGABYTE = 1 << 20;

  private Limits() {}

  /** Refuses a job past a limit, or one that the heap cannot hold beside {@code otherBytes}. */
  public static void check(int rows, int clusters, int groups, long otherBytes) {
    if (clusters > MAX_CLUSTERS) {
      throw new FairParetoException(
          clusters + " clusters are more than the limit of " + MAX_CLUSTERS + ". Lower -N.");
    }
    if (groups > MAX_GROUPS || clusters * groups > MAX_PATTERN_CELLS) {
      throw new FairParetoException(
          clusters
              + " clusters and "
              + groups
              + " groups are too many: the limits are "
              + MAX_GROUPS
              + " groups, and "
              + MAX_PATTERN_CELLS
              + " for clusters times groups. Lower -N, or merge small groups.");
    }
    long costs = (long) rows * clusters;
    if (costs > MAX_COSTS) {
      throw new FairParetoException(
          rows
              + " rows times "
              + clusters
              + " clusters is more than the limit of "
              + MAX_COSTS
              + ". Lower -N, or take a sample.");
    }
    requireHeap(
        costs * BYTES_PER_COST + otherBytes,
        "Clustering " + rows + " rows into " + clusters + " clusters",
        "lower -N");
  }

  public static void requireHeap(long bytes, String job, String otherAdvice) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new FairParetoException(
          job
              + " needs about "
              + bytes / MEGABYTE
              + " MB, but Java's heap is "
              + heap / MEGABYTE
              + " MB. Start Java with -Xmx"
              + (bytes * 3 / 2 / MEGABYTE + 64)
              + "m, or "
              + otherAdvice
              + ".");
    }
  }
}
