package fairpareto.data.table;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/**
 * The cells of a table as its file gave them. Weka's rows hold only doubles, so where those would
 * not give the text back, a column's metadata keeps it. That survives copies, the removal of other
 * columns, and saving. Each column also keeps a checksum, which tells whether the rows are still in
 * their places.
 */
public final class GivenCells {
  // Saved models hold these keys.
  private static final String CELLS = "fairpareto.cells";
  private static final String STYLE = "fairpareto.decimalMark";
  private static final String CHECKSUM = "fairpareto.checksum";
  private static final String LINES = "fairpareto.lines";

  private static final String SHEET_PERCENT = "fairpareto.sheetPercent";

  private final Instances data;
  private final boolean inPlace;

  GivenCells(Instances data) {
    this.data = data;
    inPlace =
        IntStream.range(0, data.numAttributes()).anyMatch(column -> property(column, CELLS) != null)
            && IntStream.range(0, data.numAttributes()).allMatch(this::isUnchanged);
  }

  /** Notes a column's values, and its cells unless those are null. Labels are empty for numbers. */
  static void keep(
      Properties metadata,
      double[] values,
      List<String> labels,
      @Nullable CellList cells,
      NumberStyle style) {
    metadata.setProperty(CHECKSUM, checksum(values, labels.isEmpty() ? null : labels::get));
    if (cells != null) {
      metadata.setProperty(CELLS, cells.pack());
      metadata.setProperty(STYLE, style.name());
    }
  }

  /** Notes each row at which the lines of the file skip some, and how far it is from its line. */
  static void keepLines(
      Properties metadata, int rows, java.util.function.IntUnaryOperator lineOfRow) {
    boolean skips = rows > 0 && lineOfRow.applyAsInt(rows - 1) - lineOfRow.applyAsInt(0) >= rows;
    metadata.setProperty(
        LINES,
        IntStream.range(0, skips ? rows : Math.min(1, rows))
            .filter(
                row -> row == 0 || lineOfRow.applyAsInt(row) > lineOfRow.applyAsInt(row - 1) + 1)
            .mapToObj(row -> row + " " + (lineOfRow.applyAsInt(row) - row))
            .collect(Collectors.joining(" ")));
  }

  /** "Line 7" of the file, if this column of labels still knows it, and else "Row 6". */
  public static String placeOf(Instances data, int column, int row) {
    GivenCells cells = new GivenCells(data);
    String[] skips = StringUtils.split(StringUtils.defaultString(cells.property(column, LINES)));
    int offset = 0;
    for (int at = 0; at < skips.length && Integer.parseInt(skips[at]) <= row; at += 2) {
      offset = Integer.parseInt(skips[at + 1]);
    }
    return offset > 0 && cells.isUnchanged(column) ? "Line " + (row + offset) : "Row " + (row + 1);
  }

  private static String checksum(double[] values, @Nullable IntFunction<String> labels) {
    long sum = values.length;
    for (double value : values) {
      long bits =
          labels == null || Double.isNaN(value)
              ? Double.doubleToLongBits(value + 0.0)
              : labels.apply((int) value).hashCode();
      sum = Long.rotateLeft((sum + bits) * 0x9E3779B97F4A7C15L, 29);
    }
    return Long.toHexString(sum);
  }

  private boolean isUnchanged(int column) {
    Attribute attribute = data.attribute(column);
    String kept = property(column, CHECKSUM);
    return kept == null
        || kept.equals(
            checksum(
                data.attributeToDoubleArray(column),
                attribute.isNumeric() ? null : attribute::value));
  }

  private @Nullable String property(int column, String key) {
    Properties metadata = data.attribute(column).getMetadata();
    return metadata == null ? null : metadata.getProperty(key);
  }

  /** Whether the column's numbers were given with a per cent sign. */
  public static boolean isInPercent(Attribute attribute) {
    String packed =
        attribute.getMetadata() == null ? null : attribute.getMetadata().getProperty(CELLS);
    return attribute.isNumeric() && packed != null && packed.contains("%");
  }

  /** Whether they are per cents of a workbook, which itself holds 76% as 0.76. */
  public static boolean isSheetPercent(Attribute attribute) {
    return attribute.getMetadata() != null
        && attribute.getMetadata().getProperty(SHEET_PERCENT) != null;
  }

  /** A table that was just read from a sheet, with its columns of per cents marked. */
  static Instances ofSheet(Instances read) {
    return IntStream.range(0, read.numAttributes())
            .noneMatch(column -> isInPercent(read.attribute(column)))
        ? read
        : withAttributes(
            read,
            column -> {
              Attribute attribute = read.attribute(column);
              if (!isInPercent(attribute)) {
                return (Attribute) attribute.copy();
              }
              Properties metadata = new Properties();
              metadata.putAll(attribute.getMetadata());
              metadata.setProperty(SHEET_PERCENT, "");
              return with(attribute, metadata);
            });
  }

  /** A copy for values that come from no file, such as centers. */
  public static Attribute withoutCells(Attribute attribute) {
    return attribute.getMetadata() == null
        ? (Attribute) attribute.copy()
        : with(attribute, new Properties());
  }

