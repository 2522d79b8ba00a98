package fairpareto.command.cli;

import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.text.Quoting;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Lets a suggestion be pasted after a command that has its options already. Lists add up, and of
 * two values the later counts.
 */
final class Repeats {

  private Repeats() {}

  /** The words, with each of those options once. */
  static String[] resolve(String[] given, Consumer<String> notes) {
    String[] words = given.clone();
    for (Setting<?> setting : Options.ALL) {
      if (setting.repeat() == Setting.Repeat.REFUSED
          || ArrayUtils.indexOf(words, setting.option())
              == ArrayUtils.lastIndexOf(words, setting.option())) {
        continue;
      }
      int[] places =
          IntStream.range(0, words.length - 1)
              .filter(place -> words[place].equals(setting.option()))
              .toArray();
      for (int index = 1; index < places.length; index++) {
        String earlier = words[places[index - 1] + 1];
        String later = words[places[index] + 1];
        if (setting.repeat() == Setting.Repeat.REPLACES) {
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
