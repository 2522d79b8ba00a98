package fairpareto.report.present;

import fairpareto.data.kinds.Kinds;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.LinearRule;
import fairpareto.engine.run.Require;
import fairpareto.model.FittedModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;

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

  /** Refuses features whose cells the two databases cannot read alike. */
  public static void check(List<Reading> features, Instances data) {
    for (Reading reading : features) {
      Require.that(
          !List.of("date", "duration").contains(reading.kindName()),
          "SQL has no one way to read %s as a %s. Turn it into plain numbers or leave it out with"
              + " -ignore, or write the rule as .csv.",
          Names.list(reading.names(data)),
          reading.kindName());
    }
  }

  public static String of(FittedModel model, int point) {
    LinearRule rule = RuleTable.ruleAt(model, point);
    check(model.space().readings(), model.data());
    RuleQuery query = new RuleQuery(model);
    List<String> values =
        IntStream.range(0, model.space().rows().width()).mapToObj(query::value).toList();
    int[] open = IntStream.range(0, model.clusters()).filter(rule::isOpen).toArray();
    Set<String> taken =
        new HashSet<>(AttributeList.namesOf(model.data()).stream().map(Names::key).toList());
    // The inner limits keep a database from working out a cell again wherever it is named.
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
            FROM (SELECT
        %s
            LIMIT 1) AS cells
            LIMIT 1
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
                cluster ->
                    "("
                        + cluster
                        + ", "
                        + SqlCell.literal(model.goal().clusterLabel(cluster))
                        + ")")
            .collect(Collectors.joining(", ")),
        IntStream.range(0, values.size())
            .mapToObj(feature -> "      " + values.get(feature) + " AS " + alias(feature))
            .collect(Collectors.joining(",\n")),
        Arrays.stream(model.space().columns())
            .mapToObj(
                column ->
                    "      "
                        + SqlCell.tidy("people." + name(model.data().attribute(column).name()))
                        + " AS "
                        + query.cell(column).text())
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
    SqlCell cell = cell(reading.columns()[0]);
    String fill = Numbers.exact(space.fills()[feature]);
    List<String> learnt =
        reading.kind().map(kind -> kind.saved().subList(1, kind.saved().size())).orElse(List.of());
    return switch (reading.kindName()) {
      case Kinds.LATITUDE -> place(reading, part, fill);
      case "multi" -> cell.hasAnswer(learnt.get(0), learnt.get(part + 1));
      case "ordered" -> cell.byLabel(learnt, step -> step + 1, fill, fill);
      case Kinds.OPTIONAL ->
          cell.byLabel(
              learnt,
              label -> space.knownOrFill(feature, label),
              "" + space.knownOrFill(feature, 0),
              fill);
      default ->
          space.rows().isNominal(feature)
              ? cell.byLabel(
                  IntStream.range(0, space.attribute(feature).numValues())
                      .mapToObj(space.attribute(feature)::value)
                      .toList(),
                  label -> space.knownOrFill(feature, label),
                  fill,
                  fill)
              : cell.number(fill);
    };
  }

  private SqlCell cell(int column) {
    return new SqlCell("cell" + (column + 1), marks.get(column));
  }

  private String place(Reading reading, int part, String fill) {
    // No place has this latitude or longitude, so it stands for a blank.
    String latitude = cell(reading.columns()[0]).number("999");
    String longitude = cell(reading.columns()[1]).number("999");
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
}
