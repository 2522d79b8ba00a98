package fairpareto.data.table;

import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The rows of one sheet that are not blank, as lines of text. It notes what a user would not expect
 * of them.
 */
final class SheetRows {
  private final WorkbookParts book;
  private final XMLStreamReader xml;
  private final SheetCells cells;
  private int row;
  private int hiddenRows;
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet filledColumns = new BitSet();

  // The first formula, and the first without a stored value, such as "C7".
  private String firstFormula = "";
  private String firstUncomputed = "";

  /**
   * Whether some formula's stored value is another than the 0 that programs write in place of one.
   */
  private boolean anyComputed;

  SheetRows(WorkbookParts book, WorkbookParts.Sheet sheet) throws IOException, XMLStreamException {
    this.book = book;
    xml = book.open(sheet.part());
    cells = new SheetCells(book.countsFrom1904());
  }

  /** It can be read once. */
  Stream<Line> lines() {
    return Stream.generate(() -> Failable.get(this::next))
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream);
  }

  private Optional<Line> next() throws XMLStreamException {
    List<String> fields = new ArrayList<>();
    boolean hidden = false;
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement()
          && xml.getLocalName().equals("col")
          && WorkbookParts.isTrue(xml, "hidden")) {
        hiddenColumns.set(
            NumberUtils.toInt(WorkbookParts.attribute(xml, "min"), 1) - 1,
            Math.min(1 << 14, NumberUtils.toInt(WorkbookParts.attribute(xml, "max"), 1)));
      } else if (xml.isStartElement() && xml.getLocalName().equals("row")) {
        row = NumberUtils.toInt(WorkbookParts.attribute(xml, "r"), row + 1);
        hidden = WorkbookParts.isTrue(xml, "hidden");
        fields.clear();
      } else if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        addCell(fields);
      } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isBlank()) {
          fields.remove(fields.size() - 1);
        }
        if (!fields.isEmpty()) {
          hiddenRows += hidden ? 1 : 0;
          return Optional.of(new Line(row, fields));
        }
      }
    }
    return Optional.empty();
  }

  /** A formula gives the value that was stored with it, so its text is never read. */
  private void addCell(List<String> fields) throws XMLStreamException {
    String address = WorkbookParts.attribute(xml, "r");
    String type = WorkbookParts.attribute(xml, "t");
    int style = NumberUtils.toInt(WorkbookParts.attribute(xml, "s"));
    int column =
        address
            .chars()
            .takeWhile(Character::isLetter)
            .limit(3)
            .reduce(0, (before, letter) -> 26 * before + Character.toUpperCase(letter) - 'A' + 1);
    while (fields.size() < column - 1) {
      fields.add("");
    }
    String value = "";
    boolean formula = false;
    boolean stored = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      String part = xml.isStartElement() ? xml.getLocalName() : "";
      formula |= part.equals("f");
      if (part.equals("v") || part.equals("is")) {
        value = part.equals("v") ? xml.getElementText() : WorkbookParts.richText(xml);
        stored = true;
      }
    }
    if (formula) {
      firstFormula = firstFormula.isEmpty() ? address : firstFormula;
      anyComputed |= !value.equals("0");
      firstUncomputed =
          firstUncomputed.isEmpty() && (!stored || (value.isEmpty() && !type.equals("str")))
              ? StringUtils.defaultIfEmpty(address, "row " + row)
              : firstUncomputed;
    }
    filledColumns.set(fields.size(), filledColumns.get(fields.size()) || !value.isEmpty());
    fields.add(
        value.isEmpty()
            ? ""
            : switch (type) {
              case "s" -> SheetCells.text(book.sharedText(Integer.parseInt(value.strip())));
              case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
              case "d" -> cells.isoTime(value, book.format(style));
              case "", "n" -> cells.number(Double.parseDouble(value), book.format(style));
              default -> SheetCells.text(value);
            });
  }

  /**
   * Once all rows are read: refuses formulas that were left for a spreadsheet to work out, and
   * notes what is hidden.
   */
  void check(Consumer<String> notes) {
    String uncomputed =
        firstUncomputed.isEmpty() && book.awaitsCalculation() && !anyComputed
            ? firstFormula
            : firstUncomputed;
    Require.that(
        uncomputed.isEmpty(),
        "the formula in cell %s has no stored value. Open the workbook in a spreadsheet, and save"
            + " it.",
        uncomputed);
    hiddenColumns.and(filledColumns);
    List<String> hidden =
        Stream.of(
                Names.count(hiddenRows, "hidden row"),
                Names.count(hiddenColumns.cardinality(), "hidden column"))
            .filter(count -> !count.startsWith("0 "))
            .toList();
    if (!hidden.isEmpty()) {
      notes.accept(
          "The sheet has "
              + Names.and(hidden)
              + ", which are used like the others. Delete any that you do not want.");
    }
  }
}
