package fairpareto.report.present;

import fairpareto.data.kinds.Kinds;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.Cells;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.LinearRule;
import fairpareto.engine.run.Require;
import fairpareto.model.FittedModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A blind point's rule as one SELECT, in the SQL that SQLite and PostgreSQL share. Columns may be
 * typed or text.
 */
public final class RuleQuery {

  private final FeatureSpace space;

  private final List<MissingValues.Marks> marks;

  private RuleQuery(FittedModel model) {
    space = model.space();
    marks = model.missing().marks(model.data());
  }

  /** Refuses one whose cells the two databases cannot read alike. */
  private static String kindOf(FeatureSpace space, Reading reading) {
    String kind = reading.kind().map(own -> own.saved().get(0)).orElse("");
    Require.that(
        !List.of("date", "duration").contains(kind),
        "SQL has no one way to read %s as a %s. Turn it into plain numbers or leave it out, and"
            + " train again; or write the rule as .csv.",
        Names.list(space.namesOf(reading)),
        kind);
    return kind;
  }

  public static String of(FittedModel model, int point) {
    LinearRule rule = RuleTable.ruleAt(model, point);
    RuleQuery query = new RuleQuery(model);
    List<String> values =
        IntStream.range(0, model.space().rows().width()).mapToObj(query::value).toList();
    int[] open = IntStream.range(0, model.clusters()).filter(rule::isOpen).toArray();
    Set<String> taken =
        new HashSet<>(AttributeList.namesOf(model.data()).stream().map(Names::key).toList());
    return String.format(
        Locale.ROOT,
        """
        -- The rule of point %d, from fairParetoClusterer. Each person goes to the cluster with the highest score.
        -- The cluster is NULL where a numeric column holds something else than a plain number or a blank.
        SELECT people.*, (
          SELECT clusters.column2
          FROM (VALUES %s) AS clusters, (
            SELECT
        %s
          ) AS features
          WHERE %s
          ORDER BY CASE clusters.column1
        %s
            END DESC, clusters.column1
          LIMIT 1
        ) AS %s
        FROM people;
        """,
        point,
        Arrays.stream(open)
            .mapToObj(
                cluster -> "(" + cluster + ", " + literal(model.goal().clusterLabel(cluster)) + ")")
            .collect(Collectors.joining(", ")),
        IntStream.range(0, values.size())
            .mapToObj(feature -> "      " + values.get(feature) + " AS " + alias(feature))
            .collect(Collectors.joining(",\n")),
        IntStream.range(0, values.size())
            .mapToObj(feature -> alias(feature) + " IS NOT NULL")
            .collect(Collectors.joining(" AND ")),
        Arrays.stream(open)
            .mapToObj(cluster -> "    WHEN " + cluster + " THEN " + query.score(rule, cluster))
            .collect(Collectors.joining("\n")),
        name(Names.unique("cluster", taken)));
  }

  private static String alias(int feature) {
    return "x" + (feature + 1);
  }

