package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.function.Failable;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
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
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(check(file), true))) {
      Sheet sheet = sheet(book, hints.source());
      SheetCells cells = new SheetCells(book.isDate1904());
      try (Stream<Row> rows = sheet.openStream()) {
        Instances data = CsvTable.read(lines(rows, cells).iterator(), relation, hints, notes);
        cells.refuseUncomputed();
        return data;
      }
    } catch (FairParetoException | CancellationException | AccessDeniedException clear) {
      throw clear;
    } catch (IOException | RuntimeException broken) {
      throw new FairParetoException(
          "the workbook is damaged or cut short. Copy it again, or open it and save it as .xlsx.",
          broken);
    }
  }

  /** The cells of the first rows of every sheet. */
  static List<String> firstCells(Path file) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(check(file), true))) {
      return book.getSheets()
          .flatMap(sheet -> firstLines(sheet).stream().limit(5))
          .flatMap(line -> line.cells().stream())
          .toList();
    }
  }

  /**
   * Unpacks every part once, as a zip file may lie about their sizes, and the library checks
   * neither those nor the checksums. Tells whether the workbook has number formats.
   */
  private static boolean check(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      Require.that(
          parts.stream().anyMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml")),
          "it is a zip file, but no .xlsx workbook. Save the table as .xlsx or as CSV.");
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
      return parts.stream().anyMatch(part -> part.getName().matches("(?i).*styles\\d*\\.xml"));
    }
  }

  private static Sheet sheet(ReadableWorkbook book, TableSource source) {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    int named = source.sheet().isEmpty() ? -1 : Names.find(source.sheet(), names);
    if (named >= 0) {
      return sheets.get(named);
    }
    Require.that(
        source.sheet().isEmpty() || !source.insistsOnSheet(),
        "it has no sheet %s. Give -sheet one of %s.",
        Names.quote(source.sheet()),
        Names.list(names));
    List<Sheet> tables =
        sheets.size() == 1
            ? sheets
            : sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .filter(
                    sheet ->
                        firstLines(sheet).stream().filter(line -> line.filled() > 1).count() > 1)
                .toList();
    if (tables.size() != 1) {
      List<String> offered =
          tables.isEmpty() ? names : tables.stream().map(Sheet::getName).toList();
      throw new FairParetoException(
          (tables.isEmpty() ? "none of its sheets holds" : "several of its sheets hold")
              + " a table: "
              + Names.list(offered)
              + ". Name one, as with -sheet "
              + Quoting.word(offered.get(0)));
    }
    return tables.get(0);
  }

  private static List<Line> firstLines(Sheet sheet) {
    try (Stream<Row> rows = Failable.get(sheet::openStream)) {
      return lines(rows, new SheetCells(false)).limit(FIRST_ROWS).toList();
    }
  }

  private static Stream<Line> lines(Stream<Row> rows, SheetCells cells) {
    return rows.map(
            row -> {
              List<String> fields = new ArrayList<>(row.getCellCount());
              row.forEach(cell -> fields.add(cell == null ? "" : cells.text(cell)));
              while (!fields.isEmpty() && fields.get(fields.size() - 1).isBlank()) {
                fields.remove(fields.size() - 1);
              }
              return new Line(row.getRowNum(), fields);
            })
        .filter(line -> !line.fields().isEmpty());
  }
}
