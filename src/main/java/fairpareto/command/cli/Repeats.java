package fairpareto.command.cli;

import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.text.Quoting;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets a cure be pasted after a command that has its options already. Lists add up, and of two
 * values the later counts.
 */
final class Repeats {
  private static final List<Setting<?>> LISTS =
      List.of(Options.SENSITIVE, Options.IGNORE, Options.MISSING, Options.READ_AS);
  private static final List<Setting<?>> VALUES =
      List.of(
          Options.FAIRNESS,
          Options.SELECT,
          Options.DELTA,
          Options.SOLVER,
          Options.MIN_SIZE,
          Options.MIN_GROUP,
          Options.RESTARTS);

  private Repeats() {}

  /** The words, with each of those options once. */
  static String[] resolve(String[] given, Consumer<String> notes) {
    String[] words = given.clone();
    for (Setting<?> setting : Stream.concat(LISTS.stream(), VALUES.stream()).toList()) {
      int[] places =
          IntStream.range(0, words.length - 1)
              .filter(place -> words[place].equals(setting.option()))
              .toArray();
      for (int index = 1; index < places.length; index++) {
        String earlier = words[places[index - 1] + 1];
        String later = words[places[index] + 1];
        if (!LISTS.contains(setting)) {
          notes.accept(
              setting.option()
                  + " "
                  + Quoting.word(later)
                  + " replaces "
                  + Quoting.word(earlier)
                  + ".");
        } else if (!(later + ",").startsWith(earlier + ",")) {
          words[places[index] + 1] = earlier + "," + later;
        }
        Arrays.fill(words, places[index - 1], places[index - 1] + 2, "");
      }
    }
    return words;
  }
}
