package fairpareto.engine.assign;

/** Gives the clustering at each point of a front, the same whatever was asked for before. */
public sealed interface PointLabels permits MoveLog, NearestMovers {
  int[] labels(int point);
}
