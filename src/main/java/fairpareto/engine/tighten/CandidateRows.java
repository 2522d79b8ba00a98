package fairpareto.engine.tighten;

import fairpareto.engine.assign.GroupCosts;
import java.util.Arrays;

/** The rows of one group that are cheapest for one cluster, by rising reduced cost. */
final class CandidateRows {
  /** The low bits of a sort key, which hold the member. */
  private static final long MEMBER_BITS = (1 << 24) - 1;

  /** Of all the group's members. */
  private final double[] costs;

  private int[] members = {};
  private double[] reduced = {};

  /** About the reduced cost below which enough rows lie. */
  private double threshold;

  CandidateRows(GroupCosts group, int cluster) {
    costs = new double[group.size()];
    Arrays.setAll(costs, member -> (double) group.cost(member, cluster));
  }

  int size() {
    return members.length;
  }

  int member(int rank) {
    return members[rank];
  }

  double threshold() {
    return threshold;
  }

  /**
   * Lists at least so many members, and all with a negative reduced cost.
   *
   * @param caps for each member not listed, lowered to its cost here
   * @param keys room for a key for each member
   */
  void relist(double[] multipliers, int wanted, double[] caps, long[] keys) {
    int found = below(threshold, multipliers, caps, keys);
    found =
        found < Math.min(wanted, costs.length)
            ? below(Double.POSITIVE_INFINITY, multipliers, caps, keys)
            : found;
    Arrays.sort(keys, 0, found);
    int enough = wanted + wanted / 3 + 4;
    double last = (double) keys[Math.min(found, enough) - 1];
    threshold =
        Math.max(0, found >= enough ? last : last + (last - (double) keys[found / 2]) / 2)
            + MEMBER_BITS;
    int listed = Math.min(found, wanted);
    while (listed < found && keys[listed] < 0) {
      listed++;
    }
    members = new int[listed];
    reduced = new double[listed];
    for (int rank = 0; rank < found; rank++) {
      int member = (int) (keys[rank] & MEMBER_BITS);
      if (rank < listed) {
        members[rank] = member;
      } else {
        caps[member] = Math.min(caps[member], costs[member]);
      }
    }
  }

  private int below(double limit, double[] multipliers, double[] caps, long[] keys) {
    int found = 0;
    for (int member = 0; member < costs.length; member++) {
      double reduced = costs[member] - multipliers[member];
      if (reduced <= limit) {
        keys[found++] = ((long) reduced & ~MEMBER_BITS) | member;
      } else if (costs[member] < caps[member]) {
        caps[member] = costs[member];
      }
    }
    return found;
  }

  /**
   * Fills in the sums of the first 0, 1, 2, ... reduced costs, and returns its work. It sorts by
   * insertion, as the order changes little from one call to the next.
   */
  int reprice(double[] multipliers, double[] sums) {
    int work = 3 * members.length;
    for (int rank = 0; rank < members.length; rank++) {
      int member = members[rank];
      double slack = costs[member] - multipliers[member];
      int place = rank;
      for (; place > 0 && reduced[place - 1] > slack; place--) {
        reduced[place] = reduced[place - 1];
        members[place] = members[place - 1];
      }
      reduced[place] = slack;
      members[place] = member;
      work += 3 * (rank - place);
    }
    double sum = 0;
    for (int rank = 0; rank < members.length; rank++) {
      sum += reduced[rank];
      sums[rank + 1] = sum;
    }
    return work;
  }
}
