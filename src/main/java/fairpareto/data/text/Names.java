package fairpareto.data.text;

import fairpareto.FairParetoException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Comparing, listing and shortening the names that users write. */
public final class Names {
  private static final int MOST_LISTED = 25;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\uFEFF\\u200B]+");
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");
  private static final Pattern HALF_CHARACTERS = Pattern.compile("\\p{Cs}");

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Names() {}

  /** The name with every kind of space made one plain space, and none at the ends. */
  public static String tidy(String name) {
    return SPACES.matcher(normalized(name, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  /** Equal for names that differ only in letter case and stray spaces. */
  public static String key(String name) {
    return tidy(normalized(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
  }

  /**
   * ASCII has one form, and loading Unicode's tables takes a hundredth of a short command's time.
   */
  private static String normalized(String name, Normalizer.Form form) {
    return StringUtils.isAsciiPrintable(name) ? name : Normalizer.normalize(name, form);
  }

  /** The position of the name, or of its only near match, or -1. */
  public static int find(String name, List<String> candidates) {
    if (candidates.contains(name)) {
      return candidates.indexOf(name);
    }
    String key = key(name);
    List<String> near =
        candidates.stream().filter(candidate -> key(candidate).equals(key)).toList();
    if (near.size() > 1) {
      throw new FairParetoException(
          quote(name) + " could mean any of " + list(near) + ". Give the exact name.");
    }
    return near.isEmpty() ? -1 : candidates.indexOf(near.get(0));
  }

  /** The name, numbered if one like it is taken. Its key is added to those taken. */
  public static String unique(String name, Set<String> takenKeys) {
    String candidate = name;
    for (int number = 2; !takenKeys.add(key(candidate)); number++) {
      candidate = name + "_" + number;
    }
    return candidate;
  }

  /** The text on one line, cut to a width. */
  public static String shorten(String text, int width) {
    String line = CONTROLS.matcher(text).replaceAll(" ");
    // A cut between the halves of a surrogate pair would leave a character that is none.
    return HALF_CHARACTERS.matcher(StringUtils.abbreviate(line, width)).replaceAll("");
  }

  /** For a column's name, whose end may be all that tells it from the next. */
  public static String shortenInside(String name, int width) {
    return shorten(StringUtils.abbreviateMiddle(name, "..", width), width);
  }

  /** The names cut to the width, or whole if some would then look alike. */
  public static List<String> shortenApart(List<String> names, int width) {
    List<String> cut = names.stream().map(name -> shortenInside(name, width)).toList();
    return Set.copyOf(cut).size() == names.size()
        ? cut
        : names.stream().map(name -> shorten(name, Integer.MAX_VALUE)).toList();
  }

  public static String quote(String text) {
    return "'" + shorten(text, 60) + "'";
  }

  public static String list(List<String> names) {
    return first(MOST_LISTED, names.size(), index -> quote(names.get(index)));
  }

  /** The first of so many items, such as "a, b and 5 more". */
  public static String first(int shown, int count, IntFunction<String> item) {
    return IntStream.range(0, Math.min(shown, count))
            .mapToObj(item)
            .collect(Collectors.joining(", "))
        + (count > shown ? " and " + (count - shown) + " more" : "");
  }

  /** Such as "a, b and c". There must be one item or more. */
  public static String and(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  public static String listAll(List<String> names) {
    return names.stream().map(Names::quote).collect(Collectors.joining(", "));
  }

  /** Lists that an option takes, joined into one. Blank ones are skipped. */
  public static String joinLists(String... lists) {
    return Arrays.stream(lists).filter(StringUtils::isNotBlank).collect(Collectors.joining(","));
  }

  /** Such as "1 row" or "12 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** In lower case, with one space between words however they were joined. */
  public static String words(String name) {
    return key(NO_WORD.matcher(CAMEL_HUMP.matcher(name).replaceAll(" ")).replaceAll(" "));
  }

  /** The candidate that the fewest edits make of the name. There must be one. */
  public static String nearest(String name, Stream<String> candidates) {
    return candidates
        .min(
            Comparator.comparingInt(
                other ->
                    Math.min(
                        edits(key(name), key(other)),
                        edits(sortedWords(name), sortedWords(other)))))
        .orElseThrow();
  }

  /** A surname may stand first or last, so the words are compared in one order. */
  private static String sortedWords(String name) {
    return Arrays.stream(StringUtils.split(StringUtils.left(key(name), 100), " ,"))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @SuppressWarnings(
      "deprecation") // Its successor is in Commons Text, a library more for one message.
  private static int edits(String one, String other) {
    return StringUtils.getLevenshteinDistance(one, other);
  }
}
