package fairpareto.engine.rows;

import fairpareto.FairParetoException;
import java.util.List;

/**
 * A rule on which rows may share a cluster, or go to one, as the searches on whole rows need it.
 */
public interface RowConstraint {
  /**
   * The sets of rows that must share a cluster, each of two or more. A search moves them as one.
   */
  int[][] joinedSets();

  /**
   * Prices what else it demands, starting from these labels, in which -1 is a row that has no
   * cluster yet.
   *
   * @param rate the first price of one breach
   */
  RowLimits limits(int[] labels, int clusters, double rate);

  /** How many of those demands concern the row. The rows with most are placed first. */
  int demandsOn(int row);

  /** The sets of rows for which these labels break it. */
  List<int[]> brokenBy(int[] labels);

  /** The refusal for a search that found no way to keep it, from the labels that came nearest. */
  FairParetoException notFound(int[] labels);
}
