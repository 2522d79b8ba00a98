package fairpareto.data.kinds;

import fairpareto.data.table.Cells;
import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.core.Attribute;

/** The kinds {@code label} and {@code optional}: a cell is the same as another, or it is not. */
final class Nominal implements ColumnKind {
  private static final String BLANK = "(blank)";

  private static final Pattern CODE_NAME =
      Pattern.compile(
          "(.* )?(zip|zipcode|postcode|postal|plz|fips|pincode|cep|naics|isco|code)("
              + " \\d)?|(zip|post|postal) .*code.*|zip\\d");

  private static final Pattern TICK =
      Pattern.compile("1|x|y|yes|true|on|checked|ticked|selected|[\u2713\u2714\u2611]");

  /** Beside any other label, fewer blanks than this part of the rows are gaps, and no answers. */
  private static final double FEW_BLANKS = 0.1;

  private final boolean optional;
  private final List<String> labels;
  private final Map<String, Integer> byKey = new HashMap<>();

  /** If it is optional, the first label is that of a blank. */
  Nominal(boolean optional, List<String> labels) {
    this.optional = optional;
    this.labels = labels;
    for (int label = 0; label < labels.size(); label++) {
      byKey.putIfAbsent(Names.key(labels.get(label)), label);
    }
    // New rows may have lost a code's leading zeros, or gained them.
    for (int label = 0; label < labels.size(); label++) {
      byKey.putIfAbsent(asNumber(labels.get(label)), label);
    }
  }

  static Nominal of(Column column, boolean optional) {
    Map<String, String> labels = new LinkedHashMap<>(optional ? Map.of(BLANK, BLANK) : Map.of());
    Map<Double, String> spellings = GivenCells.codes(column.data(), column.index());
    column.cells().stream()
        .map(cell -> spellings.getOrDefault(cell.value(), cell.text()))
        .forEach(text -> labels.putIfAbsent(Names.key(text), text));
    return new Nominal(optional, List.copyOf(labels.values()));
  }

  /** Whole numbers under the name of a code, of which there are more than a yes and a no. */
  static boolean looksLikeCodes(Column column) {
    if (!column.attribute().isNumeric()
        || !CODE_NAME.matcher(Names.words(column.name())).matches()) {
      return false;
    }
    List<Cell> cells = column.cells();
    return cells.size() > 2
        && cells.stream().allMatch(cell -> cell.value() == Math.rint(cell.value()));
  }

  /** For a column that has this one value, and blanks in this part of the rows. */
  static boolean looksLikeTickBox(Cell only, double blanks) {
    String label = Names.key(only.text());
    return TICK.matcher(label).matches()
        || (!only.attribute().isNumeric()
            && (blanks >= FEW_BLANKS || Names.key(only.attribute().name()).contains(label)));
  }

  private static String asNumber(String label) {
    double number = Numbers.parse(label);
    return Double.isNaN(number) ? Names.key(label) : Numbers.exact(number);
  }

  @Override
  public List<String> saved() {
    return Stream.concat(Stream.of(optional ? "optional" : "label"), labels.stream()).toList();
  }

  @Override
  public List<Attribute> features(List<String> names) {
    return List.of(new Attribute(names.get(0), labels));
  }

  /** A label that training never saw is -1, as in any nominal feature. */
  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    String text = cells.get(0).text();
    int label = byKey.getOrDefault(Names.key(text), byKey.getOrDefault(asNumber(text), -1));
    boolean blank = text.isEmpty() || (label < 0 && Cells.isMissingMark(text));
    into[at] = !blank ? label : optional ? 0 : Double.NaN;
    return true;
  }

  @Override
  public String print(double value) {
    boolean tickBox = optional && labels.size() == 2;
    return !tickBox ? labels.get((int) value) : value == 0 ? "not ticked" : "ticked";
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.of(
        feature ->
            optional
                ? feature
                    .cell()
                    .byLabel(
                        labels,
                        feature.countedAs(),
                        Integer.toString(feature.countedAs().applyAsInt(0)),
                        feature.fill())
                : feature.asLabel(labels));
  }
}
