package fairpareto.table;

import fairpareto.FairParetoException;
import fairpareto.solve.run.Limits;
import fairpareto.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** Reads a data file, once. Weka parses everything but CSV. */
public final class TableReader {
  private static final Set<String> TEXT = Set.of("arff", "csv", "tsv", "tab", "txt");

  /** The least heap that a text file needs, for each of its bytes. */
  private static final int EXPANSION = 3;

  private TableReader() {}

  /** The option, such as "-t", is how messages name the file. */
  public static Instances read(
      String option, String file, ColumnHints hints, Consumer<String> notes) {
    Path path = FileNames.existing(option, file);
    String name = String.valueOf(path.getFileName());
    boolean zipped = FileNames.extension(name).equals("gz");
    String inner = zipped ? name.substring(0, name.length() - 3) : name;
    return explain(
        file,
        () -> {
          AbstractFileLoader loader =
              TEXT.contains(FileNames.extension(inner))
                      || !Files.isRegularFile(path)
                      || isLoneData(path)
                  ? null
                  : ConverterUtils.getLoaderForFile(name.toLowerCase(Locale.ROOT));
          if (loader != null) {
            loader.setFile(path.toFile());
            return Objects.requireNonNull(loader.getDataSet(), "it holds no data");
          }
          Limits.requireHeap(Files.size(path) * EXPANSION, "reading it", "take a sample");
          try (InputStream bytes = Files.newInputStream(path);
              InputStream input = zipped ? new GZIPInputStream(bytes) : bytes) {
            return parse(
                input.readAllBytes(), inner, hints, note -> notes.accept(name + ": " + note));
          }
        });
  }

  /** ARFF or CSV, from a pipe. */
  public static Instances read(InputStream input, ColumnHints hints, Consumer<String> notes) {
    return explain("standard input", () -> parse(input.readAllBytes(), "input", hints, notes));
  }

  /** Weka takes a .data file for C4.5's format, which needs a .names file beside it. */
  private static boolean isLoneData(Path path) {
    String name = path.toString();
    return name.endsWith(".data") && !Files.exists(Path.of(name.replaceFirst("data$", "names")));
  }

  private static Instances explain(String file, Callable<Instances> reading) {
    try {
      return reading.call();
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (FairParetoException clear) {
      throw new FairParetoException("Cannot read " + file + ": " + clear.getMessage(), clear);
    } catch (Exception failed) {
      throw new FairParetoException(
          "Cannot read "
              + file
              + ": "
              + FileNames.reason(failed)
              + ". Correct the file, or save it again as ARFF or CSV.",
          failed);
    }
  }

  private static Instances parse(
      byte[] bytes, String name, ColumnHints hints, Consumer<String> notes) throws IOException {
    Encoding encoding = Encoding.of(bytes);
    if (encoding.isGuess()) {
      notes.accept(
          "It is not UTF-8, so it was read as Windows-1252. If labels look wrong, save it as"
              + " UTF-8.");
    }
    boolean arff =
        FileNames.extension(name).equals("arff")
            || new BufferedReader(encoding.open(bytes))
                .lines()
                .map(Names::key)
                .filter(line -> !line.isEmpty() && !line.startsWith("%"))
                .limit(1)
                .anyMatch(line -> line.startsWith("@relation"));
    return arff
        ? new Instances(encoding.open(bytes))
        : CsvTable.read(
            () -> encoding.open(bytes), name.replaceFirst("(?<=.)\\.[^.]*$", ""), hints, notes);
  }
}
