package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Checks on the paths that users give, with messages that name the option. */
public final class FileNames {
  // The extensions that can be written. They are here so that checking a name loads no library.
  public static final List<String> TABLES = List.of("arff", "csv", "xlsx");
  public static final List<String> RULES = List.of("csv", "xlsx", "arff", "sql");
  public static final List<String> PAGES = List.of("html", "htm");
  public static final List<String> PICTURES = List.of("png", "svg");

  private FileNames() {}

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The extension, and before "gz" the one inside it, as in "csv.gz". */
  public static String format(String name) {
    String inner = extension(Strings.CI.removeEnd(name, ".gz"));
    return extension(name).equals("gz") && List.of("arff", "csv").contains(inner)
        ? inner + ".gz"
        : extension(name);
  }

  /** Tables may be gzipped too. */
  public static boolean hasFormat(String name, List<String> extensions) {
    return extensions.contains(Strings.CS.removeEnd(format(name), ".gz"));
  }

  private static Path path(String option, String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException invalid) {
      throw new FairParetoException(
          option + " " + Names.quote(file) + " is no usable file name here. Choose a plainer one.",
          invalid);
    }
  }

  public static Path existing(String option, String file) {
    Path path = path(option, file);
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new FairParetoException(
          option
              + " "
              + file
              + (Files.exists(path) ? " is a folder" : " does not exist")
              + ". Give the path of a file; relative paths start at "
              + Path.of("").toAbsolutePath()
              + ".");
    }
    return path;
  }

  /** A path that can be written, with links followed. No extensions means any. */
  public static Path writable(String option, String file, List<String> extensions) {
    String start = option + " " + file;
    if (!extensions.isEmpty() && !hasFormat(file, extensions)) {
      throw new FairParetoException(
          start
              + " has no known format. End the name in ."
              + String.join(" or .", extensions)
              + ".");
    }
    Path path = resolve(path(option, file));
    Path folder = path.getParent();
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new FairParetoException(start + " is a folder or a device. Give the name of a file.");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw new FairParetoException(
          start + " is in a folder that does not exist. Create " + folder + ", or choose another.");
    }
    if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
      throw new FairParetoException(
          start + " is write-protected. Choose another place, or change its permissions.");
    }
    return path;
  }

  private static Path resolve(Path path) {
    Path absolute = path.toAbsolutePath();
    Path folder = absolute.getParent();
    try {
      return Files.exists(absolute) || folder == null
          ? absolute.toRealPath()
          : folder.toRealPath().resolve(absolute.getFileName());
    } catch (IOException absent) {
      return absolute;
    }
  }

  /** Refuses an output that is an input, or another output. Both map an option to its file. */
  public static void refuseClashes(Map<String, String> inputs, Map<String, String> outputs) {
    Map<Path, String> taken = new HashMap<>();
    new TreeMap<>(inputs).forEach((option, file) -> taken.put(resolve(path(option, file)), option));
    new TreeMap<>(outputs)
        .forEach(
            (option, file) -> {
              String other = taken.put(resolve(path(option, file)), option);
              if (other != null) {
                throw new FairParetoException(
                    option
                        + " would overwrite "
                        + file
                        + ", the file of "
                        + other
                        + ". Give it another name.");
              }
            });
  }

  /** The file that the shell put on standard input, where the system tells; else empty. */
  public static String standardInput() {
    Path device = Path.of("/dev/stdin");
    return Files.isRegularFile(device) ? device.toString() : "";
  }

  static String reason(Exception failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission was denied";
    }
    // For a write these are the operating system's own words, such as "No space left on device".
    Throwable root = ExceptionUtils.getRootCause(failure);
    String words =
        root instanceof FileSystemException system ? system.getReason() : root.getMessage();
    return words == null
        ? "the system refused"
        : Names.tidy(words).replaceFirst("^.* \\((.*)\\)$", "$1").replaceFirst("\\.$", "");
  }
}
