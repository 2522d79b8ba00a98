package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.Strings;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** Reads a data file, once. Weka parses everything but text tables and workbooks. */
public final class TableReader {
  private static final Set<String> OWN_FORMATS = Set.of("arff", "csv", "tsv", "tab", "txt", "xlsx");

  /** The least heap that a text file needs, for each of its bytes. */
  private static final int EXPANSION = 3;

  private static final int HEADER_BYTES = 1 << 22;
  private static final int PIECE = 1 << 18;

  private TableReader() {}

  /** The option, such as "-t", is how messages name the file. */
  public static Instances read(
      String option, String file, ColumnHints hints, Consumer<String> notes) {
    Path path = FileNames.existing(option, file);
    String name = String.valueOf(path.getFileName());
    String inner = Strings.CI.removeEnd(name, ".gz");
    return explain(
        file,
        () -> {
          Optional<Instances> loaded = byWekasLoader(path, name, FileNames.extension(inner));
          if (loaded.isPresent()) {
            return loaded.get();
          }
          Consumer<String> named = note -> notes.accept(name + ": " + note);
          if (BinaryFormats.isZip(path)) {
            return WorkbookReader.read(path, relationOf(name), hints, named);
          }
          Limits.requireHeap(Files.size(path) * EXPANSION, "reading it", "take a sample");
          return parse(unzipped(bytesOf(path), !inner.equals(name)), inner, hints, named);
        });
  }

  /** Goes by the file's first bytes, as reading it does. One that cannot be read is none. */
  public static boolean isWorkbook(String file) {
    try {
      return BinaryFormats.isZip(Path.of(file));
    } catch (IOException | InvalidPathException unreadable) {
      return false;
    }
  }

  /** In pieces, since Java would pass one large read through a second buffer of that size. */
  private static byte[] bytesOf(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      byte[] bytes = new byte[(int) Math.min(Integer.MAX_VALUE, Files.size(file))];
      int length = 0;
      for (int read = 1; read > 0; length += read) {
        read = input.readNBytes(bytes, length, Math.min(PIECE, bytes.length - length));
      }
      // A pipe, or a file that is being written, has another size than it says.
      byte[] rest = input.readAllBytes();
      return length == bytes.length && rest.length == 0
          ? bytes
          : ArrayUtils.addAll(Arrays.copyOf(bytes, length), rest);
    }
  }

  /** Empty if the file is none of Weka's other formats, and so is taken for text. */
  private static Optional<Instances> byWekasLoader(Path path, String name, String extension)
      throws IOException {
    // Weka takes .data for C4.5's format and .dat for SVM-light, but most such files are tables.
    boolean zipped = FileNames.extension(name).equals("gz");
    if (extension.isEmpty()
        || OWN_FORMATS.contains(extension)
        || !Files.isRegularFile(path)
        || (extension.equals("data")
            && (zipped || !Files.exists(path.resolveSibling(name.replaceFirst("\\w+$", "names")))))
        || (extension.equals("dat") && (zipped || !isSvmLight(path)))) {
      return Optional.empty();
    }
    AbstractFileLoader loader =
        ConverterUtils.getLoaderForExtension("." + extension + (zipped ? ".gz" : ""));
    if (loader == null) {
      return Optional.empty();
    }
    loader.setFile(path.toFile());
    return Optional.of(loader.getDataSet());
  }

  /** Gzip is known by its first bytes too, whatever the name. */
  private static InputStream unzipped(InputStream bytes, boolean named) throws IOException {
    PushbackInputStream input = new PushbackInputStream(bytes, 2);
    byte[] start = input.readNBytes(2);
    input.unread(start);
    return named || Arrays.equals(start, new byte[] {0x1F, (byte) 0x8B})
        ? new GZIPInputStream(input)
        : input;
  }

  /** Plain bytes are not copied again. */
  private static byte[] unzipped(byte[] bytes, boolean named) throws IOException {
    try (InputStream input = unzipped(new ByteArrayInputStream(bytes), named)) {
      return input instanceof GZIPInputStream ? input.readAllBytes() : bytes;
    }
  }

  /** Words that may be the names of a file's columns, from its first lines; none if it has none. */
  public static List<String> columnNames(Path file, TableSource source) {
    try (InputStream bytes = Files.newInputStream(file);
        InputStream input = unzipped(bytes, false)) {
      if (BinaryFormats.isZip(file)) {
        return WorkbookReader.firstCells(file);
      }
      byte[] start = input.readNBytes(HEADER_BYTES);
      // The cut may fall inside a character, which must not make the file look damaged.
      byte[] lines =
          start.length < HEADER_BYTES
              ? start
              : Arrays.copyOf(start, Math.max(0, ArrayUtils.lastIndexOf(start, (byte) '\n')));
      Encoding encoding = Encoding.of(lines, source.charset(), note -> {});
      if (isArff(lines, encoding, file.toString())) {
        return AttributeList.namesOf(
            new weka.core.converters.ArffLoader.ArffReader(new EndGuard(encoding.open(lines)), 0)
                .getStructure());
      }
      return CsvLayout.of(() -> encoding.open(lines))
          .lines(encoding.open(lines))
          .limit(5)
          .flatMap(line -> line.cells().stream())
          .toList();
    } catch (IOException | RuntimeException noTable) {
      return List.of();
    }
  }

  /** ARFF or CSV, from a pipe. */
  public static Instances read(InputStream input, ColumnHints hints, Consumer<String> notes) {
    return explain(
        "standard input",
        () -> parse(unzipped(input, false).readAllBytes(), "input", hints, notes));
  }

  /** Its cells after the first are index:value. */
  private static boolean isSvmLight(Path path) throws IOException {
    try (Stream<String> lines = Files.lines(path, StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .limit(1)
          .anyMatch(line -> line.matches("\\s*\\S+\\s+(qid|\\d+):\\S.*"));
    }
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
          "Cannot read " + file + ": " + ReadFailures.describe(failed), failed);
    }
  }

  private static Instances parse(
      byte[] bytes, String name, ColumnHints hints, Consumer<String> notes) throws IOException {
    BinaryFormats.refuse(bytes, name);
    Encoding encoding = Encoding.of(bytes, hints.source().charset(), notes);
    return isArff(bytes, encoding, name)
        ? ArffCells.keep(
            new Instances(new EndGuard(encoding.open(bytes))), () -> encoding.open(bytes))
        : CsvTable.read(bytes, encoding, relationOf(name), hints, notes);
  }

  private static String relationOf(String name) {
    return name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static boolean isArff(byte[] bytes, Encoding encoding, String name) {
    return FileNames.extension(name).equals("arff")
        || new BufferedReader(encoding.open(bytes))
            .lines()
            .map(Names::key)
            .filter(line -> !line.isEmpty() && !line.startsWith("%"))
            .limit(1)
            .anyMatch(line -> line.startsWith("@relation"));
  }
}
