package fairpareto.solve.prove;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Where a branch is split. Its parts hold all its patterns that are within the level. */
final class Splits {
  private Splits() {}

  /** The parts that can hold a pattern, or the branch itself if no split is left. */
  static List<Branch> of(Branch branch, Mixes mixes, boolean sharesLevel) {
    int clusters = branch.regions().size();
    for (int cluster = 0; sharesLevel && cluster < clusters; cluster++) {
      int[] assumed = branch.pricing().pins()[cluster];
      if (assumed.length > 0 && !Arrays.equals(assumed, branch.basket(cluster).counts())) {
        return between(branch, cluster, assumed, mixes);
      }
    }
    return IntStream.range(0, clusters)
        .filter(cluster -> !branch.regions().get(cluster).isOneSlice())
        .boxed()
        .max(Comparator.comparingDouble(branch.quote()::detour))
        .map(cluster -> aroundLikedSlice(branch, cluster, mixes))
        .orElse(List.of(branch));
  }

  /** Parts the counts that the prices assumed from those now liked, so each can get its own. */
  private static List<Branch> between(Branch branch, int cluster, int[] assumed, Mixes mixes) {
    int[] liked = branch.basket(cluster).counts();
    int facet = TotalLimit.rarestDifference(assumed, liked);
    int middle = (assumed[facet] + liked[facet]) / 2;
    Region region = branch.regions().get(cluster);
    return parts(
        branch,
        cluster,
        mixes,
        region.withCount(facet, 0, middle),
        region.withCount(facet, middle + 1, Integer.MAX_VALUE));
  }

  private static List<Branch> aroundLikedSlice(Branch branch, int cluster, Mixes mixes) {
    Region region = branch.regions().get(cluster);
    int liked = branch.basket(cluster).slice();
    Region below = region.inSlices(0, liked - 1);
    Region above = region.inSlices(liked + 1, region.last());
    Region just = region.inSlices(liked, liked);
    int largest = ArrayUtils.indexOf(branch.basket(cluster).counts(), liked);
    return mixes.byLargest() && liked > 0 && largest >= 0
        ? parts(
            branch,
            cluster,
            mixes,
            below,
            above,
            just.withCount(largest, 0, liked - 1),
            just.withCount(largest, liked, liked))
        : parts(branch, cluster, mixes, below, above, just);
  }

  private static List<Branch> parts(Branch branch, int cluster, Mixes mixes, Region... regions) {
    return Arrays.stream(regions)
        .flatMap(region -> branch.part(cluster, region, mixes).stream())
        .toList();
  }
}
