package fairpareto.data.kinds;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The kind {@code ordered}: the steps of a scale are 1, 2, 3, and so on. */
record Ordered(List<String> steps) implements ColumnKind {
  /** Two labels are as far apart in order as without. */
  private static final int LEAST_GUESSED = 3;

  private static final int MOST_GUESSED = 12;

  static boolean looksLike(Column column) {
    if (!column.attribute().isNominal() || column.attribute().numValues() > 2 * MOST_GUESSED) {
      return false;
    }
    List<String> answers = answers(column.someLabels());
    return answers.size() >= LEAST_GUESSED
        && answers.size() <= MOST_GUESSED
        && Scales.inWords(answers).isPresent();
  }

  static Ordered of(Column column) {
    List<String> answers =
        answers(column.attribute().isNominal() ? column.someLabels() : column.texts());
    return new Ordered(
        Scales.inWords(answers)
            .or(() -> Scales.byNumber(answers))
            .orElseThrow(
                () ->
                    new FairParetoException(
                        "-read-as knows no order for "
                            + Names.quote(column.name())
                            + ", which has "
                            + Names.list(answers)
                            + ". Give the order itself, from low to high, as in "
                            + Quoting.word(
                                column.name()
                                    + "="
                                    + String.join(
                                        "<",
                                        answers.subList(
                                            0, Math.min(MOST_GUESSED, answers.size())))))));
  }

  /** From the order itself, as in {@code Never<Rarely<Often}. A step may start with that sign. */
  static Ordered of(String order) {
    List<String> steps =
        Arrays.stream(order.split("(?<=[^<\\s])\\s*<", -1)).map(Names::tidy).toList();
    Require.that(
        !steps.contains("") && steps.stream().map(Names::key).distinct().count() == steps.size(),
        "-read-as has the order %s. Name each step once, with < between them.",
        Names.quote(order));
    return new Ordered(steps);
  }

  /** Each once, whatever its case. */
  private static List<String> answers(List<String> labels) {
    Set<String> seen = new HashSet<>();
    return labels.stream()
        .filter(label -> !Scales.isNoAnswer(label) && seen.add(Names.key(label)))
        .toList();
  }

  @Override
  public List<String> saved() {
    return Stream.concat(Stream.of("ordered"), steps.stream()).toList();
  }

  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    Cell cell = cells.get(0);
    int step = cell.isBlank() ? -1 : Names.find(cell.text(), steps);
    into[at] = step < 0 ? Double.NaN : step + 1;
    return step >= 0 || cell.saysNothing() || Scales.isNoAnswer(cell.text());
  }

  @Override
  public String print(double value) {
    return value == Math.rint(value) && value >= 1 && value <= steps.size()
        ? steps.get((int) value - 1)
        : "";
  }

  @Override
  public Optional<Description> describe(Tally cluster, Tally all) {
    return Optional.of(new Description(commonest(cluster), commonest(all)));
  }

  private String commonest(Tally tally) {
    OptionalInt mode = tally.mode();
    return mode.isEmpty()
        ? "unanswered"
        : (tally.shareOf(mode.getAsInt()) >= 0.5 ? "mostly " : "most often ")
            + Names.shorten(print(mode.getAsInt()), 30);
  }

  @Override
  public Map<String, double[]> terms(List<String> names) {
    Map<String, double[]> terms = new LinkedHashMap<>();
    steps.forEach(step -> terms.put(names.get(0) + "=" + step, new double[] {terms.size() + 1}));
    return terms;
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.of(
        feature -> feature.cell().byLabel(steps, step -> step + 1, feature.fill(), feature.fill()));
  }
}
