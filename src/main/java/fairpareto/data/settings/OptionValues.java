package fairpareto.data.settings;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import java.util.List;
import weka.core.DistanceFunction;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;

/** The values of options as text, and back. */
public final class OptionValues {
  private OptionValues() {}

  static Object parse(String option, String text, Class<?> type) {
    if (type == Integer.class) {
      double value = Numbers.parse(text.strip());
      Require.that(
          value == (int) value, "%s is %s. Give a whole number.", option, Names.quote(text));
      return (int) value;
    }
    if (type == Double.class) {
      double value = Numbers.parse(text.strip());
      Require.that(
          !Double.isNaN(value),
          "%s is %s. Give a number with a decimal point, such as 0.5.",
          option,
          Names.quote(text));
      return value;
    }
    if (type == Selection.class) {
      return Selection.parse(text);
    }
    if (type.isEnum()) {
      List<String> names = Choices.of(type).stream().map(Choices::name).toList();
      int choice = Names.find(text, names);
      Require.that(
          choice >= 0,
          "%s is %s. Choose from %s.",
          option,
          Names.quote(text),
          String.join(", ", names));
      return Choices.of(type).get(choice);
    }
    return type == DistanceFunction.class
        ? scheme(option, text, type, "weka.core.ManhattanDistance")
        : text;
  }

  /** An object from its class name and options. */
  public static <T> T scheme(String option, String text, Class<T> type, String example) {
    try {
      String[] parts = Utils.splitOptions(text);
      String name = parts[0];
      parts[0] = "";
      if (!name.contains(".") || name.startsWith(".")) {
        return type.cast(Utils.forName(type, name, parts));
      }
      // Weka's own look-up scans the whole class path even for a full name.
      Object scheme = WekaPackageClassLoaderManager.objectForName(name);
      if (scheme instanceof OptionHandler handler) {
        handler.setOptions(parts);
      }
      Utils.checkForRemainingOptions(parts);
      return type.cast(scheme);
    } catch (FairParetoException clear) {
      throw clear;
    } catch (Exception | LinkageError unusable) {
      throw new FairParetoException(
          option
              + " "
              + Names.quote(text)
              + " cannot be used: "
              + (unusable instanceof LinkageError
                      || unusable instanceof ClassNotFoundException
                      || unusable instanceof IndexOutOfBoundsException
                  ? "no such class was found"
                  : unusable instanceof ClassCastException
                      ? "that class is of another kind"
                      : "the class is unknown, or does not take these options")
              + ". Give a class and its options in quotes, such as \""
              + example
              + "\".",
          unusable);
    }
  }

  public static String format(Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    if (value instanceof Enum<?>) {
      return Choices.name(value);
    }
    return value instanceof OptionHandler ? Utils.toCommandLine(value) : value.toString();
  }
}
