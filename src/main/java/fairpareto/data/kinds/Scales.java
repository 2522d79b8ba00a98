package fairpareto.data.kinds;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * The usual English scales of answers. A scale that is found has the column's own words, and also
 * the steps that nobody chose, since they keep the others apart.
 */
final class Scales {
  private static final Pattern NO_ANSWER =
      Pattern.compile(
          "(i )?(don.?t|do not) know.*|not (sure|applicable|answered|asked)|unsure|no"
              + " (answer|response|opinion)|(i.?d )?(prefer|rather) not to"
              + " (say|answer)|refused|unknown");

  /**
   * The steps, with other words for each after a bar. One in brackets counts only where it is used.
   */
  private static final List<String> ONE_WAY =
      List.of(
          "never,(almost never|very rarely),rarely|seldom|hardly"
              + " ever,(occasionally),sometimes|about half the time,often|frequently,(very"
              + " often|very frequently),(usually|most of the time|almost always),always",
          "(never),(yearly|annually|once a year),(quarterly),monthly|once a month,weekly|once a"
              + " week,daily|every day|once a day",
          "(very poor|terrible),poor,fair|average,good,(very good),(excellent)",
          "(none),(very low),low,medium|moderate|average,high,(very high)",
          "(none),mild,moderate,severe,(very severe|extreme)",
          "not at all,a little|slightly,(somewhat),moderately,(quite|quite a bit),very|very much|a"
              + " lot,(extremely|a great deal)",
          "(very small),small,medium,large,(very large|extra large)",
          "(none),beginner|novice|basic,intermediate,advanced,(expert)");

  /** Each negative pole, and its positive one. */
  private static final List<String> POLES =
      List.of(
          "disagree/agree",
          "dissatisfied/satisfied",
          "unsatisfied/satisfied",
          "unlikely/likely",
          "unimportant/important",
          "bad/good",
          "poor/good",
          "difficult/easy",
          "unhappy/happy",
          "uncomfortable/comfortable",
          "oppose/support",
          "oppose/favor",
          "oppose/favour",
          "disapprove/approve",
          "negative/positive",
          "worse/better",
          "unsafe/safe",
          "dislike/like",
          "ineffective/effective",
          "unfair/fair");

  /** From the weakest on. */
  private static final List<String> DEGREES =
      List.of(
          "slightly",
          "somewhat",
          "tend to",
          "fairly",
          "moderately",
          "",
          "mostly",
          "much",
          "very",
          "strongly",
          "extremely",
          "totally",
          "completely");

  private static final Pattern MIDDLE =
      Pattern.compile("neutral|neither( .*)?|undecided|(about )?the same|average|ok(ay)?");

  private static final Pattern FIRST_NUMBER = Pattern.compile("\\D*?(-?\\d[\\d,]*(\\.\\d+)?).*");
  private static final Pattern BELOW = Pattern.compile("(<|\u2264|under|less than|below|up to).*");

  private Scales() {}

  static boolean isNoAnswer(String label) {
    return NO_ANSWER.matcher(Names.key(label)).matches();
  }

  static Optional<List<String>> inWords(List<String> labels) {
    // Forms often put the code in front, as in "4 - Agree".
    List<String> keys =
        labels.stream()
            .map(
                label ->
                    Names.key(label).replaceFirst("^\\(?\\d+\\W+(?=\\p{L})", "").replace('_', ' '))
            .toList();
    return Stream.concat(
            POLES.stream().map(poles -> twoWays(labels, keys, poles.split("/", -1))),
            ONE_WAY.stream()
                .map(scale -> oneWay(labels, withoutSubject(keys), scale.split(",", -1))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Without a last word that all share, as "important" in "very important". */
  private static List<String> withoutSubject(List<String> keys) {
    String last = " " + StringUtils.substringAfterLast(keys.isEmpty() ? "" : keys.get(0), " ");
    return keys.stream().allMatch(key -> key.endsWith(last))
        ? keys.stream().map(key -> key.substring(0, key.length() - last.length())).toList()
        : keys;
  }

  private static Optional<List<String>> oneWay(
      List<String> labels, List<String> keys, String[] scale) {
    List<String> steps = new ArrayList<>();
    int found = 0;
    for (String step : scale) {
      List<String> words = List.of(StringUtils.strip(step, "()").split("\\|", -1));
      int used =
          IntStream.range(0, keys.size())
              .filter(index -> words.contains(keys.get(index)))
              .findFirst()
              .orElse(-1);
      found += used < 0 ? 0 : 1;
      if (used >= 0 || !step.startsWith("(")) {
        steps.add(used >= 0 ? labels.get(used) : StringUtils.capitalize(words.get(0)));
      }
    }
    return found == labels.size() && found > 0 ? Optional.of(steps) : Optional.empty();
  }

  /** Each degree that is used on one side has its step on the other too. */
  private static Optional<List<String>> twoWays(
      List<String> labels, List<String> keys, String[] poles) {
    Map<Integer, String> used = new TreeMap<>();
    Map<Integer, String> steps = new TreeMap<>(Map.of(0, "Neutral"));
    for (int index = 0; index < keys.size(); index++) {
      if (MIDDLE.matcher(keys.get(index)).matches()) {
        used.put(0, labels.get(index));
      }
      for (int degree = 0;
          degree < DEGREES.size() && Strings.CS.containsAny(keys.get(index), poles);
          degree++) {
        for (int side = 0; side < poles.length; side++) {
          String words = (DEGREES.get(degree) + " " + poles[side]).strip();
          if (keys.get(index).equals(words)
              || keys.get(index).equals(poles[side] + " " + DEGREES.get(degree))) {
            int rank = (side == 0 ? -1 : 1) * (degree + 1);
            used.put(rank, labels.get(index));
            steps.put(
                -rank,
                StringUtils.capitalize((DEGREES.get(degree) + " " + poles[1 - side]).strip()));
          }
        }
      }
    }
    steps.putAll(used);
    boolean oneSidedInDegrees =
        used.keySet().stream().allMatch(rank -> rank > 0) && steps.size() > 5;
    return used.size() == labels.size() && steps.size() > 1 && !oneSidedInDegrees
        ? Optional.of(List.copyOf(steps.values()))
        : Optional.empty();
  }

  /** By the first number in each, as for "under 18", "18-24" and "65+". */
  static Optional<List<String>> byNumber(List<String> labels) {
    Map<Double, String> steps = new TreeMap<>();
    for (String label : labels) {
      Matcher number = FIRST_NUMBER.matcher(label);
      if (number.matches()) {
        double value = Numbers.parse(number.group(1).replace(",", ""));
        double nudged = BELOW.matcher(Names.key(label)).matches() ? Math.nextDown(value) : value;
        steps.put(label.matches("(>|(?i)over|more than).*") ? Math.nextUp(value) : nudged, label);
      }
    }
    return steps.size() == labels.size() && steps.size() > 0
        ? Optional.of(List.copyOf(steps.values()))
        : Optional.empty();
  }
}
