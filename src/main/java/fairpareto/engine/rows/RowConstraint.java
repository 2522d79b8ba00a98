package fairpareto.engine.rows;

import fairpareto.FairParetoException;
import java.util.List;

/**
 * A rule on which rows may share a cluster, or go to one, as the searches on whole rows need it.
 */
public interface RowConstraint {
  /**
   * What counts first, where not all can be had. Evenness comes between the second and the third.
   */
  enum Rank {
    NEVER_BROKEN,
    BEFORE_EVENNESS,
    WISH
  }

  default Rank rank() {
    return Rank.NEVER_BROKEN;
  }

  /**
   * The sets of rows that must share a cluster, each of two or more. A search moves them as one.
   */
  default int[][] joinedSets() {
    return new int[0][];
  }

  /**
   * Prices what else it demands, starting from these labels, in which -1 is a row that has no
   * cluster yet.
   *
   * @param rate the first price of one breach
   */
  RowLimits limits(int[] labels, int clusters, double rate);

  /** How many of those demands concern the row. The rows with most are placed first. */
  default int demandsOn(int row) {
    return 0;
  }

  /**
   * For each row, those whose company it wishes for or who wish for its. It is empty if there are
   * no such wishes.
   */
  default int[][] partners() {
    return new int[0][];
  }

  /** The sets of rows for which these labels break it. */
  List<int[]> brokenBy(int[] labels);

  /** The refusal for a search that found no way to keep it, from the labels that came nearest. */
  default FairParetoException notFound(int[] labels) {
    return new FairParetoException(
        "No way was found to keep the rules in clusters of these sizes. Change -N or the size"
            + " limits.");
  }
}
