package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.function.Failable;
import weka.core.Instances;

/** Reads one sheet of an .xlsx file, as a text table would be read. */
final class WorkbookReader {
  /** A full sheet of twenty columns unpacks to less. */
  private static final long MOST_UNPACKED = 1L << 30;

  /** A sheet shows within so many rows whether it holds a table. */
  private static final int FIRST_ROWS = 50;

  private WorkbookReader() {}

  static Instances read(Path file, String relation, ColumnHints hints, Consumer<String> notes)
      throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      WorkbookParts book = new WorkbookParts(zip, check(zip));
      SheetRows rows = new SheetRows(book, sheet(book, hints.source()));
      Instances data = CsvTable.read(rows.lines().iterator(), relation, hints, notes);
      rows.check(notes);
      return GivenCells.ofSheet(data);
    } catch (FairParetoException | CancellationException | AccessDeniedException clear) {
      throw clear;
    } catch (IOException | XMLStreamException | RuntimeException broken) {
      throw new FairParetoException(
          "the workbook is damaged or cut short. Copy it again, or open it and save it as .xlsx.",
          broken);
    }
  }

  /** The cells of the first rows of every sheet. */
  static List<String> firstCells(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      WorkbookParts book = new WorkbookParts(zip, check(zip));
      return book.sheets().stream()
          .flatMap(sheet -> firstLines(book, sheet).limit(5))
          .flatMap(line -> line.cells().stream())
          .toList();
    } catch (XMLStreamException broken) {
      throw new IOException(broken);
    }
  }

  /**
   * Unpacks every part once, as a zip file may lie about their sizes, and Java checks neither those
   * nor the checksums. Returns the name of the main part.
   */
  private static String check(ZipFile zip) throws IOException {
    List<? extends ZipEntry> parts = zip.stream().toList();
    String main =
        parts.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.matches("(?i).*workbook\\d*\\.xml"))
            .findFirst()
            .orElseThrow(
                () ->
                    new FairParetoException(
                        "it is a zip file, but no .xlsx workbook. Save the table as .xlsx or as"
                            + " CSV."));
    Require.that(
        parts.stream().mapToDouble(ZipEntry::getSize).sum() <= MOST_UNPACKED,
        "the workbook unpacks to more than the limit of 1 GB. Save the sheet as CSV.");
    for (ZipEntry part : parts) {
      Run.stopIfInterrupted();
      try (CheckedInputStream input =
          new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
        if (input.skip(part.getSize()) < part.getSize()
            || input.read() >= 0
            || input.getChecksum().getValue() != part.getCrc()) {
          throw new ZipException(part.getName());
        }
      }
    }
    return main;
  }

  private static WorkbookParts.Sheet sheet(WorkbookParts book, TableSource source) {
    List<WorkbookParts.Sheet> sheets = book.sheets();
    List<String> names = sheets.stream().map(WorkbookParts.Sheet::name).toList();
    int named = source.sheet().isEmpty() ? -1 : Names.find(source.sheet(), names);
    if (named >= 0) {
      return sheets.get(named);
    }
    Require.that(
        source.sheet().isEmpty() || !source.insistsOnSheet(),
        "it has no sheet %s. Give -sheet one of %s.",
        Names.quote(source.sheet()),
        Names.list(names));
    List<WorkbookParts.Sheet> tables =
        sheets.size() == 1
            ? sheets
            : sheets.stream()
                .filter(WorkbookParts.Sheet::isVisible)
                .filter(
                    sheet -> firstLines(book, sheet).filter(line -> line.filled() > 1).count() > 1)
                .toList();
    if (tables.size() != 1) {
      List<String> offered =
          tables.isEmpty() ? names : tables.stream().map(WorkbookParts.Sheet::name).toList();
      throw new FairParetoException(
          (tables.isEmpty() ? "none of its sheets holds" : "several of its sheets hold")
              + " a table: "
              + Names.list(offered)
              + ". Name one, as with -sheet "
              + Quoting.word(offered.get(0)));
    }
    return tables.get(0);
  }

  private static Stream<Line> firstLines(WorkbookParts book, WorkbookParts.Sheet sheet) {
    return Failable.get(() -> new SheetRows(book, sheet)).lines().limit(FIRST_ROWS);
  }
}