  private static String name(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private static String real(double number) {
    return "CAST(" + Numbers.exact(number) + " AS DOUBLE PRECISION)";
  }

  private String score(LinearRule rule, int cluster) {
    double[] weights = rule.weights()[cluster];
    int[] starts = LinearRule.starts(rule.labelCounts());
    StringBuilder score = new StringBuilder(real(weights[0]));
    for (int feature = 0; feature < rule.labelCounts().length; feature++) {
      score.append("\n      + ");
      if (rule.labelCounts()[feature] == 0) {
        score.append(alias(feature) + " * (" + Numbers.exact(weights[starts[feature]]) + ")");
      } else {
        score.append("CASE " + alias(feature));
        for (int label = 0; label < rule.labelCounts()[feature]; label++) {
          score.append(
              " WHEN " + label + " THEN " + Numbers.exact(weights[starts[feature] + label]));
        }
        score.append(" END");
      }
    }
    return score.toString();
  }

  /** A feature's number, or the index of its label. */
  private String value(int feature) {
    Reading reading = space.readingOf(feature);
    int part = feature - space.firstFeature(space.readings().indexOf(reading));
    Source source = source(reading, 0);
    String fill = Numbers.exact(space.fills()[feature]);
    List<String> learnt =
        reading.kind().map(kind -> kind.saved().subList(1, kind.saved().size())).orElse(List.of());
    return switch (kindOf(space, reading)) {
      case Kinds.LATITUDE -> place(reading, part, fill);
      case "multi" -> source.hasAnswer(learnt.get(0), learnt.get(part + 1));
      case "ordered" -> source.byLabel(learnt, step -> step + 1, fill, fill);
      case Kinds.OPTIONAL ->
          source.byLabel(
              learnt,
              label -> space.knownOrFill(feature, label),
              "" + space.knownOrFill(feature, 0),
              fill);
      default ->
          space.rows().isNominal(feature)
              ? source.byLabel(
                  IntStream.range(0, space.attribute(feature).numValues())
                      .mapToObj(space.attribute(feature)::value)
                      .toList(),
                  label -> space.knownOrFill(feature, label),
                  fill,
                  fill)
              : source.number(fill);
    };
  }

  private Source source(Reading reading, int index) {
    return new Source(
        "people." + name(space.namesOf(reading).get(index)), marks.get(reading.columns()[index]));
  }

  private String place(Reading reading, int part, String fill) {
    // No place has this latitude or longitude, so it stands for a blank.
    String latitude = source(reading, 0).number("999");
    String longitude = source(reading, 1).number("999");
    List<double[]> amounts =
        List.copyOf(reading.kind().orElseThrow().terms(space.namesOf(reading)).values());
    return String.format(
        Locale.ROOT,
        "(SELECT CASE WHEN ABS(lat) > 90 OR lon < -180 OR lon > 360 THEN %s ELSE COS(RADIANS(lat))"
            + " * (COS(RADIANS(lon)) * (%s) + SIN(RADIANS(lon)) * (%s)) + SIN(RADIANS(lat)) * (%s)"
            + " END\n"
            + "        FROM (SELECT %s AS lat, %s AS lon) AS place)",
        fill,
        Numbers.exact(amounts.get(0)[part]),
        Numbers.exact(amounts.get(1)[part]),
        Numbers.exact(amounts.get(2)[part]),
        latitude,
        longitude);
  }

  /** One column of the table. */
  private record Source(String column, MissingValues.Marks marks) {
    String text() {
      return "TRIM(COALESCE(CAST(" + column + " AS TEXT), ''))";
    }

    private static String list(Stream<String> texts) {
      return texts
          .distinct()
          .sorted()
          .map(RuleQuery::literal)
          .collect(Collectors.joining(", ", "(", ")"));
    }

    private String isBlank() {
      return text()
          + " IN "
          + list(
              Stream.concat(Stream.of("", "?"), marks.texts().stream().flatMap(Source::asTyped)));
    }

    /** A column of numbers gives a code back without its leading zeros, or with a decimal. */
    private static Stream<String> asTyped(String label) {
      double number = Numbers.parse(label);
      return Double.isNaN(number)
          ? Stream.of(label)
          : Stream.of(
              label,
              Numbers.exact(number),
              Numbers.exact(number) + (number == Math.rint(number) ? ".0" : ""));
    }

    /** SQLite would take any other text for 0. */
    String number(String fill) {
      String cast = "CAST(" + column + " AS DOUBLE PRECISION)";
      String marked =
          marks.numbers().stream()
              .filter(Double::isFinite)
              .sorted()
              .map(Numbers::exact)
              .collect(Collectors.joining(", "));
      return "CASE WHEN "
          + isBlank()
          + " OR LOWER("
          + text()
          + ") IN "
          + list(Cells.missingAmongNumbers())
          + " THEN "
          + fill
          + "\n        WHEN LTRIM("
          + text()
          + ", '0123456789.+-eE') <> '' THEN NULL"
          + (marked.isEmpty() ? "" : "\n        WHEN " + cast + " IN (" + marked + ") THEN " + fill)
          + "\n        ELSE "
          + cast
          + " END";
    }

    /** LOWER may know only ASCII, so other letters are listed in each case. */
    private static Stream<String> spellings(String label) {
      String lower = label.toLowerCase(Locale.ROOT);
      return StringUtils.isAsciiPrintable(label)
          ? Stream.of(label)
          : Stream.of(
                  label,
                  lower,
                  label.toUpperCase(Locale.ROOT),
                  StringUtils.capitalize(lower),
                  java.text.Normalizer.normalize(label, java.text.Normalizer.Form.NFD))
              .distinct();
    }

    String byLabel(
        List<String> labels,
        java.util.function.IntUnaryOperator valueOf,
        String ifBlank,
        String otherwise) {
      StringBuilder cases =
          new StringBuilder(
              "CASE WHEN "
                  + isBlank()
                  + " THEN "
                  + ifBlank
                  + " ELSE CASE LOWER(REPLACE("
                  + text()
                  + ", '  ', ' '))");
      Map<String, Integer> known = new LinkedHashMap<>();
      // Labels as they stand come first, as 1 and 01 may both be labels.
      for (boolean typed : new boolean[] {false, true}) {
        for (int label : IntStream.range(0, labels.size()).toArray()) {
          String own = Names.tidy(labels.get(label));
          (typed ? asTyped(own) : spellings(own))
              .forEach(text -> known.putIfAbsent(text, valueOf.applyAsInt(label)));
        }
      }
      known.forEach(
          (text, value) ->
              cases.append("\n        WHEN LOWER(" + literal(text) + ") THEN " + value));
      return cases + "\n        ELSE " + otherwise + " END END";
    }

    String hasAnswer(String separator, String answer) {
      String all =
          literal(separator)
              + " || LOWER(REPLACE("
              + text()
              + ", ' ', '')) || "
              + literal(separator);
      return "CASE WHEN "
          + isBlank()
          + " THEN 0"
          + spellings(answer)
              .map(
                  own ->
                      "\n        WHEN REPLACE("
                          + all
                          + ", LOWER("
                          + literal(separator + own.replace(" ", "") + separator)
                          + "), '') <> ("
                          + all
                          + ") THEN 1")
              .collect(Collectors.joining())
          + " ELSE 0 END";
    }
  }
}
