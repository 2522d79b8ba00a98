package fairpareto.solve.prove;

import fairpareto.solve.front.Task;
import java.util.Arrays;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Where one cluster's counts may lie: in some slices of {@link Mixes}, of which 0 is the empty
 * cluster, and within limits for each facet.
 *
 * @param need the rows that it must have to reach the least size
 */
record Region(int first, int last, int[] low, int[] high, int need) {
  static Region whole(Task task, int cluster, Mixes mixes) {
    return new Region(
        0, mixes.lastSlice(), new int[task.facets().size()], mixes.supply(), task.need(cluster));
  }

  Region inSlices(int from, int to) {
    return new Region(Math.max(first, from), Math.min(last, to), low, high, need);
  }

  Region withCount(int facet, int from, int to) {
    Region narrowed = new Region(first, last, low.clone(), high.clone(), need);
    narrowed.low[facet] = Math.max(low[facet], from);
    narrowed.high[facet] = Math.min(high[facet], to);
    return narrowed;
  }

  boolean mayBeEmpty() {
    return first == 0
        && last >= 0
        && need == 0
        && Arrays.stream(low).sum() == 0
        && NumberUtils.min(high) >= 0;
  }

  boolean isOneSlice() {
    return first == last;
  }
}
