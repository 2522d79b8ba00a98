package weka.clusterers.fairpareto.internal.options;

import fairpareto.FairParetoException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import weka.clusterers.fairpareto.internal.text.Names;
import weka.clusterers.fairpareto.internal.text.Numbers;
import weka.core.DistanceFunction;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;

/**
 * Reads and writes the options that a bean declares with Weka's {@link OptionMetadata}. Weka's own
 * reader leaves absent options as they were, and answers a bad value with a stack trace.
 */
public final class OptionTable {
  private record Row(OptionMetadata metadata, Method getter, Method setter) {
    String name() {
      return metadata.commandLineParamName();
    }
  }

  private final List<Row> rows = new ArrayList<>();

  /** The annotations are on the getters. */
  public OptionTable(Class<?> type) {
    for (Method getter : type.getMethods()) {
      OptionMetadata metadata = getter.getAnnotation(OptionMetadata.class);
      if (metadata != null) {
        try {
          rows.add(
              new Row(
                  metadata,
                  getter,
                  type.getMethod("s" + getter.getName().substring(1), getter.getReturnType())));
        } catch (NoSuchMethodException noSetter) {
          throw new LinkageError(getter + " has no setter", noSetter);
        }
      }
    }
    rows.sort(Comparator.comparingInt(row -> row.metadata().displayOrder()));
  }

  /**
   * Sets every option, to its value in {@code defaults} if it is absent, and blanks those it used.
   */
  public void read(String[] options, Object bean, Object defaults) {
    for (Row row : rows) {
      Object fallback = invoke(row.getter(), defaults);
      if (row.metadata().commandLineParamIsFlag()) {
        invoke(row.setter(), bean, takeFlag(row.name(), options));
      } else {
        String text = take(row.name(), options);
        invoke(
            row.setter(),
            bean,
            text.isEmpty() ? fallback : parse("-" + row.name(), text, fallback));
      }
    }
  }

  /** The options that differ from the defaults, or that are named as always worth showing. */
  public List<String> write(Object bean, Object defaults, Set<String> always) {
    List<String> options = new ArrayList<>();
    for (Row row : rows) {
      String text = format(invoke(row.getter(), bean));
      if (always.contains(row.name()) || !text.equals(format(invoke(row.getter(), defaults)))) {
        options.add("-" + row.name());
        if (!row.metadata().commandLineParamIsFlag()) {
          options.add(text);
        }
      }
    }
    return options;
  }

  /** The options as help lists them, in the order of the object editor. */
  public Stream<Option> describe() {
    return rows.stream()
        .map(Row::metadata)
        .map(
            metadata ->
                new Option(
                    "\t" + metadata.description().replace("\n", "\n\t"),
                    metadata.commandLineParamName(),
                    metadata.commandLineParamIsFlag() ? 0 : 1,
                    metadata.commandLineParamSynopsis()));
  }

  /** Removes an option and returns its value, or "" if it is absent. */
  public static String take(String name, String[] options) {
    try {
      return Utils.getOption(name, options);
    } catch (Exception noValue) {
      throw new FairParetoException(
          "-" + name + " needs a value after it. Give -h to list the options.", noValue);
    }
  }

  public static boolean takeFlag(String name, String[] options) {
    int position = Utils.getOptionPos(name, options);
    if (position >= 0) {
      options[position] = "";
    }
    return position >= 0;
  }

  public static List<String> remaining(String[] options) {
    return Arrays.stream(options).filter(option -> !option.isEmpty()).toList();
  }

  public static void refuseRemaining(String[] options) {
    if (!remaining(options).isEmpty()) {
      throw new FairParetoException(
          "Unknown or repeated option: "
              + Names.quote(String.join(" ", remaining(options)))
              + ". Give -h to list the options, and put quotes around a value with spaces.");
    }
  }

  private static Object parse(String option, String text, Object example) {
    if (example instanceof Number) {
      double value = Numbers.parse(text.strip());
      if (example instanceof Integer ? value != (int) value : Double.isNaN(value)) {
        throw new FairParetoException(
            option
                + " is "
                + Names.quote(text)
                + ". Give "
                + (example instanceof Integer
                    ? "a whole number."
                    : "a number with a decimal point, such as 0.5."));
      }
      return example instanceof Integer ? (Object) (int) value : (Object) value;
    }
    if (example instanceof SelectedTag tag) {
      List<String> choices = Arrays.stream(tag.getTags()).map(Tag::getReadable).toList();
      int choice = Names.find(text, choices);
      if (choice < 0) {
        throw new FairParetoException(
            option
                + " is "
                + Names.quote(text)
                + ". Choose from "
                + String.join(", ", choices)
                + ".");
      }
      return new SelectedTag(choice, tag.getTags());
    }
    return example instanceof DistanceFunction
        ? scheme(option, text, DistanceFunction.class, "weka.core.ManhattanDistance")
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
                  : Names.tidy(String.valueOf(unusable.getMessage())))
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
    if (value instanceof SelectedTag tag) {
      return tag.getSelectedTag().getReadable();
    }
    return value instanceof OptionHandler ? Utils.toCommandLine(value) : value.toString();
  }

  private static Object invoke(Method method, Object bean, Object... arguments) {
    try {
      return method.invoke(bean, arguments);
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError(method + " failed", broken);
    }
  }
}
