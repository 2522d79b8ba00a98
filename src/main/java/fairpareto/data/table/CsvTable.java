package fairpareto.data.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import weka.core.Instances;

/** Reads a text table as Weka data. What it cannot be sure of it refuses, naming the line. */
final class CsvTable {
  /** Room is made for a little more than the first lines suggest. */
  private static final double SPARE = 1.03;

  private final CsvLayout layout;
  private final HeaderRows heading;
  private final Consumer<String> notes;
  private final List<String> names = new ArrayList<>();
  private final List<CellList> columns = new ArrayList<>();
  private final IntStream.Builder lineNumbers = IntStream.builder();
  private final List<Long> repeatedHeaders = new ArrayList<>();
  private final List<Long> rules = new ArrayList<>();
  private IntUnaryOperator lineOfRow = IntUnaryOperator.identity();

  private CsvTable(CsvLayout layout, HeaderRows heading, Consumer<String> notes) {
    this.layout = layout;
    this.heading = heading;
    this.notes = notes;
    Set<String> taken = new HashSet<>();
    for (String name : heading.names()) {
      names.add(Names.unique(name.isEmpty() ? "column" + (columns.size() + 1) : name, taken));
      columns.add(new CellList());
    }
  }

  static Instances read(
      byte[] bytes, Encoding encoding, String relation, ColumnHints hints, Consumer<String> notes)
      throws IOException {
    Supplier<Reader> text = () -> encoding.open(bytes);
    CsvLayout layout = CsvLayout.of(text);
    try {
      Iterator<Line> lines = layout.lines(text.get()).iterator();
      List<Line> sample = sample(lines, layout.columns());
      CsvTable table =
          new CsvTable(layout, HeaderRows.of(sample, layout, hints.header(), notes), notes);
      long sampled =
          sample.stream()
              .flatMap(line -> line.fields().stream())
              .mapToLong(cell -> cell.length() + 1)
              .sum();
      table.takeAll(sample, lines, SPARE * bytes.length / (double) Math.max(1, sampled));
      return table.toInstances(relation, hints);
    } catch (CsvParseException malformed) {
      Matcher line =
          java.util.regex.Pattern.compile("line (\\d+)")
              .matcher(String.valueOf(malformed.getMessage()));
      throw new FairParetoException(
          (line.find() ? "line " + line.group(1) : "a line")
              + " has a cell that does not end where its quote does, or that runs on for millions"
              + " of characters. Close or remove the quote.",
          malformed);
    }
  }

  /**
   * From the rows of a sheet that are not blank. They may end early, where their last cells are
   * empty.
   */
  static Instances read(
      Iterator<Line> rows, String relation, ColumnHints hints, Consumer<String> notes) {
    List<Line> sample = sample(rows, 1);
    int start =
        sample.stream()
            .mapToInt(row -> row.fields().stream().takeWhile(String::isBlank).toList().size())
            .min()
            .orElse(0);
    int end = sample.stream().mapToInt(row -> row.fields().size()).max().orElse(1);
    UnaryOperator<Line> fit =
        row -> {
          List<String> cells = new ArrayList<>(row.fields());
          cells.addAll(Collections.nCopies(Math.max(0, end - cells.size()), ""));
          boolean margin = cells.subList(0, start).stream().allMatch(String::isBlank);
          return new Line(row.number(), margin ? cells.subList(start, cells.size()) : cells);
        };
    CsvLayout layout = CsvLayout.ofSheet(end - start);
    List<Line> fitted = sample.stream().map(fit).toList();
    CsvTable table =
        new CsvTable(layout, HeaderRows.of(fitted, layout, hints.header(), notes), notes);
    table.takeAll(fitted, Streams.of(rows).map(fit).iterator(), 1);
    return table.toInstances(relation, hints);
  }

  /** It is held as strings, so a wide table gets a shorter one. */
  private static List<Line> sample(Iterator<Line> lines, int columns) {
    int size = Math.max(50, Math.min(HeaderRows.SAMPLE, 100 * HeaderRows.SAMPLE / columns));
    List<Line> sample = new ArrayList<>();
    while (sample.size() < size && lines.hasNext()) {
      sample.add(lines.next());
    }
    return sample;
  }

  /** The whole table is expected to be so many times the sample. */
  private void takeAll(List<Line> sample, Iterator<Line> rest, double growth) {
    sample.subList(heading.size(), sample.size()).forEach(this::take);
    columns.forEach(cells -> cells.reserve(growth));
    rest.forEachRemaining(this::take);
    int[] lines = lineNumbers.build().toArray();
    lineOfRow = row -> lines[row];
  }

  /**
   * Sum and Total are names too, so the last row is refused only if some of its numbers are the
   * totals of their columns.
   */
  private void refuseTotals() {
    int last = columns.get(0).size() - 1;
    if (last > 0 && Names.key(columns.get(0).get(last)).matches("(grand )?totals?:?|sum:?")) {
      Require.that(
          columns.stream().noneMatch(cells -> isTotal(cells, last)),
          "line %s looks like a line of totals, not a row. Remove it.",
          lineOfRow.applyAsInt(last));
    }
  }

  /** A shown total may be rounded, and so may the cells above it. */
  private static boolean isTotal(CellList cells, int last) {
    double total = Cells.number(Cells.clean(cells.get(last)));
    double[] above =
        IntStream.range(0, last)
            .mapToDouble(row -> Cells.number(Cells.clean(cells.get(row))))
            .filter(value -> !Double.isNaN(value) && value != 0)
            .toArray();
    return above.length > 1
        && Math.abs(Arrays.stream(above).sum() - total) <= 0.005 * Math.abs(total);
  }

