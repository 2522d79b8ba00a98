package fairpareto.data.settings;

import java.util.EnumSet;
import java.util.Set;

/** What an option makes of the columns that it names. */
public enum ColumnRole {
  SENSITIVE,
  FEATURE,
  IGNORED,
  WEIGHT,
  /** Holds each row's present cluster. */
  GIVEN_CLUSTER,
  ROW_NAME,
  /** Describes the clusters, and has no say in them. */
  OUTCOME,
  /** Holds what each row costs at one cluster. */
  COST,
  /** Holds names of clusters: those that a row would like, or may be in. */
  CLUSTER_NAMES,
  /** Gives a rule on rows, such as who must share a cluster. */
  RULE;

  /** Whether a column of this role is in use for something else than the distance. */
  public boolean isReserved() {
    return this != FEATURE && this != IGNORED;
  }

  /** Whether its cells are labels even where they look like numbers. */
  public boolean holdsLabels() {
    return this == GIVEN_CLUSTER || this == CLUSTER_NAMES || identifiesRows();
  }

  /** Whether its cells are about particular people, and so tell one table of them from another. */
  public boolean identifiesRows() {
    return this == ROW_NAME || this == RULE;
  }

  public boolean takesOneColumn() {
    return this == WEIGHT || this == GIVEN_CLUSTER;
  }

  /** Whether one column can have this role from one option, and the other role from another. */
  public boolean goesWith(ColumnRole other) {
    Set<ColumnRole> exclusive = EnumSet.of(SENSITIVE, WEIGHT, GIVEN_CLUSTER, COST);
    return !(exclusive.contains(this) && exclusive.contains(other))
        && !(identifiesRows() && other.identifiesRows());
  }
}
