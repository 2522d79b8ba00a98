package fairpareto.model;

import java.util.function.Supplier;

/** Gives one row at a time its cluster. */
public interface RowPlacer {
  /**
   * One row to be placed.
   *
   * @param own what its own cells say of each cluster; see {@link OwnCosts}
   * @param group it may be {@link Problem#NO_GROUP}
   * @param present it may be {@link Change#NEW}
   * @param name for a refusal
   */
  record Row(double[] features, double[] own, int group, int present, Supplier<String> name) {}

  int place(Row row);

  /** The part of the training rows that would be placed otherwise if they were in another group. */
  default double shareThatDependsOnGroup() {
    return 0;
  }
}