  private void take(Line record) {
    Run.stopIfInterrupted();
    int line = (int) record.number();
    if (columns.get(0).size() == 0 || heading.mayRepeat(Cells.clean(record.fields().get(0)))) {
      List<String> cells = record.cells();
      if (heading.repeats(cells)) {
        repeatedHeaders.add(record.number());
        return;
      }
      if (record.isRule()) {
        rules.add(record.number());
        return;
      }
      Require.that(
          !Set.copyOf(cells).equals(Set.copyOf(heading.names())),
          "line %s repeats the header in another order, as when two different exports are joined."
              + " Give both the same order of columns.",
          line);
    }
    addRow(record.fields(), line);
  }

  private void addRow(List<String> record, int line) {
    int cells = record.size();
    while (cells > columns.size() && record.get(cells - 1).isBlank()) {
      cells--;
    }
    while (cells < columns.size() && heading.names().get(cells).isEmpty()) {
      cells++;
    }
    if (cells != columns.size()) {
      throw new FairParetoException(
          "line "
              + line
              + " has "
              + Names.count(cells, "cell")
              + ", but line "
              + heading.line()
              + " has "
              + columns.size()
              + (layout.isSheet()
                  ? ". Clear the cells beside the table."
                  : ", split by "
                      + layout.separatorName()
                      + ". Correct or remove the line, and put quotes around a cell that holds the"
                      + " separator."));
    }
    for (int column = 0; column < cells; column++) {
      String cell = column < record.size() ? record.get(column) : "";
      if (layout.quote() == '"' && cell.indexOf('\n') >= 0 && swallowsRows(record, column)) {
        throw new FairParetoException(
            "line " + line + " opens a quote that runs on over later rows. Close or remove it.");
      }
      columns.get(column).add(cell);
    }
    lineNumbers.add(line);
  }

  /**
   * Such a cell holds the rest of its own row, any whole rows, and then the start of a later one.
   */
  private boolean swallowsRows(List<String> record, int column) {
    List<String> lines = record.get(column).lines().toList();
    int[] separators =
        lines.stream()
            .mapToInt(line -> StringUtils.countMatches(line, layout.separator()))
            .toArray();
    int whole = columns.size() - 1;
    int last = separators.length - 1;
    return last > 0
        && separators[0] == whole - column
        && (separators[last] == column || separators[last] == whole)
        && Arrays.stream(separators, 1, last).allMatch(count -> count == whole || count == 0)
        && startsLike(
            StringUtils.splitPreserveAllTokens(lines.get(last), layout.separator()),
            record.subList(0, column));
  }

  /**
   * The second line of an address has words where a row has numbers, or a space after each comma.
   */
  private static boolean startsLike(String[] cells, List<String> row) {
    return IntStream.range(0, row.size())
        .filter(column -> !cells[column].isBlank())
        .allMatch(
            column ->
                (Double.isNaN(Numbers.parse(row.get(column).strip()))
                        || !Double.isNaN(Numbers.parse(cells[column].strip())))
                    && (row.get(column).startsWith(" ") || !cells[column].startsWith(" ")));
  }

  private Instances toInstances(String relation, ColumnHints hints) {
    refuseTotals();
    if (!repeatedHeaders.isEmpty()) {
      notes.accept(
          "The header is repeated, first on line "
              + repeatedHeaders.get(0)
              + ". "
              + Names.count(repeatedHeaders.size(), "line")
              + " of it were skipped.");
    }

    if (!rules.isEmpty()) {
      notes.accept(
          "Line "
              + rules.get(0)
              + (rules.size() > 1 ? " and " + (rules.size() - 1) + " more were" : " was")
              + " skipped, as it holds only dashes.");
    }
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(
                column -> !heading.names().get(column).isEmpty() || !isBlank(columns.get(column)))
            .toArray();
    List<String> keptNames = Arrays.stream(kept).mapToObj(names::get).toList();
    List<String> aliases = Arrays.stream(kept).mapToObj(this::alias).toList();
    List<ColumnHints.Hint> kinds = hints.kinds().apply(keptNames, aliases);
    List<MissingValues.Marks> marks = hints.missing().marks(keptNames, aliases);
    List<CsvColumn> read =
        hints
            .run()
            .map(
                kept.length,
                index ->
                    new CsvColumn(
                        keptNames.get(index),
                        columns.get(kept[index]),
                        marks.get(index),
                        lineOfRow));
    ColumnTypes types = new ColumnTypes(read, layout);
    List<TypedColumn> typed =
        hints
            .run()
            .map(
                kept.length,
                index ->
                    index == 0 && heading.hasRowNames()
                        ? ColumnTypes.rowNames(read.get(index), aliases.get(index))
                        : types.of(read.get(index), aliases.get(index), kinds.get(index)));
    typed.forEach(column -> column.notes().forEach(notes));
    return TypedColumn.toInstances(relation, typed, columns.get(0).size(), hints);
  }

  private static boolean isBlank(CellList cells) {
    return IntStream.range(0, cells.size()).allMatch(row -> Cells.clean(cells.get(row)).isEmpty());
  }

  private String alias(int column) {
    return StringUtils.defaultIfEmpty(heading.aliases().get(column), names.get(column));
  }
}
