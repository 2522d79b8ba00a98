package fairpareto.solve.prove;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
    for (int facet :
        branch.isRationed() ? Rationing.scarce(mixes.supply(), clusters) : new int[0]) {
      Optional<Integer> cluster =
          mostDetoured(branch, region -> region.low()[facet] < region.high()[facet]);
      if (cluster.isPresent()) {
        return aroundRation(branch, cluster.get(), facet, mixes);
      }
    }
    return mostDetoured(branch, region -> true)
        .map(cluster -> aroundLikedSlice(branch, cluster, mixes))
        .orElse(List.of(branch));
  }

  /** Of the clusters that have several slices and such a region. */
  private static Optional<Integer> mostDetoured(Branch branch, Predicate<Region> wanted) {
    List<Region> regions = branch.regions();
    return IntStream.range(0, regions.size())
        .filter(cluster -> !regions.get(cluster).isOneSlice() && wanted.test(regions.get(cluster)))
        .boxed()
        .max(Comparator.comparingDouble(branch::detour));
  }

  /** One count of a scarce facet covers many slices that are nearly alike. */
  private static List<Branch> aroundRation(Branch branch, int cluster, int facet, Mixes mixes) {
    Region region = branch.regions().get(cluster);
    int count = branch.basket(cluster).counts()[facet];
    return parts(
        branch,
        cluster,
        mixes,
        region.withCount(facet, 0, count - 1),
        region.withCount(facet, count + 1, Integer.MAX_VALUE),
        region.withCount(facet, count, count));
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
