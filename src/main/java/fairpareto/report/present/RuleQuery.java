package fairpareto.report.present;

import fairpareto.data.kinds.SqlCell;
import fairpareto.data.kinds.SqlFeature;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.LinearRule;
import fairpareto.engine.run.Require;
import fairpareto.model.FrontModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * A blind point's rule as one SELECT, in the SQL that SQLite and PostgreSQL share. Columns may be
 * typed or text.
 */
public final class RuleQuery {
  /** An expression there may be 1,000 deep, and the rest of the query takes some of that. */
  private static final int SQLITE_TERMS = 950;

  private final Instances data;
  private final FeatureSpace space;
  private final List<MissingValues.Marks> marks;

  private RuleQuery(FrontModel model) {
    data = model.data();
    space = model.space();
    marks = model.settings().missing().marks(model.data());
  }

  /** Warns if a score would be a longer sum than SQLite takes. */
  public static Optional<Notice> sizeWarning(FeatureSpace space) {
    int terms = space.rows().width();
    return Optional.of(
            Notice.warning(
                "The rule has "
                    + terms
                    + " terms, and SQLite takes under "
                    + SQLITE_TERMS
                    + ". Run it in PostgreSQL, or write it as .csv."))
        .filter(any -> terms >= SQLITE_TERMS);
  }

  /** Refuses features whose cells the two databases cannot read alike. */
  public static void check(List<Reading> features, Instances data) {
    for (Reading reading : features) {
      Require.that(
          reading.sql(data).isPresent(),
          "SQL has no one way to read %s as a %s. Turn it into plain numbers or leave it out with"
              + " -ignore, or write the rule as .csv.",
          Names.list(reading.names(data)),
          reading.kindName());
    }
  }

  public static String of(FrontModel model, int point) {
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
            FROM (SELECT
        %s
            LIMIT 1) AS texts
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
                    "(" + cluster + ", " + SqlCell.literal(model.names().label(cluster)) + ")")
            .collect(Collectors.joining(", ")),
        IntStream.range(0, values.size())
            .mapToObj(feature -> "      " + values.get(feature) + " AS " + alias(feature))
            .collect(Collectors.joining(",\n")),
        query.eachCell(column -> SqlCell.tidy(query.cell(column).text())),
        query.eachCell(
            column -> SqlCell.asText("people." + name(model.data().attribute(column).name()))),
        IntStream.range(0, values.size())
            .mapToObj(feature -> alias(feature) + " IS NOT NULL")
            .collect(Collectors.joining(" AND ")),
        Arrays.stream(open)
            .mapToObj(cluster -> "    WHEN " + cluster + " THEN " + query.score(rule, cluster))
            .collect(Collectors.joining("\n")),
        name(Names.unique("cluster", taken)));
  }

  /** One expression for each column that the features come from, named as its cell. */
  private String eachCell(IntFunction<String> expression) {
    return Arrays.stream(space.columns())
        .mapToObj(column -> "      " + expression.apply(column) + " AS " + cell(column).text())
        .collect(Collectors.joining(",\n"));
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
    return reading
        .sql(data)
        .orElseThrow()
        .expression(
            new SqlFeature(
                Arrays.stream(reading.columns()).mapToObj(this::cell).toList(),
                part,
                Numbers.exact(space.fills()[feature]),
                label -> space.knownOrFill(feature, label)));
  }

  private SqlCell cell(int column) {
    return new SqlCell("cell" + (column + 1), marks.get(column));
  }
}
