package fairpareto.data.settings;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** The value of {@code -bounds}, such as {@code Female=0.3:0.5,Male=0.5:0.7}. */
public final class BoundsOption {
  /** A label may itself hold commas and equals signs, so each item is found by its ending. */
  private static final java.util.regex.Pattern ITEM =
      java.util.regex.Pattern.compile(
          "\\G(.+?)=([^=:,]*):([^=:,]*)(?:,|\\z)", java.util.regex.Pattern.DOTALL);

  private record Item(String label, double lower, double upper) {}

  private final List<Item> items = new ArrayList<>();

  public BoundsOption(String text) {
    java.util.regex.Matcher matcher = ITEM.matcher(text);
    int end = 0;
    for (; matcher.find(); end = matcher.end()) {
      Item item =
          new Item(
              matcher.group(1),
              Numbers.parse(matcher.group(2).strip()),
              Numbers.parse(matcher.group(3).strip()));
      if (!(item.lower() >= 0 && item.lower() <= item.upper() && item.upper() <= 1)) {
        throw new FairParetoException(
            "-bounds has "
                + Names.quote(matcher.group())
                + ". Give a lower and an upper share from 0 to 1, as in Female=0.3:0.5.");
      }
      items.add(item);
    }
    if (!text.substring(end).isBlank()) {
      throw new FairParetoException(
          "-bounds cannot be read from "
              + Names.quote(text.substring(end))
              + " on. Write it as Female=0.3:0.5,Male=0.5:0.7.");
    }
  }

  /** The defaults, with those of the named groups replaced. One attribute's shares add up to 1. */
  public ShareBounds apply(ShareBounds defaults, List<String> groups, int[] attributeOfGroup) {
    if (items.isEmpty()) {
      return defaults;
    }
    double[] lower = IntStream.range(0, groups.size()).mapToDouble(defaults::lower).toArray();
    double[] upper = IntStream.range(0, groups.size()).mapToDouble(defaults::upper).toArray();
    Set<Integer> given = new HashSet<>();
    for (Item item : items) {
      int group = Names.find(item.label(), groups);
      if (group < 0 || !given.add(group)) {
        throw new FairParetoException(
            "-bounds names "
                + Names.quote(item.label())
                + (group < 0 ? ", which is no group" : " twice")
                + ". Name each of these at most once: "
                + Names.list(groups)
                + ".");
      }
      lower[group] = item.lower();
      upper[group] = item.upper();
    }
    for (int attribute = 0; ArrayUtils.contains(attributeOfGroup, attribute); attribute++) {
      BitSet members = ArrayUtils.indexesOf(attributeOfGroup, attribute);
      checkSums(
          members.stream().mapToDouble(group -> lower[group]).sum(),
          members.stream().mapToDouble(group -> upper[group]).sum());
    }
    return new ShareBounds(lower, upper);
  }

  private static void checkSums(double least, double most) {
    if (least > 1 + 1e-9 || most < 1 - 1e-9) {
      throw new FairParetoException(
          "No cluster can meet -bounds: the groups' shares add up to 1, but their "
              + (least > 1
                  ? "lower bounds add up to " + Numbers.brief(least, 4)
                  : "upper bounds add up to " + Numbers.brief(most, 4))
              + ". Widen them, or give bounds for every group, since the others keep -delta.");
    }
  }
}
