package fairpareto.data.table;

import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Writes Weka data as one sheet of an .xlsx file. Text stays text, so no cell is ever a formula.
 */
final class WorkbookWriter {
  // A spreadsheet's own limits.
  private static final int MOST_ROWS = 1_048_575;
  private static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_CELL = 32_767;

  private static final int ROWS_HELD = 1000;

  /** The shapes in which {@link SheetCells} gives dates and durations. */
  private static final Pattern DATE =
      Pattern.compile("(19[1-9]|[2-9]\\d\\d)\\d-\\d\\d-\\d\\d( (?!00:00:00)\\d\\d:\\d\\d:\\d\\d)?");

  private static final Pattern DURATION =
      Pattern.compile("(0|[1-9]\\d{0,3}):([0-5]\\d):([0-5]\\d)");

  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?");

  /** What XML cannot hold or would change, and text that looks like an escape of that. */
  private static final Pattern TO_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)");

  private final Worksheet sheet;

  private WorkbookWriter(Worksheet sheet) {
    this.sheet = sheet;
  }

  static void write(Instances data, OutputStream output) throws IOException {
    Require.that(
        data.size() <= MOST_ROWS && data.numAttributes() <= MOST_COLUMNS,
        "A sheet cannot hold %s rows of %s columns. End the file's name in .csv.",
        data.size(),
        data.numAttributes());
    Workbook book = new Workbook(output, "fairParetoClusterer", "1.0");
    WorkbookWriter writer = new WorkbookWriter(book.newWorksheet("Sheet1"));
    writer.sheet.freezePane(0, 1);
    List<IntFunction<String>> columns =
        IntStream.range(0, data.numAttributes()).mapToObj(new GivenCells(data)::column).toList();
    for (int column = 0; column < columns.size(); column++) {
      writer.text(0, column, data.attribute(column).name());
    }
    for (int row = 0; row < data.size(); row++) {
      Run.stopIfInterrupted();
      for (int column = 0; column < columns.size(); column++) {
        double number =
            data.attribute(column).type() == Attribute.NUMERIC
                ? data.get(row).value(column)
                : Double.NaN;
        writer.cell(row + 1, column, columns.get(column).apply(row), number);
      }
      if (row % ROWS_HELD == ROWS_HELD - 1) {
        writer.sheet.flush();
      }
    }
    book.finish();
  }

  /**
   * The number is the one that the cell was read as, or NaN. A code or an amount of money with its
   * sign stays text.
   */
  private void cell(int row, int column, String given, double number) {
    String cell = given.strip();
    if (Double.isFinite(number) && !Cells.isCode(cell) && Cells.amount(cell).unit().isEmpty()) {
      sheet.value(row, column, number);
      int decimals =
          cell.endsWith("0") && DECIMAL.matcher(cell).matches()
              ? StringUtils.substringAfter(cell, '.').length()
              : 0;
      if (decimals > 0 && Numbers.parse(cell) == number) {
        sheet.style(row, column).format("0." + "0".repeat(decimals)).set();
      }
    } else if (Double.isFinite(number)
        && cell.endsWith("%")
        && DECIMAL.matcher(StringUtils.chop(cell)).matches()) {
      BigDecimal percent = new BigDecimal(StringUtils.chop(cell));
      sheet.value(row, column, percent.movePointLeft(2));
      sheet
          .style(row, column)
          .format(percent.scale() == 0 ? "0%" : "0." + "0".repeat(percent.scale()) + "%")
          .set();
    } else if (DECIMAL.matcher(given).matches()
        && Numbers.exact(Numbers.parse(given)).equals(given)) {
      sheet.value(row, column, Numbers.parse(given));
    } else if (!given.isEmpty() && !asTime(row, column, given)) {
      text(row, column, given);
    }
  }

  private boolean asTime(int row, int column, String cell) {
    Matcher clock = DURATION.matcher(cell);
    if (clock.matches()) {
      double seconds =
          3600 * Numbers.parse(clock.group(1))
              + 60 * Numbers.parse(clock.group(2))
              + Numbers.parse(clock.group(3));
      sheet.value(row, column, seconds / 86_400);
      sheet.style(row, column).format("[h]:mm:ss").set();
      return true;
    }
    if (!DATE.matcher(cell).matches()) {
      return false;
    }
    boolean timed = cell.contains(" ");
    try {
      sheet.value(
          row, column, LocalDateTime.parse(timed ? cell.replace(' ', 'T') : cell + "T00:00"));
    } catch (DateTimeException noSuchDay) {
      return false;
    }
    sheet.style(row, column).format(timed ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd").set();
    return true;
  }

  private void text(int row, int column, String cell) {
    Require.that(
        cell.length() <= LONGEST_CELL,
        "Row %s has a cell of more than %s characters, which a sheet cannot hold. End the file's"
            + " name in .csv.",
        row,
        LONGEST_CELL);
    sheet.value(
        row,
        column,
        TO_ESCAPE
            .matcher(cell)
            .replaceAll(
                found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
  }
}
