package fairpareto.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import fairpareto.FairParetoException;
import fairpareto.solve.run.Run;
import fairpareto.text.Names;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Reads a CSV file as Weka data. What it cannot be sure of it refuses, naming the line. */
final class CsvTable {
  private final CsvLayout layout;
  private final Consumer<String> notes;
  private final List<CsvColumn> columns = new ArrayList<>();
  private final IntStream.Builder lineNumbers = IntStream.builder();
  private List<String> heading = List.of();
  private int headingLine;

  private CsvTable(CsvLayout layout, Consumer<String> notes) {
    this.layout = layout;
    this.notes = notes;
  }

  static Instances read(
      Supplier<Reader> text, String relation, ColumnHints hints, Consumer<String> notes) {
    CsvTable table = new CsvTable(CsvLayout.of(text), notes);
    CsvRecord last = null;
    try {
      for (CsvRecord record : table.layout.records(text.get())) {
        Run.stopIfInterrupted();
        if (CsvLayout.filled(record) > 0) {
          table.take(record);
          last = record;
        }
      }
    } catch (CsvParseException malformed) {
      throw new FairParetoException(
          malformed.getMessage() + ". Look there for a quote that is not closed.", malformed);
    }
    if (last == null || table.heading.stream().allMatch(String::isEmpty)) {
      throw new FairParetoException(
          "it has no header line. Give a table with the column names above the rows.");
    }
    if (Names.key(last.getField(0)).matches("(grand )?totals?:?|sum:?")
        && last.getStartingLineNumber() > table.headingLine) {
      throw new FairParetoException(
          "line "
              + last.getStartingLineNumber()
              + " looks like a line of totals, not a row. Remove it.");
    }
    return table.toInstances(relation, hints);
  }

  private void take(CsvRecord record) {
    int line = (int) record.getStartingLineNumber();
    if (!columns.isEmpty()) {
      addRow(record, line);
    } else if (isTitle(record)) {
      notes.accept("Line " + line + " was skipped as a title.");
    } else {
      heading = record.getFields().stream().map(CsvColumn::clean).toList();
      headingLine = line;
      Set<String> taken = new HashSet<>();
      for (String name : heading) {
        columns.add(
            new CsvColumn(
                Names.unique(name.isEmpty() ? "column" + (columns.size() + 1) : name, taken)));
      }
    }
  }

  private boolean isTitle(CsvRecord record) {
    int filled = CsvLayout.filled(record);
    boolean indexColumn = filled == 1 && layout.columns() == 2 && record.getField(0).isBlank();
    return (record.getField(0).startsWith("#") && record.getFieldCount() != layout.columns())
        || (2 * filled <= layout.columns() && !indexColumn);
  }

  private void addRow(CsvRecord record, int line) {
    int cells = record.getFieldCount();
    while (cells > columns.size() && record.getField(cells - 1).isBlank()) {
      cells--;
    }
    while (cells < columns.size() && heading.get(cells).isEmpty()) {
      cells++;
    }
    if (cells != columns.size()) {
      throw new FairParetoException(
          "line "
              + line
              + " has "
              + Names.count(cells, "cell")
              + ", but the header on line "
              + headingLine
              + " has "
              + columns.size()
              + ", split by "
              + layout.separatorName()
              + ". Correct or remove the line, and put quotes around a cell"
              + " that holds the separator.");
    }
    for (int column = 0; column < cells; column++) {
      String cell = column < record.getFieldCount() ? record.getField(column) : "";
      if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(this::looksLikeRow)) {
        throw new FairParetoException(
            "line " + line + " opens a quote that runs on over later rows. Close or remove it.");
      }
      columns.get(column).add(cell);
    }
    lineNumbers.add(line);
  }

  private boolean looksLikeRow(String line) {
    return line.chars().filter(symbol -> symbol == layout.separator()).count()
        == Math.max(1, columns.size() - 1);
  }

  private Instances toInstances(String relation, ColumnHints hints) {
    int[] lines = lineNumbers.build().toArray();
    IntUnaryOperator lineOfRow = row -> lines[row];
    refuseRowAsHeading();
    List<CsvColumn> kept =
        IntStream.range(0, columns.size())
            .filter(column -> !heading.get(column).isEmpty() || !columns.get(column).isEmpty())
            .mapToObj(columns::get)
            .toList();
    List<ColumnHints.Kind> kinds = hints.kinds(kept.stream().map(CsvColumn::name).toList());
    Set<NumberStyle> proven =
        kept.stream().flatMap(column -> column.provenStyle().stream()).collect(Collectors.toSet());
    ArrayList<Attribute> attributes = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (CsvColumn column : kept) {
      ColumnHints.Kind kind = kinds.get(attributes.size());
      if (kind != ColumnHints.Kind.LABELS && column.isNumbers()) {
        attributes.add(new Attribute(column.name()));
        values.add(
            column.numbers(column.style(proven, layout.separator(), lineOfRow), lineOfRow, notes));
      } else {
        if (kind == ColumnHints.Kind.FEATURE) {
          column.refuseStrayText(lineOfRow);
        }
        Map<String, Integer> labels = new LinkedHashMap<>();
        values.add(column.labels(labels));
        attributes.add(labelAttribute(column, List.copyOf(labels.keySet())));
      }
    }
    Instances data = new Instances(relation, attributes, lines.length);
    for (int row = 0; row < lines.length; row++) {
      int index = row;
      data.add(
          new DenseInstance(1, values.stream().mapToDouble(column -> column[index]).toArray()));
    }
    return data;
  }

  private static Attribute labelAttribute(CsvColumn column, List<String> labels) {
    if (!labels.isEmpty() && !column.isFreeText(labels.size())) {
      return new Attribute(column.name(), labels);
    }
    Attribute text = new Attribute(column.name(), true);
    labels.forEach(text::addStringValue);
    return text;
  }

  private void refuseRowAsHeading() {
    List<String> aboveNumbers =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).isNumbers() && !columns.get(column).isEmpty())
            .mapToObj(heading::get)
            .filter(name -> !name.isEmpty() && !name.equals("?"))
            .toList();
    if (!aboveNumbers.isEmpty()
        && aboveNumbers.stream()
            .allMatch(
                name ->
                    Arrays.stream(NumberStyle.values())
                        .anyMatch(style -> !Double.isNaN(style.parse(name))))) {
      throw new FairParetoException(
          "line "
              + headingLine
              + " looks like a row, not a header: it has "
              + Names.quote(aboveNumbers.get(0))
              + " above a column of numbers. Add a line of column names that are not numbers.");
    }
  }
}
