package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.Cell;
import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.kinds.Place;
import fairpareto.data.kinds.SqlFeature;
import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.data.text.Quoting;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * How one column, or a place's two, is read as features.
 *
 * @param kind empty for a numeric or nominal column that is a feature as it stands
 * @param weight what its part of the squared distance is multiplied by
 */
public record Reading(int[] columns, Optional<ColumnKind> kind, double weight) {
  public static List<Reading> asTheyStand(int... columns) {
    return Arrays.stream(columns)
        .mapToObj(column -> new Reading(new int[] {column}, Optional.empty(), 1))
        .toList();
  }

  /** From the columns of all readings, and what {@link #saved} gave for each. */
  public static List<Reading> restore(int[] columns, String[][] saved) {
    List<Reading> readings = new ArrayList<>();
    for (int index = 0, next = 0; index < saved.length; index++) {
      List<String> entry = List.of(saved[index]);
      Optional<ColumnKind> kind =
          entry.size() > 1
              ? Optional.of(ColumnKinds.restore(entry.subList(1, entry.size())))
              : Optional.empty();
      int end = next + (kind.filter(Place.class::isInstance).isPresent() ? 2 : 1);
      readings.add(
          new Reading(Arrays.copyOfRange(columns, next, end), kind, Numbers.parse(entry.get(0))));
      next = end;
    }
    return readings;
  }

  /** The weight, and then what the kind saves. */
  public List<String> saved() {
    return Stream.concat(
            Stream.of(Numbers.exact(weight)),
            kind.stream().flatMap(present -> present.saved().stream()))
        .toList();
  }

  /** As in {@code -read-as}, or "" for a column that is a feature as it stands. */
  public String kindName() {
    return kind.map(present -> present.saved().get(0)).orElse("");
  }

  /** Writes its features in SQL; see {@link ColumnKind#sql}. */
  public Optional<SqlFeature.Writer> sql(Instances data) {
    if (kind.isPresent()) {
      return kind.get().sql();
    }
    Attribute attribute = data.attribute(columns[0]);
    return Optional.of(
        feature ->
            attribute.isNominal()
                ? feature.asLabel(
                    IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList())
                : feature.asNumber());
  }

  public boolean isPlace() {
    return columns.length > 1;
  }

  public List<String> names(Instances data) {
    return Arrays.stream(columns).mapToObj(column -> data.attribute(column).name()).toList();
  }

  List<Attribute> features(Instances data) {
    return kind.map(present -> present.features(names(data)))
        .orElseGet(() -> List.of(GivenCells.withoutCells(data.attribute(columns[0]))));
  }

  /**
   * Writes every row's features at its place in a table of this width. It refuses a cell that is
   * none of the kind.
   */
  void parseAll(Instances data, double[] table, int width, int first, int count) {
    ColumnKind parser = kind.orElseThrow();
    // Each label is parsed once.
    int[] rowOfLabel = new int[isPlace() ? 0 : data.attribute(columns[0]).numValues()];
    for (int row = 0; row < data.size(); row++) {
      Run.stopIfInterrupted();
      Instance values = data.get(row);
      int label =
          rowOfLabel.length == 0 || values.isMissing(columns[0])
              ? -1
              : (int) values.value(columns[0]);
      if (label >= 0 && rowOfLabel[label] > 0) {
        System.arraycopy(
            table, (rowOfLabel[label] - 1) * width + first, table, row * width + first, count);
        continue;
      }
      List<Cell> cells =
          Arrays.stream(columns)
              .mapToObj(column -> new Cell(data.attribute(column), values.value(column)))
              .toList();
      if (!parser.parse(cells, table, row * width + first)) {
        throw refusal(data, row, cells);
      }
      if (label >= 0) {
        rowOfLabel[label] = row + 1;
      }
    }
  }

  private FairParetoException refusal(Instances data, int row, List<Cell> cells) {
    String name = kindName();
    String start =
        "Row "
            + (row + 1)
            + " has "
            + Names.list(cells.stream().map(Cell::text).toList())
            + " in "
            + Names.list(names(data));
    if (isPlace()) {
      return new FairParetoException(
          start
              + ", which is no place. Give degrees, with the latitude from -90 to 90, or mark it"
              + " with -missing.");
    }
    return new FairParetoException(
        start
            + ", which is no "
            + (name.equals("ordered") ? "step of its order" : name)
            + ". Correct it, or if it means missing, give -missing "
            + Quoting.word(names(data).get(0) + "=" + cells.get(0).text()));
  }
}
