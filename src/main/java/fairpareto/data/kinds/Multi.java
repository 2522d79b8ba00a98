package fairpareto.data.kinds;

import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;
import weka.core.Utils;

/**
 * The kind {@code multi}: several answers in a cell. Each answer is a feature of 0 or 1, and
 * together they weigh as one column. A blank has none of them.
 */
record Multi(String separator, List<String> answers) implements ColumnKind {
  /** An answer may hold a comma where another sign parts them, so that comes last. */
  private static final List<String> SEPARATORS = List.of(";", "|", ",");

  /** More would be free text. */
  private static final int MOST_ANSWERS = 200;

  private static final int MOST_GUESSED = 60;

  /**
   * The cells mix a few answers, of which some stand first in one cell and later in another. That
   * is not so for "Leeds, UK".
   */
  static boolean looksLike(Column column) {
    List<String> labels = column.someLabels();
    String separator = separatorOf(labels);
    if (labels.stream().filter(label -> label.contains(separator)).count()
        < Math.max(2, labels.size() / 4)) {
      return false;
    }
    List<List<String>> cells =
        labels.stream()
            .map(label -> split(label, separator).map(Names::key).toList())
            .filter(items -> !items.isEmpty())
            .toList();
    Set<String> first = cells.stream().map(items -> items.get(0)).collect(Collectors.toSet());
    Set<String> later =
        cells.stream().flatMap(items -> items.stream().skip(1)).collect(Collectors.toSet());
    long both = first.stream().filter(later::contains).count();
    long answers = first.size() + later.size() - both;
    return answers <= Math.min(MOST_GUESSED, cells.size()) && 3 * both >= answers;
  }

  static Multi of(Column column) {
    List<String> cells = column.texts();
    String separator = separatorOf(cells);
    Map<String, String> answers = new TreeMap<>();
    cells.forEach(
        cell ->
            split(cell, separator)
                .forEach(answer -> answers.putIfAbsent(Names.key(answer), answer)));
    Require.that(
        !answers.isEmpty() && answers.size() <= MOST_ANSWERS,
        "-read-as takes %s as multi, but it has %s different answers, and 1 to %s are needed. Leave"
            + " it out with -ignore.",
        Names.quote(column.name()),
        answers.size(),
        MOST_ANSWERS);
    return new Multi(separator, List.copyOf(answers.values()));
  }

  private static String separatorOf(List<String> cells) {
    return SEPARATORS.stream()
        .filter(sign -> cells.stream().anyMatch(cell -> cell.contains(sign)))
        .findFirst()
        .orElse(",");
  }

  private static Stream<String> split(String cell, String separator) {
    return Arrays.stream(StringUtils.split(cell, separator))
        .map(Names::tidy)
        .filter(StringUtils::isNotEmpty);
  }

  @Override
  public List<String> saved() {
    return Stream.concat(Stream.of("multi", separator), answers.stream()).toList();
  }

  @Override
  public List<Attribute> features(List<String> names) {
    return answers.stream().map(answer -> new Attribute(names.get(0) + "=" + answer)).toList();
  }

  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    Arrays.fill(into, at, at + answers.size(), 0);
    boolean known = true;
    for (String given : split(cells.get(0).text(), separator).toList()) {
      int answer = Names.find(given, answers);
      known &= answer >= 0;
      if (answer >= 0) {
        into[at + answer] = 1;
      }
    }
    return known || cells.get(0).saysNothing();
  }

  /** The answer that the cluster has most in excess. */
  @Override
  public Optional<Description> describe(Tally cluster, Tally all) {
    double[] shares = cluster.means();
    double[] overall = all.means();
    int answer =
        Utils.maxIndex(
            IntStream.range(0, shares.length)
                .mapToDouble(each -> shares[each] - overall[each])
                .toArray());
    return Optional.of(
        new Description(
            Names.shorten(answers.get(answer), 30) + " " + Math.round(100 * shares[answer]) + "%",
            Math.round(100 * overall[answer]) + "%"));
  }

  @Override
  public double[] units(double[] alone, boolean scaled, boolean euclidean) {
    return Arrays.stream(alone)
        .map(unit -> unit * (euclidean ? Math.sqrt(alone.length) : alone.length))
        .toArray();
  }

  @Override
  public void parseCenter(List<Cell> cells, double[] into, int at) {
    IntStream.range(0, cells.size())
        .forEach(answer -> into[at + answer] = cells.get(answer).number());
  }

  @Override
  public Map<String, double[]> terms(List<String> names) {
    Map<String, double[]> terms = new LinkedHashMap<>();
    for (Attribute feature : features(names)) {
      double[] one = new double[answers.size()];
      one[terms.size()] = 1;
      terms.put(feature.name(), one);
    }
    return terms;
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.of(feature -> feature.cell().hasAnswer(separator, answers.get(feature.part())));
  }
}