  /** A copy with this metadata, and the alias. */
  static Attribute with(Attribute attribute, Properties properties) {
    ProtectedProperties metadata =
        AttributeList.withAlias(AttributeList.aliasOf(attribute), properties);
    List<String> labels = labelsOf(attribute);
    Attribute copy =
        attribute.isNumeric()
            ? new Attribute(attribute.name(), metadata)
            : new Attribute(attribute.name(), attribute.isString() ? null : labels, metadata);
    if (attribute.isString()) {
      labels.forEach(copy::addStringValue);
    }
    copy.setWeight(attribute.weight());
    return copy;
  }

  private static List<String> labelsOf(Attribute attribute) {
    return IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
  }

  /** A table that was just read, with these values made missing. Their cells are kept. */
  public static Instances masked(Instances read, MissingValues missing) {
    Instances masked = missing.mask(read);
    GivenCells given = new GivenCells(read);
    return withAttributes(
        masked,
        column -> {
          Attribute attribute = read.attribute(column);
          double[] values = masked.attributeToDoubleArray(column);
          if (attribute.isDate() || Arrays.equals(values, read.attributeToDoubleArray(column))) {
            return (Attribute) attribute.copy();
          }
          CellList cells = new CellList();
          IntStream.range(0, values.length).mapToObj(given.column(column)).forEach(cells::add);
          Properties metadata = new Properties();
          keep(metadata, values, labelsOf(attribute), cells, given.style(column));
          return with(attribute, metadata);
        });
  }

  private NumberStyle style(int column) {
    return NumberStyle.valueOf(Objects.toString(property(column, STYLE), "POINT"));
  }

  /** Each row's cell in the column. */
  IntFunction<String> column(int column) {
    String packed = property(column, CELLS);
    if (packed != null && inPlace) {
      return CellList.unpack(packed)::get;
    }
    Map<Double, String> spellings =
        packed != null && data.attribute(column).isNumeric()
            ? spellings(column, CellList.unpack(packed))
            : Map.of();
    return row -> {
      Instance values = data.get(row);
      return values.isMissing(column)
          ? ""
          : data.attribute(column).type() != Attribute.NUMERIC
              ? values.stringValue(column)
              : spellings.containsKey(values.value(column))
                  ? spellings.get(values.value(column))
                  : Numbers.exact(values.value(column));
    };
  }

  /** Once a filter has moved or changed rows, a number can only be spelt as it first was. */
  private Map<Double, String> spellings(int column, CellList cells) {
    NumberStyle style = style(column);
    Map<Double, String> spellings = new HashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      String cell = Cells.clean(cells.get(row));
      String other = spellings.putIfAbsent(Cells.number(cell, style), cell);
      Require.that(
          other == null || other.equals(cell) || !(Cells.isCode(cell) || Cells.isCode(other)),
          "The column %s has codes that are one number to Weka, such as %s and %s, and its rows"
              + " have been moved or changed since they were read. Open the file again and leave"
              + " the rows as they are, or remove that column.",
          Names.quote(data.attribute(column).name()),
          Names.quote(String.valueOf(other)),
          Names.quote(cell));
    }
    return spellings;
  }

  /**
   * How the numbers of a column were written, where they are codes with leading zeros or the like.
   */
  public static Map<Double, String> codes(Instances data, int column) {
    GivenCells given = new GivenCells(data);
    String packed = given.property(column, CELLS);
    Map<Double, String> codes = new HashMap<>();
    CellList cells =
        packed == null || !data.attribute(column).isNumeric()
            ? new CellList()
            : CellList.unpack(packed);
    IntStream.range(0, cells.size())
        .mapToObj(row -> Cells.clean(cells.get(row)))
        .filter(Cells::isCode)
        .forEach(code -> codes.putIfAbsent(Cells.number(code, given.style(column)), code));
    return codes;
  }

  /** The rows, with every numeric column that holds codes turned into strings. */
  public static Instances withCodesAsStrings(Instances data) {
    GivenCells given = new GivenCells(data);
    Instances result = data;
    for (int column = 0; column < data.numAttributes(); column++) {
      if (data.attribute(column).isNumeric() && given.property(column, CELLS) != null) {
        IntFunction<String> raw = given.column(column);
        IntFunction<String> cells = row -> Cells.clean(raw.apply(row));
        if (IntStream.range(0, data.size()).mapToObj(cells).anyMatch(Cells::isCode)) {
          result = withStrings(result, column, cells);
        }
      }
    }
    return result;
  }

  private static Instances withStrings(Instances data, int column, IntFunction<String> cells) {
    Attribute strings = new Attribute(data.attribute(column).name(), true);
    Instances result =
        withAttributes(
            data, index -> index == column ? strings : (Attribute) data.attribute(index).copy());
    for (int row = 0; row < data.size(); row++) {
      if (!data.get(row).isMissing(column)) {
        result.get(row).setValue(column, strings.addStringValue(cells.apply(row)));
      }
    }
    return result;
  }

  /** The same values under other attributes. */
  static Instances withAttributes(Instances data, IntFunction<Attribute> attributes) {
    Instances result =
        new Instances(
            data.relationName(),
            new ArrayList<>(IntStream.range(0, data.numAttributes()).mapToObj(attributes).toList()),
            data.size());
    result.addAll(data);
    return result;
  }
}
