package fairpareto.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import fairpareto.solve.run.Run;
import fairpareto.text.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Writes Weka data as ARFF or CSV, in UTF-8, with every digit of its numbers. */
public final class TableWriter {

  private TableWriter() {}

  /** CSV if the extension says so, else ARFF. */
  public static void write(Instances data, Path file, String extension) {
    WholeFile.write(
        file,
        output -> {
          if (extension.equals("csv")) {
            writeCsv(data, output);
          } else {
            writeArff(data, output);
          }
        });
  }

  public static void writeArff(Instances data, OutputStream output) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
    writer.write(new Instances(data, 0).toString());
    for (Instance row : data) {
      Run.stopIfInterrupted();
      boolean sparse = row instanceof SparseInstance;
      StringJoiner line = new StringJoiner(",", sparse ? "{" : "", sparse ? "}" : "");
      for (int position = 0; position < row.numValues(); position++) {
        int column = row.index(position);
        boolean number =
            data.attribute(column).type() == Attribute.NUMERIC && !row.isMissing(column);
        line.add(
            (sparse ? column + " " : "")
                + (number ? Numbers.exact(row.value(column)) : row.toString(column)));
      }
      writer.write(
          line + (row.weight() == 1 ? "" : ",{" + Numbers.exact(row.weight()) + "}") + "\n");
    }
    writer.flush();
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
    for (Instance row : data) {
      Run.stopIfInterrupted();
      csv.writeRecord(
          IntStream.range(0, data.numAttributes())
              .mapToObj(
                  column ->
                      row.isMissing(column)
                          ? ""
                          : data.attribute(column).type() == Attribute.NUMERIC
                              ? Numbers.exact(row.value(column))
                              : asText(row.stringValue(column)))
              .toList());
    }
    csv.flush();
  }

  /** An apostrophe keeps a spreadsheet from running the cell. */
  private static String asText(String label) {
    return startsFormula(label) && Double.isNaN(Numbers.parse(label)) ? "'" + label : label;
  }

  static boolean startsFormula(String text) {
    return !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0;
  }
}
