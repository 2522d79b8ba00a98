package fairpareto.model;

/** Gives one row at a time its cluster. */
public interface RowPlacer {
  /** The group may be {@link Problem#NO_GROUP}, and the present cluster {@link Change#NEW}. */
  int place(double[] features, int group, int present);

  /** The part of the training rows that would be placed otherwise if they were in another group. */
  default double shareThatDependsOnGroup() {
    return 0;
  }
}
