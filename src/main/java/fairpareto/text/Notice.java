package fairpareto.text;

import org.apache.commons.lang3.Strings;

/** Something that the user should know: a warning needs attention, and a note only informs. */
public record Notice(boolean isWarning, String text) {
  private static final String WARNING = "Warning: ";
  private static final String NOTE = "Note: ";

  public static Notice warning(String text) {
    return new Notice(true, text);
  }

  public static Notice note(String text) {
    return new Notice(false, text);
  }

  /** From a line as {@link #toString} gives it. Text with neither start is a note. */
  public static Notice parse(String line) {
    return line.startsWith(WARNING)
        ? warning(line.substring(WARNING.length()))
        : note(Strings.CS.removeStart(line, NOTE));
  }

  @Override
  public String toString() {
    return (isWarning ? WARNING : NOTE) + text;
  }
}
