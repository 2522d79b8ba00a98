package fairpareto.table;

import fairpareto.FairParetoException;
import fairpareto.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * A list of attributes: names, 1-based positions, ranges of positions, {@code first} or {@code
 * last}.
 */
public final class AttributeList {
  private AttributeList() {}

  public static List<String> namesOf(Instances header) {
    return IntStream.range(0, header.numAttributes())
        .mapToObj(column -> header.attribute(column).name())
        .toList();
  }

  /** The columns, each once, in the order given. A name wins over any other reading. */
  public static int[] resolve(String option, String list, List<String> names) {
    if (list.isBlank()) {
      return new int[0];
    }
    int whole = Names.find(list, names);
    return whole >= 0
        ? new int[] {whole}
        : Arrays.stream(list.split(",", -1))
            .flatMapToInt(item -> resolveItem(option, item, names))
            .distinct()
            .toArray();
  }

  private static IntStream resolveItem(String option, String item, List<String> names) {
    int named = Names.find(item, names);
    if (named >= 0) {
      return IntStream.of(named);
    }
    if (!isPosition(item)) {
      throw new FairParetoException(
          option
              + " names "
              + Names.quote(item)
              + ", but there is no such attribute. Choose from "
              + Names.list(names)
              + ".");
    }
    String[] ends = Names.key(item).split("-", -1);
    int from = position(ends[0], names.size());
    int to = position(ends[ends.length - 1], names.size());
    if (from < 1 || to < from || to > names.size()) {
      throw new FairParetoException(
          option
              + " has "
              + Names.quote(item)
              + ", but the attributes are numbered 1 to "
              + names.size()
              + ". Give a position in that range, or a name.");
    }
    return IntStream.range(from - 1, to);
  }

  public static boolean isPosition(String item) {
    return Names.key(item).matches("(first|last|\\d{1,9})(-(first|last|\\d{1,9}))?");
  }

  private static int position(String text, int count) {
    return switch (text) {
      case "first" -> 1;
      case "last" -> count;
      default -> Integer.parseInt(text);
    };
  }
}
