package fairpareto.data.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Run;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Writes Weka data as ARFF, CSV or a workbook, in UTF-8, with every digit of its numbers. */
public final class TableWriter {

  private TableWriter() {}

  /**
   * CSV or a workbook if the {@link FileNames#format} says so, else ARFF; gzipped if it says that.
   */
  public static void write(Instances data, Path file, String format) {
    WholeFile.Content content =
        output -> {
          if (format.equals("xlsx")) {
            WorkbookWriter.write(data, output);
          } else if (format.startsWith("csv")) {
            writeCsv(data, output);
          } else {
            writeArff(data, output);
          }
        };
    WholeFile.write(file, format.endsWith("gz") ? content.gzipped() : content);
  }

  public static void writeArff(Instances given, OutputStream output) throws IOException {
    Instances data = GivenCells.withCodesAsStrings(given);
    Writer writer = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
    writer.write(new Instances(data, 0).toString());
    // A sparse row stores no value for the first string of a column.
    int[] strings =
        IntStream.range(0, data.numAttributes())
            .filter(
                column ->
                    data.attribute(column).isString() || data.attribute(column).isRelationValued())
            .toArray();
    for (Instance row : data) {
      Run.stopIfInterrupted();
      boolean sparse = row instanceof SparseInstance;
      IntStream stored = IntStream.range(0, row.numValues()).map(row::index);
      String line =
          sparse
              ? IntStream.concat(stored, Arrays.stream(strings))
                  .distinct()
                  .sorted()
                  .mapToObj(column -> column + " " + arffValue(row, column))
                  .collect(Collectors.joining(",", "{", "}"))
              : stored.mapToObj(column -> arffValue(row, column)).collect(Collectors.joining(","));
      writer.write(
          line + (row.weight() == 1 ? "" : ",{" + Numbers.exact(row.weight()) + "}") + "\n");
    }
    writer.flush();
  }

  private static String arffValue(Instance row, int column) {
    return row.attribute(column).type() == Attribute.NUMERIC && !row.isMissing(column)
        ? Numbers.exact(row.value(column))
        : row.toString(column);
  }

  private static void writeCsv(Instances data, OutputStream output) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));

    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(
                new QuoteStrategy() {
                  @Override
                  public boolean quoteValue(int line, int column, String value) {
                    // A spreadsheet may be set to split on these, and Weka takes an apostrophe for
                    // a quote.
                    return value.indexOf(';') >= 0
                        || value.indexOf('\t') >= 0
                        || value.indexOf('\'') >= 0;
                  }
                })
            .build(writer);
    csv.writeRecord(AttributeList.namesOf(data).stream().map(TableWriter::asText).toList());
    List<IntFunction<String>> columns =
        IntStream.range(0, data.numAttributes()).mapToObj(new GivenCells(data)::column).toList();
    for (int index = 0; index < data.size(); index++) {
      Run.stopIfInterrupted();
      int row = index;
      csv.writeRecord(columns.stream().map(column -> asText(column.apply(row))).toList());
    }
    csv.flush();
  }

  /**
   * An apostrophe keeps a spreadsheet from running the cell. A number, or a telephone's, needs
   * none.
   */
  private static String asText(String cell) {
    boolean runs =
        Cells.startsLikeFormula(cell)
            && !Cells.isNumber(Cells.clean(cell))
            && !cell.matches("\\s*([-+][-+.\\s]*|\\+\\d+ [-()\\d\\s]*)");
    return runs ? "'" + cell : cell;
  }
}
