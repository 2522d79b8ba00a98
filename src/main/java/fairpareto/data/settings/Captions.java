package fairpareto.data.settings;

import java.util.regex.Matcher;

/** Names options in a message as the windows do. */
public final class Captions {

  /** A user's text in quotes, which is left alone, or else an option. */
  private static final java.util.regex.Pattern QUOTED_OR_OPTION =
      java.util.regex.Pattern.compile(
          "(?<!\\w)'[^']*'|\"[^\"]*\"|(?<![\\w-])-([A-Za-z]+(?:-[a-z]+)*)");

  private Captions() {}

  /** A message for the command line, with the names of controls in place of options. */
  public static String inPlaceOfOptions(String message) {
    return QUOTED_OR_OPTION
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Options.named(String.valueOf(found.group(1)))
                        .map(setting -> '"' + setting.caption() + '"')
                        .orElse(found.group())));
  }
}
